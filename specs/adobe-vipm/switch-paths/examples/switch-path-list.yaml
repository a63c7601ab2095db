summary: One product with two upgrades
value:
  totalCount: 1
  count: 1
  offset: 0
  limit: 20
  productUpgrades:
    - sourceBaseOfferId: 65301111CA01A12
      targetList:
        - targetBaseOfferId: 65302222CA01A12
          sequence: 1
          switchType: PARTIAL_ALLOWED
        - targetBaseOfferId: 65304444CA01A12
          sequence: 2
          switchType: FULL_ONLY
