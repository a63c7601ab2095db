summary: A page with one UPI payment
value:
  entity: collection
  count: 1
  items:
    - id: pay_Rk7nC5hYp2WsJe
      entity: payment
      amount: 84900
      currency: INR
      status: captured
      order_id: order_Rk7mVb3QxT9dLw
      invoice_id: null
      international: false
      method: upi
      amount_refunded: 0
      refund_status: null
      captured: true
      description: null
      card_id: null
      bank: null
      wallet: null
      vpa: lotustea@examplebank
      upi:
        payer_account_type: bank_account
        vpa: lotustea@examplebank
        flow: intent
      email: accounts@lotus-tea.example
      contact: "+919000012345"
      notes: []
      fee: 2004
      tax: 306
      error_code: null
      error_description: null
      error_source: null
      error_step: null
      error_reason: null
      acquirer_data:
        rrn: "600110482913"
      created_at: 1767261660
