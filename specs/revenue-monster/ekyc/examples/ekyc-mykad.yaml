summary: A card that was read and seems unaltered
value:
  item:
    id: 6a2b47c1e9d05f38b6a4d712
    status: SUCCESS
    action: NONE_REQUIRED
    duration: 2.7
    results:
      - data:
          ic: 900101-00-0001
          name: SPECIMEN CARD
          gender: FEMALE
          isMuslim: false
        scores:
          total: 0.91
        glare:
          present: false
          details: []
        tamperCheck:
          prediction: ORIGINAL
    createdAt: "2026-06-11T02:00:00.120Z"
    updatedAt: "2026-06-11T02:00:02.820Z"
