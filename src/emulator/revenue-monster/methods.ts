import type { ApiTransaction } from "../../../generated/revenue-monster/schemas.js";
import { requestCatalogOf } from "../../contract/request-side.js";

const REGIONS: Record<string, string> = { MY: "MALAYSIA", CN: "CHINA", SG: "SINGAPORE" };
/** The wallet that pays when nobody chose one. */
export const USUAL_METHOD = "BOOST_MY";
/** The gateway that charges bound cards. */
export const CARD_METHOD = "GOBIZ_MY";

/** Each method that a checkout can offer, with the usual one first. */
export function allMethods(): string[] {
  const named = requestCatalogOf("revenue-monster").contract.components?.schemas?.CheckoutMethodInput?.enum as string[];
  return [...new Set([USUAL_METHOD, ...named])];
}

/** A checkout names a method with its region, as in `TNG_MY`, and a transaction names the two apart. */
export function splitMethod(name: string): Pick<ApiTransaction, "method" | "region"> {
  const [method = "", suffix = ""] = name.split("_");
  return { method: method === "RAZER" ? "RAZERPAY" : method, region: REGIONS[suffix] ?? suffix };
}
