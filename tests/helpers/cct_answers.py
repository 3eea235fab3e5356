"""Changes an answer to `gb-cct.run`, and has it judged."""

from cct_inputs import RUN
from settlespec_conformance.case import Case
from settlespec_conformance.marking import answered_by_reference, mark


def findings(engine, inputs, answer):
    case = answered_by_reference(engine, Case("a-case", RUN, "generated", [], inputs, {}))
    return mark(engine, case, answer)


def faults(engine, inputs, answer):
    return [(each.clause.rpartition(", ")[2], each.path) for each in findings(engine, inputs, answer)]


def with_levels(answer, table, **by_unit):
    for unit, schedule in by_unit.items():
        rows = [row for row in answer[table] if row["unit"] == unit]
        for row, level in zip(rows, schedule, strict=False):
            row["FPN" if table == "unconstrained" else "output"] = level
    return answer
