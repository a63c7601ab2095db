import { describe, expect, test } from "vitest";
import { verifyOrderSignature } from "../../../src/providers/razorpay/index.js";
import { RAZORPAY_MODES, refusal, startRazorpay } from "../support/razorpay.js";

const PAID = ["payment.authorized", "payment.captured"];
const TEA = { name: "Tea", amount: 20000, currency: "INR" };
const customer = { name: "Lotus Tea House", email: "accounts@lotus-tea.example" };
const INVOICE = { type: "invoice", customer, line_items: [TEA] };

describe.each(RAZORPAY_MODES)("%s", (mode) => {
  test("a draft is edited, issued and paid in two parts", async () => {
    const { razorpay, emulator, clientOptions, newEvents, now } = await startRazorpay(mode);
    const item = await razorpay.items.create(TEA);
    const draft = await razorpay.invoices.create({ type: "invoice", draft: "1", line_items: [{ item_id: item.id }] });
    const { id } = draft;
    expect(draft).toMatchObject({ status: "draft", amount: 20000, order_id: null, short_url: null });
    await expect(emulator.pay(id)).rejects.toThrow("The invoice is a draft.");
    expect(await refusal(razorpay.invoices.issue(id))).toBe("400 customer is required.");

    await razorpay.items.update(item.id, { amount: 99900 });
    const billing_address = { line1: "1 Hill Road", city: "Pune", zipcode: "411001", state: "MH", country: "in" };
    const line_items = [
      { id: draft.line_items[0].id, quantity: 3 },
      { name: "Cups", amount: 5000 },
    ];
    expect(
      await razorpay.invoices.update(id, { customer: { ...customer, billing_address }, line_items }),
    ).toMatchObject({
      amount: 65000,
      line_items: [{ id: line_items[0].id, name: "Tea", amount: 20000, net_amount: 60000 }, { name: "Cups" }],
      customer_details: { ...customer, billing_address },
    });

    const { order_id } = await razorpay.invoices.issue(id);
    await expect(emulator.pay(id, { amount: 5000 })).rejects.toThrow("takes no partial payment");
    await razorpay.invoices.update(id, { partial_payment: true });
    const first = await emulator.pay(id, { amount: 5000 });
    expect(first.payment).toMatchObject({ invoice_id: id, order_id, email: customer.email });
    await verifyOrderSignature(first.checkout, clientOptions);
    expect(await razorpay.invoices.get(id)).toMatchObject({
      status: "partially_paid",
      amount_due: 60000,
      paid_at: null,
    });
    expect(await refusal(razorpay.invoices.cancel(id))).toMatch("Invoice in partially_paid status.");

    await emulator.pay(order_id);
    expect(await newEvents()).toEqual([...PAID, "invoice.partially_paid", ...PAID, "order.paid", "invoice.paid"]);
    await razorpay.invoices.create(INVOICE);
    expect((await razorpay.invoices.list({ payment_id: first.payment.id })).items).toMatchObject([
      { id, status: "paid", amount_paid: 65000, amount_due: 0, paid_at: now() },
    ]);
    expect((await razorpay.customers.list()).count).toBe(1);
  });

  test("an issued invoice takes few changes, and expires at the time that it was last given", async () => {
    const { razorpay, emulator, newEvents, now } = await startRazorpay(mode);
    const { id } = await razorpay.invoices.create({ ...INVOICE, expire_by: now() + 900 });
    expect(await refusal(razorpay.invoices.update(id, { currency: "USD", terms: "None" }))).toBe(
      "400 currency is/are not required and should not be sent",
    );
    expect(await refusal(razorpay.invoices.delete(id))).toBe("400 Operation not allowed for Invoice in issued status.");
    expect(await refusal(razorpay.invoices.notifyBy(id, "sms"))).toMatch("contact number has not been provided");
    await razorpay.invoices.notifyBy(id, "email");
    const { expire_by } = await razorpay.invoices.update(id, { expire_by: now() + 3600 });
    await emulator.clock.advance({ hours: 2 });
    expect(await newEvents()).toEqual(["invoice.expired"]);
    expect(await razorpay.invoices.update(id, { notes: { why: "late" } })).toMatchObject({
      status: "expired",
      expired_at: expire_by,
      email_status: "sent",
      notes: { why: "late" },
    });
    await expect(emulator.pay(id)).rejects.toThrow("The invoice is expired.");
  });

  test("a receipt is free again once its invoice is deleted or cancelled", async () => {
    const { razorpay, emulator } = await startRazorpay(mode);
    const create = (draft) => razorpay.invoices.create({ ...INVOICE, receipt: "R-1", draft });
    const draft = await create("1");
    expect(await refusal(create("0"))).toMatch("receipt must be unique");
    expect(await razorpay.invoices.delete(draft.id)).toEqual([]);
    expect(await refusal(razorpay.invoices.get(draft.id))).toBe("400 The id provided does not exist");
    const { id, order_id } = await create("0");
    expect((await razorpay.invoices.cancel(id)).status).toBe("cancelled");
    await expect(emulator.pay(order_id)).rejects.toThrow("The invoice is cancelled.");
    expect((await create("0")).invoice_number).toBe("R-1");
  });

  test("an item that was invoiced can be made inactive, but not deleted", async () => {
    const { razorpay } = await startRazorpay(mode);
    const [used, unused] = [await razorpay.items.create(TEA), await razorpay.items.create(TEA)];
    const bill = () => razorpay.invoices.create({ ...INVOICE, line_items: [{ item_id: used.id, amount: 15000 }] });
    expect((await bill()).amount).toBe(15000);
    expect(await refusal(razorpay.items.delete(used.id))).toMatch("invoices have been created already");
    await razorpay.items.update(used.id, { active: false });
    expect(await refusal(bill())).toBe("400 Item cannot be used as it is inactive.");
    expect((await razorpay.items.list({ active: 1 })).items).toEqual([unused]);
    await razorpay.items.delete(unused.id);
    expect((await razorpay.items.list()).items).toEqual([await razorpay.items.get(used.id)]);
  });
});

