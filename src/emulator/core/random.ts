const LETTERS_AND_DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/** Random choices that a seed decides. They make ids, and are no use for secrets. */
export class Random {
  #a: number;
  #b: number;
  #c: number;
  #count = 1;

  /** Two generators with one seed and different `stream`s do not follow each other. */
  constructor(seed: number, stream = 0) {
    [this.#a, this.#b, this.#c] = [stream, seed | 0, Math.floor(seed / 2 ** 32) | 0];
    // The first outputs of close seeds are alike.
    for (let round = 0; round < 15; round++) this.below(1);
  }

  /** A whole number from 0 up to `limit`, without it. The generator is Chris Doty-Humphrey's SFC32. */
  below(limit: number): number {
    const output = (this.#a + this.#b + this.#count++) | 0;
    this.#a = this.#b ^ (this.#b >>> 9);
    this.#b = (this.#c + (this.#c << 3)) | 0;
    this.#c = (((this.#c << 21) | (this.#c >>> 11)) + output) | 0;
    return Math.floor(((output >>> 0) / 2 ** 32) * limit);
  }

  text(length: number, alphabet: string = LETTERS_AND_DIGITS): string {
    const characters: string[] = [];
    while (characters.length < length) characters.push(alphabet.charAt(this.below(alphabet.length)));
    return characters.join("");
  }

  /** A number of this many digits, as text. */
  digits(length: number): string {
    return this.text(1, "123456789") + this.text(length - 1, "0123456789");
  }
}
