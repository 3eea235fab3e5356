"""The sentences and counts that every form of report shares."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..display import field_lines
from ..engine import methodology_of
from ..outcome import tally
from .json_report import CaseEntry, CauseEntry, MethodologyEntry, Report

ORIGINS = ("document", "derived", "generated")
_MISMATCHES_SHOWN = 6
_LINES_SHOWN = 40
_LONGEST_LINE = 2000


def counts(report: Report, methodology: str = "") -> str:
    """Of the cases that decide the verdict."""
    cases = [c for c in report.cases if not c.advisory and methodology in ("", methodology_of(c.calculation))]
    return ", ".join(f"{count} {status}" for status, count in tally(cases).items() if count)


def verdict(report: Report) -> str:
    if not report.cases:
        return "Does not conform: the implementation declares no calculation that has cases."
    if report.interrupted:
        return f"Interrupted, so it is not shown to conform: {counts(report)}."
    known = sum(case.known_failure is not None for case in report.cases)
    aside = f"; known failures: {known}" * bool(known)
    return f"{'Conforms' if report.conforms else 'Does not conform'}: {counts(report)}{aside}."


def fails_only_as_known(report: Report) -> bool:
    """Whether the settings file's list of known failures is exactly right."""
    listed = all(case.known_failure is not None for case in problems(report))
    amiss = report.unexpected_passes or report.stale_known_failures or report.interrupted
    return listed and report.summary["passed"] > 0 and not amiss


def methodology_verdict(entry: MethodologyEntry) -> str:
    if not any(entry.summary.values()):
        return "not checked"
    if not entry.conforms:
        return "does not conform"
    if not entry.checked:
        return "conforms in single rules only"
    total = len(entry.checked) + len(entry.unclaimed)
    return f"conforms in {len(entry.checked)} of {total} calculations" if entry.unclaimed else "conforms"


def clause_coverage(entry: MethodologyEntry) -> str:
    return f"{sum(clause.cases > 0 for clause in entry.clauses)}/{len(entry.clauses)}"


def tolerances(report: Report) -> str:
    """Those with a unit. The JSON and HTML reports give each output's."""
    stated = (text for m in report.methodologies for each in m.tolerances.values() for text in each.values())
    found = sorted({text for text in stated if text.partition(" ")[2] in ("MWh", "MW", "GBP", "EUR")})
    return ", ".join(found) or "see --json or --html"


def kinds(report: Report) -> list[str]:
    return [*ORIGINS, *["random"] * bool(report.random), "rejections"]


def kind_of(case: CaseEntry) -> str:
    return "rejections" if case.expects_rejection else "random" if case.random else case.origin


def groups(report: Report) -> dict[str, list[CaseEntry]]:
    """Cases by calculation. A methodology's single rules are counted together."""
    grouped: dict[str, list[CaseEntry]] = {}
    for case in report.cases:
        name = f"{methodology_of(case.calculation)} single rules" if case.single_rule else case.calculation
        grouped.setdefault(name, []).append(case)
    return dict(sorted(grouped.items()))


def passed(cases: Sequence[CaseEntry], kind: str = "") -> str:
    """`passed/cases`, of one kind or of all."""
    chosen = [case for case in cases if kind in ("", kind_of(case))]
    return f"{tally(chosen)['passed']}/{len(chosen)}" if chosen else "-"


def cases_of(report: Report) -> list[tuple[CauseEntry, list[CaseEntry]]]:
    by_id = {case.id: case for case in report.cases}
    return [(cause, [by_id[each] for each in cause.cases]) for cause in report.causes]


def problems(report: Report) -> list[CaseEntry]:
    """The order in which to show them: shrunk cases, the clearest of each cause, and known failures last."""
    grouped = [cases for _, cases in cases_of(report)]
    ordered = [
        *report.shrunk,
        *(cases[0] for cases in grouped),
        *(case for cases in grouped for case in cases),
    ]
    unique = {
        case.id: case for case in (*ordered, *report.cases) if case.status != "passed" and not case.advisory
    }
    return sorted(unique.values(), key=lambda case: case.known_failure is not None)


def notes(report: Report) -> Iterator[str]:
    for label, names in (
        ("Only", report.only),
        ("Amendments", report.amendments),
        ("Readings", [f"{name}={choice}" for name, choice in report.readings.items()] or ["the defaults"]),
        ("Not declared, so not checked", report.unclaimed),
        ("Fewer random cases than asked for", [f"{k} ({n})" for k, n in report.too_few_random.items()]),
        ("Listed as known failures, but passing", report.unexpected_passes),
        ("Listed as known failures, but stale, since no case matches", report.stale_known_failures),
    ):
        if names:
            yield f"{label}: {', '.join(names)}."
    if answered := sum(case.advisory for case in report.cases):
        yield (
            f"Invalid inputs that it answered: {answered}. The protocol does not oblige it to reject these, "
            "so they are no part of the verdict. To see and count them, use --require-rejections."
        )
    if report.untested:
        listed = ", ".join(report.untested[:4]) + (", and others" if len(report.untested) > 4 else "")
        yield f"Declared, but with no case of their own ({len(report.untested)}): {listed}."
    if report.set_aside:
        yield f"Cases that these rules, amendments or readings cannot use: {len(report.set_aside)}."
    if report.random:
        yield f"To draw the same random cases again: --random {report.random} --seed {report.seed}"


def advice(case: CaseEntry) -> str:
    if case.matches_readings:
        flags = " or ".join(f"--reading {choice}" for choice in case.matches_readings)
        return f"This answer is right under another reading. To declare it, use {flags}."
    if case.matches_amendments:
        return f"This answer is right with {' or '.join(case.matches_amendments)} as the amendment."
    return f"The expected answer rests on {', '.join(case.readings)}." if case.readings else ""


def details(case: CaseEntry) -> list[tuple[str, str]]:
    """A case that did not pass, as labelled lines."""
    broken = dict.fromkeys(each.clause for each in case.mismatches if each.clause)
    rows = [("Clause", str(clause)) for clause in broken or case.clauses]
    rows += [
        (label, text) for label, text in (("Problem", case.message), ("Known", case.known_failure)) if text
    ]
    for each in case.mismatches[:_MISMATCHES_SHOWN]:
        rows.append(("Differs", f"{each.path}: expected {each.expected}, actual {each.actual}"))
    if case.status != "skipped":
        for label, record in (("Inputs", case.inputs), ("Expected", case.expected), ("Actual", case.actual)):
            lines = field_lines(record or {})
            shown = [f"{name}: {text}" if name else f"  {text}" for name, text in lines[:_LINES_SHOWN]]
            rows += [(label, line[:_LONGEST_LINE]) for line in (*shown, *["…"] * (len(lines) > _LINES_SHOWN))]
    if case.status == "failed":
        rows += [
            (label, text) for label, text in (("Working", case.working), ("Reading", advice(case))) if text
        ]
    return [("" if n and rows[n - 1][0] == label else label, text) for n, (label, text) in enumerate(rows)]


def details_text(case: CaseEntry) -> str:
    return "\n".join(f"{label:<10}{text}" for label, text in details(case))
