"""SEM market schedule and price: uplift.

Generated from rules/sem_msp. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime import models
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def payable(rules: Rules, *, operations: Sequence[records.Operation]) -> Sequence[records.Operation]:
    """Runs that can be paid (sem-msp.payable).

    A run with no output earns nothing at any price, so its constraint is left out.

    Appendix N: Operation of the MSP Software, N.37.
    Appendix N: Operation of the MSP Software, N.38.
    Readings: MSP-8.
    """
    return [run for run in operations if sum(run.MSQ) > 0]


def unpaid(rules: Rules, *, operations: Sequence[records.Operation]) -> Sequence[str]:
    """Costs that cannot be recovered (sem-msp.unpaid).

    The run warns of each.

    Appendix N: Operation of the MSP Software, N.37.
    Appendix N: Operation of the MSP Software, N.38.
    Readings: MSP-8.
    """
    return [
        run.unit
        + " has a run with no output, so its cost of "
        + fn.format_number(run.CR)
        + " is not recovered."
        for run in operations
        if sum(run.MSQ) == 0 and run.CR > 0
    ]


def added(rules: Rules, *, shadow_prices: Sequence[Number]) -> Sequence[models.Term]:
    """Uplift is not negative (sem-msp.added).

    The amount added to each period's Shadow Price.

    Appendix N: Operation of the MSP Software, N.38.
    Appendix N: Operation of the MSP Software, N.37.
    """
    return [
        models.variable(["period ", h + 1], 0, None, tolerance=fn.exact("0.01"))
        for h in range(len(shadow_prices))
    ]


def recovers_cost(
    rules: Rules,
    *,
    payable: Sequence[records.Operation],
    shadow_prices: Sequence[Number],
    added: Sequence[models.Term],
    TPD: Number,
) -> Sequence[models.Row]:
    """Each run recovers its cost (sem-msp.recovers-cost).

    Its revenue at the Shadow Price plus Uplift is at least its Cost of Running.

    Appendix N: Operation of the MSP Software, N.38.
    Appendix N: Operation of the MSP Software, N.37.
    Readings: MSP-8.
    """
    return [
        models.at_least(
            models.total(
                (fn.item(added, h) + fn.item(shadow_prices, h)) * fn.item(run.MSQ, h) * TPD
                for h in range(len(shadow_prices))
            ),
            run.CR,
            [
                run.unit,
                " from period ",
                fn.first(h + 1 for h in range(len(run.MSQ)) if fn.item(run.MSQ, h) > 0),
            ],
        )
        for run in payable
    ]


def payments(
    rules: Rules,
    *,
    shadow_prices: Sequence[Number],
    added: Sequence[models.Term],
    operations: Sequence[records.Operation],
    TPD: Number,
) -> models.Term:
    """Payments for energy (sem-msp.payments).

    All relevant output, at the Shadow Price plus Uplift.

    Appendix N: Operation of the MSP Software, N.37.
    Appendix N: Operation of the MSP Software, N.38.
    """
    return models.total(
        (fn.item(added, h) + fn.item(shadow_prices, h)) * sum(fn.item(run.MSQ, h) for run in operations) * TPD
        for h in range(len(shadow_prices))
    )


def revenue_model(
    rules: Rules,
    *,
    TPD: Number,
    shadow_prices: Sequence[Number],
    operations: Sequence[records.Operation],
) -> models.Model[records.InitialUplift]:
    """Least payments (sem-msp.revenue-model).

    Step 1 finds the uplifts that recover every cost with the least paid.

    Appendix N: Operation of the MSP Software, N.37.
    """
    added: Sequence[models.Term] = rules.added(shadow_prices=shadow_prices)
    payable: Sequence[records.Operation] = rules.payable(operations=operations)
    recovers_cost: Sequence[models.Row] = rules.recovers_cost(
        payable=payable,
        shadow_prices=shadow_prices,
        added=added,
        TPD=TPD,
    )
    payments: models.Term = rules.payments(
        shadow_prices=shadow_prices,
        added=added,
        operations=operations,
        TPD=TPD,
    )
    return models.Model(
        records.InitialUplift,
        variables={"added": added},
        included={"recovers_cost": recovers_cost},
        own={},
        implied={},
        objective=payments,
    )


def REVMIN(
    rules: Rules,
    *,
    TPD: Number,
    shadow_prices: Sequence[Number],
    operations: Sequence[records.Operation],
) -> Number:
    """Minimum Revenue (sem-msp.minimum-revenue).

    Step 2 takes those payments.

    Appendix N: Operation of the MSP Software, N.37.
    """
    if not (len(shadow_prices) > 0):
        raise fn.InputError("shadow_prices", "needs a price for each Trading Period")
    fn.refuse(
        fn.InputError(
            "operations[" + fn.format_number(i) + "].MSQ",
            "has "
            + fn.format_number(len(fn.item(operations, i).MSQ))
            + " quantities, but the day has "
            + fn.format_number(len(shadow_prices))
            + " periods",
        )
        for i in range(len(operations))
        if not (len(fn.item(operations, i).MSQ) == len(shadow_prices))
    )
    revenue_model: models.Model[records.InitialUplift] = rules.revenue_model(
        TPD=TPD,
        shadow_prices=shadow_prices,
        operations=operations,
    )
    return models.solve(revenue_model).objective


def within_revenue_limit(
    rules: Rules,
    *,
    payments: models.Term,
    REVMIN: Number,
    delta: Number,
) -> Sequence[models.Row]:
    """Limit on payments (sem-msp.revenue-limit).

    They exceed the Minimum Revenue by no more than delta times its size.

    Appendix N: Operation of the MSP Software, N.38.
    Readings: MSP-13.
    """
    return [models.at_most(payments, REVMIN + delta * fn.magnitude(REVMIN), [])]


def uplift_model(
    rules: Rules,
    *,
    TPD: Number,
    alpha: Number,
    beta: Number,
    delta: Number,
    shadow_prices: Sequence[Number],
    operations: Sequence[records.Operation],
    REVMIN: Number,
) -> models.Model[records.FinalUplift]:
    """Least and smoothest uplift (sem-msp.uplift-model).

    Weighs total payments against the squares of uplift.

    Appendix N: Operation of the MSP Software, N.38.
    Readings: MSP-13.
    """
    added: Sequence[models.Term] = rules.added(shadow_prices=shadow_prices)
    payable: Sequence[records.Operation] = rules.payable(operations=operations)
    recovers_cost: Sequence[models.Row] = rules.recovers_cost(
        payable=payable,
        shadow_prices=shadow_prices,
        added=added,
        TPD=TPD,
    )
    payments: models.Term = rules.payments(
        shadow_prices=shadow_prices,
        added=added,
        operations=operations,
        TPD=TPD,
    )
    within_revenue_limit: Sequence[models.Row] = rules.within_revenue_limit(
        payments=payments,
        REVMIN=REVMIN,
        delta=delta,
    )
    return models.Model(
        records.FinalUplift,
        variables={"added": added},
        included={"recovers_cost": recovers_cost},
        own={"within_revenue_limit": within_revenue_limit},
        implied={},
        objective=alpha * payments + beta * 1 * models.total(models.square(each) for each in added),
    )


def UPLIFT(
    rules: Rules,
    *,
    TPD: Number,
    alpha: Number,
    beta: Number,
    delta: Number,
    shadow_prices: Sequence[Number],
    operations: Sequence[records.Operation],
    REVMIN: Number,
) -> Sequence[Number]:
    """Uplift (sem-msp.final-uplift).

    Step 3 takes an optimum of that model.

    Appendix N: Operation of the MSP Software, N.38.
    Appendix N: Operation of the MSP Software, N.23.
    Readings: MSP-13.
    """
    uplift_model: models.Model[records.FinalUplift] = rules.uplift_model(
        TPD=TPD,
        alpha=alpha,
        beta=beta,
        delta=delta,
        shadow_prices=shadow_prices,
        operations=operations,
        REVMIN=REVMIN,
    )
    return models.solve(uplift_model).added


def SMP(
    rules: Rules,
    *,
    shadow_prices: Sequence[Number],
    UPLIFT: Sequence[Number],
    PCAP: Number,
    PFLOOR: Number,
) -> Sequence[Number]:
    """System Marginal Price (sem-msp.system-marginal-price).

    Step 4 adds Uplift to the Shadow Price, within the floor and the cap.

    Appendix N: Operation of the MSP Software, N.23.
    Appendix N: Operation of the MSP Software, N.3.
    Readings: MSP-23.
    """
    if not (len(UPLIFT) == len(shadow_prices)):
        raise fn.InputError("UPLIFT", "needs one value for each Shadow Price")
    return [
        rules.bounded(price=fn.item(shadow_prices, h) + fn.item(UPLIFT, h), PCAP=PCAP, PFLOOR=PFLOOR)
        for h in range(len(shadow_prices))
    ]


def calculate_uplift(
    rules: Rules,
    *,
    TPD: Number,
    alpha: Number,
    beta: Number,
    delta: Number,
    PCAP: Number,
    PFLOOR: Number,
    shadow_prices: Sequence[Number],
    operations: Sequence[records.Operation],
) -> dict[str, Any]:
    """Uplift and System Marginal Price (sem-msp.uplift).

    From a day's Shadow Prices and Costs of Running to its prices.

    Appendix N: Operation of the MSP Software, N.37.
    Appendix N: Operation of the MSP Software, N.38.
    Appendix N: Operation of the MSP Software, N.23.
    Readings: MSP-8, MSP-13, MSP-23.
    """
    REVMIN: Number = rules.REVMIN(TPD=TPD, shadow_prices=shadow_prices, operations=operations)
    UPLIFT: Sequence[Number] = rules.UPLIFT(
        TPD=TPD,
        alpha=alpha,
        beta=beta,
        delta=delta,
        shadow_prices=shadow_prices,
        operations=operations,
        REVMIN=REVMIN,
    )
    SMP: Sequence[Number] = rules.SMP(shadow_prices=shadow_prices, UPLIFT=UPLIFT, PCAP=PCAP, PFLOOR=PFLOOR)
    unpaid: Sequence[str] = rules.unpaid(operations=operations)
    warnings: Sequence[str] = unpaid
    return {"REVMIN": REVMIN, "UPLIFT": UPLIFT, "SMP": SMP, "warnings": warnings}


def calculate_uplift__invariants(
    rules: Rules,
    *,
    TPD: Number,
    alpha: Number,
    beta: Number,
    delta: Number,
    PCAP: Number,
    PFLOOR: Number,
    shadow_prices: Sequence[Number],
    operations: Sequence[records.Operation],
    REVMIN: Number,
    UPLIFT: Sequence[Number],
    SMP: Sequence[Number],
    warnings: Sequence[str],
) -> None:
    """What every result of sem-msp.uplift satisfies."""
    payable: Sequence[records.Operation] = rules.payable(operations=operations)
    fn.refuse(
        fn.InvariantError("Every run with output recovers its cost, before the cap.")
        for run in payable
        if not (
            sum(
                (fn.item(UPLIFT, h) + fn.item(shadow_prices, h)) * fn.item(run.MSQ, h) * TPD
                for h in range(len(UPLIFT))
            )
            >= run.CR - rules.money_tolerance()
        )
    )


def calculate_uplift__judge(
    rules: Rules,
    *,
    TPD: Number,
    alpha: Number,
    beta: Number,
    delta: Number,
    PCAP: Number,
    PFLOOR: Number,
    shadow_prices: Sequence[Number],
    operations: Sequence[records.Operation],
    REVMIN: Number,
    UPLIFT: Sequence[Number],
    SMP: Sequence[Number],
) -> Sequence[models.Finding]:
    """What is wrong with an answer to sem-msp.uplift: the findings of the first test that it fails."""
    least: Number = rules.REVMIN(TPD=TPD, shadow_prices=shadow_prices, operations=operations)
    findings = (
        [models.Finding("REVMIN", fn.format_number(least), fn.format_number(REVMIN), clause="N.37")]
        if not (fn.magnitude(REVMIN - least) <= rules.money_tolerance())
        else []
    )
    if findings:
        return findings
    findings = (
        [
            models.Finding(
                "UPLIFT",
                fn.format_number(len(shadow_prices)) + " values",
                fn.format_number(len(UPLIFT)),
                clause="N.38",
            ),
        ]
        if not (len(UPLIFT) == len(shadow_prices))
        else []
    )
    if findings:
        return findings
    findings = (
        [
            models.Finding(
                "SMP",
                fn.format_number(len(shadow_prices)) + " values",
                fn.format_number(len(SMP)),
                clause="N.23",
            ),
        ]
        if not (len(SMP) == len(shadow_prices))
        else []
    )
    if findings:
        return findings
    problem: models.Model[records.FinalUplift] = rules.uplift_model(
        TPD=TPD,
        alpha=alpha,
        beta=beta,
        delta=delta,
        shadow_prices=shadow_prices,
        operations=operations,
        REVMIN=least,
    )
    chosen: records.FinalUplift = records.FinalUplift(added=UPLIFT)
    findings = models.breaches(problem, chosen)
    if findings:
        return findings
    best: records.FinalUplift = models.solve(problem)
    findings = (
        [
            models.Finding(
                "UPLIFT",
                "an objective of " + fn.format_number(best.objective),
                fn.format_number(models.objective(problem, chosen)),
                clause="N.38",
            ),
        ]
        if not (
            beta > 0
            or (
                models.objective(problem, chosen)
                <= best.objective + models.leeway(problem, chosen) + rules.money_tolerance()
            )
        )
        else []
    )
    if findings:
        return findings
    uplift_due: Sequence[Number] = best.added if beta > 0 else UPLIFT
    findings = [
        models.Finding(
            "UPLIFT[" + fn.format_number(h) + "]",
            fn.format_number(fn.item(uplift_due, h)),
            fn.format_number(fn.item(UPLIFT, h)),
            clause="N.38",
        )
        for h in range(len(UPLIFT))
        if not (fn.magnitude(fn.item(UPLIFT, h) - fn.item(uplift_due, h)) <= rules.price_tolerance())
    ]
    if findings:
        return findings
    prices_due: Sequence[Number] = rules.SMP(
        shadow_prices=shadow_prices,
        UPLIFT=uplift_due,
        PCAP=PCAP,
        PFLOOR=PFLOOR,
    )
    findings = [
        models.Finding(
            "SMP[" + fn.format_number(h) + "]",
            fn.format_number(fn.item(prices_due, h)),
            fn.format_number(fn.item(SMP, h)),
            clause="N.23",
        )
        for h in range(len(UPLIFT))
        if not (fn.magnitude(fn.item(SMP, h) - fn.item(prices_due, h)) <= rules.price_tolerance())
    ]
    if findings:
        return findings
    return []


def calculate_uplift__stored(
    rules: Rules,
    *,
    TPD: Number,
    alpha: Number,
    beta: Number,
    delta: Number,
    PCAP: Number,
    PFLOOR: Number,
    shadow_prices: Sequence[Number],
    operations: Sequence[records.Operation],
) -> dict[str, Any]:
    """What a case of sem-msp.uplift keeps, to judge answers by."""
    return {}
