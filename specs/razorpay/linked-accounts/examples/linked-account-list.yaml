summary: A page with one linked account
value:
  entity: collection
  count: 1
  items:
    - id: acc_Rk7PmX2vHd9TqB
      entity: account
      name: Nilgiri Spice Traders
      email: finance@nilgiri-spice.example
      live: true
      managed: true
      tnc_accepted: true
      activation_details:
        status: activated
        activated_at: 1767225600
        can_submit: true
        fields_pending: []
      notes: []
      fund_transfer:
        destination: ba_Rk7QeN5yJc3GzU
      account_details:
        mobile: null
        business_name: Nilgiri Spice Traders
        business_type: partnership
        business_model: null
