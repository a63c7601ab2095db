summary: A page with one composite validation
value:
  entity: collection
  count: 1
  items:
    - id: fav_Qc6HsP9vDn3RaJ
      entity: fund_account.validation
      status: completed
      status_details:
        reason: validation_completed
        description: The bank confirmed the account
        source: beneficiary_bank
      fund_account:
        id: fa_Qb7JdR2mYs6LtG
        entity: fund_account
        account_type: bank_account
        active: true
        created_at: 1767225660
      validation_results:
        account_status: active
        registered_name: NILGIRI LEAF ESTATES
        name_match_score: 96
      reference_id: KYC-0317
      notes: []
