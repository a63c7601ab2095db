// Generated from specs/ by `npm run generate`. Do not edit.
import type { QueryOf } from "../../src/runtime/options.js";
import type { components, operations } from "./types.js";

/** A business and the bank account that its takings are paid into. Text that is not filled in is empty. */
export type Account = components["schemas"]["Account"];

/** The same kinds of paper as in `document`, each as a list. Every example has null throughout. */
export type AccountDocumentFiles = components["schemas"]["AccountDocumentFiles"];

/** Links to a business's supporting papers. A paper that is missing has an empty link. */
export type AccountDocuments = components["schemas"]["AccountDocuments"];

/** Links to a business's supporting papers. A partner gets such links from `partnerMerchants.uploadFile`. */
export type AccountDocumentsInput = components["schemas"]["AccountDocumentsInput"];

/** Links to the files of one kind of paper. Null when there are none. */
export type AccountFileLinks = components["schemas"]["AccountFileLinks"];

/** Where invoices go, or null. */
export type AccountInvoiceAddressInput = components["schemas"]["AccountInvoiceAddressInput"];

/** A page of settlement accounts. */
export type AccountList = components["schemas"]["AccountList"];

/** An owner or officer of a business. Text that is not filled in is empty, times included. */
export type AccountPerson = components["schemas"]["AccountPerson"];

/** An owner or officer of a business. */
export type AccountPersonInput = components["schemas"]["AccountPersonInput"];

/** A reply that holds one settlement account. */
export type AccountResponse = components["schemas"]["AccountResponse"];

/** A business's details and bank account. The page has no table, so the fields are those of its sample. */
export type AccountUpdateParams = components["schemas"]["AccountUpdateParams"];

/** Where an order goes. Text that is not known is empty. */
export type AlacarteAddress = components["schemas"]["AlacarteAddress"];

/** A section of a store's menu. */
export type AlacarteCategory = components["schemas"]["AlacarteCategory"];

/** Adds a category to a store's menu. The reply is a list that holds the new category. */
export type AlacarteCategoryCreateParams = components["schemas"]["AlacarteCategoryCreateParams"];

/** A page of categories. */
export type AlacarteCategoryList = components["schemas"]["AlacarteCategoryList"];

/** Lists the categories of a store's menu. */
export type AlacarteCategoryListParams = components["schemas"]["AlacarteCategoryListParams"];

/** A reply that holds one category. */
export type AlacarteCategoryResponse = components["schemas"]["AlacarteCategoryResponse"];

/** Renames, switches or moves a category. */
export type AlacarteCategoryUpdateParams = components["schemas"]["AlacarteCategoryUpdateParams"];

/** A fee or tax that is a share of the bill. */
export type AlacarteCharge = components["schemas"]["AlacarteCharge"];

/** The rider who carries an order. Text that is not known is empty. */
export type AlacarteCourier = components["schemas"]["AlacarteCourier"];

/** The `cursor` of the page before. The pages list it for orders alone, but every list's reply has one. */
export type AlacarteCursorInput = components["schemas"]["AlacarteCursorInput"];

/** How an order reaches its customer. */
export type AlacarteDelivery = components["schemas"]["AlacarteDelivery"];

/** The delivery fee for one band of distance. */
export type AlacarteDeliveryCost = components["schemas"]["AlacarteDeliveryCost"];

/** The delivery fee for one band of distance. */
export type AlacarteDeliveryCostInput = components["schemas"]["AlacarteDeliveryCostInput"];

/**
 * Who delivers.
 *
 * Known values:
 * - `OWN`: The store's own riders.
 * - `MRSPEEDY`: The MrSpeedy courier service.
 * - `GRABEXPRESS`: The GrabExpress courier service.
 */
export type AlacarteDeliveryMethod = components["schemas"]["AlacarteDeliveryMethod"];

/** Something on a store's menu. */
export type AlacarteItem = components["schemas"]["AlacarteItem"];

/** Adds an item to a store's menu. */
export type AlacarteItemCreateParams = components["schemas"]["AlacarteItemCreateParams"];

/** A page of menu items. */
export type AlacarteItemList = components["schemas"]["AlacarteItemList"];

/** Lists the items in one category. */
export type AlacarteItemListByCategoryParams = components["schemas"]["AlacarteItemListByCategoryParams"];

/** Lists all the items on a store's menu. */
export type AlacarteItemListByStoreParams = components["schemas"]["AlacarteItemListByStoreParams"];

/** A reply that holds one menu item. */
export type AlacarteItemResponse = components["schemas"]["AlacarteItemResponse"];

/** Changes an item on the menu. */
export type AlacarteItemUpdateParams = components["schemas"]["AlacarteItemUpdateParams"];

/** Sets how many of an item are in stock. */
export type AlacarteItemUpdateQuantityParams = components["schemas"]["AlacarteItemUpdateQuantityParams"];

/** A sum of money. */
export type AlacarteMoney = components["schemas"]["AlacarteMoney"];

/** A price. */
export type AlacarteMoneyInput = components["schemas"]["AlacarteMoneyInput"];

/** Where the ordering service sends an application's callbacks. */
export type AlacarteNotification = components["schemas"]["AlacarteNotification"];

/** A reply that holds the callback settings. */
export type AlacarteNotificationResponse = components["schemas"]["AlacarteNotificationResponse"];

/** Sets where the service sends its callbacks. */
export type AlacarteNotificationSetParams = components["schemas"]["AlacarteNotificationSetParams"];

/** An order placed from a store's online menu. */
export type AlacarteOrder = components["schemas"]["AlacarteOrder"];

/** Reads one order. */
export type AlacarteOrderGetParams = components["schemas"]["AlacarteOrderGetParams"];

/** One item in an order, with the customer's choices. */
export type AlacarteOrderLine = components["schemas"]["AlacarteOrderLine"];

/** A page of orders. */
export type AlacarteOrderList = components["schemas"]["AlacarteOrderList"];

/** Lists a store's orders, a page at a time. */
export type AlacarteOrderListParams = components["schemas"]["AlacarteOrderListParams"];

/** Refunds a whole order and cancels it. */
export type AlacarteOrderRefundParams = components["schemas"]["AlacarteOrderRefundParams"];

/** A reply that holds one order. */
export type AlacarteOrderResponse = components["schemas"]["AlacarteOrderResponse"];

/**
 * A way for a customer to get an order. An old order can have an empty one.
 *
 * Known values: `DINEIN`, `DELIVERY`, `PICKUP`, `DRIVE_THRU`, `""`.
 */
export type AlacarteOrderType = components["schemas"]["AlacarteOrderType"];

/** A way for a customer to get an order. */
export type AlacarteOrderTypeInput = components["schemas"]["AlacarteOrderTypeInput"];

/** Moves an order along, or turns it down. */
export type AlacarteOrderUpdateStatusParams = components["schemas"]["AlacarteOrderUpdateStatusParams"];

/** The callback about an à la carte order. Its shape is inferred, and no `eventType` is known for it. */
export type AlacarteOrderUpdatedEvent = components["schemas"]["AlacarteOrderUpdatedEvent"];

/** An order's bill. */
export type AlacartePayment = components["schemas"]["AlacartePayment"];

/** A group of choices that cost nothing. In an order, it holds only those that were made, and no limits. */
export type AlacartePreference = components["schemas"]["AlacartePreference"];

/** A group of choices that cost nothing, such as how sweet a drink is. */
export type AlacartePreferenceInput = components["schemas"]["AlacartePreferenceInput"];

/** The periods in which the item is sold. */
export type AlacarteSchedulesInput = components["schemas"]["AlacarteSchedulesInput"];

/** Picks the à la carte ordering service. */
export type AlacarteServiceInput = components["schemas"]["AlacarteServiceInput"];

/** A group of priced extras. In an order, it holds only those that were picked, and no limits. */
export type AlacarteSide = components["schemas"]["AlacarteSide"];

/** A group of priced extras to choose from. */
export type AlacarteSideInput = components["schemas"]["AlacarteSideInput"];

/** One extra. */
export type AlacarteSideItem = components["schemas"]["AlacarteSideItem"];

/** One extra. */
export type AlacarteSideItemInput = components["schemas"]["AlacarteSideItemInput"];

/** How a store takes online orders. */
export type AlacarteStore = components["schemas"]["AlacarteStore"];

/** Reads a store's ordering settings. */
export type AlacarteStoreGetParams = components["schemas"]["AlacarteStoreGetParams"];

/** A reply that holds a store's ordering settings. */
export type AlacarteStoreResponse = components["schemas"]["AlacarteStoreResponse"];

/** Stops a store from taking orders for a while. */
export type AlacarteStoreUpdateAvailabilityParams = components["schemas"]["AlacarteStoreUpdateAvailabilityParams"];

/** Sets who delivers a store's orders, and the fees. */
export type AlacarteStoreUpdateDeliveryParams = components["schemas"]["AlacarteStoreUpdateDeliveryParams"];

/** Sets the ways in which a store's customers can get their orders. */
export type AlacarteStoreUpdateTypesParams = components["schemas"]["AlacarteStoreUpdateTypesParams"];

/** The table that an order came from. An order to take away has the store's default one. */
export type AlacarteTable = components["schemas"]["AlacarteTable"];

/** A business and the bank account that its takings are paid into. Text that is not filled in is empty. */
export type ApiAccount = components["schemas"]["ApiAccount"];

/** A page of settlement accounts. */
export type ApiAccountList = components["schemas"]["ApiAccountList"];

/** A reply that holds one settlement account. */
export type ApiAccountResponse = components["schemas"]["ApiAccountResponse"];

/** A section of a store's menu. */
export type ApiAlacarteCategory = components["schemas"]["ApiAlacarteCategory"];

/** A page of categories. */
export type ApiAlacarteCategoryList = components["schemas"]["ApiAlacarteCategoryList"];

/** A reply that holds one category. */
export type ApiAlacarteCategoryResponse = components["schemas"]["ApiAlacarteCategoryResponse"];

/** A fee or tax that is a share of the bill. */
export type ApiAlacarteCharge = components["schemas"]["ApiAlacarteCharge"];

/** How an order reaches its customer. */
export type ApiAlacarteDelivery = components["schemas"]["ApiAlacarteDelivery"];

/** The delivery fee for one band of distance. */
export type ApiAlacarteDeliveryCost = components["schemas"]["ApiAlacarteDeliveryCost"];

/** Something on a store's menu. */
export type ApiAlacarteItem = components["schemas"]["ApiAlacarteItem"];

/** A page of menu items. */
export type ApiAlacarteItemList = components["schemas"]["ApiAlacarteItemList"];

/** A reply that holds one menu item. */
export type ApiAlacarteItemResponse = components["schemas"]["ApiAlacarteItemResponse"];

/** A sum of money. */
export type ApiAlacarteMoney = components["schemas"]["ApiAlacarteMoney"];

/** An order placed from a store's online menu. */
export type ApiAlacarteOrder = components["schemas"]["ApiAlacarteOrder"];

/** One item in an order, with the customer's choices. */
export type ApiAlacarteOrderLine = components["schemas"]["ApiAlacarteOrderLine"];

/** A page of orders. */
export type ApiAlacarteOrderList = components["schemas"]["ApiAlacarteOrderList"];

/** A reply that holds one order. */
export type ApiAlacarteOrderResponse = components["schemas"]["ApiAlacarteOrderResponse"];

/** An order's bill. */
export type ApiAlacartePayment = components["schemas"]["ApiAlacartePayment"];

/** A group of choices that cost nothing. In an order, it holds only those that were made, and no limits. */
export type ApiAlacartePreference = components["schemas"]["ApiAlacartePreference"];

/** A group of priced extras. In an order, it holds only those that were picked, and no limits. */
export type ApiAlacarteSide = components["schemas"]["ApiAlacarteSide"];

