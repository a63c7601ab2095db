// Generated from specs/ by `npm run generate`. Do not edit.
import type { QueryOf } from "../../src/runtime/options.js";
import type { components, operations } from "./types.js";

/**
 * Where a reseller's or a customer's account stands.
 *
 * Known values:
 * - `1000`: Active.
 * - `1002`: Pending. Adobe is still checking the account, which takes no updates until then.
 * - `1004`: Inactive, for a reason that has no code of its own.
 * - `1010`: Inactive, because the address is not valid.
 * - `1012`: Inactive, because Adobe blocked the account.
 * - `1014`: Inactive, because another customer has the same company name and first administrator.
 */
export type AccountStatus = components["schemas"]["AccountStatus"];

/** A postal address. A part that was not given is empty or absent. */
export type Address = components["schemas"]["Address"];

/** A postal address. Adobe checks that the city, region, country and postal code belong together. */
export type AddressInput = components["schemas"]["AddressInput"];

/** A postal address. A part that was not given is empty or absent. */
export type ApiAddress = components["schemas"]["ApiAddress"];

/** A discount code and what came of it. */
export type ApiAppliedDiscount = components["schemas"]["ApiAppliedDiscount"];

/** What Adobe will do with a subscription on its renewal date. */
export type ApiAutoRenewal = components["schemas"]["ApiAutoRenewal"];

/** The licences that a switch, or its undoing, takes from a subscription. */
export type ApiCancellingItem = components["schemas"]["ApiCancellingItem"];

/** An administrator of an account. */
export type ApiContact = components["schemas"]["ApiContact"];

/** An organisation that buys through a reseller. */
export type ApiCustomer = components["schemas"]["ApiCustomer"];

/** A page of customers. */
export type ApiCustomerList = components["schemas"]["ApiCustomerList"];

/** Who and where a customer is. */
export type ApiCustomerProfile = components["schemas"]["ApiCustomerProfile"];

/** A customer as a list shows it. `customers.get` has the rest. */
export type ApiCustomerSummary = components["schemas"]["ApiCustomerSummary"];

/** A site abroad, for which a customer can buy that country's offers in its currency. */
export type ApiDeployment = components["schemas"]["ApiDeployment"];

/** A page of deployments. */
export type ApiDeploymentList = components["schemas"]["ApiDeploymentList"];

/** An offer that the customer could renew into. */
export type ApiEligibleOffer = components["schemas"]["ApiEligibleOffer"];

/** A page of flexible discounts. */
export type ApiFlexDiscountList = components["schemas"]["ApiFlexDiscountList"];

/** What a line costs the partner before tax, in major units with decimals. A cancelled line's figures can be negative. Present only with `fetch-price`. */
export type ApiLineItemPricing = components["schemas"]["ApiLineItemPricing"];

/** A call that reads a related resource. */
export type ApiLink = components["schemas"]["ApiLink"];

/** A group of customers that pool their purchases to reach a better discount level. */
export type ApiLinkedMembership = components["schemas"]["ApiLinkedMembership"];

/** The groups that match a search, as a bare array. */
export type ApiLinkedMembershipList = components["schemas"]["ApiLinkedMembershipList"];

/** Links to this resource and, on a page of a list, to the pages around it. */
export type ApiLinks = components["schemas"]["ApiLinks"];

/** Something that waits for the partner. */
export type ApiNotification = components["schemas"]["ApiNotification"];

/** A page of notifications. */
export type ApiNotificationList = components["schemas"]["ApiNotificationList"];

/** An order, or a preview of one. */
export type ApiOrder = components["schemas"]["ApiOrder"];

/** One offer in an order. */
export type ApiOrderLineItem = components["schemas"]["ApiOrderLineItem"];

/** Links to this resource and, on a page of a list, to the pages around it. */
export type ApiOrderLinks = components["schemas"]["ApiOrderLinks"];

/** A page of orders. */
export type ApiOrderList = components["schemas"]["ApiOrderList"];

/** The counters of one page of a list. */
export type ApiPageCounters = components["schemas"]["ApiPageCounters"];

/** One offer in a price list. A field shows only if it is a default one or was asked for, and if the offer has a value for it. A three-year list repeats an offer for each period with its own price. */
export type ApiPrice = components["schemas"]["ApiPrice"];

/** A page of a price list. */
export type ApiPriceList = components["schemas"]["ApiPriceList"];

/** An order's total in one currency. */
export type ApiPricingSummary = components["schemas"]["ApiPricingSummary"];

/** A business that sells Adobe's products under a distributor. */
export type ApiReseller = components["schemas"]["ApiReseller"];

/** A page of resellers. */
export type ApiResellerList = components["schemas"]["ApiResellerList"];

/** Who and where a reseller is. */
export type ApiResellerProfile = components["schemas"]["ApiResellerProfile"];

/** A reseller as a list shows it. `resellers.get` has the rest. */
export type ApiResellerSummary = components["schemas"]["ApiResellerSummary"];

