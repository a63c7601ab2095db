# Each code of Adobe's error pages, and what a caller should do about it. docs/writing-contracts.md explains the members.

# Accounts, and any request
- { code: "1114", status: 400, nextStep: correct, meaning: The distributor is unknown. }
- { code: "1115", status: 404, nextStep: correct, meaning: The reseller is unknown. }
- { code: "1116", status: 404, nextStep: correct, meaning: The customer is unknown. }
- { code: "1117", status: 400, nextStep: correct, meaning: One or more fields hold a bad value. The details name them. }
- {
    code: "1118",
    status: 400,
    nextStep: correct,
    meaning: "The address or its country is bad. When other fields are bad too, the code is 1117.",
  }
- { code: "1119", status: 400, nextStep: correct, meaning: The request changes a field that is fixed. }
- { code: "1121", status: 400, nextStep: correct, meaning: The request holds a field that Adobe does not know. }
- { code: "1122", status: 400, nextStep: correct, meaning: The request lacks a field that Adobe needs. }
- {
    code: "1123",
    status: 400,
    nextStep: look-up,
    meaning: The external reference is taken. Adobe has retired this code.,
  }
- { code: "1124", status: 500, nextStep: look-up, kind: in-doubt, meaning: Adobe failed internally. }
- { code: "1125", status: 400, nextStep: correct, meaning: A pending or blocked account takes no updates. }
- { code: "1126", status: 400, nextStep: correct, meaning: An inactive reseller takes no new customers. }
- { code: "1127", status: 400, nextStep: look-up, meaning: There is such an account already. }
- { code: "1128", status: 404, nextStep: correct, meaning: The approval code for a reseller change is wrong. }
- { code: "1129", status: 404, nextStep: correct, meaning: The approval code for a reseller change has run out. }
- { code: "1131", status: 400, nextStep: look-up, meaning: This reseller change was made earlier. }
- { code: "1132", status: 400, nextStep: correct, meaning: A filter holds a bad value. }
- { code: "1133", status: 400, nextStep: correct, meaning: The offset is past the end of the list. }
- {
    code: "1134",
    status: 400,
    nextStep: correct,
    meaning: The change is not open to this reseller. The details give the reason.,
  }
- {
    code: "1135",
    nextStep: correct,
    meaning: A minimum quantity for a three-year commitment is out of range. Adobe's error page omits this code.,
  }
