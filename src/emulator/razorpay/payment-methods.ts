import type { ApiPayment } from "../../../generated/razorpay/schemas.js";
import type { Account } from "./account.js";

/** What a customer can choose, unless the bill says otherwise. The first is the default. */
export const USUAL_METHODS = ["card", "upi", "netbanking", "wallet"];

/** The members of a new payment that tell how it is paid. */
export function instrumentOf(account: Account, method: string): Partial<ApiPayment> {
  if (method === "upi") return { vpa: "success@razorpay", upi: { vpa: "success@razorpay" } };
  if (method === "netbanking" || method === "emandate") return { bank: "HDFC" };
  if (method === "wallet") return { wallet: "airtelmoney" };
  if (method !== "card") return {};
  const id = account.newId({ prefix: "card" });
  const card = { last4: "1007", network: "Visa", type: "credit", issuer: "HDFC", sub_type: "consumer" };
  return {
    card_id: id,
    card: { id, entity: "card", name: "", ...card, international: false, emi: false, token_iin: null },
  };
}

const REFERENCES: Record<string, [name: string, digits: number]> = {
  card: ["auth_code", 6],
  upi: ["rrn", 12],
  netbanking: ["bank_transaction_id", 7],
  wallet: ["transaction_id", 10],
};

/** The bank's reference for a payment, which is null until the bank has authorized it. */
export function acquirerData(account: Account, method: string, authorized: boolean): ApiPayment["acquirer_data"] {
  const [name, digits = 0] = REFERENCES[method] ?? [];
  return (name ? { [name]: authorized ? account.random.digits(digits) : null } : []) as ApiPayment["acquirer_data"];
}
