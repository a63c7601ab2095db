import { describe, expect, test } from "vitest";
import { RAZORPAY_MODES, refusal, startRazorpay } from "../support/razorpay.js";

async function disputed(mode, options) {
  const flow = await startRazorpay(mode);
  const { payment } = await flow.paidOrder(50000);
  await flow.emulator.clock.advance({ days: 7 });
  await flow.newEvents();
  const dispute = await flow.emulator.dispute(payment.id, options);
  expect(await flow.newEvents()).toEqual(["payment.dispute.created"]);
  const upload = (name = "delivery.pdf") =>
    flow.razorpay.documents.create({
      file: new File([new Uint8Array([0x25, 0xff, 0])], name),
      purpose: "dispute_evidence",
    });
  const submit = async () =>
    flow.razorpay.disputes.contest(dispute.id, { action: "submit", shipping_proof: [(await upload()).id] });
  return { ...flow, payment, dispute, upload, submit };
}

describe.each(RAZORPAY_MODES)("%s", (mode) => {
  test("a dispute is contested with a document, and won", async () => {
    const { razorpay, emulator, payment, dispute, upload, newEvents } = await disputed(mode);
    const contest = (params) => razorpay.disputes.contest(dispute.id, params);
    expect(await refusal(razorpay.payments.refund(payment.id))).toMatch(/ongoing dispute/);
    await expect(emulator.dispute(payment.id)).rejects.toThrow("already disputed");
    expect(await refusal(contest({ action: "submit" }))).toMatch(/At least one document/);
    expect(await refusal(contest({ amount: 50001 }))).toMatch(/cannot be greater/);
    expect(await refusal(contest({ others: [{ type: "receipt", document_ids: ["doc_00000000000000"] }] }))).toMatch(
      /Invalid file id/,
    );
    expect(await razorpay.disputes.get(dispute.id)).toEqual(dispute);

    const { id } = await upload();
    expect(await contest({ summary: "Delivered", shipping_proof: [id] })).toMatchObject({ status: "open" });
    expect(await contest({ action: "submit" })).toMatchObject({
      status: "under_review",
      evidence: { summary: "Delivered" },
    });
    expect(await refusal(razorpay.disputes.accept(dispute.id))).toBe(
      "400 Action not allowed when dispute is in under_review status.",
    );
    await emulator.clock.advance({ days: 7 });
    expect(await newEvents()).toEqual(["payment.dispute.under_review", "payment.dispute.won"]);
    expect((await razorpay.disputes.list({ "expand[]": ["payment"] })).items).toMatchObject([
      { amount_deducted: 0, payment: { id: payment.id } },
    ]);
    expect((await razorpay.payments.refund(payment.id)).amount).toBe(50000);
  });

  test("an accepted dispute comes out of the next settlement", async () => {
    const { razorpay, emulator, payment, dispute, paidOrder } = await disputed(mode, { amount: 20000 });
    expect(await razorpay.disputes.accept(dispute.id)).toMatchObject({ status: "lost", amount_deducted: 20000 });
    expect(await refusal(razorpay.payments.refund(payment.id))).toMatch(/dispute/);
    await paidOrder(50000);
    await emulator.clock.advance({ days: 9 });
    expect((await razorpay.settlements.list()).items[0].amount).toBe(48820 - 20000);
    expect((await razorpay.settlements.listTransactions({ year: 2026, month: 1 })).items[1]).toMatchObject({
      dispute_id: dispute.id,
      debit: 20000,
    });
  });

  test.each([
    ["lost", ["lost"]],
    ["closed", ["closed"]],
    ["action_required", ["action_required", "lost"]],
  ])("the verdict %s, with no further answer, ends in %j", async (verdict, changes) => {
    const { emulator, submit, newEvents } = await disputed(mode, { verdict });
    await submit();
    await emulator.clock.advance({ days: 30 });
    expect(await newEvents()).toEqual(["under_review", ...changes].map((change) => `payment.dispute.${change}`));
  });

  test("a document comes back as it was sent", async () => {
    const { razorpay, upload, emulator, paidOrder } = await disputed(mode);
    const { id } = await upload("प्रमाण.PNG");
    expect(await razorpay.documents.get(id)).toMatchObject({ name: "प्रमाण.PNG", mime_type: "image/png", size: 3 });
    expect([...new Uint8Array(await (await razorpay.documents.getContent(id)).arrayBuffer())]).toEqual([0x25, 0xff, 0]);
    expect(await refusal(upload("page.html"))).toMatch(/must be a file of type/);
    await expect(emulator.dispute((await paidOrder(100, { fail: true })).payment.id)).rejects.toThrow(
      "this one is failed",
    );
  });
});
