post:
  operationId: services.call
  summary: Call an à la carte or eKYC function
  description: >-
    One path carries every function of the à la carte ordering service and of the eKYC identity checks. `service` and
    `function` pick the function, and with it the shape of `request` and of the reply.


    Reads share the path with refunds, so no call is repeated after a lost reply, and lists are not paged for you: send
    a reply's `cursor` as `request.cursor`. The eKYC functions `mykad`, `face-compare-with-mykad` and
    `get-landmark-info` are inferred from the Go SDK; the others were checked against the pages' examples.
  tags: [Services]
  externalDocs:
    url: https://doc.revenuemonster.my/docs/alacarte-open/introduction
  x-retry: never
  x-recovery: >-
    After a function that changes something, read it back with `services.call` before you send it again; after a
    refund, use the function `get.store.order`.
  x-evidence: published
  x-quirk: The Go SDK expects a `code` in each reply from `/v3/service`, but no example on the pages has one.
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: ./schemas/ServiceCallParams.yaml
        examples:
          default:
            $ref: ../alacarte/examples/alacarte-order-get.yaml
          listOrders:
            $ref: ../alacarte/examples/alacarte-order-list.yaml
          updateOrderStatus:
            $ref: ../alacarte/examples/alacarte-order-update-status.yaml
          refundOrder:
            $ref: ../alacarte/examples/alacarte-order-refund.yaml
          getStore:
            $ref: ../alacarte/examples/alacarte-store-get.yaml
          updateStoreAvailability:
            $ref: ../alacarte/examples/alacarte-store-update-availability.yaml
          updateStoreDelivery:
            $ref: ../alacarte/examples/alacarte-store-update-delivery.yaml
          updateStoreTypes:
            $ref: ../alacarte/examples/alacarte-store-update-types.yaml
          createCategory:
            $ref: ../alacarte/examples/alacarte-category-create.yaml
          listCategories:
            $ref: ../alacarte/examples/alacarte-category-list.yaml
          updateCategory:
            $ref: ../alacarte/examples/alacarte-category-update.yaml
          createItem:
            $ref: ../alacarte/examples/alacarte-item-create.yaml
          listStoreItems:
            $ref: ../alacarte/examples/alacarte-item-list-by-store.yaml
          listCategoryItems:
            $ref: ../alacarte/examples/alacarte-item-list-by-category.yaml
          updateItem:
            $ref: ../alacarte/examples/alacarte-item-update.yaml
          updateItemQuantity:
            $ref: ../alacarte/examples/alacarte-item-update-quantity.yaml
          setNotification:
            $ref: ../alacarte/examples/alacarte-notification-set.yaml
          submitMykad:
            $ref: ../ekyc/examples/ekyc-mykad-submit.yaml
          getMykad:
            $ref: ../ekyc/examples/ekyc-mykad-get.yaml
          readMykad:
            $ref: ../ekyc/examples/ekyc-mykad-read.yaml
          getLandmarks:
            $ref: ../ekyc/examples/ekyc-landmarks-get.yaml
          compareFaces:
            $ref: ../ekyc/examples/ekyc-face-compare.yaml
          compareFaceWithMykad:
            $ref: ../ekyc/examples/ekyc-face-compare-with-mykad.yaml
          getEkycResult:
            $ref: ../ekyc/examples/ekyc-result-get.yaml
  responses:
    "200":
      description: The function's reply.
      content:
        application/json:
          schema:
            $ref: ./schemas/ServiceCallResponse.yaml
          examples:
            default:
              $ref: ../alacarte/examples/alacarte-order.yaml
            listOrders:
              $ref: ../alacarte/examples/alacarte-orders.yaml
            updateOrderStatus:
              $ref: ../alacarte/examples/alacarte-order.yaml
            refundOrder:
              $ref: ../alacarte/examples/alacarte-order-refunded.yaml
            getStore:
              $ref: ../alacarte/examples/alacarte-store.yaml
            updateStoreAvailability:
              $ref: ../alacarte/examples/alacarte-store.yaml
            updateStoreDelivery:
              $ref: ../alacarte/examples/alacarte-store.yaml
            updateStoreTypes:
              $ref: ../alacarte/examples/alacarte-store.yaml
            createCategory:
              $ref: ../alacarte/examples/alacarte-categories.yaml
            listCategories:
              $ref: ../alacarte/examples/alacarte-categories.yaml
            updateCategory:
              $ref: ../alacarte/examples/alacarte-category.yaml
            createItem:
              $ref: ../alacarte/examples/alacarte-item.yaml
            listStoreItems:
              $ref: ../alacarte/examples/alacarte-items.yaml
            listCategoryItems:
              $ref: ../alacarte/examples/alacarte-items.yaml
            updateItem:
              $ref: ../alacarte/examples/alacarte-item.yaml
            updateItemQuantity:
              $ref: ../alacarte/examples/alacarte-item.yaml
            setNotification:
              $ref: ../alacarte/examples/alacarte-notification.yaml
            submitMykad:
              $ref: ../ekyc/examples/ekyc-mykad-submitted.yaml
            getMykad:
              $ref: ../ekyc/examples/ekyc-mykad.yaml
            readMykad:
              $ref: ../ekyc/examples/ekyc-mykad.yaml
            getLandmarks:
              $ref: ../ekyc/examples/ekyc-landmarks.yaml
            compareFaces:
              $ref: ../ekyc/examples/ekyc-face-comparison.yaml
            compareFaceWithMykad:
              $ref: ../ekyc/examples/ekyc-face-comparison.yaml
            getEkycResult:
              $ref: ../ekyc/examples/ekyc-result.yaml
    default:
      $ref: ../common/responses/Failure.yaml