/** All of a customer's units of one product, in its own country or in one deployment. */
export type ApiSubscription = components["schemas"]["ApiSubscription"];

/** All of a customer's subscriptions. */
export type ApiSubscriptionList = components["schemas"]["ApiSubscriptionList"];

/** A page of switch paths. */
export type ApiSwitchPathList = components["schemas"]["ApiSwitchPathList"];

/** The move of a customer to another reseller, or from VIP into the marketplace. */
export type ApiTransfer = components["schemas"]["ApiTransfer"];

/** One subscription in a transfer. */
export type ApiTransferLineItem = components["schemas"]["ApiTransferLineItem"];

/** All of a customer's units of one product, in its own country or in one deployment. */
export type ApiUpdatedSubscription = components["schemas"]["ApiUpdatedSubscription"];

/** A discount code and what came of it. */
export type AppliedDiscount = components["schemas"]["AppliedDiscount"];

/** What Adobe will do with a subscription on its renewal date. */
export type AutoRenewal = components["schemas"]["AutoRenewal"];

/** Changes to how a subscription renews. */
export type AutoRenewalInput = components["schemas"]["AutoRenewalInput"];

/** A programme that gives a customer better prices. */
export type Benefit = components["schemas"]["Benefit"];

/** A programme to join. A customer cannot be in both. */
export type BenefitInput = components["schemas"]["BenefitInput"];

/**
 * A programme that gives better prices.
 *
 * Known values:
 * - `THREE_YEAR_COMMIT`: Locked prices for three terms, in return for a minimum quantity.
 * - `LARGE_GOVERNMENT_AGENCY`: Prices for agencies in the US and Canada with at least 100 licences.
 */
export type BenefitType = components["schemas"]["BenefitType"];

/** The licences that a switch, or its undoing, takes from a subscription. */
export type CancellingItem = components["schemas"]["CancellingItem"];

/** The subscription that licences move from. */
export type CancellingItemInput = components["schemas"]["CancellingItemInput"];

/** A three-year commitment, or a request for one. */
export type Commitment = components["schemas"]["Commitment"];

/** The terms of a three-year commitment, which the customer must then accept in the Admin Console. */
export type CommitmentInput = components["schemas"]["CommitmentInput"];

/** The company's name, in letters and digits of any script, spaces and `_ , . & ' ( ) " / -`. It is fixed once the account exists, so an update must repeat it. */
export type CompanyNameInput = components["schemas"]["CompanyNameInput"];

/** The part of a company's profile that a list shows. */
export type CompanySummary = components["schemas"]["CompanySummary"];

/** An administrator of an account. */
export type Contact = components["schemas"]["Contact"];

/** An administrator of an account. For an email address that Adobe knows already, the reply repeats the names that you sent, but Adobe keeps the old ones. */
export type ContactInput = components["schemas"]["ContactInput"];

/** A country, as an ISO 3166-1 code such as `US`. */
export type CountryInput = components["schemas"]["CountryInput"];

/** A currency, as an ISO 4217 code. The distributor must be set up for it, and the offer sold in it. */
export type CurrencyInput = components["schemas"]["CurrencyInput"];

/** An organisation that buys through a reseller. */
export type Customer = components["schemas"]["Customer"];

/** A new customer. */
export type CustomerCreateParams = components["schemas"]["CustomerCreateParams"];

/** A page of customers. */
export type CustomerList = components["schemas"]["CustomerList"];

/** Who and where a customer is. */
export type CustomerProfile = components["schemas"]["CustomerProfile"];

/** Who and where a new customer is. */
export type CustomerProfileInput = components["schemas"]["CustomerProfileInput"];

/** A customer's whole profile. The name, country and region must stay as they are. */
export type CustomerProfileUpdateInput = components["schemas"]["CustomerProfileUpdateInput"];

/** A customer as a list shows it. `customers.get` has the rest. */
export type CustomerSummary = components["schemas"]["CustomerSummary"];

/** Changes to a customer. The profile goes with each update, even where it stays the same. */
export type CustomerUpdateParams = components["schemas"]["CustomerUpdateParams"];

/** A date, which means midnight UTC, or a UTC timestamp that ends in `Z`. No other zone is accepted. */
export type DateFilter = components["schemas"]["DateFilter"];

/** A site abroad, for which a customer can buy that country's offers in its currency. */
export type Deployment = components["schemas"]["Deployment"];

/** A new deployment. */
export type DeploymentCreateParams = components["schemas"]["DeploymentCreateParams"];

/** A page of deployments. */
export type DeploymentList = components["schemas"]["DeploymentList"];

/** A site's profile, which is only an address. */
export type DeploymentProfileInput = components["schemas"]["DeploymentProfileInput"];

/** Changes to a deployment's address, its status, or both. */
export type DeploymentUpdateParams = components["schemas"]["DeploymentUpdateParams"];

/** The high-volume discount of a customer who came from VIP at level 17 to 22, such as `HVD_L20_POST`. A preview answers with the right code, whatever was sent. */
export type DiscountCodeInput = components["schemas"]["DiscountCodeInput"];

