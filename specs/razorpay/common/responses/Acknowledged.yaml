description: Answer with any 2xx within five seconds. Otherwise Razorpay sends the event again, for up to a day.
