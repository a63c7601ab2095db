summary: A link that waits to be paid
value:
  id: plink_Rm2HcX8tWq5LdN
  amount: 180000
  amount_paid: 0
  currency: INR
  status: created
  short_url: https://pay.example/l/Tq7vKd2
  description: Tasting session for six
  reference_id: booking-3107
  customer:
    name: Lotus Tea House
    email: accounts@lotus-tea.example
    contact: "+919000012345"
  accept_partial: false
  first_min_partial_amount: 0
  upi_link: false
  whatsapp_link: false
  notify:
    email: true
    sms: false
    whatsapp: false
  reminder_enable: true
  reminders: []
  callback_url: https://shop.example/paid
  callback_method: get
  payments: null
  notes:
    room: Veranda
  user_id: ""
  expire_by: 1769904000
  expired_at: 0
  cancelled_at: 0
  created_at: 1767225600
  updated_at: 1767225600
