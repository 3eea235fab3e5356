// Reads one input value at a time, remembering where it came from so that an error can name the place.

import { Rational } from "./rational.mjs";
import { parseTime } from "./time.mjs";

/** The input is invalid: the answer is `rejected`. */
export class InvalidInput extends Error {}

export class Field {
  /**
   * @param {unknown} value
   * @param {string} [path] Empty for the inputs as a whole.
   */
  constructor(value, path = "") {
    this.value = value;
    this.path = path;
  }

  /** @type {(cause: string) => never} */
  reject(cause) {
    throw new InvalidInput(`${this.path || "inputs"}: ${cause}`);
  }

  /** @type {(expected: string) => never} */
  rejectAsNot(expected) {
    return this.reject(`must be ${expected}, but is ${JSON.stringify(this.value ?? null)}`);
  }

  /** @type {(name: string) => Field | undefined} */
  optional(name) {
    const member = this.#member(name);
    return member.value === undefined || member.value === null ? undefined : member;
  }

  /** @type {(name: string) => Field} */
  required(name) {
    return this.optional(name) ?? this.#member(name).reject("is required, but is missing");
  }

  /** @type {() => Field[]} */
  items() {
    if (!Array.isArray(this.value)) return this.reject("must be a list");
    return this.value.map((item, index) => new Field(item, `${this.path}[${index}]`));
  }

  /** @type {() => Rational} */
  decimal() {
    return Rational.parse(this.#text()) ?? this.rejectAsNot("a decimal number");
  }

  /** @type {() => Rational} */
  integer() {
    const number = this.decimal();
    return number.isWhole() ? number : this.rejectAsNot("a whole number");
  }

  /** @type {() => Rational} */
  time() {
    return parseTime(this.#text()) ?? this.rejectAsNot("an ISO 8601 time in UTC, such as 2021-05-12T21:00:00Z");
  }

  /** @type {() => string} */
  #text() {
    return typeof this.value === "string" ? this.value : "";
  }

  /** @type {(name: string) => Field} */
  #member(name) {
    const { value, path } = this;
    if (value === null || typeof value !== "object" || Array.isArray(value)) return this.reject("must be an object");
    return new Field(Reflect.get(value, name), path ? `${path}.${name}` : name);
  }
}
