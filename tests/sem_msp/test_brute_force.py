"""The commitment model against every commitment tried in turn, written with none of the rules."""

import itertools
import math

import highspy
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from sem_days import RUN
from settlespec_conformance.strategies.sem_msp import run_inputs

TPD, MOST_COMMITMENTS = 0.5, 300


class Program:
    def __init__(self):
        self.highs = highspy.Highs()
        self.highs.setOptionValue("output_flag", False)
        self.highs.setOptionValue("threads", 1)
        self.constant = 0

    def column(self, low=0, high=math.inf, cost=0):
        self.highs.addCol(cost, low, high, 0, [], [])
        return self.highs.getNumCol() - 1

    def row(self, terms, low=-math.inf, high=math.inf):
        self.highs.addRow(low, high, len(terms), [c for c, _ in terms], [w for _, w in terms])

    def least(self):
        self.highs.run()
        solved = self.highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
        return self.highs.getInfo().objective_function_value + self.constant if solved else math.inf


class Unit:
    def __init__(self, day, data):
        def own(table):
            return [row for row in day.get(table, []) if row["unit"] == data["unit"]]

        def series(item):
            rows = [row for row in own("profiles") if row["item"] == item]
            return [row["value"] for row in rows for _ in range(row["period"], row["until"] + 1)]

        self.day, self.data, self.kind = day, data, data.get("kind", "generator")
        self.count, self.pairs, self.opening = len(day["demand"]), own("offers"), own("opening_units")[0]
        offered = series("forecast_availability") or series("dispatchable_capacity")
        self.low = series("forecast_min_stable") or series("forecast_min_output") or [0] * self.count
        if self.kind == "interconnector":
            self.low = list(map(max, series("max_export"), series("export_holding")))
            offered = list(map(min, series("max_import"), series("import_holding")))
        self.high = [max(high, low) if high else 0 for high, low in zip(offered, self.low, strict=True)]
        rates = {row["direction"]: row["rate"] for row in own("ramps") if max(offered) > min(self.low)}
        self.up = 30 * float(rates.get("up", data.get("max_ramp_up", math.inf)))
        self.down = 30 * float(rates.get("down", math.inf))

    def history(self, pattern):
        return [self.opening["committed"]] * self.opening["periods"] + list(pattern)

    def keeps_its_times(self, pattern):
        on, off, most = (
            2 * self.data.get(name, 0) for name in ("min_on_time", "min_off_time", "max_on_time")
        )
        spells = [(state, len(list(group))) for state, group in itertools.groupby(self.history(pattern))]
        ended_early = any(length < (on if state else off) for state, length in spells[:-1])
        # A run that is already over its maximum may still stop at once.
        judged = spells if pattern[0] == self.opening["committed"] else spells[1:]
        return not ended_early and not any(
            state and length > max(most, on) > 0 < most for state, length in judged
        )

    def patterns(self):
        if self.kind in ("interconnector", "pumped-storage"):
            return [(True,) * self.count]
        every = itertools.product((False, True), repeat=self.count)
        return [each for each in every if self.keeps_its_times(each) and self.possible(each)]

    def possible(self, pattern):
        program = Program()
        self.add(program, pattern)
        return program.least() < math.inf

    def add_start(self, program, column, before, h):
        hours_off = TPD * len(list(itertools.takewhile(lambda on: not on, reversed(before))))
        warmth = sum(hours_off >= self.data.get(name, math.inf) for name in ("hot_duration", "warm_duration"))
        suffix = ("", "_warm", "_cold")[warmth]
        program.constant += self.data.get(f"start_cost{suffix}", self.data.get("shutdown_cost"))
        program.row(
            [(column, 1)], high=max(self.low[h], self.data.get(f"block_load{suffix}", 0) + self.up / 2)
        )

    def add(self, program, pattern):
        """The columns of its output, from the period before the day."""
        columns = [program.column(self.opening["MSQ"], self.opening["MSQ"])]
        for h, on in enumerate(pattern):
            now, before = program.column(-math.inf), self.history(pattern[:h])
            program.row([(now, 1)], low=self.low[h] * on)
            program.row([(now, 1)], high=self.high[h] * on)
            program.constant += on * TPD * self.data.get("no_load_cost", 0)
            if on and before[-1]:
                program.row([(now, 1), (columns[-1], -1)], -self.down, self.up)
            elif on and self.kind != "pumped-storage":
                self.add_start(program, now, before, h)
            elif before[-1]:
                program.row([(columns[-1], 1)], high=self.low[max(h - 1, 0)] + self.down / 2)
            if self.pairs:
                self.add_cost(program, now)
            columns.append(now)
        return columns

    def add_cost(self, program, output):
        """Every pair here has a quantity of zero or more, so the first one's line passes through zero."""
        cost, level, paid = program.column(-math.inf, cost=TPD), 0, 0
        for pair in self.pairs:
            program.row([(cost, 1), (output, -pair["price"])], low=paid - pair["price"] * level)
            level, paid = pair["quantity"], paid + pair["price"] * (pair["quantity"] - level)


