summary: One proof of the business
value:
  business_proof_of_identification:
    - type: business_proof_url
      document_id: doc_Rk8JsE3mBw6XnP
