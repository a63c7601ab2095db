import { XMLParser, XMLValidator } from "fast-xml-parser";
import { expect, test, vi } from "vitest";
import { formatReport } from "../../src/check/index.js";
import { progressLine } from "../../src/cli/progress.js";

const error = {
  severity: "error",
  kind: "wrong-type",
  operationId: "orders.get",
  pointer: "/amount",
  message: "expected integer, got string",
  count: 2,
  file: "run.har",
  entry: 4,
  provider: "razorpay",
  part: "response",
};
const hostile = {
  ...error,
  severity: "warning",
  kind: "unknown-field",
  pointer: '/</x>&"[a](b){0}%0A\n::error::\u001b[2J\u009b',
  count: 1,
  file: "a,b: c#.har",
};
const report = { checked: 5, skipped: 1, findings: [error, hostile] };
const write = (format, strict) => formatReport(report, { format, strict });

test("pretty", () => {
  expect(formatReport({ ...report, findings: [error] })).toBe(`error   razorpay orders.get response /amount
        wrong-type: expected integer, got string
        2 exchanges, first at run.har, entry 4

5 exchanges checked, 1 skipped: 1 error, 0 warnings.
`);
  expect(formatReport({ checked: 1, skipped: 0, findings: [] })).toBe(
    "1 exchange checked, 0 skipped: the contracts hold.\n",
  );
  expect(formatReport({ checked: 1200, skipped: 0, operations: 2, findings: [] })).toBe(
    "1,200 exchanges checked, 0 skipped: the contracts hold. 2 operations exercised.\n",
  );
});

test("json", () => {
  expect(JSON.parse(write("json"))).toEqual(report);
});

test.each([
  [false, 1],
  [true, 2],
])("junit, with strict %s", (strict, failures) => {
  const xml = write("junit", strict);
  expect(XMLValidator.validate(xml)).toBe(true);
  const { testsuite } = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: "" }).parse(xml).testsuites;
  expect([testsuite.tests, testsuite.failures]).toEqual(["3", String(failures)]);
  expect(testsuite.testcase.filter((each) => each.failure)).toHaveLength(failures);
  expect(testsuite.testcase[2].name).toContain('/</x>&"');
});

test("sarif", () => {
  const { version, runs } = JSON.parse(write("sarif"));
  const [first, second] = runs[0].results;
  expect([version, first.level, second.level]).toEqual(["2.1.0", "error", "warning"]);
  expect(runs[0].tool.driver.rules.map(({ id }) => id)).toEqual(expect.arrayContaining([first.ruleId, second.ruleId]));
  expect(second.locations[0].physicalLocation.artifactLocation.uri).toBe("a%2Cb%3A%20c%23.har");
  expect(second.message.text).toContain("\\[a\\](b){{0}}");
});

test("github", () => {
  const lines = write("github").trimEnd().split("\n");
  expect(lines).toHaveLength(3);
  expect(lines[0]).toBe(
    "::error file=run.har,title=wrong-type::razorpay orders.get response /amount: expected integer, got string (2 exchanges, first at run.har, entry 4)",
  );
  expect(lines[1]).toMatch(/^::warning file=a%2Cb%3A c#\.har,title=unknown-field::.*%250A/);
});

test.each(["pretty", "json", "junit", "sarif", "github"])(
  "%s passes on no control character and no forged line",
  (format) => {
    expect(write(format).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
    expect(write(format)).not.toMatch(/^\s*::error::/m);
  },
);

test.each([
  [true, ["\r\u001b[K2,000 exchanges read, now in big.har", "\r\u001b[K"]],
  [false, []],
])("the progress line shows on a long run, if a terminal is there: %s", (isTTY, expected) => {
  vi.useFakeTimers();
  const written = [];
  const progress = progressLine({ isTTY, write: (text) => written.push(text) });
  progress.show({ file: "big.har", exchanges: 1 });
  vi.advanceTimersByTime(300);
  progress.show({ file: "big.har", exchanges: 2000 });
  progress.clear();
  vi.useRealTimers();
  expect(written).toEqual(expected);
});
