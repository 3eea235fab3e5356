"""GB Constraint Cost Target: grid.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def ordered_units(rules: Rules, *, units: Sequence[records.Unit]) -> Sequence[records.Unit]:
    """Order of the units (gb-cct.ordered-units).

    Pumped storage, the other committed units, wind, and then the rest, so that one place indexes every
    variable.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.12.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.7.
    """
    return [
        u
        for kind in [
            "pumped_storage",
            "run_of_river",
            "thermal",
            "wind",
            "embedded_wind",
            "solar",
            "interconnector",
        ]
        for u in units
        if u.kind == kind
    ]


def grid(
    rules: Rules,
    *,
    nodes: Sequence[records.Node],
    lines: Sequence[records.Line],
    interface_lines: Sequence[records.InterfaceLine],
    constraint_terms: Sequence[records.ConstraintTerm],
    rule_units: Sequence[records.RuleUnit],
    ordered_units: Sequence[records.Unit],
    boundaries_checked: Sequence[str],
) -> records.Grid:
    """The modelled network (gb-cct.grid).

    Connects each unit to its node, and each line to its nodes and boundaries.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.7.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.10.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.11.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.12.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.17.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.24.
    """
    shares: Sequence[Number] = rules.shares(nodes=nodes)
    us: Sequence[records.Unit] = ordered_units
    grid_nodes: Sequence[records.GridNode] = [
        records.GridNode(
            n=n,
            node=name,
            share=fn.item(shares, n),
            units=[k for k in range(len(us)) if fn.item(us, k).node == name],
            lines=[
                records.Weighted(n=k, coefficient=1 if fn.item(lines, k).node_from == name else -1)
                for k in range(len(lines))
                if name in [fn.item(lines, k).node_from, fn.item(lines, k).node_to]
            ],
        )
        for n in range(len(nodes))
        for name in [fn.item(nodes, n).node]
    ]
    names: Sequence[str] = boundaries_checked
    grid_boundaries: Sequence[records.GridBoundary] = [
        records.GridBoundary(
            n=n,
            boundary=name,
            lines=[
                *[
                    records.Weighted(n=k, coefficient=m.flow_coefficient)
                    for m in interface_lines
                    if m.boundary == name
                    for k in range(len(lines))
                    if fn.item(lines, k).line == m.line
                ],
                *[
                    records.Weighted(n=k, coefficient=c.coefficient)
                    for c in constraint_terms
                    if c.boundary == name and c.line is not None
                    for k in range(len(lines))
                    if fn.item(lines, k).line == c.line
                ],
            ],
            units=[
                records.Weighted(n=k, coefficient=c.coefficient)
                for c in constraint_terms
                if c.boundary == name and c.unit is not None
                for k in range(len(us))
                if fn.item(us, k).unit == c.unit
            ],
        )
        for n in range(len(names))
        for name in [fn.item(names, n)]
    ]
    rule_names: Sequence[str] = fn.distinct([m.rule for m in rule_units])
    grid_rules: Sequence[records.GridRule] = [
        records.GridRule(
            n=n,
            rule=name,
            units=[
                k
                for m in rule_units
                if m.rule == name
                for k in range(len(us))
                if fn.item(us, k).unit == m.unit
            ],
        )
        for n in range(len(rule_names))
        for name in [fn.item(rule_names, n)]
    ]
    return records.Grid(
        nodes=grid_nodes,
        lines=[k.line for k in lines],
        boundaries=grid_boundaries,
        logical_rules=grid_rules,
    )
