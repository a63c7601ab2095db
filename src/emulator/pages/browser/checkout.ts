import type { components } from "../../../../generated/emulator/types.js";
import { CheckoutDialog, type Choice } from "./checkout-dialog.js";
import { callRoute, element } from "./dom.js";

type Schemas = components["schemas"];
type Failure = Schemas["CheckoutFailure"];
type Listener = (response: { error: Failure }) => void;

/** The emulator sets this as it serves the script, which a test may have loaded under Razorpay's own URL. */
declare const EMULATOR: { origin: string; style: string };

/** The options of Razorpay's Standard Checkout that change what happens. The rest are ignored. */
interface Options {
  key: string;
  order_id?: string;
  subscription_id?: string;
  name?: string;
  description?: string;
  prefill?: { email?: string; contact?: string | number; method?: string };
  notes?: Record<string, unknown>;
  handler?(response: Record<string, string>): void;
  callback_url?: string;
  redirect?: boolean;
  retry?: boolean | { enabled?: boolean };
  timeout?: number;
  modal?: { ondismiss?(reason?: string): void };
}

class Checkout {
  readonly #options: Options;
  readonly #onFailure: Listener[] = [];
  #dialog: CheckoutDialog | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(options: Options) {
    if (!options?.key) throw new Error("No key passed");
    this.#options = options;
  }

  on(event: string, listener: Listener): this {
    if (event === "payment.failed") this.#onFailure.push(listener);
    return this;
  }

  open(): this {
    if (this.#dialog) return this;
    const { key, order_id, subscription_id, prefill, timeout } = this.#options;
    const dialog = new CheckoutDialog(EMULATOR.style, this.#options, () => this.#dismiss());
    const sayWhy = (error: Error): void => dialog.say(error.message);
    const id = subscription_id || order_id;
    this.#dialog = dialog;
    if (timeout) this.#timer = setTimeout(() => this.#dismiss("timeout"), timeout * 1000);
    if (!id) dialog.say("Pass order_id or subscription_id. A payment without one is not emulated.");
    else {
      const pay = (choice: Choice): Promise<void> =>
        this.#pay(id, choice).then((result) => this.#finish(result), sayWhy);
      callRoute<Schemas["CheckoutBill"]>(`${EMULATOR.origin}/_checkout/open`, { key, id }).then(
        (bill) => dialog.offer(bill, prefill?.method, pay),
        sayWhy,
      );
    }
    return this;
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#dialog?.close();
    this.#dialog = undefined;
  }

  #dismiss(reason?: string): void {
    this.close();
    this.#options.modal?.ondismiss?.(reason);
  }

  #pay(id: string, choice: Choice): Promise<Schemas["CheckoutResult"]> {
    const { key, description, prefill, notes } = this.#options;
    const textOf = (value: unknown): string | undefined => (value ? String(value) : undefined);
    const params: Schemas["CheckoutPayParams"] = {
      key,
      id,
      ...choice,
      email: textOf(prefill?.email),
      contact: textOf(prefill?.contact),
      description: textOf(description),
      notes: Object.fromEntries(Object.entries(notes ?? {}).map(([name, value]) => [name, String(value ?? "")])),
    };
    return callRoute(`${EMULATOR.origin}/_checkout/pay`, params);
  }

  #finish({ checkout = {}, failure }: Schemas["CheckoutResult"]): void {
    const { handler, callback_url, redirect, retry } = this.#options;
    if (!failure) {
      this.close();
      if (callback_url) submit(callback_url, checkout);
      else handler?.(checkout);
    } else if (callback_url && redirect) submit(callback_url, formOf(failure));
    else {
      this.#dialog?.say(failure.description);
      for (const listener of this.#onFailure) listener({ error: failure });
      if ((typeof retry === "object" ? retry?.enabled : retry) === false) this.#dismiss();
    }
  }
}

function formOf({ metadata, ...members }: Failure): Record<string, string> {
  const all = { ...members, metadata: JSON.stringify(metadata) };
  return Object.fromEntries(Object.entries(all).map(([name, value]) => [`error[${name}]`, value]));
}

/** Leaves the page by a form POST. */
function submit(url: string, fields: Record<string, string>): void {
  if (!/^https?:$/.test(new URL(url, location.href).protocol))
    throw new Error("callback_url must be an http or https URL");
  const inputs = Object.entries(fields).map(([name, value]) => element("input", { type: "hidden", name, value }));
  document.body.appendChild(element("form", { method: "post", action: url }, ...inputs)).submit();
}

/** Shops call this both with and without `new`. */
function Razorpay(options: Options): Checkout {
  return new Checkout(options);
}
Razorpay.open = (options: Options): Checkout => new Checkout(options).open();

Object.assign(window, { Razorpay });
