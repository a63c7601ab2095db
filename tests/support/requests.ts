import { checkExchange } from "../../src/check/index.js";
import { matchRequest } from "../../src/check/match/match.js";
import { shippedCatalogs } from "../../src/contract/catalog.js";
import { brief } from "./traffic.js";

const FORM = "application/x-www-form-urlencoded";

/** Builds requests to one host from lines such as `POST /v1/orders`. A text body is sent as a form. */
const to = (origin) => (line, body) => {
  const [method, target] = line.split(" ");
  const headers = { "content-type": typeof body === "string" ? FORM : "application/json" };
  return { method, url: origin + target, headers, body };
};

export const razorpay = to("https://api.razorpay.com");
export const adobe = to("https://partners.adobe.io");
export const revenueMonster = to("https://open.revenuemonster.my");

export const route = (request) => matchRequest(shippedCatalogs(), request);
export const findingsOn = (request) => brief(checkExchange({ request }));
