// Piecewise linear functions of time, which may jump.

import { ZERO, greatest, least, sum, whole } from "./rational.mjs";
import { formatTime } from "./time.mjs";

/** @typedef {import("./rational.mjs").Rational} Rational */
/** @typedef {{time: Rational, level: Rational}} Point */
/** @typedef {{from: Point, to: Point}} Segment */
/** @typedef {Segment[]} Profile In time order, with no gaps and no segment of zero length. */

// Half the sum of a trapezium's two levels, and 60 minutes to the hour.
const TRAPEZIUM_TO_MWH = whole(2 * 60);

/** @type {(start: Rational, end: Rational, level: Rational) => Profile} */
export const flat = (start, end, level) => joinPoints([{ time: start, level }, { time: end, level }]);

/** @type {(segments: Segment[]) => Point[]} */
export const pointsOf = (segments) => segments.flatMap(({ from, to }) => [from, to]);

/**
 * Points that share a time make a step from the first of them to the last.
 * @type {(points: Point[]) => Profile}
 */
export function joinPoints(points) {
  return points
    .slice(1)
    .map((to, index) => ({ from: points[index], to }))
    .filter(({ from, to }) => from.time.isBelow(to.time));
}

/** @type {(segment: Segment, time: Rational) => Point} */
export function pointOn({ from, to }, time) {
  const share = time.minus(from.time).over(to.time.minus(from.time));
  return { time, level: from.level.plus(to.level.minus(from.level).times(share)) };
}

/**
 * The limit at a time, approached from earlier or from later times.
 * @type {(profile: Profile, time: Rational, side: "earlier" | "later") => Point}
 */
export function limitAt(profile, time, side) {
  const segment = profile.find(({ from, to }) =>
    side === "later"
      ? !time.isBelow(from.time) && time.isBelow(to.time)
      : from.time.isBelow(time) && !to.time.isBelow(time),
  );
  if (!segment) throw new RangeError(`the profile has no level on the ${side} side of ${formatTime(time)}`);
  return pointOn(segment, time);
}

/** @type {(profile: Profile, start: Rational, end: Rational) => Profile} */
export function clip(profile, start, end) {
  return profile.flatMap((segment) => {
    const from = greatest(segment.from.time, start);
    const to = least(segment.to.time, end);
    return from.isBelow(to) ? [{ from: pointOn(segment, from), to: pointOn(segment, to) }] : [];
  });
}

/**
 * The base profile, replaced by the top one wherever that has a level.
 * @type {(base: Profile, top: Profile) => Profile}
 */
export function overlay(base, top) {
  const start = base[0].from.time;
  const end = base[base.length - 1].to.time;
  const inside = clip(top, start, end);
  if (inside.length === 0) return base;
  return [...clip(base, start, inside[0].from.time), ...inside, ...clip(base, inside[inside.length - 1].to.time, end)];
}

/**
 * Cuts two profiles at the same times, over the span that both cover, and pairs the pieces.
 * @type {(a: Profile, b: Profile) => Segment[][]}
 */
export function align(a, b) {
  return a.flatMap((first) =>
    clip(b, first.from.time, first.to.time).map((second) => [
      { from: pointOn(first, second.from.time), to: pointOn(first, second.to.time) },
      second,
    ]),
  );
}

/**
 * When two aligned segments cross strictly between their ends, if they do.
 * @type {(a: Segment, b: Segment) => Rational | undefined}
 */
export function crossingTime(a, b) {
  const gapBefore = a.from.level.minus(b.from.level);
  const gapAfter = a.to.level.minus(b.to.level);
  if (gapBefore.sign() * gapAfter.sign() >= 0) return undefined;
  return a.from.time.plus(a.to.time.minus(a.from.time).times(gapBefore.over(gapBefore.minus(gapAfter))));
}

/**
 * Applies an operation that is linear wherever the profiles do not cross.
 * @type {(a: Profile, b: Profile, operation: (a: Rational, b: Rational) => Rational) => Profile}
 */
function combine(a, b, operation) {
  return align(a, b).flatMap(([first, second]) => {
    const crossing = crossingTime(first, second);
    const times = [first.from.time, ...(crossing ? [crossing] : []), first.to.time];
    return joinPoints(
      times.map((time) => ({ time, level: operation(pointOn(first, time).level, pointOn(second, time).level) })),
    );
  });
}

/** @type {(a: Profile, b: Profile) => Profile} */
export const higher = (a, b) => combine(a, b, greatest);

/** @type {(a: Profile, b: Profile) => Profile} */
export const lower = (a, b) => combine(a, b, least);

/** @type {(a: Profile, b: Profile) => Profile} */
export const difference = (a, b) => combine(a, b, (first, second) => first.minus(second));

/** @type {(profile: Profile, amount: Rational) => Profile} */
export const raised = (profile, amount) =>
  joinPoints(pointsOf(profile).map(({ time, level }) => ({ time, level: level.plus(amount) })));

/**
 * Cuts a profile where it crosses zero, and gives each piece's sign.
 * @type {(profile: Profile) => (Segment & {sign: number})[]}
 */
export function signedPieces(profile) {
  const zero = flat(profile[0].from.time, profile[profile.length - 1].to.time, ZERO);
  return combine(profile, zero, (level) => level).map(({ from, to }) => ({
    from,
    to,
    sign: from.level.plus(to.level).sign(),
  }));
}

/**
 * The area under the segments, in MWh.
 * @type {(segments: Segment[]) => Rational}
 */
export const energy = (segments) =>
  sum(segments.map(({ from, to }) => from.level.plus(to.level).times(to.time.minus(from.time)))).over(TRAPEZIUM_TO_MWH);
