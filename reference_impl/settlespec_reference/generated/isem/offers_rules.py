"""I-SEM imbalance settlement: offers.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def curve_price(rules: Rules, *, curve: Sequence[records.OfferStep], limit: Number) -> Number:
    """A curve's price in a band (isem.curve-price).

    The price of the first pair, going out from zero, that reaches the band's limit; beyond the last,
    its price.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    Readings: IS-8, IS-17.
    """
    outward: Sequence[records.OfferStep] = sorted(
        [s for s in curve if s.quantity * limit > 0],
        key=lambda s: fn.magnitude(s.quantity),
    )
    if not (len(outward) > 0):
        raise fn.InputError(
            "curve",
            "has no pair on the same side of zero as " + fn.format_number(limit) + " MW",
        )
    return next(
        (s.price for s in outward if fn.magnitude(s.quantity) >= fn.magnitude(limit)),
        fn.last(outward).price,
    )


def submission(
    rules: Rules,
    *,
    submitted_offer: records.Offer,
    offer_steps: Sequence[records.OfferStep],
    gate_lead: Number,
    billing_start: Instant,
    billing_end: Instant,
) -> records.Submission:
    """Inc and dec curves as one set of bands (isem.submission).

    Every quantity on either curve ends a band, which takes a price from each.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    Readings: IS-12, IS-17.
    """
    incs: Sequence[records.OfferStep] = sorted(
        [s for s in offer_steps if s.direction == "inc"],
        key=lambda s: s.step,
    )
    decs: Sequence[records.OfferStep] = sorted(
        [s for s in offer_steps if s.direction == "dec"],
        key=lambda s: s.step,
    )
    x: records.Offer = submitted_offer
    time_from: Instant = billing_start if x.time_from is None else x.time_from
    if not (len(incs) > 0 and len(decs) > 0):
        raise fn.InputError(
            "offer_steps",
            "offer "
            + x.offer
            + " of unit "
            + x.unit
            + ", from "
            + fn.format_instant(time_from)
            + ", needs both an inc and a dec curve",
        )
    fn.refuse(
        fn.InputError(
            "offer_steps",
            "the "
            + fn.item(c, n).direction
            + " quantities in offer "
            + x.offer
            + " of unit "
            + x.unit
            + ", from "
            + fn.format_instant(time_from)
            + ", are out of order: step "
            + fn.format_number(fn.item(c, n).step)
            + " has "
            + fn.format_number(fn.item(c, n).quantity)
            + " MW after "
            + fn.format_number(fn.item(c, n - 1).quantity)
            + " MW",
        )
        for c in [incs, decs]
        for n in range(1, len(c))
        if not (fn.item(c, n - 1).quantity < fn.item(c, n).quantity)
    )
    fn.refuse(
        fn.InputError(
            "offer_steps",
            "offer "
            + x.offer
            + " of unit "
            + x.unit
            + ", from "
            + fn.format_instant(time_from)
            + ", has a quantity of "
            + fn.format_number(s.quantity)
            + " MW; it cannot be zero, and both curves must price that side of zero",
        )
        for s in offer_steps
        if not all(any(t.quantity * s.quantity > 0 for t in c) for c in [incs, decs])
    )
    time_to: Instant = billing_end if x.time_to is None else x.time_to
    fn.refuse(
        fn.InputError(
            "offers",
            "offer "
            + x.offer
            + " of unit "
            + x.unit
            + " starts or ends at "
            + fn.format_instant(t)
            + ", within a period",
        )
        for t in [time_from, time_to]
        if not (fn.round_down(t, rules.period_length()) == t)
    )
    submitted: Instant | None = x.submitted
    known_from: Instant = rules.known_from(submitted=submitted)
    open_from: Instant = rules.open_from(known_from=known_from, gate_lead=gate_lead)
    if not (x.time_to is None or open_from < time_to):
        raise fn.InputError(
            "offers",
            "offer "
            + x.offer
            + " of unit "
            + x.unit
            + ", from "
            + fn.format_instant(time_from)
            + ", was submitted at "
            + fn.format_instant(known_from)
            + ", after gate closure",
        )
    limits: Sequence[Number] = sorted(fn.distinct([s.quantity for s in offer_steps]), key=lambda y: y)
    below: int = len([y for y in limits if y < 0])
    bands: Sequence[records.Band] = [
        records.Band(number=n - below + (1 if n >= below else 0), limit=fn.item(limits, n))
        for n in range(len(limits))
    ]
    return records.Submission(
        offer=x.offer,
        format=x.format,
        known_from=known_from,
        time_from=max(time_from, open_from),
        time_to=time_to,
        bands=bands,
        band_prices=[
            records.BandPrice(
                band=b.number,
                inc_price=rules.curve_price(curve=incs, limit=b.limit),
                dec_price=rules.curve_price(curve=decs, limit=b.limit),
            )
            for b in bands
        ],
        no_load_cost=0 if x.no_load_cost is None else x.no_load_cost,
        start_cost=0 if x.start_cost is None else x.start_cost,
    )


def submissions(
    rules: Rules,
    *,
    offer_steps: Sequence[records.OfferStep],
    offers: Sequence[records.Offer],
    unit: str,
    gate_lead: Number,
    billing_start: Instant,
    billing_end: Instant,
) -> Sequence[records.Submission]:
    """A unit's offer data (isem.submissions).

    Every submission that could price a period, in the order made.

    I-SEM Training: Imbalance Settlement, day2.topic2.
    """
    named: Sequence[str] = fn.distinct([s.offer for s in offer_steps])
    owners: Sequence[Sequence[records.Offer]] = fn.grouped(offers, [x.offer for x in offers], named)
    fn.refuse(
        fn.InputError(
            "offer_steps",
            "unit " + unit + " has steps for an offer " + fn.item(named, n) + " that is not in `offers`",
        )
        for n in range(len(named))
        if not (len(fn.item(owners, n)) > 0)
    )
    steps: Sequence[Sequence[records.OfferStep]] = fn.grouped(
        offer_steps,
        [s.offer for s in offer_steps],
        [x.offer for x in offers],
    )
    merged: Sequence[records.Submission] = [
        rules.submission(
            submitted_offer=fn.item(offers, n),
            offer_steps=fn.item(steps, n),
            gate_lead=gate_lead,
            billing_start=billing_start,
            billing_end=billing_end,
        )
        for n in range(len(offers))
    ]
    made: Sequence[records.Submission] = sorted(
        [s for s in merged if s.time_from < s.time_to],
        key=lambda s: (s.known_from, s.format, s.time_from),
    )
    fn.refuse(
        fn.InputError(
            "offers",
            "the "
            + b.format
            + " offers "
            + a.offer
            + " and "
            + b.offer
            + " of unit "
            + unit
            + " both cover "
            + fn.format_instant(b.time_from)
            + ", and neither was submitted later",
        )
        for n in range(1, len(made))
        for a in [fn.item(made, n - 1)]
        for b in [fn.item(made, n)]
        if a.known_from == b.known_from and a.format == b.format
        if not (a.time_to <= b.time_from)
    )
    return made