/** An offer that the customer could renew into. */
export type EligibleOffer = components["schemas"]["EligibleOffer"];

/** Word that a customer joined a linked membership. */
export type EnrollmentResponse = components["schemas"]["EnrollmentResponse"];

/**
 * Adobe's own code for a failure. It is a four-digit number as a string, or a name where a return is refused with 422.
 *
 * Known values:
 * - `1114`: The distributor is unknown.
 * - `1115`: The reseller is unknown.
 * - `1116`: The customer is unknown.
 * - `1117`: One or more fields hold a bad value. The details name them.
 * - `1118`: The address or its country is bad. When other fields are bad too, the code is 1117.
 * - `1119`: The request changes a field that is fixed.
 * - `1121`: The request holds a field that Adobe does not know.
 * - `1122`: The request lacks a field that Adobe needs.
 * - `1123`: The external reference is taken. Adobe has retired this code.
 * - `1124`: Adobe failed internally.
 * - `1125`: A pending or blocked account takes no updates.
 * - `1126`: An inactive reseller takes no new customers.
 * - `1127`: There is such an account already.
 * - `1128`: The approval code for a reseller change is wrong.
 * - `1129`: The approval code for a reseller change has run out.
 * - `1131`: This reseller change was made earlier.
 * - `1132`: A filter holds a bad value.
 * - `1133`: The offset is past the end of the list.
 * - `1134`: The change is not open to this reseller. The details give the reason.
 * - `1135`: A minimum quantity for a three-year commitment is out of range. Adobe's error page omits this code.
 * - `1139`: The partner may not sell globally.
 * - `1140`: The customer may not buy globally.
 * - `1141`: A deployment must lie outside the customer's own country.
 * - `1142`: The customer's market segment has no global sales.
 * - `1143`: No linked membership matches the search.
 * - `1147`: A large government agency cannot also have a three-year commitment.
 * - `1153`: The linked membership and the customer have different distributors.
 * - `1159`: The partner's contract is not in force.
 * - `1160`: The partner does not sell to this market segment.
 * - `1161`: The partner does not sell in this currency or region.
 * - `1162`: There is no such price list.
 * - `1163`: A large government agency must be in the `GOV` segment.
 * - `1164`: The partner may not serve large government agencies.
 * - `1165`: The customer is not a large government agency.
 * - `1166`: The linked membership is not one for large government agencies.
 * - `1167`: Large government agencies exist only in the US and Canada.
 * - `1168`: A large government agency's sub-segment must be `FEDERAL` or `STATE`.
 * - `1169`: A large government agency cannot hold this offer.
 * - `1170`: The quantity does not suit a large government agency.
 * - `1178`: The partner does not sell in this country.
 * - `2115`: The customer or the order is unknown.
 * - `2116`: The status does not suit a cancellation.
 * - `2117`: It is too late to cancel.
 * - `2118`: The order was cancelled earlier.
 * - `2119`: The order has more lines than Adobe allows.
 * - `2120`: A line's quantity is out of range, or more than is left to return.
 * - `2121`: Two lines share a number.
 * - `2122`: A line names an unknown offer.
 * - `2123`: A line's number is out of range.
 * - `2124`: The distributor does not sell this programme.
 * - `2125`: The distributor does not sell in this currency in this region.
 * - `2126`: The external reference is too long.
 * - `2127`: The order, or that much of it, cannot be cancelled. The details give the reason.
 * - `2128`: The offer is not sold in this currency.
 * - `2129`: The customer may not buy the offer. The details give the reason.
 * - `2130`: A returned line's offer differs from that of the first order.
 * - `2131`: A returned line's number is not in the first order.
 * - `2132`: A returned line's quantity differs from that of the first order.
 * - `2133`: The line was returned earlier.
 * - `2134`: The order has expired, so its lines cannot be returned.
 * - `2135`: The account cannot have this market segment.
 * - `2136`: There is no renewal to preview, because nothing is set to renew.
 * - `2137`: The currencies do not agree.
 * - `2138`: The deployment is unknown.
 * - `2139`: The contract allows no deployments.
 * - `2140`: The currency is given both on the order and on a line.
 * - `2141`: The customer does not meet the flexible discount's terms. The details give the reason.
 * - `2142`: The flexible discount works once and has been spent.
 * - `2144`: The flexible discount does not combine with another discount.
 * - `2145`: Flexible discounts apply to base products only.
 * - `2146`: The flexible discount code is unknown.
 * - `2147`: A line has more than one flexible discount code.
 * - `2148`: An order in several currencies cannot be priced.
 * - `2149`: A switch must add as many licences as it cancels.
 * - `2150`: No switch path leads from the one offer to the other.
 * - `2151`: A switch moves more licences than the subscription has.
 * - `2152`: A switch has more than one line.
 * - `2153`: The cancelled line of a switch does not point to its new line.
 * - `2154`: Adobe does not offer this upgrade.
 * - `2164`: Nothing is left to renew.
 * - `2166`: The discount code needs a three-year commitment.
 * - `3115`: The customer or the subscription is unknown.
 * - `3116`: The renewal quantity is out of range.
 * - `3117`: The current quantity is out of range.
 * - `3118`: The ordered quantity is out of range.
 * - `3119`: An inactive subscription takes no updates.
 * - `3120`: The update would leave a renewal that Adobe cannot place.
 * - `3121`: The subscription cannot be renewed by this order, as when it is active or only partly renewed.
 * - `3122`: The time for renewing has passed.
 * - `3123`: The offer has expired. Adobe's error page omits this code.
 * - `3131`: This type of order must wait until an early renewal has finished.
 * - `3132`: The product does not allow this type of order.
 * - `3133`: The last term of a three-year commitment cannot be renewed early without a new commitment.
 * - `4115`: The API key is missing or wrong.
 * - `4116`: The access token is not valid.
 * - `4117`: The call has no access token.
 * - `4118`: Calls are coming too fast.
 * - `4119`: The correlation id is missing or malformed.
 * - `4120`: The request id was used before.
 * - `4121`: The partner has no right to do this to the resource.
 * - `4122`: Adobe is still working on the same request.
 * - `5115`: The VIP membership is unknown.
 * - `5116`: The VIP membership or the transfer is unknown.
 * - `5117`: The customer cannot be transferred. The details give the reason.
 * - `5118`: The customer was transferred earlier.
 * - `5119`: An inactive reseller takes no transfers.
 * - `5120`: A customer without an administrator cannot be transferred.
 * - `5121`: Another transfer of the customer is under way.
 * - `5122`: Outside orders: a price list request is bad, or an update drops a reseller's market segment.
 * - `5123`: The subscription's discount code is unknown.
 * - `5124`: The renewal quantity does not fit the discount code.
 * - `5125`: The request does not fit the discount code.
 * - `5126`: The current quantity does not fit the discount code.
 * - `5127`: The discount code cannot be used at this date.
 * - `5128`: The discount code is not for ordinary customers.
 * - `5129`: The quantity committed for three years does not fit the discount code.
 * - `5131`: The ordered quantity does not fit the discount code.
 * - `5132`: The discount code cannot be used in this term, as when a new commitment repeats a high-growth offer.
 * - `5133`: The return would leave less than a high-growth offer's minimum.
 * - `5134`: A high-growth offer must stay on automatic renewal.
 * - `5135`: The order's discount code is unknown.
 * - `5136`: The partner gets no recommendations for this country.
 * - `5137`: The partner gets no recommendations in this language.
 * - `RETURN_QTY_EXCEEDS_REMAINING`: The return is larger than the line's `remainingQuantity`.
 * - `RETURN_NOT_SUPPORTED_MOQ_SKU`: A high-growth offer cannot be returned.
 * - `RETURN_NOT_SUPPORTED_SWITCH_ORDER`: A switch is undone with `REVERT_SWITCH`, not with a return.
 * - `RETURN_VIOLATES_3YC_MCQ`: The return would leave less than the quantity committed for three years.
 */
