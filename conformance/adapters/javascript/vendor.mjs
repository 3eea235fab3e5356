#!/usr/bin/env node
// A sample vendor program: speaks the adapter protocol on standard input and output.

import { createInterface } from "node:readline";
import { parseArgs } from "node:util";
import { InvalidInput } from "./field.mjs";
import { parse, stringify } from "./json.mjs";
import { MISTAKES } from "./mistakes.mjs";
import { Rational } from "./rational.mjs";
import { rrSchedule } from "./rr-schedule.mjs";
import { bmVolumes } from "./volumes.mjs";

/** @typedef {import("./mistakes.mjs").Mistake} Mistake */

const PROTOCOL = "1";
const CALCULATIONS = new Map([
  ["gb-rr.schedule", rrSchedule],
  ["gb-bm.volumes", bmVolumes],
]);
const USAGE = [
  "usage: node vendor.mjs [--mistake NAME]",
  ...Object.entries(MISTAKES).map(([name, effect]) => `  ${name.padEnd(20)}${effect}`),
].join("\n");

/** The command line or a message is wrong, so there is no case to answer. */
class BadUsage extends Error {}

/** @type {() => Mistake | undefined} */
function chosenMistake() {
  let mistake;
  try {
    mistake = parseArgs({ options: { mistake: { type: "string" } } }).values.mistake;
  } catch (error) {
    throw new BadUsage(`${/** @type {Error} */ (error).message}\n${USAGE}`);
  }
  if (mistake === undefined || Object.hasOwn(MISTAKES, mistake)) return /** @type {Mistake | undefined} */ (mistake);
  throw new BadUsage(`unknown mistake ${JSON.stringify(mistake)}\n${USAGE}`);
}

/** @type {(message: any, mistake?: Mistake) => object} */
function answerCase({ seq: seqText, calculation, inputs }, mistake) {
  const seq = Rational.parse(String(seqText));
  if (!seq?.isWhole()) throw new BadUsage("a case needs a whole number as its seq");
  const calculate = CALCULATIONS.get(calculation);
  if (!calculate) return { type: "skipped", seq, message: `${JSON.stringify(calculation)} is not supported` };
  try {
    return { type: "result", seq, outputs: calculate(inputs, mistake) };
  } catch (error) {
    if (error instanceof InvalidInput) return { type: "rejected", seq, message: error.message };
    throw error;
  }
}

/** @type {(message: any, mistake?: Mistake) => object} */
function answer(message, mistake) {
  if (message?.type === "case") return answerCase(message, mistake);
  if (message?.type !== "start") throw new BadUsage('the type of a message must be "start" or "case"');
  if (message.protocol !== PROTOCOL) throw new BadUsage(`protocol must be ${PROTOCOL}, but is ${message.protocol}`);
  return {
    type: "ready",
    name: mistake ? `sample-vendor-js (mistake: ${mistake})` : "sample-vendor-js",
    version: "1.0.0",
    calculations: [...CALCULATIONS.keys()],
  };
}

/** @type {(mistake?: Mistake) => Promise<void>} */
async function serve(mistake) {
  let lineNumber = 0;
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    lineNumber += 1;
    if (line.trim() === "") continue;
    try {
      process.stdout.write(`${stringify(answer(parse(line), mistake))}\n`);
    } catch (error) {
      if (!(error instanceof BadUsage || error instanceof SyntaxError)) throw error;
      throw new BadUsage(`line ${lineNumber} of standard input: ${error.message}`);
    }
  }
}

try {
  await serve(chosenMistake());
} catch (error) {
  if (!(error instanceof BadUsage)) throw error;
  console.error(`vendor.mjs: ${error.message}`);
  // Not process.exit, which can lose answers that are still on their way out.
  process.exitCode = 2;
  process.stdin.destroy();
}
