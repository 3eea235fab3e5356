import os
import sys
from dataclasses import replace

import pytest

from settlespec_conformance.examiner import Examiner
from settlespec_conformance.selection import stored_cases
from settlespec_conformance.sharing import shared_results
from settlespec_conformance.transports.reference import ReferenceTransport
from settlespec_conformance.variants import Variants

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")
CHARGES = "isem.charges"


@pytest.fixture
def examiner(engine):
    reference = ReferenceTransport(engine, only=[CHARGES])
    return Examiner(Variants(engine), reference, reference.start())


@pytest.fixture
def cases(engine):
    """The last two expect wrong answers, one in each process."""
    valid = [case for case in stored_cases(engine, [CHARGES], False).cases if case.expected][:6]
    return [*valid[:4], *(replace(case, expected={"CIMB": 123456}) for case in valid[4:])]


def test_shared_results_are_those_of_one_process(examiner, cases):
    results = list(shared_results(examiner, cases))
    assert results == [examiner.examine(case) for case in cases]
    assert [each.status for each in results] == ["passed"] * 4 + ["failed"] * 2


def test_the_cases_of_a_copy_that_dies_are_still_examined(examiner, cases, monkeypatch):
    parent, examine, here = os.getpid(), examiner.examine, []

    def dies_at_the_fourth(case):
        if os.getpid() != parent and case is cases[3]:
            os._exit(1)
        here.append(cases.index(case))
        return examine(case)

    monkeypatch.setattr(examiner, "examine", dies_at_the_fourth)
    assert list(shared_results(examiner, cases)) == [examine(case) for case in cases]
    assert here == [0, 2, 3, 4, 5]
