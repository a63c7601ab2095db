# Written for this project with its own values, as a vcrpy cassette. It is not a capture.
interactions:
  # Newer subscriptions say when they were halted.
  - request:
      method: POST
      uri: https://shop.example/hooks/razorpay
      body: >-
        {"entity": "event", "event": "subscription.completed", "contains": ["subscription"], "payload":
        {"subscription": {"entity": {"id": "sub_Nq5AbC7dLm2WyB", "entity": "subscription",
        "plan_id": "plan_Nq5AaB6cKl1VxA", "status": "completed", "quantity": 1, "total_count": 3, "paid_count": 3,
        "halted_at": null, "created_at": 1767225600}}}, "created_at": 1772323200}
    response:
      status: { code: 200 }
      body:
        string: ""
  # Old invoices have no type, and fields that no page lists.
  - request:
      method: GET
      uri: https://api.razorpay.com/v1/invoices/inv_Nq5BcD8eMn3XzC
    response:
      status: { code: 200 }
      body:
        string: >-
          {"id": "inv_Nq5BcD8eMn3XzC", "entity": "invoice", "type": null, "status": "issued", "amount": 42000,
          "currency": "INR", "group_taxes_amounts": false, "user": null, "created_at": 1483228800, "receipt": null,
          "customer_id": null, "customer_details": {"customer_name": null, "customer_email": null,
          "customer_contact": null}, "order_id": null, "payment_id": null, "line_items": [], "description": null,
          "notes": [], "short_url": null, "view_less": true, "sms_status": null, "email_status": null, "date": null,
          "issued_at": 1483228800, "paid_at": null}
  # Route moves ringgit for an account in Malaysia.
  - request:
      method: POST
      uri: https://api.razorpay.com/v1/payments/pay_Nq5CdE9fNo4YaD/transfers
      body: '{"transfers": [{"account": "acc_Nq5DeF0gOp5ZbE", "amount": 2500, "currency": "MYR"}]}'
    response:
      status: { code: 200 }
      body:
        string: >-
          {"entity": "collection", "count": 1, "items": [{"id": "trf_Nq5EfG1hPq6AcF", "entity": "transfer",
          "status": "pending", "source": "pay_Nq5CdE9fNo4YaD", "recipient": "acc_Nq5DeF0gOp5ZbE", "amount": 2500,
          "currency": "MYR", "created_at": 1767225600, "amount_reversed": 0, "notes": [], "on_hold": false,
          "on_hold_until": null, "recipient_settlement_id": null}]}
  # An old transfer gives its tax under two names.
  - request:
      method: GET
      uri: https://api.razorpay.com/v1/transfers/trf_Nq5FgH2iQr7BdG
    response:
      status: { code: 200 }
      body:
        string: >-
          {"id": "trf_Nq5FgH2iQr7BdG", "entity": "transfer", "source": "pay_Nq5GhI3jRs8CeH",
          "recipient": "acc_Nq5HiJ4kSt9DfI", "amount": 80000, "currency": "INR", "fees": 236, "tax": 36,
          "service_tax": 36, "created_at": 1504224000, "amount_reversed": 0, "notes": [], "on_hold": false,
          "on_hold_until": null, "recipient_settlement_id": null}
  # A failed payout comes back on the statement as a reversal.
  - request:
      method: GET
      uri: https://api.razorpay.com/v1/transactions/txn_Nq5IjK5lTu0EgJ
    response:
      status: { code: 200 }
      body:
        string: >-
          {"id": "txn_Nq5IjK5lTu0EgJ", "entity": "transaction", "amount": 150590, "currency": "INR", "credit": 150590,
          "debit": 0, "balance": 900000, "source": {"id": "rvrsl_Nq5JkL6mUv1FhK", "entity": "reversal",
          "payout_id": "pout_Nq5KlM7nVw2GiL", "amount": 150590, "utr": null}, "created_at": 1767225600,
          "account_number": "7878780012345678"}
  # A payout from a customer's wallet names the customer.
  - request:
      method: GET
      uri: https://api.razorpay.com/v1/payouts/pout_Nq5LmN8oWx3HjM
    response:
      status: { code: 200 }
      body:
        string: >-
          {"id": "pout_Nq5LmN8oWx3HjM", "entity": "payout", "customer_id": "cust_Nq4TzW8bLk2VxA", "amount": 7500,
          "currency": "INR", "status": "processing", "mode": null, "created_at": 1767225600,
          "fund_account_id": "fa_Nq5LnO9pXy4IkM", "fees": 0, "tax": 0, "purpose": "refund", "utr": null,
          "reference_id": null, "narration": null, "batch_id": null, "notes": []}
  # A link can be paid by any method that its form offers.
  - request:
      method: GET
      uri: https://api.razorpay.com/v1/payment_links/plink_Nq5MnO9pXy4IkN
    response:
      status: { code: 200 }
      body:
        string: >-
          {"id": "plink_Nq5MnO9pXy4IkN", "amount": 64000, "amount_paid": 64000, "currency": "INR", "status": "paid",
          "short_url": "https://pay.example/l/tea", "payments": [{"payment_id": "pay_Nq5NoP0qYz5JlO", "amount": 64000,
          "method": "paylater", "status": "captured", "created_at": 1767229200}], "description": "", "reference_id": "",
          "customer": {}, "accept_partial": false, "first_min_partial_amount": 0, "reminder_enable": false,
          "notify": {"email": false, "sms": false}, "reminders": {}, "notes": null, "user_id": "", "expire_by": 0,
          "expired_at": 0, "cancelled_at": 0, "created_at": 1767225600}
  # A webhook made in the Dashboard names who made it.
  - request:
      method: GET
      uri: https://api.razorpay.com/v1/webhooks
    response:
      status: { code: 200 }
      body:
        string: >-
          {"entity": "collection", "count": 1, "items": [{"id": "Nq5OpQ1rZa6KmP", "entity": "webhook",
          "url": "https://shop.example/hooks/razorpay", "events": {"order.paid": true}, "created_by": "Nq5PqR2sAb7LnQ",
          "created_by_email": "accounts@lotus-tea.example"}]}
version: 1
