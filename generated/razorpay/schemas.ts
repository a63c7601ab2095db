// Generated from specs/ by `npm run generate`. Do not edit.
import type { QueryOf } from "../../src/runtime/options.js";
import type { components, operations } from "./types.js";

/** A partner's sub-merchant, or a linked account. It has no `entity` member, and parts that were never given can be absent. */
export type Account = components["schemas"]["Account"];

/** A sub-merchant was activated. */
export type AccountActivatedEvent = components["schemas"]["AccountActivatedEvent"];

/** A sub-merchant was activated with documents to come. */
export type AccountActivatedKycPendingEvent = components["schemas"]["AccountActivatedKycPendingEvent"];

/** An address of a business. */
export type AccountAddress = components["schemas"]["AccountAddress"];

/** An address of a business. */
export type AccountAddressInput = components["schemas"]["AccountAddressInput"];

/** A mobile app of a business. An account with no app can have one entry with null in both members. */
export type AccountApp = components["schemas"]["AccountApp"];

/** A sub-merchant withdrew your application's access. */
export type AccountAppAuthorizationRevokedEvent = components["schemas"]["AccountAppAuthorizationRevokedEvent"];

/** A mobile app of a business. */
export type AccountAppInput = components["schemas"]["AccountAppInput"];

/** Where a business sells online. */
export type AccountAppsInput = components["schemas"]["AccountAppsInput"];

/** How a business looks to its customers. */
export type AccountBrandInput = components["schemas"]["AccountBrandInput"];

/**
 * The legal form of a business.
 *
 * Known values: `proprietorship`, `individual`, `partnership`, `private_limited`, `public_limited`, `llp`, `ngo`, `educational_institutes`, `trust`, `society`, `not_yet_registered`, `other`, `huf`, `government`, `judicial_person`, `local_authority`, `section_8_company`.
 */
export type AccountBusinessType = components["schemas"]["AccountBusinessType"];

/** The legal form of a business. The last five are listed for sub-merchants only. */
export type AccountBusinessTypeInput = components["schemas"]["AccountBusinessTypeInput"];

/** One point of contact at a business. */
export type AccountContact = components["schemas"]["AccountContact"];

/** Whom to reach at a business, by subject. */
export type AccountContactInfoInput = components["schemas"]["AccountContactInfoInput"];

/** One point of contact at a business. */
export type AccountContactInput = components["schemas"]["AccountContactInput"];

/** A new sub-merchant or linked account. */
export type AccountCreateParams = components["schemas"]["AccountCreateParams"];

/** A KYC document of a business or of a stakeholder. */
export type AccountDocument = components["schemas"]["AccountDocument"];

/** A business's KYC documents, grouped by what they prove. With none, expect `[]`. */
export type AccountDocuments = components["schemas"]["AccountDocuments"];

/** A sub-merchant's funds were held. */
export type AccountFundsHoldEvent = components["schemas"]["AccountFundsHoldEvent"];

/** A sub-merchant's funds were released. */
export type AccountFundsUnholdEvent = components["schemas"]["AccountFundsUnholdEvent"];

/** An instantly activated account nears its limit. */
export type AccountInstantActivationGmvLimitWarningEvent = components["schemas"]["AccountInstantActivationGmvLimitWarningEvent"];

/** A sub-merchant was activated with a limit. */
export type AccountInstantlyActivatedEvent = components["schemas"]["AccountInstantlyActivatedEvent"];

/** A business's registration numbers. Which of them KYC needs depends on the business type. */
export type AccountLegalInfoInput = components["schemas"]["AccountLegalInfoInput"];

/** How near a sub-merchant is to the payment limit that holds until its KYC is complete. */
export type AccountLimitEventPayload = components["schemas"]["AccountLimitEventPayload"];

/** A sub-merchant's KYC raised questions. */
export type AccountNeedsClarificationEvent = components["schemas"]["AccountNeedsClarificationEvent"];

/** An Xpress account nears its limit. */
export type AccountNoDocOnboardingGmvLimitWarningEvent = components["schemas"]["AccountNoDocOnboardingGmvLimitWarningEvent"];

/** A sub-merchant can take payments. */
export type AccountPaymentsEnabledEvent = components["schemas"]["AccountPaymentsEnabledEvent"];

/** What a business does, and where. */
export type AccountProfile = components["schemas"]["AccountProfile"];

/** What a business does, and where. */
export type AccountProfileInput = components["schemas"]["AccountProfileInput"];

/** A sub-merchant was rejected. */
export type AccountRejectedEvent = components["schemas"]["AccountRejectedEvent"];

/** A sub-merchant was suspended. */
export type AccountSuspendedEvent = components["schemas"]["AccountSuspendedEvent"];

/** A sub-merchant went under review. */
export type AccountUnderReviewEvent = components["schemas"]["AccountUnderReviewEvent"];

/** Changes to an account. A field that is left out keeps its value. */
export type AccountUpdateParams = components["schemas"]["AccountUpdateParams"];

/** A linked account's bank check ended. */
export type AccountUpdatedEvent = components["schemas"]["AccountUpdatedEvent"];

/** A KYC document of a business. */
export type AccountUploadDocumentParams = components["schemas"]["AccountUploadDocumentParams"];

/** An endpoint that gets a sub-merchant's events. */
export type AccountWebhook = components["schemas"]["AccountWebhook"];

/** A new endpoint for a sub-merchant's events. */
export type AccountWebhookCreateParams = components["schemas"]["AccountWebhookCreateParams"];

/** A page of a sub-merchant's webhooks. */
export type AccountWebhookList = components["schemas"]["AccountWebhookList"];

/** Changes to a sub-merchant's webhook. The page lists `url` and `events`; the Node SDK's types add the rest. */
export type AccountWebhookUpdateParams = components["schemas"]["AccountWebhookUpdateParams"];

/** A one-off charge that goes on a subscription's next invoice. */
export type Addon = components["schemas"]["Addon"];

/** A one-off charge for a subscription. */
export type AddonCreateParams = components["schemas"]["AddonCreateParams"];

/** A page of add-ons. */
export type AddonList = components["schemas"]["AddonList"];

/** A partner's sub-merchant, or a linked account. It has no `entity` member, and parts that were never given can be absent. */
export type ApiAccount = components["schemas"]["ApiAccount"];

/** What a business does, and where. */
export type ApiAccountProfile = components["schemas"]["ApiAccountProfile"];

/** An endpoint that gets a sub-merchant's events. */
export type ApiAccountWebhook = components["schemas"]["ApiAccountWebhook"];

/** A page of a sub-merchant's webhooks. */
export type ApiAccountWebhookList = components["schemas"]["ApiAccountWebhookList"];

/** A one-off charge that goes on a subscription's next invoice. */
export type ApiAddon = components["schemas"]["ApiAddon"];

/** A page of add-ons. */
export type ApiAddonList = components["schemas"]["ApiAddonList"];

/** A transfer that arrived in a virtual bank account. */
export type ApiBankTransfer = components["schemas"]["ApiBankTransfer"];

/** The bank account that a transfer came from. */
export type ApiBankTransferPayerAccount = components["schemas"]["ApiBankTransferPayerAccount"];

/** The balance of one of your RazorpayX accounts. */
export type ApiBankingBalance = components["schemas"]["ApiBankingBalance"];

/** A page of balances. */
export type ApiBankingBalanceList = components["schemas"]["ApiBankingBalanceList"];

/** The receipt of one sale. Text that you did not send comes back as an empty string. */
export type ApiBill = components["schemas"]["ApiBill"];

/** A card, without its full number. Inside a token it has no `id`. */
export type ApiCard = components["schemas"]["ApiCard"];

/** A network's lasting reference to a card. */
export type ApiCardFingerprint = components["schemas"]["ApiCardFingerprint"];

/** A code that customers scan to pay you. */
export type ApiClosedQrCode = components["schemas"]["ApiClosedQrCode"];

/** A person or business that you pay through RazorpayX. */
export type ApiContact = components["schemas"]["ApiContact"];

/** A page of contacts. */
export type ApiContactList = components["schemas"]["ApiContactList"];

/** An amount that you expect a customer to pay, which ties together the attempts to pay it. Fields beyond the basic ones come only when the order uses the feature behind them. */
export type ApiCreatedOrder = components["schemas"]["ApiCreatedOrder"];

/** A customer's standing agreement to be charged for a plan in each billing cycle. */
export type ApiCreatedSubscription = components["schemas"]["ApiCreatedSubscription"];

/** A bank account number, UPI id or QR code set aside for one payer, so that incoming money is matched to them. Razorpay's pages call it a Customer Identifier. */
export type ApiCreatedVirtualAccount = components["schemas"]["ApiCreatedVirtualAccount"];

/** A person or business that pays you. */
export type ApiCustomer = components["schemas"]["ApiCustomer"];

/** An address saved for a customer. */
export type ApiCustomerAddress = components["schemas"]["ApiCustomerAddress"];

/** A bank account saved for a customer. */
export type ApiCustomerBankAccount = components["schemas"]["ApiCustomerBankAccount"];

/** A page of customers. */
export type ApiCustomerList = components["schemas"]["ApiCustomerList"];

/** A saved way to pay: a tokenised card, a UPI address, or a mandate for recurring debits. Which fields come depends on `method`, and the `tokens` methods return fewer of them than a customer's tokens have. */
export type ApiCustomerToken = components["schemas"]["ApiCustomerToken"];

/** A challenge to a payment, raised by the customer or their bank. */
export type ApiDispute = components["schemas"]["ApiDispute"];

/** What you have saved or submitted against a dispute. Each kind of proof is null until you give it. */
export type ApiDisputeEvidence = components["schemas"]["ApiDisputeEvidence"];

/** A page of disputes. */
export type ApiDisputeList = components["schemas"]["ApiDisputeList"];

/** A file that you uploaded to Razorpay. */
export type ApiDocument = components["schemas"]["ApiDocument"];

/** A time in which payments through one bank, network or app are likely to fail. */
export type ApiDowntime = components["schemas"]["ApiDowntime"];

/** The bank, network or app that a downtime affects. Only the members that apply are present. */
export type ApiDowntimeInstrument = components["schemas"]["ApiDowntimeInstrument"];

/** The current and planned downtimes. */
export type ApiDowntimeList = components["schemas"]["ApiDowntimeList"];

/** A bill with a hosted page to pay it on. A subscription's charges and registration links are invoices too. */
export type ApiFetchedInvoice = components["schemas"]["ApiFetchedInvoice"];

/** The customer as the invoice shows them. A detail that is not known is null. */
export type ApiFetchedInvoiceCustomer = components["schemas"]["ApiFetchedInvoiceCustomer"];

/** A bank account, UPI id, card or wallet to pay into. The member named by `account_type` has its details. */
export type ApiFundAccount = components["schemas"]["ApiFundAccount"];

/** The details of a `bank_account` fund account. */
export type ApiFundAccountBankAccount = components["schemas"]["ApiFundAccountBankAccount"];

/** The details of a `card` fund account. */
export type ApiFundAccountCard = components["schemas"]["ApiFundAccountCard"];

/** A person or business that you pay through RazorpayX. */
export type ApiFundAccountContact = components["schemas"]["ApiFundAccountContact"];

/** A page of fund accounts. */
export type ApiFundAccountList = components["schemas"]["ApiFundAccountList"];

/** A check that a bank account or UPI id exists. `completed` only means that the check ran, so read `account_status` in its results. */
export type ApiFundAccountValidation = components["schemas"]["ApiFundAccountValidation"];

/** A page of validations. */
export type ApiFundAccountValidationList = components["schemas"]["ApiFundAccountValidationList"];

/** What a validation found. Its members are null before it ends, and null or empty if it fails. */
export type ApiFundAccountValidationResults = components["schemas"]["ApiFundAccountValidationResults"];

/** Why a validation has its status. */
export type ApiFundAccountValidationStatusDetails = components["schemas"]["ApiFundAccountValidationStatusDetails"];

/** The UPI id of a `vpa` or `mobile` fund account. */
export type ApiFundAccountVpa = components["schemas"]["ApiFundAccountVpa"];

/** The details of a `wallet` fund account. */
export type ApiFundAccountWallet = components["schemas"]["ApiFundAccountWallet"];

/** What the leading digits of a card's number tell about the card. */
export type ApiIin = components["schemas"]["ApiIin"];

/** A bill with a hosted page to pay it on. A subscription's charges and registration links are invoices too. */
export type ApiInvoice = components["schemas"]["ApiInvoice"];

/** The customer as the invoice shows them. A detail that is not known is null. */
export type ApiInvoiceCustomer = components["schemas"]["ApiInvoiceCustomer"];

/** One line of an invoice. Its amounts are in the currency's smallest unit. */
export type ApiInvoiceLineItem = components["schemas"]["ApiInvoiceLineItem"];

/** A page of invoices. */
export type ApiInvoiceList = components["schemas"]["ApiInvoiceList"];

/** A product or service with a price. Invoices bill items, and each plan and add-on holds one. */
export type ApiItem = components["schemas"]["ApiItem"];

/** A page of items. */
export type ApiItemList = components["schemas"]["ApiItemList"];

/** A seller or vendor that receives your transfers, as the beta API shows it. */
export type ApiLinkedAccount = components["schemas"]["ApiLinkedAccount"];

/** A linked account's bank details after a change. */
export type ApiLinkedAccountBankAccountResponse = components["schemas"]["ApiLinkedAccountBankAccountResponse"];

/** A page of linked accounts. */
export type ApiLinkedAccountList = components["schemas"]["ApiLinkedAccountList"];

/** An amount that you expect a customer to pay, which ties together the attempts to pay it. Fields beyond the basic ones come only when the order uses the feature behind them. */
export type ApiListedOrder = components["schemas"]["ApiListedOrder"];

/** Your own key-value pairs, as you stored them. */
export type ApiNotes = components["schemas"]["ApiNotes"];

/** A settlement that you asked for ahead of the schedule. */
export type ApiOnDemandSettlement = components["schemas"]["ApiOnDemandSettlement"];

/** A page of on-demand settlements. */
export type ApiOnDemandSettlementList = components["schemas"]["ApiOnDemandSettlementList"];

