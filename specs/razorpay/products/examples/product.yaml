summary: Route, waiting for an IFSC
value:
  id: acc_prd_Rk9FvK4xPn8HtD
  account_id: acc_Rk7PmX2vHd9TqB
  product_name: route
  activation_status: needs_clarification
  requested_configuration: []
  active_configuration:
    settlements:
      account_number: "004821559037"
      ifsc_code: null
      beneficiary_name: Nilgiri Spice Traders
  requirements:
    - field_reference: settlements.ifsc_code
      resolution_url: /accounts/acc_Rk7PmX2vHd9TqB/products/acc_prd_Rk9FvK4xPn8HtD
      reason_code: field_missing
      status: required
  tnc:
    id: tnc_Rk9FtB2wLe7QmG
    accepted: true
    accepted_at: 1767229200
  requested_at: 1767229200
