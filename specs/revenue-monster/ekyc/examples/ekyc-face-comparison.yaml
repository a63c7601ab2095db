summary: Two faces that match
value:
  item:
    id: 6a2b47f0e9d05f38b6a4d719
    status: SUCCESS
    action: NONE_REQUIRED
    isSamePerson: true
    similarity: 94
    updatedAt: "2026-06-11T02:00:47.315000"