/** One bank transfer of an on-demand settlement. */
export type ApiOnDemandSettlementPayout = components["schemas"]["ApiOnDemandSettlementPayout"];

/** An amount that you expect a customer to pay, which ties together the attempts to pay it. Fields beyond the basic ones come only when the order uses the feature behind them. */
export type ApiOrder = components["schemas"]["ApiOrder"];

/** A customer's bank account, as an order or its mandate names it. */
export type ApiOrderBankAccount = components["schemas"]["ApiOrderBankAccount"];

/** A page of orders. */
export type ApiOrderList = components["schemas"]["ApiOrderList"];

/** The notice that a customer must get before a mandate is debited. */
export type ApiOrderNotification = components["schemas"]["ApiOrderNotification"];

/** A mutual fund purchase inside an order. */
export type ApiOrderProduct = components["schemas"]["ApiOrderProduct"];

/** The terms of a mandate that is not yet registered. The token's id comes with the payment. */
export type ApiOrderToken = components["schemas"]["ApiOrderToken"];

/** One attempt to collect money from a customer. Which fields come depends on the method, on the account's features, and on whether the payment was fetched or sent in a webhook. */
export type ApiPayment = components["schemas"]["ApiPayment"];

/** The terms on which a card payment is split into monthly instalments. */
export type ApiPaymentEmiPlan = components["schemas"]["ApiPaymentEmiPlan"];

/** A hosted page that collects a set amount, with a short URL to share. */
export type ApiPaymentLink = components["schemas"]["ApiPaymentLink"];

/** A page of payment links. */
export type ApiPaymentLinkList = components["schemas"]["ApiPaymentLinkList"];

/** A summary of one payment made through a link. */
export type ApiPaymentLinkPayment = components["schemas"]["ApiPaymentLinkPayment"];

/** A page of payments. */
export type ApiPaymentList = components["schemas"]["ApiPaymentList"];

/** The entry that a payment made in your Razorpay balance. Amounts are in the currency's smallest unit. */
export type ApiPaymentTransaction = components["schemas"]["ApiPaymentTransaction"];

/** Money sent from your RazorpayX account to a fund account. */
export type ApiPayout = components["schemas"]["ApiPayout"];

/** A link by which a contact claims a payout into an account of their choice. */
export type ApiPayoutLink = components["schemas"]["ApiPayoutLink"];

/** Who a payout link is for. */
export type ApiPayoutLinkContact = components["schemas"]["ApiPayoutLinkContact"];

/** A page of payout links. */
export type ApiPayoutLinkList = components["schemas"]["ApiPayoutLinkList"];

/** A page of payouts. */
export type ApiPayoutList = components["schemas"]["ApiPayoutList"];

/** Why a payout has its status. */
export type ApiPayoutStatusDetails = components["schemas"]["ApiPayoutStatusDetails"];

/** A price and how often it is charged. Subscriptions bill by a plan, which cannot be changed once made. */
export type ApiPlan = components["schemas"]["ApiPlan"];

/** A page of plans. */
export type ApiPlanList = components["schemas"]["ApiPlanList"];

/** A Razorpay product as it is set up for one account. The pages call it a product configuration. */
export type ApiProduct = components["schemas"]["ApiProduct"];

/** A product's settings. A linked account's product has only `settlements`. */
export type ApiProductConfiguration = components["schemas"]["ApiProductConfiguration"];

/** One detail or document that a product's activation needs. */
export type ApiProductRequirement = components["schemas"]["ApiProductRequirement"];

/** A product's settings and state. After a request for a payment method, only the two configurations may come. */
export type ApiProductUpdateResponse = components["schemas"]["ApiProductUpdateResponse"];

/** A code that customers scan to pay you. */
export type ApiQrCode = components["schemas"]["ApiQrCode"];

/** A page of QR codes. */
export type ApiQrCodeList = components["schemas"]["ApiQrCodeList"];

/** Money sent back for all or part of a payment. */
export type ApiRefund = components["schemas"]["ApiRefund"];

/** A page of refunds. */
export type ApiRefundList = components["schemas"]["ApiRefundList"];

/** The token that one network, issuer or aggregator holds for a card. */
export type ApiServiceProviderToken = components["schemas"]["ApiServiceProviderToken"];

/** What a provider says about its token. */
export type ApiServiceProviderTokenData = components["schemas"]["ApiServiceProviderTokenData"];

/** One transfer of your Razorpay balance to your bank account. */
export type ApiSettlement = components["schemas"]["ApiSettlement"];

/** A page of settlements. */
export type ApiSettlementList = components["schemas"]["ApiSettlementList"];

/** One credit or debit within a settlement. */
export type ApiSettlementTransaction = components["schemas"]["ApiSettlementTransaction"];

/** A page of settled transactions. */
export type ApiSettlementTransactionList = components["schemas"]["ApiSettlementTransactionList"];

/** An owner or signatory of an account. Razorpay tends to send `[]` for an empty object, so each part allows that. */
export type ApiStakeholder = components["schemas"]["ApiStakeholder"];

/** The stakeholders of one account. */
export type ApiStakeholderList = components["schemas"]["ApiStakeholderList"];

/** A customer's standing agreement to be charged for a plan in each billing cycle. */
export type ApiSubscription = components["schemas"]["ApiSubscription"];

/** A page of subscriptions. */
export type ApiSubscriptionList = components["schemas"]["ApiSubscriptionList"];

/** A saved way to pay: a tokenised card, a UPI address, or a mandate for recurring debits. Which fields come depends on `method`, and the `tokens` methods return fewer of them than a customer's tokens have. */
export type ApiToken = components["schemas"]["ApiToken"];

/** The bank account behind a mandate. */
export type ApiTokenBankDetails = components["schemas"]["ApiTokenBankDetails"];

/** A card, without its full number. Inside a token it has no `id`. */
export type ApiTokenCard = components["schemas"]["ApiTokenCard"];

/** A customer's tokens. */
export type ApiTokenList = components["schemas"]["ApiTokenList"];

/** The state of a token's mandate. */
export type ApiTokenRecurringDetails = components["schemas"]["ApiTokenRecurringDetails"];

/** A saved UPI address, in its two parts. */
export type ApiTokenVpa = components["schemas"]["ApiTokenVpa"];

/** One line of a RazorpayX account's statement. */
export type ApiTransaction = components["schemas"]["ApiTransaction"];

/** A page of transactions. */
export type ApiTransactionList = components["schemas"]["ApiTransactionList"];

/** A summary of what caused a transaction. `entity` tells which of the other fields come. */
export type ApiTransactionSource = components["schemas"]["ApiTransactionSource"];

/** Money moved from your balance to a linked account, or to a customer's wallet. */
export type ApiTransfer = components["schemas"]["ApiTransfer"];

/** Why a transfer failed. */
export type ApiTransferError = components["schemas"]["ApiTransferError"];

/** A page of transfers. */
export type ApiTransferList = components["schemas"]["ApiTransferList"];

/** Money taken back from the recipient of a transfer. */
export type ApiTransferReversal = components["schemas"]["ApiTransferReversal"];

/** The reversals of one transfer. */
export type ApiTransferReversalList = components["schemas"]["ApiTransferReversalList"];

/** A transfer that arrived at a virtual UPI id. */
export type ApiUpiTransfer = components["schemas"]["ApiUpiTransfer"];

/** A bank account number, UPI id or QR code set aside for one payer, so that incoming money is matched to them. Razorpay's pages call it a Customer Identifier. */
export type ApiVirtualAccount = components["schemas"]["ApiVirtualAccount"];

/** A bank account that may pay into a virtual account. Money from any other is refunded. */
export type ApiVirtualAccountAllowedPayer = components["schemas"]["ApiVirtualAccountAllowedPayer"];

/** A page of virtual accounts. */
export type ApiVirtualAccountList = components["schemas"]["ApiVirtualAccountList"];

/** One way to pay into a virtual account. `entity` tells which of the other fields come. */
export type ApiVirtualAccountReceiver = components["schemas"]["ApiVirtualAccountReceiver"];

/** An offer on a payment or an order. On a payment it holds only its id. */
export type AppliedOffer = components["schemas"]["AppliedOffer"];

/** The offers on a payment or an order. */
export type AppliedOfferList = components["schemas"]["AppliedOfferList"];

/** A contact's bank account. */
export type BankFundAccountCreateParams = components["schemas"]["BankFundAccountCreateParams"];

/** A transfer that arrived in a virtual bank account. */
export type BankTransfer = components["schemas"]["BankTransfer"];

/** The bank account that a transfer came from. */
export type BankTransferPayerAccount = components["schemas"]["BankTransferPayerAccount"];

/** The RazorpayX accounts of a sub-merchant. */
export type BankingAccountsEventPayload = components["schemas"]["BankingAccountsEventPayload"];

/** A sub-merchant's RazorpayX accounts were shared. */
export type BankingAccountsIssuedEvent = components["schemas"]["BankingAccountsIssuedEvent"];

/** The balance of one of your RazorpayX accounts. */
export type BankingBalance = components["schemas"]["BankingBalance"];

/** A page of balances. */
export type BankingBalanceList = components["schemas"]["BankingBalanceList"];

/** The receipt of one sale. Text that you did not send comes back as an empty string. */
export type Bill = components["schemas"]["Bill"];

/** An address on a bill. */
export type BillAddress = components["schemas"]["BillAddress"];

/** An address to put on a bill. */
export type BillAddressInput = components["schemas"]["BillAddressInput"];

/** The event that a bill books. */
export type BillBooking = components["schemas"]["BillBooking"];

/** The event that was booked. It is required for the category `events`. */
export type BillBookingInput = components["schemas"]["BillBookingInput"];

/** An extra charge on a bill. */
export type BillCharge = components["schemas"]["BillCharge"];

/** An extra charge, such as for delivery. One in `receipt_summary` needs a description and an amount. */
export type BillChargeInput = components["schemas"]["BillChargeInput"];

/** A new bill. */
export type BillCreateParams = components["schemas"]["BillCreateParams"];

/** The buyer on a bill. */
export type BillCustomer = components["schemas"]["BillCustomer"];

/** The buyer. A digital receipt needs one of `contact`, `email` and `customer_id`. */
export type BillCustomerInput = components["schemas"]["BillCustomerInput"];

/** The outcome of deleting a bill. */
export type BillDeleteResponse = components["schemas"]["BillDeleteResponse"];

/** A discount on a bill or on one of its products. */
export type BillDiscount = components["schemas"]["BillDiscount"];

/** A discount. It applies to one product if it has a product's code, and otherwise to the whole bill. */
export type BillDiscountInput = components["schemas"]["BillDiscountInput"];

/** A member of staff who took part in a sale. */
export type BillEmployeeInput = components["schemas"]["BillEmployeeInput"];

/** Who lent the money, for a purchase on credit. */
export type BillFinancier = components["schemas"]["BillFinancier"];

/** Who lent the money, for a purchase on credit. */
export type BillFinancierInput = components["schemas"]["BillFinancierInput"];

/** The bill's registration as a GST e-invoice. */
export type BillIrnInput = components["schemas"]["BillIrnInput"];

/** What a bill's lines and their parts both hold. */
export type BillItem = components["schemas"]["BillItem"];

/** A product on a bill. */
export type BillLineItem = components["schemas"]["BillLineItem"];

/** A product to put on a bill. */
export type BillLineItemInput = components["schemas"]["BillLineItemInput"];

/** The buyer's standing in your loyalty scheme. */
export type BillLoyalty = components["schemas"]["BillLoyalty"];

/** The buyer's standing in your loyalty scheme. */
export type BillLoyaltyInput = components["schemas"]["BillLoyaltyInput"];

/** A payment on a bill. */
export type BillPayment = components["schemas"]["BillPayment"];

/** A payment to put on a bill. It need not have gone through Razorpay. */
export type BillPaymentInput = components["schemas"]["BillPaymentInput"];

/** The kind of document that the bill is. */
export type BillReceiptTypeInput = components["schemas"]["BillReceiptTypeInput"];

/** A part or an extra of a product on a bill. */
export type BillSubItemInput = components["schemas"]["BillSubItemInput"];

/** A bill's totals. Amounts are in minor units. */
export type BillSummary = components["schemas"]["BillSummary"];

/** A bill's totals. Amounts are in minor units. */
export type BillSummaryInput = components["schemas"]["BillSummaryInput"];

/** A tax on a bill or on one of its lines. */
export type BillTax = components["schemas"]["BillTax"];

/** A tax to put on a bill or on one of its lines. */
export type BillTaxInput = components["schemas"]["BillTaxInput"];

/** What the quantity counts. `lt` is litres and `pc` is pieces. */
export type BillUnitInput = components["schemas"]["BillUnitInput"];

/** A bill's corrected contents. */
export type BillUpdateParams = components["schemas"]["BillUpdateParams"];

/** A card, without its full number. Inside a token it has no `id`. */
export type Card = components["schemas"]["Card"];

/** A network's lasting reference to a card. */
export type CardFingerprint = components["schemas"]["CardFingerprint"];

/** How a card's holder can be authenticated. It is `[]` when there is no way but the bank's own page. */
export type CardFlowsResponse = components["schemas"]["CardFlowsResponse"];

/** A contact's card. Razorpay enables this only for businesses that comply with PCI DSS. */
export type CardFundAccountCreateParams = components["schemas"]["CardFundAccountCreateParams"];

/** The card to identify, by either its number or its Razorpay token. */
export type CardGetFingerprintParams = components["schemas"]["CardGetFingerprintParams"];

/** The card to ask about. */
export type CardGetFlowsParams = components["schemas"]["CardGetFlowsParams"];

/** A mandate on a card. */
export type CardRegistrationInput = components["schemas"]["CardRegistrationInput"];

/** Which ways to pay the form shows, and how they are grouped and ordered. */
export type CheckoutDisplayInput = components["schemas"]["CheckoutDisplayInput"];

/** A payment method, narrowed by any of the lists that suit it. */
export type CheckoutInstrumentInput = components["schemas"]["CheckoutInstrumentInput"];

