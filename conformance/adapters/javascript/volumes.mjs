// gb-bm.volumes: BSC Section T, T3.1 to T3.11, for one BM Unit and Settlement Period.

import { readVolumeInputs } from "./inputs.mjs";
import {
  clip, difference, energy, flat, higher, joinPoints, lower, overlay, pointsOf, raised, signedPieces,
} from "./profile.mjs";
import { ZERO, greatest, least, sum, whole } from "./rational.mjs";
import { shifted } from "./time.mjs";

/** @typedef {import("./rational.mjs").Rational} Rational */
/** @typedef {import("./profile.mjs").Segment} Segment */
/** @typedef {import("./profile.mjs").Profile} Profile */
/** @typedef {import("./inputs.mjs").Pair} Pair */
/** @typedef {import("./mistakes.mjs").Mistake} Mistake */
/** @typedef {{pair: Pair, confine: (level: Profile) => Profile}} Range `confine` is c(x) of T3.6. */

const PERIOD_MINUTES = 30;

/** @type {(rawInputs: unknown, mistake?: Mistake) => object} */
export function bmVolumes(rawInputs, mistake) {
  const { periodStart, fpn: records, pairs, acceptances, tlm } = readVolumeInputs(rawInputs);
  const fpn = periodFpn(records, periodStart, shifted(periodStart, PERIOD_MINUTES));

  // T3.4.2 to T3.4.4: linear between an acceptance's points, and the preceding level outside them.
  /** @type {Profile[]} */
  const accepted = [];
  for (const { levels } of acceptances) accepted.push(overlay(accepted.at(-1) ?? fpn, joinPoints(pointsOf(levels))));

  const rows = [1, -1]
    .flatMap((side) => rangesOnSide(side, fpn, pairs, accepted))
    .flatMap(({ pair, confine }) => {
      const confined = [fpn, ...accepted].map(confine);
      return acceptances.map(({ number }, index) => ({
        acceptance: number,
        pair,
        ...offerAndBid(difference(confined[index + 1], confined[index]), mistake),
      }));
    })
    .filter(({ offer, bid }) => offer.sign() !== 0 || bid.sign() !== 0);

  // T3.9 to T3.11.
  const beforeLosses = sum(
    rows.map(({ pair, offer, bid }) => offer.times(pair.offerPrice).plus(bid.times(pair.bidPrice))),
  );
  return {
    volumes: rows.map(({ acceptance, pair, offer, bid }) => ({
      acceptance,
      pair: pair.number,
      offer_volume: offer,
      bid_volume: bid,
    })),
    offer_volume: sum(rows.map(({ offer }) => offer)),
    bid_volume: sum(rows.map(({ bid }) => bid)),
    cashflow: mistake === "no-loss-multiplier" ? beforeLosses : beforeLosses.times(tlm),
  };
}

/**
 * T3.1.2 and T3.2: zero before the period's first point, linear between points, and held after the last.
 * @type {(records: Segment[], start: Rational, end: Rational) => Profile}
 */
function periodFpn(records, start, end) {
  const points = records.flatMap(({ from, to }) => {
    if (from.time.isBelow(to.time)) return pointsOf(clip([{ from, to }], start, end));
    // A record of no length is two points at one time, and its 'from' point has the higher id.
    return from.time.isBelow(start) || end.isBelow(from.time) ? [] : [to, from];
  });
  const last = points.at(-1);
  return overlay(flat(start, end, ZERO), last ? joinPoints([...points, { time: end, level: last.level }]) : []);
}

/**
 * T3.4A to T3.6: the ranges above the FPN (side 1) or below it (side -1), from the FPN outwards.
 * @type {(side: number, fpn: Profile, pairs: Pair[], accepted: Profile[]) => Range[]}
 */
function rangesOnSide(side, fpn, pairs, accepted) {
  const [outermost, innermost] = side > 0 ? [higher, lower] : [lower, higher];
  const submitted = pairs.filter(({ number }) => number.sign() === side);
  if (side < 0) submitted.reverse();

  const edges = [fpn];
  for (const { width } of submitted) edges.push(raised(edges[edges.length - 1], width));
  const declaredEdge = edges[submitted.length];
  const stretchedEdge = accepted.reduce((edge, level) => outermost(edge, level), declaredEdge);
  /** @type {(stretches: (fpnSign: number) => boolean) => Profile} */
  const stretchedWhere = (stretches) =>
    signedPieces(fpn).flatMap(({ from, to, sign }) =>
      clip(stretches(sign) ? stretchedEdge : declaredEdge, from.time, to.time),
    );

  if (submitted.length === 0) {
    edges.push(stretchedEdge);
  } else {
    edges[submitted.length] = stretchedWhere((sign) => sign !== -side); // T3.4A.2, T3.4A.4
    edges.push(stretchedWhere((sign) => sign === -side)); // T3.5
  }
  // T3.4B. Where the Code would create no pair, this one's range is empty and it gets no volume.
  const number = (submitted.at(-1)?.number ?? ZERO).plus(whole(side));
  const unsubmitted = { number, width: ZERO, offerPrice: ZERO, bidPrice: ZERO };

  return [...submitted, unsubmitted].map((pair, index) => ({
    pair,
    confine: (level) => outermost(innermost(level, edges[index + 1]), edges[index]),
  }));
}

/**
 * T3.7 and T3.8: split into offer and bid, then integrate.
 * @type {(change: Profile, mistake?: Mistake) => {offer: Rational, bid: Rational}}
 */
function offerAndBid(change, mistake) {
  if (mistake === "net-before-split") {
    const net = energy(change);
    return { offer: greatest(net, ZERO), bid: least(net, ZERO) };
  }
  const pieces = signedPieces(change);
  return { offer: energy(pieces.filter(({ sign }) => sign > 0)), bid: energy(pieces.filter(({ sign }) => sign < 0)) };
}
