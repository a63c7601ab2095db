parameters:
  - $ref: ../common/parameters/CustomerId.yaml
  - $ref: ../common/parameters/CorrelationId.yaml
  - $ref: ../common/parameters/RequestId.yaml
get:
  operationId: orders.list
  summary: List a customer's orders
  description: >-
    Lists orders, newest first. An order must pass every filter; a filter with several values passes on any one of
    them. Without `start-date`, the list covers the current term only.
  tags: [Orders]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/order-management/get-order
  x-retry: safe
  x-evidence: recorded
  x-pagination:
    style: link
    items: items
    id: orderId
    next: links.next.uri
    sizeParam: limit
    maxSize: 100
  parameters:
    - name: order-type
      in: query
      description: Only orders of these types. The page lists three, though a history also holds returns and switches.
      x-quirk: The `order-type` filter is documented with three values, though a history holds other types too.
      schema:
        type: array
        items:
          type: string
          enum: [NEW, TRANSFER, RENEWAL, RETURN, SWITCH, REVERT_SWITCH]
    - name: reseller-id
      in: query
      description: Only orders placed through this reseller. Other partners' orders never appear.
      schema:
        type: string
    - name: status
      in: query
      description: >-
        Only orders in these states: complete (1000), open (1002), failed (1004), or failed for a bad customer id
        (1026).
      schema:
        type: array
        items:
          type: string
          enum: ["1000", "1002", "1004", "1026"]
      example: ["1000", "1002"]
    - name: reference-order-id
      in: query
      description: Only orders that refer to this one, such as its returns.
      schema:
        type: string
    - name: offer-id
      in: query
      description: Only orders that hold one of these offers.
      schema:
        type: array
        items:
          type: string
    - name: start-date
      in: query
      description: The earliest creation time. The default is the start of the current term.
      schema:
        $ref: ../common/schemas/DateFilter.yaml
    - name: end-date
      in: query
      description: The latest creation time. The default is now.
      schema:
        $ref: ../common/schemas/DateFilter.yaml
    - name: limit
      in: query
      description: How many orders a page holds. Adobe treats a larger value as 100.
      schema:
        type: integer
        minimum: 1
        default: 25
    - $ref: ../common/parameters/Offset.yaml
    - $ref: ./parameters/FetchPrice.yaml
    - $ref: ../recommendations/parameters/FetchRecommendations.yaml
    - $ref: ../recommendations/parameters/RecommendationCountry.yaml
    - $ref: ../recommendations/parameters/RecommendationLanguage.yaml
  responses:
    2XX:
      description: A page of orders.
      content:
        application/json:
          schema:
            $ref: ./schemas/OrderList.yaml
          examples:
            default:
              $ref: ./examples/order-list.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: A filter holds a bad value (1132), or the offset is past the total (1133).
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The customer is unknown.
    default:
      $ref: ../common/responses/Failure.yaml
post:
  operationId: orders.create
  summary: Place or preview an order
  description: >-
    Buys, returns, renews or switches licences, or tries one of those without placing it. Preview first, to learn the
    part numbers at the customer's discount level. A placed order comes back open (1002) and can still fail, so read
    it with `orders.get` until its status changes.
  tags: [Orders]
  externalDocs:
    url: https://developer.adobe.com/vipmp/docs/order-management/create-order
  x-retry: keyed
  x-idempotency-header: X-Correlation-Id
  x-recovery: Look for your externalReferenceId with `orders.list` before you place the order again.
  x-evidence: published
  x-quirk: The pages give 200, 201 and 202 as the status of an accepted order.
  parameters:
    - $ref: ./parameters/FetchPrice.yaml
    - name: reassign-users
      in: query
      description: >-
        Moves users along with their licences in a switch or its undoing, the latest assigned first. It works only
        from one Teams product to another. Without it, users can lose access.
      schema:
        type: boolean
      x-quirk: >-
        The note on undoing a switch spells the parameter `reassign-user`, while the tables and samples have
        `reassign-users`.
    - $ref: ../recommendations/parameters/FetchRecommendations.yaml
    - $ref: ../recommendations/parameters/RecommendationCountry.yaml
    - $ref: ../recommendations/parameters/RecommendationLanguage.yaml
    - $ref: ../recommendations/parameters/RecommendationTrackerId.yaml
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/OrderCreateParams.yaml
        examples:
          default:
            $ref: ./examples/new-request.yaml
          preview:
            $ref: ./examples/preview-request.yaml
          return:
            $ref: ./examples/return-request.yaml
          renewal:
            $ref: ./examples/renewal-request.yaml
          previewRenewal:
            $ref: ./examples/preview-renewal-request.yaml
          switch:
            $ref: ./examples/switch-request.yaml
          previewSwitch:
            $ref: ./examples/preview-switch-request.yaml
          revertSwitch:
            $ref: ./examples/revert-switch-request.yaml
          previewRevertSwitch:
            $ref: ./examples/preview-revert-switch-request.yaml
  responses:
    2XX:
      description: The order or the preview.
      content:
        application/json:
          schema:
            $ref: ./schemas/Order.yaml
          examples:
            default:
              $ref: ./examples/new-order.yaml
            preview:
              $ref: ./examples/preview-order.yaml
            return:
              $ref: ./examples/return-order.yaml
            renewal:
              $ref: ./examples/renewal-order.yaml
            previewRenewal:
              $ref: ./examples/preview-renewal-order.yaml
            switch:
              $ref: ./examples/switch-order.yaml
            previewSwitch:
              $ref: ./examples/preview-switch-order.yaml
            revertSwitch:
              $ref: ./examples/revert-switch-order.yaml
            previewRevertSwitch:
              $ref: ./examples/preview-revert-switch-order.yaml
    "400":
      $ref: ../common/responses/BadRequest.yaml
      description: >-
        A field or a line is bad (1117, 2119 to 2123, 2126), a currency does not fit (2125, 2128, 2137, 2140, 2148),
        the sale is not allowed (1139, 1140, 1142, 2124, 2129, 2139), or a discount does not apply (2141, 2144 to
        2147, 2166, 5135). Returns (2127, 2130 to 2134, 5133), renewals (2136, 2164, 3121, 3122, 3131 to 3133) and
        switches (2149 to 2154) have rules of their own. With 4122 Adobe is still working on the same request, and
        with 5122 ordering is down for now.
    "401":
      $ref: ../common/responses/Unauthorized.yaml
    "403":
      $ref: ../common/responses/Forbidden.yaml
    "404":
      $ref: ../common/responses/NotFound.yaml
      description: The customer, the deployment (2138) or the subscription (3115) is unknown.
    "422":
      $ref: ../common/responses/Unprocessable.yaml
      description: >-
        A return is too large, would break a three-year commitment, or is of a switch or a high-growth offer. The
        first order stays as it was.
    default:
      $ref: ../common/responses/Failure.yaml
