// Appendix 2 of the RR Schedule Methodology: ramps that follow the declared rates.

import { align, clip, crossingTime, flat, joinPoints } from "./profile.mjs";
import { greatest, least, whole } from "./rational.mjs";
import { shifted } from "./time.mjs";

/** @typedef {import("./rational.mjs").Rational} Rational */
/** @typedef {import("./profile.mjs").Point} Point */
/** @typedef {import("./profile.mjs").Profile} Profile */
/** @typedef {import("./inputs.mjs").Rates} Rates */
/** @typedef {{runUp: Rates, runDown: Rates}} Dynamics */
/** @typedef {Point[]} Ramp Unrounded, from its start to its end. */

/**
 * Step 1: a level ramp counts as upwards.
 * @type {(dynamics: Dynamics, start: Point, target: Point) => Rates}
 */
const ratesTowards = ({ runUp, runDown }, start, target) => (target.level.isBelow(start.level) ? runDown : runUp);

/**
 * Steps 2A and 2B: the start, each elbow reached before the end time, and the point reached then.
 * @type {(declared: Rates, start: Point, endTime: Rational) => Ramp}
 */
function travel({ direction, rates, elbows }, start, endTime) {
  const slopes = rates.map((rate) => rate.times(whole(direction)));
  const points = [start];
  let last = start;
  // RR-3: an elbow that the ramp starts on is already behind it.
  let band = elbows.filter((elbow) => elbow.compare(start.level) !== direction).length;
  for (; band < elbows.length; band += 1) {
    const time = last.time.plus(elbows[band].minus(last.level).over(slopes[band]));
    if (!time.isBelow(endTime)) break;
    last = { time, level: elbows[band] };
    points.push(last);
  }
  return [...points, { time: endTime, level: last.level.plus(endTime.minus(last.time).times(slopes[band])) }];
}

/**
 * Step 3, scenarios 1 and 2: the ramp, if it can reach the target in time.
 * @type {(dynamics: Dynamics, start: Point, target: Point) => Ramp | undefined}
 */
export function candidateRamp(dynamics, start, target) {
  const declared = ratesTowards(dynamics, start, target);
  const points = travel(declared, start, target.time);
  /** @type {(point: Point) => boolean} */
  const isShort = ({ level }) => target.level.compare(level) === declared.direction;
  if (isShort(points[points.length - 1])) return undefined;
  // RR-2: elbows at or beyond the target are dropped.
  return [start, ...points.slice(1, -1).filter(isShort), target];
}

/**
 * Step 3, scenario 3, as RR-7 reads it: a failed candidate goes on until it meets or passes the profile.
 * The profile is taken to hold its last level for ever.
 * @type {(dynamics: Dynamics, start: Point, missedTarget: Point, profile: Profile) => Ramp}
 */
export function unlimitedRamp(dynamics, start, missedTarget, profile) {
  const declared = ratesTowards(dynamics, start, missedTarget);
  const last = profile[profile.length - 1].to;
  // Even at the slowest rate, the ramp is past the last level by this time.
  const slowest = declared.rates.reduce(least);
  const longest = last.level.minus(start.level).times(whole(declared.direction)).over(slowest);
  const horizon = shifted(greatest(last.time, start.time.plus(longest)), 1);

  const path = joinPoints(travel(declared, start, horizon));
  const ahead = clip([...profile, ...flat(last.time, horizon, last.level)], missedTarget.time, horizon);
  for (const [ramp, goal] of align(path, ahead)) {
    // A meeting at a segment's end is left to the next segment: at a jump only the later side counts.
    const isShort = goal.from.level.compare(ramp.from.level) === declared.direction;
    const meeting = isShort ? crossingTime(ramp, goal) : ramp.from.time;
    if (meeting) return travel(declared, start, meeting);
  }
  throw new RangeError("the final ramp did not meet the profile before its horizon");
}
