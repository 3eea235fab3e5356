"""Section T's accepted volumes and cashflows with `fractions.Fraction`, as a yardstick for speed.

    python benchmarks/plain_volumes.py FOLDER OUT.csv

It shares no code with settlespec. It reads only a clean winter day's pn.csv, bod.csv and boalf.csv, and
checks nothing. A profile is a list of (time from, time to, level from, level to), with times in minutes.
"""

from __future__ import annotations

import csv
import operator
import sys
from collections import defaultdict
from collections.abc import Callable, Iterator
from datetime import UTC, datetime
from fractions import Fraction
from functools import reduce
from itertools import pairwise
from pathlib import Path

Segment = tuple[Fraction, Fraction, Fraction, Fraction]
Profile = list[Segment]
Row = dict[str, str]

PERIOD = 30
ZERO = Fraction(0)


def level(segment: Segment, time: Fraction) -> Fraction:
    start, end, first, last = segment
    return first if first == last else first + (last - first) * (time - start) / (end - start)


def during(profile: Profile, start: Fraction, end: Fraction) -> Profile:
    spans = ((each, max(each[0], start), min(each[1], end)) for each in profile)
    return [(s, e, level(each, s), level(each, e)) for each, s, e in spans if s < e]


def side_by_side(f: Profile, g: Profile) -> Iterator[tuple[Segment, Segment]]:
    """Two profiles of one period, cut at each other's points and where they cross."""
    i = j = 0
    while i < len(f) and j < len(g):
        a, b = f[i], g[j]
        s, e = max(a[0], b[0]), min(a[1], b[1])
        a0, a1, b0, b1 = level(a, s), level(a, e), level(b, s), level(b, e)
        if (a0 < b0 and a1 > b1) or (a0 > b0 and a1 < b1):
            time = s + (e - s) * (a0 - b0) / (a0 - b0 - a1 + b1)
            met = level(a, time)
            yield (s, time, a0, met), (s, time, b0, met)
            yield (time, e, met, a1), (time, e, met, b1)
        else:
            yield (s, e, a0, a1), (s, e, b0, b1)
        i, j = i + (a[1] == e), j + (b[1] == e)


def combine(operation: Callable[[Fraction, Fraction], Fraction], f: Profile, g: Profile) -> Profile:
    return [(a[0], a[1], operation(a[2], b[2]), operation(a[3], b[3])) for a, b in side_by_side(f, g)]


def energy(profile: Profile) -> Fraction:
    return sum(((first + last) * (end - start) for start, end, first, last in profile), ZERO) / 120


def joined(segments: Profile) -> Profile:
    ordered = sorted({each for each in segments if each[0] < each[1]})
    return sorted(ordered + [(a[1], b[0], a[3], b[2]) for a, b in pairwise(ordered) if a[1] < b[0]])


def laid_over(under: Profile, over: Profile) -> Profile:
    return during(under, under[0][0], over[0][0]) + over + during(under, over[-1][1], under[-1][1])


def whole_period(rows: list[Row], zero: Profile) -> Profile:
    """Zero until the first point, and level after the last."""
    start, end = zero[0][:2]
    points = joined(during(list(map(segment_of, rows)), start, end))
    if points and points[-1][1] < end:
        points.append((points[-1][1], end, points[-1][3], points[-1][3]))
    return laid_over(zero, points) if points else zero


def ranges(
    sign: int, fpn: Profile, zero: Profile, pairs: dict[int, list[Row]], accepted: list[Profile]
) -> Iterator[tuple[int, Profile, Profile]]:
    """Each pair on one side of the FPN, with its inner and outer edge."""
    numbers = sorted((n for n in pairs if n * sign > 0), key=abs)
    outwards, edges = max if sign > 0 else min, [fpn]
    for n in numbers:
        edges.append(combine(operator.add, edges[-1], whole_period(pairs[n], zero)))
    furthest = reduce(lambda f, g: combine(outwards, f, g), accepted, edges[-1])
    if numbers:  # The last pair stretches to every acceptance, unless the FPN is on the other side of zero.
        edges[-1] = [
            piece
            for (s, e, y0, y1), _ in side_by_side(fpn, zero)
            for piece in during(furthest if sign * (y0 + y1) >= 0 else edges[-1], s, e)
        ]
    yield from zip(numbers, edges, edges[1:], strict=False)
    if energy(furthest) != energy(edges[-1]):
        yield (numbers[-1] if numbers else 0) + sign, edges[-1], furthest


