export const CUSTOMER_URL = "https://api.razorpay.com/v1/customers/cust_Nq4TzW8bLk2VxA";
export const customer = {
  id: "cust_Nq4TzW8bLk2VxA",
  entity: "customer",
  name: "Chai ₹ House",
  email: null,
  contact: null,
  gstin: null,
  notes: [],
  created_at: 1767225600,
};
/** A customer with one fault: a wrong type at `/created_at`. */
export const faultyCustomer = { ...customer, created_at: "last Tuesday" };

export function exchange(body, { url = CUSTOMER_URL, method = "GET", status = 200, sent } = {}) {
  return { request: { method, url, body: sent }, response: { status, body } };
}

export function harEntry(body, { url = CUSTOMER_URL, status = 200, content, headers = [] } = {}) {
  return {
    request: { method: "GET", url, headers: [] },
    response: { status, headers, content: content ?? { mimeType: "application/json", text: JSON.stringify(body) } },
  };
}

export const har = (...entries) => ({ log: { version: "1.2", entries } });

/** A report's findings, each as one short line. */
export const brief = (report) =>
  report.findings.map(({ severity, kind, pointer }) => `${severity} ${kind} ${pointer}`.trim());
