"""Real fleets, the search for large models, and a solver that falls short."""

import importlib
from dataclasses import replace
from datetime import date
from decimal import Decimal
from unittest.mock import patch

import pytest
from hypothesis import given, settings

from sem_days import RUN, written_case
from settlespec_conformance.strategies.sem_msp import run_inputs
from settlespec_reference.runtime import models
from settlespec_reference.runtime.errors import InputError, SolverError
from settlespec_reference.runtime.models import search, solver
from support import ROOT, needs_shared


@pytest.fixture
def benchmarks(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "benchmarks")
    monkeypatch.syspath_prepend(ROOT / "benchmarks" / "commitment")
    return importlib.import_module


@needs_shared
def test_the_known_optimum_of_a_public_instance(benchmarks):
    instance = benchmarks("instances").load("rts_gmlc_2020-07-06", coldest_only=False)
    model = benchmarks("with_settlespec").build(instance)
    solution = models.solve(model, gap=0.003)
    assert solution.bound <= 3_721_461.02 == round(float(solution.objective), 2)
    assert models.breaches(model, solution) == []
    with pytest.raises(SolverError, match="time limit"):
        models.solve(model, seconds=0.001)


@needs_shared
@pytest.mark.slow
def test_the_irish_fleet_recovers_its_costs_over_a_clock_change(benchmarks):
    script = benchmarks("sem_fleet")
    days = [outputs for _, outputs in script.chained_days(date(2015, 3, 28), 2, gap="0.05", seconds=300)]
    assert [len(day["SMP"]) for day in days] == [46, 48]
    for day in days:
        assert min(script.margins(day).values()) >= -0.01
        assert day["violations"] == []


def test_a_time_limit_reports_the_gap_reached(engine, monkeypatch):
    def cut_short(*arguments):
        found = search.search(*arguments)
        return replace(found, status=search.Status.kTimeLimit, bound=found.cost * 0.75)

    monkeypatch.setattr(solver, "search", cut_short)
    outputs = engine.run(RUN, written_case(engine, "start-cost-is-carried-forward").inputs)
    assert (outputs["cost"], outputs["bound"], outputs["gap_reached"]) == (6400, 4800, 0.25)
    assert outputs["warnings"] == [
        "The time limit ended the search at a cost of 6400, with a proven bound of 4800."
    ]


def test_a_solvers_answer_that_breaks_a_row_is_refused(engine, monkeypatch):
    honest = solver.outcome

    def faulty(highs, is_whole):
        found = honest(highs, is_whole)
        found.values[found.values == 100] = 100.01
        return found

    monkeypatch.setattr(solver, "outcome", faulty)
    with pytest.raises(InputError, match="the solver's answer breaks"):
        engine.run(RUN, written_case(engine, "start-cost-is-carried-forward").inputs)


@settings(max_examples=15)
@given(run_inputs())
def test_the_search_for_large_models_reaches_the_same_cost_and_a_true_bound(engine, day):
    least = engine.run(RUN, day | {"gap": 0})["cost"]
    with patch.object(search, "LARGE", 1):
        exact, rough = (engine.run(RUN, day | {"gap": gap}) for gap in (0, "0.05"))
    noise = Decimal("0.0001")
    assert abs(exact["cost"] - least) < noise
    assert rough["bound"] - noise <= least <= rough["cost"] + noise
    assert rough["gap_reached"] <= Decimal("0.05")
