/** @param {string} id */
const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} text */
function say(text) {
  part("message").textContent = text;
}
addEventListener("unhandledrejection", ({ reason }) => say(reason.message));

/**
 * @param {string} path
 * @param {object} [body]
 */
async function post(path, body) {
  const response = await fetch(path, { method: "POST", body: body && JSON.stringify(body) });
  if (!response.ok) throw new Error(`The shop answered ${response.status}.`);
  return response.status === 204 ? undefined : response.json();
}

async function showPurchases() {
  /** @type {import("./purchases.js").Purchase[]} */
  const purchases = await (await fetch("/purchases")).json();
  const items = purchases.map(({ id, paymentId, refunded }) => {
    const item = document.createElement("li");
    item.textContent = `${id}: ${refunded > 0 ? "refunded" : paymentId ? "paid" : "open"} `;
    if (paymentId && refunded === 0) {
      const refund = item.appendChild(document.createElement("button"));
      refund.textContent = "Refund";
      refund.onclick = () => post(`/refund?id=${encodeURIComponent(id)}`).then(showPurchases);
    }
    return item;
  });
  part("purchases").replaceChildren(...items);
}

part("buy").onclick = async () => {
  const { key, order_id, amount, currency, name } = await post("/checkout");
  const { Razorpay } = /** @type {any} */ (window);
  const checkout = new Razorpay({
    key,
    order_id,
    amount,
    currency,
    name: "Lotus Tea House",
    description: name,
    /** @param {object} fields The payment's id, signed. Only the server can check that. */
    async handler(fields) {
      await post("/checkout-paid", fields);
      say("Thank you. Your tea is on its way.");
      await showPurchases();
    },
    modal: { ondismiss: () => say("Nothing was paid.") },
  });
  checkout.on("payment.failed", (/** @type {{ error: { description: string } }} */ { error }) =>
    say(error.description),
  );
  checkout.open();
};

part("link").onclick = async () => location.assign((await post("/link")).url);

await showPurchases();
