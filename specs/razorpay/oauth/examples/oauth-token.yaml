summary: A sub-merchant's tokens
value:
  access_token: example-access-token
  token_type: Bearer
  expires_in: 7776000
  refresh_token: example-next-refresh-token
  public_token: rzp_test_oauth_Rs6GpJ2cVn8LxT
  razorpay_account_id: acc_Rk7PmX2vHd9TqB