/** One extra. */
export type ApiAlacarteSideItem = components["schemas"]["ApiAlacarteSideItem"];

/** How a store takes online orders. */
export type ApiAlacarteStore = components["schemas"]["ApiAlacarteStore"];

/** A reply that holds a store's ordering settings. */
export type ApiAlacarteStoreResponse = components["schemas"]["ApiAlacarteStoreResponse"];

/** A card that a payer saved during a checkout. */
export type ApiCardToken = components["schemas"]["ApiCardToken"];

/** A reply that confirms that a saved card is gone. */
export type ApiCardTokenDeleteResponse = components["schemas"]["ApiCardTokenDeleteResponse"];

/** A payer's saved cards. */
export type ApiCardTokenList = components["schemas"]["ApiCardTokenList"];

/** Someone who binds a card for recurring or on-demand charges. A recurring customer's schedule comes either under `recurringPayment` or as top-level fields, so look in both. */
export type ApiCustomer = components["schemas"]["ApiCustomer"];

/** One charge to a customer's card. */
export type ApiCustomerOrder = components["schemas"]["ApiCustomerOrder"];

/** A page of a customer's orders. */
export type ApiCustomerOrderList = components["schemas"]["ApiCustomerOrderList"];

/** A reply that holds one customer. */
export type ApiCustomerResponse = components["schemas"]["ApiCustomerResponse"];

/** A link, a QR code or mini program data, as the request's `type` asked. */
export type ApiDirectCheckoutResponse = components["schemas"]["ApiDirectCheckoutResponse"];

/** A reply that holds a link for the payer. */
export type ApiDirectCheckoutUrlResponse = components["schemas"]["ApiDirectCheckoutUrlResponse"];

/** One change to a member's points or prepaid balance. */
export type ApiLoyaltyHistoryEntry = components["schemas"]["ApiLoyaltyHistoryEntry"];

/** A page of a member's history. */
export type ApiLoyaltyHistoryEntryList = components["schemas"]["ApiLoyaltyHistoryEntryList"];

/** A member of the loyalty programme, as the merchant sees them. Text that is not known is empty. */
export type ApiLoyaltyMember = components["schemas"]["ApiLoyaltyMember"];

/** A member's sign-in link. Unlike most replies, it has no `code` or `item`. */
export type ApiLoyaltyMemberAuthorizeResponse = components["schemas"]["ApiLoyaltyMemberAuthorizeResponse"];

/** The outcome of signing up many people. */
export type ApiLoyaltyMemberCreateManyResponse = components["schemas"]["ApiLoyaltyMemberCreateManyResponse"];

/** A page of members. */
export type ApiLoyaltyMemberList = components["schemas"]["ApiLoyaltyMemberList"];

/** A reply that holds one member. */
export type ApiLoyaltyMemberResponse = components["schemas"]["ApiLoyaltyMemberResponse"];

/** A member's details and balances with one merchant. Text that is not known is empty. */
export type ApiLoyaltyProfile = components["schemas"]["ApiLoyaltyProfile"];

/** A reply that holds a member's profile. */
export type ApiLoyaltyProfileResponse = components["schemas"]["ApiLoyaltyProfileResponse"];

/** One row of a bulk sign-up, echoed with its outcome. Empty text is left out. */
export type ApiLoyaltyRegistration = components["schemas"]["ApiLoyaltyRegistration"];

/** A payment from a member's prepaid balance. */
export type ApiLoyaltyTransaction = components["schemas"]["ApiLoyaltyTransaction"];

/** A page of payments from prepaid balances. */
export type ApiLoyaltyTransactionList = components["schemas"]["ApiLoyaltyTransactionList"];

/** A reply that holds one payment from a prepaid balance. */
export type ApiLoyaltyTransactionResponse = components["schemas"]["ApiLoyaltyTransactionResponse"];

/** A discount card that one payer holds. */
export type ApiMembership = components["schemas"]["ApiMembership"];

/** A reply that confirms a membership card. */
export type ApiMembershipResponse = components["schemas"]["ApiMembershipResponse"];

/** A business with a Revenue Monster account. Text fields that were never set are empty. */
export type ApiMerchant = components["schemas"]["ApiMerchant"];

/** A reply that holds one merchant. */
export type ApiMerchantResponse = components["schemas"]["ApiMerchantResponse"];

/** A merchant's subscription to one Revenue Monster product. */
export type ApiMerchantSubscription = components["schemas"]["ApiMerchantSubscription"];

/** The merchant's subscriptions. */
export type ApiMerchantSubscriptionList = components["schemas"]["ApiMerchantSubscriptionList"];

/** A checkout, which is the session in which a payer settles one order online. */
export type ApiOnlinePayment = components["schemas"]["ApiOnlinePayment"];

/** A reply that holds one checkout. */
export type ApiOnlinePaymentResponse = components["schemas"]["ApiOnlinePaymentResponse"];

/** A merchant's API application, with its credentials and keys. */
export type ApiPartnerApplication = components["schemas"]["ApiPartnerApplication"];

/** A merchant's applications. */
export type ApiPartnerApplicationList = components["schemas"]["ApiPartnerApplicationList"];

/** A reply that holds one application. */
export type ApiPartnerApplicationResponse = components["schemas"]["ApiPartnerApplicationResponse"];

/** A reply that holds a new merchant, with its first store and user. */
export type ApiPartnerMerchantCreateResponse = components["schemas"]["ApiPartnerMerchantCreateResponse"];

/** A page of a partner's merchants. */
export type ApiPartnerMerchantList = components["schemas"]["ApiPartnerMerchantList"];

/** A reply that holds a partner's merchant, with its settlement account. */
export type ApiPartnerMerchantResponse = components["schemas"]["ApiPartnerMerchantResponse"];

/** One payment or refund, with its fee and what is paid out for it. */
export type ApiReconciliationLine = components["schemas"]["ApiReconciliationLine"];

/** A page of one day's settlement lines. */
export type ApiReconciliationLineList = components["schemas"]["ApiReconciliationLineList"];

/** A voucher, or a bundle of vouchers, that members can buy with points. */
export type ApiReward = components["schemas"]["ApiReward"];

/** A page of rewards. */
export type ApiRewardList = components["schemas"]["ApiRewardList"];

/** A reply that holds one reward. */
export type ApiRewardResponse = components["schemas"]["ApiRewardResponse"];

/** The reply of any function. The request's `function` decides which one comes. */
export type ApiServiceCallResponse = components["schemas"]["ApiServiceCallResponse"];

/** An outlet, physical or online, that takes a merchant's payments. Address fields that were never set are empty. */
export type ApiStore = components["schemas"]["ApiStore"];

/** A page of stores. */
export type ApiStoreList = components["schemas"]["ApiStoreList"];

/** A reply that holds one store. */
export type ApiStoreResponse = components["schemas"]["ApiStoreResponse"];

/** What a terminal answers, as the request's `type` asked. */
export type ApiTerminalEventResponse = components["schemas"]["ApiTerminalEventResponse"];

/** The transaction that a terminal made. The sources disagree on its wrapper, so both forms are allowed. */
export type ApiTerminalPaymentResponse = components["schemas"]["ApiTerminalPaymentResponse"];

/** One attempt to take a payment, with what became of it. Only `status` says whether money moved. */
export type ApiTransaction = components["schemas"]["ApiTransaction"];

/** Details that depend on how the payment was made. It can be absent. */
export type ApiTransactionExtraInfo = components["schemas"]["ApiTransactionExtraInfo"];

/** A page of transactions. */
export type ApiTransactionList = components["schemas"]["ApiTransactionList"];

/** What a payment is for. */
export type ApiTransactionOrder = components["schemas"]["ApiTransactionOrder"];

/** A QR code that payers scan to pay a store. */
export type ApiTransactionQrCode = components["schemas"]["ApiTransactionQrCode"];

/** A page of payment QR codes. */
export type ApiTransactionQrCodeList = components["schemas"]["ApiTransactionQrCodeList"];

/** A reply that holds one payment QR code. */
export type ApiTransactionQrCodeResponse = components["schemas"]["ApiTransactionQrCodeResponse"];

/** A reply that holds one transaction. */
export type ApiTransactionResponse = components["schemas"]["ApiTransactionResponse"];

/** Someone who signs in to the merchant portal. */
export type ApiUser = components["schemas"]["ApiUser"];

/** A reply that holds one user. */
export type ApiUserResponse = components["schemas"]["ApiUserResponse"];

/** A card enrolled in the Visa Offers Platform. */
export type ApiVisaOfferCard = components["schemas"]["ApiVisaOfferCard"];

/** A reply that holds one enrolled card. */
export type ApiVisaOfferCardResponse = components["schemas"]["ApiVisaOfferCardResponse"];

/** A reply that holds a newly enrolled person and card. */
export type ApiVisaOfferEnrollmentResponse = components["schemas"]["ApiVisaOfferEnrollmentResponse"];

/** One cash, discount or gift voucher from a batch. A step that it has not reached has the time `0001-01-01T00:00:00Z`. */
export type ApiVoucher = components["schemas"]["ApiVoucher"];

/** A stock of vouchers that share their terms. */
export type ApiVoucherBatch = components["schemas"]["ApiVoucherBatch"];

/** A page of voucher batches. */
export type ApiVoucherBatchList = components["schemas"]["ApiVoucherBatchList"];

/** How long a voucher lasts. */
export type ApiVoucherExpiry = components["schemas"]["ApiVoucherExpiry"];

/** A page of vouchers. */
export type ApiVoucherList = components["schemas"]["ApiVoucherList"];

/** The vouchers that one call redeemed. */
export type ApiVoucherRedeemManyResponse = components["schemas"]["ApiVoucherRedeemManyResponse"];

/** A reply that holds one voucher. */
export type ApiVoucherResponse = components["schemas"]["ApiVoucherResponse"];

/** One change to the wallet's credit. */
export type ApiWalletEntry = components["schemas"]["ApiWalletEntry"];

/** A page of the wallet's history. */
export type ApiWalletEntryList = components["schemas"]["ApiWalletEntryList"];

/** One attempt to add credit to the wallet. */
export type ApiWalletTopUp = components["schemas"]["ApiWalletTopUp"];

/** A page of the wallet's top-ups. It has no `code`. */
export type ApiWalletTopUpList = components["schemas"]["ApiWalletTopUpList"];

/** Asks for a token for another merchant, which has approved your plugin at `/authorize` on the OAuth host. */
export type AuthorizationCodeGrantInput = components["schemas"]["AuthorizationCodeGrantInput"];

/** A card that a payer saved during a checkout. */
export type CardToken = components["schemas"]["CardToken"];

/** The saved card to forget. */
export type CardTokenDeleteParams = components["schemas"]["CardTokenDeleteParams"];

/** A reply that confirms that a saved card is gone. */
export type CardTokenDeleteResponse = components["schemas"]["CardTokenDeleteResponse"];

/** A payer's saved cards. */
export type CardTokenList = components["schemas"]["CardTokenList"];

/** A payment method with the suffix of its region. Your account must have it switched on. */
export type CheckoutMethodInput = components["schemas"]["CheckoutMethodInput"];

/** A member's card in a stamp campaign. */
export type ChopStampCard = components["schemas"]["ChopStampCard"];

/** A reply that holds one stamp card. */
export type ChopStampCardResponse = components["schemas"]["ChopStampCardResponse"];

/** The card to stamp. */
export type ChopStampScanParams = components["schemas"]["ChopStampScanParams"];

/** Asks for a token for the merchant that owns the application. */
export type ClientCredentialsGrantInput = components["schemas"]["ClientCredentialsGrantInput"];

/** Someone who binds a card for recurring or on-demand charges. A recurring customer's schedule comes either under `recurringPayment` or as top-level fields, so look in both. */
export type Customer = components["schemas"]["Customer"];

