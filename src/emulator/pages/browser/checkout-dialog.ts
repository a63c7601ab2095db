import type { components } from "../../../../generated/emulator/types.js";
import { formatMoney } from "../money.js";
import { element } from "./dom.js";

type Bill = components["schemas"]["CheckoutBill"];
export type Choice = Pick<components["schemas"]["CheckoutPayParams"], "method" | "amount" | "fail">;

/** The stand-in's form. It is plain DOM in the shop's own page, so that any browser test reaches it with no frame. */
export class CheckoutDialog {
  readonly #dialog: HTMLDialogElement;
  readonly #amount = element("p", { className: "amount" });
  readonly #notice = element("p", { className: "notice bad", role: "alert", hidden: true });
  readonly #fields = element("fieldset");
  readonly #cancel: HTMLButtonElement;

  constructor(style: string, heading: { name?: string; description?: string }, onCancel: () => void) {
    this.#cancel = element("button", { type: "button", onclick: onCancel }, "Cancel");
    this.#fields.append(element("div", { className: "buttons" }, this.#cancel));
    this.#dialog = element(
      "dialog",
      { id: "razorpay-emulator", className: "emulator card", ariaLabel: "Checkout emulator" },
      element("style", {}, style),
      element("p", { className: "banner" }, "This is an emulator of Razorpay Checkout. No money moves."),
      element("h1", {}, String(heading.name ?? "Payment")),
      this.#amount,
      heading.description && element("p", { className: "muted" }, String(heading.description)),
      this.#notice,
      this.#fields,
    );
    this.#dialog.oncancel = (event) => {
      event.preventDefault();
      if (!this.#fields.disabled) onCancel();
    };
    document.body.append(this.#dialog);
    this.#dialog.showModal();
  }

  /** Offers the ways to pay a bill. The form is locked while `onChoice` runs, so that a double click pays once. */
  offer(bill: Bill, preferred: string | undefined, onChoice: (choice: Choice) => Promise<void>): void {
    const amount = element("input", { type: "number", min: "1", step: "1", value: String(bill.amount) });
    const [method, failure] = [select(bill.methods, preferred), select(bill.failures)];
    const choose = (fail: boolean) => async (): Promise<void> => {
      this.#fields.disabled = true;
      this.#notice.hidden = true;
      const choice = { method: method.value, amount: bill.partial ? Number(amount.value) : undefined };
      await onChoice({ ...choice, fail: fail ? failure.value : undefined }).finally(() => {
        this.#fields.disabled = false;
      });
    };
    const pay = element("button", { type: "button", className: "main", onclick: choose(false) }, "Pay");
    const fail = element("button", { type: "button", onclick: choose(true) }, "Fail");
    this.#amount.textContent = formatMoney(bill.amount, bill.currency);
    this.#fields.replaceChildren(
      ...(bill.partial ? [element("label", {}, "Amount, in the currency's smallest unit", amount)] : []),
      element("label", {}, "Method", method),
      element("label", {}, "Reason, if it fails", failure),
      element("div", { className: "buttons" }, pay, fail, this.#cancel),
    );
    pay.focus();
  }

  say(problem: string): void {
    Object.assign(this.#notice, { textContent: problem, hidden: false });
  }

  close(): void {
    this.#dialog.close();
    this.#dialog.remove();
  }
}

function select(options: string[], chosen?: string): HTMLSelectElement {
  return element("select", {}, ...options.map((option) => element("option", { selected: option === chosen }, option)));
}
