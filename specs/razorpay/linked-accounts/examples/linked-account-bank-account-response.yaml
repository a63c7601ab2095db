summary: New bank details that wait for their check
value:
  status: verification_pending
  beneficiary_name: Nilgiri Spice Traders
  account_number: "917020064418305"
  ifsc_code: UTIB0002746