export type ErrorCode = components["schemas"]["ErrorCode"];

/**
 * One finer point of a failure: a field's path, a line's number, a sentence or a reason code. A reason code can stand
 * inside other text, as in `Line Item: 3, Reason: NOT_FOUND`, so search for it rather than compare.
 *
 * | Error | Reason code | Meaning |
 * | --- | --- | --- |
 * | 1134 | `INVALID_RESELLER_ID` | The new reseller is unknown, or is the present one. |
 * | 1134 | `INVALID_CUSTOMER_MARKET_SEGMENT` | The update drops one of the reseller's segments. |
 * | 2127 | `SWITCH_ORDER_CANCELLATION_NOT_ALLOWED` | The order is a switch, which needs `REVERT_SWITCH`. |
 * | 2127 | `THREE_YEAR_COMMIT` | Less than the committed quantity would be left. |
 * | 2127 | `PARTIAL_CANCELLATION_NOT_ALLOWED_FOR_SCP_OR_CONSUMABLE` | The product cannot be returned in part. |
 * | 2129 | `INELIGIBLE_SWITCH` | A product clashes with another that is ordered or owned. |
 * | 2129 | `INELIGIBLE_ADD_ON` | An add-on lacks its base product. |
 * | 2129 | `INELIGIBLE_CONSUMED` | The consumable being returned has been used. |
 * | 2129 | `INELIGIBLE_MARKET_SEGMENT` | The offer is outside the reseller's or the customer's segment. |
 * | 2129 | `CUSTOMER_NOT_ELIGIBLE_FOR_PURCHASE` | The offer was bought earlier in this term. |
 * | 2141 | `INELIGIBLE_COMMITMENT_STATUS` | The three-year commitment is in the wrong state. |
 * | 2141 | `INELIGIBLE_COMMITMENT_STATUS_OR_PERCENT_SEATS` | The same, or too small a share of seats moves. |
 * | 2141 | `INELIGIBLE_COMMITMENT_STATUS_OR_COMMIT_QUANTITY` | The same, or too few licences are committed. |
 * | 2141 | `INELIGIBLE_COMMITMENT_STATUS_OR_NOT_ELIGIBLE` | The same, or another of the discount's terms fails. |
 * | 2141 | `SEAT_UPGRADE_PERCENTAGE_NOT_MET` | Too small a share of seats is upgraded. |
 * | 2146 | `NOT_FOUND` | No discount has the code. |
 * | 5117 | `INVALID_COUNTRY` | The distributor does not serve the customer's country. |
 * | 5117 | `BAD_MARKET_SEGMENT` | The distributor or the programme does not serve the customer's segment. |
 * | 5117 | `INACTIVE` | The VIP account must be reactivated first. |
 * | 5117 | `EXTENDED_TERM_3YC` | The marketplace has no term of that length. |
 * | 5117 | `OPEN_PURCHASE_AUTH` | A purchase authorisation is open. `expire-open-pas` overrides this. |
 * | 5117 | `CONTRACT_NOT_ACCEPTED` | No administrator has accepted the VIP contract. |
 * | 5117 | `T&C_ACCEPTANCE_REQUIRED` | The VIP terms wait for acceptance in the Admin Console. |
 * | 5117 | `IN_WINDOW_PARTIAL_RENEWAL` | Only some licences were renewed ahead of the anniversary. |
 * | 5117 | `NOT_A_FULL_RENEWAL_IN_RENEWAL_WINDOW` | The same. Renew the rest, or wait for the anniversary. |
 * | 5117 | `RETURNABLE_PURCHASE` | An order can still be returned. `ignore-order-return` overrides this. |
 * | 5117 | `NO_TARGET_SKU` | A product has no counterpart in the marketplace. |
 * | 5117 | `UNBILLED_ORDER` | Something ordered has not been invoiced. |
 * | 5117 | `UNPAID_INVOICE` | An invoice is outstanding. |
 * | 5117 | `LINK_MEMBERSHIP_CHECK` | The customer's linked membership blocks the move. |
 * | 5117 | `3YC_LINKED_MEMBERSHIP` | The customer has both a linked membership and a three-year commitment. |
 * | 5117 | `3YC_DISCOUNT_LEVEL_MISMATCH` | The discount level is higher than the committed quantity earns. |
 * | 5117 | `INVALID_PRICE_LEVEL_LM_MIGRATION` | A linked member's price level is above 04. |
 * | 5117 | `INVALID_LM_MIGRATION_LEVEL` | A linked member's level is outside 01 to 04 and 06 to 09. |
 * | 5117 | `LM_OWNER_NOT_MIGRATED` | The owner of the linked membership must move first. |
 * | 5117 | `OWNER_MEMBER_COUNTRY_MISMATCH` | A linked member and the owner are in different countries. |
 * | 5117 | `LGA_LM_MARKET_SEGMENT_MISMATCH` | The customer and its linked membership are in different segments. |
 * | 5117 | `INVALID_LGA_MARKET_SEGMENT` | An agency's linked membership is outside the `GOV` segment. |
 * | 5117 | `NOT_LGA PARTNER` | The partner is outside the US and Canada. Adobe's page spells this with a space. |
 * | 5117 | `INSUFFICIENT_LGA_MOQ` | An agency has fewer than 100 licences. |
 * | 5117 | `LGA_QTY_LEVEL_MISMATCH` | An agency's quantity lies outside the range of its level. |
 * | 5117 | `NOT_A_WORLDWIDE_PURCHASER` | The customer buys worldwide, and the partner does not sell worldwide. |
 * | 5117 | `HVD_CUSTOMER` | A high-volume discount blocks the move. Ask Adobe's support. |
 * | 5117 | `MINIMUM_HVD_QTY_NOT_MET` | The quantity is too low for the high-volume discount. |
 * | 5117 | `VIP_CUSTOM_MIGRATION_BLOCK` | The contract is not an ordinary indirect VIP one. |
 * | 5117 | `HAS_UNPROCESSED_ORDERS` | A fault in Adobe's records. Ask Adobe's support. |
 * | 5117 | `LICENSE_WITHOUT_SALE_AQO_REFERENCED` | A fault in Adobe's records. Ask Adobe's support. |
 * | 5117 | `SRC_DST_OFFER_IDS_HAS_PA_MISMATCH` | A fault in Adobe's records. Ask Adobe's support. |
 */
