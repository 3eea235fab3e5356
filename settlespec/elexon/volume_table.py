"""Runs `gb-bm.volumes` over a market, giving a row for each unit, period, acceptance and pair."""

from __future__ import annotations

from typing import Any

from settlespec_conformance.engine import Engine, methodology_of
from settlespec_reference.runtime.calendar import PERIOD_MINUTES, settlement_period
from settlespec_reference.runtime.errors import InputError

from ..errors import UsageError
from .market import Market, summarise

CALCULATION = "gb-bm.volumes"
COLUMNS = (
    "bm_unit", "settlement_date", "settlement_period", "acceptance", "pair", "submitted",
    "offer_volume", "bid_volume", "cashflow",
)  # fmt: skip


def volume_table(engine: Engine, market: Market) -> list[dict[str, Any]]:
    calculation = engine.calculation(CALCULATION)
    compiled = engine.compiled(methodology_of(CALCULATION))
    rules, rows_shape = compiled.rules_class(), compiled.symbols["rows"].shape
    if rules.period_length() != PERIOD_MINUTES:
        raise UsageError("these rules change the length of a period, but Elexon's data is by the half hour")
    table, with_rr = [], []
    for period in market.unit_periods():
        try:
            with engine.naming_the_rule(CALCULATION):
                result = calculation.evaluate(rules, calculation.inputs.read(period.inputs))
        except InputError as error:
            raise UsageError(f"{period}: {error}") from None
        day, number = settlement_period(period.start)
        label = {"bm_unit": period.unit, "settlement_date": day.isoformat(), "settlement_period": number}
        table += [label | row for row in rows_shape.write(result["rows"])]
        if result["rr_volumes"]:
            with_rr.append(str(period))
    market.warnings += summarise(
        "periods in which an RR Schedule's own volumes are not in the table", with_rr
    )
    return table