/** One charge to a customer's card. */
export type CustomerOrder = components["schemas"]["CustomerOrder"];

/** A charge to a customer's bound card. */
export type CustomerOrderCreateParams = components["schemas"]["CustomerOrderCreateParams"];

/** A page of a customer's orders. */
export type CustomerOrderList = components["schemas"]["CustomerOrderList"];

/** A reply that holds one customer. */
export type CustomerResponse = components["schemas"]["CustomerResponse"];

/** How a recurring customer is charged. */
export type CustomerSchedule = components["schemas"]["CustomerSchedule"];

/** A card, or the token of a saved one. With a token, the name, expiry and country may be left out. */
export type DirectCheckoutCardInput = components["schemas"]["DirectCheckoutCardInput"];

/** Asks for a DuitNow QR code, the Malaysian standard that banks and wallets share. */
export type DirectCheckoutDuitNowParams = components["schemas"]["DirectCheckoutDuitNowParams"];

/** Asks for the data that starts a payment inside an Alipay or WeChat mini program. */
export type DirectCheckoutMiniProgramParams = components["schemas"]["DirectCheckoutMiniProgramParams"];

/** A reply that holds the data for a mini program's payment call. */
export type DirectCheckoutMiniProgramResponse = components["schemas"]["DirectCheckoutMiniProgramResponse"];

/** Asks for a QR code that one wallet can scan. */
export type DirectCheckoutQrCodeParams = components["schemas"]["DirectCheckoutQrCodeParams"];

/** A reply that holds a QR code for the payer to scan. */
export type DirectCheckoutQrCodeResponse = components["schemas"]["DirectCheckoutQrCodeResponse"];

/** A link, a QR code or mini program data, as the request's `type` asked. */
export type DirectCheckoutResponse = components["schemas"]["DirectCheckoutResponse"];

/** Asks for a link to the wallet, bank or card page. The Go SDK sends null for the settings that it does not use. */
export type DirectCheckoutUrlParams = components["schemas"]["DirectCheckoutUrlParams"];

/** A reply that holds a link for the payer. */
export type DirectCheckoutUrlResponse = components["schemas"]["DirectCheckoutUrlResponse"];

/**
 * Whether a person should look at the check.
 *
 * Known values:
 * - `NONE_REQUIRED`: There is nothing to look at.
 * - `ATTENTION_REQUIRED`: Someone should review it.
 * - `INCONCLUSIVE`: The check could not decide.
 * - `RESOLVED`: It has been dealt with.
 */
export type EkycAction = components["schemas"]["EkycAction"];

/** Two opposite corners of a rectangle in the photo. */
export type EkycBox = components["schemas"]["EkycBox"];

/** One card in a photo. In an eKYC result, it lacks `colour`, `glare`, `meta`, `ocrRequestIds` and `tamperCheck`. */
export type EkycCard = components["schemas"]["EkycCard"];

/** The text read from a MyKad. */
export type EkycCardholder = components["schemas"]["EkycCardholder"];

/** Tells whether two photos show the same person. */
export type EkycFaceCompareParams = components["schemas"]["EkycFaceCompareParams"];

/** Compares a selfie with the face on a MyKad that was read before. Its name is inferred from the Go SDK. */
export type EkycFaceCompareWithMykadParams = components["schemas"]["EkycFaceCompareWithMykadParams"];

/** The outcome of comparing two faces. */
export type EkycFaceComparison = components["schemas"]["EkycFaceComparison"];

/** A reply that holds one comparison of faces. */
export type EkycFaceComparisonResponse = components["schemas"]["EkycFaceComparisonResponse"];

/** How alike two faces are. */
export type EkycFaceMatch = components["schemas"]["EkycFaceMatch"];

/** Reflections on a card. */
export type EkycGlare = components["schemas"]["EkycGlare"];

/** A printed feature of a MyKad, or the card itself. */
export type EkycLandmark = components["schemas"]["EkycLandmark"];

/** Fetches pictures of the features found on a MyKad. It is inferred from the Go SDK; no page has it. */
export type EkycLandmarksGetParams = components["schemas"]["EkycLandmarksGetParams"];

/** A reply that holds pictures of a MyKad's features. Its fields come from the Go SDK. */
export type EkycLandmarksResponse = components["schemas"]["EkycLandmarksResponse"];

/** What was found in a photo of a MyKad. */
export type EkycMykad = components["schemas"]["EkycMykad"];

/** Reads what was found on a MyKad. */
export type EkycMykadGetParams = components["schemas"]["EkycMykadGetParams"];

/** Reads a photo of a MyKad and answers with the outcome. It is inferred from the Go SDK; no page has it. */
export type EkycMykadReadParams = components["schemas"]["EkycMykadReadParams"];

/** A reply that holds one MyKad reading. */
export type EkycMykadResponse = components["schemas"]["EkycMykadResponse"];

/**
 * Whether the card could be read. It does not say that the card is genuine.
 *
 * Known values:
 * - `SUCCESS`: The card was read.
 * - `INCOMPLETE`: The reading is not complete.
 * - `MYKAD_NOT_FOUND`: The photo shows no card.
 * - `MYKAD_SINGLE_NOT_FOUND`: The photo does not show exactly one card.
 * - `MYKAD_FACE_NOT_FOUND`: The card shows no face.
 * - `OCR_ENGINE_ERROR`: The text recogniser failed.
 * - `OCR_ENGINE_CONNECTION`: The text recogniser could not be reached.
 */
export type EkycMykadStatus = components["schemas"]["EkycMykadStatus"];

/** Starts to read a photo of a MyKad, the Malaysian identity card. Fetch the outcome with `get-mykad-result`. */
export type EkycMykadSubmitParams = components["schemas"]["EkycMykadSubmitParams"];

/** The id of a MyKad reading that has begun. It is unsettled whether it comes bare or under `item`. */
export type EkycMykadSubmitResponse = components["schemas"]["EkycMykadSubmitResponse"];

/** The search for alterations in one part of a card. */
export type EkycRegionCheck = components["schemas"]["EkycRegionCheck"];

/** The verdict on a MyKad and a selfie together. */
export type EkycResult = components["schemas"]["EkycResult"];

/** Reads the verdict on a MyKad and a selfie together. */
export type EkycResultGetParams = components["schemas"]["EkycResultGetParams"];

/** A reply that holds one eKYC result. */
export type EkycResultResponse = components["schemas"]["EkycResultResponse"];

/** How well a card scored, each from 0 to 1. */
export type EkycScores = components["schemas"]["EkycScores"];

/** Picks the identity checking service. */
export type EkycServiceInput = components["schemas"]["EkycServiceInput"];

/** The search for signs that a card was altered. */
export type EkycTamperCheck = components["schemas"]["EkycTamperCheck"];

