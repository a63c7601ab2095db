import { STYLE } from "../../../generated/emulator/browser.js";
import { nodeCrypto } from "../../contract/crypto.js";
import type { Answer } from "../core/wire.js";
import { Html, html } from "./html.js";

export interface Page {
  title: string;
  body: Html;
  /** The page's one script. No other can run. */
  script?: string;
  status?: number;
}

const hashOf = (code: string): string => `'sha256-${nodeCrypto().createHash("sha256").update(code).digest("base64")}'`;

/** A whole page, which loads nothing and cannot be framed. */
export function pageAnswer({ title, body, script, status = 200 }: Page): Answer {
  const policy = [
    "default-src 'none'",
    "img-src data:",
    "connect-src 'self'",
    "frame-ancestors 'none'",
    `style-src ${hashOf(STYLE)}`,
    `script-src ${script ? hashOf(script) : "'none'"}`,
  ];
  const page = html`<!doctype html>
<html lang="en" class="emulator">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${new Html(STYLE)}</style>
${body}
${script && html`<script>${new Html(script)}</script>`}
</html>`;
  const headers = {
    "content-type": "text/html; charset=utf-8",
    "content-security-policy": policy.join("; "),
    "cache-control": "no-store",
  };
  return { status, headers, body: page.text };
}

/** Sends the browser on to an http or https URL, with these members added to its query. */
export function redirectTo(url: string, query: Record<string, string>): Answer {
  const target = new URL(url);
  for (const [name, value] of Object.entries(query)) target.searchParams.set(name, value);
  return { status: 303, headers: { location: target.href }, body: "" };
}
