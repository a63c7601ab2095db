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
      notes: []
      fund_transfer:
        destination: ba_Rk7QeN5yJc3GzU
