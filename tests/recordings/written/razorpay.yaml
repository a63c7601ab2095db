# Written for this project with its own values, as a vcrpy cassette. It is not a capture.
interactions:
  # Empty maps come as lists, and optional scalars as null.
  - request:
      method: POST
      uri: https://api.razorpay.com/v1/customers
      body: '{"name": "Lotus Tea House", "fail_existing": "0"}'
    response:
      status: { code: 200 }
      body:
        string: >-
          {"id": "cust_Nq4TzW8bLk2VxA", "entity": "customer", "name": "Lotus Tea House", "email": null,
          "contact": null, "gstin": null, "notes": [], "shipping_address": [], "created_at": 1767225600}
  # An order gives nested notes back as they were stored.
  - request:
      method: GET
      uri: https://api.razorpay.com/v1/orders/order_Nq4UaB6cKl1VxZ
    response:
      status: { code: 200 }
      body:
        string: >-
          {"id": "order_Nq4UaB6cKl1VxZ", "entity": "order", "amount": 5000, "amount_paid": 0, "amount_due": 5000,
          "currency": "INR", "receipt": null, "offer_id": null, "status": "created", "attempts": 0,
          "notes": {"seats": 3, "basket": {"skus": ["TEA-1"]}}, "created_at": 1767225600}
  # Error bodies vary.
  - request:
      method: GET
      uri: https://api.razorpay.com/v1/payments/pay_unknown
    response:
      status: { code: 400 }
      body:
        string: >-
          {"error": {"code": "BAD_REQUEST_ERROR", "description": "No such payment", "metadata": [], "reason": null,
          "source": null, "step": "NA"}}
  - request:
      method: GET
      uri: https://api.razorpay.com/v1/payments/pay_unknown
    response:
      status: { code: 404 }
      body:
        string: '{"message": "No route was found"}'
  - request:
      method: GET
      uri: https://api.razorpay.com/v1/orders
    response:
      status: { code: 502 }
      body:
        string: <h1>Bad gateway</h1>
version: 1
