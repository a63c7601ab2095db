import { INSPECTOR_SCRIPT } from "../../../generated/emulator/browser.js";
import type { Answer, Incoming } from "../core/wire.js";
import { html } from "./html.js";
import { pageAnswer } from "./shell.js";

/** The inspector, if the request is for it. Its script fills it from the control routes. */
export function inspectorPage(provider: string, { method, url }: Incoming): Answer | undefined {
  if (method !== "GET" || !/^\/(_emulator\/?)?$/.test(url.pathname)) return undefined;
  if (url.pathname === "/") return { status: 302, headers: { location: "/_emulator/" }, body: "" };
  const body = html`<header class="bar">
<h1>${provider} emulator <span class="muted">No money moves here.</span></h1>
<div class="buttons" role="group" aria-label="Clock">
<time id="now"></time>
<button data-unit="minutes" data-count="1" aria-label="Advance 1 minute">+1 minute</button>
<button data-unit="hours" data-count="1" aria-label="Advance 1 hour">+1 hour</button>
<button data-unit="days" data-count="1" aria-label="Advance 1 day">+1 day</button>
<button data-unit="days" data-count="30" aria-label="Advance 30 days">+30 days</button>
</div>
</header>
<p id="problem" role="alert" class="notice bad" hidden></p>
<main class="columns">
<div id="objects"></div>
<div><div id="faults"></div><div id="deliveries"></div><div id="calls"></div></div>
</main>`;
  return pageAnswer({ title: `${provider} emulator`, body, script: INSPECTOR_SCRIPT });
}
