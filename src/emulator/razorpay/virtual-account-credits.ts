import type { ApiBankTransfer, ApiUpiTransfer, ApiVirtualAccount } from "../../../generated/razorpay/schemas.js";
import type { Account } from "./account.js";
import { receiveCredit } from "./credits.js";
import { emit } from "./events.js";
import { notesOf } from "./notes.js";
import { PAYMENTS, type PaymentRow } from "./records.js";
import { refuseUnknownId } from "./refuse.js";
import type { Attempt, Handlers } from "./resource.js";
import type { VirtualAccountRow } from "./virtual-accounts.js";

interface Credit {
  holder: ApiVirtualAccount;
  /** The bank's own reference. */
  reference: string;
  transfer: { bank_transfer?: ApiBankTransfer; upi_transfer?: ApiUpiTransfer };
}

/** How each payment into a virtual account arrived, by the payment's id. */
export class Credits {
  readonly byPayment = new Map<string, Credit>();
}

export const transferHandlers: Handlers = {
  "payments.getBankTransfer"(account, { ids }) {
    const { holder, transfer } = creditOf(account, ids.payment_id);
    return { ...(transfer.bank_transfer ?? refuseUnknownId()), virtual_account: holder };
  },

  "payments.getUpiTransfer"(account, { ids }) {
    const { holder, transfer } = creditOf(account, ids.payment_id);
    return { ...(transfer.upi_transfer ?? refuseUnknownId()), virtual_account: holder };
  },
};

function creditOf(account: Account, paymentId: string): Credit {
  return account.part(Credits).byPayment.get(account.find(PAYMENTS, paymentId).entity.id) ?? refuseUnknownId();
}

export function creditVirtualAccount(
  account: Account,
  { entity: holder, payments }: VirtualAccountRow,
  attempt: Attempt,
): PaymentRow {
  const payment = receiveCredit(account, attempt, holder.amount_expected, holder);
  const { id, amount, method, vpa, captured } = payment.entity;
  if (!captured) return payment;
  const reference = account.random.digits(12);
  const shared = { payment_id: id, amount, virtual_account_id: holder.id };
  const transfer: Credit["transfer"] = {};
  if (method === "upi") {
    const transferId = account.newId({ prefix: "ut" });
    transfer.upi_transfer = {
      id: transferId,
      entity: "upi_transfer",
      ...shared,
      payer_vpa: vpa,
      npci_reference_id: reference,
    };
  } else {
    // Where only some may pay, the first of them does.
    const payer = holder.allowed_payers?.[0]?.bank_account ?? { ifsc: "HDFC0000001", account_number: "50100000000001" };
    transfer.bank_transfer = {
      id: account.newId({ prefix: "bt" }),
      entity: "bank_transfer",
      ...shared,
      mode: "NEFT",
      bank_reference: reference,
      payer_bank_account: {
        id: account.newId({ prefix: "ba" }),
        entity: "bank_account",
        name: "Emulated Payer",
        ...payer,
        notes: notesOf({}),
      },
    };
  }
  account.part(Credits).byPayment.set(id, { holder, reference, transfer });
  payments.push(payment);
  holder.amount_paid = (holder.amount_paid ?? 0) + amount;
  emit(account, "virtual_account.credited", { payment: payment.entity, virtual_account: holder, ...transfer });
  return payment;
}
