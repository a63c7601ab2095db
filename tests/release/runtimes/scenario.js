import * as razorpay from "../../../dist/razorpay.js";
import * as rm from "../../../dist/revenue-monster.js";

/** A call and a webhook verification for each kind of signature, with nothing but the package and web APIs. */
export async function scenario({ baseUrl, privateKey, publicKey }) {
  const refund = await razorpay
    .createRazorpay({ keyId: "id", keySecret: "secret", baseUrl })
    .payments.refund("pay_1", { amount: 1 });
  const client = rm.createRevenueMonster({ clientId: "id", clientSecret: "secret", privateKey, baseUrl });
  const payment = await client.onlinePayments.create({ title: "Teh & Kopi" });

  const delivered = (signed) => new Request("https://shop.example/hook", signed);
  const signed = await razorpay.signWebhook({ event: "payment.captured", note: "₹" }, { secret: "secret" });
  const { event } = await razorpay.verifyWebhook(delivered(signed), { secret: "secret" });
  const forged = await razorpay.verifyWebhook(delivered(signed), { secret: "other" }).catch((error) => error.name);
  const callback = await rm.verifyWebhook(
    delivered(await rm.signWebhook({ eventType: "PAYMENT_WEB_ONLINE" }, { privateKey })),
    { publicKey },
  );
  return [refund.id, payment.id, event.note, forged, callback.event.eventType];
}