/** Values that the payment form starts with. The Node SDK documents them, and the API's pages do not. */
export type CheckoutPrefillInput = components["schemas"]["CheckoutPrefillInput"];

/** On or off. Prefer a boolean. */
export type CheckoutSwitchInput = components["schemas"]["CheckoutSwitchInput"];

/** A validation that also saves the contact and its fund account. */
export type CompositeFundAccountValidationCreateParams = components["schemas"]["CompositeFundAccountValidationCreateParams"];

/** A payout that also saves its contact and fund account, or reuses those with the same details. */
export type CompositePayoutCreateParams = components["schemas"]["CompositePayoutCreateParams"];

/** A person or business that you pay through RazorpayX. */
export type Contact = components["schemas"]["Contact"];

/** A new contact. */
export type ContactCreateParams = components["schemas"]["ContactCreateParams"];

/** A page of contacts. */
export type ContactList = components["schemas"]["ContactList"];

/** A contact's name, made of letters, digits, spaces and `' - _ / ( ) .`. Case matters, and the only mark that may end it is a full stop. */
export type ContactNameInput = components["schemas"]["ContactNameInput"];

/** One of `vendor`, `customer`, `employee` and `self`, or a type that you added on the dashboard. Case matters. */
export type ContactTypeInput = components["schemas"]["ContactTypeInput"];

/** The fields of a contact to change. */
export type ContactUpdateParams = components["schemas"]["ContactUpdateParams"];

/** A person or business that pays you. */
export type Customer = components["schemas"]["Customer"];

/** A customer's two addresses. The phone number and the email address tell whose they are. */
export type CustomerAddAddressesParams = components["schemas"]["CustomerAddAddressesParams"];

/** An address saved for a customer. */
export type CustomerAddress = components["schemas"]["CustomerAddress"];

/** An address that Magic Checkout offers to the customer. */
export type CustomerAddressInput = components["schemas"]["CustomerAddressInput"];

/** A stored address, and whose it is. */
export type CustomerAddressReference = components["schemas"]["CustomerAddressReference"];

/** The ids of the addresses that were stored. */
export type CustomerAddressesResponse = components["schemas"]["CustomerAddressesResponse"];

/** A bank account saved for a customer. */
export type CustomerBankAccount = components["schemas"]["CustomerBankAccount"];

/** A bank account to save for a customer. */
export type CustomerBankAccountAddParams = components["schemas"]["CustomerBankAccountAddParams"];

/** A new customer. */
export type CustomerCreateParams = components["schemas"]["CustomerCreateParams"];

/** A card to save for a customer. Sending card numbers needs PCI DSS certification. */
export type CustomerCreateTokenParams = components["schemas"]["CustomerCreateTokenParams"];

/** A customer's bank account. */
export type CustomerFundAccountCreateParams = components["schemas"]["CustomerFundAccountCreateParams"];

/** A page of customers. */
export type CustomerList = components["schemas"]["CustomerList"];

/** The outcome of asking to cancel a mandate. */
export type CustomerTokenCancelResponse = components["schemas"]["CustomerTokenCancelResponse"];

/** The outcome of deleting a customer's token. */
export type CustomerTokenDeleteResponse = components["schemas"]["CustomerTokenDeleteResponse"];

/** The details of a customer to change. */
export type CustomerUpdateParams = components["schemas"]["CustomerUpdateParams"];

/** What a customer's wallet holds. */
export type CustomerWalletBalance = components["schemas"]["CustomerWalletBalance"];

/** A payment out of a customer's wallet. */
export type CustomerWalletCreatePaymentParams = components["schemas"]["CustomerWalletCreatePaymentParams"];

/** Money to move from a wallet to its owner's bank. */
export type CustomerWalletCreatePayoutParams = components["schemas"]["CustomerWalletCreatePayoutParams"];

/** One line of a wallet's statement. */
export type CustomerWalletTransaction = components["schemas"]["CustomerWalletTransaction"];

/** A page of a wallet's statement. */
export type CustomerWalletTransactionList = components["schemas"]["CustomerWalletTransactionList"];

/** A challenge to a payment, raised by the customer or their bank. */
export type Dispute = components["schemas"]["Dispute"];

/** One change of a dispute's status. */
export type DisputeChange = components["schemas"]["DisputeChange"];

/** Evidence against a dispute. */
export type DisputeContestParams = components["schemas"]["DisputeContestParams"];

/** The ids of the documents given as one kind of proof. Null when there are none. */
export type DisputeDocumentIds = components["schemas"]["DisputeDocumentIds"];

/** The ids of documents uploaded with the purpose `dispute_evidence`. */
export type DisputeDocumentIdsInput = components["schemas"]["DisputeDocumentIdsInput"];

/** The dispute that an event is about, and its payment. */
export type DisputeEventPayload = components["schemas"]["DisputeEventPayload"];

/** What you have saved or submitted against a dispute. Each kind of proof is null until you give it. */
export type DisputeEvidence = components["schemas"]["DisputeEvidence"];

/** A page of disputes. */
export type DisputeList = components["schemas"]["DisputeList"];

/** The complaint, as Razorpay and the gateway each name it. */
export type DisputeReason = components["schemas"]["DisputeReason"];

/** A file that you uploaded to Razorpay. */
export type Document = components["schemas"]["Document"];

/** The bytes of an uploaded file. */
export type DocumentContent = components["schemas"]["DocumentContent"];

/** A file to upload. */
export type DocumentCreateParams = components["schemas"]["DocumentCreateParams"];

/** A time in which payments through one bank, network or app are likely to fail. */
export type Downtime = components["schemas"]["Downtime"];

/** The downtime that an event is about. */
export type DowntimeEventPayload = components["schemas"]["DowntimeEventPayload"];

/** The bank, network or app that a downtime affects. Only the members that apply are present. */
export type DowntimeInstrument = components["schemas"]["DowntimeInstrument"];

/** The current and planned downtimes. */
export type DowntimeList = components["schemas"]["DowntimeList"];

/** What lenders said about a customer. */
export type Eligibility = components["schemas"]["Eligibility"];

/** Whom to check, and for what amount. */
export type EligibilityCheckParams = components["schemas"]["EligibilityCheckParams"];

/** Why a lender declined, or why the check failed. */
export type EligibilityError = components["schemas"]["EligibilityError"];

/** One lender's answer for one payment method. */
export type EligibilityInstrument = components["schemas"]["EligibilityInstrument"];

/** A payment method to check, narrowed to some lenders if you wish. */
export type EligibilityInstrumentInput = components["schemas"]["EligibilityInstrumentInput"];

/** A mandate on a bank account that the customer approves online. */
export type EmandateRegistrationInput = components["schemas"]["EmandateRegistrationInput"];

/** What Razorpay sends in place of an object that has no members. */
export type EmptyList = components["schemas"]["EmptyList"];

/**
 * The class of failure.
 *
 * Known values:
 * - `BAD_REQUEST_ERROR`: The request or the credentials are at fault.
 * - `GATEWAY_ERROR`: A bank, wallet or card network failed.
 * - `RATE_LIMIT_EXCEEDED`: A quota is used up, such as test mode's 30 payment links. Waiting may not free it.
 * - `SERVER_ERROR`: Razorpay failed.
 * - `UNAUTHORISED`: The credentials do not allow this call.
 */
export type ErrorCode = components["schemas"]["ErrorCode"];

/** Why a call failed. */
export type ErrorDetail = components["schemas"]["ErrorDetail"];

/** The body of a failed call. */
export type ErrorResponse = components["schemas"]["ErrorResponse"];

/** What each webhook holds around its payload. */
export type EventEnvelope = components["schemas"]["EventEnvelope"];

/** The ids with which Facebook attributes the sale. */
export type FacebookAnalyticsInput = components["schemas"]["FacebookAnalyticsInput"];

/** Yes or no. The pages give a boolean, and the SDKs also send 1 or 0. */
export type FlagInput = components["schemas"]["FlagInput"];

/** One fee or tax on a conversion. */
export type ForexCharge = components["schemas"]["ForexCharge"];

/** What it costs to send an amount abroad. */
export type ForexQuote = components["schemas"]["ForexQuote"];

/** A bank account, UPI id, card or wallet to pay into. The member named by `account_type` has its details. */
export type FundAccount = components["schemas"]["FundAccount"];

/** The details of a `bank_account` fund account. */
export type FundAccountBankAccount = components["schemas"]["FundAccountBankAccount"];

/** A bank account to pay into. */
export type FundAccountBankAccountInput = components["schemas"]["FundAccountBankAccountInput"];

/** The details of a `card` fund account. */
export type FundAccountCard = components["schemas"]["FundAccountCard"];

/** A card to pay into, given by number or as a token. */
export type FundAccountCardInput = components["schemas"]["FundAccountCardInput"];

/** A card given by its number, for a composite payout that does not save it. */
export type FundAccountCardNumberInput = components["schemas"]["FundAccountCardNumberInput"];

/** A new fund account, for a RazorpayX contact or for a customer. */
export type FundAccountCreateParams = components["schemas"]["FundAccountCreateParams"];

/** A page of fund accounts. */
export type FundAccountList = components["schemas"]["FundAccountList"];

/** The details of a `mobile` fund account. */
export type FundAccountMobile = components["schemas"]["FundAccountMobile"];

/** A card that another provider has tokenised. */
export type FundAccountProviderTokenInput = components["schemas"]["FundAccountProviderTokenInput"];

/** A card saved with Razorpay TokenHQ. */
export type FundAccountRazorpayTokenInput = components["schemas"]["FundAccountRazorpayTokenInput"];

/** The new state of a fund account. */
export type FundAccountUpdateParams = components["schemas"]["FundAccountUpdateParams"];

/** A check that a bank account or UPI id exists. `completed` only means that the check ran, so read `account_status` in its results. */
export type FundAccountValidation = components["schemas"]["FundAccountValidation"];

/** The bank account that a validation found behind a UPI id. */
export type FundAccountValidationBankAccount = components["schemas"]["FundAccountValidationBankAccount"];

/** The body of the `fund_account.validation.completed` webhook. */
export type FundAccountValidationCompletedEvent = components["schemas"]["FundAccountValidationCompletedEvent"];

/** What to validate, and how. */
export type FundAccountValidationCreateParams = components["schemas"]["FundAccountValidationCreateParams"];

/** The validation that an event is about. */
export type FundAccountValidationEventPayload = components["schemas"]["FundAccountValidationEventPayload"];

/** The body of the `fund_account.validation.failed` webhook. */
export type FundAccountValidationFailedEvent = components["schemas"]["FundAccountValidationFailedEvent"];

/** A page of validations. */
export type FundAccountValidationList = components["schemas"]["FundAccountValidationList"];

/** What a validation found. Its members are null before it ends, and null or empty if it fails. */
export type FundAccountValidationResults = components["schemas"]["FundAccountValidationResults"];

/** Why a validation has its status. */
export type FundAccountValidationStatusDetails = components["schemas"]["FundAccountValidationStatusDetails"];

/** The ways for the holder to pay the one rupee of a reverse penny drop. */
export type FundAccountValidationUpiIntent = components["schemas"]["FundAccountValidationUpiIntent"];

/** The UPI id of a `vpa` or `mobile` fund account. */
export type FundAccountVpa = components["schemas"]["FundAccountVpa"];

/** A UPI id to pay into. */
export type FundAccountVpaInput = components["schemas"]["FundAccountVpaInput"];

/** The details of a `wallet` fund account. */
export type FundAccountWallet = components["schemas"]["FundAccountWallet"];

/** A wallet to pay into. */
export type FundAccountWalletInput = components["schemas"]["FundAccountWalletInput"];

/** What the leading digits of a card's number tell about the card. */
export type Iin = components["schemas"]["Iin"];

/** The issuer identification numbers that match a filter. */
export type IinList = components["schemas"]["IinList"];

/** A bill with a hosted page to pay it on. A subscription's charges and registration links are invoices too. */
export type Invoice = components["schemas"]["Invoice"];

/** An address to print on an invoice. */
export type InvoiceAddressInput = components["schemas"]["InvoiceAddressInput"];

/** A new invoice. Unless it is a draft or a link, it needs a customer and at least one line. */
export type InvoiceCreateParams = components["schemas"]["InvoiceCreateParams"];

/** The customer as the invoice shows them. A detail that is not known is null. */
export type InvoiceCustomer = components["schemas"]["InvoiceCustomer"];

/** A customer's details, in place of `customer_id`. Razorpay saves a customer from them. */
export type InvoiceCustomerInput = components["schemas"]["InvoiceCustomerInput"];

/** The invoice that an event is about. */
export type InvoiceEventPayload = components["schemas"]["InvoiceEventPayload"];

/** An invoice's deadline passed. */
export type InvoiceExpiredEvent = components["schemas"]["InvoiceExpiredEvent"];

/** One line of an invoice. Its amounts are in the currency's smallest unit. */
export type InvoiceLineItem = components["schemas"]["InvoiceLineItem"];

/** Changes to a line that a draft already has. A field that you leave out keeps its value. */
export type InvoiceLineItemChangeInput = components["schemas"]["InvoiceLineItemChangeInput"];

/** A new line, which either names a catalogue item or gives its own name and price. */
export type InvoiceLineItemInput = components["schemas"]["InvoiceLineItemInput"];

/** A page of invoices. */
export type InvoiceList = components["schemas"]["InvoiceList"];

/** An invoice was paid in full. */
export type InvoicePaidEvent = components["schemas"]["InvoicePaidEvent"];

/** Part of an invoice's amount was paid. */
export type InvoicePartiallyPaidEvent = components["schemas"]["InvoicePartiallyPaidEvent"];

/** An invoice, the payment just made against it, and the order behind both. */
export type InvoicePaymentEventPayload = components["schemas"]["InvoicePaymentEventPayload"];

/** Changes to an invoice. A draft takes any field. An issued invoice takes `partial_payment`, `receipt`, `comment`, `terms`, `notes` and `expire_by`. In later states only `notes` can change. */
export type InvoiceUpdateParams = components["schemas"]["InvoiceUpdateParams"];