/**
 * The cause of a failure. The list covers all of Revenue Monster's products, so many codes never come from these operations. Misspellings are Revenue Monster's own.
 *
 * Known values:
 * - `AccessDenied`: The user who would approve access is inactive, or refused.
 * - `InActiveClient`: The application is switched off in the merchant portal.
 * - `InternalError`: The OAuth server had a fault.
 * - `InvalidClient`: No application has this client id and secret.
 * - `InvalidCode`: The authorization code is wrong or spent.
 * - `InvalidGrant`: The grant does not hold, often because the redirect address differs.
 * - `InvalidRequest`: A parameter is missing, repeated or malformed.
 * - `InvalidScope`: A scope is unknown, or wider than the user's own.
 * - `TemporaryUnAvailable`: The OAuth server is overloaded or under maintenance.
 * - `UnAuthorizedClient`: This application may not use this grant.
 * - `UnSupportedGrantType`: The grant is none of the three that exist.
 * - `UnSupportedResponseType`: The response type is not `code`.
 * - `ACCESS_TOKEN_FAIL`: A token could not be obtained.
 * - `ACCESS_TOKEN_READ_FAIL`: A stored token could not be read.
 * - `AUTHORIZATION_HEADER_NOT_ALLOWED`: This call takes no `Authorization` header.
 * - `CLIENT_INVALID`: The application is not recognised.
 * - `CLIENT_NOT_AUTHORIZE_STORE`: The store is outside the merchant's reach.
 * - `CLIENT_NOT_FOUND`: There is no such application.
 * - `CLIENT_NOT_SET_PUBLIC_KEY`: No public key has been uploaded for the application.
 * - `CLIENT_NO_PERMISSION`: The application lacks the right to make this call.
 * - `CLIENT_PRODUCT_NOT_SETUP`: The application has not been configured for this product.
 * - `CLIENT_PRODUCT_SUBSCRIBED`: The application has this product already.
 * - `GRANT_TYPE_INVALID`: The grant is not one that exists.
 * - `INSUFFICIENT_PERMISSION_LEVEL`: The caller's rights are too low.
 * - `INVALID_CLIENT`: The application is not recognised.
 * - `INVALID_ENCRYPTION`: The encryption is wrong.
 * - `INVALID_PRIVATE_KEY`: The private key is unusable.
 * - `INVALID_PUBLIC_KEY`: The public key is unusable.
 * - `INVALID_REQUEST_SIGNATURE`: The signature does not match the request, and `debug` shows what was expected.
 * - `INVALID_SCOPE`: The scope is not accepted.
 * - `INVALID_SIGNATURE`: A signature does not hold.
 * - `INVALID_TIMESTAMP`: The request's time is too far from the server's clock.
 * - `NOT_AUTH`: The caller could not be identified.
 * - `NOT_PERMITTED`: The caller may not do this.
 * - `NO_ACCESS`: The application is barred.
 * - `PRIVATE_KEY_READ_FILE`: A private key could not be loaded.
 * - `SCOPE_NOT_FOUND`: There is no such scope.
 * - `SIGNATURE_INVALID`: A signature does not hold.
 * - `SSL_REQUIRED`: The call must use HTTPS.
 * - `TOKEN_EXPIRED`: The access token has run out or is wrong.
 * - `TOKEN_INVALID`: The access token was not accepted.
 * - `TOKEN_SUSPENDED`: The access token has been blocked.
 * - `UNAUTHORIZED`: The call lacks valid credentials.
 * - `API_ENDPOINT_NOT_FOUND`: There is no such path.
 * - `API_INACTIVE`: This version of the API is retired in favour of v3.
 * - `DOES_NOT_ALLOW_MULTIPLE_BATCH_PROCESSING`: Only one batch can run at a time.
 * - `EXCEEDED_LIMIT`: Too many calls were made.
 * - `FILE_NOT_FOUND`: There is no such file.
 * - `INTERNAL_ERROR`: The server had a fault.
 * - `INVALID_APP_ID`: The app id is wrong.
 * - `INVALID_CHARSET`: The character set is not accepted.
 * - `INVALID_FILE`: The file is not accepted.
 * - `INVALID_FORMAT`: A value has the wrong form.
 * - `INVALID_HTTP_METHOD`: The HTTP method is wrong.
 * - `INVALID_ID`: An id is malformed.
 * - `INVALID_IMAGE_DIMENSION`: The picture has the wrong size.
 * - `INVALID_PARAMETER`: A parameter is wrong.
 * - `INVALID_PARAMETER_ID`: An id among the parameters is wrong.
 * - `INVALID_REQUEST`: The request is malformed.
 * - `MAX_VALUE`: A value has too many characters.
 * - `METHOD_NOT_ALLOWED`: The path does not take this method.
 * - `NO_APP_ID`: The app id was left out.
 * - `NO_MERCHANT_ID`: The merchant id was left out.
 * - `NO_METHOD`: The method was left out.
 * - `ORIGIN_INVALID`: The kind of origin is unknown.
 * - `OVERLOAD`: The server has too much work.
 * - `PAGE_NOT_FOUND`: There is no such page.
 * - `PLATFORM_NOT_FOUND`: There is no such platform.
 * - `REPORT_NOT_FOUND`: There is no such report.
 * - `RESOURCE_GONE`: The thing asked for has been removed.
 * - `SMS_FAIL`: The text message could not be sent.
 * - `SPAM`: The activity looks like abuse.
 * - `SYSTEM_ERROR`: The server ran out of time.
 * - `TOO_MANY_REQUEST_PER_SECOND`: Too many calls were made within a second.
 * - `VALIDATION_ERROR`: One or more fields break their rules.
 * - `AUTH_CODE_EXPIRED`: The payer's code is stale, so scan a new one.
 * - `AUTH_CODE_INVALID`: The payer's code no longer works, so scan a new one.
 * - `AUTH_CODE_MIS_MATCH`: What was scanned is not a valid payer's code.
 * - `AUTH_CODE_USED`: The payer's code has paid once already.
 * - `BANK_ERROR`: The bank had a fault.
 * - `BUYER_ACCOUNT_ERROR`: Something is wrong with the payer's account.
 * - `BUYER_ACCOUNT_IN_ACTIVE`: The payer's account is switched off.
 * - `CUSTOMER_REACHED_TRANSACTION_LIMIT`: The payer may make no more payments for now.
 * - `DAILY_PAYMENT_EXCEEDED`: The day's limit on payments is used up.
 * - `EXPIRY_INVALID`: The kind of expiry is unknown.
 * - `EXPIRY_MIN`: The expiry is too soon.
 * - `INSUFFICIENT_CARD_BALANCE`: The payer has too little money.
 * - `MINIMUM_AMOUNT_REQUIRED`: The amount is under 10 sen.
 * - `NINE_GRID_MERCHANT_NOT_ALLOW_PAYMENT`: A Nine Grid merchant cannot make payments.
 * - `OPEN_FAIL`: The payer's open id could not be obtained.
 * - `ORDER_CANCELLED`: The order or its payment was called off.
 * - `ORDER_CLOSED`: The order is closed.
 * - `ORDER_ID_DUPLICATE`: This order id has been used before.
 * - `ORDER_NOT_EXIST`: There is no such order.
 * - `ORDER_NOT_PAID`: No payment has been made for the order.
 * - `ORDER_PAID`: The order has been paid before.
 * - `PASSWORD_REQUIRED`: The payer has yet to type their password.
 * - `PAYMENT_AMT_INVALID`: The amount has the wrong form.
 * - `PAYMENT_CURRENCY_INVALID`: The currency is wrong.
 * - `PAYMENT_DECIMAL_INVALID`: The amount's decimals are wrong.
 * - `PAYMENT_EXCEED_AMOUNT_LIMIT_PER_MONTH`: The month's limit on transactions is used up.
 * - `PAYMENT_EXCEED_AMOUNT_LIMIT_PER_TRANSACTION`: The amount is more than one payment may be.
 * - `PAYMENT_EXCEED_AMOUNT_PER_DAY`: The amount would pass the day's total limit.
 * - `PAYMENT_EXCEED_AMOUNT_PER_MONTH`: The amount would pass the month's total limit.
 * - `PAYMENT_EXCEED_NO_TRANSACTION_PER_DAY`: The day's count of payments is used up.
 * - `PAYMENT_PARAM_INVALID`: A detail of the payment is wrong.
 * - `PAYMENT_REDIRECT`: The merchant id and the redirect address are missing.
 * - `PAYMENT_SCAN_INVALID`: The code was scanned with the wrong app.
 * - `PAYMENT_TIMEOUT`: The payment was not finished in time.
 * - `PAYMENT_UNSUPPORTED_CURRENCY_TYPE`: This currency is not taken.
 * - `QR_INVALID`: The QR code is not valid.
 * - `QR_REDEEMED`: The QR code has been used.
 * - `QUICK_PAY_NOT_REGISTERED`: The payer has not signed up for quick pay.
 * - `RECONCILIATION_NOT_FOUND`: There is no settlement record.
 * - `TRANSACTIN_STATUS_NOT_SUCCESS`: This needs a successful transaction.
 * - `TRANSACTION_DUPLICATE`: A transaction has this order id already.
 * - `TRANSACTION_EXPIRED`: The transaction's time ran out.
 * - `TRANSACTION_NOT_FOUND`: There is no such transaction.
 * - `TRANSACTION_PAID`: The transaction has been paid before.
 * - `TRANSACTION_QR_CODE_NOT_FOUND`: There is no such payment QR code.
 * - `TRANSACTION_STATUS_FAILED`: The transaction failed.
 * - `TRANSACTION_STATUS_NOT_IN_PROCESS`: This needs a transaction that is still under way.
 * - `UNSUPPORTED_JSAPI_METHOD`: This method cannot pay through JSAPI.
 * - `UNSUPPORTED_JSAPI_REGION`: This region cannot pay through JSAPI.
 * - `EXCEED_TIME_FOR_REVERSE_TRANSACTION`: It is too late to reverse, so refund instead.
 * - `FAILED_TO_REVERSE_ORDER`: The reversal did not go through.
 * - `INSUFFICIENT_MERCHANT_BALANCE`: The merchant has too little money.
 * - `INSUFFICIENT_REFUND_AMOUNT`: Too little is left to refund.
 * - `MAYBANK_FAIL_TO_CANCELLED`: Maybank could not cancel the payment.
 * - `NOT_ALLOW_REFUND`: This payment cannot be refunded.
 * - `PAYMENT_FULLY_REFUNDED`: All of the payment has gone back already.
 * - `PAYMENT_REFUNDING`: An earlier refund has not finished.
 * - `PAYMENT_REFUND_AMOUNT_EXCEED_PER_DAY`: The day's refunds would be more than its sales.
 * - `REFUND_AMT_NOT_SAME_AS_TOTAL_AMOUNT`: The refund differs from the total.
 * - `REFUND_AMT_NOT_SAME_AS_TRANSACTION`: The refund differs from the transaction's amount.
 * - `REFUND_PAYMENT_NOT_FOUND`: There is no such payment to refund.
 * - `REFUND_PIN_INVALID`: The refund PIN is wrong.
 * - `REFUND_USER_NOT_FOUND`: The user who would allow the refund is unknown.
 * - `UNSUPPORTED_METHOD_PAYMENT_REFUND`: This method has no refunds.
 * - `UNSUPPORTED_METHOD_REVERSE`: This method has no reversals.
 * - `ALIPAY_CHINA_NOT_ACTIVE`: The merchant does not have Alipay China switched on.
 * - `ALIPAY_CLIENT_DUPLICATE`: This Alipay client exists already.
 * - `BOOST_MALAYSIA_NOT_ACTIVE`: The merchant does not have Boost switched on.
 * - `DOES_NOT_HAVE_ACTIVE_WALLET`: The merchant has no wallet switched on.
 * - `GRABPAY_MALAYSIA_MERCHANT_ID_NOT_SET`: The merchant has no GrabPay id yet.
 * - `GRABPAY_MALAYSIA_NOT_ACTIVE`: The merchant does not have GrabPay switched on.
 * - `INVALID_PAYMENT_SUBSCRIPTION_METHOD`: The method to subscribe to is unknown.
 * - `MAYBANK_KEY_EXPIRED`: The key for Maybank has run out.
 * - `MAYBANK_KEY_NOT_FOUND`: There is no key for Maybank.
 * - `MAYBANK_MALAYSIA_MERCHANT_ID_NOT_SET`: The merchant has no Maybank id yet.
 * - `MAYBANK_MALAYSIA_NOT_ACTIVE`: The merchant does not have Maybank switched on.
 * - `MERCHANT_MDR_NOT_SET`: The merchant has no fee rate yet.
 * - `PARTNER_MDR_NOT_SET`: The partner has no fee rate yet.
 * - `PAYMENT_LIMIT_NOT_SET`: The merchant has no payment limit yet.
 * - `PAYMENT_SUBSCRIPTION_METHOD_ACTIVE`: The method is switched on already.
 * - `PRESTO_MALAYSIA_NOT_ACTIVE`: The merchant does not have Presto switched on.
 * - `PRESTO_MDR_NOT_SET`: The merchant has no fee rate for Presto yet.
 * - `PRESTO_MERCHANT_ID_NOT_SET`: The merchant has no Presto id yet.
 * - `TNG_MALAYSIA_NOT_ACTIVE`: The merchant does not have Touch 'n Go switched on.
 * - `WECHATPAY_CHINA_MDR_NOT_SET`: The merchant has no fee rate for WeChat Pay China yet.
 * - `WECHATPAY_CHINA_MERCHANT_ID_NOT_SET`: The merchant has no WeChat Pay China id yet.
 * - `WECHATPAY_CHINA_NOT_ACTIVE`: The merchant does not have WeChat Pay China switched on.
 * - `WECHATPAY_CLIENT_DUPLICATE`: This WeChat Pay client exists already.
 * - `WECHATPAY_CLIENT_NOT_FOUND`: There is no such WeChat Pay client.
 * - `WECHATPAY_MALAYSIA_MDR_NOT_SET`: The merchant has no fee rate for WeChat Pay Malaysia yet.
 * - `WECHATPAY_MALAYSIA_MERCHANT_ID_NOT_SET`: The merchant has no WeChat Pay Malaysia id yet.
 * - `WECHATPAY_MALAYSIA_NOT_ACTIVE`: The merchant does not have WeChat Pay Malaysia switched on.
 * - `APPLICATION_CONTEXT_ERR`: The terminal's app is on a screen that cannot take the request.
 * - `CANCELLATION_ERROR`: There is no payment to cancel.
 * - `CANCELLATION_UNSUPPORTED`: A card payment cannot be cancelled.
 * - `INVALID_TERMINAL_TOKEN`: The terminal's token was not accepted.
 * - `NOT_TERMNAL_TRANSACTION`: Another terminal took this payment.
 * - `NO_CARD_PAY`: The terminal does not have cards switched on.
 * - `NO_TRANSACTION_DETAIL`: The terminal sent back no transaction.
 * - `ORDER_CANCELLED_ACTIVITY_TIMEOUT`: The payer did nothing for too long.
 * - `PAYMENT_FAIL`: The terminal does not know this kind of payment.
 * - `PAYMENT_IN_PROCESS`: The terminal is taking another payment.
 * - `REFUND_FAILURE`: The terminal could not make the refund.
 * - `SETTLEMENT_FAILURE`: The terminal could not settle its batch.
 * - `TERMINAL_ALREADY_REGISTERED`: The terminal has been registered before.
 * - `TERMINAL_BUSY`: The terminal is handling another request.
 * - `TERMINAL_INACTIVE`: The terminal is switched off in the account.
 * - `TERMINAL_NOT_FOUND`: There is no such terminal.
 * - `TERMINAL_NO_PERMISSION`: The terminal lacks the right to do this.
 * - `TERMINAL_REFUND_TOKEN_INVALID`: The terminal's token for refunds was not accepted.
 * - `TERMINAL_RESTARTED`: The terminal's app started over during the request.
 * - `TERMINAL_SERIAL_ALREADY_EXIST`: Another terminal has this serial number.
 * - `TERMINAL_SERIAL_NOT_FOUND`: No terminal has this serial number.
 * - `UNSUPPORTED_REFUND`: The terminal cannot make this kind of refund.
 * - `AGREEMENT_ALREADY_SIGNED`: The agreement has been signed before.
 * - `AGREEMENT_NOT_FOUND`: There is no such agreement.
 * - `AGREMENT_NOT_SIGNED`: The agreement has yet to be signed.
 * - `ALREADY_MASTER_MERCHANT`: The merchant is a master merchant already.
 * - `BUSINESS_CATEGORY_NOT_FOUND`: There is no such line of trade.
 * - `COMPANY_TYPE_NOT_FOUND`: There is no such legal form.
 * - `INVALID_AGREEMENT_VERSION`: The agreement's version is wrong.
 * - `MASTER_MERCHANT_CANNOT_SAME_MERCHANT`: A merchant cannot sit under itself.
 * - `MASTER_MERCHANT_NOT_SUBSCRIBE`: The master merchant lacks this product.
 * - `MASTER_MERCHANT_SUBSCRIPTION_EXPIRED`: The master merchant's subscription has run out.
 * - `MASTER_MERCHANT_SUBSCRIPTION_NOT_ACTIVE`: The master merchant's subscription is not in force.
 * - `MERCHANT_GALLERY_NOT_FOUND`: The merchant has no such gallery.
 * - `MERCHANT_ID_INVALID`: The merchant's id is malformed.
 * - `MERCHANT_INACTIVE`: The merchant's account is switched off.
 * - `MERCHANT_KEY_INVALID`: The merchant's key is malformed.
 * - `MERCHANT_NOT_ACTIVE`: The merchant's account is not in use.
 * - `MERCHANT_NOT_FOUND`: There is no such merchant.
 * - `MERCHANT_NOT_HAVE_MASTER_MERCHANT`: The merchant sits under no master merchant.
 * - `MERCHANT_NOT_HAVE_PARTNER`: No partner signed this merchant up.
 * - `MERCHANT_NOT_SAME`: This belongs to another merchant.
 * - `MERCHANT_NOT_SETUP`: The merchant's set-up is unfinished.
 * - `MERCHANT_REQUESTED_JOIN`: The merchant has asked to join a master merchant before.
 * - `MERCHANT_REQUESTED_JOIN_NOT_FOUND`: There is no such request to join.
 * - `MERCHANT_SUSPENDED`: The merchant has been blocked.
 * - `MERCHANT_VERIFIED`: The merchant has passed its checks already.
 * - `NOT_ALLOW_DELETE_APPROVED_JOIN_REQUEST`: An approved request to join cannot be removed.
 * - `NOT_ALLOW_LINK_PRODUCTION`: This cannot be linked in production.
 * - `NOT_MASTER_MERCHANT`: This needs a master merchant.
 * - `NOT_MASTER_MERCHANT_ACCOUNT`: This needs a master merchant's account.
 * - `NOT_NINER_GRID_MERCHANT`: This needs a Nine Grid merchant.
 * - `NOT_PARTNER_ACCOUNT`: This needs a partner's account.
 * - `NOT_SUBSCRIBE`: The merchant lacks this product.
 * - `ONLY_OWNER_ALLOW_FOR_E_AGREEMENT`: The agreement is for the owner's eyes alone.
 * - `PARTNER_NOT_FOUND`: There is no such partner.
 * - `PARTNER_NOT_SAME`: This belongs to another partner.
 * - `PRODUCT_SUBSCRIPTION_ACTIVE`: The subscription is in force already.
 * - `SUBSCRIPTION_EXISTS`: The merchant has this product already.
 * - `SUBSCRIPTION_EXPIRED`: The subscription has run out.
 * - `SUBSCRIPTION_NOT_ACTIVE`: No subscription to this product is in force.
 * - `SUBSCRIPTION_NOT_FOUND`: There is no such subscription.
 * - `DEFAULT_STORE_DELETE_NOT_ALLOWED`: The store that was made at sign-up has to stay.
 * - `NOT_AUTHORIZE_USER_STORE`: The user has no rights in this store.
 * - `NOT_USER_STORE`: The store is not one of the user's.
 * - `STORE_ID_INVALID`: The store's id is malformed.
 * - `STORE_INVALID_FORMAT`: The store's details have the wrong form.
 * - `STORE_KEY_INVALID`: The store's key is malformed.
 * - `STORE_MAXIMUM`: The merchant has its 10 stores already.
 * - `STORE_NOT_FOUND`: There is no such store.
 * - `STORE_NOT_SET`: No store has been chosen.
 * - `ACCOUNT_FROZEN`: The account is frozen until support releases it.
 * - `ACCOUNT_INACTIVE`: The account is switched off.
 * - `ACCOUNT_NOT_FOUND`: There is no such account.
 * - `ACCOUNT_SUSPENDED`: The account is blocked for a time.
 * - `CANNOT_UPDATE_SAME_PHONE_NUMBER`: The new phone number equals the old one.
 * - `EMAIL_DUPLICATE`: The email address is taken.
 * - `EMAIL_NOT_FOUND`: Nobody has this email address.
 * - `INVALID_OTP_CODE`: The one-time password is wrong.
 * - `MAX_VALUE_ROLE`: No more roles can be made.
 * - `OLD_PW_INVALID`: The present password is wrong.
 * - `OWNER_NOT_ALLOWED_CREATE`: An owner cannot be added.
 * - `OWNER_NOT_ALLOWED_DELETE`: The owner cannot be removed.
 * - `OWNER_NOT_ALLOWED_UPDATE`: The owner cannot be changed.
 * - `PASSWORD_INVALID`: The email address and password do not match.
 * - `PASSWORD_NOT_STRENGTH`: The password is too weak.
 * - `PHONE_DUPLICATE`: The phone number is taken.
 * - `PIN_INVALID`: The PIN is wrong.
 * - `RESET_KEY_INVALID`: The key for resetting a password is wrong.
 * - `RESET_LINK_EXPIRED`: The link for resetting a password has run out.
 * - `ROLE_KEY_INVALID`: The role's key is malformed.
 * - `ROLE_NOT_FOUND`: There is no such role.
 * - `TAC_INVALID`: The authorisation code sent by text is wrong.
 * - `TAC_LIMIT`: Too many authorisation codes were asked for.
 * - `TAC_REQUIRED`: This needs an authorisation code sent by text.
 * - `TAC_SENT`: An authorisation code has gone out already.
 * - `USER_ALREADY_REGISTERED`: The user has signed up before.
 * - `USER_CANNOT_UPDATE_OWN_ACCOUNT`: Users may not make this change to themselves.
 * - `USER_CREATE_FAIL`: The caller may not add users.
 * - `USER_DELETE_FAIL`: The caller may not remove users.
 * - `USER_DEVICE_NOT_FOUND`: The user has no such device.
 * - `USER_DUPLICATE`: This user exists already.
 * - `USER_KEY_INVALID`: The user's key is malformed.
 * - `USER_NOT_ACTIVE`: The user is switched off.
 * - `USER_NOT_CREATE_ACCOUNT`: The user may not open an account.
 * - `USER_NOT_FOUND`: There is no such user.
 * - `USER_NO_PERMISSION`: The user lacks the right to do this.
 * - `USER_PIN_CODE_INVALID`: The user's PIN is wrong.
 * - `USER_PROFILE_NOT_FOUND`: The user has no sign-in profile.
 * - `USER_SUSPENDED`: The user has been blocked.
 * - `VERIFICATION_CODE_ALREADY_REQUESTED`: A verification code has gone out already.
 * - `VERIFICATION_CODE_INVALID`: The verification code is wrong.
 * - `VERIFICATION_CODE_REACH_DAILY_LIMIT`: No more verification codes can go out today.
 * - `VERIFICATION_TOKEN_INVALID`: The verification token is wrong.
 * - `VERIFICATION_TYPE_NOT_FOUND`: There is no such kind of verification.
 * - `V_EMAIL_NOT_FOUND`: There is no verification email for the user.
 * - `V_LINK_EXPIRED`: The verification link has run out.
 * - `CAMPAIGN_NOT_FOUND`: There is no such campaign.
 * - `CHOP_STAMP_NOT_ACTIVE`: The stamp card is not in use.
 * - `CHOP_STAMP_NOT_FOUND`: There is no such stamp card.
 * - `CHOP_STAMP_QUANTITY_EXCEED`: The number of stamp cards is used up.
 * - `INSUFFICIENT_LOYALTY_BALANCE`: The member has too little credit.
 * - `INVALID_LOYALTY_CREDIT_CODE`: The code for the member's credit is wrong.
 * - `LOYALTY_BATCH_ALREADY_GENERATE_CSV`: The batch has its CSV file already.
 * - `LOYALTY_BATCH_ALREADY_ZIP`: The batch has its archive already.
 * - `LOYALTY_BIRTHDAY_FIELD_NOT_REQUIRED`: The programme does not ask for a date of birth.
 * - `LOYALTY_CREDIT_NOT_ENABLED`: The programme does not have credit switched on.
 * - `LOYALTY_EXPIRED`: The points have run out.
 * - `LOYALTY_GENERATE_ERROR`: The points could not be made.
 * - `LOYALTY_INSUFFICIENT`: There are too few points.
 * - `LOYALTY_MEMBER_REGISTRATION_TOO_MANY`: One call can add at most 1,000 members.
 * - `LOYALTY_NOT_CORRECT_FORMAT`: The loyalty data has the wrong form.
 * - `LOYALTY_NOT_FOUND`: There is no such loyalty record.
 * - `LOYALTY_NOT_SUBSCRIBED`: The merchant lacks the loyalty product.
 * - `LOYALTY_POINT_ALREADY_REDEEMED`: The points have been claimed before.
 * - `LOYALTY_POINT_IS_PROCESSING`: The points are still being handled.
 * - `LOYALTY_POINT_MISSING`: A custom id has no points given for it.
 * - `LOYALTY_QUANTITY_MAX`: The member can hold no more points.
 * - `LOYALTY_SPENDING_NOT_ALLOWED`: Points for spending are not on offer.
 * - `LOYALTY_SPENDING_NOT_FOUND`: There is no such reward for spending.
 * - `LOYALTY_SSE_ERROR`: The stream of loyalty events had a fault.
 * - `LOYALTY_STATUS_ERROR`: The status could not be changed.
 * - `MAX_VALUE_MEMBER_TIER`: No more tiers can be made.
 * - `MEMBER_NOT_FOUND`: There is no such member.
 * - `MEMBER_NOT_MERCHANT`: The member belongs to another merchant.
 * - `MEMBER_PARENT_INVALID`: The member's parent record is wrong.
 * - `MEMBER_REGISTERED`: This person is a member already.
 * - `MEMBER_TIER_MAX`: The limit on tiers has been met.
 * - `MEMBER_TIER_NOT_FOUND`: There is no such tier.
 * - `MERCHANT_CHOP_STAMP_EXPIRED`: The stamp campaign is over.
 * - `MERCHANT_CHOP_STAMP_NOT_FOUND`: There is no such stamp campaign.
 * - `MERCHANT_CHOP_STAMP_NOT_STARTED`: The stamp campaign has yet to begin.
 * - `MIN_PTS_DUPLICATE`: Another tier starts at the same number of points.
 * - `MONEY_PACKET_EXPIRED`: The money packet has run out.
 * - `MONEY_PACKET_NOT_FOUND`: There is no such money packet.
 * - `MONEY_PACKET_NOT_REDEEMED`: The money packet has been claimed, though the code's name says otherwise.
 * - `SPENDING_DUPLICATE`: A rule for points on spending exists already.
 * - `SPENDING_NOT_FOUND`: There is no rule for points on spending.
 * - `SUB_MERCHANT_DOES_NOT_ALLOWED_LOYALTY`: A merchant under a master merchant cannot use loyalty.
 * - `UNIQUE_CODE_DUPLICATE`: The unique code is taken.
 * - `UNIQUE_CODE_EMPTY`: The unique code was left out.
 * - `UNIQUE_CODE_INVALID`: The unique code is wrong.
 * - `MARKET_PLACE_VOUCHER_ALREADY_REQUESTED`: The marketplace voucher has been asked for before.
 * - `MARKET_PLACE_VOUCHER_EXCEED_QUANTITY`: The marketplace has too few of this voucher.
 * - `MARKET_PLACE_VOUCHER_NOT_FOUND`: The marketplace has no such voucher.
 * - `REDEMPTION_MERCHANT_INVALID`: The redemption rule has the wrong merchant.
 * - `REDEMPTION_RULE_KEY_FOUND`: The redemption rule's key is malformed.
 * - `REDEMPTION_RULE_LIMIT_REACHED`: The member may have no more of this voucher.
 * - `REDEMPTION_RULE_NOT_FOUND`: There is no such redemption rule.
 * - `REDEMTION_PARENT_INVALID`: The key of the redemption rule's parent is wrong.
 * - `VOUCHER_BATCH_EXPIRED`: The batch has run out of time.
 * - `VOUCHER_BATCH_KEY_INVALID`: The batch's key is malformed.
 * - `VOUCHER_BATCH_NOT_ENOUGH_QUANTITY`: The batch has too few vouchers left.
 * - `VOUCHER_BATCH_NOT_FOUND`: There is no such batch.
 * - `VOUCHER_COMBO_EXPIRED`: The bundle of vouchers has run out of time.
 * - `VOUCHER_COMBO_NOT_ENOUGH_QUANTITY`: Too few bundles of vouchers are left.
 * - `VOUCHER_COMBO_NOT_FOUND`: There is no such bundle of vouchers.
 * - `VOUCHER_INSUFFICIENT`: The batch cannot supply enough vouchers.
 * - `VOUCHER_NOT_ALLOW_VOID`: This voucher cannot be voided.
 * - `VOUCHER_NOT_FOUND`: There is no such voucher.
 * - `VOUCHER_NOT_MERCHANT`: The voucher is another merchant's.
 * - `VOUCHER_NOT_MINIMUM_AMOUNT`: The spend is too small for the voucher.
 * - `VOUCHER_NOT_REDEEMED`: Nobody has redeemed the voucher yet.
 * - `VOUCHER_OWNER_INVALID`: The voucher is someone else's.
 * - `VOUCHER_REDEEMED`: The voucher has been redeemed before.
 * - `VOUCHER_REDEEMED_INVALID`: The voucher's redemption does not hold.
 * - `VOUCHER_REDEEM_MAX`: The voucher can be redeemed no more.
 * - `VOUCHER_SOLD_OUT`: None of these vouchers is left.
 * - `GENERIC_TEMPLATE_INVALID`: The generic template is malformed.
 * - `KEYWORD_DUPLICATE`: The keyword is taken.
 * - `KEYWORD_KEY_INVALID`: The keyword's key is malformed.
 * - `KEYWORD_NOT_FOUND`: There is no such keyword.
 * - `LIST_TEMPLATE_INVALID`: The list template is malformed.
 * - `MENU_INVALID`: The menu is malformed.
 * - `MESSAGE_TYPE_NOT_FUND`: There is no such kind of message.
 * - `MESSENGER_ACCOUNT_EXISTS`: The Messenger account is connected already.
 * - `MESSENGER_CODE_EXPIRED`: The code from Messenger has run out.
 * - `MESSENGER_INVALID_TOKEN`: The token for Messenger was not accepted.
 * - `MESSENGER_MEMBER_DUPLICATE`: The Messenger user is a member already.
 * - `MESSENGER_OWNER_ALLOW_CONNECT`: Connecting Messenger is for its owner alone.
 * - `MESSENGER_OWNER_INVALID`: This is not the Messenger account's owner.
 * - `MESSENGER_PAGE_DUPLICATE`: The Messenger page is connected already.
 * - `MESSENGER_PAGE_NOT_FOUND`: There is no such Messenger page.
 * - `TEMPLATE_BODY_INVALID`: The template's body is malformed.
 * - `TEMPLATE_KEYWORD_DUPLICATE`: The template's keyword is taken or wrong.
 * - `TEMPLATE_KEY_INVALID`: The template's key is malformed.
 * - `TEMPLATE_MESSAGE_DRAFT`: The template's message is still a draft.
 * - `TEMPLATE_MESSAGE_DUPLICATE`: The template's message is taken or wrong.
 * - `TEMPLATE_NOT_FOUND`: There is no such template.
 * - `WECHAT_ACCOUNT_DUPLICATE`: The WeChat account is connected already.
 * - `WECHAT_PAGE_DUPLICATE`: The WeChat page is connected already.
 * - `WECHAT_PAGE_INVALID`: The WeChat page is not accepted.
 * - `WECHAT_PAGE_NOT_FOUND`: There is no such WeChat page.
 * - `WECHAT_PHONE_INVALID`: The phone number for WeChat is wrong.
 * - `WECHAT_TEMPLATE_MESSAGE_FAILED`: WeChat did not send the template's message.
 * - `ONLY_FREE_TIER_PLUGIN`: This works for free plugins alone.
 * - `PLUGIN_ALREADY_INSTALLED`: The plugin has been installed before.
 * - `PLUGIN_NOT_ALLOW_TO_UPDATE_PRICING`: The plugin's price cannot be changed.
 * - `PLUGIN_NOT_FOUND`: There is no such plugin.
 * - `PLUGIN_NOT_INSTALLED`: The plugin has yet to be installed.
 * - `PLUGIN_NOT_VERIFIED`: The plugin has yet to pass review.
 * - `PLUGIN_SHOULD_GREATE_THAN_PREVIOUS_VERSION`: The plugin's version must be higher than its last.
 * - `SHOULD_HAVE_INDEX_FILE`: The upload lacks an `index.html`.
 */
