import { startEmulatedShop } from "./emulated.js";

const { url, emulatorUrl } = await startEmulatedShop(({ id }) => console.log(`Shipping ${id}`));
console.log(`The shop:      ${url}\nThe inspector: ${emulatorUrl}/_emulator/\nCtrl+C stops both.`);
