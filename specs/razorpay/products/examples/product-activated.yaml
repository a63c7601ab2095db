summary: Route, activated
value:
  id: acc_prd_Rk9FvK4xPn8HtD
  account_id: acc_Rk7PmX2vHd9TqB
  product_name: route
  activation_status: activated
  requested_configuration: []
  active_configuration:
    settlements:
      account_number: "004821559037"
      ifsc_code: ICIC0004821
      beneficiary_name: Nilgiri Spice Traders
  requirements: []
  tnc:
    id: tnc_Rk9FtB2wLe7QmG
    accepted: true
    accepted_at: 1767229200
  requested_at: 1767229200
