// A time is an exact number of minutes since 1970, because run-up and run-down rates are per minute.

import { Rational, ZERO, whole } from "./rational.mjs";

const ISO_UTC = /^(\d{4}-\d\d-\d\dT\d\d:\d\d)(?::([0-5]\d(?:\.\d+)?))?(?:Z|\+00:00)$/;
const MILLISECONDS_PER_MINUTE = whole(60_000);
const SECONDS_PER_MINUTE = whole(60);

/** The first time that a four-digit year cannot express. */
export const END_OF_CALENDAR = whole(Date.UTC(10_000, 0)).over(MILLISECONDS_PER_MINUTE);

/** @type {(text: string) => Rational | undefined} */
export function parseTime(text) {
  const match = ISO_UTC.exec(text);
  if (!match) return undefined;
  const [, minute, seconds = "0"] = match;
  const date = new Date(`${minute}Z`);
  // Date turns 30 February into a day in March, so the text must survive a round trip.
  if (Number.isNaN(date.getTime()) || !date.toISOString().startsWith(minute)) return undefined;
  const partOfMinute = (Rational.parse(seconds) ?? ZERO).over(SECONDS_PER_MINUTE);
  return whole(date.getTime()).over(MILLISECONDS_PER_MINUTE).plus(partOfMinute);
}

/** @type {(time: Rational) => string} */
export function formatTime(time) {
  const milliseconds = Number(time.times(MILLISECONDS_PER_MINUTE).floor().numerator);
  return new Date(milliseconds).toISOString().replace(".000Z", "Z");
}

/** @type {(time: Rational, minutes: number) => Rational} */
export const shifted = (time, minutes) => time.plus(whole(minutes));
