type: string
description: >-
  Adobe's own code for a failure. It is a four-digit number as a string, or a name where a return is refused with 422.
x-quirk: The error page calls `code` the HTTP status, but it is Adobe's own four-digit number.
x-known-values:
  "1114": The distributor is unknown.
  "1115": The reseller is unknown.
  "1116": The customer is unknown.
  "1117": One or more fields hold a bad value. The details name them.
  "1118": The address or its country is bad. When other fields are bad too, the code is 1117.
  "1119": The request changes a field that is fixed.
  "1121": The request holds a field that Adobe does not know.
  "1122": The request lacks a field that Adobe needs.
  "1123": The external reference is taken. Adobe has retired this code.
  "1124": Adobe failed internally.
  "1125": A pending or blocked account takes no updates.
  "1126": An inactive reseller takes no new customers.
  "1127": There is such an account already.
  "1128": The approval code for a reseller change is wrong.
  "1129": The approval code for a reseller change has run out.
  "1131": This reseller change was made earlier.
  "1132": A filter holds a bad value.
  "1133": The offset is past the end of the list.
  "1134": The change is not open to this reseller. The details give the reason.
  "1135": A minimum quantity for a three-year commitment is out of range. Adobe's error page omits this code.
  "1139": The partner may not sell globally.
  "1140": The customer may not buy globally.
  "1141": A deployment must lie outside the customer's own country.
  "1142": The customer's market segment has no global sales.
  "1143": No linked membership matches the search.
  "1147": A large government agency cannot also have a three-year commitment.
  "1153": The linked membership and the customer have different distributors.
  "1159": The partner's contract is not in force.
  "1160": The partner does not sell to this market segment.
  "1161": The partner does not sell in this currency or region.
  "1162": There is no such price list.
  "1163": A large government agency must be in the `GOV` segment.
  "1164": The partner may not serve large government agencies.
  "1165": The customer is not a large government agency.
  "1166": The linked membership is not one for large government agencies.
  "1167": Large government agencies exist only in the US and Canada.
  "1168": A large government agency's sub-segment must be `FEDERAL` or `STATE`.
  "1169": A large government agency cannot hold this offer.
  "1170": The quantity does not suit a large government agency.
  "1178": The partner does not sell in this country.
  "2115": The customer or the order is unknown.
  "2116": The status does not suit a cancellation.
  "2117": It is too late to cancel.
  "2118": The order was cancelled earlier.
  "2119": The order has more lines than Adobe allows.
  "2120": A line's quantity is out of range, or more than is left to return.
  "2121": Two lines share a number.
  "2122": A line names an unknown offer.
  "2123": A line's number is out of range.
  "2124": The distributor does not sell this programme.
  "2125": The distributor does not sell in this currency in this region.
  "2126": The external reference is too long.
  "2127": The order, or that much of it, cannot be cancelled. The details give the reason.
  "2128": The offer is not sold in this currency.
  "2129": The customer may not buy the offer. The details give the reason.
  "2130": A returned line's offer differs from that of the first order.
  "2131": A returned line's number is not in the first order.
  "2132": A returned line's quantity differs from that of the first order.
  "2133": The line was returned earlier.
  "2134": The order has expired, so its lines cannot be returned.
  "2135": The account cannot have this market segment.
  "2136": There is no renewal to preview, because nothing is set to renew.
  "2137": The currencies do not agree.
  "2138": The deployment is unknown.
  "2139": The contract allows no deployments.
  "2140": The currency is given both on the order and on a line.
  "2141": The customer does not meet the flexible discount's terms. The details give the reason.
  "2142": The flexible discount works once and has been spent.
  "2144": The flexible discount does not combine with another discount.
  "2145": Flexible discounts apply to base products only.
  "2146": The flexible discount code is unknown.
  "2147": A line has more than one flexible discount code.
  "2148": An order in several currencies cannot be priced.
  "2149": A switch must add as many licences as it cancels.
  "2150": No switch path leads from the one offer to the other.
  "2151": A switch moves more licences than the subscription has.
  "2152": A switch has more than one line.
  "2153": The cancelled line of a switch does not point to its new line.
  "2154": Adobe does not offer this upgrade.
  "2164": Nothing is left to renew.
  "2166": The discount code needs a three-year commitment.
  "3115": The customer or the subscription is unknown.
  "3116": The renewal quantity is out of range.
  "3117": The current quantity is out of range.
  "3118": The ordered quantity is out of range.
  "3119": An inactive subscription takes no updates.
  "3120": The update would leave a renewal that Adobe cannot place.
  "3121": The subscription cannot be renewed by this order, as when it is active or only partly renewed.
  "3122": The time for renewing has passed.
  "3123": The offer has expired. Adobe's error page omits this code.
  "3131": This type of order must wait until an early renewal has finished.
  "3132": The product does not allow this type of order.
  "3133": The last term of a three-year commitment cannot be renewed early without a new commitment.
  "4115": The API key is missing or wrong.
  "4116": The access token is not valid.
  "4117": The call has no access token.
  "4118": Calls are coming too fast.
  "4119": The correlation id is missing or malformed.
  "4120": The request id was used before.
  "4121": The partner has no right to do this to the resource.
  "4122": Adobe is still working on the same request.
  "5115": The VIP membership is unknown.
  "5116": The VIP membership or the transfer is unknown.
  "5117": The customer cannot be transferred. The details give the reason.
  "5118": The customer was transferred earlier.
  "5119": An inactive reseller takes no transfers.
  "5120": A customer without an administrator cannot be transferred.
  "5121": Another transfer of the customer is under way.
  "5122": Ordering is down for now, a price list request is bad, or an update drops a reseller's market segment.
  "5123": The subscription's discount code is unknown.
  "5124": The renewal quantity does not fit the discount code.
  "5125": The request does not fit the discount code.
  "5126": The current quantity does not fit the discount code.
  "5127": The discount code cannot be used at this date.
  "5128": The discount code is not for ordinary customers.
  "5129": The quantity committed for three years does not fit the discount code.
  "5131": The ordered quantity does not fit the discount code.
  "5132": The discount code cannot be used in this term, as when a new commitment repeats a high-growth offer.
  "5133": The return would leave less than a high-growth offer's minimum.
  "5134": A high-growth offer must stay on automatic renewal.
  "5135": The order's discount code is unknown.
  "5136": The partner gets no recommendations for this country.
  "5137": The partner gets no recommendations in this language.
  RETURN_QTY_EXCEEDS_REMAINING: The return is larger than the line's `remainingQuantity`.
  RETURN_NOT_SUPPORTED_MOQ_SKU: A high-growth offer cannot be returned.
  RETURN_NOT_SUPPORTED_SWITCH_ORDER: A switch is undone with `REVERT_SWITCH`, not with a return.
  RETURN_VIOLATES_3YC_MCQ: The return would leave less than the quantity committed for three years.
