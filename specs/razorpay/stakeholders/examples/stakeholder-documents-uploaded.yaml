summary: A side that was just uploaded
value:
  individual_proof_of_address:
    - type: passport_front
      url: https://files.example/kyc/Rk8LdY7qTg2VcN
