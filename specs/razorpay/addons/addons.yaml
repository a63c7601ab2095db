get:
  operationId: addons.list
  summary: List add-ons
  description: Lists the add-ons of all subscriptions, a page at a time.
  tags: [Add-ons]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/subscriptions/fetch-add-ons/
  x-sdk-methods: [addons.all]
  x-retry: safe
  x-evidence: recorded
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of add-ons.
      content:
        application/json:
          schema:
            $ref: ./schemas/AddonList.yaml
          examples:
            default:
              value:
                entity: collection
                count: 1
                items:
                  - id: ao_Rq8DnY4fLb6SvJ
                    entity: addon
                    item:
                      id: item_Rq8DnX7gPe3CkW
                      name: Clay tasting cup
                      amount: 25000
                      currency: INR
                      type: addon
                      active: true
                      description: null
                      unit_amount: 25000
                      unit: null
                      tax_inclusive: false
                      tax_id: null
                      tax_group_id: null
                      created_at: 1767830400
                    quantity: 2
                    subscription_id: sub_Rp9TfC6hZm3BqK
                    invoice_id: null
                    created_at: 1767830400
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
