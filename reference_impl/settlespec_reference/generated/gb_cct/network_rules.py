"""GB Constraint Cost Target: network.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.gb_cct import network as procedures
from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def factor_tolerance(rules: Rules) -> Number:
    """Rounding in participation factors (gb-cct.factor-tolerance).

    Thirds cannot be written exactly.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.7.
    Readings: CCT-27.
    """
    return fn.exact("0.000001")


def shares(rules: Rules, *, nodes: Sequence[records.Node]) -> Sequence[Number]:
    """Shares of demand (gb-cct.shares).

    The load participation factors, with any rounding spread so that no demand is lost.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.7.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.15.
    Readings: CCT-27.
    """
    total: Number = sum(n.participation_factor for n in nodes)
    if not (fn.magnitude(total - 1) <= rules.factor_tolerance()):
        raise fn.InputError(
            "nodes",
            "the participation factors must sum to 1, not " + fn.format_number(total),
        )
    return [fn.divide(n.participation_factor, total) for n in nodes]


def neighbours(rules: Rules, *, node: str, lines: Sequence[records.Line]) -> Sequence[str]:
    """Neighbouring nodes (gb-cct.neighbours).

    The far ends of a node's lines.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.9.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.24.
    """
    return fn.distinct(
        [
            k.node_to if k.node_from == node else k.node_from
            for k in lines
            if node in [k.node_from, k.node_to]
        ],
    )


def unreached(rules: Rules, *, nodes: Sequence[records.Node], lines: Sequence[records.Line]) -> Sequence[str]:
    """One interconnected system (gb-cct.unreached-nodes).

    The first run assumes that power can get from any node to any other.

    1. From the first node, visit neighbours until there are no new ones.
    2. Give the nodes that were not visited.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.7.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.8.
    """
    return procedures.unreached(rules, nodes=nodes, lines=lines)


def boundary_names(
    rules: Rules,
    *,
    interface_lines: Sequence[records.InterfaceLine],
    constraint_terms: Sequence[records.ConstraintTerm],
) -> Sequence[str]:
    """Boundaries (gb-cct.boundary-names).

    Constraint objects are applied in the same way as interfaces.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.10.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.11.
    """
    return fn.distinct([*[m.boundary for m in interface_lines], *[c.boundary for c in constraint_terms]])


def boundaries_checked(
    rules: Rules,
    *,
    nodes: Sequence[records.Node],
    lines: Sequence[records.Line],
    interface_lines: Sequence[records.InterfaceLine],
    constraint_terms: Sequence[records.ConstraintTerm],
    limits: Sequence[records.Limit],
    rule_units: Sequence[records.RuleUnit],
    running_rules: Sequence[records.RunningRule],
    units: Sequence[records.Unit],
) -> Sequence[str]:
    """A sound network (gb-cct.network-checks).

    Every name refers to something, and the nodes form one system.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.7.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.8.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.10.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.11.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.17.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.24.
    """
    shares: Sequence[Number] = rules.shares(nodes=nodes)
    if not (len(shares) > 0):
        raise fn.InputError("nodes", "needs at least one node")
    node_names: Sequence[str] = [n.node for n in nodes]
    fn.refuse(
        fn.InputError(
            "lines[" + fn.format_number(n) + "].node_from",
            "line " + k.line + " starts at the unknown node " + k.node_from,
        )
        for n in range(len(lines))
        for k in [fn.item(lines, n)]
        if k.node_from not in node_names
    )
    fn.refuse(
        fn.InputError(
            "lines[" + fn.format_number(n) + "].node_to",
            "line " + k.line + " ends at the unknown node " + k.node_to,
        )
        for n in range(len(lines))
        for k in [fn.item(lines, n)]
        if k.node_to not in node_names
    )
    unreached: Sequence[str] = rules.unreached(nodes=nodes, lines=lines)
    if not (len(unreached) == 0):
        raise fn.InputError(
            "lines",
            "no lines join the node " + fn.first(unreached) + " to " + fn.first(node_names),
        )
    fn.refuse(
        fn.InputError(
            "units[" + fn.format_number(n) + "].node",
            "unit " + u.unit + " is at the unknown node " + u.node,
        )
        for n in range(len(units))
        for u in [fn.item(units, n)]
        if u.node not in node_names
    )
    line_names: Sequence[str] = [k.line for k in lines]
    fn.refuse(
        fn.InputError(
            "interface_lines[" + fn.format_number(n) + "].line",
            "interface " + m.boundary + " crosses the unknown line " + m.line,
        )
        for n in range(len(interface_lines))
        for m in [fn.item(interface_lines, n)]
        if m.line not in line_names
    )
    fn.refuse(
        fn.InputError(
            "constraint_terms[" + fn.format_number(n) + "].line",
            "constraint " + c.boundary + " names the unknown line " + c.line,
        )
        for n in range(len(constraint_terms))
        for c in [fn.item(constraint_terms, n)]
        if c.line is not None
        if c.line not in line_names
    )
    unit_names: Sequence[str] = [u.unit for u in units]
    fn.refuse(
        fn.InputError(
            "constraint_terms[" + fn.format_number(n) + "].unit",
            "constraint " + c.boundary + " names the unknown unit " + c.unit,
        )
        for n in range(len(constraint_terms))
        for c in [fn.item(constraint_terms, n)]
        if c.unit is not None
        if c.unit not in unit_names
    )
    fn.refuse(
        fn.InputError(
            "constraint_terms[" + fn.format_number(n) + "].boundary",
            c.boundary + " is already the name of an interface",
        )
        for n in range(len(constraint_terms))
        for c in [fn.item(constraint_terms, n)]
        if not (not any(m.boundary == c.boundary for m in interface_lines))
    )
    fn.refuse(
        fn.InputError(
            "limits[" + fn.format_number(n) + "].when_unit",
            "a limit of " + k.boundary + " depends on the unknown unit " + k.when_unit,
        )
        for n in range(len(limits))
        for k in [fn.item(limits, n)]
        if k.when_unit is not None
        if k.when_unit not in unit_names
    )
    fn.refuse(
        fn.InputError(
            "rule_units[" + fn.format_number(n) + "].unit",
            "rule " + m.rule + " names the unknown unit " + m.unit,
        )
        for n in range(len(rule_units))
        for m in [fn.item(rule_units, n)]
        if m.unit not in unit_names
    )
    fn.refuse(
        fn.InputError(
            "rule_units[" + fn.format_number(n) + "].unit",
            "rule "
            + m.rule
            + " cannot keep "
            + m.unit
            + " on, since only thermal and hydro units are committed",
        )
        for n in range(len(rule_units))
        for m in [fn.item(rule_units, n)]
        if not (
            not any(
                u.unit == m.unit and u.kind in ["wind", "embedded_wind", "solar", "interconnector"]
                for u in units
            )
        )
    )
    fn.refuse(
        fn.InputError(
            "rule_units[" + fn.format_number(n) + "].rule",
            "running_rules does not say how many units " + m.rule + " keeps on",
        )
        for n in range(len(rule_units))
        for m in [fn.item(rule_units, n)]
        if not any(r.rule == m.rule for r in running_rules)
    )
    boundary_names: Sequence[str] = rules.boundary_names(
        interface_lines=interface_lines,
        constraint_terms=constraint_terms,
    )
    return boundary_names


def limit_applies(
    rules: Rules,
    *,
    one_limit: records.Limit,
    ex_post_outputs: Sequence[records.UnitLevel],
    time: Instant,
) -> bool:
    """Limits that depend on the generation mix (gb-cct.limit-applies).

    Such a limit applies while one ex-post output is in its range.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.14.
    Readings: CCT-22.
    """
    k: records.Limit = one_limit
    outputs: Sequence[Number] = [
        o.level
        for o in ex_post_outputs
        if k.when_unit is not None and o.unit == k.when_unit
    ]
    fn.refuse(
        fn.InputError(
            "limits",
            "a limit of "
            + k.boundary
            + " depends on "
            + name
            + ", whose output is not ex post at "
            + fn.format_instant(time),
        )
        for name in [k.when_unit]
        if name is not None
        if not (len(outputs) > 0)
    )
    return all(
        (k.when_at_least is None or y >= k.when_at_least) and (k.when_below is None or y < k.when_below)
        for y in outputs
    )


def limit_in_force(
    rules: Rules,
    *,
    boundary: str,
    time: Instant,
    limits: Sequence[records.Limit],
    ex_post_outputs: Sequence[records.UnitLevel],
) -> records.LimitInForce:
    """Limits in a half hour (gb-cct.limit-in-force).

    Of the limits whose span holds the half hour and that apply, the tightest each way.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.10.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.14.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.25.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.26.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.23.
    Readings: CCT-22.
    """
    applying: Sequence[records.Limit] = [
        k
        for k in limits
        if rules.limit_applies(one_limit=k, ex_post_outputs=ex_post_outputs, time=time)
    ]
    if not (len(applying) > 0):
        raise fn.InputError(
            "limits",
            "no row applies to "
            + boundary
            + " at "
            + fn.format_instant(time)
            + "; a row with neither limit leaves it free",
        )
    exports: Sequence[Number] = [k.export_limit for k in applying if k.export_limit is not None]
    export_limit: Number | None = fn.least(exports) if len(exports) > 0 else None
    imports: Sequence[Number] = [k.import_limit for k in applying if k.import_limit is not None]
    import_limit: Number | None = fn.least(imports) if len(imports) > 0 else None
    if not (export_limit is None or import_limit is None or -import_limit <= export_limit):
        raise fn.InputError(
            "limits",
            "no flow can meet both the export and the import limit of "
            + boundary
            + " at "
            + fn.format_instant(time),
        )
    return records.LimitInForce(export_limit=export_limit, import_limit=import_limit)


def units_needed(rules: Rules, *, running_rules: Sequence[records.RunningRule]) -> int:
    """Units kept on (gb-cct.units-needed).

    The most that any row in force asks for, or none.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.24.
    """
    return fn.greatest([r.units_on for r in running_rules] or [0])
