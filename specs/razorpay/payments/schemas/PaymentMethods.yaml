type: object
description: The ways in which an account's customers can pay.
required: [entity]
properties:
  entity:
    type: string
    const: methods
    description: The kind of entity.
  card:
    type: boolean
    description: Whether cards are enabled.
  credit_card:
    type: boolean
    description: Whether credit cards are enabled.
  debit_card:
    type: boolean
    description: Whether debit cards are enabled.
  prepaid_card:
    type: boolean
    description: Whether prepaid cards are enabled.
  amex:
    type: boolean
    description: Whether American Express cards are enabled.
  card_networks:
    $ref: ./PaymentMethodSwitches.yaml
    description: The card networks, by codes such as `VISA` and `MC`.
  card_subtype:
    $ref: ./PaymentMethodSwitches.yaml
    description: The kinds of card, such as `consumer` and `business`.
  netbanking:
    $ref: ./PaymentMethodBanks.yaml
    description: The banks for netbanking.
  fpx:
    $ref: ./PaymentMethodBanks.yaml
    description: The Malaysian banks for FPX.
  wallet:
    $ref: ./PaymentMethodSwitches.yaml
    description: The wallets.
  paylater:
    $ref: ./PaymentMethodSwitches.yaml
    description: The lenders for short-term credit.
  cardless_emi:
    $ref: ./PaymentMethodSwitches.yaml
    description: The lenders for instalments without a card.
  app:
    $ref: ./PaymentMethodSwitches.yaml
    description: The payment apps, such as `cred`.
  intl_bank_transfer:
    $ref: ./PaymentMethodSwitches.yaml
    description: The kinds of bank transfer from abroad.
  upi:
    type: boolean
    description: Whether UPI is enabled.
  upi_intent:
    type: boolean
    description: Whether UPI's intent flow is enabled.
  upi_config:
    description: Further settings for UPI.
    anyOf:
      - type: object
        title: UPI settings
        x-free-form: No page describes these settings, and the only example is empty.
      - $ref: ../../common/schemas/EmptyList.yaml
  gpay:
    type: boolean
    description: Whether Google Pay is enabled.
  google_pay_cards:
    type: boolean
    description: Whether cards saved in Google Pay are enabled.
  bank_transfer:
    type: boolean
    description: Whether transfers to virtual accounts are enabled.
  nach:
    type: boolean
    description: Whether paper mandates are enabled.
  cod:
    type: boolean
    description: Whether cash on delivery is enabled.
  offline:
    type: boolean
    description: Whether offline payments are enabled.
  sodexo:
    type: boolean
    description: Whether Sodexo meal cards are enabled.
  gift_cards:
    type: boolean
    description: Whether gift cards are enabled.
  duitnow_pay:
    type: boolean
    description: Whether Malaysia's DuitNow Pay is enabled.
  emi:
    type: boolean
    description: Whether instalments on cards are enabled.
  emi_types:
    $ref: ./PaymentMethodSwitches.yaml
    description: The kinds of card that can pay in instalments, such as `credit` and `debit`.
  debit_emi_providers:
    $ref: ./PaymentMethodSwitches.yaml
    description: The banks for instalments on debit cards.
  offline_debit_emi_providers:
    $ref: ./PaymentMethodSwitches.yaml
    description: The banks for in-store instalments on debit cards.
  offline_credit_emi_providers:
    $ref: ./PaymentMethodSwitches.yaml
    description: The banks for in-store instalments on credit cards.
  instalment:
    $ref: ./PaymentMethodSwitches.yaml
    description: The instalment schemes that card networks run.
  emi_subvention:
    type: string
    description: Who bears the interest on instalments.
    x-known-values: [customer, merchant]
  emi_plans:
    description: The interest rates for instalments, by bank code.
    anyOf:
      - type: object
        title: Rates by bank
        additionalProperties:
          type: object
          properties:
            min_amount:
              type: integer
              description: The smallest payment that can be split, in paise.
            plans:
              type: object
              description: The yearly interest in percent, by the number of months.
              additionalProperties:
                type: number
      - $ref: ../../common/schemas/EmptyList.yaml
  emi_options:
    description: The full terms of the instalment plans, by bank code.
    anyOf:
      - type: object
        title: Plans by bank
        additionalProperties:
          type: array
          items:
            $ref: ./PaymentEmiOption.yaml
      - $ref: ../../common/schemas/EmptyList.yaml
  recurring:
    $ref: ./PaymentRecurringMethods.yaml
