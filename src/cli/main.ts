#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { printable } from "../check/report/words.js";
import { InputError } from "../contract/input-error.js";
import { VERSION } from "../contract/version.js";
import { addCheck } from "./check.js";
import { addEmulate } from "./emulate.js";
import { addMock } from "./mock.js";
import { addRecord } from "./record.js";

const UNUSABLE = 2;

const program = new Command("commerce-contracts")
  .description(
    "Contract checks, emulators, mocks and recordings for Razorpay, Adobe VIP Marketplace and Revenue Monster",
  )
  .version(VERSION)
  .exitOverride();
addCheck(program);
addEmulate(program);
addMock(program);
addRecord(program);

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

program.parseAsync().catch((error: unknown) => {
  // Exit 1 means findings, so every other failure gets 2.
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : UNUSABLE;
  if (error instanceof InputError) console.error(`error: ${printable(error.message)}`);
  else if (!(error instanceof CommanderError)) console.error(error);
});
