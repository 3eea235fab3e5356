// gb-rr.schedule: section 3.3 of the RR Schedule Methodology, with the default readings RR-1 to RR-8.

import { InvalidInput } from "./field.mjs";
import { readScheduleInputs } from "./inputs.mjs";
import { clip, flat, joinPoints, limitAt, overlay, pointsOf, raised } from "./profile.mjs";
import { candidateRamp, unlimitedRamp } from "./ramp.mjs";
import { END_OF_CALENDAR, formatTime, shifted } from "./time.mjs";

/** @typedef {import("./rational.mjs").Rational} Rational */
/** @typedef {import("./profile.mjs").Point} Point */
/** @typedef {import("./profile.mjs").Profile} Profile */
/** @typedef {import("./ramp.mjs").Ramp} Ramp */
/** @typedef {import("./inputs.mjs").ScheduleInputs} ScheduleInputs */
/** @typedef {import("./mistakes.mjs").Mistake} Mistake */
/** @typedef {ScheduleInputs & {profile: Profile, mistake?: Mistake}} Auction */
/** @typedef {[number, number]} Window Minutes before and after a boundary. */

const QUARTER_HOUR = 15;
const HALF_RAMP = 5;
const LONGEST_LEAD = 25;

/** @type {Window[]} 3.3.2, in the order tried. */
const SHORT_WINDOWS = [[1, 0], [1, 1], [2, 1], [2, 2], [3, 2], [3, 3], [4, 3], [4, 4], [5, 4], [5, 5]];

/** @type {(rawInputs: unknown, mistake?: Mistake) => object} */
export function rrSchedule(rawInputs, mistake) {
  const inputs = readScheduleInputs(rawInputs);
  const isActive = inputs.activations.map((activation) => activation.sign() !== 0);
  if (!isActive.includes(true)) return { schedule: [] }; // RR-5

  const auction = { ...inputs, mistake, profile: targetProfile(inputs, mistake) };
  const ramps = chooseRamps(auction, isActive.indexOf(true), isActive.lastIndexOf(true) + 1);
  const points = collate(auction, ramps).map(({ time, level }) => ({
    time: roundTime(time, mistake),
    level: level.round(1),
  }));
  if (!points[points.length - 1].time.isBelow(END_OF_CALENDAR)) {
    throw new InvalidInput("run_up or run_down: a rate is so low that the final ramp would end after the year 9999");
  }
  return {
    schedule: joinPoints(points).map(({ from, to }) => ({
      time_from: formatTime(from.time),
      time_to: formatTime(to.time),
      level_from: from.level,
      level_to: to.level,
    })),
  };
}

/**
 * Appendix 2, last line.
 * @type {(time: Rational, mistake?: Mistake) => Rational}
 */
const roundTime = (time, mistake) => (mistake === "nearest-minute" ? time.round(0) : time.floor());

/**
 * P(t) of Appendix 2: the RR Baseline (3.3.1) outside the hour, and FPN + RRA throughout it (RR-6).
 * @type {(inputs: ScheduleInputs, mistake?: Mistake) => Profile}
 */
function targetProfile({ hour, gateClosure, activations, fpn, acceptances, instructions }, mistake) {
  const hourEnd = shifted(hour, 60);
  const notified = joinPoints(pointsOf(fpn));
  const before = acceptances
    .filter(({ time }) => time.isBelow(gateClosure) || mistake === "late-acceptances") // RR-8
    .map(({ levels }) => joinPoints(pointsOf(levels)))
    .reduce(overlay, clip(notified, shifted(hour, -30), hour));
  const during = activations.flatMap((activation, quarter) => {
    const start = shifted(hour, quarter * QUARTER_HOUR);
    return raised(clip(notified, start, shifted(start, QUARTER_HOUR)), activation);
  });
  const finalPoint = instructions.at(-1)?.levels.at(-1)?.to ?? limitAt(notified, hourEnd, "earlier");
  return [...before, ...during, ...flat(hourEnd, shifted(hourEnd, QUARTER_HOUR), finalPoint.level)];
}

/**
 * RR-1: the points that a ramp may start from, in the order tried.
 * @type {(auction: Auction, boundary: Rational, lead: number) => Point[]}
 */
