type: object
description: Links to a business's supporting papers. A paper that is missing has an empty link.
properties:
  ctosFileUrl:
    type: string
    description: The CTOS credit report.
  ownerICFileUrl:
    type: string
    description: The owner's identity card.
  directorICFileUrl:
    type: string
    description: A director's identity card.
  shareHolderICFileUrl:
    type: string
    description: A shareholder's identity card.
  businessRegistrationFileUrl:
    type: string
    description: The business registration.
  bankStatementFileUrl:
    type: string
    description: A bank statement.
  moaFileUrl:
    type: string
    description: The memorandum of association.
  form24FileUrl:
    type: string
    description: Form 24, on the allotment of shares.
  form44FileUrl:
    type: string
    description: Form 44, on the registered office.
  form49FileUrl:
    type: string
    description: Form 49, on the directors.
  section14FileUrl:
    type: string
    description: The section 14 application to incorporate.
  businessSitePhotoFileUrl:
    type: string
    description: A photo of the premises.
  essmDocumentFileUrl:
    type: string
    description: The e-SSM extract from the companies commission.
  letterOfConsentFileUrl:
    type: string
    description: A letter of consent.
  certificateOfRegistrationFileUrl:
    type: string
    description: The certificate of registration. Only the Go SDK has this field.
  meetingMinutesFileUrl:
    type: string
    description: The minutes of a meeting. Only the Go SDK has this field.
  organizationChartFileUrl:
    type: string
    description: The organisation chart. Only the Go SDK has this field.
