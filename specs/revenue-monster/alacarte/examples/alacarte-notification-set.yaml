summary: Ask for callbacks from every store
value:
  service: alacarte
  version: v1
  function: set.notification.webhook
  request:
    notificationUrls: [https://shop.example/callbacks/orders]
