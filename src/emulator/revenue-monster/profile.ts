import type { ApiMerchantSubscription } from "../../../generated/revenue-monster/schemas.js";
import { DAY } from "../core/clock.js";
import { type Merchant, timestampOf } from "./merchant.js";
import { type Resource, success } from "./resource.js";

export const COMPANY_NAME = "Emulator Trading Sdn Bhd";
export const PHONE = { countryCode: "60", phoneNumber: "300000000" };
export const ADDRESS = {
  addressLine1: "1 JALAN CONTOH",
  addressLine2: "",
  city: "KUALA LUMPUR",
  state: "W.P. KUALA LUMPUR",
  country: "MALAYSIA",
};
export const POSTCODE = "50000";

/** Payment, loyalty and vouchers, and social media. */
const PRODUCTS = [1001, 1000, 1003];
const GRACE_DAYS = 90;

/** The merchant, its products and its one portal user. */
export const profile: Resource = {
  handlers: {
    "merchant.get": ({ sample, createdAt }) =>
      success({
        id: sample.merchantId,
        companyName: COMPANY_NAME,
        companyType: "PRIVATE LIMITED COMPANY (SDN BHD)",
        companyLogoUrl: "",
        registrationNumber: "200001000000",
        businessCategory: "SOFTWARE AND IT",
        establishedAt: createdAt,
        ...PHONE,
        ...ADDRESS,
        postcode: POSTCODE,
        invoiceAddress: { ...ADDRESS, postcode: POSTCODE },
        isActive: true,
        status: "VERIFIED",
        isMasterMerchant: false,
        masterMerchantId: "",
        isPartner: false,
        partnerId: "",
        gstNo: "",
        createdAt,
        updatedAt: createdAt,
      }),

    "merchant.listSubscriptions": (merchant) => success(PRODUCTS.map((id) => subscriptionOf(merchant, id))),

    "user.get": ({ userId, stores, createdAt }) =>
      success({
        id: userId,
        firstName: "Store",
        lastName: "Owner",
        email: "owner@merchant.example",
        ...PHONE,
        avatarUrl: "",
        status: "ACTIVE",
        isActive: true,
        storeId: stores.rows.map(({ id }) => id),
        createdAt,
        updatedAt: createdAt,
      }),
  },
};

/** Each product is renewed on the merchant's anniversary, so that no advance of the clock stops payments. */
function subscriptionOf({ createdAt, world }: Merchant, id: number): ApiMerchantSubscription {
  const expiry = new Date(createdAt);
  while (expiry.getTime() <= world.clock.now()) expiry.setUTCFullYear(expiry.getUTCFullYear() + 1);
  const lastMoment = new Date(expiry.getTime() + GRACE_DAYS * DAY).setUTCHours(23, 59, 59);
  return {
    id,
    gracePeriod: GRACE_DAYS,
    expiryAt: timestampOf(expiry.getTime()),
    terminateAt: timestampOf(lastMoment),
    status: "ACTIVE",
  };
}
