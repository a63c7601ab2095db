summary: A check that passed
value:
  item:
    id: 6a2b47f1e9d05f38b6a4d71a
    status: SUCCESS
    verdict: NONE_REQUIRED
    reasons: []
    mykadRequestId: 6a2b47c1e9d05f38b6a4d712
    mykadAction: NONE_REQUIRED
    faceCompareRequestId: 6a2b47f0e9d05f38b6a4d719
    faceAction: NONE_REQUIRED
    faceResult:
      isSamePerson: true
      similarity: 94
    createdAt: "2026-06-11T02:00:48.004000"
    updatedAt: "2026-06-11T02:00:48.004000"
