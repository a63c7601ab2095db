import { verify } from "node:crypto";
import { KEYS } from "../../scripts/lib/mock-clients.js";

/** Verifies a Revenue Monster request over the bytes that arrived, with none of the client's code. */
export function signatureHolds({ method, url, headers, bytes }) {
  const isJson = bytes.length > 0 && headers["content-type"].includes("json");
  const signed =
    (isJson ? `data=${Buffer.from(bytes).toString("base64")}&` : "") +
    `method=${method.toLowerCase()}&nonceStr=${headers["x-nonce-str"]}&requestUrl=${url}` +
    `&signType=sha256&timestamp=${headers["x-timestamp"]}`;
  const [type, signature] = headers["x-signature"].split(" ");
  return type === "sha256" && verify("sha256", Buffer.from(signed), KEYS.publicKey, Buffer.from(signature, "base64"));
}