export type ErrorCode = components["schemas"]["ErrorCode"];

/** The body of a failed call. */
export type ErrorResponse = components["schemas"]["ErrorResponse"];

/** A fee to add to a checkout's order. */
export type ExtraFeeInput = components["schemas"]["ExtraFeeInput"];

/** A bank on the FPX online banking network. */
export type FpxBank = components["schemas"]["FpxBank"];

/** The banks on the FPX network. */
export type FpxBankList = components["schemas"]["FpxBankList"];

/** A promotion that Revenue Monster runs on a checkout. */
export type InHousePromoInput = components["schemas"]["InHousePromoInput"];

/** A request for one payment, with a page of its own. */
export type Invoice = components["schemas"]["Invoice"];

/** A new invoice. */
export type InvoiceCreateParams = components["schemas"]["InvoiceCreateParams"];

/** When the invoice can no longer be paid. */
export type InvoiceExpiryInput = components["schemas"]["InvoiceExpiryInput"];

/** A page of invoices. */
export type InvoiceList = components["schemas"]["InvoiceList"];

/** A reply that holds one invoice. */
export type InvoiceResponse = components["schemas"]["InvoiceResponse"];

/** The whole of an invoice as it is to be, with the fields that stay the same. */
export type InvoiceUpdateParams = components["schemas"]["InvoiceUpdateParams"];