def dispatch_cost(day, units, patterns, modes):
    program, count, in_day = Program(), len(day["demand"]), day["day_periods"]
    outputs = {unit: unit.add(program, pattern) for unit, pattern in zip(units, patterns, strict=True)}

    def excess(weight=-1):
        return program.column(cost=day["limit_cost"]), weight

    for unit, columns in outputs.items():
        if limit := unit.data.get("energy_limit"):
            program.row([*((each, TPD) for each in columns[1 : in_day + 1]), excess()], high=limit)
            program.row([*((each, TPD) for each in columns[in_day + 1 :]), excess()], high=limit / 4)
    change = []
    for h in range(1, count + 1):
        short, over = (program.column(cost=day[name] * TPD) for name in ("shortfall_cost", "surplus_cost"))
        wanted = day["demand"][h - 1]["forecast"]
        program.row([*((each[h], 1) for each in outputs.values()), (short, 1), (over, -1)], wanted, wanted)
        for link, sign in itertools.product(day.get("interconnectors", []), (1, -1)):
            flows = [each for unit, each in outputs.items() if unit.kind == "interconnector"]
            steps = [term for each in flows for term in ((each[h], sign), (each[h - 1], -sign))]
            program.row([*steps, excess(-1 / TPD)], high=link["ramp"])
        for lake in day.get("reservoirs", []):
            for column in (each[h] for unit, each in outputs.items() if unit.kind == "pumped-storage"):
                program.row([(column, 1 if modes[h - 1] else -1)], high=0)
                change.append((column, -TPD * (0.75 if modes[h - 1] else 1)))
            opening = day["opening_reservoirs"][0]["level"]
            program.row([*change, excess()], high=lake["maximum"] - opening)
            program.row([*change, excess(1)], low=-opening)
            if h in (in_day, count):
                program.row([*change, excess(1)], low=lake["target"] - opening)
    return program.least()


@settings(max_examples=50)
@given(st.one_of(run_inputs(2, others=False, longest=4), run_inputs(1, longest=4)))
def test_the_least_cost_is_the_least_of_every_commitment(engine, day):
    day = day | {"gap": 0, "tie_breaking_adder": 0}
    units = [Unit(day, each) for each in day["units"]]
    choices = [unit.patterns() for unit in units]
    modes = list(itertools.product((False, True), repeat=len(day["demand"]))) if "reservoirs" in day else [()]
    assume(math.prod(map(len, choices)) * len(modes) <= MOST_COMMITMENTS)
    outputs = engine.run(RUN, day, verify=True)

    in_conflict = {text.split()[0] for text in outputs["warnings"] if "cannot meet all its limits" in text}
    assert in_conflict == {unit.data["unit"] for unit, own in zip(units, choices, strict=True) if not own}
    if not in_conflict:
        costs = [
            dispatch_cost(day, units, each, mode) for each in itertools.product(*choices) for mode in modes
        ]
        assert math.isclose(outputs["cost"], min(costs), abs_tol=1e-4)
