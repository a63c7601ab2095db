summary: A QR code
value:
  code: SUCCESS
  item:
    type: QRCODE
    qrcode:
      data: https://wallet.example/pay/7c41e0
      base64Image: iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==
