summary: A page with one link
value:
  entity: collection
  count: 1
  items:
    - id: poutlk_Qf6RtB9jMc4XeP
      entity: payout_link
      status: issued
      amount: 64000
      currency: INR
      purpose: refund
      description: Deposit for returned crates
      receipt: CN-0094
      short_url: https://links.example/i/Vk72sQd
      contact_id: cont_Qf6RsZ3gHw7DuN
      fund_account_id: null
      attempt_count: 0
      notes: []
      contact:
        name: Lotus Tea House
        email: accounts@lotus-tea.example
        contact: null
      send_sms: false
      send_email: true
      cancelled_at: null
      created_at: 1767484800
