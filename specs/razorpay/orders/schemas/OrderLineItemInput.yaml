type: object
description: >-
  One item in a cart. Magic Checkout needs its `sku`, `variant_id`, `name`, `price`, `offer_price` and `quantity`.
additionalProperties: false
properties:
  type:
    type: string
    description: The kind of item. The `lrs_` kinds are for money sent abroad under the Liberalised Remittance Scheme.
    x-quirk: A line item's `type` is `e-commerce` on the Magic Checkout pages and `e_commerce` on those for international cards.
    enum: [e-commerce, e_commerce, mutual_funds, hotel, travel, lrs_experience, lrs_hotel, lrs_travel]
  sku:
    type: string
    description: Your own id for the product.
  product_id:
    type: string
    description: The product's id in your shop.
    x-quirk: Razorpay's own plugins send a line item's `product_id`, which the page does not list.
  variant_id:
    type: string
    description: Your own id for its variant.
  name:
    type: string
    description: The product's name.
  description:
    type: string
    description: The product in a few words.
  price:
    $ref: ./OrderQuantityInput.yaml
    description: The list price, in the currency's smallest unit.
  offer_price:
    $ref: ./OrderQuantityInput.yaml
    description: The price after the product's own discounts, in the currency's smallest unit.
  tax_amount:
    type: integer
    description: The tax on the product, in the currency's smallest unit.
    minimum: 0
  quantity:
    type: integer
    description: How many units the cart holds.
    minimum: 1
  weight:
    $ref: ./OrderQuantityInput.yaml
    description: The weight, in grams.
  dimensions:
    type: object
    description: The product's size.
    additionalProperties: false
    properties:
      length:
        type: [number, string]
        description: The length, in centimetres.
        pattern: ^-?\d+(\.\d+)?$
      width:
        type: [number, string]
        description: The width, in centimetres.
        pattern: ^-?\d+(\.\d+)?$
      height:
        type: [number, string]
        description: The height, in centimetres.
        pattern: ^-?\d+(\.\d+)?$
  image_url:
    type: string
    description: Where a picture of the product is.
  product_url:
    type: string
    description: Where the product's page is.
  other_product_codes:
    $ref: ./OrderProductCodesInput.yaml
  e_commerce:
    type: object
    description: More about an item of the type `e_commerce`.
    additionalProperties: false
    properties:
      other_product_codes:
        $ref: ./OrderProductCodesInput.yaml
  hotel:
    $ref: ./OrderHotelInput.yaml
  travel:
    $ref: ./OrderTravelInput.yaml
  notes:
    $ref: ../../common/schemas/NotesInput.yaml
