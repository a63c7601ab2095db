/** The encoding that text starts in: UTF-16 by its byte-order mark or by the zero half of an ASCII character, else UTF-8. */
export function encodingOf(start: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  const [first, second] = start;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}

/** Decodes text and drops its byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

/** Whether text starts as a form does, and JSON cannot. Some clients label JSON as a form. */
export function looksLikeForm(text: string): boolean {
  return /^[^\s{"=]+=/.test(text);
}
