import { describe, expect, test } from "vitest";
import { RAZORPAY_MODES, refusal, startRazorpay } from "../support/razorpay.js";

const LOTUS = { name: "Lotus Tea House", email: "accounts@lotus-tea.example", contact: "+919000012345" };
const EXISTS = "400 Customer already exists for the merchant";

describe.each(RAZORPAY_MODES)("%s", (mode) => {
  test("a duplicate is refused, or gives the stored customer", async () => {
    const { razorpay } = await startRazorpay(mode);
    const customer = await razorpay.customers.create(LOTUS);
    expect(await razorpay.customers.get(customer.id)).toEqual({ ...customer, ...LOTUS, gstin: null, notes: [] });
    expect(await refusal(razorpay.customers.create({ email: LOTUS.email.toUpperCase() }))).toBe(EXISTS);
    expect(await refusal(razorpay.customers.create({ contact: LOTUS.contact, fail_existing: "1" }))).toBe(EXISTS);
    expect(await razorpay.customers.create({ ...LOTUS, name: "Another Name", fail_existing: "0" })).toEqual(customer);
    expect((await razorpay.customers.list()).count).toBe(1);
  });

  test("an update frees the old address, and cannot take another customer's", async () => {
    const { razorpay } = await startRazorpay(mode);
    const { id } = await razorpay.customers.create(LOTUS);
    expect(await razorpay.customers.update(id, { email: "tea@lotus-tea.example" })).toMatchObject({
      name: LOTUS.name,
      email: "tea@lotus-tea.example",
    });
    const other = await razorpay.customers.create({ email: LOTUS.email });
    expect(await refusal(razorpay.customers.update(other.id, { contact: LOTUS.contact }))).toBe(EXISTS);
    expect(await razorpay.customers.get(other.id)).toEqual(other);
  });

  test("a customer's order is paid in their name", async () => {
    const { razorpay, emulator, paidOrder } = await startRazorpay(mode);
    const { id: customer_id } = await razorpay.customers.create(LOTUS);
    await emulator.pay((await razorpay.orders.create({ amount: 100, currency: "INR", customer_id })).id);
    await paidOrder();
    expect((await razorpay.payments.list({ customer_id })).items).toMatchObject([{ customer_id, email: LOTUS.email }]);
  });

  test.each([
    [{ email: "nobody" }, "The email must be a valid email address."],
    [{ contact: "9000-012345" }, "Contact number contains invalid characters, only digits and + symbol are allowed."],
    [{ contact: "+1234567" }, "Contact number should be at least 8 digits, including country code."],
    [{ name: "n".repeat(51) }, "The name may not be greater than 50 characters."],
    [{ gstin: "none" }, "The gstin field is invalid."],
  ])("%j is refused", async (params, words) => {
    const { razorpay } = await startRazorpay(mode);
    expect(await refusal(razorpay.customers.create(params))).toBe(`400 ${words}`);
  });
});
