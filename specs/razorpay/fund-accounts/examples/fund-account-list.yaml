summary: A page with one UPI id
value:
  entity: collection
  count: 1
  items:
    - id: fa_Qb9FxN4cZu8PwH
      entity: fund_account
      contact_id: cont_Qa5VnH8tKc3WxE
      account_type: vpa
      vpa:
        username: nilgirileaf
        handle: examplebank
        address: nilgirileaf@examplebank
      active: true
      batch_id: null
      created_at: 1767225720
