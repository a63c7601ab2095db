import {
  type OrderCheckout,
  type PaymentLinkCheckout,
  type RazorpayClient,
  verifyOrderSignature,
  verifyPaymentLinkSignature,
  type WebhookEvent,
} from "commerce-contracts/razorpay";

/** Prices are the server's. A browser only says what it wants. */
export const TEA = { name: "Darjeeling first flush, 250 g", amount: 84900, currency: "INR" };

export interface Purchase {
  /** The id of its Razorpay order or payment link. */
  id: string;
  /** The payment that was captured for it. */
  paymentId?: string;
  refunded: number;
}

/** The shop's rules. A real shop keeps `#purchases` in a database, and makes each change to one in a transaction. */
export class Purchases {
  readonly #purchases = new Map<string, Purchase>();

  constructor(
    private readonly razorpay: RazorpayClient,
    private readonly keySecret: string,
    /** Is called once for each purchase that is paid. */
    private readonly ship: (purchase: Purchase) => void,
  ) {}

  get all(): Purchase[] {
    return [...this.#purchases.values()];
  }

  /** Starts a purchase that Checkout will pay. */
  async startCheckout(): Promise<Purchase> {
    const { id } = await this.razorpay.orders.create({ amount: TEA.amount, currency: TEA.currency });
    return this.#add(id);
  }

  /** Starts a purchase that is paid on Razorpay's own page, and gives that page's URL. */
  async startLink(returnUrl: string): Promise<string> {
    const { name: description, amount, currency } = TEA;
    const callback = { callback_url: returnUrl, callback_method: "get" } as const;
    const link = await this.razorpay.paymentLinks.create({ amount, currency, description, ...callback });
    this.#add(link.id);
    return link.short_url;
  }

  /** The browser's word that it paid. It comes sooner than a webhook, but is lost if the customer closes the tab. */
  async confirmCheckout(fields: OrderCheckout): Promise<void> {
    await verifyOrderSignature(fields, { keySecret: this.keySecret });
    await this.#sync(this.#purchases.get(fields.razorpay_order_id), fields.razorpay_payment_id);
  }

  async confirmLink(fields: PaymentLinkCheckout): Promise<void> {
    await verifyPaymentLinkSignature(fields, { keySecret: this.keySecret });
    await this.#sync(this.#purchases.get(fields.razorpay_payment_link_id), fields.razorpay_payment_id);
  }

  /** Events repeat and come out of order, so each one only says which payment to look at. */
  async onEvent(event: WebhookEvent): Promise<void> {
    if (event.event === "order.paid") {
      const { order, payment } = event.payload;
      await this.#sync(this.#purchases.get(order.entity.id), payment.entity.id);
    } else if (event.event === "payment_link.paid") {
      const { payment_link, payment } = event.payload;
      await this.#sync(this.#purchases.get(payment_link.entity.id), payment.entity.id);
    } else if (event.event === "refund.processed" || event.event === "refund.failed") {
      const { id } = event.payload.payment.entity;
      const purchase = this.all.find(({ paymentId }) => paymentId === id);
      await this.#sync(purchase, id);
    }
  }

  /** Refunds a purchase in full, and says whether there was a paid one of that id. */
  async refund(id: string): Promise<boolean> {
    const purchase = this.#purchases.get(id);
    if (!purchase?.paymentId) return false;
    // The key comes from the purchase, so a double click or a repeat after a lost reply refunds once.
    await this.razorpay.payments.refund(purchase.paymentId, { amount: TEA.amount }, { idempotencyKey: `refund-${id}` });
    await this.#sync(purchase, purchase.paymentId);
    return true;
  }

  #add(id: string): Purchase {
    const purchase = { id, refunded: 0 };
    this.#purchases.set(id, purchase);
    return purchase;
  }

  /** Brings a purchase up to date with its payment. Doing that twice changes nothing. */
  async #sync(purchase: Purchase | undefined, paymentId: string): Promise<void> {
    // The account can have payments that are not this shop's.
    if (!purchase) return;
    const payment = await this.razorpay.payments.get(paymentId);
    if (!payment.captured) return;
    purchase.refunded = payment.amount_refunded;
    if (purchase.paymentId) return;
    purchase.paymentId = payment.id;
    this.ship(purchase);
  }
}
