import type { components } from "../../../../generated/emulator/types.js";
import { formatMoney } from "../money.js";
import { callRoute, element } from "./dom.js";

type Schemas = components["schemas"];

const REFRESH_MS = 1000;

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
/** The rows that are unfolded, which stay so when their part is drawn again. */
const unfolded = new Set<string>();
const drawn = new Map<string, string>();
let unreachable = false;

function showProblem(text: string): void {
  Object.assign(byId("problem"), { textContent: text, hidden: text === "" });
}

async function control(path: string, params: object): Promise<void> {
  showProblem("");
  await callRoute(`/_emulator/${path}`, params).catch((error: Error) => showProblem(error.message));
  await refresh();
}

async function refresh(): Promise<void> {
  try {
    const { now, shelves, faults, deliveries, calls } = await callRoute<Schemas["Inspection"]>("/_emulator/state");
    if (unreachable) showProblem("");
    unreachable = false;
    byId("now").textContent = `${now.slice(0, 10)} ${now.slice(11, 19)} UTC`;
    draw("objects", shelves, () => (shelves.length > 0 ? shelves.map(shelf) : [section("Objects", [])]));
    draw("faults", faults, () => (faults.length > 0 ? [section("Faults that wait", faults.map(faultRow))] : []));
    draw("deliveries", deliveries, () => [section("Webhook deliveries", deliveries.map(deliveryRow).reverse())]);
    draw("calls", calls, () => [section("Calls", calls.map(callRow).reverse())]);
  } catch (error) {
    unreachable = true;
    showProblem((error as Error).message);
  }
}

/** Draws a part only if its data changed, so that focus and selected text survive a refresh. */
function draw(id: string, data: unknown, parts: () => Node[]): void {
  const text = JSON.stringify(data);
  if (drawn.get(id) !== text) byId(id).replaceChildren(...parts());
  drawn.set(id, text);
}

function section(title: string, rows: Node[], total = rows.length): HTMLElement {
  const count = total > rows.length ? `the newest ${rows.length} of ${total}` : String(total);
  const heading = element("h2", {}, `${title} `, element("span", { className: "muted" }, count));
  return element(
    "section",
    {},
    heading,
    rows.length > 0 ? element("ul", {}, ...rows) : element("p", { className: "muted" }, "None yet."),
  );
}

function shelf({ name, total, objects }: Schemas["Shelf"]): HTMLElement {
  const rows = objects.map(({ id, payable, value }) => {
    const { amount, currency, status } = value;
    const money = typeof amount === "number" && typeof currency === "string" && formatMoney(amount, currency);
    const summary = [
      element("code", {}, id),
      money !== false && element("span", {}, money),
      typeof status === "string" && badge(status),
    ];
    const actions = payable ? [button("Pay", id, "pay", { id }), button("Fail", id, "pay", { id, fail: true })] : [];
    return element("li", {}, folded(id, summary, value), ...actions);
  });
  return section(name, rows, total);
}

function deliveryRow({ id, event, attempt, at, ok, status, error, body }: Schemas["Delivery"]): HTMLElement {
  const summary = [
    badge(String(status ?? error), ok),
    element("code", {}, event),
    attempt > 1 && muted(`attempt ${attempt}`),
    timeOf(at),
  ];
  return element(
    "li",
    {},
    folded(`${id} ${attempt}`, summary, JSON.parse(body)),
    button("Resend", event, "webhooks/resend", { id }),
  );
}

function callRow({ at, method, path, operationId, status }: Schemas["LoggedCall"]): HTMLElement {
  const name = element("code", { title: `${method} ${path}` }, operationId ?? `${method} ${path}`);
  return element(
    "li",
    {},
    element("div", { className: "row" }, badge(String(status ?? "no reply"), (status ?? 500) < 400), name, timeOf(at)),
  );
}

function faultRow({ operationId, kind, times }: Schemas["PendingFault"]): HTMLElement {
  return element(
    "li",
    {},
    element("div", { className: "row" }, badge(kind, false), element("code", {}, operationId), muted(`${times} more`)),
  );
}

function folded(key: string, summary: (Node | false)[], value: unknown): HTMLElement {
  const json = element("pre", {}, JSON.stringify(value, null, 2));
  const details = element(
    "details",
    { open: unfolded.has(key) },
    element("summary", { className: "row" }, ...summary),
    json,
  );
  details.ontoggle = () => (details.open ? unfolded.add(key) : unfolded.delete(key));
  return details;
}

function button(label: string, subject: string, path: string, params: object): HTMLElement {
  return element("button", { ariaLabel: `${label} ${subject}`, onclick: () => control(path, params) }, label);
}

function badge(text: string, good?: boolean): HTMLElement {
  return element("span", { className: `badge ${good === undefined ? "" : good ? "good" : "bad"}` }, text);
}

const muted = (text: string): HTMLElement => element("span", { className: "muted" }, text);
const timeOf = (at: string): HTMLElement =>
  element("time", { className: "muted", title: at }, at.slice(5, 19).replace("T", " "));

for (const step of document.querySelectorAll<HTMLElement>("[data-unit]")) {
  step.onclick = () => control("clock/advance", { [step.dataset.unit as string]: Number(step.dataset.count) });
}
refresh();
setInterval(() => document.hidden || refresh(), REFRESH_MS);