/** A product or service with a price. Invoices bill items, and each plan and add-on holds one. */
export type Item = components["schemas"]["Item"];

/** A new item, on its own or as the price of a plan or an add-on. */
export type ItemCreateParams = components["schemas"]["ItemCreateParams"];

/** A page of items. */
export type ItemList = components["schemas"]["ItemList"];

/** A GST classification code, or null when none is set. The page gives an integer, which no known reply confirms and which could not hold a code's leading zero. */
export type ItemTaxCode = components["schemas"]["ItemTaxCode"];

/** The rate of tax, which only the Dashboard sets. Null when there is none. */
export type ItemTaxRate = components["schemas"]["ItemTaxRate"];

/** The unit that is billed. The API cannot set it, and each known reply has null, so its type is unconfirmed. */
export type ItemUnit = components["schemas"]["ItemUnit"];

/** Changes to an item. A field that you leave out keeps its value. */
export type ItemUpdateParams = components["schemas"]["ItemUpdateParams"];

/** A seller or vendor that receives your transfers, as the beta API shows it. */
export type LinkedAccount = components["schemas"]["LinkedAccount"];

/** An address of a linked account. */
export type LinkedAccountAddress = components["schemas"]["LinkedAccountAddress"];

/** The bank account that a linked account is settled to. */
export type LinkedAccountBankAccount = components["schemas"]["LinkedAccountBankAccount"];

/** A linked account's bank details after a change. */
export type LinkedAccountBankAccountResponse = components["schemas"]["LinkedAccountBankAccountResponse"];

/** A new linked account. */
export type LinkedAccountCreateParams = components["schemas"]["LinkedAccountCreateParams"];

/** The business behind a linked account. What was never given is null. */
export type LinkedAccountDetails = components["schemas"]["LinkedAccountDetails"];

/** The linked account that an event is about, with its bank account. */
export type LinkedAccountEventPayload = components["schemas"]["LinkedAccountEventPayload"];

/** A page of linked accounts. */
export type LinkedAccountList = components["schemas"]["LinkedAccountList"];

/**
 * Whether a linked account is ready for transfers. The two verification states occur only with penny testing.
 *
 * Known values:
 * - `activated`: It is ready.
 * - `not_activated`: Details are still missing.
 * - `verification_pending`: Its bank account is being checked.
 * - `verification_failed`: Its bank account failed the check.
 */
export type LinkedAccountStatus = components["schemas"]["LinkedAccountStatus"];

/** A linked account's new bank account. */
export type LinkedAccountUpdateBankAccountParams = components["schemas"]["LinkedAccountUpdateBankAccountParams"];

/** A sub-merchant, as account webhooks show it. Razorpay publishes examples of this record but no table, so the meanings here are read from names and values. */
export type Merchant = components["schemas"]["Merchant"];

/**
 * Where a sub-merchant's KYC stands. Null until the form is first submitted.
 *
 * Known values:
 * - `instantly_activated`: It can take payments up to a limit while it completes its KYC.
 * - `under_review`: Razorpay is checking the form.
 * - `needs_clarification`: Razorpay has questions about the form.
 * - `activated_kyc_pending`: It passed Xpress onboarding, and still owes its documents.
 * - `activated_mcc_pending`: It is active while its business category is checked.
 * - `activated`: The form was approved.
 * - `rejected`: The form was refused.
 */
export type MerchantActivationStatus = components["schemas"]["MerchantActivationStatus"];

/** A sub-merchant's KYC form, and the state of each check on it. What was never given or never checked is null. */
export type MerchantDetail = components["schemas"]["MerchantDetail"];

/** The sub-merchant that an event is about. */
export type MerchantEventPayload = components["schemas"]["MerchantEventPayload"];

/** The variants of a way to pay, each with 1 for on or 0 for off. */
export type MerchantMethodFlags = components["schemas"]["MerchantMethodFlags"];

/** The ways to pay that a sub-merchant has. Only some events include them. */
export type MerchantMethods = components["schemas"]["MerchantMethods"];

/** A sub-merchant's owner or signatory, as account webhooks show it. */
export type MerchantStakeholder = components["schemas"]["MerchantStakeholder"];

/** A mandate on a bank account that the customer signs on paper and uploads. */
export type NachRegistrationInput = components["schemas"]["NachRegistrationInput"];

/** Your own key-value pairs, as you stored them. */
export type Notes = components["schemas"]["Notes"];

/** Up to 15 key-value pairs of your own, each value 512 characters at most. */
export type NotesInput = components["schemas"]["NotesInput"];

/** The outcome of sending a link to a customer. */
export type NotifyResponse = components["schemas"]["NotifyResponse"];

/** A request for a sub-merchant's first tokens, after it gave its consent. */
export type OAuthAuthorizationCodeInput = components["schemas"]["OAuthAuthorizationCodeInput"];

/** A request for the partner's own token, which the onboarding operations take. */
export type OAuthClientCredentialsInput = components["schemas"]["OAuthClientCredentialsInput"];

/** A request for tokens, of the kind that `grant_type` names. */
export type OAuthCreateTokenParams = components["schemas"]["OAuthCreateTokenParams"];

/** The mode that the token works in. Only a development client can ask for `test`. */
export type OAuthModeInput = components["schemas"]["OAuthModeInput"];

/** A request to renew a sub-merchant's tokens. */
export type OAuthRefreshTokenInput = components["schemas"]["OAuthRefreshTokenInput"];

/** The token to end. */
export type OAuthRevokeTokenParams = components["schemas"]["OAuthRevokeTokenParams"];

/** The confirmation that a token was ended. */
export type OAuthRevokeTokenResponse = components["schemas"]["OAuthRevokeTokenResponse"];

/** The tokens that let a partner act for an account. */
export type OAuthToken = components["schemas"]["OAuthToken"];

/** A discount or cashback that was set up in the Dashboard. */
export type Offer = components["schemas"]["Offer"];

/** What the customer gets under a rule. */
export type OfferBenefit = components["schemas"]["OfferBenefit"];

/**
 * What an offer gives.
 *
 * Known values: `instant_discount`, `cashback`, `already_discounted`, `low_cost_emi`, `no_cost_emi`.
 */
export type OfferBenefitType = components["schemas"]["OfferBenefitType"];

/** The orders and instruments that one side of a rule names. */
export type OfferFilter = components["schemas"]["OfferFilter"];

/** The instruments of one method that a rule names. */
export type OfferInstrumentFilter = components["schemas"]["OfferInstrumentFilter"];

/** A way in which the customer may pay. */
export type OfferInstrumentInput = components["schemas"]["OfferInstrumentInput"];

/** Some offers. */
export type OfferList = components["schemas"]["OfferList"];

/** Which offers to list. */
export type OfferListParams = components["schemas"]["OfferListParams"];

/** An order that you have not created yet, in place of `order_id`. */
export type OfferOrderInput = components["schemas"]["OfferOrderInput"];

/** The offers to try, and the payment to try them on. */
export type OfferValidateParams = components["schemas"]["OfferValidateParams"];

/** The offers that were tried, in two lists. */
export type OfferValidation = components["schemas"]["OfferValidation"];

/** A settlement that you asked for ahead of the schedule. */
export type OnDemandSettlement = components["schemas"]["OnDemandSettlement"];

/** How much of your balance to settle now. */
export type OnDemandSettlementCreateParams = components["schemas"]["OnDemandSettlementCreateParams"];

/** A page of on-demand settlements. */
export type OnDemandSettlementList = components["schemas"]["OnDemandSettlementList"];

/** One bank transfer of an on-demand settlement. */
export type OnDemandSettlementPayout = components["schemas"]["OnDemandSettlementPayout"];

/** An amount that you expect a customer to pay, which ties together the attempts to pay it. Fields beyond the basic ones come only when the order uses the feature behind them. */
export type Order = components["schemas"]["Order"];

/** A delivery or billing address on an order. */
export type OrderAddress = components["schemas"]["OrderAddress"];

/** A postal address. Cross-border payments need its lines, city, state, postal code and country, in Latin letters. */
export type OrderAddressInput = components["schemas"]["OrderAddressInput"];

/** A customer's bank account, as an order or its mandate names it. */
export type OrderBankAccount = components["schemas"]["OrderBankAccount"];

/** The only bank account that may pay, for third-party validation. */
export type OrderBankAccountInput = components["schemas"]["OrderBankAccountInput"];

/** The marketing that brought the customer, for risk checks. */
export type OrderCampaignInput = components["schemas"]["OrderCampaignInput"];

/** When an order's payments are captured. This overrides the account's settings. */
export type OrderCaptureInput = components["schemas"]["OrderCaptureInput"];

/** How Razorpay's fee on an order is split between you and the customer. */
export type OrderConvenienceFee = components["schemas"]["OrderConvenienceFee"];

/** How to split Razorpay's fee between you and the customer. */
export type OrderConvenienceFeeInput = components["schemas"]["OrderConvenienceFeeInput"];

/** A new order. Many optional fields need their feature to be switched on for the account. */
export type OrderCreateParams = components["schemas"]["OrderCreateParams"];

/** The buyer behind an order. */
export type OrderCustomerDetails = components["schemas"]["OrderCustomerDetails"];

/** The buyer, for risk checks and cross-border payments. */
export type OrderCustomerDetailsInput = components["schemas"]["OrderCustomerDetailsInput"];

/** The order that an event is about, and the payment that completed it. */
export type OrderEventPayload = components["schemas"]["OrderEventPayload"];

/** How an order was paid and delivered. */
export type OrderFulfillment = components["schemas"]["OrderFulfillment"];

/** More about an item that belongs to a hotel stay. */
export type OrderHotelInput = components["schemas"]["OrderHotelInput"];

/** The facts that tell a person apart from others of the same name in screening. */
export type OrderIndividualInput = components["schemas"]["OrderIndividualInput"];

/** An undocumented field of an order's internal record. Each known order has null. */
export type OrderInternalValue = components["schemas"]["OrderInternalValue"];

/** One item in a cart. Magic Checkout needs its `sku`, `variant_id`, `name`, `price`, `offer_price` and `quantity`. */
export type OrderLineItemInput = components["schemas"]["OrderLineItemInput"];

/** A page of orders. */
export type OrderList = components["schemas"]["OrderList"];

/** The notice that a customer must get before a mandate is debited. */
export type OrderNotification = components["schemas"]["OrderNotification"];

/** A debit notice was delivered. */
export type OrderNotificationDeliveredEvent = components["schemas"]["OrderNotificationDeliveredEvent"];

/** The notice that an event is about. */
export type OrderNotificationEventPayload = components["schemas"]["OrderNotificationEventPayload"];

/** A debit notice was not delivered. */
export type OrderNotificationFailedEvent = components["schemas"]["OrderNotificationFailedEvent"];

/** An order was paid. */
export type OrderPaidEvent = components["schemas"]["OrderPaidEvent"];

/** A payment to start together with its order. The order's `payment_workflow` says how to carry on. */
export type OrderPaymentInput = components["schemas"]["OrderPaymentInput"];

/** A mutual fund purchase inside an order. */
export type OrderProduct = components["schemas"]["OrderProduct"];

/** Standard codes that identify a product. */
export type OrderProductCodesInput = components["schemas"]["OrderProductCodesInput"];

/** A mutual fund purchase. Brokers and distributors must give `amount`, `receipt` and the `mf_` fields for regulatory reports, though Razorpay does not check that they do. */
export type OrderProductInput = components["schemas"]["OrderProductInput"];

/** A coupon or offer applied to a cart. */
export type OrderPromotion = components["schemas"]["OrderPromotion"];

/** A coupon or offer applied to a cart. */
export type OrderPromotionInput = components["schemas"]["OrderPromotionInput"];

/** A whole number, or the same as a string of digits. */
export type OrderQuantityInput = components["schemas"]["OrderQuantityInput"];

/** The results of the screenings that an order asked for. */
export type OrderReviewList = components["schemas"]["OrderReviewList"];

/** The risk screenings to run on a cross-border order. */
export type OrderReviewsInput = components["schemas"]["OrderReviewsInput"];

/** How likely an order's parcel is to come back undelivered. */
export type OrderRtoReview = components["schemas"]["OrderRtoReview"];

/** The GST invoice that a UPI app shows with the payment. */
export type OrderTaxInvoice = components["schemas"]["OrderTaxInvoice"];

/** A GST invoice for a UPI app to show. Without `number` and `customer_name`, the payment carries no GST details. */
export type OrderTaxInvoiceInput = components["schemas"]["OrderTaxInvoiceInput"];

/** The terms of a mandate that is not yet registered. The token's id comes with the payment. */
export type OrderToken = components["schemas"]["OrderToken"];

/** The terms of the mandate that paying this order registers. */
export type OrderTokenInput = components["schemas"]["OrderTokenInput"];

/** More about an item that belongs to a journey. */
export type OrderTravelInput = components["schemas"]["OrderTravelInput"];

/** A passenger or hotel guest. */
export type OrderTravellerInput = components["schemas"]["OrderTravellerInput"];

/** How an order was paid and delivered. */
export type OrderUpdateFulfillmentParams = components["schemas"]["OrderUpdateFulfillmentParams"];

/** The changes to an order. Give at least one field. */
export type OrderUpdateParams = components["schemas"]["OrderUpdateParams"];

/** One attempt to collect money from a customer. Which fields come depends on the method, on the account's features, and on whether the payment was fetched or sent in a webhook. */
export type Payment = components["schemas"]["Payment"];

/** References for tracing a payment. Each method has its own, and each is null until the bank gives it. */
export type PaymentAcquirerData = components["schemas"]["PaymentAcquirerData"];

/** The amount in the currency's smallest unit, equal to the order's unless that takes part payments. */
export type PaymentAmountInput = components["schemas"]["PaymentAmountInput"];

/** The device wallet that holds the card. */
export type PaymentAppInput = components["schemas"]["PaymentAppInput"];

/** How a cardholder passed their bank's check. */
export type PaymentAuthentication = components["schemas"]["PaymentAuthentication"];

/** How 3-D Secure 2 runs. */
export type PaymentAuthenticationInput = components["schemas"]["PaymentAuthenticationInput"];

