// The peer's Stripe emulator. Its own command does not load on Node 20, so this starts it as its manual does in tests.
import { createEmulator } from "emulate";

await createEmulator({ service: "stripe", hostname: "127.0.0.1", port: Number(process.argv.at(-1)) });
