import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Endpoint, operationsOf, webhooksOf } from "../../src/contract/endpoints.js";
import type { Contract } from "../../src/contract/openapi.js";
import type { Provider } from "../../src/contract/providers.js";
import { hideWebhookOnlyFields, withKnownValues } from "../lib/annotate.js";
import { isEmulated } from "../lib/emulated.js";
import { EVIDENCE, retryNote } from "../lib/notes.js";
import { inScratchFolder, redocly } from "../lib/tools.js";
import { curlSample } from "./curl-sample.js";
import type { Reference } from "./pages.js";
import { BAR_HEIGHT, referenceShell } from "./reference-shell.js";
import { asMarkdown } from "./text.js";
import { callSample, webhookSample } from "./typescript-sample.js";

/** Redoc's credit loads its logo from a CDN. This keeps the credit, as text. */
const CREDIT = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="50" height="14"><text x="2" y="11" font-family="sans-serif" font-size="11" textLength="46" fill="#3b76f0">Redocly</text></svg>',
)}`;

/** A contract's Redocly reference, as one page that needs no other origin. */
export function referencePage(name: Reference, contract: Contract): Promise<string> {
  return inScratchFolder(async (folder) => {
    const [spec, template, output] = [
      join(folder, "openapi.json"),
      join(folder, "page.hbs"),
      join(folder, "index.html"),
    ];
    const readable = name === "emulator" ? controlsForReaders(contract) : forReaders(name, contract);
    writeFileSync(spec, JSON.stringify(readable));
    writeFileSync(template, referenceShell(name, contract.info.title));
    await redocly(
      "build-docs",
      spec,
      "--inlineBundle",
      "--template",
      template,
      "--output",
      output,
      "--openapi",
      JSON.stringify(redocOptions(readable)),
    );
    return (
      readFileSync(output, "utf8")
        .replace(/https:\/\/cdn\.redoc\.ly\/redoc\/logo-mini(-full)?\.svg/g, CREDIT)
        // The prerendered menu links from the host's root, though the page routes by its fragment.
        .replace(/(<a [^<>]*href=")\//g, "$1#/")
    );
  });
}

function redocOptions(contract: Contract): object {
  // Redoc shows only the samples whose labels are listed, and opens on the first.
  const samples = operationsOf(contract).flatMap(({ spec }) => spec["x-codeSamples"] ?? []);
  const languages = new Map(samples.map(({ lang, label }) => [label, { lang, label }]));
  return {
    codeSamples: { languages: [...languages.values(), { lang: "Payload" }] },
    downloadUrls: [{ title: "openapi.json", url: "./openapi.json" }],
    scrollYOffset: BAR_HEIGHT,
    sortRequiredPropsFirst: true,
    jsonSamplesDepth: 4,
  };
}

/** A copy of the emulator's own contract, with a sample for each route. */
function controlsForReaders(original: Contract): Contract {
  const contract = withKnownValues(original);
  for (const operation of operationsOf(contract)) {
    const source = curlSample("emulator", contract, operation);
    operation.spec["x-codeSamples"] = [{ lang: "curl", label: "curl", source }];
  }
  return contract;
}

/** A copy of a contract in which what the extensions say can be read, and each operation has its samples. */
function forReaders(provider: Provider, original: Contract): Contract {
  const contract = withKnownValues(original);
  hideWebhookOnlyFields(contract);
  for (const operation of operationsOf(contract)) {
    const names = Object.keys(operation.request?.media.examples ?? { default: {} });
    const samples = [
      ...names.map((name) => ({
        lang: "JavaScript",
        label: name === "default" ? "TypeScript" : `TypeScript: ${name}`,
        source: callSample(provider, contract, operation, name),
      })),
      { lang: "curl", label: "curl", source: curlSample(provider, contract, operation) },
    ];
    // Redoc would offer the other examples above each sample, though choosing one does not change the sample.
    const { media } = operation.request ?? {};
    if (media?.examples?.default) media.examples = { default: media.examples.default };
    // Numbered statuses sort before a range, so the page would open on a failure.
    const { responses = {} } = operation.spec;
    if (responses["2XX"]) {
      responses[200] = {
        ...responses["2XX"],
        description: `${operation.responses["2XX"]?.description} It can come under any 2xx status.`,
      };
      delete responses["2XX"];
    }
    annotate(operation, samples, retryNote(operation));
    const badge = isEmulated(provider, operation.id)
      ? { name: "Emulated", color: "green" }
      : { name: "Not emulated", color: "grey" };
    Object.assign(operation.spec, { "x-badges": [{ ...badge, position: "after" }] });
  }
  for (const webhook of webhooksOf(contract)) {
    annotate(webhook, [
      { lang: "JavaScript", label: "TypeScript", source: webhookSample(provider, contract, webhook) },
    ]);
  }
  return contract;
}

function annotate({ id, spec }: Endpoint, samples: object[], retry?: string): void {
  const evidence = spec["x-evidence"];
  const facts = [
    `${retry ? "Method" : "Webhook"} \`${id}\``,
    retry,
    `Evidence \`${evidence}\`: ${EVIDENCE[evidence]}`,
    spec["x-quirk"] && `Quirk: ${asMarkdown(spec["x-quirk"])}`,
    `[The provider's page](${spec.externalDocs.url})`,
  ];
  const description = `${spec.description}\n\n${facts
    .filter(Boolean)
    .map((fact) => `- ${fact}`)
    .join("\n")}`;
  Object.assign(spec, { description, "x-codeSamples": samples });
}
