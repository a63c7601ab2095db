summary: An add-on that is not yet billed
value:
  id: ao_Rq8DnY4fLb6SvJ
  entity: addon
  item:
    id: item_Rq8DnX7gPe3CkW
    active: true
    name: Clay tasting cup
    description: null
    amount: 25000
    unit_amount: 25000
    currency: INR
    type: addon
    tax_inclusive: false
    unit: null
    tax_id: null
    tax_group_id: null
    created_at: 1767830400
    updated_at: 1767830400
  quantity: 2
  subscription_id: sub_Rp9TfC6hZm3BqK
  invoice_id: null
  created_at: 1767830400