test("a link has an amount and needs no customer, and an update can issue it", async () => {
  const { razorpay, emulator } = await startRazorpay("in process");
  const { id } = await razorpay.invoices.create({ type: "link", draft: "1", amount: 700, currency: "USD" });
  expect(await razorpay.invoices.update(id, { draft: "0" })).toMatchObject({ status: "issued", currency_symbol: "$" });
  const { payment } = await emulator.pay(id, { late: true });
  expect(payment).toMatchObject({ amount: 700, currency: "USD" });
  expect(await refusal(razorpay.invoices.cancel(id))).toMatch("payment for it has happened");
});

test.each([
  [{ line_items: [] }, "400 line_items is required."],
  [{ line_items: [{ ...TEA, currency: "USD" }] }, "400 Currency of all items"],
  [{ line_items: [{ ...TEA, amount: 99 }] }, "amount must be at least INR 1.00"],
  [{ line_items: [{ ...TEA, quantity: 1e12 }] }, "400 Amount exceeds maximum"],
  [{ line_items: [{ item_id: "item_00000000000000" }] }, "400 The id provided does not exist"],
  [{ amount: 500 }, "400 amount cannot be updated"],
  [{ expire_by: 1768471200 + 899 }, "400 expire_by should be at least 15 minutes"],
  [{ customer: { ...customer, contact: "12" } }, "400 Contact number should be at least 8 digits"],
])("an invoice with %j is refused, and leaves nothing behind", async (terms, words) => {
  const { razorpay } = await startRazorpay("in process");
  expect(await refusal(razorpay.invoices.create({ ...INVOICE, ...terms }))).toMatch(words);
  for (const resource of ["invoices", "customers", "orders"]) expect((await razorpay[resource].list()).count).toBe(0);
});