export type ErrorDetail = components["schemas"]["ErrorDetail"];

/** The body of a failed call. */
export type ErrorResponse = components["schemas"]["ErrorResponse"];

/** A promotion that an order line or a renewal claims with a code. A closed one, which Adobe's staff hand out, shows only its code, expiry, products and outcomes. */
export type FlexDiscount = components["schemas"]["FlexDiscount"];

/** The code of a flexible discount, from `flexDiscounts.list` or from Adobe's sales staff. Adobe takes only one. */
export type FlexDiscountCodesInput = components["schemas"]["FlexDiscountCodesInput"];

/** A page of flexible discounts. */
export type FlexDiscountList = components["schemas"]["FlexDiscountList"];

/** One effect of a flexible discount on a unit's price. */
export type FlexDiscountOutcome = components["schemas"]["FlexDiscountOutcome"];

/** The language of Adobe's messages to the account. */
export type LanguageInput = components["schemas"]["LanguageInput"];

/** A request for the prices of a large government agency. The customer must be in the US or Canada, in the `GOV` segment, with a sub-segment. An existing customer can ask in the last 30 days of its term, and changes at renewal. */
export type LargeGovernmentAgencyInput = components["schemas"]["LargeGovernmentAgencyInput"];

/** What a line costs the partner before tax, in major units with decimals. A cancelled line's figures can be negative. Present only with `fetch-price`. */
export type LineItemPricing = components["schemas"]["LineItemPricing"];

