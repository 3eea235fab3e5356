"""I-SEM imbalance settlement: positions.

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


def loss_adjusted(rules: Rules, *, unadjusted: Number, loss_factor: Number) -> Number:
    """Adjustment for losses (isem.loss-adjustment).

    Every quantity whose name ends in LF is the plain one times the period's loss factor.

    I-SEM Training: Imbalance Settlement, day1.topic3.
    Readings: IS-2.
    """
    return unadjusted * loss_factor


def meterings(
    rules: Rules,
    *,
    unit: str,
    registration: records.Unit,
    meters: Sequence[records.Meter],
    trades: Sequence[records.Trade],
    aggregated_length: int,
    edges: Sequence[Instant],
    period_prices: Sequence[records.Price],
) -> Sequence[records.Metering]:
    """A unit's meter readings and trades (isem.meterings).

    Every period needs a reading. Rows of other Billing Periods are not used.

    I-SEM Training: Imbalance Settlement, day1.topic2.
    I-SEM Training: Imbalance Settlement, day1.topic3.
    """
    found: Sequence[Sequence[records.Meter]] = fn.grouped(
        meters,
        [m.period_start for m in meters],
        [p.period_start for p in period_prices],
    )
    fn.refuse(
        fn.InputError(
            "meters",
            "unit "
            + unit
            + " has no meter reading for the period starting "
            + fn.format_instant(fn.item(edges, n)),
        )
        for n in range(len(found))
        if not (len(fn.item(found, n)) == 1)
    )
    factors: Sequence[Number] = [
        registration.loss_factor if m.loss_factor is None else m.loss_factor
        for rows in found
        for m in rows
    ]
    metered: Sequence[Number] = [
        rules.loss_adjusted(unadjusted=fn.first(fn.item(found, n)).QM, loss_factor=fn.item(factors, n))
        for n in range(len(found))
    ]
    ex_ante: Sequence[Number] = rules.ex_ante(
        trades=trades,
        edges=edges,
        aggregated_length=aggregated_length,
        metered=metered,
        period_prices=period_prices,
    )
    return [
        records.Metering(
            loss_factor=fn.item(factors, n),
            QM=fn.first(fn.item(found, n)).QM,
            QMLF=fn.item(metered, n),
            QEX=fn.item(ex_ante, n),
        )
        for n in range(len(found))
    ]


def dispatch(
    rules: Rules,
    *,
    in_sequence: Sequence[records.Instruction],
    billing_start: Instant,
    outturn: Profile | None,
    is_wind: bool,
    FPN: Profile,
    billing_end: Instant,
    unit: str,
    registration: records.Unit,
    ramp_rates: Sequence[records.RampRate],
    resubmissions: Sequence[Instant],
    horizon_start: Instant,
) -> records.Dispatch:
    """A unit's dispatch (isem.dispatch).

    Wind has its own instructions and profiles. A trip needs the unit's availability, which alone keeps
    it from being a bid.

    I-SEM Training: Imbalance Settlement, day2.topic1.
    I-SEM Training: Imbalance Settlement, day2.topic3.
    I-SEM Training: Imbalance Settlement, day2.topic5.
    """
    fn.refuse(
        fn.InputError(
            "availabilities",
            "unit "
            + x.unit
            + " trips at "
            + fn.format_instant(x.effective_time)
            + " but has no availability, so its outage would be settled as a bid",
        )
        for n in range(len(in_sequence))
        for x in [fn.item(in_sequence, n)]
        if (
            x.code == "TRIP"
            and (n + 1 == len(in_sequence) or fn.item(in_sequence, n + 1).effective_time > billing_start)
        )
        if outturn is None
    )
    if is_wind:
        return rules.wind_dispatch(in_sequence=in_sequence, FPN=FPN, outturn=outturn, billing_end=billing_end)
    return rules.instructed_dispatch(
        unit=unit,
        registration=registration,
        in_sequence=in_sequence,
        ramp_rates=ramp_rates,
        resubmissions=resubmissions,
        FPN=FPN,
        horizon_start=horizon_start,
        billing_end=billing_end,
    )


def operation(
    rules: Rules,
    *,
    unit: str,
    period_start: Instant,
    price_row: records.Price,
    marks: records.UnitPeriod,
    FPN: Profile,
    actual: Profile,
    outturn: Profile | None,
    profiled: Sequence[records.Profiled],
    notified: Sequence[records.Notified],
    in_force: Sequence[records.Submission],
    gate_lead: Number,
    is_wind: bool,
) -> records.Operation:
    """A generator unit's period (isem.operation).

    Its notified and dispatched energy, and its orders. An administered period has no orders.

    I-SEM Training: Imbalance Settlement, day1.topic4.
    I-SEM Training: Imbalance Settlement, day2.topic1.
    """
    so_flagged: bool = marks.so_flagged
    niv_tagged: bool = marks.niv_tagged
    non_energy: bool = rules.non_energy(so_flagged=so_flagged, niv_tagged=niv_tagged)
    period_end: Instant = period_start + rules.period_length()
    qFPN: Profile = fn.during(FPN, period_start, period_end)
    qAVAILO: Profile | None = None if outturn is None else fn.during(outturn, period_start, period_end)
    found: Sequence[records.PricedOrder] = (
        []
        if price_row.administered or len(profiled) == 0
        else rules.priced(
            unit=unit,
            period_start=period_start,
            period_end=period_end,
            profiled=profiled,
            actual=actual,
            qFPN=qFPN,
            qAVAILO=qAVAILO,
            notified=notified,
            in_force=in_force,
            non_energy=non_energy,
            gate_lead=gate_lead,
            is_wind=is_wind,
        )
    )
    return records.Operation(
        marks=marks,
        non_energy=non_energy,
        qFPN=qFPN,
        qAVAILO=qAVAILO,
        QFPN=rules.energy(power=qFPN),
        QD=rules.energy(power=fn.during(actual, period_start, period_end)),
        QAB=sum(q.QAB for p in found for q in p.quantities),
        priced=found,
    )


def operation__invariants(
    rules: Rules,
    *,
    unit: str,
    period_start: Instant,
    price_row: records.Price,
    marks: records.UnitPeriod,
    FPN: Profile,
    actual: Profile,
    outturn: Profile | None,
    profiled: Sequence[records.Profiled],
    notified: Sequence[records.Notified],
    in_force: Sequence[records.Submission],
    gate_lead: Number,
    is_wind: bool,
    operation: records.Operation,
) -> None:
    """What every result of isem.operation satisfies."""
    fn.refuse(
        fn.InvariantError("the period's last order is the unit's dispatch")
        for p in [next(reversed(operation.priced), None)]
        if p is not None
        if not (not fn.ever(fn.magnitude(p.qD - actual) > 0))
    )
    if not (
        len(operation.priced) > 0
        or price_row.administered
        or not fn.ever(fn.magnitude(operation.qFPN - actual) > 0)
    ):
        raise fn.InvariantError("a period with no order is dispatched at its FPN")


def generation(
    rules: Rules,
    *,
    unit: str,
    data: records.UnitData,
    gate_lead: Number,
    edges: Sequence[Instant],
    period_prices: Sequence[records.Price],
) -> records.Generation:
    """A generator unit's Billing Period (isem.generation).

    Profiles its instructions, and gives each period the orders, notifications and offer data that bear
    on it.

    I-SEM Training: Imbalance Settlement, day2.topic1.
    I-SEM Training: Imbalance Settlement, day2.topic2.
    """
    notifications: Sequence[records.Notification] = data.notifications
    notified: Sequence[records.Notified] = rules.notified(notifications=notifications, gate_lead=gate_lead)
    registration: records.Unit = data.registration
    billing_start: Instant = fn.first(edges)
    instructions: Sequence[records.Instruction] = data.instructions
    billing_end: Instant = fn.last(edges)
    in_sequence: Sequence[records.Instruction] = rules.in_sequence(
        instructions=instructions,
        registration=registration,
        billing_start=billing_start,
        billing_end=billing_end,
    )
    horizon_start: Instant = rules.horizon_start(
        registration=registration,
        billing_start=billing_start,
        in_sequence=in_sequence,
    )
    FPN: Profile = rules.FPN(
        notified=notified,
        horizon_start=horizon_start,
        billing_end=billing_end,
        unit=unit,
    )
    availabilities: Sequence[records.Availability] = data.availabilities
    outturn: Profile | None = rules.outturn(
        availabilities=availabilities,
        unit=unit,
        billing_start=billing_start,
        billing_end=billing_end,
    )
    is_wind: bool = registration.kind == "wind"
    ramp_rates: Sequence[records.RampRate] = data.ramp_rates
    offers: Sequence[records.Offer] = data.offers
    resubmissions: Sequence[Instant] = [x.submitted for x in offers if x.submitted is not None]
    dispatch: records.Dispatch = rules.dispatch(
        in_sequence=in_sequence,
        billing_start=billing_start,
        outturn=outturn,
        is_wind=is_wind,
        FPN=FPN,
        billing_end=billing_end,
        unit=unit,
        registration=registration,
        ramp_rates=ramp_rates,
        resubmissions=resubmissions,
        horizon_start=horizon_start,
    )
    actual: Profile = dispatch.actual
    marks_in: Sequence[Sequence[records.UnitPeriod]] = fn.grouped(
        data.unit_periods,
        [m.period_start for m in data.unit_periods],
        edges,
    )
    profiled: Sequence[records.Profiled] = dispatch.profiled
    counted_until: Sequence[Instant] = rules.counted_until(is_wind=is_wind, profiled=profiled)
    orders_in: Sequence[Sequence[records.Profiled]] = fn.overlapping(
        profiled,
        [p.effective_time for p in profiled],
        counted_until,
        edges,
    )
    notified_in: Sequence[Sequence[records.Notified]] = fn.overlapping(
        notified,
        [fn.start(x.levels) for x in notified],
        [fn.end(x.levels) for x in notified],
        edges,
    )
    offer_steps: Sequence[records.OfferStep] = data.offer_steps
    made: Sequence[records.Submission] = (
        [rules.deemed_offer(billing_start=billing_start, billing_end=billing_end)]
        if is_wind
        else rules.submissions(
            offer_steps=offer_steps,
            offers=offers,
            unit=unit,
            gate_lead=gate_lead,
            billing_start=billing_start,
            billing_end=billing_end,
        )
    )
    offers_in: Sequence[Sequence[records.Submission]] = fn.overlapping(
        made,
        [s.time_from for s in made],
        [s.time_to for s in made],
        edges,
    )
    return records.Generation(
        FPN=FPN,
        actual=actual,
        horizon_start=horizon_start,
        operations=[
            rules.operation(
                unit=unit,
                period_start=period_start,
                price_row=fn.item(period_prices, n),
                marks=next(
                    iter(fn.item(marks_in, n)),
                    records.UnitPeriod(unit=unit, period_start=period_start),
                ),
                FPN=FPN,
                actual=actual,
                outturn=outturn,
                profiled=fn.item(orders_in, n),
                notified=fn.item(notified_in, n),
                in_force=fn.item(offers_in, n),
                gate_lead=gate_lead,
                is_wind=is_wind,
            )
            for n in range(len(period_prices))
            for period_start in [fn.item(edges, n)]
        ],
    )
