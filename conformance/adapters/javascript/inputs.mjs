// Checks each calculation's inputs, and puts segments and lists in order.

import { Field } from "./field.mjs";
import { greatest, least, whole } from "./rational.mjs";
import { formatTime, shifted } from "./time.mjs";

/** @typedef {import("./rational.mjs").Rational} Rational */
/** @typedef {import("./profile.mjs").Segment} Segment */
/** @typedef {{number: Rational, time: Rational, levels: Segment[]}} Acceptance */
/** @typedef {{number: Rational, width: Rational, offerPrice: Rational, bidPrice: Rational}} Pair */
/** @typedef {{direction: number, rates: Rational[], elbows: Rational[]}} Rates Direction 1 is up, -1 down. */

/**
 * @typedef {object} ScheduleInputs
 * @property {Rational} hour
 * @property {Rational} gateClosure
 * @property {Rational[]} activations
 * @property {Rates} runUp
 * @property {Rates} runDown
 * @property {Segment[]} fpn
 * @property {Acceptance[]} acceptances In order of issue.
 * @property {Acceptance[]} instructions In order of issue.
 */

/**
 * @typedef {object} VolumeInputs
 * @property {Rational} periodStart
 * @property {Segment[]} fpn
 * @property {Pair[]} pairs By rising number.
 * @property {Acceptance[]} acceptances In order of issue.
 * @property {Rational} tlm
 */

/** @type {(inputs: unknown) => ScheduleInputs} */
export function readScheduleInputs(inputs) {
  const root = new Field(inputs);
  const hour = readTimeOnGrid(root.required("hour"), 60, "on the hour");
  const gateClosure = root.required("gate_closure").time();
  if (!gateClosure.isBelow(hour)) root.required("gate_closure").rejectAsNot(`before the hour, ${formatTime(hour)}`);

  const activations = root.required("activations").items().map((item) => item.decimal());
  if (activations.length !== 4) {
    root.required("activations").reject(`must have four values, one per quarter hour, but has ${activations.length}`);
  }
  const instructions = root.optional("rr_instructions");
  for (const instruction of instructions?.items() ?? []) {
    const levels = instruction.required("levels");
    if (levels.items().length === 0) levels.reject("is empty, so the instruction has no final level");
  }
  return {
    hour,
    gateClosure,
    activations,
    runUp: readRates(root.required("run_up"), 1),
    runDown: readRates(root.required("run_down"), -1),
    fpn: readSegmentsCovering(root.required("fpn"), shifted(hour, -30), shifted(hour, 60)),
    acceptances: readAcceptances(root.optional("acceptances")),
    instructions: readAcceptances(instructions),
  };
}

/** @type {(inputs: unknown) => VolumeInputs} */
export function readVolumeInputs(inputs) {
  const root = new Field(inputs);
  // Section T does not use MEL or MIL, but a malformed declaration is still bad input.
  for (const declaration of ["mel", "mil"].flatMap((name) => root.optional(name)?.items() ?? [])) {
    declaration.optional("time")?.time();
    readSegments(declaration.required("levels"));
  }
  return {
    periodStart: readTimeOnGrid(root.required("period_start"), 30, "on a half hour"),
    fpn: readSegments(root.required("fpn")),
    pairs: numberedItems(root.required("pairs")).map(readPair).sort((a, b) => a.number.compare(b.number)),
    acceptances: readAcceptances(root.required("acceptances")),
    tlm: root.optional("tlm")?.decimal() ?? whole(1),
  };
}

/** @type {(field: Field, minutes: number, expected: string) => Rational} */
function readTimeOnGrid(field, minutes, expected) {
  const time = field.time();
  return time.over(whole(minutes)).isWhole() ? time : field.rejectAsNot(expected);
}

/** @type {(field: Field) => Segment} */
function readSegment(field) {
  const from = { time: field.required("time_from").time(), level: field.required("level_from").decimal() };
  const to = { time: field.required("time_to").time(), level: field.required("level_to").decimal() };
  if (to.time.isBelow(from.time)) {
    field.reject(`ends at ${formatTime(to.time)}, before it starts at ${formatTime(from.time)}`);
  }
  return { from, to };
}

/** @type {(field: Field) => Segment[]} */
function readSegments(field) {
  const entries = field
    .items()
    .map((item) => ({ item, ...readSegment(item) }))
    .sort((a, b) => a.from.time.compare(b.from.time) || a.to.time.compare(b.to.time));
  return entries.map(({ item, from, to }, index) => {
    const previous = entries[index - 1];
    if (previous && from.time.isBelow(previous.to.time)) {
      item.reject(`overlaps ${previous.item.path} from ${formatTime(from.time)}`);
    }
    return { from, to };
  });
}

/** @type {(field: Field, start: Rational, end: Rational) => Segment[]} */
function readSegmentsCovering(field, start, end) {
  const segments = readSegments(field);
  let covered = start;
  /** @type {(time: Rational) => void} */
  const requireCoverUntil = (time) => {
    if (!covered.isBelow(time)) return;
    field.reject(`has a gap from ${formatTime(covered)} to ${formatTime(time)}, but must cover H-30 to H+60`);
  };
  for (const { from, to } of segments) {
    requireCoverUntil(least(from.time, end));
    covered = greatest(covered, to.time);
  }
  requireCoverUntil(end);
  return segments;
}

/** @type {(field: Field, direction: number) => Rates} */
function readRates(field, direction) {
  const rates = field.required("rates").items().map((item) => {
    const rate = item.decimal();
    return rate.sign() > 0 ? rate : item.rejectAsNot("above zero");
  });
  const elbows = field.required("elbows").items().map((item, index, items) => {
    const elbow = item.decimal();
    const previous = items[index - 1];
    if (previous && elbow.compare(previous.decimal()) !== direction) {
      item.rejectAsNot(`${direction > 0 ? "above" : "below"} the elbow before it, ${previous.value}`);
    }
    return elbow;
  });
  if (rates.length !== elbows.length + 1) {
    field.reject(`must have one more rate than elbows, but rates has ${rates.length} and elbows has ${elbows.length}`);
  }
  return { direction, rates, elbows };
}

/** @type {(field: Field) => Field[]} */
function numberedItems(field) {
  /** @type {Map<bigint, string>} */
  const firstUse = new Map();
  return field.items().map((item) => {
    const number = item.required("number").integer().numerator;
    if (firstUse.has(number)) item.required("number").reject(`${number} is already used by ${firstUse.get(number)}`);
    firstUse.set(number, item.path);
    return item;
  });
}

/**
 * In order of issue (T3.4.1), then by number (BM-1).
 * @type {(field: Field | undefined) => Acceptance[]}
 */
function readAcceptances(field) {
  return (field ? numberedItems(field) : [])
    .map((item) => ({
      number: item.required("number").integer(),
      time: item.required("time").time(),
      levels: readSegments(item.required("levels")),
    }))
    .sort((a, b) => a.time.compare(b.time) || a.number.compare(b.number));
}

/** @type {(field: Field) => Pair} */
function readPair(field) {
  const number = field.required("number").integer();
  const width = field.required("level").decimal();
  if (number.sign() === 0) field.required("number").reject("must not be 0: pairs count from 1 up and from -1 down");
  if (width.sign() === -number.sign()) {
    field.required("level").rejectAsNot(`zero or ${number.sign() > 0 ? "more" : "less"} for pair ${number.numerator}`);
  }
  return {
    number,
    width,
    offerPrice: field.required("offer_price").decimal(),
    bidPrice: field.required("bid_price").decimal(),
  };
}
