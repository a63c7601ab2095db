// The floor for an emulator: `node:http`, which reads a form and answers with it. It checks nothing and keeps nothing.
import { createServer } from "node:http";

let count = 0;

createServer((request, response) => {
  let text = "";
  request.on("data", (chunk) => {
    text += chunk;
  });
  request.on("end", () => {
    const form = new URLSearchParams(text);
    const reply = { id: String(++count), amount: Number(form.get("amount")), notes: { cart: form.get("notes[cart]") } };
    response.setHeader("content-type", "application/json").end(JSON.stringify(reply));
  });
}).listen(Number(process.argv.at(-1)), "127.0.0.1");