/** Your number for the line, unique within the order. */
export type LineNumberInput = components["schemas"]["LineNumberInput"];

/** A call that reads a related resource. */
export type Link = components["schemas"]["Link"];

/** A group of customers that pool their purchases to reach a better discount level. */
export type LinkedMembership = components["schemas"]["LinkedMembership"];

/** A new linked membership, with this customer as its owner. Its members cannot have three-year commitments. */
export type LinkedMembershipInput = components["schemas"]["LinkedMembershipInput"];

/** The groups that match a search, as a bare array. */
export type LinkedMembershipList = components["schemas"]["LinkedMembershipList"];

/** Links to this resource and, on a page of a list, to the pages around it. */
export type Links = components["schemas"]["Links"];

/**
 * The kind of buyer, which decides the offers and prices that apply.
 *
 * Known values:
 * - `COM`: Businesses.
 * - `EDU`: Schools, universities and non-profit bodies.
 * - `GOV`: Government.
 */
export type MarketSegment = components["schemas"]["MarketSegment"];

/** The kind of buyer: commercial (`COM`), education (`EDU`) or government (`GOV`). */
export type MarketSegmentInput = components["schemas"]["MarketSegmentInput"];

/** Where a VIP customer goes. */
export type MembershipCreateTransferParams = components["schemas"]["MembershipCreateTransferParams"];

/** One VIP subscription, as it would be in the marketplace. */
export type MembershipOffer = components["schemas"]["MembershipOffer"];

/** What a VIP customer would bring to the marketplace. */
export type MembershipOfferList = components["schemas"]["MembershipOfferList"];

/** Something that waits for the partner. */
export type Notification = components["schemas"]["Notification"];

/** A page of notifications. */
export type NotificationList = components["schemas"]["NotificationList"];

/** Licences of one product that a customer added in the Admin Console. */
export type OpenAcquisition = components["schemas"]["OpenAcquisition"];

/** The licences that a customer added itself and that no order covers yet. */
export type OpenAcquisitionList = components["schemas"]["OpenAcquisitionList"];

/** An order, or a preview of one. */
export type Order = components["schemas"]["Order"];

/** An order or a preview. `orderType` decides which other fields it needs. */
export type OrderCreateParams = components["schemas"]["OrderCreateParams"];

/** The currency of all lines, as an ISO 4217 code. Adobe now prefers it on each line, and a line with a deployment needs it there. */
export type OrderCurrencyInput = components["schemas"]["OrderCurrencyInput"];

/** One offer to buy. */
export type OrderLineInput = components["schemas"]["OrderLineInput"];

/** One offer in an order. */
export type OrderLineItem = components["schemas"]["OrderLineItem"];

/** A page of orders. */
export type OrderList = components["schemas"]["OrderList"];

/** A purchase for the current term. Units of a product that the customer has go to its present subscription. */
export type OrderNewParams = components["schemas"]["OrderNewParams"];

/** A trial of a purchase. It fails as the purchase would, and otherwise answers with the part numbers at the customer's best discount level. */
export type OrderPreviewParams = components["schemas"]["OrderPreviewParams"];

/** A trial of a renewal, which also tells the high-growth offers that the customer could take. */
export type OrderPreviewRenewalParams = components["schemas"]["OrderPreviewRenewalParams"];

/** A trial of the undoing of a switch. */
export type OrderPreviewRevertSwitchParams = components["schemas"]["OrderPreviewRevertSwitchParams"];

/** A trial of an upgrade during the term. */
export type OrderPreviewSwitchParams = components["schemas"]["OrderPreviewSwitchParams"];

/** Your own reference, such as a purchase order number, which Adobe's monthly reconciliation file repeats. It need not be unique. Keep to the documented 35 characters: longer ones have been accepted, but risk error 2126. */
export type OrderReferenceInput = components["schemas"]["OrderReferenceInput"];

/** A renewal by hand. An early one, in the 30 days before the anniversary, is invoiced at once and can add products and seats. A late one, usually up to 14 days after it, can add neither. */
export type OrderRenewalParams = components["schemas"]["OrderRenewalParams"];

/** A return of a purchase or a renewal within 14 days, credited at the price that was paid. Packs, high-growth offers and consumables cannot be returned in part. */
export type OrderReturnParams = components["schemas"]["OrderReturnParams"];

