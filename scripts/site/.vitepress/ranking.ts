import type { DefaultTheme } from "vitepress";

/** How the search splits text and orders results. Each function is sent to the browser as text, so it stands alone. */
export const RANKING: DefaultTheme.LocalSearchOptions["miniSearch"] = {
  options: {
    // A name such as `orders.create` or `BAD_REQUEST_ERROR` counts as a whole, and as its parts.
    tokenize: (text) =>
      (text.replace(/<\/?code>|&#?\w+;/g, " ").match(/[\p{L}\p{N}]+([._][\p{L}\p{N}]+)*/gu) ?? []).flatMap((name) => [
        ...new Set([name, ...name.split(/[._]/)]),
      ]),
  },
  searchOptions: {
    combineWith: "AND",
    // A code that is one digit off is another code.
    fuzzy: (term) => (term.length < 5 || /\d/.test(term) ? false : 0.2),
    boostDocument: (id) => {
      // These pages name nearly everything, and explain little of it.
      if (/\/(razorpay-sdk-methods|emulated-operations)\.html|\/examples\//.test(id)) return 0.2;
      // Errors and quirks are many, and their whole text is their title.
      return /\/(errors|quirks)\.html/.test(id) ? 0.6 : 1;
    },
  },
};
