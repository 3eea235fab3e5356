"""Finds every fault in a folder of rules: in the rules, their cases, their overlays and their registers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from settlespec_conformance.cache_key import REFERENCE_FOLDER
from settlespec_conformance.case import Case, read_case
from settlespec_conformance.compiled import Compiled
from settlespec_conformance.engine import Engine
from settlespec_lang.codegen.procedures import check_procedures
from settlespec_lang.faults import Fault, Faults, Place, fault
from settlespec_lang.library import Library
from settlespec_lang.source.overlay import Overlay, apply_overlays
from settlespec_reference.runtime import shapes
from settlespec_reference.runtime.errors import InputError

from .registers import check_registers


def lint(library: Library, amendments: Sequence[Overlay] = ()) -> list[Fault]:
    """`amendments` are checked together, beside each of the library's own on its own."""
    faults, base = Faults(), Engine(library)
    for methodology in library.folders:
        with faults.gathering():
            check_procedures(base.compiled(methodology).book, REFERENCE_FOLDER)
            _check_values(base, methodology, faults)
            for engine in _overlaid(base, methodology, amendments, faults):
                with faults.gathering():
                    _check_values(engine, methodology, faults)
    if not faults.found:
        check_registers(library, faults)
    return sorted(set(faults.found))


def _overlaid(base: Engine, methodology: str, given: Sequence[Overlay], faults: Faults) -> Iterator[Engine]:
    engines, amendments = [base.variant(given, {})], []
    for name in base.library.amendments:
        with faults.gathering():
            amendments.append(base.library.amendment(name))
            engines.append(base.variant(amendments[-1:], {}))
    for reading in base.library.readings(methodology):
        for choice in reading.alternatives:
            with faults.gathering():
                engines.append(alone := base.variant([], {reading.id: choice}))
                for needed in (each.only_with for each in alone.idle):
                    hosts = [each for each in amendments if needed in each.rule_ids]
                    tried = [each for each in hosts if _has_cases_under(each, f"{reading.id}={choice}", base)]
                    engines += [base.variant([host], {reading.id: choice}) for host in tried or hosts[:1]]
    return (engine for engine in engines if engine.overlays_on(methodology))


def _has_cases_under(amendment: Overlay, choice: str, base: Engine) -> bool:
    cases = apply_overlays(base.library.methodology(amendment.methodology), [amendment]).cases
    return any(choice in case.spec.under for case in cases.values())


def _check_values(engine: Engine, methodology: str, faults: Faults) -> None:
    """The defaults, and the cases that were written for exactly these overlays."""
    compiled = engine.compiled(methodology)
    _check_defaults(compiled, faults)
    overlays = {overlay.id for overlay in engine.overlays_on(methodology)}
    for case in compiled.book.source.cases.values():
        if {*case.spec.under, *filter(None, [case.overlay])} == overlays:
            with faults.gathering():
                _check_rejection(read_case(case, compiled), engine, case.spec.at("rejects"))


def _check_defaults(compiled: Compiled, faults: Faults) -> None:
    """Unchecked, a bad default would be blamed on whoever left that field out of an input."""
    source = compiled.book.source
    declared = [(field, source.symbols[name]) for name, field in compiled.symbols.items()]
    for name, record in _records_in(compiled.symbols.values()).items():
        if name in source.records:
            declared += [(record.fields[each], spec) for each, spec in source.records[name].fields.items()]
    for field, spec in declared:
        try:
            if not field.required:
                field.shape.read(field.default)
        except InputError as error:
            faults.add(spec.at("default"), f"the default is invalid: {error}")


def _records_in(fields: Iterable[shapes.Field]) -> dict[str, shapes.RecordShape]:
    found: dict[str, shapes.RecordShape] = {}
    waiting = [field.shape for field in fields]
    while waiting:
        match shape := waiting.pop():
            case shapes.OptionalShape():
                waiting.append(shape.inner)
            case shapes.ListShape():
                waiting.append(shape.item)
            case shapes.RecordShape() if shape.build.__name__ not in found:
                found[shape.build.__name__] = shape
                waiting += [field.shape for field in shape.fields.values()]
    return found


def _check_rejection(case: Case, engine: Engine, place: Place) -> None:
    """An invalid input must be refused for the field that its case names."""
    if case.rejects is None:
        return
    try:
        engine.run(case.calculation, case.inputs)
    except InputError as error:
        if not error.field.startswith(case.rejects):
            raise fault(place, f"the input is rejected for another reason: {error}") from None
    else:
        raise fault(place, "the rules accept this input")
