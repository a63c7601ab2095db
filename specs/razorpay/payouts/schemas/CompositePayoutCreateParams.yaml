type: object
description: A payout that also saves its contact and fund account, or reuses those with the same details.
additionalProperties: false
required: [account_number, fund_account, amount, currency, mode, purpose]
properties:
  account_number:
    type: string
    description: Your own RazorpayX account, which pays. It is not the recipient's, and differs between test and live mode.
  fund_account:
    description: Whom to pay, and where.
    oneOf:
      - $ref: ./PayoutBankFundAccountInput.yaml
      - $ref: ./PayoutVpaFundAccountInput.yaml
      - $ref: ./PayoutMobileFundAccountInput.yaml
      - $ref: ./PayoutCardFundAccountInput.yaml
      - $ref: ./PayoutWalletFundAccountInput.yaml
  amount:
    type: integer
    description: The amount to send, in paise, without fees and tax. Amazon Pay takes 1000000 at most.
    minimum: 100
  currency:
    type: string
    const: INR
    description: The currency of the amount.
  mode:
    $ref: ./PayoutModeInput.yaml
  purpose:
    $ref: ./PayoutPurposeInput.yaml
  queue_if_low_balance:
    type: boolean
    description: Whether the payout waits for funds, instead of failing, when your balance is too low.
    default: false
  reference_id:
    type: string
    description: Your own reference for the payout, by which you can list it.
    maxLength: 40
  narration:
    $ref: ./PayoutNarrationInput.yaml
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
