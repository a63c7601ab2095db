# Written for this project with its own values, as a vcrpy cassette. It is not a capture.
interactions:
  # A refund's webhook holds a wider payment than a fetch gives.
  - request:
      method: POST
      uri: https://shop.example/webhooks/razorpay
      body: >-
        {"entity": "event", "account_id": "acc_Nq3RkT5mWd8YcB", "event": "refund.processed",
        "contains": ["refund", "payment"], "created_at": 1767312005, "payload": {
        "refund": {"entity": {"id": "rfnd_Nq5HcV2pXs7LdE", "entity": "refund", "amount": 1500, "currency": "INR",
        "payment_id": "pay_Nq4VbC7dLm2WyA", "status": "processed", "created_at": 1767312000}},
        "payment": {"entity": {"id": "pay_Nq4VbC7dLm2WyA", "entity": "payment", "amount": 5000, "currency": "INR",
        "status": "captured", "method": "upi", "account_id": null, "device_id": null, "store_id": null,
        "fee_bearer": null, "gateway_provider": "Razorpay", "gateway_merchant_id": null, "gateway_terminal_id": null,
        "internal_status": null, "optimizer_provider": null, "settled_by": null, "source_channel": "online",
        "created_at": 1767225660}}}}
    response:
      status: { code: 200 }
      body: { string: "" }
  # A card payment can tell of its authentication, and its card can have a network code, a masked number and a colour.
  - request:
      method: POST
      uri: https://shop.example/webhooks/razorpay
      body: >-
        {"entity": "event", "account_id": "acc_Nq3RkT5mWd8YcB", "event": "payment.captured", "contains": ["payment"],
        "created_at": 1767225725, "payload": {"payment": {"entity": {"id": "pay_Nq4WdE9fNp4XzC", "entity": "payment",
        "amount": 29900, "currency": "INR", "status": "captured", "method": "card",
        "authentication": {"authentication_channel": "browser", "version": ""},
        "card": {"last4": "7204", "network": "MC", "number": "**** **** **** 7204", "color": "#3A6EA5"},
        "created_at": 1767225720}}}}
    response:
      status: { code: 200 }
      body: { string: "" }
  # Old replies have fields that newer ones lack.
  - request:
      method: GET
      uri: https://api.razorpay.com/v1/payments/pay_5kTq8WmB3xRc2D
    response:
      status: { code: 200 }
      body:
        string: >-
          {"id": "pay_5kTq8WmB3xRc2D", "entity": "payment", "amount": 40000, "currency": "INR", "status": "captured",
          "method": "card", "emi_plan_id": null, "fee": 920, "service_tax": 120, "created_at": 1467331200,
          "order_id": null, "invoice_id": null, "description": null, "international": false, "captured": true,
          "amount_refunded": 0, "refund_status": null, "card_id": "card_5kTq8XnC4ySd3E", "bank": null, "wallet": null,
          "vpa": null, "email": null, "contact": null, "notes": [], "amount_paidout": 0, "error_code": null,
          "error_description": null, "card": {"entity": "card", "name": "", "type": "credit", "issuer": null,
          "international": false, "emi": false, "last4": "3318", "network": "Visa",
          "global_fingerprint": "4d1c7be09a5f42c8b36e71d0f2a98c55"}}
  # A dispute has fields that its page omits, and can lack its evidence.
  - request:
      method: GET
      uri: https://api.razorpay.com/v1/disputes/disp_Nq6JfX4rZu9MgH
    response:
      status: { code: 200 }
      body:
        string: >-
          {"id": "disp_Nq6JfX4rZu9MgH", "entity": "dispute", "payment_id": "pay_Nq4WdE9fNp4XzC", "amount": 29900,
          "currency": "INR", "base_currency": "INR", "amount_deducted": 0, "status": "open", "phase": "retrieval",
          "international": null, "isBalanceSufficient": false, "created_at": 1767830400,
          "reason_code": "goods_not_received", "respond_by": 1768435200}
  # A settled transaction takes a payment's whole vocabulary, and its notes are JSON text.
  - request:
      method: GET
      uri: https://api.razorpay.com/v1/settlements/recon/combined?year=2026&month=1
    response:
      status: { code: 200 }
      body:
        string: >-
          {"entity": "collection", "count": 2, "items": [{"entity_id": "pay_Nq4XfG1hPr6YbE", "type": "payment",
          "debit": 0, "credit": 48820, "amount": 50000, "fee": 1180, "tax": 180, "method": "bank_transfer",
          "notes": "{}", "order_receipt": "", "currency": "INR", "on_hold": false, "settled": true,
          "settlement_id": "setl_Nq6KgY5sAv1NhK", "created_at": 1767225600, "settled_at": 1767398400},
          {"entity_id": "pay_Nq4YhJ3kRt8ZdG", "type": "payment", "debit": 0, "credit": 9764, "amount": 10000,
          "fee": 236, "tax": 36, "method": "card", "card_network": "Unknown", "card_type": "unknown", "currency": "INR",
          "on_hold": false, "settled": true, "settlement_id": "setl_Nq6KgY5sAv1NhK", "created_at": 1767225600,
          "settled_at": 1767398400}]}
  # A QR code with no invoice can say so with null.
  - request:
      method: GET
      uri: https://api.razorpay.com/v1/payments/qr_codes/qr_Nq7KgY5sAv1NhJ
    response:
      status: { code: 200 }
      body:
        string: >-
          {"id": "qr_Nq7KgY5sAv1NhJ", "entity": "qr_code", "status": "active", "tax_invoice": null,
          "created_at": 1767225600, "name": null, "description": null, "type": "upi_qr", "usage": "multiple_use",
          "image_url": "https://pay.example/q/tea", "fixed_amount": false, "payment_amount": null,
          "payments_amount_received": 0, "payments_count_received": 0, "customer_id": null, "notes": [],
          "close_by": null}
  # A quota has an error code of its own.
  - request:
      method: POST
      uri: https://api.razorpay.com/v1/payment_links
      body: '{"amount": 5000, "currency": "INR"}'
    response:
      status: { code: 429 }
      body:
        string: '{"error": {"code": "RATE_LIMIT_EXCEEDED", "description": "No more test links can be made"}}'
version: 1