/** The undoing of a whole switch, once and within 14 days. The refund uses today's prices. */
export type OrderRevertSwitchParams = components["schemas"]["OrderRevertSwitchParams"];

/**
 * Where an order or one of its lines stands.
 *
 * Known values:
 * - `1000`: Complete.
 * - `1002`: Open. Adobe is still working on it.
 * - `1004`: Failed.
 * - `1008`: Cancelled. A line is cancelled once all of it is returned, and an order once all its lines are.
 * - `1010`: Failed, because the address is not valid. Adobe lists this for accounts, but a production client expects it here.
 * - `1020`: Failed, because the distributor is inactive.
 * - `1022`: Failed, because the reseller is inactive.
 * - `1024`: Failed, because the customer is inactive.
 * - `1026`: Failed, because the customer id is not valid.
 * - `""`: No state, as in a preview. Adobe's examples of a switch that was just placed have none either.
 */
export type OrderStatus = components["schemas"]["OrderStatus"];

/** An upgrade during the term, along a path from `switchPaths.list`. The partner pays the difference for the days left. A subscription takes one switch at a time. */
export type OrderSwitchParams = components["schemas"]["OrderSwitchParams"];

/** The one field of an order that can change. */
export type OrderUpdateParams = components["schemas"]["OrderUpdateParams"];

/** The counters of one page of a list. */
export type PageCounters = components["schemas"]["PageCounters"];

/** A failure that the partner API itself reports. */
export type PartnerError = components["schemas"]["PartnerError"];

/** The word `pong`, as plain text. */
export type Pong = components["schemas"]["Pong"];

/** One offer in a price list. A field shows only if it is a default one or was asked for, and if the offer has a value for it. A three-year list repeats an offer for each period with its own price. */
export type Price = components["schemas"]["Price"];

/** A page of a price list. */
export type PriceList = components["schemas"]["PriceList"];

/** The price list to read, and what to show of it. */
export type PriceListParams = components["schemas"]["PriceListParams"];

/** An order's total in one currency. */
export type PricingSummary = components["schemas"]["PricingSummary"];

/** One suggested product. */
export type ProductRecommendation = components["schemas"]["ProductRecommendation"];

/** A prediction for each product family. An empty list or an empty object means no data, not a low rating. */
export type PropensityForecast = components["schemas"]["PropensityForecast"];

/** One prediction of what a customer will do. */
export type PropensityPrediction = components["schemas"]["PropensityPrediction"];

/** How many units. A Teams product allows 10,000 at most. */
export type QuantityInput = components["schemas"]["QuantityInput"];

/** The customer and the moment to recommend for. */
export type RecommendationGetParams = components["schemas"]["RecommendationGetParams"];

/** What a customer might buy next. */
export type Recommendations = components["schemas"]["Recommendations"];

/**
 * A high-growth offer, which lowers the price of Acrobat Pro in return for a minimum quantity.
 *
 * Known values:
 * - `MOQ_100`: At least 100 licences.
 * - `MOQ_250`: At least 250 licences.
 * - `MOQ_500`: At least 500 licences.
 */
export type RenewalCode = components["schemas"]["RenewalCode"];

/** The high-growth offer to renew into, named for its minimum quantity. It needs a three-year commitment, and a renewal preview tells which are open to the customer. */
export type RenewalCodeInput = components["schemas"]["RenewalCodeInput"];

/** One offer to renew. */
export type RenewalLineInput = components["schemas"]["RenewalLineInput"];

/** One offer to try a renewal of. Unlike a line of the renewal itself, it needs no quantity. */
export type RenewalPreviewLineInput = components["schemas"]["RenewalPreviewLineInput"];

/** A business that sells Adobe's products under a distributor. */
export type Reseller = components["schemas"]["Reseller"];

/** A new reseller. */
export type ResellerCreateParams = components["schemas"]["ResellerCreateParams"];

/** A page of resellers. */
export type ResellerList = components["schemas"]["ResellerList"];

/** Who and where a reseller is. */
export type ResellerProfile = components["schemas"]["ResellerProfile"];

/** Who and where a new reseller is. */
export type ResellerProfileInput = components["schemas"]["ResellerProfileInput"];

/** A reseller's whole profile, which replaces the old one. The name, country and region must stay as they are. */
export type ResellerProfileUpdateInput = components["schemas"]["ResellerProfileUpdateInput"];

/** A reseller as a list shows it. `resellers.get` has the rest. */
export type ResellerSummary = components["schemas"]["ResellerSummary"];

/** Changes to a reseller. */
export type ResellerUpdateParams = components["schemas"]["ResellerUpdateParams"];

/** One line to give back, whole or in part. */
export type ReturnLineInput = components["schemas"]["ReturnLineInput"];

/** A purchase that the customer told Adobe's sales staff it means to make. */
export type SalesOpportunity = components["schemas"]["SalesOpportunity"];

/** All of a customer's units of one product, in its own country or in one deployment. */
export type Subscription = components["schemas"]["Subscription"];