/** A payment was authorised. */
export type PaymentAuthorizedEvent = components["schemas"]["PaymentAuthorizedEvent"];

/** The bank account that an ACH payment debits. */
export type PaymentBankAccount = components["schemas"]["PaymentBankAccount"];

/** The account to debit, for an electronic mandate or an ACH payment. */
export type PaymentBankAccountInput = components["schemas"]["PaymentBankAccountInput"];

/** The address that the customer's bank has on file. */
export type PaymentBillingAddressInput = components["schemas"]["PaymentBillingAddressInput"];

/** The customer's browser, which 3-D Secure 2 needs to know about. */
export type PaymentBrowserInput = components["schemas"]["PaymentBrowserInput"];

/** A payment whose fee the customer is to bear. */
export type PaymentCalculateFeesParams = components["schemas"]["PaymentCalculateFeesParams"];

/** What you expect the payment to be for. Take both values from your own records, not from the customer's browser. */
export type LoosePaymentCaptureParams = components["schemas"]["PaymentCaptureParams"];

/** A `LoosePaymentCaptureParams` that has `currency`. */
export type PaymentCaptureParams = LoosePaymentCaptureParams & Required<Pick<LoosePaymentCaptureParams, "currency">>;

/** A payment was captured. */
export type PaymentCapturedEvent = components["schemas"]["PaymentCapturedEvent"];

/** The card to charge. With a saved card's `token`, give only `cvv`. Sending card numbers needs PCI DSS certification. */
export type PaymentCardInput = components["schemas"]["PaymentCardInput"];

/** Where a payment stands once the bank has seen the device. One that needs no challenge has a signature to verify. */
export type PaymentChallenge = components["schemas"]["PaymentChallenge"];

/** A way to carry on once the bank has seen the device. */
export type PaymentChallengeStep = components["schemas"]["PaymentChallengeStep"];

/** A payment that needs nothing more from the customer. Read the payment to learn its status. */
export type PaymentConfirmation = components["schemas"]["PaymentConfirmation"];

/** The customer's phone number. Send a string, which can hold a country code; some samples send a number. */
export type PaymentContactInput = components["schemas"]["PaymentContactInput"];

/** A signed paper mandate. */
export type PaymentCreateNachParams = components["schemas"]["PaymentCreateNachParams"];

/** A new payment, made from your server. */
export type PaymentCreateParams = components["schemas"]["PaymentCreateParams"];

/** A debit under a mandate. */
export type PaymentCreateRecurringParams = components["schemas"]["PaymentCreateRecurringParams"];

/** How to share out a captured payment. */
export type PaymentCreateTransfersParams = components["schemas"]["PaymentCreateTransfersParams"];

/** A new UPI payment, made from your server. */
export type PaymentCreateUpiParams = components["schemas"]["PaymentCreateUpiParams"];

/** The public half of the key that the 3-D Secure SDK made for this payment, as a JSON Web Key. */
export type PaymentDeviceKeyInput = components["schemas"]["PaymentDeviceKeyInput"];

/** A dispute needs better evidence. */
export type PaymentDisputeActionRequiredEvent = components["schemas"]["PaymentDisputeActionRequiredEvent"];

/** A dispute was closed. */
export type PaymentDisputeClosedEvent = components["schemas"]["PaymentDisputeClosedEvent"];

/** A dispute was raised. */
export type PaymentDisputeCreatedEvent = components["schemas"]["PaymentDisputeCreatedEvent"];

/** A dispute was lost. */
export type PaymentDisputeLostEvent = components["schemas"]["PaymentDisputeLostEvent"];

/** A dispute went to review. */
export type PaymentDisputeUnderReviewEvent = components["schemas"]["PaymentDisputeUnderReviewEvent"];

/** A dispute was won. */
export type PaymentDisputeWonEvent = components["schemas"]["PaymentDisputeWonEvent"];

/** A downtime ended. */
export type PaymentDowntimeResolvedEvent = components["schemas"]["PaymentDowntimeResolvedEvent"];

/** A downtime started. */
export type PaymentDowntimeStartedEvent = components["schemas"]["PaymentDowntimeStartedEvent"];

/** A downtime changed. */
export type PaymentDowntimeUpdatedEvent = components["schemas"]["PaymentDowntimeUpdatedEvent"];

/** An instalment plan that a bank offers. */
export type PaymentEmiOption = components["schemas"]["PaymentEmiOption"];

/** The terms on which a card payment is split into monthly instalments. */
export type PaymentEmiPlan = components["schemas"]["PaymentEmiPlan"];

/** The payment that an event is about. */
export type PaymentEventPayload = components["schemas"]["PaymentEventPayload"];

/** A payment failed. */
export type PaymentFailedEvent = components["schemas"]["PaymentFailedEvent"];

/** An amount with its fee, split up to show to the customer. */
export type PaymentFees = components["schemas"]["PaymentFees"];

/** A payment's fee, as the values to pay with and the values to show. */
export type PaymentFeesResponse = components["schemas"]["PaymentFeesResponse"];

/** The values for a Google Pay request. */
export type PaymentGooglePayData = components["schemas"]["PaymentGooglePayData"];

/** A hosted page that collects a set amount, with a short URL to share. */
export type PaymentLink = components["schemas"]["PaymentLink"];

/** A payment link was cancelled. */
export type PaymentLinkCancelledEvent = components["schemas"]["PaymentLinkCancelledEvent"];

/** Changes to the payment form on a link's page. */
export type PaymentLinkCheckoutInput = components["schemas"]["PaymentLinkCheckoutInput"];

/** A new standard or UPI payment link. */
export type PaymentLinkCreateParams = components["schemas"]["PaymentLinkCreateParams"];

/** The customer's details as you gave them. Any that you left out are absent. */
export type PaymentLinkCustomer = components["schemas"]["PaymentLinkCustomer"];

/** The link that an event is about. */
export type PaymentLinkEventPayload = components["schemas"]["PaymentLinkEventPayload"];

/** A payment link's deadline passed. */
export type PaymentLinkExpiredEvent = components["schemas"]["PaymentLinkExpiredEvent"];

/** Changes to the details that a link's page shows beside the payment form. */
export type PaymentLinkHostedPageInput = components["schemas"]["PaymentLinkHostedPageInput"];

/** A page of payment links. */
export type PaymentLinkList = components["schemas"]["PaymentLinkList"];

/** Settings for the order behind a link. */
export type PaymentLinkOrderInput = components["schemas"]["PaymentLinkOrderInput"];

/** A payment link was paid in full. */
export type PaymentLinkPaidEvent = components["schemas"]["PaymentLinkPaidEvent"];

/** Part of a payment link's amount was paid. */
export type PaymentLinkPartiallyPaidEvent = components["schemas"]["PaymentLinkPartiallyPaidEvent"];

/** A summary of one payment made through a link. */
export type PaymentLinkPayment = components["schemas"]["PaymentLinkPayment"];

/** A link, the payment just made through it, and the order behind both. */
export type PaymentLinkPaymentEventPayload = components["schemas"]["PaymentLinkPaymentEventPayload"];

/** Changes to an open payment link. A field that you leave out keeps its value. */
export type PaymentLinkUpdateParams = components["schemas"]["PaymentLinkUpdateParams"];

/** A page of payments. */
export type PaymentList = components["schemas"]["PaymentList"];

/** Each bank's name, by its code. */
export type PaymentMethodBanks = components["schemas"]["PaymentMethodBanks"];

/** How the customer pays. Each method needs its own fields, such as `card`, `bank`, `upi`, `wallet` or `provider`. */
export type PaymentMethodInput = components["schemas"]["PaymentMethodInput"];

/** Whether each choice is enabled, by its code. */
export type PaymentMethodSwitches = components["schemas"]["PaymentMethodSwitches"];

/** The ways in which an account's customers can pay. */
export type PaymentMethods = components["schemas"]["PaymentMethods"];

/** A way to carry on with a payment that is waiting for the customer. */
export type PaymentNextStep = components["schemas"]["PaymentNextStep"];

/** The card that a one-time password is for, to show on your own page. */
export type PaymentOtpCard = components["schemas"]["PaymentOtpCard"];

/** A payment whose one-time password was sent again. */
export type PaymentOtpResendResponse = components["schemas"]["PaymentOtpResendResponse"];

/** A payment is due on delivery. */
export type PaymentPendingEvent = components["schemas"]["PaymentPendingEvent"];

/** The settings with which Checkout opens for an account. */
export type PaymentPreferences = components["schemas"]["PaymentPreferences"];

/** Where a payment made from your server stands. One that waits for the customer has `next` or `link`. One that is already authorised has a signature to verify. */
export type PaymentProgress = components["schemas"]["PaymentProgress"];

/** Whether the payment registers or uses a mandate. `preferred` registers one where the instrument allows it, and else makes a one-time payment. */
export type PaymentRecurringInput = components["schemas"]["PaymentRecurringInput"];

/** The methods that can carry a mandate. */
export type PaymentRecurringMethods = components["schemas"]["PaymentRecurringMethods"];

/** An HTML page that takes the customer on to their bank, or JSON text where no page is needed. */
export type PaymentRedirectPage = components["schemas"]["PaymentRedirectPage"];

/** A new refund. */
export type PaymentRefundParams = components["schemas"]["PaymentRefundParams"];

/** Whether to save the card or UPI address for the customer, who must have agreed. 1 and 0 stand for true and false. */
export type PaymentSaveInput = components["schemas"]["PaymentSaveInput"];

/** A payment as it was when the event happened. It may have changed since. */
export type PaymentSnapshot = components["schemas"]["PaymentSnapshot"];

/** What the 3-D Secure 2 SDK in your app found out about the device. */
export type PaymentSubmitAuthenticationParams = components["schemas"]["PaymentSubmitAuthenticationParams"];

/** The password that the customer entered. */
export type PaymentSubmitOtpParams = components["schemas"]["PaymentSubmitOtpParams"];

/** The entry that a payment made in your Razorpay balance. Amounts are in the currency's smallest unit. */
export type PaymentTransaction = components["schemas"]["PaymentTransaction"];

/** The new notes of a payment. */
export type PaymentUpdateParams = components["schemas"]["PaymentUpdateParams"];

/** How a UPI payment was made. */
export type PaymentUpi = components["schemas"]["PaymentUpi"];

/** How to reach the customer's UPI app. */
export type PaymentUpiInput = components["schemas"]["PaymentUpiInput"];

/** The UPI address to check. */
export type PaymentValidateVpaParams = components["schemas"]["PaymentValidateVpaParams"];

/** What is known about a UPI address. */
export type PaymentVpaValidation = components["schemas"]["PaymentVpaValidation"];

/** Money sent from your RazorpayX account to a fund account. */
export type Payout = components["schemas"]["Payout"];

/** An approval of a payout. */
export type PayoutApproveParams = components["schemas"]["PayoutApproveParams"];

/** A bank account to pay, and its owner. */
export type PayoutBankFundAccountInput = components["schemas"]["PayoutBankFundAccountInput"];

/** A card to pay, and its owner. Razorpay enables this only for businesses that comply with PCI DSS. */
export type PayoutCardFundAccountInput = components["schemas"]["PayoutCardFundAccountInput"];

/** A new payout. It has either `fund_account_id` or `fund_account`. */
export type PayoutCreateParams = components["schemas"]["PayoutCreateParams"];

/** A time during which payouts to one bank fail. UPI outages are not reported. */
export type PayoutDowntime = components["schemas"]["PayoutDowntime"];

/** The downtime that an event is about. */
export type PayoutDowntimeEventPayload = components["schemas"]["PayoutDowntimeEventPayload"];

/** The body of the `payout.downtime.resolved` webhook. */
export type PayoutDowntimeResolvedEvent = components["schemas"]["PayoutDowntimeResolvedEvent"];

/** The body of the `payout.downtime.started` webhook. */
export type PayoutDowntimeStartedEvent = components["schemas"]["PayoutDowntimeStartedEvent"];

/** Why a payout failed. Read `status_details` instead. */
export type PayoutError = components["schemas"]["PayoutError"];

/** The payout that an event is about. */
export type PayoutEventPayload = components["schemas"]["PayoutEventPayload"];

/** The body of the `payout.failed` webhook. */
export type PayoutFailedEvent = components["schemas"]["PayoutFailedEvent"];

/** The body of the `payout.initiated` webhook. */
export type PayoutInitiatedEvent = components["schemas"]["PayoutInitiatedEvent"];

/** A link by which a contact claims a payout into an account of their choice. */
export type PayoutLink = components["schemas"]["PayoutLink"];

/** The body of the `payout_link.attempted` webhook. */
export type PayoutLinkAttemptedEvent = components["schemas"]["PayoutLinkAttemptedEvent"];

/** The body of the `payout_link.cancelled` webhook. */
export type PayoutLinkCancelledEvent = components["schemas"]["PayoutLinkCancelledEvent"];

/** Who a payout link is for. */
export type PayoutLinkContact = components["schemas"]["PayoutLinkContact"];

/** Who a new link is for, as a saved contact or as a name with a phone number, an email address or both. */
export type PayoutLinkContactInput = components["schemas"]["PayoutLinkContactInput"];

/** A new payout link. */
export type PayoutLinkCreateParams = components["schemas"]["PayoutLinkCreateParams"];

/** The payout link that an event is about. */
export type PayoutLinkEventPayload = components["schemas"]["PayoutLinkEventPayload"];

/** The body of the `payout_link.expired` webhook. */
export type PayoutLinkExpiredEvent = components["schemas"]["PayoutLinkExpiredEvent"];

/** The body of the `payout_link.issued` webhook. */
export type PayoutLinkIssuedEvent = components["schemas"]["PayoutLinkIssuedEvent"];

/** A page of payout links. */
export type PayoutLinkList = components["schemas"]["PayoutLinkList"];

/** The body of the `payout_link.pending` webhook. */
export type PayoutLinkPendingEvent = components["schemas"]["PayoutLinkPendingEvent"];

/** The body of the `payout_link.processed` webhook. */
export type PayoutLinkProcessedEvent = components["schemas"]["PayoutLinkProcessedEvent"];

