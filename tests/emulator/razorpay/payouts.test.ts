import { describe, expect, test } from "vitest";
import { RAZORPAY_MODES, refusal, startRazorpay } from "../support/razorpay.js";

const account_number = "7878780080316316";
const CONTACT = { name: "Lotus Tea House", email: "accounts@lotus-tea.example", type: "vendor" };
const BANK = {
  account_type: "bank_account",
  bank_account: { name: "Lotus Tea House", ifsc: "ICIC0004417", account_number: "50200071843356" },
};
const TERMS = { account_number, amount: 100000, currency: "INR", mode: "IMPS", purpose: "vendor bill" };

async function withVendor(mode) {
  const flow = await startRazorpay(mode);
  const contact = await flow.razorpay.contacts.create(CONTACT);
  const { id: fund_account_id } = await flow.razorpay.fundAccounts.create({ contact_id: contact.id, ...BANK });
  const pay = (terms, options) => flow.razorpay.payouts.create({ ...TERMS, fund_account_id, ...terms }, options);
  return { ...flow, contact, fund_account_id, pay };
}

describe.each(RAZORPAY_MODES)("%s", (mode) => {
  test("a payout is debited at once, and processed a minute later", async () => {
    const { razorpay, emulator, pay, newEvents } = await withVendor(mode);
    expect(await refusal(pay({ mode: "UPI" }))).toMatch(/Invalid combination/);
    const { id, ...payout } = await pay({ reference_id: "B-7" });
    expect(payout).toMatchObject({ status: "processing", utr: null });
    const [transaction] = (await razorpay.transactions.list({ account_number })).items;
    expect(transaction).toMatchObject({ debit: 100236, source: { id } });
    expect((await razorpay.bankingBalances.list()).items).toMatchObject([
      { account_number, amount: transaction.balance },
    ]);
    expect(await refusal(razorpay.payouts.cancel(id))).toMatch(/Only a queued/);

    await emulator.clock.advance({ minutes: 1 });
    expect(await newEvents()).toEqual(["payout.initiated", "transaction.created", "payout.processed"]);
    expect((await razorpay.transactions.get(transaction.id)).source.status).toBe("processed");
    expect((await razorpay.payouts.list({ account_number, reference_id: "B-7" })).items).toEqual([
      await razorpay.payouts.get(id),
    ]);
    expect((await razorpay.payouts.list({ account_number: "1" })).count).toBe(0);
  });

  test("a payout's key lasts seven days", async () => {
    const { emulator, pay } = await withVendor(mode);
    const key = { idempotencyKey: "bill-7" };
    const { id } = await pay({}, key);
    expect(await refusal(pay({ amount: 200 }, key))).toMatch(/^400 Different request body/);
    await emulator.clock.advance({ days: 6 });
    expect((await pay({}, key)).id).toBe(id);
    await emulator.clock.advance({ days: 1 });
    expect((await pay({}, key)).id).not.toBe(id);
  });

  test("a payout over the balance is refused, or queued and cancelled", async () => {
    const { razorpay, pay, newEvents } = await withVendor(mode);
    expect(await refusal(pay({ amount: 2e10 }))).toMatch(/enough balance/);
    const { id } = await pay({ amount: 2e10, queue_if_low_balance: true });
    expect(await newEvents()).toEqual(["payout.queued"]);
    expect((await razorpay.payouts.cancel(id)).status).toBe("cancelled");
    expect((await razorpay.transactions.list({ account_number })).count).toBe(0);
  });

  test("the same details give the same contact and fund account, which must be active", async () => {
    const { razorpay, contact, fund_account_id, pay } = await withVendor(mode);
    const composite = await razorpay.payouts.create({ ...TERMS, fund_account: { ...BANK, contact: CONTACT } });
    expect(composite.fund_account).toMatchObject({ id: fund_account_id, contact_id: contact.id });
    await razorpay.fundAccounts.create({ contact_id: contact.id, account_type: "vpa", vpa: { address: "lotus@upi" } });
    expect((await razorpay.fundAccounts.list({ account_type: "vpa" })).items).toMatchObject([
      { vpa: { handle: "upi" } },
    ]);

    await razorpay.fundAccounts.update(fund_account_id, { active: false });
    expect((await razorpay.fundAccounts.get(fund_account_id)).active).toBe(false);
    expect(await refusal(pay())).toMatch(/active/);
    await razorpay.contacts.update(contact.id, { active: false, reference_id: "V-1" });
    expect((await razorpay.contacts.create(CONTACT)).id).not.toBe(contact.id);
    expect((await razorpay.contacts.list({ active: 0 })).items).toEqual([await razorpay.contacts.get(contact.id)]);
  });

  test("a payout link is claimed, cancelled or left to expire", async () => {
    const { razorpay, emulator, contact, now, newEvents } = await withVendor(mode);
    const create = () =>
      razorpay.payoutLinks.create({
        account_number,
        amount: 5000,
        currency: "INR",
        purpose: "cashback",
        description: "Thanks",
        contact: { id: contact.id },
        expire_by: now() + 3600,
      });
    const [claimed, cancelled] = [await create(), await create(), await create()];
    await emulator.fetch(claimed.short_url, { method: "POST", body: "choice=pay" });
    await razorpay.payoutLinks.cancel(cancelled.id);
    await emulator.clock.advance({ hours: 1 });
    expect((await razorpay.payoutLinks.list()).items.map(({ status }) => status)).toEqual([
      "expired",
      "cancelled",
      "processed",
    ]);
    expect((await newEvents()).slice(-3)).toEqual(["payout.processed", "payout_link.processed", "payout_link.expired"]);
    const { payout_id } = await razorpay.payoutLinks.get(claimed.id);
    expect((await razorpay.payouts.get(payout_id)).amount).toBe(5000);
    expect(await refusal(razorpay.payoutLinks.cancel(claimed.id))).toBe("400 The payout link is processed.");
  });
});