function startPoints({ profile, hour }, boundary, lead) {
  const time = shifted(boundary, -lead);
  if (time.isBelow(hour)) return [limitAt(profile, time, "later"), limitAt(profile, time, "earlier")];
  // The side that faces the centre of the quarter hour before the boundary.
  return [limitAt(profile, time, lead < QUARTER_HOUR / 2 ? "earlier" : "later")];
}

/**
 * RR-1: a ramp always ends on the later side of a jump.
 * @type {(auction: Auction, boundary: Rational, lag: number) => Point}
 */
const endPoint = ({ profile }, boundary, lag) => limitAt(profile, shifted(boundary, lag), "later");

/** @type {(auction: Auction, boundary: Rational, windows: Window[]) => Ramp | undefined} */
function firstFeasibleRamp(auction, boundary, windows) {
  for (const [lead, lag] of windows) {
    for (const start of startPoints(auction, boundary, lead)) {
      const ramp = candidateRamp(auction, start, endPoint(auction, boundary, lag));
      if (ramp) return ramp;
    }
  }
  return undefined;
}

/**
 * Step 5 (3.3.5).
 * @type {(auction: Auction, boundary: Rational, lead: number) => Ramp}
 */
const straightRamp = (auction, boundary, lead) => [
  startPoints(auction, boundary, lead)[0],
  endPoint(auction, boundary, HALF_RAMP),
];

/**
 * Step 3 (3.3.3), and failing that step 5.
 * @type {(auction: Auction, boundary: Rational) => Ramp}
 */
function slowInitialRamp(auction, boundary) {
  const lastLead = auction.mistake === "short-initial-ramp" ? 20 : LONGEST_LEAD;
  /** @type {Window[]} */
  const windows = [];
  for (let lead = HALF_RAMP + 1; lead <= lastLead; lead += 1) windows.push([lead, HALF_RAMP]);
  return firstFeasibleRamp(auction, boundary, windows) ?? straightRamp(auction, boundary, LONGEST_LEAD);
}

/**
 * Step 4 (3.3.4).
 * @type {(auction: Auction, boundary: Rational) => Ramp}
 */
function slowFinalRamp(auction, boundary) {
  const [start, missedTarget] = straightRamp(auction, boundary, HALF_RAMP);
  return unlimitedRamp(auction, start, missedTarget, auction.profile);
}

/**
 * Steps 2 to 5 at all five boundaries, numbered 0 to 4, less the ramps that RR-5 displaces.
 * @type {(auction: Auction, initialIndex: number, finalIndex: number) => Ramp[]}
 */
function chooseRamps(auction, initialIndex, finalIndex) {
  const ramps = [0, 1, 2, 3, 4].flatMap((index) => {
    const boundary = shifted(auction.hour, index * QUARTER_HOUR);
    const short = firstFeasibleRamp(auction, boundary, SHORT_WINDOWS);
    if (short) return [short];
    if (index === initialIndex) return [slowInitialRamp(auction, boundary)];
    if (index === finalIndex) return [slowFinalRamp(auction, boundary)];
    // Step 5 does not reach H+60. Only that last boundary can go without, so the indices still hold.
    return index === 4 ? [] : [straightRamp(auction, boundary, HALF_RAMP)];
  });
  /** @type {(a: Ramp, b: Ramp) => boolean} */
  const startsBeforeEndOf = (a, b) =>
    roundTime(a[0].time, auction.mistake).isBelow(roundTime(b[b.length - 1].time, auction.mistake));
  const outer = [ramps[initialIndex], ramps[finalIndex]];
  return ramps.filter(
    (ramp) => outer.includes(ramp) || !outer.some((it) => startsBeforeEndOf(it, ramp) && startsBeforeEndOf(ramp, it)),
  );
}

/**
 * Step 6 (3.3.6): the ramps, and FPN + RRA for the rest of the hour.
 * @type {(auction: Auction, ramps: Ramp[]) => Point[]}
 */
function collate({ profile, hour, mistake }, ramps) {
  const points = [];
  let covered = hour;
  for (const ramp of ramps) {
    points.push(...pointsOf(clip(profile, covered, ramp[0].time)), ...ramp);
    covered = roundTime(ramp[ramp.length - 1].time, mistake); // RR-9
  }
  return [...points, ...pointsOf(clip(profile, covered, shifted(hour, 60)))];
}
