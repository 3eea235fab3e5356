"""SEM market schedule and price: storage.

Generated from rules/sem_msp. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime import models
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def stores(
    rules: Rules,
    *,
    makers: Sequence[records.Submission],
    reservoirs: Sequence[records.Reservoir],
    opening_reservoirs: Sequence[records.ReservoirState],
) -> Sequence[records.Store]:
    """Reservoirs (sem-msp.stores).

    Each starts from the preceding run's level. Its units keep one efficiency through the overlap
    period.

    Appendix N: Operation of the MSP Software, N.21F.
    Appendix N: Operation of the MSP Software, N.4C1.
    Appendix N: Operation of the MSP Software, N.4D.
    """
    names: Sequence[str] = [row.name for row in reservoirs]
    fn.refuse(
        fn.InputError(
            "reservoirs",
            "has no row for " + s.unit.reservoir + ", which " + s.unit.unit + " names",
        )
        for s in makers
        if s.unit.reservoir is not None
        if s.unit.reservoir not in names
    )
    fn.refuse(
        fn.InputError("opening_reservoirs", "has no row for " + name)
        for name in names
        if name not in [row.reservoir for row in opening_reservoirs]
    )
    fn.refuse(
        fn.InputError("opening_reservoirs", "no reservoir is named " + row.reservoir)
        for row in opening_reservoirs
        if row.reservoir not in names
    )
    return [
        records.Store(
            r=r,
            name=row.name,
            minimum=row.minimum,
            maximum=row.maximum if row.operational_capacity is None else row.operational_capacity,
            opening=fn.first(each.level for each in opening_reservoirs if each.reservoir == row.name),
            pumps=[
                records.Pump(n=n, efficiency=u.efficiency)
                for n in range(len(makers))
                for u in [fn.item(makers, n).unit]
                if u.reservoir is not None and u.efficiency is not None and u.reservoir == row.name
            ],
        )
        for r in range(len(reservoirs))
        for row in [fn.item(reservoirs, r)]
    ]


def targets(
    rules: Rules,
    *,
    reservoirs: Sequence[records.Reservoir],
    horizon: records.Horizon,
) -> Sequence[records.Target]:
    """Target levels (sem-msp.targets).

    The target ends the Trading Day, and the target times its factor ends the overlap period.

    Appendix N: Operation of the MSP Software, N.21E.
    """
    return [
        records.Target(
            r=r,
            name=row.name,
            h=h,
            level=row.target * (1 if h == horizon.TPCOUNT - 1 else row.target_factor),
        )
        for r in range(len(reservoirs))
        for row in [fn.item(reservoirs, r)]
        for h in fn.distinct([horizon.TPCOUNT - 1, horizon.length - 1])
    ]


def pumped(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    pumping_limits: Sequence[Sequence[Number]],
) -> Sequence[Sequence[models.Term]]:
    """Pumping (sem-msp.pumped).

    What a Pumped Storage Unit draws, down to its Minimum Output. No ramp applies to it.

    Appendix N: Operation of the MSP Software, N.23A.2.e.
    Appendix N: Operation of the MSP Software, N.23B.2.
    Readings: MSP-21.
    """
    return [
        [
            models.variable(
                [u.name, " in period ", h + 1, fn.item(u.periods, h).dated],
                0,
                fn.item(fn.item(pumping_limits, u.n), h),
                tolerance=fn.exact("0.001"),
            )
            for h in range(len(fn.item(pumping_limits, u.n)))
        ]
        for u in fleet
    ]


def pumping_mode(
    rules: Rules,
    *,
    stores: Sequence[records.Store],
    horizon: records.Horizon,
) -> Sequence[Sequence[models.Term]]:
    """Mode of a reservoir's units (sem-msp.pumping-mode).

    1 while they are in pumping mode, and 0 in generating mode.

    Appendix N: Operation of the MSP Software, N.23A.2.d.
    """
    return [
        [models.variable([s.name, " in period ", h + 1], 0, 1, whole=True) for h in range(horizon.length)]
        for s in stores
    ]


def pumps_while_on(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    pumping_limits: Sequence[Sequence[Number]],
    pumped: Sequence[Sequence[models.Term]],
    on: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Pumping needs commitment (sem-msp.pumps-while-committed).

    A unit that is not operating draws nothing.

    Appendix N: Operation of the MSP Software, N.23A.2.e.
    Appendix N: Operation of the MSP Software, N.23B.2.
    """
    return [
        models.at_most(
            fn.item(fn.item(pumped, u.n), h),
            fn.item(fn.item(pumping_limits, u.n), h) * fn.item(fn.item(on, u.n), h),
            [u.name, " in period ", h + 1, fn.item(u.periods, h).dated],
        )
        for u in fleet
        for h in range(len(fn.item(pumping_limits, u.n)))
    ]


