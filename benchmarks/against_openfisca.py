"""Times `settlespec check` against OpenFisca's YAML test runner on its country template.

    python -m venv build/openfisca
    build/openfisca/bin/pip install -r benchmarks/requirements-openfisca.txt
    python benchmarks/against_openfisca.py build/openfisca/bin/openfisca [--quick]

Each tests one product of its inputs from a YAML file, in a new process: a bid's cashflow among all the
rules of gb-bm, and the template's income tax. A case costs the difference between a run of many and a run
of few. It exits 1 if settlespec is the slower at either.
"""

from __future__ import annotations

import argparse
import re
import shutil
import sys
import tempfile
from decimal import Decimal
from pathlib import Path

from whole_process import SETTLESPEC, Command, Timing, medians, timed

from settlespec_lang.library import BUNDLED_RULES

RULE = "gb-bm.bid-cashflow"
TAX_RATE = Decimal("0.15")  # The template's, in 2017.


def our_check(count: int, scratch: Path) -> Command:
    """The rule's own cases, and `count` more."""
    if not count:
        return [*SETTLESPEC, "check", "--only", RULE]
    rules = scratch / "rules"
    shutil.copytree(BUNDLED_RULES / "gb_bm", rules / "gb_bm")
    cases = [
        f"  - {{name: timed-{n}, origin: derived, given: {{QAB: -{n}, tlm: 1, bid_price: 15}},"
        f" expect: -{15 * n}, working: -{n} × 1 × 15}}\n"
        for n in range(1, count + 1)
    ]
    text = f"format: 1\ncalculation: {RULE}\ncases:\n{''.join(cases)}"
    (rules / "gb_bm" / "cases" / "timed.yaml").write_text(text, encoding="utf-8")
    return [*our_check(0, scratch), "--rules", rules]


def their_check(count: int, scratch: Path, program: Path) -> Command:
    """One case, and `count` more."""
    path = scratch / f"income_tax_{count}.yaml"
    path.write_text(
        "".join(
            f"- {{name: timed-{n}, period: 2017-01, input: {{salary: {20 * n}}},"
            f" output: {{income_tax: {20 * n * TAX_RATE}}}, absolute_error_margin: 0.01}}\n"
            for n in range(1, count + 2)
        )
    )
    return [program, "test", "--country-package", "openfisca_country_template", path]


def passed(timing: Timing) -> int:
    return int(re.findall(r"([\d,]+) passed", timing.output)[-1].replace(",", ""))


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument(
        "openfisca", type=Path, nargs="?", default=shutil.which("openfisca"), help="its command"
    )
    parser.add_argument("--quick", action="store_true", help="one run of each")
    options, count = parser.parse_args(), 1000
    if not options.openfisca:
        print("Skipped: it needs OpenFisca; see --help.")
        return 0
    with tempfile.TemporaryDirectory() as name:
        scratch, program = Path(name), options.openfisca.absolute()
        few = {"settlespec": our_check(0, scratch), "OpenFisca": their_check(0, scratch, program)}
        many = {"settlespec": our_check(count, scratch), "OpenFisca": their_check(count, scratch, program)}
        first = medians(few, 1, scratch)
        timed(many["settlespec"], scratch)
        start = medians(few, 1 if options.quick else 7, scratch)
        whole = medians(many, 1 if options.quick else 3, scratch)
    each = {}
    for name in few:
        if passed(whole[name]) - passed(start[name]) != count:
            sys.exit(f"{name} did not pass {count} more cases:\n{whole[name].output}")
        each[name] = 1000 * (whole[name].processor - start[name].processor) / count
        print(f"{name}\n  first use          {first[name]}")
        for timing in (start[name], whole[name]):
            print(f"  {passed(timing):5} passed       {timing}")
        print(f"  each further case  {each[name]:5.2f} ms")
    ratios = {
        "One rule, in a new process": start["settlespec"].processor / start["OpenFisca"].processor,
        "Each further case": each["settlespec"] / each["OpenFisca"],
    }
    for label, ratio in ratios.items():
        print(f"{label}: {ratio:.2f} times OpenFisca's time; the target is at most 1.")
    return int(max(ratios.values()) > 1)


if __name__ == "__main__":
    sys.exit(main())