/** The body of the `payout_link.processing` webhook. */
export type PayoutLinkProcessingEvent = components["schemas"]["PayoutLinkProcessingEvent"];

/** The body of the `payout_link.rejected` webhook. */
export type PayoutLinkRejectedEvent = components["schemas"]["PayoutLinkRejectedEvent"];

/** A page of payouts. */
export type PayoutList = components["schemas"]["PayoutList"];

/** A phone number to pay through its UPI id, and its owner. */
export type PayoutMobileFundAccountInput = components["schemas"]["PayoutMobileFundAccountInput"];

/** How the money travels. A bank account takes `NEFT`, `RTGS` or `IMPS`, a UPI id or phone number takes `UPI`, and a wallet takes `amazonpay`. A card takes `card` or a bank network that its issuer supports. */
export type PayoutModeInput = components["schemas"]["PayoutModeInput"];

/** The text for the bank statement, in letters, digits and spaces. Banks may keep only the first nine characters. It defaults to your billing label, which Amazon Pay always uses. */
export type PayoutNarrationInput = components["schemas"]["PayoutNarrationInput"];

/** The body of the `payout.pending` webhook. */
export type PayoutPendingEvent = components["schemas"]["PayoutPendingEvent"];

/** The body of the `payout.processed` webhook. */
export type PayoutProcessedEvent = components["schemas"]["PayoutProcessedEvent"];

/** One of `refund`, `cashback`, `payout`, `salary`, `utility bill` and `vendor bill`, or a purpose that you added on the dashboard. */
export type PayoutPurposeInput = components["schemas"]["PayoutPurposeInput"];

/** The body of the `payout.queued` webhook. */
export type PayoutQueuedEvent = components["schemas"]["PayoutQueuedEvent"];

/** A rejection of a payout. */
export type PayoutRejectParams = components["schemas"]["PayoutRejectParams"];

/** The body of the `payout.rejected` webhook. */
export type PayoutRejectedEvent = components["schemas"]["PayoutRejectedEvent"];

/** The body of the `payout.reversed` webhook. */
export type PayoutReversedEvent = components["schemas"]["PayoutReversedEvent"];

/**
 * Where a payout is in its life.
 *
 * Known values:
 * - `pending`: It waits for approval, and is rejected after three months.
 * - `queued`: It waits for funds or for a bank to recover, and fails after three months.
 * - `scheduled`: It waits for its set time.
 * - `processing`: It is with the banks. IMPS and UPI can stay here for three working days.
 * - `processed`: The recipient's bank credited it. It can still be reversed.
 * - `reversed`: It did not arrive, and the amount, fees and tax are back in your account.
 * - `cancelled`: You withdrew it before it was sent.
 * - `rejected`: An approver refused it, or nobody approved it in time.
 * - `failed`: It could not be sent. If money had left your account, it becomes `reversed` once that returns.
 */
export type PayoutStatus = components["schemas"]["PayoutStatus"];

/** Why a payout has its status. */
export type PayoutStatusDetails = components["schemas"]["PayoutStatusDetails"];

/** The body of the `payout.updated` webhook. */
export type PayoutUpdatedEvent = components["schemas"]["PayoutUpdatedEvent"];

/** A UPI id to pay, and its owner. */
export type PayoutVpaFundAccountInput = components["schemas"]["PayoutVpaFundAccountInput"];

/** A wallet to pay from RazorpayX Lite, and its owner. */
export type PayoutWalletFundAccountInput = components["schemas"]["PayoutWalletFundAccountInput"];

/** A price and how often it is charged. Subscriptions bill by a plan, which cannot be changed once made. */
export type Plan = components["schemas"]["Plan"];

/** A new plan. */
export type PlanCreateParams = components["schemas"]["PlanCreateParams"];

/** A page of plans. */
export type PlanList = components["schemas"]["PlanList"];

/** A Razorpay product as it is set up for one account. The pages call it a product configuration. */
export type Product = components["schemas"]["Product"];

/**
 * How far a product's activation has come.
 *
 * Known values:
 * - `requested`: It was asked for, and any detail can still change.
 * - `needs_clarification`: Something is missing or in question, and the requirements say what.
 * - `under_review`: Razorpay is checking the details, which are locked.
 * - `instantly_activated`: It works up to a payment limit while the KYC is completed.
 * - `activated_kyc_pending`: It passed Xpress onboarding, and the documents are still owed.
 * - `activated`: It is ready for use.
 * - `rejected`: Razorpay refused it.
 * - `suspended`: Razorpay turned it off.
 */
export type ProductActivationStatus = components["schemas"]["ProductActivationStatus"];

/** A product's settings. A linked account's product has only `settlements`. */
export type ProductConfiguration = components["schemas"]["ProductConfiguration"];

/** A request for a product. */
export type ProductCreateParams = components["schemas"]["ProductCreateParams"];

/** One kind of instalments, and who offers it. */
export type ProductEmiInstrument = components["schemas"]["ProductEmiInstrument"];

/** The product that an event is about. */
export type ProductEventPayload = components["schemas"]["ProductEventPayload"];

/** The payment gateway was activated. */
export type ProductPaymentGatewayActivatedEvent = components["schemas"]["ProductPaymentGatewayActivatedEvent"];

/** The payment gateway was activated with documents to come. */
export type ProductPaymentGatewayActivatedKycPendingEvent = components["schemas"]["ProductPaymentGatewayActivatedKycPendingEvent"];

/** The payment gateway was activated with a limit. */
export type ProductPaymentGatewayInstantlyActivatedEvent = components["schemas"]["ProductPaymentGatewayInstantlyActivatedEvent"];

/** The payment gateway needs clarification. */
export type ProductPaymentGatewayNeedsClarificationEvent = components["schemas"]["ProductPaymentGatewayNeedsClarificationEvent"];

/** The payment gateway was refused. */
export type ProductPaymentGatewayRejectedEvent = components["schemas"]["ProductPaymentGatewayRejectedEvent"];

/** The payment gateway went under review. */
export type ProductPaymentGatewayUnderReviewEvent = components["schemas"]["ProductPaymentGatewayUnderReviewEvent"];

/** Payment links were refused. */
export type ProductPaymentLinkRejectedEvent = components["schemas"]["ProductPaymentLinkRejectedEvent"];

/** Payment links were activated. */
export type ProductPaymentLinksActivatedEvent = components["schemas"]["ProductPaymentLinksActivatedEvent"];

/** Payment links were activated with documents to come. */
export type ProductPaymentLinksActivatedKycPendingEvent = components["schemas"]["ProductPaymentLinksActivatedKycPendingEvent"];

/** Payment links need clarification. */
export type ProductPaymentLinksNeedsClarificationEvent = components["schemas"]["ProductPaymentLinksNeedsClarificationEvent"];

/** Payment links were refused, in the plural spelling. */
export type ProductPaymentLinksRejectedEvent = components["schemas"]["ProductPaymentLinksRejectedEvent"];

/** Payment links went under review. */
export type ProductPaymentLinksUnderReviewEvent = components["schemas"]["ProductPaymentLinksUnderReviewEvent"];

/** A way to pay whose instruments are plain names. */
export type ProductPaymentMethod = components["schemas"]["ProductPaymentMethod"];

/** The ways to pay of a product. Where a request names one instrument, a reply lists them. */
export type ProductPaymentMethods = components["schemas"]["ProductPaymentMethods"];

/** A way to pay to ask for. One call can ask for only one. */
export type ProductPaymentMethodsInput = components["schemas"]["ProductPaymentMethodsInput"];

/** One detail or document that a product's activation needs. */
export type ProductRequirement = components["schemas"]["ProductRequirement"];

/** A linked account was activated. */
export type ProductRouteActivatedEvent = components["schemas"]["ProductRouteActivatedEvent"];

/** A linked account needs clarification. */
export type ProductRouteNeedsClarificationEvent = components["schemas"]["ProductRouteNeedsClarificationEvent"];

/** A linked account was refused. */
export type ProductRouteRejectedEvent = components["schemas"]["ProductRouteRejectedEvent"];

/** A linked account went under review. */
export type ProductRouteUnderReviewEvent = components["schemas"]["ProductRouteUnderReviewEvent"];

/** The legal texts of a family of products. */
export type ProductTerms = components["schemas"]["ProductTerms"];

/** Changes to a product. A linked account's product takes only `settlements` and `tnc_accepted`. */
export type ProductUpdateParams = components["schemas"]["ProductUpdateParams"];

/** A product's settings and state. After a request for a payment method, only the two configurations may come. */
export type ProductUpdateResponse = components["schemas"]["ProductUpdateResponse"];

/** A code that customers scan to pay you. */
export type QrCode = components["schemas"]["QrCode"];

/** A QR code was closed. */
export type QrCodeClosedEvent = components["schemas"]["QrCodeClosedEvent"];

/** A new QR code. */
export type QrCodeCreateParams = components["schemas"]["QrCodeCreateParams"];

/** A pretend payment to a Bharat QR code. */
export type QrCodeCreateTestPaymentParams = components["schemas"]["QrCodeCreateTestPaymentParams"];

/** A QR code was created. */
export type QrCodeCreatedEvent = components["schemas"]["QrCodeCreatedEvent"];

/** A QR code was paid. */
export type QrCodeCreditedEvent = components["schemas"]["QrCodeCreditedEvent"];

/** The wrapper around a QR code in an event. */
export type QrCodeEventMember = components["schemas"]["QrCodeEventMember"];

/** The QR code that an event is about. */
export type QrCodeEventPayload = components["schemas"]["QrCodeEventPayload"];

/** A page of QR codes. */
export type QrCodeList = components["schemas"]["QrCodeList"];

/** A payment, and the QR code through which it came. */
export type QrCodePaymentEventPayload = components["schemas"]["QrCodePaymentEventPayload"];

/** The GST invoice behind a QR code. */
export type QrCodeTaxInvoice = components["schemas"]["QrCodeTaxInvoice"];

/** The GST invoice that a UPI code collects for. The payment counts as GST-compliant only if you give every field but `date` and `business_gstin`. */
export type QrCodeTaxInvoiceInput = components["schemas"]["QrCodeTaxInvoiceInput"];

/** New notes for a QR code. */
export type QrCodeUpdateParams = components["schemas"]["QrCodeUpdateParams"];

/** Money sent back for all or part of a payment. */
export type Refund = components["schemas"]["Refund"];

/** A new refund, with the payment that it is for. */
export type RefundCreateParams = components["schemas"]["RefundCreateParams"];

/** A refund was created. */
export type RefundCreatedEvent = components["schemas"]["RefundCreatedEvent"];

/** The refund that an event is about, and its payment. */
export type RefundEventPayload = components["schemas"]["RefundEventPayload"];

/** A refund failed. */
export type RefundFailedEvent = components["schemas"]["RefundFailedEvent"];

/** A page of refunds. */
export type RefundList = components["schemas"]["RefundList"];

/** A refund was processed. */
export type RefundProcessedEvent = components["schemas"]["RefundProcessedEvent"];

/** A refund's speed changed. */
export type RefundSpeedChangedEvent = components["schemas"]["RefundSpeedChangedEvent"];

/** The new notes of a refund. */
export type RefundUpdateParams = components["schemas"]["RefundUpdateParams"];

/** An amount in the currency's smallest unit. Prefer an integer. */
export type RegistrationAmountInput = components["schemas"]["RegistrationAmountInput"];

/** A new registration link. Give either `customer` or `customer_id`. */
export type RegistrationLinkCreateParams = components["schemas"]["RegistrationLinkCreateParams"];

/** A paper that the bank needs for a remittance. */
export type RemittanceUploadDocumentParams = components["schemas"]["RemittanceUploadDocumentParams"];

/** A validation in which the holder pays one rupee by UPI, and so reveals the account. */
export type ReversePennyDropCreateParams = components["schemas"]["ReversePennyDropCreateParams"];

/** A payout to a fund account that you have saved. */
export type SavedFundAccountPayoutCreateParams = components["schemas"]["SavedFundAccountPayoutCreateParams"];

/** A validation of a fund account that you have saved. */
export type SavedFundAccountValidationCreateParams = components["schemas"]["SavedFundAccountValidationCreateParams"];

/** The token that one network, issuer or aggregator holds for a card. */
export type ServiceProviderToken = components["schemas"]["ServiceProviderToken"];

/** What a provider says about its token. */
export type ServiceProviderTokenData = components["schemas"]["ServiceProviderTokenData"];

/** The provider's token that an event is about, and the Razorpay token that it belongs to. */
export type ServiceProviderTokenEventPayload = components["schemas"]["ServiceProviderTokenEventPayload"];

/** One transfer of your Razorpay balance to your bank account. */
export type Settlement = components["schemas"]["Settlement"];

/** The settlement that an event is about. */
export type SettlementEventPayload = components["schemas"]["SettlementEventPayload"];

/** A page of settlements. */
export type SettlementList = components["schemas"]["SettlementList"];

/** A settlement was sent. */
export type SettlementProcessedEvent = components["schemas"]["SettlementProcessedEvent"];

/** One credit or debit within a settlement. */
export type SettlementTransaction = components["schemas"]["SettlementTransaction"];

/** A page of settled transactions. */
export type SettlementTransactionList = components["schemas"]["SettlementTransactionList"];

/** One line of a Shopify cart. */
export type ShopifyCartItemInput = components["schemas"]["ShopifyCartItemInput"];

/** A checkout of a Shopify cart. */
export type ShopifyCheckout = components["schemas"]["ShopifyCheckout"];

/** The cart to check out. */
export type ShopifyCheckoutCreateParams = components["schemas"]["ShopifyCheckoutCreateParams"];

/** The order that was placed in Shopify. */
export type ShopifyOrder = components["schemas"]["ShopifyOrder"];

/** The payment that Magic Checkout reported. */
export type ShopifyOrderCompleteParams = components["schemas"]["ShopifyOrderCompleteParams"];

/** The checkout to make an order for, and where its visitor came from. */
export type ShopifyOrderCreateParams = components["schemas"]["ShopifyOrderCreateParams"];

/** The Razorpay order for a Shopify checkout. */
export type ShopifyOrderResponse = components["schemas"]["ShopifyOrderResponse"];

