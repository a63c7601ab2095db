export const manifest: () => { version: string };
export const contracts: Record<"razorpay" | "adobe-vipm" | "revenue-monster" | "emulator", () => unknown>;