- { code: "1139", status: 400, nextStep: correct, meaning: The partner may not sell globally. }
- { code: "1140", status: 400, nextStep: correct, meaning: The customer may not buy globally. }
- { code: "1141", status: 400, nextStep: correct, meaning: A deployment must lie outside the customer's own country. }
- { code: "1142", status: 400, nextStep: correct, meaning: The customer's market segment has no global sales. }
- { code: "1143", status: 404, nextStep: correct, meaning: No linked membership matches the search. }
- {
    code: "1147",
    status: 400,
    nextStep: correct,
    meaning: A large government agency cannot also have a three-year commitment.,
  }
- {
    code: "1153",
    status: 400,
    nextStep: correct,
    meaning: The linked membership and the customer have different distributors.,
  }
- { code: "1159", status: 400, nextStep: correct, meaning: The partner's contract is not in force. }
- { code: "1160", status: 400, nextStep: correct, meaning: The partner does not sell to this market segment. }
- { code: "1161", status: 400, nextStep: correct, meaning: The partner does not sell in this currency or region. }
- { code: "1162", status: 404, nextStep: correct, meaning: There is no such price list. }
- { code: "1163", status: 400, nextStep: correct, meaning: A large government agency must be in the `GOV` segment. }
- { code: "1164", status: 400, nextStep: correct, meaning: The partner may not serve large government agencies. }
- { code: "1165", status: 400, nextStep: correct, meaning: The customer is not a large government agency. }
- {
    code: "1166",
    status: 400,
    nextStep: correct,
    meaning: The linked membership is not one for large government agencies.,
  }
- { code: "1167", status: 400, nextStep: correct, meaning: Large government agencies exist only in the US and Canada. }
- {
    code: "1168",
    status: 400,
    nextStep: correct,
    meaning: A large government agency's sub-segment must be `FEDERAL` or `STATE`.,
  }
- { code: "1169", status: 400, nextStep: correct, meaning: A large government agency cannot hold this offer. }
- { code: "1170", status: 400, nextStep: correct, meaning: The quantity does not suit a large government agency. }
- { code: "1178", status: 400, nextStep: correct, meaning: The partner does not sell in this country. }

# Orders
- { code: "2115", status: 404, nextStep: correct, meaning: The customer or the order is unknown. }
- { code: "2116", status: 400, nextStep: correct, meaning: The status does not suit a cancellation. }
- { code: "2117", status: 400, nextStep: correct, meaning: It is too late to cancel. }
- { code: "2118", status: 400, nextStep: look-up, meaning: The order was cancelled earlier. }
- { code: "2119", status: 400, nextStep: correct, meaning: The order has more lines than Adobe allows. }
- {
    code: "2120",
    status: 400,
    nextStep: correct,
    meaning: "A line's quantity is out of range, or more than is left to return.",
  }
- { code: "2121", status: 400, nextStep: correct, meaning: Two lines share a number. }
- { code: "2122", status: 400, nextStep: correct, meaning: A line names an unknown offer. }
- { code: "2123", status: 400, nextStep: correct, meaning: A line's number is out of range. }
- { code: "2124", status: 400, nextStep: correct, meaning: The distributor does not sell this programme. }
- {
    code: "2125",
    status: 400,
    nextStep: correct,
    meaning: The distributor does not sell in this currency in this region.,
  }
- { code: "2126", status: 400, nextStep: correct, meaning: The external reference is too long. }
- {
    code: "2127",
    status: 400,
    nextStep: correct,
    meaning: "The order, or that much of it, cannot be cancelled. The details give the reason.",
  }
- { code: "2128", status: 400, nextStep: correct, meaning: The offer is not sold in this currency. }
- {
    code: "2129",
    status: 400,
    nextStep: correct,
    meaning: The customer may not buy the offer. The details give the reason.,
  }
- {
    code: "2130",
    status: 400,
    nextStep: correct,
    meaning: A returned line's offer differs from that of the first order.,
  }
- { code: "2131", status: 400, nextStep: correct, meaning: A returned line's number is not in the first order. }
- {
    code: "2132",
    status: 400,
    nextStep: correct,
    meaning: A returned line's quantity differs from that of the first order.,
  }
- { code: "2133", status: 400, nextStep: look-up, meaning: The line was returned earlier. }
- { code: "2134", status: 400, nextStep: correct, meaning: "The order has expired, so its lines cannot be returned." }
- { code: "2135", status: 400, nextStep: correct, meaning: The account cannot have this market segment. }
- {
    code: "2136",
    status: 400,
    nextStep: correct,
    meaning: "There is no renewal to preview, because nothing is set to renew.",
  }
- { code: "2137", status: 400, nextStep: correct, meaning: The currencies do not agree. }
- { code: "2138", status: 404, nextStep: correct, meaning: The deployment is unknown. }
- { code: "2139", status: 400, nextStep: correct, meaning: The contract allows no deployments. }
- { code: "2140", status: 400, nextStep: correct, meaning: The currency is given both on the order and on a line. }
- {
    code: "2141",
    status: 400,
    nextStep: correct,
    meaning: The customer does not meet the flexible discount's terms. The details give the reason.,
  }
- { code: "2142", status: 400, nextStep: correct, meaning: The flexible discount works once and has been spent. }
- {
    code: "2144",
    status: 400,
    nextStep: correct,
    meaning: The flexible discount does not combine with another discount.,
  }
- { code: "2145", status: 400, nextStep: correct, meaning: Flexible discounts apply to base products only. }
- { code: "2146", status: 400, nextStep: correct, meaning: The flexible discount code is unknown. }
- { code: "2147", status: 400, nextStep: correct, meaning: A line has more than one flexible discount code. }
- { code: "2148", status: 400, nextStep: correct, meaning: An order in several currencies cannot be priced. }
- { code: "2149", status: 400, nextStep: correct, meaning: A switch must add as many licences as it cancels. }
- { code: "2150", status: 400, nextStep: correct, meaning: No switch path leads from the one offer to the other. }
- { code: "2151", status: 400, nextStep: correct, meaning: A switch moves more licences than the subscription has. }
- { code: "2152", status: 400, nextStep: correct, meaning: A switch has more than one line. }
- {
    code: "2153",
    status: 400,
    nextStep: correct,
    meaning: The cancelled line of a switch does not point to its new line.,
  }
- { code: "2154", status: 400, nextStep: correct, meaning: Adobe does not offer this upgrade. }
- { code: "2164", status: 400, nextStep: look-up, meaning: Nothing is left to renew. }
- { code: "2166", status: 400, nextStep: correct, meaning: The discount code needs a three-year commitment. }

# Subscriptions
- { code: "3115", status: 404, nextStep: correct, meaning: The customer or the subscription is unknown. }
- { code: "3116", status: 400, nextStep: correct, meaning: The renewal quantity is out of range. }
- { code: "3117", status: 400, nextStep: correct, meaning: The current quantity is out of range. }
- { code: "3118", status: 400, nextStep: correct, meaning: The ordered quantity is out of range. }
- { code: "3119", status: 400, nextStep: correct, meaning: An inactive subscription takes no updates. }
- { code: "3120", status: 400, nextStep: correct, meaning: The update would leave a renewal that Adobe cannot place. }
- {
    code: "3121",
    status: 400,
    nextStep: correct,
    meaning: "The subscription cannot be renewed by this order, as when it is active or only partly renewed.",
  }
- { code: "3122", nextStep: correct, meaning: The time for renewing has passed. }
- { code: "3123", nextStep: correct, meaning: The offer has expired. Adobe's error page omits this code. }
- {
    code: "3131",
    status: 400,
    nextStep: correct,
    meaning: This type of order must wait until an early renewal has finished.,
  }
- { code: "3132", status: 400, nextStep: correct, meaning: The product does not allow this type of order. }
- {
    code: "3133",
    status: 400,
    nextStep: correct,
    meaning: The last term of a three-year commitment cannot be renewed early without a new commitment.,
  }

# Credentials and headers
- { code: "4115", status: 403, nextStep: correct, kind: credentials, meaning: The API key is missing or wrong. }
- { code: "4116", status: 401, nextStep: correct, kind: token, meaning: The access token is not valid. }
- { code: "4117", status: 403, nextStep: correct, kind: credentials, meaning: The call has no access token. }
- { code: "4118", status: 429, nextStep: retry, kind: rate-limit, meaning: Calls are coming too fast. }
- { code: "4119", status: 400, nextStep: correct, meaning: The correlation id is missing or malformed. }
- { code: "4120", status: 400, nextStep: look-up, kind: in-doubt, meaning: The request id was used before. }
- {
    code: "4121",
    status: 403,
    nextStep: correct,
    kind: credentials,
    meaning: The partner has no right to do this to the resource.,
  }
- { code: "4122", status: 400, nextStep: look-up, kind: in-doubt, meaning: Adobe is still working on the same request. }

# Transfers, discount codes and recommendations
- { code: "5115", status: 400, nextStep: correct, meaning: The VIP membership is unknown. }
- { code: "5116", status: 400, nextStep: correct, meaning: The VIP membership or the transfer is unknown. }
- {
    code: "5117",
    status: 400,
    nextStep: correct,
    meaning: The customer cannot be transferred. The details give the reason.,
  }
- { code: "5118", status: 400, nextStep: look-up, meaning: The customer was transferred earlier. }
- { code: "5119", status: 400, nextStep: correct, meaning: An inactive reseller takes no transfers. }
- { code: "5120", status: 400, nextStep: correct, meaning: A customer without an administrator cannot be transferred. }
- { code: "5121", status: 400, nextStep: look-up, meaning: Another transfer of the customer is under way. }
- { code: "5122", status: 400, operations: [orders.create], nextStep: retry, meaning: Ordering is down for now. }
- {
    code: "5122",
    status: 400,
    nextStep: correct,
    meaning: "Outside orders: a price list request is bad, or an update drops a reseller's market segment.",
  }
- { code: "5123", status: 400, nextStep: correct, meaning: The subscription's discount code is unknown. }
- { code: "5124", status: 400, nextStep: correct, meaning: The renewal quantity does not fit the discount code. }
- { code: "5125", status: 400, nextStep: correct, meaning: The request does not fit the discount code. }
- { code: "5126", status: 400, nextStep: correct, meaning: The current quantity does not fit the discount code. }
- { code: "5127", status: 400, nextStep: correct, meaning: The discount code cannot be used at this date. }
- { code: "5128", status: 400, nextStep: correct, meaning: The discount code is not for ordinary customers. }
- {
    code: "5129",
    status: 400,
    nextStep: correct,
    meaning: The quantity committed for three years does not fit the discount code.,
  }
- { code: "5131", status: 400, nextStep: correct, meaning: The ordered quantity does not fit the discount code. }
- {
    code: "5132",
    status: 400,
    nextStep: correct,
    meaning: "The discount code cannot be used in this term, as when a new commitment repeats a high-growth offer.",
  }
- {
    code: "5133",
    status: 400,
    nextStep: correct,
    meaning: The return would leave less than a high-growth offer's minimum.,
  }
- { code: "5134", status: 400, nextStep: correct, meaning: A high-growth offer must stay on automatic renewal. }
- { code: "5135", status: 400, nextStep: correct, meaning: The order's discount code is unknown. }
- { code: "5136", status: 400, nextStep: correct, meaning: The partner gets no recommendations for this country. }
- { code: "5137", status: 400, nextStep: correct, meaning: The partner gets no recommendations in this language. }

# Partial returns
- {
    code: RETURN_QTY_EXCEEDS_REMAINING,
    status: 422,
    nextStep: correct,
    meaning: The return is larger than the line's `remainingQuantity`.,
  }
- {
    code: RETURN_NOT_SUPPORTED_MOQ_SKU,
    status: 422,
    nextStep: correct,
    meaning: A high-growth offer cannot be returned.,
  }
- {
    code: RETURN_NOT_SUPPORTED_SWITCH_ORDER,
    status: 422,
    nextStep: correct,
    meaning: "A switch is undone with `REVERT_SWITCH`, not with a return.",
  }
- {
    code: RETURN_VIOLATES_3YC_MCQ,
    status: 422,
    nextStep: correct,
    meaning: The return would leave less than the quantity committed for three years.,
  }