/** A member's postal address. A part that is not known is empty or absent. */
export type LoyaltyAddress = components["schemas"]["LoyaltyAddress"];

/** A member's postal address. */
export type LoyaltyAddressInput = components["schemas"]["LoyaltyAddressInput"];

/** An order to pay from a member's prepaid balance. */
export type LoyaltyBalanceSpendParams = components["schemas"]["LoyaltyBalanceSpendParams"];

/** A top-up paid with a scanned e-wallet code. */
export type LoyaltyBalanceTopUpOfflineParams = components["schemas"]["LoyaltyBalanceTopUpOfflineParams"];

/** A top-up for a member to pay online. Give the return address in one of its two spellings. */
export type LoyaltyBalanceTopUpOnlineParams = components["schemas"]["LoyaltyBalanceTopUpOnlineParams"];

/** A reply that holds the checkout of a top-up. */
export type LoyaltyBalanceTopUpOnlineResponse = components["schemas"]["LoyaltyBalanceTopUpOnlineResponse"];

/** One change to a member's points or prepaid balance. */
export type LoyaltyHistoryEntry = components["schemas"]["LoyaltyHistoryEntry"];

/** A page of a member's history. */
export type LoyaltyHistoryEntryList = components["schemas"]["LoyaltyHistoryEntryList"];

/** A member of the loyalty programme, as the merchant sees them. Text that is not known is empty. */
export type LoyaltyMember = components["schemas"]["LoyaltyMember"];

/** A member's sign-in link. Unlike most replies, it has no `code` or `item`. */
export type LoyaltyMemberAuthorizeResponse = components["schemas"]["LoyaltyMemberAuthorizeResponse"];

/** Whether a phone number belongs to a member. */
export type LoyaltyMemberCheckResponse = components["schemas"]["LoyaltyMemberCheckResponse"];

/** The people to sign up. */
export type LoyaltyMemberCreateManyParams = components["schemas"]["LoyaltyMemberCreateManyParams"];

/** The outcome of signing up many people. */
export type LoyaltyMemberCreateManyResponse = components["schemas"]["LoyaltyMemberCreateManyResponse"];

/** A person to sign up. The page marks `email`, `nric`, `birthDate`, `gender`, `point` and `address` as required too, so send them when you have them. */
export type LoyaltyMemberCreateParams = components["schemas"]["LoyaltyMemberCreateParams"];

/** One of many people to sign up. */
export type LoyaltyMemberInput = components["schemas"]["LoyaltyMemberInput"];

/** A page of members. */
export type LoyaltyMemberList = components["schemas"]["LoyaltyMemberList"];

/** The phone number that picks a member. */
export type LoyaltyMemberPhoneParams = components["schemas"]["LoyaltyMemberPhoneParams"];

/** A reply that holds one member. */
export type LoyaltyMemberResponse = components["schemas"]["LoyaltyMemberResponse"];

/** Points to take, and from whom. */
export type LoyaltyPointDeductParams = components["schemas"]["LoyaltyPointDeductParams"];

/** Points for the member with an id. */
export type LoyaltyPointGiveByIdParams = components["schemas"]["LoyaltyPointGiveByIdParams"];

/** Points for the member with a phone number. */
export type LoyaltyPointGiveByPhoneParams = components["schemas"]["LoyaltyPointGiveByPhoneParams"];

/** Points for whoever scans a QR code. */
export type LoyaltyPointGiveByQrCodeParams = components["schemas"]["LoyaltyPointGiveByQrCodeParams"];

/** Points to give, and who gets them. */
export type LoyaltyPointGiveParams = components["schemas"]["LoyaltyPointGiveParams"];

/** A QR code when one was asked for, and otherwise a bare success. */
export type LoyaltyPointGiveResponse = components["schemas"]["LoyaltyPointGiveResponse"];

/** A reply that holds a QR code worth points. */
export type LoyaltyPointQrCodeResponse = components["schemas"]["LoyaltyPointQrCodeResponse"];

/** A member's details and balances with one merchant. Text that is not known is empty. */
export type LoyaltyProfile = components["schemas"]["LoyaltyProfile"];

/** A reply that holds a member's profile. */
export type LoyaltyProfileResponse = components["schemas"]["LoyaltyProfileResponse"];

/** One row of a bulk sign-up, echoed with its outcome. Empty text is left out. */
export type LoyaltyRegistration = components["schemas"]["LoyaltyRegistration"];

/** A rank in the loyalty programme. Its fields come from the Go SDK, since every example has null. */
export type LoyaltyTier = components["schemas"]["LoyaltyTier"];

/** A payment from a member's prepaid balance. */
export type LoyaltyTransaction = components["schemas"]["LoyaltyTransaction"];

/** A page of payments from prepaid balances. */
export type LoyaltyTransactionList = components["schemas"]["LoyaltyTransactionList"];

/** A reply that holds one payment from a prepaid balance. */
export type LoyaltyTransactionResponse = components["schemas"]["LoyaltyTransactionResponse"];

/** A discount card that one payer holds. */
export type Membership = components["schemas"]["Membership"];

/** A kind of membership card, with its terms. */
export type MembershipCard = components["schemas"]["MembershipCard"];

/** A reply that confirms a membership card. */
export type MembershipResponse = components["schemas"]["MembershipResponse"];

