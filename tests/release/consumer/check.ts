import { deepEqual, match, ok } from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { checkExchange, type Report, readWaivers, wrapFetch } from "commerce-contracts/check";
import { baseUrl, faultyCustomer } from "./given.js";

const wrongTypes = ({ findings }: Report) =>
  findings.flatMap(({ kind, pointer }) => (kind === "wrong-type" ? pointer : []));

export async function use() {
  const checked = wrapFetch(fetch, { provider: "razorpay", record: true });
  await checked(`${baseUrl}/v1/customers/faulty`);
  deepEqual(wrongTypes(checked.report()), ["/created_at"]);
  match(checked.har().log.creator.version, /^\d+\.\d+\.\d+/);

  const response = { status: 200, body: Buffer.from(JSON.stringify({ ...faultyCustomer, item: 1, customerId: 1 })) };
  for (const [url, pointer] of [
    ["https://api.razorpay.com/v1/customers/cust_1", "/created_at"],
    ["https://partners.adobe.io/v3/customers/1", "/customerId"],
    ["https://open.revenuemonster.my/v3/merchant", "/item"],
  ]) {
    ok(wrongTypes(checkExchange({ request: { method: "GET", url }, response })).includes(pointer), url);
  }

  // The YAML parser is a package of its own, which is loaded only now.
  writeFileSync("waivers.yaml", "version: 1\nwaivers:\n  - { reason: Known, pointer: /created_at }\n");
  deepEqual(await readWaivers("waivers.yaml"), [{ reason: "Known", pointer: "/created_at" }]);
}
