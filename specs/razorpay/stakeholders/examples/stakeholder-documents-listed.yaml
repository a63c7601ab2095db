summary: Both sides of a passport
value:
  individual_proof_of_address:
    - type: passport_front
      document_id: doc_Rk8LdY7qTg2VcN
    - type: passport_back
      document_id: doc_Rk8MwH1rZk5SbE
