import { describe, expect, test } from "vitest";
import { RAZORPAY_MODES, refusal, startRazorpay } from "../support/razorpay.js";

const CAPTURED = ["payment.authorized", "payment.captured"];
const SINGLE = { type: "upi_qr", usage: "single_use", fixed_amount: true, payment_amount: 30000 };
const PAYER = { type: "bank_account", bank_account: { ifsc: "ICIC0004417", account_number: "50200071843356" } };

describe.each(RAZORPAY_MODES)("%s", (mode) => {
  test("a single-use QR code takes its amount once", async () => {
    const { razorpay, emulator, newEvents } = await startRazorpay(mode);
    const { id } = await razorpay.qrCodes.create(SINGLE);
    await expect(emulator.pay(id, { amount: 100 })).rejects.toThrow("exactly 30000");
    await emulator.pay(id, { fail: true });
    const { payment } = await emulator.pay(id);
    expect(payment).toMatchObject({ method: "upi", order_id: null, status: "captured" });
    expect(await newEvents()).toEqual([
      "qr_code.created",
      "payment.failed",
      ...CAPTURED,
      "qr_code.credited",
      "qr_code.closed",
    ]);
    expect(await razorpay.qrCodes.get(id)).toMatchObject({ close_reason: "paid", payments_count_received: 1 });
    await expect(emulator.pay(id)).rejects.toThrow("closed");
  });

  test("a single-use QR code needs an amount, and lasts two hours at most", async () => {
    const { razorpay, emulator, now } = await startRazorpay(mode);
    expect(await refusal(razorpay.qrCodes.create({ ...SINGLE, fixed_amount: false }))).toMatch(/fixed amount/);
    expect(await refusal(razorpay.qrCodes.create({ ...SINGLE, close_by: now() + 60 }))).toMatch(/2 minutes/);
    const { id, created_at } = await razorpay.qrCodes.create({ ...SINGLE, close_by: now() + 86400 });
    await emulator.clock.advance({ hours: 3 });
    expect(await razorpay.qrCodes.get(id)).toMatchObject({ status: "closed", closed_at: created_at + 7200 });
  });

  test("a multiple-use QR code adds up its payments until it is closed", async () => {
    const { razorpay, emulator } = await startRazorpay(mode);
    await razorpay.qrCodes.create(SINGLE);
    const { id } = await razorpay.qrCodes.create({ type: "upi_qr", usage: "multiple_use" });
    await expect(emulator.pay(id)).rejects.toThrow("give one");
    await emulator.pay(id, { amount: 100 });
    const { payment } = await emulator.pay(id, { amount: 250 });
    await razorpay.qrCodes.update(id, { notes: { till: "2" } });
    expect((await razorpay.qrCodes.listPayments(id)).items).toMatchObject([{ amount: 250 }, { amount: 100 }]);
    expect((await razorpay.qrCodes.list({ payment_id: payment.id })).items).toMatchObject([
      { id, notes: { till: "2" } },
    ]);
    expect(await razorpay.qrCodes.close(id)).toMatchObject({
      close_reason: "on_demand",
      payments_amount_received: 350,
    });
    expect(await refusal(razorpay.qrCodes.close(id))).toMatch(/already closed/);
  });

  test("a virtual account is credited by bank and by UPI", async () => {
    const { razorpay, emulator, newEvents, paidOrder } = await startRazorpay(mode);
    const { id } = await razorpay.virtualAccounts.create({
      receivers: { types: ["bank_account"] },
      allowed_payers: [PAYER],
    });
    await expect(emulator.pay(id, { amount: 200, method: "upi" })).rejects.toThrow("must be bank_transfer");
    const { payment } = await emulator.pay(id, { amount: 200 });
    expect(await newEvents()).toEqual(["virtual_account.created", ...CAPTURED, "virtual_account.credited"]);
    const transfer = await razorpay.payments.getBankTransfer(payment.id);
    expect(transfer).toMatchObject({ payer_bank_account: PAYER.bank_account, virtual_account: { amount_paid: 200 } });

    await razorpay.virtualAccounts.addReceiver(id, { types: ["vpa"] });
    expect(await refusal(razorpay.virtualAccounts.addReceiver(id, { types: ["bank_account"] }))).toMatch(
      /already exists/,
    );
    const { payment: second } = await emulator.pay(id, { amount: 300, method: "upi" });
    expect(await razorpay.payments.getUpiTransfer(second.id)).toMatchObject({ amount: 300, virtual_account_id: id });
    expect(await refusal(razorpay.payments.getBankTransfer(second.id))).toMatch(/does not exist/);
    await paidOrder();
    expect((await razorpay.payments.list({ virtual_account: 1 })).count).toBe(2);
    expect((await razorpay.payments.list({ va_transaction_id: transfer.bank_reference })).items).toMatchObject([
      { fee: 2 },
    ]);
    expect((await razorpay.virtualAccounts.listPayments(id)).count).toBe(2);
    expect(await razorpay.virtualAccounts.close(id)).toMatchObject({ amount_paid: 500, receivers: [{}, {}] });
    await expect(emulator.pay(id, { amount: 100 })).rejects.toThrow("closed");
  });

  test("a virtual account holds its descriptor until its latest closing time", async () => {
    const { razorpay, emulator, now } = await startRazorpay(mode);
    const create = (close_by) =>
      razorpay.virtualAccounts.create({
        receivers: { types: ["vpa"], vpa: { descriptor: "lotusteahouse" } },
        close_by,
      });
    expect(await refusal(create(now() + 60))).toMatch(/15 min/);
    const { id } = await create(now() + 3600);
    await razorpay.virtualAccounts.update(id, { close_by: now() + 7200 });
    await emulator.clock.advance({ hours: 1 });
    expect(await refusal(create(now() + 3600))).toMatch(/same descriptor/);
    await emulator.clock.advance({ hours: 1 });
    await create(now() + 3600);
    expect((await razorpay.virtualAccounts.list()).items).toMatchObject([{ status: "active" }, { status: "closed" }]);
    expect(await refusal(razorpay.virtualAccounts.update(id, { description: "Again" }))).toMatch(/cannot be updated/);
  });

  test("an allowed payer is added once, and removed once", async () => {
    const { razorpay } = await startRazorpay(mode);
    const { id } = await razorpay.virtualAccounts.create({ receivers: { types: ["bank_account"] } });
    const [payer] = (await razorpay.virtualAccounts.addAllowedPayer(id, PAYER)).allowed_payers;
    expect(await refusal(razorpay.virtualAccounts.addAllowedPayer(id, PAYER))).toMatch(/already exist/);
    await razorpay.virtualAccounts.deleteAllowedPayer(id, payer.id);
    expect((await razorpay.virtualAccounts.get(id)).allowed_payers).toEqual([]);
    expect(await refusal(razorpay.virtualAccounts.deleteAllowedPayer(id, payer.id))).toMatch(/does not exist/);
  });
});
