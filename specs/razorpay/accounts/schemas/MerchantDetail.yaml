type: object
description: >-
  A sub-merchant's KYC form, and the state of each check on it. What was never given or never checked is null.
properties:
  contact_name:
    type: [string, "null"]
    description: Whom Razorpay contacts.
  contact_email:
    type: [string, "null"]
    description: The contact's email address.
  contact_mobile:
    type: [string, "null"]
    description: The contact's mobile number.
  contact_landline:
    type: [string, "null"]
    description: The contact's landline number.
  role:
    type: [string, "null"]
    description: The contact's role in the business.
  department:
    type: [string, "null"]
    description: The contact's department.
  transaction_report_email:
    type: [string, "null"]
    description: Who gets the transaction reports.
  business_type:
    type: [string, "null"]
    description: The legal form, as a number in a string.
    x-quirk: >-
      Account webhooks give `business_type` as a numeric code such as `"4"`, where the API uses a name such as
      `private_limited`.
    x-known-values:
      "1": A proprietorship.
      "2": An individual.
      "3": A partnership.
      "4": A private limited company.
      "5": A public limited company.
      "6": A limited liability partnership.
      "7": An NGO.
      "8": An educational institute.
      "9": A trust.
      "10": A society.
      "11": A business that is not yet registered.
      "12": Any other form.
      "13": A Hindu undivided family.
      "14": A government body.
      "15": A judicial person.
      "16": A local authority.
      "17": A Section 8 company.
  business_name:
    type: [string, "null"]
    description: The business's registered name.
  business_dba:
    type: [string, "null"]
    description: The name that it trades under.
  business_description:
    type: [string, "null"]
    description: An older field for what the business does.
  business_model:
    type: [string, "null"]
    description: What the business sells, and how.
  business_category:
    type: [string, "null"]
    description: The business's sector.
  business_subcategory:
    type: [string, "null"]
    description: The trade within the sector.
  business_paymentdetails:
    type: [string, "null"]
    description: What it takes payments for.
  business_international:
    type: [boolean, "null"]
    description: Whether it asked to take payments from abroad.
  business_doe:
    type: [string, "null"]
    description: The date that it was founded.
  date_of_establishment:
    type: [string, "null"]
    description: The same date, in a second field.
  estd_year:
    type: [string, integer, "null"]
    description: The year that it was founded. No example shows whether it is text or a number.
  transaction_volume:
    type: [integer, "null"]
    description: The band of its expected volume.
  transaction_value:
    type: [integer, "null"]
    description: The expected value of one transaction.
  business_registered_address:
    type: [string, "null"]
    description: The first street line of the registered address.
  business_registered_address_l2:
    type: [string, "null"]
    description: The second street line of the registered address.
  business_registered_city:
    type: [string, "null"]
    description: The city of the registered address.
  business_registered_district:
    type: [string, "null"]
    description: The district of the registered address.
  business_registered_state:
    type: [string, "null"]
    description: The state code of the registered address.
  business_registered_pin:
    type: [string, "null"]
    description: The postal code of the registered address.
  business_registered_country:
    type: [string, "null"]
    description: The country of the registered address.
  business_operation_address:
    type: [string, "null"]
    description: The first street line of the working address.
  business_operation_address_l2:
    type: [string, "null"]
    description: The second street line of the working address.
  business_operation_city:
    type: [string, "null"]
    description: The city of the working address.
  business_operation_district:
    type: [string, "null"]
    description: The district of the working address.
  business_operation_state:
    type: [string, "null"]
    description: The state code of the working address.
  business_operation_pin:
    type: [string, "null"]
    description: The postal code of the working address.
  business_operation_country:
    type: [string, "null"]
    description: The country of the working address.
  business_suggested_address:
    type: [string, "null"]
    description: An address that Razorpay suggests for the business.
  business_suggested_pin:
    type: [string, "null"]
    description: The postal code of that address.
  business_website:
    type: [string, "null"]
    description: The business's website. Empty when it has none.
  additional_websites:
    type: [array, "null"]
    description: Its other websites.
    items:
      type: string
  website_about:
    type: [string, "null"]
    description: The page that introduces the business.
  website_contact:
    type: [string, "null"]
    description: The page with its contact details.
  website_privacy:
    type: [string, "null"]
    description: The page with its privacy policy.
  website_terms:
    type: [string, "null"]
    description: The page with its terms.
  website_refund:
    type: [string, "null"]
    description: The page with its refund policy.
  website_pricing:
    type: [string, "null"]
    description: The page with its prices.
  website_login:
    type: [string, "null"]
    description: The page where its customers sign in.
  platform:
    type: [string, "null"]
    description: The platform that the business sells on.
  client_applications:
    description: >-
      The business's mobile apps, by system. Each example has none, so the object's form follows an account's `apps`.
    anyOf:
      - type: object
        title: Apps by system
        properties:
          android:
            type: array
            description: Its Android apps.
            items:
              $ref: ./AccountApp.yaml
          ios:
            type: array
            description: Its iOS apps.
            items:
              $ref: ./AccountApp.yaml
      - $ref: ../../common/schemas/EmptyList.yaml
      - type: "null"
  promoter_pan:
    type: [string, "null"]
    description: The PAN of the owner or signatory.
  promoter_pan_name:
    type: [string, "null"]
    description: The name on that PAN.
  authorized_signatory_residential_address:
    type: [string, "null"]
    description: The signatory's home address.
  authorized_signatory_dob:
    type: [string, "null"]
    description: The signatory's date of birth.
  stakeholder:
    description: The owner or signatory. Only some events include it.
    anyOf:
      - $ref: ./MerchantStakeholder.yaml
      - type: "null"
  company_pan:
    type: [string, "null"]
    description: The business's PAN.
  company_pan_name:
    type: [string, "null"]
    description: The name on the business's PAN.
  company_cin:
    type: [string, "null"]
    description: A company's CIN, or an LLP's LLPIN.
  gstin:
    type: [string, "null"]
    description: The GST number. It can be empty.
  p_gstin:
    type: [string, "null"]
    description: The provisional GST number.
  iec_code:
    type: [string, "null"]
    description: The importer-exporter code.
  shop_establishment_number:
    type: [string, "null"]
    description: The number of its shop and establishment licence.
  bank_account_number:
    type: [string, "null"]
    description: The number of the bank account that it is settled to.
  bank_account_name:
    type: [string, "null"]
    description: The name on that account.
  bank_account_type:
    type: [string, "null"]
    description: The kind of that account.
  bank_branch:
    type: [string, "null"]
    description: The name of the bank's branch.
  bank_branch_ifsc:
    type: [string, "null"]
    description: The IFSC of the bank's branch.
  bank_beneficiary_address1:
    type: [string, "null"]
    description: The first line of the account holder's address.
  bank_beneficiary_address2:
    type: [string, "null"]
    description: The second line of the account holder's address.
  bank_beneficiary_address3:
    type: [string, "null"]
    description: The third line of the account holder's address.
  bank_beneficiary_city:
    type: [string, "null"]
    description: The account holder's city.
  bank_beneficiary_state:
    type: [string, "null"]
    description: The account holder's state.
  bank_beneficiary_pin:
    type: [string, "null"]
    description: The account holder's postal code.
  fund_account_validation_id:
    type: [string, "null"]
    description: The id of the check on the bank account.
  bas_business_id:
    type: [string, "null"]
    description: The business's id in Razorpay's banking service.
  activation_status:
    $ref: ./MerchantActivationStatus.yaml
  allowed_next_activation_statuses:
    type: array
    description: The states that the form can move to from here.
    items:
      $ref: ./MerchantActivationStatus.yaml
  activation_progress:
    type: integer
    description: How much of the form is filled in, in percent.
  activation_form_milestone:
    type: [string, "null"]
    description: The last stage of the form that was submitted, such as `L1` or `L2`.
  activation_flow:
    type: [string, "null"]
    description: The track that activation follows, such as `whitelist`.
  international_activation_flow:
    type: [string, "null"]
    description: The track for payments from abroad.
  marketplace_activation_status:
    type: [string, "null"]
    description: Where its request for Route stands.
  virtual_accounts_activation_status:
    type: [string, "null"]
    description: Where its request for Smart Collect stands.
  subscriptions_activation_status:
    type: [string, "null"]
    description: Where its request for Subscriptions stands.
  steps_finished:
    type: [string, "null"]
    description: The finished steps of the form, as a JSON array inside a string.
  submitted:
    type: boolean
    description: Whether the form has been sent for review.
  locked:
    type: boolean
    description: Whether the form is closed to changes.
  archived:
    type: integer
    description: Whether the form is archived, as 1 or 0.
  live_transaction_done:
    type: [integer, "null"]
    description: Whether it has taken a live payment. It is 0 until then.
  reviewer_id:
    type: [string, "null"]
    description: Who at Razorpay reviews the form.
  clarification_mode:
    type: [string, "null"]
    description: How Razorpay asks its questions, such as `email`.
  issue_fields:
    type: [string, "null"]
    description: The fields in question, joined by commas.
  issue_fields_reason:
    type: [string, "null"]
    description: What is wrong with them.
  internal_notes:
    type: [string, "null"]
    description: The reviewer's remarks.
  fraud_type:
    type: [string, "null"]
    description: The kind of fraud that Razorpay suspects.
  kyc_clarification_reasons:
    type: [object, array, "null"]
    description: The questions asked about the form.
    x-free-form: It is null in each published example, and no page gives its members.
    items:
      x-free-form: No page gives its members.
  kyc_additional_details:
    type: [object, array, "null"]
    description: Further details that the review asked for.
    x-free-form: It is null in each published example, and no page gives its members.
    items:
      x-free-form: No page gives its members.
  poi_verification_status:
    type: [string, "null"]
    description: The state of the check on the signatory's identity, such as `pending` or `initiated`.
  poa_verification_status:
    type: [string, "null"]
    description: The state of the check on the signatory's address.
  personal_pan_doc_verification_status:
    type: [string, "null"]
    description: The state of the check on the signatory's PAN card.
  company_pan_verification_status:
    type: [string, "null"]
    description: The state of the check on the business's PAN.
  company_pan_doc_verification_status:
    type: [string, "null"]
    description: The state of the check on the business's PAN card.
  cin_verification_status:
    type: [string, "null"]
    description: The state of the check on the CIN.
  gstin_verification_status:
    type: [string, "null"]
    description: The state of the check on the GST number.
  msme_doc_verification_status:
    type: [string, "null"]
    description: The state of the check on the MSME certificate.
  shop_establishment_verification_status:
    type: [string, "null"]
    description: The state of the check on the shop and establishment licence.
  bank_details_verification_status:
    type: [string, "null"]
    description: The state of the check on the bank account.
  bank_details_doc_verification_status:
    type: [string, "null"]
    description: The state of the check on the bank's paper.
  created_at:
    type: integer
    description: When the form was begun, in Unix seconds.
  updated_at:
    type: integer
    description: When it last changed, in Unix seconds.
  submitted_at:
    type: [integer, "null"]
    description: When it was sent for review, in Unix seconds. Null until then.
