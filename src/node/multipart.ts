import type { Part } from "../runtime/transport.js";

/** Writes a multipart body as `fetch` does. Its own encoder would load all of Node's `fetch`. */
export async function encodeParts(parts: Part[]): Promise<{ type: string; bytes: Buffer }> {
  const boundary = `----form-${crypto.randomUUID()}`;
  const chunks: Buffer[] = [];
  const write = (text: string): number => chunks.push(Buffer.from(text));
  for (const [name, value, filename = ""] of parts) {
    write(`--${boundary}\r\nContent-Disposition: form-data; name=${quote(name)}`);
    if (typeof value === "string") write(`\r\n\r\n${value.replace(/\r\n?|\n/g, "\r\n")}`);
    else {
      write(`; filename=${quote(filename)}\r\nContent-Type: ${value.type || "application/octet-stream"}\r\n\r\n`);
      chunks.push(Buffer.from(await value.arrayBuffer()));
    }
    write("\r\n");
  }
  write(`--${boundary}--\r\n`);
  return { type: `multipart/form-data; boundary=${boundary}`, bytes: Buffer.concat(chunks) };
}

function quote(name: string): string {
  return `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;
}
