"""Small inputs of `gb-cct.run` that tests vary."""

from settlespec_reference.runtime.instants import format_instant, parse_instant

RUN = "gb-cct.run"
NOON = "2015-06-10T12:00:00Z"
BEFORE_MIDNIGHT = "2015-06-10T22:30:00Z"


def half_hour(n, start=NOON):
    return format_instant(parse_instant(start) + 30 * n)


def prices(unit, **by_action):
    return [{"unit": unit, "action": action, "price": price} for action, price in by_action.items()]


def two_nodes(*demand, start=NOON, a=None, b=None, **changes):
    """A, in the north, is cheap and behind a limit of 300 MW. Moving a MWh from it to B costs £45."""
    figures = {"VWA_Op_Reserve_P": 30, "CMM_V": 0, "Avg_Overnight_P": 50, "Avg_ER_P": 69}
    return {
        "gap": 0,
        "demand": [{"time": half_hour(n, start), "demand": mw} for n, mw in enumerate(demand or [500])],
        "monthly": [{"month": month} | figures for month in sorted({start[:7], "2015-07"})],
        "nodes": [{"node": "N", "participation_factor": 0}, {"node": "S", "participation_factor": 1}],
        "lines": [{"line": "NS", "node_from": "N", "node_to": "S"}],
        "interface_lines": [{"boundary": "B6", "line": "NS"}],
        "limits": [{"boundary": "B6", "export_limit": 300}],
        "fuels": [{"fuel": "oil", "category": "other", "emission_factor": 0}],
        "fuel_prices": [{"fuel": "oil", "fuel_price": 2}],
        "units": [
            {"unit": "A", "node": "N", "fuel": "oil", "heat_rate": 10} | (a or {}),
            {"unit": "B", "node": "S", "fuel": "oil", "heat_rate": 20} | (b or {}),
        ],
        "availability": [{"unit": "A", "MEL": 400, "SEL": 100}, {"unit": "B", "MEL": 600, "SEL": 50}],
        "last_prices": prices("A", energy_bid=15, desync_bid=-10)
        + prices("B", energy_offer=60, sync_offer=90),
    } | changes


def plus(inputs, **rows):
    return inputs | {table: [*inputs.get(table, ()), *more] for table, more in rows.items()}


def levels(outputs, table, unit, field=None):
    field = field or ("FPN" if table == "unconstrained" else "output")
    return [row[field] for row in outputs[table] if row["unit"] == unit]