/** An owner or signatory of an account. Razorpay tends to send `[]` for an empty object, so each part allows that. */
export type Stakeholder = components["schemas"]["Stakeholder"];

/** A stakeholder's home address. */
export type StakeholderAddress = components["schemas"]["StakeholderAddress"];

/** A stakeholder's addresses. */
export type StakeholderAddressesInput = components["schemas"]["StakeholderAddressesInput"];

/** A new owner or signatory of an account. */
export type StakeholderCreateParams = components["schemas"]["StakeholderCreateParams"];

/** A stakeholder's KYC documents, grouped by what they prove. With none, expect `[]`. */
export type StakeholderDocuments = components["schemas"]["StakeholderDocuments"];

/** What identifies a stakeholder. */
export type StakeholderKycInput = components["schemas"]["StakeholderKycInput"];

/** The stakeholders of one account. */
export type StakeholderList = components["schemas"]["StakeholderList"];

/** Up to 15 key-value pairs of your own. Unlike other notes, each value can have 512 characters. */
export type StakeholderNotesInput = components["schemas"]["StakeholderNotesInput"];

/** A stakeholder's phone numbers, each of 8 to 11 digits. */
export type StakeholderPhoneInput = components["schemas"]["StakeholderPhoneInput"];

/** A stakeholder's offices in the business. */
export type StakeholderRelationshipInput = components["schemas"]["StakeholderRelationshipInput"];

/** Changes to a stakeholder. A field that is left out keeps its value. */
export type StakeholderUpdateParams = components["schemas"]["StakeholderUpdateParams"];

/** A KYC document of a stakeholder. */
export type StakeholderUploadDocumentParams = components["schemas"]["StakeholderUploadDocumentParams"];

/** A customer's standing agreement to be charged for a plan in each billing cycle. */
export type Subscription = components["schemas"]["Subscription"];

/** A subscription became active. */
export type SubscriptionActivatedEvent = components["schemas"]["SubscriptionActivatedEvent"];

/** An upfront charge on a new subscription. */
export type SubscriptionAddonInput = components["schemas"]["SubscriptionAddonInput"];

/** A customer authorised a subscription. */
export type SubscriptionAuthenticatedEvent = components["schemas"]["SubscriptionAuthenticatedEvent"];

/** When to cancel a subscription. */
export type SubscriptionCancelParams = components["schemas"]["SubscriptionCancelParams"];

/** A subscription was cancelled. */
export type SubscriptionCancelledEvent = components["schemas"]["SubscriptionCancelledEvent"];

/** A subscription, and the payment just taken for it. */
export type SubscriptionChargeEventPayload = components["schemas"]["SubscriptionChargeEventPayload"];

/** A subscription's charge succeeded. */
export type SubscriptionChargedEvent = components["schemas"]["SubscriptionChargedEvent"];

/** A subscription's last cycle was billed. */
export type SubscriptionCompletedEvent = components["schemas"]["SubscriptionCompletedEvent"];

/** A new subscription. Give its length as `total_count` or as `end_at`, but not both. */
export type SubscriptionCreateParams = components["schemas"]["SubscriptionCreateParams"];

/** The subscription that an event is about, and the payment behind the event if there was one. */
export type SubscriptionEventPayload = components["schemas"]["SubscriptionEventPayload"];

/** The last retry of a subscription's charge failed. */
export type SubscriptionHaltedEvent = components["schemas"]["SubscriptionHaltedEvent"];

/** A page of subscriptions. */
export type SubscriptionList = components["schemas"]["SubscriptionList"];

/** When to pause a subscription. */
export type SubscriptionPauseParams = components["schemas"]["SubscriptionPauseParams"];

/** A subscription was paused. */
export type SubscriptionPausedEvent = components["schemas"]["SubscriptionPausedEvent"];

/** A subscription's charge failed, and will be tried again. */
export type SubscriptionPendingEvent = components["schemas"]["SubscriptionPendingEvent"];

/** When to resume a subscription. */
export type SubscriptionResumeParams = components["schemas"]["SubscriptionResumeParams"];

/** A paused subscription became active again. */
export type SubscriptionResumedEvent = components["schemas"]["SubscriptionResumedEvent"];

/** Changes to a subscription. A field that you leave out keeps its value. */
export type SubscriptionUpdateParams = components["schemas"]["SubscriptionUpdateParams"];

/** A subscription's terms changed. */
export type SubscriptionUpdatedEvent = components["schemas"]["SubscriptionUpdatedEvent"];

/** A saved way to pay: a tokenised card, a UPI address, or a mandate for recurring debits. Which fields come depends on `method`, and the `tokens` methods return fewer of them than a customer's tokens have. */
export type Token = components["schemas"]["Token"];

/** A card token became active. */
export type TokenActivatedEvent = components["schemas"]["TokenActivatedEvent"];

/** The payment in which the card's holder was authenticated. */
export type TokenAuthenticationInput = components["schemas"]["TokenAuthenticationInput"];

/** The bank account behind a mandate. */
export type TokenBankDetails = components["schemas"]["TokenBankDetails"];

/** A mandate's cancellation began. */
export type TokenCancellationInitiatedEvent = components["schemas"]["TokenCancellationInitiatedEvent"];

/** A mandate was cancelled. */
export type TokenCancelledEvent = components["schemas"]["TokenCancelledEvent"];

/** The card to tokenise. */
export type TokenCardInput = components["schemas"]["TokenCardInput"];

/** A mandate was confirmed. */
export type TokenConfirmedEvent = components["schemas"]["TokenConfirmedEvent"];

/** A card to tokenise, with proof that its holder was authenticated. */
export type TokenCreateParams = components["schemas"]["TokenCreateParams"];

/** A card token was deactivated. */
export type TokenDeactivatedEvent = components["schemas"]["TokenDeactivatedEvent"];

/** The token to delete. */
export type TokenDeleteParams = components["schemas"]["TokenDeleteParams"];

/** Why a card could not be tokenised. */
export type TokenError = components["schemas"]["TokenError"];

/** The wrapper around a token in an event. */
export type TokenEventMember = components["schemas"]["TokenEventMember"];

/** The token that an event is about. */
export type TokenEventPayload = components["schemas"]["TokenEventPayload"];

/** A card token's expiry changed. */
export type TokenExpiryUpdatedEvent = components["schemas"]["TokenExpiryUpdatedEvent"];

/** The token to read. */
export type TokenGetParams = components["schemas"]["TokenGetParams"];

/** The token to charge, named by one of its two ids. */
export type TokenGetTransactionalDataParams = components["schemas"]["TokenGetTransactionalDataParams"];

/** A card's tokenisation began. */
export type TokenInitiatedEvent = components["schemas"]["TokenInitiatedEvent"];

/** A customer's tokens. */
export type TokenList = components["schemas"]["TokenList"];

/** A mandate was paused. */
export type TokenPausedEvent = components["schemas"]["TokenPausedEvent"];

/** The state of a token's mandate. */
export type TokenRecurringDetails = components["schemas"]["TokenRecurringDetails"];

/** A mandate was rejected. */
export type TokenRejectedEvent = components["schemas"]["TokenRejectedEvent"];

/** A mandate was resumed. */
export type TokenResumedEvent = components["schemas"]["TokenResumedEvent"];

/** A provider's token became active. */
export type TokenServiceProviderActivatedEvent = components["schemas"]["TokenServiceProviderActivatedEvent"];

/** A provider's token was suspended. */
export type TokenServiceProviderCancelledEvent = components["schemas"]["TokenServiceProviderCancelledEvent"];

/** A provider's token was deactivated. */
export type TokenServiceProviderDeactivatedEvent = components["schemas"]["TokenServiceProviderDeactivatedEvent"];

/** A provider made no token. */
export type TokenServiceProviderFailedEvent = components["schemas"]["TokenServiceProviderFailedEvent"];

/** A provider's token became active for a partner. */
export type TokenServiceProviderTokenActivatedEvent = components["schemas"]["TokenServiceProviderTokenActivatedEvent"];

/** A card token was suspended. */
export type TokenSuspendedEvent = components["schemas"]["TokenSuspendedEvent"];

/** What another gateway needs to charge a token once. */
export type TokenTransactionalData = components["schemas"]["TokenTransactionalData"];

/** A saved UPI address, in its two parts. */
export type TokenVpa = components["schemas"]["TokenVpa"];

/** One line of a RazorpayX account's statement. */
export type Transaction = components["schemas"]["Transaction"];

/** The body of the `transaction.created` webhook. */
export type TransactionCreatedEvent = components["schemas"]["TransactionCreatedEvent"];

/** The transaction that an event is about. */
export type TransactionEventPayload = components["schemas"]["TransactionEventPayload"];

/** A page of transactions. */
export type TransactionList = components["schemas"]["TransactionList"];

/** A summary of what caused a transaction. `entity` tells which of the other fields come. */
export type TransactionSource = components["schemas"]["TransactionSource"];

/** Money moved from your balance to a linked account, or to a customer's wallet. */
export type Transfer = components["schemas"]["Transfer"];

/** A transfer from your balance. Name its recipient with just one of `account`, `account_code` and `customer`. */
export type TransferCreateParams = components["schemas"]["TransferCreateParams"];

/** Why a transfer failed. */
export type TransferError = components["schemas"]["TransferError"];

/** The transfer that an event is about. */
export type TransferEventPayload = components["schemas"]["TransferEventPayload"];

/** A transfer could not be made. */
export type TransferFailedEvent = components["schemas"]["TransferFailedEvent"];

/** Whether to keep the money out of the recipient's settlements. Lifting a hold never settles it sooner than the linked account's own schedule would. The SDKs also send 1 and 0. */
export type TransferHoldInput = components["schemas"]["TransferHoldInput"];

/** When the hold lifts, in Unix seconds, best at least 30 minutes ahead. Without it, a hold lasts until you lift it. */
export type TransferHoldUntilInput = components["schemas"]["TransferHoldUntilInput"];

/** One share of an order or a payment. Name its recipient with just one of `account`, `account_code` and `customer`. */
export type TransferInput = components["schemas"]["TransferInput"];

/** A page of transfers. */
export type TransferList = components["schemas"]["TransferList"];

/** A transfer reached its recipient's balance. */
export type TransferProcessedEvent = components["schemas"]["TransferProcessedEvent"];

/** Money taken back from the recipient of a transfer. */
export type TransferReversal = components["schemas"]["TransferReversal"];

/** The reversals of one transfer. */
export type TransferReversalList = components["schemas"]["TransferReversalList"];

/** How much of a transfer to take back. */
export type TransferReverseParams = components["schemas"]["TransferReverseParams"];

/** A transfer to a linked account that is named by your own alias for it. */
export type TransferToAccountCodeInput = components["schemas"]["TransferToAccountCodeInput"];

/** A transfer to a linked account that is named by its id. */
export type TransferToAccountInput = components["schemas"]["TransferToAccountInput"];

/** A transfer to a customer's wallet, from a payment or from your balance. One call can credit one customer, who needs an Indian mobile number. */
export type TransferToWalletInput = components["schemas"]["TransferToWalletInput"];

/** A change to a transfer's hold. */
export type TransferUpdateParams = components["schemas"]["TransferUpdateParams"];

/** Whom a session is for. */
export type TurboUpiCreateSessionParams = components["schemas"]["TurboUpiCreateSessionParams"];

/** A customer's session with the Turbo UPI SDK. */
export type TurboUpiSession = components["schemas"]["TurboUpiSession"];

/** A UPI mandate. */
export type UpiRegistrationInput = components["schemas"]["UpiRegistrationInput"];

/** A transfer that arrived at a virtual UPI id. */
export type UpiTransfer = components["schemas"]["UpiTransfer"];

/** A bank account to validate, and its owner. */
export type ValidationBankFundAccountInput = components["schemas"]["ValidationBankFundAccountInput"];

/** A UPI id to validate, and its owner. */
export type ValidationVpaFundAccountInput = components["schemas"]["ValidationVpaFundAccountInput"];

/** A bank account number, UPI id or QR code set aside for one payer, so that incoming money is matched to them. Razorpay's pages call it a Customer Identifier. */
export type VirtualAccount = components["schemas"]["VirtualAccount"];

/** A bank account that may pay into a virtual account. */
export type VirtualAccountAddAllowedPayerParams = components["schemas"]["VirtualAccountAddAllowedPayerParams"];

/** The receivers to open, and the settings of each kind. */
export type VirtualAccountAddReceiverParams = components["schemas"]["VirtualAccountAddReceiverParams"];

/** A bank account that may pay into a virtual account. Money from any other is refunded. */
export type VirtualAccountAllowedPayer = components["schemas"]["VirtualAccountAllowedPayer"];

/** The body of the `virtual_account.closed` webhook. */
export type VirtualAccountClosedEvent = components["schemas"]["VirtualAccountClosedEvent"];

/** A new virtual account. */
export type VirtualAccountCreateParams = components["schemas"]["VirtualAccountCreateParams"];

/** The body of the `virtual_account.created` webhook. */
export type VirtualAccountCreatedEvent = components["schemas"]["VirtualAccountCreatedEvent"];

/** A payment, the virtual account that received it, and the transfer behind it. A QR payment has no transfer. */
export type VirtualAccountCreditEventPayload = components["schemas"]["VirtualAccountCreditEventPayload"];

/** The body of the `virtual_account.credited` webhook. */
export type VirtualAccountCreditedEvent = components["schemas"]["VirtualAccountCreditedEvent"];

/** The virtual account that an event is about. */
export type VirtualAccountEventPayload = components["schemas"]["VirtualAccountEventPayload"];

/** A page of virtual accounts. */
export type VirtualAccountList = components["schemas"]["VirtualAccountList"];

/** One way to pay into a virtual account. `entity` tells which of the other fields come. */
export type VirtualAccountReceiver = components["schemas"]["VirtualAccountReceiver"];

/** The fields of a virtual account to change. */
export type VirtualAccountUpdateParams = components["schemas"]["VirtualAccountUpdateParams"];

/** A contact's UPI id. */
export type VpaFundAccountCreateParams = components["schemas"]["VpaFundAccountCreateParams"];

