summary: A payment's ids and their signature
value:
  razorpay_payment_id: pay_Rk7nC5hYp2WsJe
  razorpay_order_id: order_Rk7mVb3QxT9dLw
  razorpay_signature: 5c1e8b07d3a94f62be70c95d18f3a6e4027b9dc851fa36e0b4d72a9c63e815f0
