"""SEM market schedule and price: answers.

Generated from rules/sem_msp. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def price_tolerance(rules: Rules) -> Number:
    """Tolerance on prices (sem-msp.price-tolerance).

    One cent per MWh.

    Appendix N: Operation of the MSP Software, N.40.
    """
    return fn.exact("0.01")


def money_tolerance(rules: Rules) -> Number:
    """Tolerance on money (sem-msp.money-tolerance).

    One cent.

    Appendix N: Operation of the MSP Software, N.40.
    """
    return fn.exact("0.01")


def power_tolerance(rules: Rules) -> Number:
    """Tolerance on output (sem-msp.power-tolerance).

    One kW.

    Appendix N: Operation of the MSP Software, N.40.
    """
    return fn.exact("0.001")


def energy_tolerance(rules: Rules) -> Number:
    """Tolerance on energy (sem-msp.energy-tolerance).

    One kWh.

    Appendix N: Operation of the MSP Software, N.40.
    """
    return fn.exact("0.001")


def given_output(
    rules: Rules,
    *,
    makers: Sequence[records.Submission],
    quantities: Sequence[Sequence[Number]],
) -> Sequence[Sequence[Number]]:
    """Generation in a schedule (sem-msp.given-output).

    A Pumped Storage Unit's negative quantity is pumping.

    Appendix N: Operation of the MSP Software, N.23A.2.d.
    """
    return [
        [
            max(each, 0) if fn.item(makers, n).unit.kind == "pumped-storage" else each
            for each in fn.item(quantities, n)
        ]
        for n in range(len(makers))
    ]


def reported(
    rules: Rules,
    *,
    violations: Sequence[records.Violation],
    constraint: str,
    name: str,
    h: int,
) -> Number:
    """A reported violation (sem-msp.reported).

    Zero if the answer reports none, so that an unreported one breaks its own constraint. A negative one
    earns nothing.

    Appendix N: Operation of the MSP Software, N.23A.4.
    """
    return sum(
        max(row.amount, 0)
        for row in violations
        if row.constraint == constraint and row.name == name and row.period == h + 1
    )


def answered(
    rules: Rules,
    *,
    given_output: Sequence[Sequence[Number]],
    given_on: Sequence[Sequence[int]],
    given_starts: Sequence[Sequence[int]],
    given_stops: Sequence[Sequence[int]],
    given_start_kinds: Sequence[Sequence[Sequence[int]]],
    given_bands: Sequence[Sequence[Sequence[Number]]],
    horizon: records.Horizon,
    violations: Sequence[records.Violation],
    allowances: Sequence[records.Allowance],
    links: Sequence[records.Link],
    quantities: Sequence[Sequence[Number]],
    pumping_limits: Sequence[Sequence[Number]],
    storage: Sequence[records.StoragePeriod],
    stores: Sequence[records.Store],
    targets: Sequence[records.Target],
) -> records.Solution:
    """An answer as a solution (sem-msp.answered).

    Every variable follows from the schedule, the reservoirs and the reported violations.

    Appendix N: Operation of the MSP Software, N.23A.
    """
    periods: Sequence[int] = range(horizon.length)
    rows: Sequence[records.StoragePeriod] = sorted(storage, key=lambda row: row.period)
    by_store: Sequence[Sequence[records.StoragePeriod]] = fn.grouped(
        rows,
        [row.reservoir for row in rows],
        [s.name for s in stores],
    )
    return records.Solution(
        output=given_output,
        on=given_on,
        started=given_starts,
        stopped=given_stops,
        started_as=given_start_kinds,
        in_band=given_bands,
        shortfall=[
            rules.reported(violations=violations, constraint="shortfall", name="system", h=h)
            for h in periods
        ],
        surplus=[
            rules.reported(violations=violations, constraint="surplus", name="system", h=h)
            for h in periods
        ],
        energy_excess=[
            rules.reported(violations=violations, constraint="energy-limit", name=a.unit, h=a.last - 1)
            for a in allowances
        ],
        ramp_excess=[
            [
                rules.reported(violations=violations, constraint="interconnector-ramp", name=link.name, h=h)
                for h in periods
            ]
            for link in links
        ],
        pumped=[
            [max(-fn.item(fn.item(quantities, n), h), 0) for h in range(len(fn.item(pumping_limits, n)))]
            for n in range(len(quantities))
        ],
        pumping_mode=[[1 if row.pumping else 0 for row in own] for own in by_store],
        stored=[[row.level for row in own] for own in by_store],
        level_excess=[
            [
                rules.reported(violations=violations, constraint="reservoir-level", name=s.name, h=h)
                for h in periods
            ]
            for s in stores
        ],
        target_deficit=[
            rules.reported(violations=violations, constraint="reservoir-target", name=aim.name, h=aim.h)
            for aim in targets
        ],
    )


def has_seeded_draws(
    rules: Rules,
    *,
    tied_offers: Sequence[records.Offer],
    seed: int,
    tie_breaks: Sequence[records.TieBreak],
) -> bool:
    """The reference's own draws (sem-msp.has-seeded-draws).

    A stored bound holds only for these. Other draws give other prices, and so another least cost.

    Appendix N: Operation of the MSP Software, N.21H.
    Readings: MSP-4.
    """
    seeded: Sequence[records.TieBreak] = rules.tie_breaks(tied_offers=tied_offers, seed=seed)
    return all(
        any(
            t.unit == row.unit
            and t.pair == row.pair
            and t.draw == row.draw
            and rules.period_key(pair_period=t.period) == rules.period_key(pair_period=row.period)
            for t in tie_breaks
        )
        for row in seeded
    )
