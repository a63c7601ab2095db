import { runTool } from "../../scripts/lib/tools.js";

export default async function build() {
  await runTool("tsx", "tsx", ["scripts/build.ts"]);
}