/** A contact's wallet. */
export type WalletFundAccountCreateParams = components["schemas"]["WalletFundAccountCreateParams"];

/** A mandate on a wallet, in Malaysia. */
export type WalletRegistrationInput = components["schemas"]["WalletRegistrationInput"];

/** An endpoint that gets your own account's events. No page describes it; it follows what the SDKs and shop plugins read. */
export type Webhook = components["schemas"]["Webhook"];

/** A new endpoint for your own events. */
export type WebhookCreateParams = components["schemas"]["WebhookCreateParams"];

/** The names of events, such as `payment.captured`, each with whether to deliver it. */
export type WebhookEventsInput = components["schemas"]["WebhookEventsInput"];

/** A page of your own webhooks. */
export type WebhookList = components["schemas"]["WebhookList"];

/** The new settings of one of your own webhooks. */
export type LooseWebhookUpdateParams = components["schemas"]["WebhookUpdateParams"];

/** A `LooseWebhookUpdateParams` that has `events`. */
export type WebhookUpdateParams = LooseWebhookUpdateParams & Required<Pick<LooseWebhookUpdateParams, "events">>;

/** The query of `orders.list`. */
export type OrdersListQuery = QueryOf<NonNullable<operations["orders.list"]["parameters"]["query"]>>;

/** The query of `orders.get`. */
export type OrdersGetQuery = QueryOf<NonNullable<operations["orders.get"]["parameters"]["query"]>>;

/** The query of `magicCheckout.createShopifyCheckout`. */
export type MagicCheckoutCreateShopifyCheckoutQuery = QueryOf<NonNullable<operations["magicCheckout.createShopifyCheckout"]["parameters"]["query"]>>;

/** The query of `magicCheckout.createShopifyOrder`. */
export type MagicCheckoutCreateShopifyOrderQuery = QueryOf<NonNullable<operations["magicCheckout.createShopifyOrder"]["parameters"]["query"]>>;

/** The query of `magicCheckout.completeShopifyOrder`. */
export type MagicCheckoutCompleteShopifyOrderQuery = QueryOf<NonNullable<operations["magicCheckout.completeShopifyOrder"]["parameters"]["query"]>>;

/** The query of `remittances.getForexCharges`. */
export type RemittancesGetForexChargesQuery = QueryOf<NonNullable<operations["remittances.getForexCharges"]["parameters"]["query"]>>;

/** The query of `payments.list`. */
export type PaymentsListQuery = QueryOf<NonNullable<operations["payments.list"]["parameters"]["query"]>>;

/** The query of `payments.get`. */
export type PaymentsGetQuery = QueryOf<NonNullable<operations["payments.get"]["parameters"]["query"]>>;

/** The query of `payments.generateOtp`. */
export type PaymentsGenerateOtpQuery = QueryOf<NonNullable<operations["payments.generateOtp"]["parameters"]["query"]>>;

/** The query of `payments.listMethods`. */
export type PaymentsListMethodsQuery = QueryOf<NonNullable<operations["payments.listMethods"]["parameters"]["query"]>>;

/** The query of `payments.getPreferences`. */
export type PaymentsGetPreferencesQuery = QueryOf<NonNullable<operations["payments.getPreferences"]["parameters"]["query"]>>;

/** The query of `payments.listRefunds`. */
export type PaymentsListRefundsQuery = QueryOf<NonNullable<operations["payments.listRefunds"]["parameters"]["query"]>>;

/** The query of `refunds.list`. */
export type RefundsListQuery = QueryOf<NonNullable<operations["refunds.list"]["parameters"]["query"]>>;

/** The query of `iins.list`. */
export type IinsListQuery = QueryOf<NonNullable<operations["iins.list"]["parameters"]["query"]>>;

/** The query of `paymentLinks.list`. */
export type PaymentLinksListQuery = QueryOf<NonNullable<operations["paymentLinks.list"]["parameters"]["query"]>>;

/** The query of `invoices.list`. */
export type InvoicesListQuery = QueryOf<NonNullable<operations["invoices.list"]["parameters"]["query"]>>;

/** The query of `items.list`. */
export type ItemsListQuery = QueryOf<NonNullable<operations["items.list"]["parameters"]["query"]>>;

/** The query of `plans.list`. */
export type PlansListQuery = QueryOf<NonNullable<operations["plans.list"]["parameters"]["query"]>>;

/** The query of `subscriptions.list`. */
export type SubscriptionsListQuery = QueryOf<NonNullable<operations["subscriptions.list"]["parameters"]["query"]>>;

/** The query of `addons.list`. */
export type AddonsListQuery = QueryOf<NonNullable<operations["addons.list"]["parameters"]["query"]>>;

/** The query of `customers.list`. */
export type CustomersListQuery = QueryOf<NonNullable<operations["customers.list"]["parameters"]["query"]>>;

/** The query of `customerWallets.listTransactions`. */
export type CustomerWalletsListTransactionsQuery = QueryOf<NonNullable<operations["customerWallets.listTransactions"]["parameters"]["query"]>>;

/** The query of `qrCodes.list`. */
export type QrCodesListQuery = QueryOf<NonNullable<operations["qrCodes.list"]["parameters"]["query"]>>;

/** The query of `qrCodes.listPayments`. */
export type QrCodesListPaymentsQuery = QueryOf<NonNullable<operations["qrCodes.listPayments"]["parameters"]["query"]>>;

/** The query of `settlements.list`. */
export type SettlementsListQuery = QueryOf<NonNullable<operations["settlements.list"]["parameters"]["query"]>>;

/** The query of `settlements.listTransactions`. */
export type SettlementsListTransactionsQuery = QueryOf<NonNullable<operations["settlements.listTransactions"]["parameters"]["query"]>>;

/** The query of `settlements.listOnDemand`. */
export type SettlementsListOnDemandQuery = QueryOf<NonNullable<operations["settlements.listOnDemand"]["parameters"]["query"]>>;

/** The query of `settlements.getOnDemand`. */
export type SettlementsGetOnDemandQuery = QueryOf<NonNullable<operations["settlements.getOnDemand"]["parameters"]["query"]>>;

/** The query of `disputes.list`. */
export type DisputesListQuery = QueryOf<NonNullable<operations["disputes.list"]["parameters"]["query"]>>;

/** The query of `disputes.get`. */
export type DisputesGetQuery = QueryOf<NonNullable<operations["disputes.get"]["parameters"]["query"]>>;

/** The query of `virtualAccounts.list`. */
export type VirtualAccountsListQuery = QueryOf<NonNullable<operations["virtualAccounts.list"]["parameters"]["query"]>>;

/** The query of `virtualAccounts.listPayments`. */
export type VirtualAccountsListPaymentsQuery = QueryOf<NonNullable<operations["virtualAccounts.listPayments"]["parameters"]["query"]>>;

/** The query of `contacts.list`. */
export type ContactsListQuery = QueryOf<NonNullable<operations["contacts.list"]["parameters"]["query"]>>;

/** The query of `fundAccounts.list`. */
export type FundAccountsListQuery = QueryOf<NonNullable<operations["fundAccounts.list"]["parameters"]["query"]>>;

/** The query of `fundAccountValidations.list`. */
export type FundAccountValidationsListQuery = QueryOf<NonNullable<operations["fundAccountValidations.list"]["parameters"]["query"]>>;

/** The query of `payouts.list`. */
export type PayoutsListQuery = QueryOf<NonNullable<operations["payouts.list"]["parameters"]["query"]>>;

/** The query of `payoutLinks.list`. */
export type PayoutLinksListQuery = QueryOf<NonNullable<operations["payoutLinks.list"]["parameters"]["query"]>>;

/** The query of `payoutLinks.get`. */
export type PayoutLinksGetQuery = QueryOf<NonNullable<operations["payoutLinks.get"]["parameters"]["query"]>>;

/** The query of `transactions.list`. */
export type TransactionsListQuery = QueryOf<NonNullable<operations["transactions.list"]["parameters"]["query"]>>;

/** The query of `bankingBalances.list`. */
export type BankingBalancesListQuery = QueryOf<NonNullable<operations["bankingBalances.list"]["parameters"]["query"]>>;

/** The query of `transfers.list`. */
export type TransfersListQuery = QueryOf<NonNullable<operations["transfers.list"]["parameters"]["query"]>>;

/** The query of `transfers.get`. */
export type TransfersGetQuery = QueryOf<NonNullable<operations["transfers.get"]["parameters"]["query"]>>;

/** The query of `reversals.list`. */
export type ReversalsListQuery = QueryOf<NonNullable<operations["reversals.list"]["parameters"]["query"]>>;

/** The query of `payments.listTransfers`. */
export type PaymentsListTransfersQuery = QueryOf<NonNullable<operations["payments.listTransfers"]["parameters"]["query"]>>;

/** The query of `linkedAccounts.list`. */
export type LinkedAccountsListQuery = QueryOf<NonNullable<operations["linkedAccounts.list"]["parameters"]["query"]>>;

/** The query of `webhooks.list`. */
export type WebhooksListQuery = QueryOf<NonNullable<operations["webhooks.list"]["parameters"]["query"]>>;

/** The query of `accountWebhooks.list`. */
export type AccountWebhooksListQuery = QueryOf<NonNullable<operations["accountWebhooks.list"]["parameters"]["query"]>>;

/** The body of any webhook. It narrows on `event`. Expect events that are newer than this list. */
export type WebhookEvent =
  | OrderPaidEvent
  | OrderNotificationDeliveredEvent
  | OrderNotificationFailedEvent
  | PaymentAuthorizedEvent
  | PaymentCapturedEvent
  | PaymentFailedEvent
  | PaymentPendingEvent
  | RefundCreatedEvent
  | RefundProcessedEvent
  | RefundFailedEvent
  | RefundSpeedChangedEvent
  | PaymentDowntimeStartedEvent
  | PaymentDowntimeUpdatedEvent
  | PaymentDowntimeResolvedEvent
  | PaymentLinkPaidEvent
  | PaymentLinkPartiallyPaidEvent
  | PaymentLinkCancelledEvent
  | PaymentLinkExpiredEvent
  | InvoicePaidEvent
  | InvoicePartiallyPaidEvent
  | InvoiceExpiredEvent
  | SubscriptionAuthenticatedEvent
  | SubscriptionActivatedEvent
  | SubscriptionChargedEvent
  | SubscriptionPendingEvent
  | SubscriptionHaltedEvent
  | SubscriptionPausedEvent
  | SubscriptionResumedEvent
  | SubscriptionUpdatedEvent
  | SubscriptionCancelledEvent
  | SubscriptionCompletedEvent
  | TokenConfirmedEvent
  | TokenRejectedEvent
  | TokenPausedEvent
  | TokenResumedEvent
  | TokenCancellationInitiatedEvent
  | TokenCancelledEvent
  | TokenInitiatedEvent
  | TokenActivatedEvent
  | TokenSuspendedEvent
  | TokenDeactivatedEvent
  | TokenExpiryUpdatedEvent
  | TokenServiceProviderActivatedEvent
  | TokenServiceProviderCancelledEvent
  | TokenServiceProviderDeactivatedEvent
  | TokenServiceProviderFailedEvent
  | TokenServiceProviderTokenActivatedEvent
  | QrCodeCreatedEvent
  | QrCodeCreditedEvent
  | QrCodeClosedEvent
  | SettlementProcessedEvent
  | PaymentDisputeCreatedEvent
  | PaymentDisputeUnderReviewEvent
  | PaymentDisputeActionRequiredEvent
  | PaymentDisputeWonEvent
  | PaymentDisputeLostEvent
  | PaymentDisputeClosedEvent
  | VirtualAccountCreatedEvent
  | VirtualAccountCreditedEvent
  | VirtualAccountClosedEvent
  | FundAccountValidationCompletedEvent
  | FundAccountValidationFailedEvent
  | PayoutPendingEvent
  | PayoutRejectedEvent
  | PayoutQueuedEvent
  | PayoutInitiatedEvent
  | PayoutUpdatedEvent
  | PayoutProcessedEvent
  | PayoutReversedEvent
  | PayoutFailedEvent
  | PayoutDowntimeStartedEvent
  | PayoutDowntimeResolvedEvent
  | PayoutLinkPendingEvent
  | PayoutLinkIssuedEvent
  | PayoutLinkProcessingEvent
  | PayoutLinkProcessedEvent
  | PayoutLinkAttemptedEvent
  | PayoutLinkCancelledEvent
  | PayoutLinkRejectedEvent
  | PayoutLinkExpiredEvent
  | TransactionCreatedEvent
  | TransferFailedEvent
  | TransferProcessedEvent
  | AccountUpdatedEvent
  | AccountActivatedEvent
  | AccountActivatedKycPendingEvent
  | AccountAppAuthorizationRevokedEvent
  | AccountFundsHoldEvent
  | AccountFundsUnholdEvent
  | AccountInstantActivationGmvLimitWarningEvent
  | AccountInstantlyActivatedEvent
  | AccountNeedsClarificationEvent
  | AccountNoDocOnboardingGmvLimitWarningEvent
  | AccountPaymentsEnabledEvent
  | AccountRejectedEvent
  | AccountSuspendedEvent
  | AccountUnderReviewEvent
  | ProductPaymentGatewayActivatedEvent
  | ProductPaymentGatewayActivatedKycPendingEvent
  | ProductPaymentGatewayInstantlyActivatedEvent
  | ProductPaymentGatewayNeedsClarificationEvent
  | ProductPaymentGatewayRejectedEvent
  | ProductPaymentGatewayUnderReviewEvent
  | ProductPaymentLinkRejectedEvent
  | ProductPaymentLinksActivatedEvent
  | ProductPaymentLinksActivatedKycPendingEvent
  | ProductPaymentLinksNeedsClarificationEvent
  | ProductPaymentLinksRejectedEvent
  | ProductPaymentLinksUnderReviewEvent
  | ProductRouteActivatedEvent
  | ProductRouteNeedsClarificationEvent
  | ProductRouteRejectedEvent
  | ProductRouteUnderReviewEvent
  | BankingAccountsIssuedEvent;
