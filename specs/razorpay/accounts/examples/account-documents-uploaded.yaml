summary: A proof that was just uploaded
value:
  business_proof_of_identification:
    - type: business_proof_url
      url: https://files.example/kyc/Rk8JsE3mBw6XnP
