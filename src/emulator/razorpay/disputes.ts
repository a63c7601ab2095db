import type { ApiDispute, ApiDisputeEvidence } from "../../../generated/razorpay/schemas.js";
import { EmulatorError } from "../core/errors.js";
import { type Account, DAYS, type Kind, type Row } from "./account.js";
import { DOCUMENTS } from "./documents.js";
import { emit } from "./events.js";
import { Ledger } from "./ledger.js";
import { collection, pageOf } from "./lists.js";
import { PAYMENTS, type PaymentRow } from "./records.js";
import { BY_STATE, refuse } from "./refuse.js";
import type { Resource } from "./resource.js";
import type { DisputeOptions } from "./types.js";

// A dispute's states: open, then under_review once evidence is submitted; at last won, lost or closed.

interface DisputeRow extends Row<ApiDispute & { evidence: ApiDisputeEvidence }> {
  payment: PaymentRow;
  /** What the bank will make of the evidence. */
  verdict: NonNullable<DisputeOptions["verdict"]>;
}

const DISPUTES: Kind<DisputeRow> = { name: "Disputes", prefix: "disp" };

/** How long the merchant has to answer, and how long the bank then takes. */
const [TIME_TO_RESPOND, TIME_TO_DECIDE] = [7 * DAYS, 7 * DAYS];

const NO_PROOF = {
  shipping_proof: null,
  billing_proof: null,
  cancellation_proof: null,
  customer_communication: null,
  proof_of_service: null,
  explanation_letter: null,
  refund_confirmation: null,
  access_activity_log: null,
  refund_cancellation_policy: null,
  term_and_conditions: null,
};

export const disputes: Resource = {
  controls: {
    "payments.dispute": (accounts, { id, ...options }) => open(accounts.holderOf(id), id, options),
  },
  handlers: {
    "disputes.get": (account, { ids, query }) => expanded(account.find(DISPUTES, ids.dispute_id), query["expand[]"]),

    "disputes.list": (account, { query }) =>
      collection(pageOf(account.table(DISPUTES).rows, query).map((dispute) => expanded(dispute, query["expand[]"]))),

    "disputes.accept"(account, { ids }) {
      const dispute = answerable(account, ids.dispute_id);
      end(account, dispute, "lost");
      return dispute.entity;
    },

    "disputes.contest"(account, { ids, body: { action = "draft", ...given } }) {
      const dispute = answerable(account, ids.dispute_id);
      const { entity } = dispute;
      const evidence = { ...entity.evidence, ...given };
      if (evidence.amount > entity.amount)
        refuse("contest amount cannot be greater than dispute amount.", { field: "amount" });
      const proofs = documentsIn(evidence).map((id) => account.find(DOCUMENTS, id));
      if (action === "submit" && proofs.length === 0)
        refuse("At least one document is required to submit the evidence.");
      entity.evidence = evidence;
      if (action === "submit") {
        evidence.submitted_at = account.now;
        entity.status = "under_review";
        announce(account, "under_review", dispute);
        account.at(account.now + TIME_TO_DECIDE, () => decide(account, dispute));
      }
      return entity;
    },
  },
};

function open(account: Account, paymentId: string, options: DisputeOptions): ApiDispute {
  const payment = account.find(PAYMENTS, paymentId);
  const { status, currency } = payment.entity;
  const left = payment.entity.amount - payment.entity.amount_refunded;
  const { amount = left, phase = "chargeback", verdict = "won" } = options;
  if (status !== "captured")
    throw new EmulatorError(`Only a captured payment can be disputed, and this one is ${status}.`);
  if (payment.disputed) throw new EmulatorError("The payment is already disputed.");
  if (amount > left) throw new EmulatorError(`At most ${left} can be disputed.`);
  const entity: DisputeRow["entity"] = {
    id: account.newId(DISPUTES),
    entity: "dispute",
    payment_id: paymentId,
    amount,
    currency,
    amount_deducted: 0,
    reason_code: phase,
    respond_by: account.now,
    status: "open",
    phase,
    created_at: account.now,
    evidence: { amount, summary: null, ...NO_PROOF, others: null, submitted_at: null },
  };
  payment.disputed = true;
  const dispute = account.add(DISPUTES, { entity, payment, verdict });
  awaitAnswer(account, dispute);
  announce(account, "created", dispute);
  return entity;
}

/** A dispute that nobody answers in time is lost. */
function awaitAnswer(account: Account, dispute: DisputeRow): void {
  const { entity } = dispute;
  Object.assign(entity, { status: "open", respond_by: account.now + TIME_TO_RESPOND });
  account.at(entity.respond_by, () => {
    if (entity.status === "open" && entity.respond_by <= account.now) end(account, dispute, "lost");
  });
}

function answerable(account: Account, id: string): DisputeRow {
  const dispute = account.find(DISPUTES, id);
  const { status } = dispute.entity;
  return status === "open" ? dispute : refuse(`Action not allowed when dispute is in ${status} status.`, BY_STATE);
}

function decide(account: Account, dispute: DisputeRow): void {
  if (dispute.verdict === "action_required") {
    // The bank asks for more once, and is then satisfied.
    dispute.verdict = "won";
    awaitAnswer(account, dispute);
    announce(account, "action_required", dispute);
  } else end(account, dispute, dispute.verdict);
}

function end(account: Account, dispute: DisputeRow, status: "won" | "lost" | "closed"): void {
  const { entity, payment } = dispute;
  entity.status = status;
  // The customer has the money of a lost dispute, so its payment stays closed to refunds.
  payment.disputed = status === "lost";
  if (status === "lost") {
    entity.amount_deducted = entity.amount;
    account.part(Ledger).post("adjustment", entity, -entity.amount);
  }
  announce(account, status, dispute);
}

function announce(
  account: Account,
  change: "created" | "under_review" | "action_required" | "won" | "lost" | "closed",
  { entity, payment }: DisputeRow,
): void {
  emit(account, `payment.dispute.${change}`, { payment: payment.entity, dispute: entity });
}

function documentsIn(evidence: ApiDisputeEvidence): string[] {
  const named = Object.keys(NO_PROOF).flatMap((proof) => evidence[proof as keyof typeof NO_PROOF] ?? []);
  return [...named, ...(evidence.others ?? []).flatMap(({ document_ids }) => document_ids ?? [])];
}

function expanded({ entity, payment }: DisputeRow, expand: readonly string[] = []): ApiDispute {
  return expand.includes("payment") ? { ...entity, payment: payment.entity } : entity;
}
