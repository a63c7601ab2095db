/**
 * Await it for the first page, as the provider sent it, or loop over it with `for await` for all items. Nothing is
 * fetched until you do one or the other.
 */
export interface PagedList<Page, Item> extends Promise<Page>, AsyncIterable<Item> {}

export class LazyList<Page, Item> extends Promise<Page> implements PagedList<Page, Item> {
  static override readonly [Symbol.species] = Promise;
  readonly #firstPage: () => Promise<Page>;
  readonly #items: () => AsyncIterator<Item>;
  #started: Promise<Page> | undefined;

  constructor(firstPage: () => Promise<Page>, items: () => AsyncIterator<Item>) {
    super(() => {});
    this.#firstPage = firstPage;
    this.#items = items;
  }

  // `await`, `catch` and `finally` all come through here.
  // biome-ignore lint/suspicious/noThenProperty: this class is a promise
  override then<A = Page, B = never>(
    onFulfilled?: ((page: Page) => A | PromiseLike<A>) | null,
    onRejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.#started ??= this.#firstPage();
    return this.#started.then(onFulfilled, onRejected);
  }

  [Symbol.asyncIterator](): AsyncIterator<Item> {
    return this.#items();
  }
}
