import type {
  ApiVirtualAccount,
  ApiVirtualAccountReceiver,
  VirtualAccountAddAllowedPayerParams,
  VirtualAccountAddReceiverParams,
} from "../../../generated/razorpay/schemas.js";
import { NotEmulated } from "../core/errors.js";
import type { Account } from "./account.js";
import { notesOf } from "./notes.js";
import { BY_STATE, refuse } from "./refuse.js";

// What a virtual account is paid into, and who may pay it.

const MOST_PAYERS = 10;

/** The virtual account that last took each account number or UPI id. */
class Addresses {
  readonly holders = new Map<string, ApiVirtualAccount>();
}

function addressOf(type: string, descriptor: string): string {
  return type === "vpa" ? `rpy.emulator${descriptor}`.toLowerCase() : `222333${descriptor}`;
}

export function checkReceivers(
  account: Account,
  params: VirtualAccountAddReceiverParams,
  existing: ApiVirtualAccountReceiver[],
): void {
  for (const type of params.types) {
    if (type === "qr_code") throw new NotEmulated("with a QR code as a receiver");
    if (existing.some(({ entity }) => entity === type))
      refuse(`${type === "vpa" ? "VPA" : "Bank account"} Receiver already exists`, BY_STATE);
    const descriptor = params[type]?.descriptor;
    if (descriptor && account.part(Addresses).holders.get(addressOf(type, descriptor))?.status === "active") {
      refuse("An active Customer Identifier with the same descriptor already exists for your account.", BY_STATE);
    }
  }
}

/** Adds receivers that were checked. */
export function addReceivers(
  account: Account,
  holder: ApiVirtualAccount,
  params: VirtualAccountAddReceiverParams,
): void {
  for (const type of new Set(params.types)) {
    const address = addressOf(type, params[type as "vpa" | "bank_account"]?.descriptor ?? account.random.digits(10));
    account.part(Addresses).holders.set(address, holder);
    const id = account.newId({ prefix: type === "vpa" ? "vpa" : "ba" });
    holder.receivers.push(
      type === "vpa"
        ? { id, entity: type, username: address, handle: "icici", address: `${address}@icici` }
        : {
            id,
            entity: type,
            ifsc: "RAZR0000001",
            bank_name: null,
            name: holder.name,
            notes: notesOf({}),
            account_number: address,
          },
    );
  }
}

/** `payers` are all that the virtual account would have. */
export function checkPayers(
  types: string[],
  payers: { bank_account?: VirtualAccountAddAllowedPayerParams["bank_account"] }[],
): void {
  if (payers.length > 0 && !types.includes("bank_account")) {
    refuse("Account validation is only applicable on bank account as a receiver type", BY_STATE);
  }
  if (payers.length > MOST_PAYERS) refuse(`Only ${MOST_PAYERS} allowed payer accounts can be added.`, BY_STATE);
  const accounts = new Set(payers.map(({ bank_account }) => `${bank_account?.ifsc} ${bank_account?.account_number}`));
  if (accounts.size < payers.length) refuse("Payer detail already exist for virtual account.", BY_STATE);
}

export function addPayer(
  account: Account,
  holder: ApiVirtualAccount,
  payer: VirtualAccountAddAllowedPayerParams,
): void {
  holder.allowed_payers = [...(holder.allowed_payers ?? []), { id: account.newId({ prefix: "ba" }), ...payer }];
}
