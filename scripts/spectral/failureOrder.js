// Spectral loads its functions as JavaScript, so this file carries its types in comments.

/** @typedef {import("../../src/contract/failures.js").KnownFailure} KnownFailure */
/** @typedef {{ paths?: Record<string, Record<string, { operationId?: string }>>, "x-failures"?: KnownFailure[] }} Root */

/**
 * The first entry that fits a failure holds. So each code needs a general entry, and none can follow that one.
 * @type {(root: Root) => { message: string, path: (string | number)[] }[]}
 */
export default function failureOrder({ paths = {}, "x-failures": failures = [] }) {
  const operationIds = Object.values(paths).flatMap((item) => Object.values(item).map((each) => each.operationId));
  return failures.flatMap(({ code, says, operations }, index) => {
    const isGeneral = !says && !operations;
    const isLast = !failures.slice(index + 1).some((later) => later.code === code);
    const messages = (operations ?? [])
      .filter((id) => !operationIds.includes(id))
      .map((id) => `There is no operation ${id}.`);
    if (isGeneral && !isLast) messages.push(`This entry hides the later ones for ${code}.`);
    if (isLast && !isGeneral) messages.push(`The last entry for ${code} must have neither says nor operations.`);
    return messages.map((message) => ({ message, path: ["x-failures", index] }));
  });
}
