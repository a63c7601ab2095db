post:
  operationId: chopStamps.scan
  summary: Stamp a card
  description: Adds a stamp to the card whose QR code a member shows.
  tags: [Chop stamps]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/campaign/chop-stamp
  x-retry: never
  x-recovery: No call reads a stamp card, so ask the member whether the stamp shows before you scan again.
  x-evidence: published
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/ChopStampScanParams.yaml
        examples:
          default:
            value:
              code: c3RhbXAtY2FyZC0wMDAx:7a1c5e92-40b6-4d3f-9c28-e6f0b1d4a753
  responses:
    "200":
      description: The card, with its new stamp.
      content:
        application/json:
          schema:
            $ref: ./schemas/ChopStampCardResponse.yaml
          examples:
            default:
              value:
                code: SUCCESS
                item:
                  id: "1772413200123456789"
                  key: c3RhbXAtY2FyZC0wMDAx
                  noOfChoppedStamp: 4
                  isCompleted: false
                  startAt: "2026-03-01T00:00:00Z"
                  endAt: "2026-08-31T15:59:59Z"
                  createdAt: "2026-03-02T01:00:00Z"
                  updatedAt: "2026-03-16T01:20:00Z"
    default:
      $ref: ../common/responses/Failure.yaml
      description: >-
        A failure, such as `CHOP_STAMP_NOT_FOUND`, `CHOP_STAMP_NOT_ACTIVE`, `CHOP_STAMP_QUANTITY_EXCEED`,
        `MERCHANT_CHOP_STAMP_NOT_STARTED` or `MERCHANT_CHOP_STAMP_EXPIRED`.