def settle(
    start: int, pn: list[Row], pairs: dict[int, list[Row]], acceptances: list[tuple[int, Profile]]
) -> Iterator[list[object]]:
    zero = [(Fraction(start), Fraction(start + PERIOD), ZERO, ZERO)]
    levels = [whole_period(pn, zero)]
    for _, profile in acceptances:
        levels.append(laid_over(levels[-1], during(profile, *zero[0][:2])))
    for sign, inwards, outwards in ((-1, max, min), (1, min, max)):
        for n, inner, outer in ranges(sign, levels[0], zero, pairs, levels[1:]):
            within = [combine(outwards, combine(inwards, each, outer), inner) for each in levels]
            prices = [Fraction(pairs[n][0][name]) if n in pairs else ZERO for name in ("offer", "bid")]
            for (number, _), (before, after) in zip(acceptances, pairwise(within), strict=True):
                change = combine(operator.sub, after, before)
                offer, bid = energy(combine(max, change, zero)), energy(combine(min, change, zero))
                if offer or bid:
                    figures = offer, bid, offer * prices[0] + bid * prices[1]
                    yield [number, n, str(n in pairs).lower(), *map(decimal, figures)]


def decimal(value: Fraction) -> str:
    """To twelve places, with halves away from zero."""
    whole, part = divmod(int(abs(value) * 10**12 + Fraction(1, 2)), 10**12)
    return "-" * (value < 0 and bool(whole or part)) + f"{whole}.{part:012}".rstrip("0").rstrip(".")


def minutes(text: str) -> Fraction:
    return Fraction(int(datetime.fromisoformat(text).timestamp()), 60)


def segment_of(row: Row) -> Segment:
    return (
        minutes(row["timeFrom"]),
        minutes(row["timeTo"]),
        Fraction(row["levelFrom"]),
        Fraction(row["levelTo"]),
    )


def periods(start: Fraction, end: Fraction) -> range:
    return range(start // PERIOD * PERIOD, -(-end // PERIOD) * PERIOD, PERIOD)


def read(path: Path) -> Iterator[Row]:
    with path.open(newline="") as file:
        yield from csv.DictReader(file)


def by_unit_and_period(path: Path) -> dict[tuple[str, int], list[Row]]:
    rows = defaultdict(list)
    for row in read(path):
        for start in periods(minutes(row["timeFrom"]), minutes(row["timeTo"])):
            rows[row["bmUnit"], start].append(row)
    return rows


def main(folder: Path, out: Path) -> None:
    pn, bod = by_unit_and_period(folder / "pn.csv"), by_unit_and_period(folder / "bod.csv")
    segments, accepted = defaultdict(list), defaultdict(list)
    for row in read(folder / "boalf.csv"):
        segments[row["bmUnit"], row["acceptanceTime"], int(row["acceptanceNumber"])].append(segment_of(row))
    for (unit, _, number), each in sorted(segments.items()):
        profile = joined(each)
        for start in periods(profile[0][0], profile[-1][1]) if profile else ():
            accepted[unit, start].append((number, profile))
    with out.open("w", newline="") as file:
        writer = csv.writer(file)
        for unit, start in sorted(accepted.keys() & pn.keys()):
            pairs = defaultdict(list)
            for row in bod[unit, start]:
                pairs[int(row["pairId"])].append(row)
            label = [unit, datetime.fromtimestamp(start * 60, UTC).date(), start % (24 * 60) // PERIOD + 1]
            writer.writerows(
                label + row for row in settle(start, pn[unit, start], pairs, accepted[unit, start])
            )


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
