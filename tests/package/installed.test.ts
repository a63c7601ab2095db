import { test } from "vitest";
import { folderWith } from "../support/files.js";
import { expectUsable, unpackInto } from "../support/package.js";

test("the packed package gives a client, types, require() and the command", async () => {
  const project = folderWith();
  await expectUsable(project, [process.execPath, await unpackInto(project)]);
});