/** The card to check, and where it is used. */
export type MembershipVerifyParams = components["schemas"]["MembershipVerifyParams"];

/** A business with a Revenue Monster account. Text fields that were never set are empty. */
export type Merchant = components["schemas"]["Merchant"];

/** The address on the invoices that a merchant receives. */
export type MerchantInvoiceAddress = components["schemas"]["MerchantInvoiceAddress"];

/** A reply that holds one merchant. */
export type MerchantResponse = components["schemas"]["MerchantResponse"];

/** A merchant's subscription to one Revenue Monster product. */
export type MerchantSubscription = components["schemas"]["MerchantSubscription"];

/** The merchant's subscriptions. */
export type MerchantSubscriptionList = components["schemas"]["MerchantSubscriptionList"];

/** A notification for the merchant app. */
export type MessageSendPushParams = components["schemas"]["MessageSendPushParams"];

/** A text message and its recipient. */
export type MessageSendSmsParams = components["schemas"]["MessageSendSmsParams"];

/** A checkout, which is the session in which a payer settles one order online. */
export type OnlinePayment = components["schemas"]["OnlinePayment"];

/** How the payer is to pay an open checkout. */
export type OnlinePaymentCheckoutParams = components["schemas"]["OnlinePaymentCheckoutParams"];

/** The callback for a checkout that was paid. */
export type OnlinePaymentCompletedEvent = components["schemas"]["OnlinePaymentCompletedEvent"];

/** A new checkout. A list may be null, since the Go SDK sends that for one that is not set. */
export type OnlinePaymentCreateParams = components["schemas"]["OnlinePaymentCreateParams"];

/** A reply that holds a new checkout's id and page. */
export type OnlinePaymentLinkResponse = components["schemas"]["OnlinePaymentLinkResponse"];

/** What a checkout is for. */
export type OnlinePaymentOrderInput = components["schemas"]["OnlinePaymentOrderInput"];

/** A reply that holds a checkout's QR code. */
export type OnlinePaymentQrCodeResponse = components["schemas"]["OnlinePaymentQrCodeResponse"];

/** A reply that holds one checkout. */
export type OnlinePaymentResponse = components["schemas"]["OnlinePaymentResponse"];

/** Paging details. It can be empty. */
export type PageMeta = components["schemas"]["PageMeta"];

/** A merchant's API application, with its credentials and keys. */
export type PartnerApplication = components["schemas"]["PartnerApplication"];

/** An application to create. The page does not say which fields are required. */
export type PartnerApplicationCreateParams = components["schemas"]["PartnerApplicationCreateParams"];

/** A merchant's applications. */
export type PartnerApplicationList = components["schemas"]["PartnerApplicationList"];

/** A reply that holds one application. */
export type PartnerApplicationResponse = components["schemas"]["PartnerApplicationResponse"];

/** An application's details. The page does not say what becomes of a field that is left out, so send them all. */
export type PartnerApplicationUpdateParams = components["schemas"]["PartnerApplicationUpdateParams"];

/** A reply that holds a stored file. */
export type PartnerFileResponse = components["schemas"]["PartnerFileResponse"];

/** A business to sign up, and its first user. */
export type PartnerMerchantCreateParams = components["schemas"]["PartnerMerchantCreateParams"];

/** A reply that holds a new merchant, with its first store and user. */
export type PartnerMerchantCreateResponse = components["schemas"]["PartnerMerchantCreateResponse"];

/** A page of a partner's merchants. */
export type PartnerMerchantList = components["schemas"]["PartnerMerchantList"];

/** A reply that holds a partner's merchant, with its settlement account. */
export type PartnerMerchantResponse = components["schemas"]["PartnerMerchantResponse"];

/** A merchant's business details, bank account and ways to take payments. */
export type PartnerMerchantUpdateParams = components["schemas"]["PartnerMerchantUpdateParams"];

/** A file to store. */
export type PartnerMerchantUploadFileParams = components["schemas"]["PartnerMerchantUploadFileParams"];

/** The currency. Only Malaysian ringgit is taken. */
export type PaymentCurrencyInput = components["schemas"]["PaymentCurrencyInput"];

/** Who gets loyalty points for the spend. */
export type PaymentLoyaltyInput = components["schemas"]["PaymentLoyaltyInput"];

/** A wallet, bank network or card acquirer, without a region's suffix. */
export type PaymentMethodInput = components["schemas"]["PaymentMethodInput"];

/** What a payment in a shop is for. */
export type PaymentOrderInput = components["schemas"]["PaymentOrderInput"];

/** A charge to a wallet whose code you scanned. */
export type PaymentQuickPayParams = components["schemas"]["PaymentQuickPayParams"];

/** Which settlement lines to list. */
export type PaymentReconcileParams = components["schemas"]["PaymentReconcileParams"];

/** A refund of one transaction. */
export type PaymentRefundParams = components["schemas"]["PaymentRefundParams"];

/** The payment to undo. */
export type PaymentReverseParams = components["schemas"]["PaymentReverseParams"];

/** A Revenue Monster voucher to take off the price. */
export type PaymentVoucherInput = components["schemas"]["PaymentVoucherInput"];

/** One payment or refund, with its fee and what is paid out for it. */
export type ReconciliationLine = components["schemas"]["ReconciliationLine"];

/** A page of one day's settlement lines. */
export type ReconciliationLineList = components["schemas"]["ReconciliationLineList"];

/** The callback for a charge to a customer's bound card. */
export type RecurringPaymentChargedEvent = components["schemas"]["RecurringPaymentChargedEvent"];

/** A customer to charge on a schedule. The current page asks for every field, so send all that you can. */
export type RecurringPaymentCreateParams = components["schemas"]["RecurringPaymentCreateParams"];

/** Asks for a token in place of one that has expired or leaked. */
export type RefreshTokenGrantInput = components["schemas"]["RefreshTokenGrantInput"];

/** A voucher, or a bundle of vouchers, that members can buy with points. */
export type Reward = components["schemas"]["Reward"];

/** A page of rewards. */
export type RewardList = components["schemas"]["RewardList"];

/** A reply that holds one reward. */
export type RewardResponse = components["schemas"]["RewardResponse"];

/** A function to call, with its arguments. */
export type ServiceCallParams = components["schemas"]["ServiceCallParams"];

/** The reply of any function. The request's `function` decides which one comes. */
export type ServiceCallResponse = components["schemas"]["ServiceCallResponse"];

/** The service's version. */
export type ServiceVersionInput = components["schemas"]["ServiceVersionInput"];

/** What the server expected of a request's signature. It repeats the request's body, so keep it out of logs. */
export type SignatureDebug = components["schemas"]["SignatureDebug"];

/** The size of the bill, in minor units (sen). */
export type SpendingAmountInput = components["schemas"]["SpendingAmountInput"];

/** A bill to turn into points. */
export type SpendingRewardCalculateParams = components["schemas"]["SpendingRewardCalculateParams"];

/** What a bill would earn. */
export type SpendingRewardCalculateResponse = components["schemas"]["SpendingRewardCalculateResponse"];

/** The spending reward to withdraw. */
export type SpendingRewardCancelParams = components["schemas"]["SpendingRewardCancelParams"];

/** A purchase by the member with an id. */
export type SpendingRewardCreateByIdParams = components["schemas"]["SpendingRewardCreateByIdParams"];

/** A purchase by the member with a phone number. */
export type SpendingRewardCreateByPhoneParams = components["schemas"]["SpendingRewardCreateByPhoneParams"];

/** A purchase whose points go to whoever scans a QR code. */
export type SpendingRewardCreateByQrCodeParams = components["schemas"]["SpendingRewardCreateByQrCodeParams"];

/** A purchase to reward, and who gets the points. */
export type SpendingRewardCreateParams = components["schemas"]["SpendingRewardCreateParams"];

/** An outlet, physical or online, that takes a merchant's payments. Address fields that were never set are empty. */
export type Store = components["schemas"]["Store"];

/** A new store. */
export type StoreCreateParams = components["schemas"]["StoreCreateParams"];

/** A page of stores. */
export type StoreList = components["schemas"]["StoreList"];

/** Where a store is. */
export type StoreLocationInput = components["schemas"]["StoreLocationInput"];

/** A reply that holds one store. */
export type StoreResponse = components["schemas"]["StoreResponse"];

/** A store's details in full, changed or not. */
export type StoreUpdateParams = components["schemas"]["StoreUpdateParams"];

/** The call was handled. A transaction inside the reply can still have failed, so read its own status. */
export type SuccessCode = components["schemas"]["SuccessCode"];

/** A reply that says only that the call was handled. */
export type SuccessResponse = components["schemas"]["SuccessResponse"];

/** Stops the wallet payment that the terminal is waiting for. */
export type TerminalCancelParams = components["schemas"]["TerminalCancelParams"];

/** What a terminal answers, as the request's `type` asked. */
export type TerminalEventResponse = components["schemas"]["TerminalEventResponse"];

/** The transaction that a terminal made. The sources disagree on its wrapper, so both forms are allowed. */
export type TerminalPaymentResponse = components["schemas"]["TerminalPaymentResponse"];

/** A payment for a terminal to take. */
export type TerminalQuickPayParams = components["schemas"]["TerminalQuickPayParams"];

/** What the terminal prints: `1` the merchant's and the payer's copies, `2` only the payer's, `3` nothing. */
export type TerminalReceiptTypeInput = components["schemas"]["TerminalReceiptTypeInput"];

/** Refunds a card payment that the terminal took. */
export type TerminalRefundParams = components["schemas"]["TerminalRefundParams"];

/** What a terminal is to do. */
export type TerminalSendEventParams = components["schemas"]["TerminalSendEventParams"];

/** Closes the terminal's batch of card payments and sends it to the acquirer. */
export type TerminalSettleParams = components["schemas"]["TerminalSettleParams"];

/** A terminal's settled batch of card payments. It is not wrapped in `item`. */
export type TerminalSettlementResponse = components["schemas"]["TerminalSettlementResponse"];

/** An access token and the means to renew it. */
export type Token = components["schemas"]["Token"];

/** The grant to trade for a token. */
export type TokenCreateParams = components["schemas"]["TokenCreateParams"];

/** A customer to charge on demand. The current page asks for all but `notifyUrl`, so send all that you can. */
export type TokenizedPaymentCreateParams = components["schemas"]["TokenizedPaymentCreateParams"];

/** One attempt to take a payment, with what became of it. Only `status` says whether money moved. */
export type Transaction = components["schemas"]["Transaction"];

/** The card behind a payment. When no card was used, it is `{}` or its fields are empty. */
export type TransactionCard = components["schemas"]["TransactionCard"];

/** Instalments and promotions. It can be absent. */
export type TransactionExtendInfo = components["schemas"]["TransactionExtendInfo"];

/** A fee added to an order, such as for delivery. Only the Go SDK shows it. */
export type TransactionExtraFee = components["schemas"]["TransactionExtraFee"];

/** Details that depend on how the payment was made. It can be absent. */
export type TransactionExtraInfo = components["schemas"]["TransactionExtraInfo"];

/** A page of transactions. */
export type TransactionList = components["schemas"]["TransactionList"];

/**
 * The wallet, bank network or card acquirer that was used, without the region suffix that checkouts add.
 *
 * Known values: `ABLR`, `ALIPAY`, `ALIPAYPLUS`, `AMBANK`, `ATOME`, `BINFINITE`, `BOOST`, `CARD`, `FAVEPAY`, `FPX`, `GOBIZ`, `GOPAYZ`, `GRABPAY`, `HOOLAH`, `IOUPAY`, `LAZADA`, `MASTERCARD`, `MAYBANK`, `MCASH`, `NETSPAY`, `PAYDEE`, `PRESTO`, `RAZERPAY`, `SARAWAKPAY`, `SENHENGPAY`, `SETEL`, `SHOPEEPAY`, `SPLIT`, `TAPAY`, `TNG`, `TRUEMONEY`, `UNIONPAY`, `WECHATPAY`, `ZAPP`.
 */
