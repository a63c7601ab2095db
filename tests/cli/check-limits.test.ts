import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { CLI, fileWith, run } from "../support/files.js";
import { CUSTOMER_URL, customer, faultyCustomer, har, harEntry } from "../support/traffic.js";

// The limits on what is held at once follow the heap, so a small heap tests them quickly.
const check = (content, heap) =>
  run(process.execPath, [`--max-old-space-size=${heap}`, CLI, "check", fileWith(content)]);

const MB = 2 ** 20;
/** Gzip members can be chained, which makes a huge file out of a small one. */
const repeated = (start, middle, megabytes, end) => {
  const megabyte = gzipSync(middle.repeat(Math.floor(MB / Buffer.byteLength(middle))));
  return Buffer.concat([gzipSync(start), ...Array(megabytes).fill(megabyte), gzipSync(end)]);
};
const listOf = (item, megabytes) => {
  const text = repeated('{"entity":"collection","count":1,"items":[', `${item},`, megabytes, `${item}]}`);
  const content = { encoding: "base64", text: text.toString("base64") };
  return har(harEntry(null, { url: "https://api.razorpay.com/v1/customers", content }));
};
const interaction = (body) =>
  `- request:\n    method: GET\n    uri: ${CUSTOMER_URL}\n    headers:\n      Accept:\n      - '*/*'\n  response:\n    status:\n      code: 200\n    body:\n      string: ${JSON.stringify(JSON.stringify(body))}\n`;
const bulky = JSON.stringify(harEntry({ ...customer, name: "₹ and ".repeat(5000) }));
const strays = Object.fromEntries(Array.from({ length: 300_000 }, (_, index) => [`k${index.toString(36)}`, 0]));

test.each(
  [
    [
      "a HAR that is larger than the heap",
      256,
      repeated('{"log":{"entries":[', `${bulky},`, 300, `${JSON.stringify(harEntry(faultyCustomer))}]}}`),
      1,
      /wrong-type/,
    ],
    [
      "a cassette of 31 MB",
      1024,
      repeated("interactions:\n", interaction(customer), 31, interaction(faultyCustomer)),
      1,
      /wrong-type/,
    ],
    ["a body that swells to 60 MB", 1024, listOf(JSON.stringify(customer), 60), 0, /the contracts hold/],
    ["a body that swells to 20 million values", 1024, listOf("{}", 60), 2, /limit of 8 million keys and values/],
    [
      "a list with millions of faults",
      256,
      listOf("{}", 5),
      1,
      /not-judged: the rest of the body, after 100,000 faults/,
    ],
    [
      "an object with as many",
      256,
      har(harEntry({ ...customer, ...strays })),
      0,
      /more of these than can be listed.*not-judged: the rest of the body/s,
    ],
    [
      "an entry with too many values",
      256,
      repeated('{"log":{"entries":[[', "{},", 20, "{}]]}}"),
      2,
      /limit of 2 million/,
    ],
    ["YAML with too many values", 256, repeated("interactions: [", "[[]],", 30, "[]]"), 2, /limit of 1 million/],
  ].map(([name, heap, content, code, output]) => ({ name, heap, content, code, output })),
)("$name is read or refused in a heap of $heap MB", async ({ heap, content, code, output }) => {
  const result = await check(content, heap);
  expect([result.code, result.stdout + result.stderr]).toEqual([code, expect.stringMatching(output)]);
});
