// JSON whose numbers never pass through a float.

import { Rational } from "./rational.mjs";

const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g;
const OUTPUT_PLACES = 9;

/**
 * Every number comes back as its own text, which the contract treats as the same thing.
 * @type {(text: string) => any}
 */
export function parse(text) {
  JSON.parse(text); // Only a syntax check: quoting would hide a malformed number.
  return JSON.parse(text.replace(STRING_OR_NUMBER, (token) => (token.startsWith('"') ? token : `"${token}"`)));
}

/**
 * A Rational is written as a plain decimal number.
 * @type {(value: unknown) => string}
 */
export function stringify(value) {
  if (value instanceof Rational) return value.toDecimal(OUTPUT_PLACES);
  if (Array.isArray(value)) return `[${value.map(stringify).join(",")}]`;
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  const members = Object.entries(value).map(([key, member]) => `${JSON.stringify(key)}:${stringify(member)}`);
  return `{${members.join(",")}}`;
}
