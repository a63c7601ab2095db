type: string
description: The language of Adobe's messages to the account.
enum:
  [
    bg-BG, cs-CZ, da-DK, de-DE, en-AE, en-GB, en-IL, en-US, en-XM, es-ES, es-LA, es-MX, es-NA, et-EE, fi-FI,
    fr-CA, fr-FR, fr-MA, fr-XM, hr-HR, hu-HU, it-IT, ja-JP, ko-KR, lt-LT, lv-LV, nb-NO, nl-NL, pl-PL, pt-BR,
    ro-RO, ru-RU, sk-SK, sl-SI, sr-RS, sr-SP, sv-SE, tr-TR, uk-UA, zh-CN, zh-HANS, zh-HANT, zh-TW,
  ]
