"""Inputs of `sem-msp.run`, and a way to put answers to them."""

from settlespec_conformance.case import Case, read_case
from settlespec_conformance.marking import answered_by_reference, mark

RUN = "sem-msp.run"


def written_case(engine, name):
    compiled = engine.compiled("sem-msp")
    return read_case(compiled.book.source.cases[f"{RUN}/{name}"], compiled)


def generated_case(engine, inputs, calculation=RUN):
    return answered_by_reference(engine, Case("test", calculation, "generated", [], inputs, {}))


def failed_clauses(engine, case, answer):
    return [each.clause.rpartition(", ")[2] or each.path for each in mark(engine, case, answer)]


def by_unit(outputs, field="MSQ"):
    rows = outputs["schedule"] + outputs["overlap_schedule"]
    return {
        unit: [row[field] for row in rows if row["unit"] == unit] for unit in {row["unit"] for row in rows}
    }
