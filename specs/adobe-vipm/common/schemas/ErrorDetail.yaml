type: string
description: |-
  One finer point of a failure: a field's path, a line's number, a sentence or a reason code. A reason code can stand
  inside other text, as in `Line Item: 3, Reason: NOT_FOUND`, so search for it rather than compare.

  | Error | Reason code | Meaning |
  | --- | --- | --- |
  | 1134 | `INVALID_RESELLER_ID` | The new reseller is unknown, or is the present one. |
  | 1134 | `INVALID_CUSTOMER_MARKET_SEGMENT` | The update drops one of the reseller's segments. |
  | 2127 | `SWITCH_ORDER_CANCELLATION_NOT_ALLOWED` | The order is a switch, which needs `REVERT_SWITCH`. |
  | 2127 | `THREE_YEAR_COMMIT` | Less than the committed quantity would be left. |
  | 2127 | `PARTIAL_CANCELLATION_NOT_ALLOWED_FOR_SCP_OR_CONSUMABLE` | The product cannot be returned in part. |
  | 2129 | `INELIGIBLE_SWITCH` | A product clashes with another that is ordered or owned. |
  | 2129 | `INELIGIBLE_ADD_ON` | An add-on lacks its base product. |
  | 2129 | `INELIGIBLE_CONSUMED` | The consumable being returned has been used. |
  | 2129 | `INELIGIBLE_MARKET_SEGMENT` | The offer is outside the reseller's or the customer's segment. |
  | 2129 | `CUSTOMER_NOT_ELIGIBLE_FOR_PURCHASE` | The offer was bought earlier in this term. |
  | 2141 | `INELIGIBLE_COMMITMENT_STATUS` | The three-year commitment is in the wrong state. |
  | 2141 | `INELIGIBLE_COMMITMENT_STATUS_OR_PERCENT_SEATS` | The same, or too small a share of seats moves. |
  | 2141 | `INELIGIBLE_COMMITMENT_STATUS_OR_COMMIT_QUANTITY` | The same, or too few licences are committed. |
  | 2141 | `INELIGIBLE_COMMITMENT_STATUS_OR_NOT_ELIGIBLE` | The same, or another of the discount's terms fails. |
  | 2141 | `SEAT_UPGRADE_PERCENTAGE_NOT_MET` | Too small a share of seats is upgraded. |
  | 2146 | `NOT_FOUND` | No discount has the code. |
  | 5117 | `INVALID_COUNTRY` | The distributor does not serve the customer's country. |
  | 5117 | `BAD_MARKET_SEGMENT` | The distributor or the programme does not serve the customer's segment. |
  | 5117 | `INACTIVE` | The VIP account must be reactivated first. |
  | 5117 | `EXTENDED_TERM_3YC` | The marketplace has no term of that length. |
  | 5117 | `OPEN_PURCHASE_AUTH` | A purchase authorisation is open. `expire-open-pas` overrides this. |
  | 5117 | `CONTRACT_NOT_ACCEPTED` | No administrator has accepted the VIP contract. |
  | 5117 | `T&C_ACCEPTANCE_REQUIRED` | The VIP terms wait for acceptance in the Admin Console. |
  | 5117 | `IN_WINDOW_PARTIAL_RENEWAL` | Only some licences were renewed ahead of the anniversary. |
  | 5117 | `NOT_A_FULL_RENEWAL_IN_RENEWAL_WINDOW` | The same. Renew the rest, or wait for the anniversary. |
  | 5117 | `RETURNABLE_PURCHASE` | An order can still be returned. `ignore-order-return` overrides this. |
  | 5117 | `NO_TARGET_SKU` | A product has no counterpart in the marketplace. |
  | 5117 | `UNBILLED_ORDER` | Something ordered has not been invoiced. |
  | 5117 | `UNPAID_INVOICE` | An invoice is outstanding. |
  | 5117 | `LINK_MEMBERSHIP_CHECK` | The customer's linked membership blocks the move. |
  | 5117 | `3YC_LINKED_MEMBERSHIP` | The customer has both a linked membership and a three-year commitment. |
  | 5117 | `3YC_DISCOUNT_LEVEL_MISMATCH` | The discount level is higher than the committed quantity earns. |
  | 5117 | `INVALID_PRICE_LEVEL_LM_MIGRATION` | A linked member's price level is above 04. |
  | 5117 | `INVALID_LM_MIGRATION_LEVEL` | A linked member's level is outside 01 to 04 and 06 to 09. |
  | 5117 | `LM_OWNER_NOT_MIGRATED` | The owner of the linked membership must move first. |
  | 5117 | `OWNER_MEMBER_COUNTRY_MISMATCH` | A linked member and the owner are in different countries. |
  | 5117 | `LGA_LM_MARKET_SEGMENT_MISMATCH` | The customer and its linked membership are in different segments. |
  | 5117 | `INVALID_LGA_MARKET_SEGMENT` | An agency's linked membership is outside the `GOV` segment. |
  | 5117 | `NOT_LGA PARTNER` | The partner is outside the US and Canada. Adobe's page spells this with a space. |
  | 5117 | `INSUFFICIENT_LGA_MOQ` | An agency has fewer than 100 licences. |
  | 5117 | `LGA_QTY_LEVEL_MISMATCH` | An agency's quantity lies outside the range of its level. |
  | 5117 | `NOT_A_WORLDWIDE_PURCHASER` | The customer buys worldwide, and the partner does not sell worldwide. |
  | 5117 | `HVD_CUSTOMER` | A high-volume discount blocks the move. Ask Adobe's support. |
  | 5117 | `MINIMUM_HVD_QTY_NOT_MET` | The quantity is too low for the high-volume discount. |
  | 5117 | `VIP_CUSTOM_MIGRATION_BLOCK` | The contract is not an ordinary indirect VIP one. |
  | 5117 | `HAS_UNPROCESSED_ORDERS` | A fault in Adobe's records. Ask Adobe's support. |
  | 5117 | `LICENSE_WITHOUT_SALE_AQO_REFERENCED` | A fault in Adobe's records. Ask Adobe's support. |
  | 5117 | `SRC_DST_OFFER_IDS_HAS_PA_MISMATCH` | A fault in Adobe's records. Ask Adobe's support. |