/** A product to add at the next renewal. */
export type SubscriptionCreateParams = components["schemas"]["SubscriptionCreateParams"];

/** All of a customer's subscriptions. */
export type SubscriptionList = components["schemas"]["SubscriptionList"];

/**
 * Where a subscription stands.
 *
 * Known values:
 * - `1000`: Active.
 * - `1002`: Pending. Adobe is still setting it up.
 * - `1004`: Inactive, as when it was not renewed.
 * - `1009`: Scheduled. It starts with the customer's next renewal.
 */
export type SubscriptionStatus = components["schemas"]["SubscriptionStatus"];

/** Changes to a subscription. Send `{}` to do nothing but a reset from the query. */
export type SubscriptionUpdateParams = components["schemas"]["SubscriptionUpdateParams"];

/** The offer that licences move to. */
export type SwitchLineInput = components["schemas"]["SwitchLineInput"];

/** The upgrades open to one product. Paths run one way. */
export type SwitchPath = components["schemas"]["SwitchPath"];

/** A page of switch paths. */
export type SwitchPathList = components["schemas"]["SwitchPathList"];

/** A request for a three-year commitment. Send `commitmentRequest` or `recommitmentRequest`, not both. */
export type ThreeYearCommitInput = components["schemas"]["ThreeYearCommitInput"];

/** An access token. */
export type Token = components["schemas"]["Token"];

/** The credentials of a server-to-server integration. */
export type TokenCreateParams = components["schemas"]["TokenCreateParams"];

/** Why the identity service gave no token. */
export type TokenError = components["schemas"]["TokenError"];

/** The move of a customer to another reseller, or from VIP into the marketplace. */
export type Transfer = components["schemas"]["Transfer"];

/** A change of reseller, or a trial of one. */
export type TransferCreateParams = components["schemas"]["TransferCreateParams"];

/** One subscription in a transfer. */
export type TransferLineItem = components["schemas"]["TransferLineItem"];

/** The discount level earned for one type of offer. */
export type VolumeDiscount = components["schemas"]["VolumeDiscount"];

/** The query of `resellers.list`. */
export type ResellersListQuery = QueryOf<NonNullable<operations["resellers.list"]["parameters"]["query"]>>;

/** The query of `resellers.listCustomers`. */
export type ResellersListCustomersQuery = QueryOf<NonNullable<operations["resellers.listCustomers"]["parameters"]["query"]>>;

/** The query of `linkedMemberships.list`. */
export type LinkedMembershipsListQuery = QueryOf<NonNullable<operations["linkedMemberships.list"]["parameters"]["query"]>>;

/** The query of `deployments.list`. */
export type DeploymentsListQuery = QueryOf<NonNullable<operations["deployments.list"]["parameters"]["query"]>>;

/** The query of `orders.list`. */
export type OrdersListQuery = QueryOf<NonNullable<operations["orders.list"]["parameters"]["query"]>>;

/** The query of `orders.create`. */
export type OrdersCreateQuery = QueryOf<NonNullable<operations["orders.create"]["parameters"]["query"]>>;

/** The query of `orders.get`. */
export type OrdersGetQuery = QueryOf<NonNullable<operations["orders.get"]["parameters"]["query"]>>;

/** The query of `subscriptions.list`. */
export type SubscriptionsListQuery = QueryOf<NonNullable<operations["subscriptions.list"]["parameters"]["query"]>>;

/** The query of `subscriptions.update`. */
export type SubscriptionsUpdateQuery = QueryOf<NonNullable<operations["subscriptions.update"]["parameters"]["query"]>>;

/** The query of `switchPaths.list`. */
export type SwitchPathsListQuery = QueryOf<NonNullable<operations["switchPaths.list"]["parameters"]["query"]>>;

/** The query of `subscriptions.listSwitchPaths`. */
export type SubscriptionsListSwitchPathsQuery = QueryOf<NonNullable<operations["subscriptions.listSwitchPaths"]["parameters"]["query"]>>;

/** The query of `memberships.listOffers`. */
export type MembershipsListOffersQuery = QueryOf<NonNullable<operations["memberships.listOffers"]["parameters"]["query"]>>;

/** The query of `memberships.createTransfer`. */
export type MembershipsCreateTransferQuery = QueryOf<NonNullable<operations["memberships.createTransfer"]["parameters"]["query"]>>;

/** The query of `flexDiscounts.list`. */
export type FlexDiscountsListQuery = QueryOf<NonNullable<operations["flexDiscounts.list"]["parameters"]["query"]>>;

/** The query of `customers.listFlexDiscounts`. */
export type CustomersListFlexDiscountsQuery = QueryOf<NonNullable<operations["customers.listFlexDiscounts"]["parameters"]["query"]>>;

/** The query of `prices.list`. */
export type PricesListQuery = QueryOf<NonNullable<operations["prices.list"]["parameters"]["query"]>>;

/** The query of `notifications.list`. */
export type NotificationsListQuery = QueryOf<NonNullable<operations["notifications.list"]["parameters"]["query"]>>;
