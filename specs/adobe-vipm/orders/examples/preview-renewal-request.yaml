summary: See the coming automatic renewal
value:
  orderType: PREVIEW_RENEWAL
