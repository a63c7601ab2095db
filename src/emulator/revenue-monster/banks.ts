import { refuse } from "./refuse.js";
import { type Resource, success } from "./resource.js";

/** The FPX banks that Revenue Monster's checkout page lists, and the test bank of its sample. */
const BANKS: Record<string, string> = {
  "ABB0233:B2C": "Affin Bank",
  "ABMB0212:B2C": "Alliance Bank (Personal)",
  "AGRO01:B2C": "AGRONet",
  "AMBB0209:B2C": "AmBank",
  "BCBB0235:B2C": "CIMB Bank",
  "BIMB0340:B2C": "Bank Islam",
  "BKRM0602:B2C": "Bank Rakyat",
  "BMMB0341:B2C": "Bank Muamalat",
  "BSN0601:B2C": "Bank Simpanan Nasional",
  "HLB0224:B2C": "Hong Leong Bank",
  "HSBC0223:B2C": "HSBC",
  "KFH0346:B2C": "Kuwait Finance House",
  "MB2U0227:B2C": "Maybank2U",
  "MBB0228:B2C": "Maybank2E",
  "OCBC0229:B2C": "OCBC",
  "PBB0233:B2C": "Public Bank",
  "RHB0218:B2C": "RHB Bank",
  "SCB0216:B2C": "Standard Chartered Bank",
  "UOB0226:B2C": "United Oversea Bank",
  TEST0021: "Test bank",
};

export const banks: Resource = {
  handlers: {
    "onlinePayments.listFpxBanks": () =>
      success(Object.fromEntries(Object.entries(BANKS).map(([code, name]) => [code, { code, isOnline: true, name }]))),
  },
};

export function requireBank(code = ""): string {
  if (Object.hasOwn(BANKS, code)) return code;
  return refuse("VALIDATION_ERROR", "FPX_MY needs an fpx.bankCode that onlinePayments.listFpxBanks lists.");
}
