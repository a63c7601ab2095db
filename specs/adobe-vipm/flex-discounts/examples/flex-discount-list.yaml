summary: One reusable discount
value:
  totalCount: 1
  count: 1
  offset: 0
  limit: 20
  flexDiscounts:
    - id: 3f6c1a90-52de-4b17-8c44-e07b9d2a61f5
      code: WINTER_TEAMS_10
      category: STANDARD
      name: Winter offer for teams
      description: A tenth off new team licences
      status: ACTIVE
      startDate: "2026-01-05T00:00:00Z"
      endDate: "2026-02-28T23:59:59Z"
      discountLockEndDate: "2027-02-28T23:59:59Z"
      qualification:
        baseOfferIds: [65301111CA01A12]
      outcomes:
        - type: PERCENTAGE_DISCOUNT
          discountValues:
            - value: 10
