get:
  operationId: subscriptions.list
  summary: List subscriptions
  description: Lists the account's subscriptions, a page at a time.
  tags: [Subscriptions]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/subscriptions/fetch-subscriptions/
  x-sdk-methods: [subscriptions.all]
  x-retry: safe
  x-evidence: recorded
  x-pagination:
    style: offset
    items: items
    offsetParam: skip
    sizeParam: count
    maxSize: 100
  parameters:
    - name: plan_id
      in: query
      description: Only subscriptions to this plan.
      schema:
        type: string
      example: plan_Rn5VbG2sKx7MwD
    - name: customer_id
      in: query
      description: Only this customer's subscriptions.
      x-quirk: Integrations filter subscriptions by `customer_id` and `status`, which no page or SDK lists.
      schema:
        type: string
    - name: status
      in: query
      description: Only subscriptions with this status.
      schema:
        type: string
        enum: [created, authenticated, active, pending, halted, paused, cancelled, completed, expired]
    - $ref: ../common/parameters/From.yaml
    - $ref: ../common/parameters/To.yaml
    - $ref: ../common/parameters/Count.yaml
    - $ref: ../common/parameters/Skip.yaml
  responses:
    "200":
      description: A page of subscriptions.
      content:
        application/json:
          schema:
            $ref: ./schemas/SubscriptionList.yaml
          examples:
            default:
              value:
                entity: collection
                count: 1
                items:
                  - id: sub_Rp9TfC6hZm3BqK
                    entity: subscription
                    plan_id: plan_Rn5VbG2sKx7MwD
                    customer_id: cust_Nq4TzW8bLk2VxA
                    status: active
                    quantity: 2
                    notes: []
                    charge_at: 1769884200
                    total_count: 12
                    paid_count: 1
                    remaining_count: 11
                    current_start: 1767229200
                    current_end: 1769884200
                    ended_at: null
                    start_at: 1767229200
                    end_at: 1796063400
                    auth_attempts: 0
                    customer_notify: true
                    created_at: 1767225600
    "400":
      $ref: ../common/responses/BadRequest.yaml
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: subscriptions.create
  summary: Create a subscription
  description: >-
    Makes a subscription for the customer to authorise, in Checkout or at its `short_url`. With `notify_info`, Razorpay
    sends them that link.
  tags: [Subscriptions]
  externalDocs:
    url: https://razorpay.com/docs/api/payments/subscriptions/create-subscription/
  x-sdk-methods: [subscriptions.create]
  x-retry: never
  x-recovery: Look for it with `subscriptions.list` before you repeat it.
  x-evidence: recorded
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/SubscriptionCreateParams.yaml
        examples:
          default:
            value:
              plan_id: plan_Rn5VbG2sKx7MwD
              total_count: 12
              quantity: 2
              customer_notify: true
              notes:
                crm_id: C-2041
          link:
            summary: A link that Razorpay sends, with an upfront charge and an offer
            value:
              plan_id: plan_Rn5VbG2sKx7MwD
              total_count: 12
              expire_by: 1767830400
              customer_notify: 1
              notify_info:
                notify_email: accounts@lotus-tea.example
              addons:
                - item:
                    name: Starter teapot
                    amount: 80000
                    currency: INR
              offer_id: offer_Rh4WeN7pDs2GyF
  responses:
    "200":
      description: The new subscription, which waits for the customer.
      content:
        application/json:
          schema:
            $ref: ./schemas/Subscription.yaml
            x-api: { form: CreatedSubscription }
          examples:
            default:
              value:
                id: sub_Rp9TfC6hZm3BqK
                entity: subscription
                plan_id: plan_Rn5VbG2sKx7MwD
                status: created
                current_start: null
                current_end: null
                ended_at: null
                quantity: 2
                notes:
                  crm_id: C-2041
                charge_at: null
                start_at: null
                end_at: null
                auth_attempts: 0
                total_count: 12
                paid_count: 0
                remaining_count: 12
                customer_notify: true
                created_at: 1767225600
                expire_by: null
                short_url: https://pay.example/s/Wd4mRx8
                has_scheduled_changes: false
                change_scheduled_at: null
                source: api
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        The plan is unknown, `expire_by` has passed, or the offer is unknown, over or does not suit the plan. A message
        that the URL was not found means that Subscriptions is not enabled on the account.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    default:
      $ref: ../common/responses/Failure.yaml
