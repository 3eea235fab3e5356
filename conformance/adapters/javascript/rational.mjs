// Exact arithmetic. A ramp that just reaches its target must not be lost to a rounding error.

// The exponent is capped so that a short input cannot ask for an enormous integer.
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,3}))?$/;

/** @type {(value: bigint) => bigint} */
const magnitude = (value) => (value < 0n ? -value : value);

/** @type {(a: bigint, b: bigint) => bigint} */
function greatestCommonDivisor(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return magnitude(a);
}

/** A fraction in lowest terms, with a positive denominator. */
export class Rational {
  /**
   * @param {bigint} numerator
   * @param {bigint} [denominator]
   */
  constructor(numerator, denominator = 1n) {
    if (denominator === 0n) throw new RangeError("division by zero");
    const divisor = greatestCommonDivisor(numerator, denominator) * (denominator < 0n ? -1n : 1n);
    this.numerator = numerator / divisor;
    this.denominator = denominator / divisor;
  }

  /** @type {(text: string) => Rational | undefined} */
  static parse(text) {
    const match = DECIMAL.exec(text);
    if (!match) return undefined;
    const [, sign, units, fraction = "", exponent = "0"] = match;
    const digits = BigInt(sign + units + fraction);
    const shift = BigInt(exponent) - BigInt(fraction.length);
    return shift < 0n ? new Rational(digits, 10n ** -shift) : new Rational(digits * 10n ** shift);
  }

  /** @type {(other: Rational) => Rational} */
  plus(other) {
    return new Rational(
      this.numerator * other.denominator + other.numerator * this.denominator,
      this.denominator * other.denominator,
    );
  }

  /** @type {(other: Rational) => Rational} */
  minus(other) {
    return this.plus(new Rational(-other.numerator, other.denominator));
  }

  /** @type {(other: Rational) => Rational} */
  times(other) {
    return new Rational(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  /** @type {(other: Rational) => Rational} */
  over(other) {
    return new Rational(this.numerator * other.denominator, this.denominator * other.numerator);
  }

  /**
   * -1, 0 or 1, as this is below, equal to or above the other.
   * @type {(other: Rational) => number}
   */
  compare(other) {
    const difference = this.numerator * other.denominator - other.numerator * this.denominator;
    return Number(difference > 0n) - Number(difference < 0n);
  }

  /** @type {(other: Rational) => boolean} */
  isBelow(other) {
    return this.compare(other) < 0;
  }

  /** @type {(other: Rational) => boolean} */
  equals(other) {
    return this.compare(other) === 0;
  }

  /** @type {() => number} */
  sign() {
    return this.compare(ZERO);
  }

  /** @type {() => boolean} */
  isWhole() {
    return this.denominator === 1n;
  }

  /** @type {() => Rational} */
  floor() {
    const truncated = this.numerator / this.denominator;
    return new Rational(this.numerator % this.denominator < 0n ? truncated - 1n : truncated);
  }

  /**
   * Halves round away from zero (RR-4).
   * @type {(places: number) => Rational}
   */
  round(places) {
    const scale = 10n ** BigInt(places);
    const units = (2n * magnitude(this.numerator) * scale + this.denominator) / (2n * this.denominator);
    return new Rational(BigInt(this.sign()) * units, scale);
  }

  /**
   * Plain decimal text, with at most this many places.
   * @type {(places: number) => string}
   */
  toDecimal(places) {
    const { numerator, denominator } = this.round(places);
    const digits = String((magnitude(numerator) * 10n ** BigInt(places)) / denominator).padStart(places + 1, "0");
    const point = digits.length - places;
    const fraction = digits.slice(point).replace(/0+$/, "");
    return (numerator < 0n ? "-" : "") + digits.slice(0, point) + (fraction && `.${fraction}`);
  }
}

/** @type {(integer: number) => Rational} */
export const whole = (integer) => new Rational(BigInt(integer));

export const ZERO = whole(0);

/** @type {(values: Rational[]) => Rational} */
export const sum = (values) => values.reduce((total, value) => total.plus(value), ZERO);

/** @type {(a: Rational, b: Rational) => Rational} */
export const least = (a, b) => (b.isBelow(a) ? b : a);

/** @type {(a: Rational, b: Rational) => Rational} */
export const greatest = (a, b) => (a.isBelow(b) ? b : a);
