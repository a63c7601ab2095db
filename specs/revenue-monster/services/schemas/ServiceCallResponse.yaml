description: The reply of any function. The request's `function` decides which one comes.
anyOf:
  - $ref: ../../alacarte/schemas/AlacarteOrderResponse.yaml
  - $ref: ../../alacarte/schemas/AlacarteOrderList.yaml
  - $ref: ../../alacarte/schemas/AlacarteStoreResponse.yaml
  - $ref: ../../alacarte/schemas/AlacarteCategoryResponse.yaml
  - $ref: ../../alacarte/schemas/AlacarteCategoryList.yaml
  - $ref: ../../alacarte/schemas/AlacarteItemResponse.yaml
  - $ref: ../../alacarte/schemas/AlacarteItemList.yaml
  - $ref: ../../alacarte/schemas/AlacarteNotificationResponse.yaml
  - $ref: ../../ekyc/schemas/EkycMykadSubmitResponse.yaml
  - $ref: ../../ekyc/schemas/EkycMykadResponse.yaml
  - $ref: ../../ekyc/schemas/EkycFaceComparisonResponse.yaml
  - $ref: ../../ekyc/schemas/EkycResultResponse.yaml
  - $ref: ../../ekyc/schemas/EkycLandmarksResponse.yaml
