"""Gives each unit, half hour by half hour, its limits and its marginal cost."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .spans import RowsInForce, latest_ended

if TYPE_CHECKING:
    from ..generated.gb_cct.records import Available, Study, Unit
    from ..generated.gb_cct.rulebook import Rules
    from ..runtime.numbers import Number


class UnitLimits:
    """Each unit must be asked about its half hours in order, since one may fall back on an earlier one."""

    def __init__(self, rules: Rules, study: Study, times: range) -> None:
        self.rules, self.times = rules, times
        self.submitted = RowsInForce("availability", study.availability, times, "unit", ["source"])
        self.earlier = latest_ended("availability", study.availability, times, "unit", ["source"])
        self.metered = RowsInForce("metered", study.metered, times, "unit")
        self.wind = RowsInForce("wind_factors", study.wind_factors, times, "region")
        self.solar = RowsInForce("solar_factors", study.solar_factors, times, "region")
        self.fpns = RowsInForce("interconnector_fpns", study.interconnector_fpns, times, "unit", ["account"])
        self.trades = RowsInForce("interconnector_trades", study.interconnector_trades, times, "unit", None)
        self.sisters = {
            one.unit: [
                each.unit for each in study.units if rules.is_sister(generator=one, other_generator=each)
            ]
            for one in study.units
        }

    def of(self, generator: Unit, role: str, h: int) -> Available:
        own = self.submitted.at(generator.unit, h)
        earlier = self.earlier.get(generator.unit, ())
        self.earlier[generator.unit] = own or earlier
        if role != "dispatched":
            return self.rules.ex_post_limits(role=role, level=self._output(generator, role, h))
        theirs = [self.submitted.at(name, h) for name in self.sisters[generator.unit]]
        best = [self.rules.preferred(availability=rows) for rows in theirs]
        return self.rules.available(
            unit=generator.unit,
            time=self.times[h],
            availability=own,
            earlier_availability=earlier,
            station_availability=[row for row in best if row],
        )

    def _output(self, generator: Unit, role: str, h: int) -> Number:
        name, time = generator.unit, self.times[h]
        metered = self.metered.at(name, h)
        match role:
            case "absent":
                return 0
            case "wind" | "solar":
                factors = (self.wind if role == "wind" else self.solar).at(generator.region, h)
                return self.rules.weather_output(
                    generator=generator, time=time, metered=metered, load_factors=factors
                )
            case "interconnector":
                return self.rules.interconnector_flow(
                    unit=name,
                    time=time,
                    interconnector_fpns=self.fpns.at(name, h),
                    interconnector_trades=self.trades.at(name, h),
                )
        return self.rules.metered_output(unit=name, role=role, time=time, metered=metered)


class MarginalCosts:
    def __init__(self, rules: Rules, study: Study, times: range) -> None:
        self.rules, self.times = rules, times
        self.fuels = {each.fuel: each for each in study.fuels}
        self.prices = RowsInForce("fuel_prices", study.fuel_prices, times, "fuel")
        self.carbon = RowsInForce("carbon_prices", study.carbon_prices, times)
        self.support = RowsInForce("support_rates", study.support_rates, times, "fuel")
        self.costs: dict[tuple[str, int], Number] = {}

    def of(self, generator: Unit, role: str, h: int) -> Number:
        """An output that is an input is not costed, so its fuel needs no price."""
        if role != "dispatched":
            return 0
        fuel = generator.fuel
        if fuel is not None and (fuel, h) not in self.costs:
            self.costs[fuel, h] = self.rules.fuel_cost(
                one_fuel=self.fuels[fuel],
                time=self.times[h],
                fuel_prices=self.prices.at(fuel, h),
                carbon_prices=self.carbon.at("", h),
                support_rates=self.support.at(fuel, h),
            )
        return self.rules.SRMC(generator=generator, fuel_cost=0 if fuel is None else self.costs[fuel, h])
