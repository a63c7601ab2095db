/** No field's name is this long. */
const MAX_KEY_LENGTH = 200;

/** The fewest digits in a phone number. Whatever stands between them is spelling. */
const PHONE_OR_CARD = /(?:\p{N}\P{N}*){7}/u;
const MASKED_CARD = /[x*•]{4}[ -]?\p{N}{4}/iu;
const EMAIL = /[@＠]|%40/;

/** A key can be a user's own text. One that could be an email address, a phone number or a card's number is `*`. */
export function hideKey(key: string): string {
  return key.length > MAX_KEY_LENGTH || EMAIL.test(key) || PHONE_OR_CARD.test(key) || MASKED_CARD.test(key) ? "*" : key;
}

/** A JSON Pointer with its personal keys hidden. */
export function hidePersonal(pointer: string): string {
  return pointer
    .split("/")
    .map((step) => (hideKey(step.replace(/~[01]/g, "~")) === "*" ? "*" : step))
    .join("/");
}