def pumps_in_mode(
    rules: Rules,
    *,
    stores: Sequence[records.Store],
    fleet: Sequence[records.Plant],
    horizon: records.Horizon,
    pumped: Sequence[Sequence[models.Term]],
    pumping_limits: Sequence[Sequence[Number]],
    pumping_mode: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Pumping only in pumping mode (sem-msp.pumps-in-pumping-mode).

    All the units of a reservoir share its mode.

    Appendix N: Operation of the MSP Software, N.23A.2.d.
    Appendix N: Operation of the MSP Software, N.23B.2.
    """
    return [
        models.at_most(
            fn.item(fn.item(pumped, u.n), h),
            fn.item(fn.item(pumping_limits, u.n), h) * fn.item(fn.item(pumping_mode, s.r), h),
            [u.name, " in period ", h + 1, fn.item(u.periods, h).dated],
        )
        for s in stores
        for pump in s.pumps
        for u in [fn.item(fleet, pump.n)]
        for h in range(horizon.length)
    ]


def generates_in_mode(
    rules: Rules,
    *,
    stores: Sequence[records.Store],
    fleet: Sequence[records.Plant],
    horizon: records.Horizon,
    output: Sequence[Sequence[models.Term]],
    pumping_mode: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Generation only in generating mode (sem-msp.generates-in-generating-mode).

    All the units of a reservoir share its mode.

    Appendix N: Operation of the MSP Software, N.23A.2.d.
    Appendix N: Operation of the MSP Software, N.23B.2.
    """
    return [
        models.at_most(
            fn.item(fn.item(output, u.n), h),
            fn.item(u.periods, h).highest * (1 - fn.item(fn.item(pumping_mode, s.r), h)),
            [u.name, " in period ", h + 1, fn.item(u.periods, h).dated],
        )
        for s in stores
        for pump in s.pumps
        for u in [fn.item(fleet, pump.n)]
        for h in range(horizon.length)
    ]


def stored(
    rules: Rules,
    *,
    stores: Sequence[records.Store],
    horizon: records.Horizon,
) -> Sequence[Sequence[models.Term]]:
    """Level of a reservoir (sem-msp.stored).

    The energy in it at the end of a period.

    Appendix N: Operation of the MSP Software, N.23A.3.g.
    """
    return [
        [
            models.variable([s.name, " in period ", h + 1], None, None, tolerance=fn.exact("0.001"))
            for h in range(horizon.length)
        ]
        for s in stores
    ]


def reservoir_balance(
    rules: Rules,
    *,
    stores: Sequence[records.Store],
    horizon: records.Horizon,
    stored: Sequence[Sequence[models.Term]],
    pumped: Sequence[Sequence[models.Term]],
    output: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Change of level (sem-msp.reservoir-balance).

    Generation lowers it one for one, and pumping raises it by the efficiency.

    Appendix N: Operation of the MSP Software, N.23A.3.g.
    Appendix N: Operation of the MSP Software, N.23B.3.
    """
    return [
        models.equal(
            fn.item(fn.item(stored, s.r), h),
            (fn.item(fn.item(stored, s.r), h - 1) if h > 0 else s.opening)
            + (
                horizon.TPD
                * models.total(
                    pump.efficiency * fn.item(fn.item(pumped, pump.n), h)
                    - fn.item(fn.item(output, pump.n), h)
                    for pump in s.pumps
                )
            ),
            [s.name, " in period ", h + 1],
        )
        for s in stores
        for h in range(horizon.length)
    ]


def level_excess(
    rules: Rules,
    *,
    stores: Sequence[records.Store],
    horizon: records.Horizon,
) -> Sequence[Sequence[models.Term]]:
    """Level outside its limits (sem-msp.level-excess).

    Allowed at a high cost, in each period.

    Appendix N: Operation of the MSP Software, N.23A.4.
    Appendix N: Operation of the MSP Software, N.23B.4.
    Readings: MSP-15.
    """
    return [
        [
            models.variable([s.name, " in period ", h + 1], 0, None, tolerance=fn.exact("0.0005"))
            for h in range(horizon.length)
        ]
        for s in stores
    ]


def above_minimum_level(
    rules: Rules,
    *,
    stores: Sequence[records.Store],
    horizon: records.Horizon,
    stored: Sequence[Sequence[models.Term]],
    level_excess: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Least level (sem-msp.reservoir-minimum).

    In every period.

    Appendix N: Operation of the MSP Software, N.23A.3.e.
    Appendix N: Operation of the MSP Software, N.23B.3.
    """
    return [
        models.at_least(
            fn.item(fn.item(stored, s.r), h),
            s.minimum - fn.item(fn.item(level_excess, s.r), h),
            [s.name, " in period ", h + 1],
        )
        for s in stores
        for h in range(horizon.length)
    ]


def below_maximum_level(
    rules: Rules,
    *,
    stores: Sequence[records.Store],
    horizon: records.Horizon,
    stored: Sequence[Sequence[models.Term]],
    level_excess: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Greatest level (sem-msp.reservoir-maximum).

    In every period.

    Appendix N: Operation of the MSP Software, N.23A.3.e.
    Appendix N: Operation of the MSP Software, N.23B.3.
    """
    return [
        models.at_most(
            fn.item(fn.item(stored, s.r), h),
            s.maximum + fn.item(fn.item(level_excess, s.r), h),
            [s.name, " in period ", h + 1],
        )
        for s in stores
        for h in range(horizon.length)
    ]


def target_deficit(rules: Rules, *, targets: Sequence[records.Target]) -> Sequence[models.Term]:
    """Level below its target (sem-msp.target-deficit).

    Allowed at a high cost.

    Appendix N: Operation of the MSP Software, N.23A.4.
    Appendix N: Operation of the MSP Software, N.23B.4.
    Readings: MSP-15.
    """
    return [
        models.variable([aim.name, " in period ", aim.h + 1], 0, None, tolerance=fn.exact("0.0005"))
        for aim in targets
    ]


def meets_target(
    rules: Rules,
    *,
    targets: Sequence[records.Target],
    stored: Sequence[Sequence[models.Term]],
    target_deficit: Sequence[models.Term],
) -> Sequence[models.Row]:
    """Target level (sem-msp.reservoir-target).

    A least level at the end of the day, and another at the end of the horizon.

    Appendix N: Operation of the MSP Software, N.23A.3.f.
    Appendix N: Operation of the MSP Software, N.23B.3.
    """
    return [
        models.at_least(
            fn.item(fn.item(stored, aim.r), aim.h),
            aim.level - fn.item(target_deficit, k),
            [aim.name, " in period ", aim.h + 1],
        )
        for k in range(len(targets))
        for aim in [fn.item(targets, k)]
    ]
