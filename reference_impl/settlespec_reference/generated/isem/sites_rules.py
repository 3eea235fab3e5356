"""I-SEM imbalance settlement: sites.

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


def site_firm_limits(
    rules: Rules,
    *,
    firm_access: Number | None,
    generations: Sequence[records.Generation],
    site_demand: Sequence[Number],
) -> Sequence[Sequence[Number | None]]:
    """Firm access through a Billing Period (isem.site-firm-limits).

    Shares out a site's firm access in each period. A site that states none is fully firm.

    I-SEM Training: Imbalance Settlement, day2.topic4.
    """
    if firm_access is None:
        return [[None for x in g.operations] for g in generations]
    concurrent: Sequence[Sequence[records.Operation]] = [
        [fn.item(g.operations, n) for g in generations]
        for n in range(len(site_demand))
    ]
    return [
        [
            rules.unit_qFAQ(
                site_QAB=sum(x.QAB for x in fn.item(concurrent, n)),
                QFPN=fn.item(g.operations, n).QFPN,
                QFPN_S=rules.QFPN_S(
                    site_QFPN=sum(x.QFPN for x in fn.item(concurrent, n)),
                    site_QM=fn.item(site_demand, n),
                    site_qFAQ=firm_access,
                ),
                QAB=fn.item(g.operations, n).QAB,
            )
            for n in range(len(site_demand))
        ]
        for g in generations
    ]


def settled_generator(
    rules: Rules,
    *,
    unit: str,
    registration: records.Unit,
    generation: records.Generation,
    meterings: Sequence[records.Metering],
    firm_limits: Sequence[Number | None],
    parameters: records.Parameters,
    edges: Sequence[Instant],
    period_prices: Sequence[records.Price],
) -> records.SettledUnit:
    """A generator unit's settlement (isem.settled-generator).

    Each period, and then the fixed costs. Wind submits no costs, so it has none.

    I-SEM Training: Imbalance Settlement, day1.topic1.
    I-SEM Training: Imbalance Settlement, day2.topic8.
    Readings: IS-23.
    """
    if registration.kind == "wind":
        operations: Sequence[records.Operation] = generation.operations
        qCR: Number = fn.first(c for c in [registration.capacity] if c is not None)
        settled: Sequence[records.SettledPeriod] = [
            records.SettledPeriod(
                row=rules.administered_period(
                    unit=unit,
                    period_start=period_start,
                    price_row=price_row,
                    metering=metering,
                ),
                accepted=[],
                energy_cost=0,
            )
            if price_row.administered
            else rules.generator_period(
                unit=unit,
                period_start=period_start,
                price_row=price_row,
                parameters=parameters,
                qCR=qCR,
                qFAQ=fn.item(firm_limits, n),
                metering=metering,
                operation=fn.item(operations, n),
            )
            for n in range(len(operations))
            for period_start in [fn.item(edges, n)]
            for price_row in [fn.item(period_prices, n)]
            for metering in [fn.item(meterings, n)]
        ]
        rows: Sequence[records.Period] = [s.row for s in settled]
        period_orders: Sequence[records.PeriodOrder] = [
            records.PeriodOrder(
                unit=unit,
                period_start=fn.item(edges, n),
                order=p.o,
                code=p.code,
                effective_time=p.effective_time,
                complex_applies=p.complex_applies,
                offer=p.selected.offer,
            )
            for n in range(len(operations))
            for p in fn.item(operations, n).priced
        ]
        accepted: Sequence[records.Accepted] = [a for s in settled for a in s.accepted]
        return records.SettledUnit(
            statement_line=rules.statement_line(unit=unit, rows=rows, CFC=0),
            rows=rows,
            period_orders=period_orders,
            accepted=accepted,
        )
    operations = generation.operations
    qCR = fn.first(c for c in [registration.capacity] if c is not None)
    settled = [
        records.SettledPeriod(
            row=rules.administered_period(
                unit=unit,
                period_start=period_start,
                price_row=price_row,
                metering=metering,
            ),
            accepted=[],
            energy_cost=0,
        )
        if price_row.administered
        else rules.generator_period(
            unit=unit,
            period_start=period_start,
            price_row=price_row,
            parameters=parameters,
            qCR=qCR,
            qFAQ=fn.item(firm_limits, n),
            metering=metering,
            operation=fn.item(operations, n),
        )
        for n in range(len(operations))
        for period_start in [fn.item(edges, n)]
        for price_row in [fn.item(period_prices, n)]
        for metering in [fn.item(meterings, n)]
    ]
    rows = [s.row for s in settled]
    actual: Profile = generation.actual
    billing_start: Instant = fn.first(edges)
    billing_end: Instant = fn.last(edges)
    POPO: Sequence[records.Run] = rules.POPO(
        actual=actual,
        billing_start=billing_start,
        billing_end=billing_end,
    )
    contiguous: Sequence[records.Run] = rules.contiguous(POPO=POPO)
    complex_offers: Sequence[records.Submission | None] = [
        rules.complex_offer(priced=x.priced, non_energy=x.non_energy)
        for x in operations
    ]
    FPN: Profile = generation.FPN
    POMO: Sequence[records.Run] = rules.POMO(FPN=FPN, billing_start=billing_start, billing_end=billing_end)
    horizon_start: Instant = generation.horizon_start
    ICPOMO: bool = rules.ICPOMO(FPN=FPN, billing_start=billing_start)
    ICPOPO: bool = rules.ICPOPO(
        horizon_start=horizon_start,
        billing_start=billing_start,
        actual=actual,
        registration=registration,
        ICPOMO=ICPOMO,
    )
    unit_fixed_costs: Sequence[records.FixedCost] = rules.unit_fixed_costs(
        operations=operations,
        complex_offers=complex_offers,
        POPO=POPO,
        edges=edges,
        POMO=POMO,
        ICPOPO=ICPOPO,
        ICPOMO=ICPOMO,
        unit=unit,
        meterings=meterings,
    )
    unit_make_whole: Sequence[records.MakeWhole] = rules.unit_make_whole(
        contiguous=contiguous,
        settled=settled,
        edges=edges,
        period_prices=period_prices,
        unit_fixed_costs=unit_fixed_costs,
        complex_offers=complex_offers,
        unit=unit,
    )
    CFC: Number = rules.CFC(unit_make_whole=unit_make_whole, unit_fixed_costs=unit_fixed_costs)
    statement_line: records.StatementLine = rules.statement_line(unit=unit, rows=rows, CFC=CFC)
    period_orders = [
        records.PeriodOrder(
            unit=unit,
            period_start=fn.item(edges, n),
            order=p.o,
            code=p.code,
            effective_time=p.effective_time,
            complex_applies=p.complex_applies,
            offer=p.selected.offer,
        )
        for n in range(len(operations))
        for p in fn.item(operations, n).priced
    ]
    accepted = [a for s in settled for a in s.accepted]
    return records.SettledUnit(
        statement_line=statement_line,
        rows=rows,
        period_orders=period_orders,
        accepted=accepted,
        fixed_costs=unit_fixed_costs,
        make_whole=unit_make_whole,
    )


def settled_supplier(
    rules: Rules,
    *,
    unit: str,
    registration: records.Unit,
    meterings: Sequence[records.Metering],
    site_net: Sequence[Number],
    parameters: records.Parameters,
    period_prices: Sequence[records.Price],
) -> records.SettledUnit:
    """A supplier unit's settlement (isem.settled-supplier).

    Each period's imbalance and tariffs.

    I-SEM Training: Imbalance Settlement, day1.topic1.
    """
    rows: Sequence[records.Period] = [
        rules.supplier_period(
            unit=unit,
            period_start=price_row.period_start,
            price_row=price_row,
            parameters=parameters,
            registration=registration,
            metering=fn.item(meterings, n),
            site_QMLF=fn.item(site_net, n),
        )
        for n in range(len(meterings))
        for price_row in [fn.item(period_prices, n)]
    ]
    return records.SettledUnit(statement_line=rules.statement_line(unit=unit, rows=rows, CFC=0), rows=rows)


def settled_site(
    rules: Rules,
    *,
    members: Sequence[records.UnitData],
    firm_access: Number | None,
    parameters: records.Parameters,
    edges: Sequence[Instant],
    period_prices: Sequence[records.Price],
) -> Sequence[records.SettledUnit]:
    """A trading site's settlement (isem.settled-site).

    Its units share firm access, and its supplier unit is charged on their net import.

    I-SEM Training: Imbalance Settlement, day1.topic5.
    I-SEM Training: Imbalance Settlement, day2.topic4.
    """
    supplying: Sequence[int] = [
        m
        for m in range(len(members))
        if fn.item(members, m).registration.kind in ["supplier", "site_supplier"]
    ]
    generating: Sequence[int] = [m for m in range(len(members)) if m not in supplying]
    gate_lead: Number = parameters.gate_lead
    generations: Sequence[records.Generation] = [
        rules.generation(
            unit=fn.item(members, m).registration.unit,
            data=fn.item(members, m),
            gate_lead=gate_lead,
            edges=edges,
            period_prices=period_prices,
        )
        for m in generating
    ]
    aggregated_length: int = parameters.aggregated_length
    measured: Sequence[Sequence[records.Metering]] = [
        rules.meterings(
            unit=d.registration.unit,
            registration=d.registration,
            meters=d.meters,
            trades=d.trades,
            aggregated_length=aggregated_length,
            edges=edges,
            period_prices=period_prices,
        )
        for d in members
    ]
    site_demand: Sequence[Number] = [
        sum(fn.item(fn.item(measured, m), n).QM for m in supplying)
        for n in range(len(period_prices))
    ]
    site_firm_limits: Sequence[Sequence[Number | None]] = rules.site_firm_limits(
        firm_access=firm_access,
        generations=generations,
        site_demand=site_demand,
    )
    site_net: Sequence[Number] = [
        sum(fn.item(each, n).QMLF for each in measured)
        for n in range(len(period_prices))
    ]
    return [
        *[
            rules.settled_generator(
                unit=registration.unit,
                registration=registration,
                generation=fn.item(generations, g),
                meterings=fn.item(measured, fn.item(generating, g)),
                firm_limits=fn.item(site_firm_limits, g),
                parameters=parameters,
                edges=edges,
                period_prices=period_prices,
            )
            for g in range(len(generating))
            for registration in [fn.item(members, fn.item(generating, g)).registration]
        ],
        *[
            rules.settled_supplier(
                unit=registration.unit,
                registration=registration,
                meterings=fn.item(measured, m),
                site_net=site_net,
                parameters=parameters,
                period_prices=period_prices,
            )
            for m in supplying
            for registration in [fn.item(members, m).registration]
        ],
    ]