export type TransactionMethod = components["schemas"]["TransactionMethod"];

/** What a payment is for. */
export type TransactionOrder = components["schemas"]["TransactionOrder"];

/** A QR code that payers scan to pay a store. */
export type TransactionQrCode = components["schemas"]["TransactionQrCode"];

/** A new payment QR code. */
export type TransactionQrCodeCreateParams = components["schemas"]["TransactionQrCodeCreateParams"];

/** A page of payment QR codes. */
export type TransactionQrCodeList = components["schemas"]["TransactionQrCodeList"];

/** A reply that holds one payment QR code. */
export type TransactionQrCodeResponse = components["schemas"]["TransactionQrCodeResponse"];

/**
 * The home market of the wallet or bank.
 *
 * Known values: `MALAYSIA`, `CHINA`, `SINGAPORE`.
 */
export type TransactionRegion = components["schemas"]["TransactionRegion"];

/** A reply that holds one transaction. */
export type TransactionResponse = components["schemas"]["TransactionResponse"];

/**
 * How the payment was taken.
 *
 * Known values:
 * - `QUICK_PAY`: The merchant scanned the code in the payer's wallet.
 * - `BANK_CARD`: A card was presented at a terminal.
 * - `WEB_PAYMENT`: A checkout in a desktop browser.
 * - `WEB_MOBILE_PAYMENT`: A checkout on a phone.
 * - `MINI_PROGRAM`: A checkout inside Alipay or WeChat.
 * - `RECURRING_PAYMENT`: A charge to a bound card.
 * - `RETAIL_QRPAY`: The payer scanned a retail QR code in the shop.
 * - `QR_PAY`: The payer scanned a code made for one wallet. It is deprecated.
 * - `MOBILE_PAYMENT`: The former name of `WEB_MOBILE_PAYMENT`.
 */
export type TransactionType = components["schemas"]["TransactionType"];

/** The discounts on one payment. */
export type TransactionVoucher = components["schemas"]["TransactionVoucher"];

/** Someone who signs in to the merchant portal. */
export type User = components["schemas"]["User"];

/** A reply that holds one user. */
export type UserResponse = components["schemas"]["UserResponse"];

/** A card enrolled in the Visa Offers Platform. */
export type VisaOfferCard = components["schemas"]["VisaOfferCard"];

/** A reply that holds one enrolled card. */
export type VisaOfferCardResponse = components["schemas"]["VisaOfferCardResponse"];

/** A card to add to an enrolled person. */
export type VisaOfferEnrollCardParams = components["schemas"]["VisaOfferEnrollCardParams"];

/** A person to enrol, with their first card. */
export type VisaOfferEnrollUserParams = components["schemas"]["VisaOfferEnrollUserParams"];

/** A reply that holds a newly enrolled person and card. */
export type VisaOfferEnrollmentResponse = components["schemas"]["VisaOfferEnrollmentResponse"];

/** A purchase with an enrolled card. It has no `eventType` and no envelope. */
export type VisaOfferTransactionEvent = components["schemas"]["VisaOfferTransactionEvent"];

/** The card to remove. */
export type VisaOfferUnenrollCardParams = components["schemas"]["VisaOfferUnenrollCardParams"];

/** The person to remove. */
export type VisaOfferUnenrollUserParams = components["schemas"]["VisaOfferUnenrollUserParams"];

/** A person enrolled in the Visa Offers Platform. */
export type VisaOfferUser = components["schemas"]["VisaOfferUser"];

/** One cash, discount or gift voucher from a batch. A step that it has not reached has the time `0001-01-01T00:00:00Z`. */
export type Voucher = components["schemas"]["Voucher"];

/** A stock of vouchers that share their terms. */
export type VoucherBatch = components["schemas"]["VoucherBatch"];

/** A page of voucher batches. */
export type VoucherBatchList = components["schemas"]["VoucherBatchList"];

/** How long a voucher lasts. */
export type VoucherExpiry = components["schemas"]["VoucherExpiry"];

/** A reply that holds a newly issued voucher. */
export type VoucherIssueResponse = components["schemas"]["VoucherIssueResponse"];

/** A page of vouchers. */
export type VoucherList = components["schemas"]["VoucherList"];

/**
 * Where the voucher codes came from.
 *
 * Known values:
 * - `SYSTEM`: Revenue Monster generated them.
 * - `SELF`: The merchant uploaded them.
 * - `MARKETPLACE`: Another merchant shared them.
 */
export type VoucherOrigin = components["schemas"]["VoucherOrigin"];

/** The vouchers to redeem. */
export type VoucherRedeemManyParams = components["schemas"]["VoucherRedeemManyParams"];

/** The vouchers that one call redeemed. */
export type VoucherRedeemManyResponse = components["schemas"]["VoucherRedeemManyResponse"];

/** The authority and the reason to reinstate a voucher. */
export type VoucherReinstateParams = components["schemas"]["VoucherReinstateParams"];

/** A reply that holds one voucher. */
export type VoucherResponse = components["schemas"]["VoucherResponse"];

/** The small print of a voucher or a reward. */
export type VoucherTerms = components["schemas"]["VoucherTerms"];

/**
 * What a voucher gives its holder.
 *
 * Known values:
 * - `CASH`: A fixed sum off the bill.
 * - `DISCOUNT`: A share off the bill.
 * - `GIFT`: Something for free.
 */
export type VoucherType = components["schemas"]["VoucherType"];

/** The callback about a voucher. It has no `eventType`. */
export type VoucherUpdatedEvent = components["schemas"]["VoucherUpdatedEvent"];

/** Details of a voucher's use. The body can be left out. */
export type VoucherVoidParams = components["schemas"]["VoucherVoidParams"];

/** A merchant's prepaid credit with Revenue Monster. */
export type Wallet = components["schemas"]["Wallet"];

/** One change to the wallet's credit. */
export type WalletEntry = components["schemas"]["WalletEntry"];

/** A page of the wallet's history. */
export type WalletEntryList = components["schemas"]["WalletEntryList"];

/** A reply that holds the wallet. */
export type WalletResponse = components["schemas"]["WalletResponse"];

/** One attempt to add credit to the wallet. */
export type WalletTopUp = components["schemas"]["WalletTopUp"];

/** A page of the wallet's top-ups. It has no `code`. */
export type WalletTopUpList = components["schemas"]["WalletTopUpList"];

/** Credit to buy. */
export type WalletTopUpParams = components["schemas"]["WalletTopUpParams"];

/** A reply that holds the checkout of a top-up. */
export type WalletTopUpResponse = components["schemas"]["WalletTopUpResponse"];

/** The query of `transactions.list`. */
export type TransactionsListQuery = QueryOf<NonNullable<operations["transactions.list"]["parameters"]["query"]>>;

/** The query of `onlinePayments.get`. */
export type OnlinePaymentsGetQuery = QueryOf<NonNullable<operations["onlinePayments.get"]["parameters"]["query"]>>;

/** The query of `onlinePayments.getQrCode`. */
export type OnlinePaymentsGetQrCodeQuery = QueryOf<NonNullable<operations["onlinePayments.getQrCode"]["parameters"]["query"]>>;

/** The query of `customers.listOrders`. */
export type CustomersListOrdersQuery = QueryOf<NonNullable<operations["customers.listOrders"]["parameters"]["query"]>>;

/** The query of `recurringPayments.listOrders`. */
export type RecurringPaymentsListOrdersQuery = QueryOf<NonNullable<operations["recurringPayments.listOrders"]["parameters"]["query"]>>;

/** The query of `transactionQrCodes.list`. */
export type TransactionQrCodesListQuery = QueryOf<NonNullable<operations["transactionQrCodes.list"]["parameters"]["query"]>>;

/** The query of `transactionQrCodes.listTransactions`. */
export type TransactionQrCodesListTransactionsQuery = QueryOf<NonNullable<operations["transactionQrCodes.listTransactions"]["parameters"]["query"]>>;

/** The query of `stores.list`. */
export type StoresListQuery = QueryOf<NonNullable<operations["stores.list"]["parameters"]["query"]>>;

/** The query of `loyaltyMembers.list`. */
export type LoyaltyMembersListQuery = QueryOf<NonNullable<operations["loyaltyMembers.list"]["parameters"]["query"]>>;

/** The query of `loyaltyMembers.listHistory`. */
export type LoyaltyMembersListHistoryQuery = QueryOf<NonNullable<operations["loyaltyMembers.listHistory"]["parameters"]["query"]>>;

/** The query of `loyaltyMembers.getProfile`. */
export type LoyaltyMembersGetProfileQuery = QueryOf<NonNullable<operations["loyaltyMembers.getProfile"]["parameters"]["query"]>>;

/** The query of `loyaltyBalances.list`. */
export type LoyaltyBalancesListQuery = QueryOf<NonNullable<operations["loyaltyBalances.list"]["parameters"]["query"]>>;

/** The query of `memberRewards.list`. */
export type MemberRewardsListQuery = QueryOf<NonNullable<operations["memberRewards.list"]["parameters"]["query"]>>;

/** The query of `memberRewards.get`. */
export type MemberRewardsGetQuery = QueryOf<NonNullable<operations["memberRewards.get"]["parameters"]["query"]>>;

/** The query of `memberRewards.redeem`. */
export type MemberRewardsRedeemQuery = QueryOf<NonNullable<operations["memberRewards.redeem"]["parameters"]["query"]>>;

/** The query of `memberVouchers.list`. */
export type MemberVouchersListQuery = QueryOf<NonNullable<operations["memberVouchers.list"]["parameters"]["query"]>>;

/** The query of `memberVouchers.get`. */
export type MemberVouchersGetQuery = QueryOf<NonNullable<operations["memberVouchers.get"]["parameters"]["query"]>>;

/** The query of `memberVouchers.redeem`. */
export type MemberVouchersRedeemQuery = QueryOf<NonNullable<operations["memberVouchers.redeem"]["parameters"]["query"]>>;

/** The query of `voucherBatches.list`. */
export type VoucherBatchesListQuery = QueryOf<NonNullable<operations["voucherBatches.list"]["parameters"]["query"]>>;

/** The query of `voucherBatches.listVouchers`. */
export type VoucherBatchesListVouchersQuery = QueryOf<NonNullable<operations["voucherBatches.listVouchers"]["parameters"]["query"]>>;

/** The query of `accounts.list`. */
export type AccountsListQuery = QueryOf<NonNullable<operations["accounts.list"]["parameters"]["query"]>>;

/** The query of `partnerMerchants.list`. */
export type PartnerMerchantsListQuery = QueryOf<NonNullable<operations["partnerMerchants.list"]["parameters"]["query"]>>;

/** The query of `wallet.listHistory`. */
export type WalletListHistoryQuery = QueryOf<NonNullable<operations["wallet.listHistory"]["parameters"]["query"]>>;

/** The query of `wallet.listTopUps`. */
export type WalletListTopUpsQuery = QueryOf<NonNullable<operations["wallet.listTopUps"]["parameters"]["query"]>>;

/** The query of `invoices.list`. */
export type InvoicesListQuery = QueryOf<NonNullable<operations["invoices.list"]["parameters"]["query"]>>;

/** The body of any webhook. It narrows on `eventType`. Expect events that are newer than this list. */
export type WebhookEvent =
  | OnlinePaymentCompletedEvent
  | RecurringPaymentChargedEvent
  | (VoucherUpdatedEvent & { eventType?: undefined })
  | (VisaOfferTransactionEvent & { eventType?: undefined })
  | (AlacarteOrderUpdatedEvent & { eventType?: undefined });
