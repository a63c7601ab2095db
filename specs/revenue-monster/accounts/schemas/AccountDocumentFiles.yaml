type: object
description: The same kinds of paper as in `document`, each as a list. Every example has null throughout.
x-quirk: >-
  The tables give `documentFile` strings with names such as `CtosFileUrl`, but the examples and the Go SDK have names such
  as `CTOSFileURL`, which the SDK reads as lists.
properties:
  CTOSFileURL:
    $ref: ./AccountFileLinks.yaml
  OwnerICFileURL:
    $ref: ./AccountFileLinks.yaml
  DirectorICFileURL:
    $ref: ./AccountFileLinks.yaml
  ShareHolderICFileURL:
    $ref: ./AccountFileLinks.yaml
  BusinessRegistrationFileURL:
    $ref: ./AccountFileLinks.yaml
  BankStatementFileURL:
    $ref: ./AccountFileLinks.yaml
  MOAFileURL:
    $ref: ./AccountFileLinks.yaml
  Form24FileURL:
    $ref: ./AccountFileLinks.yaml
  Form44FileURL:
    $ref: ./AccountFileLinks.yaml
  Form49FileURL:
    $ref: ./AccountFileLinks.yaml
  Section14FileURL:
    $ref: ./AccountFileLinks.yaml
  BusinessSitePhotoFileURL:
    $ref: ./AccountFileLinks.yaml
