"""I-SEM imbalance settlement: notifications.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def notified(
    rules: Rules,
    *,
    notifications: Sequence[records.Notification],
    gate_lead: Number,
) -> Sequence[records.Notified]:
    """Notifications that count (isem.notified).

    Each segment, in order of submission, over the periods whose gate was still open.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    I-SEM Training: Imbalance Settlement, day2.topic7.
    Readings: IS-12.
    """
    entries: Sequence[records.Notification] = sorted(
        notifications,
        key=lambda r: (rules.known_from(submitted=r.submitted), r.time_from),
    )
    known: Sequence[Instant] = [rules.known_from(submitted=r.submitted) for r in entries]
    fn.refuse(
        fn.InputError(
            "notifications",
            "unit "
            + fn.item(entries, n).unit
            + " has two levels at "
            + fn.format_instant(fn.item(entries, n).time_from)
            + " in one submission",
        )
        for n in range(1, len(entries))
        if fn.item(known, n) == fn.item(known, n - 1)
        if not (fn.item(entries, n - 1).time_to <= fn.item(entries, n).time_from)
    )
    opens: Sequence[Instant] = [rules.open_from(known_from=t, gate_lead=gate_lead) for t in known]
    fn.refuse(
        fn.InputError(
            "notifications",
            "the notification of unit "
            + fn.item(entries, n).unit
            + " from "
            + fn.format_instant(fn.item(entries, n).time_from)
            + " was submitted at "
            + fn.format_instant(fn.item(known, n))
            + ", after gate closure",
        )
        for n in range(len(entries))
        if not (fn.item(opens, n) < fn.item(entries, n).time_to)
    )
    return [
        records.Notified(
            known_from=fn.item(known, n),
            levels=fn.during(
                fn.through([r.time_from, r.time_to], [r.level_from, r.level_to]),
                fn.item(opens, n),
                r.time_to,
            ),
        )
        for n in range(len(entries))
        for r in [fn.item(entries, n)]
    ]


def FPN(
    rules: Rules,
    *,
    notified: Sequence[records.Notified],
    horizon_start: Instant,
    billing_end: Instant,
    unit: str,
) -> Profile:
    """Final Physical Notification (isem.final-notification).

    At each time, the last notification that met its gate.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    I-SEM Training: Imbalance Settlement, day2.topic7.
    """
    latest: Profile = fn.overlay([n.levels for n in notified])
    fn.refuse(
        fn.InputError(
            "notifications",
            "unit "
            + unit
            + " has no Physical Notification from "
            + fn.format_instant(gap.time_from)
            + " to "
            + fn.format_instant(gap.time_to),
        )
        for gap in fn.segments(fn.uncovered(latest, horizon_start, billing_end))
        if not False
    )
    return fn.during(latest, fn.start(latest), billing_end)


def qPN(rules: Rules, *, notified: Sequence[records.Notified], issue_time: Instant, qFPN: Profile) -> Profile:
    """Physical Notification when an order was issued (isem.notification-at-issue).

    The notifications made by then. Where there was none yet, the FPN stands in.

    I-SEM Training: Imbalance Settlement, day2.topic7.
    Readings: IS-12.
    """
    if all(n.known_from <= issue_time for n in notified):
        return qFPN
    return fn.during(
        fn.overlay([qFPN, *[n.levels for n in notified if n.known_from <= issue_time]]),
        fn.start(qFPN),
        fn.end(qFPN),
    )


def outturn(
    rules: Rules,
    *,
    availabilities: Sequence[records.Availability],
    unit: str,
    billing_start: Instant,
    billing_end: Instant,
) -> Profile | None:
    """Outturn Availability (isem.outturn-availability).

    A unit that has any availability has it for the whole Billing Period.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    """
    entries: Sequence[records.Availability] = sorted(availabilities, key=lambda r: r.time_from)
    fn.refuse(
        fn.InputError(
            "availabilities",
            "unit " + unit + " has two availabilities at " + fn.format_instant(fn.item(entries, n).time_from),
        )
        for n in range(1, len(entries))
        if not (fn.item(entries, n - 1).time_to <= fn.item(entries, n).time_from)
    )
    declared: Profile = fn.profile(
        [
            fn.Segment(time_from=r.time_from, time_to=r.time_to, level_from=r.level_from, level_to=r.level_to)
            for r in entries
        ],
    )
    fn.refuse(
        fn.InputError(
            "availabilities",
            "unit "
            + unit
            + " has no availability from "
            + fn.format_instant(gap.time_from)
            + " to "
            + fn.format_instant(gap.time_to),
        )
        for gap in fn.segments(fn.uncovered(declared, billing_start, billing_end))
        if not (len(entries) == 0)
    )
    return None if len(entries) == 0 else declared
