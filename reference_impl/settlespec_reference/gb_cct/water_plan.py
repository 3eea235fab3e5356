"""Looks over the whole run before any day is solved."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from .runs import prepared_days

if TYPE_CHECKING:
    from ..generated.gb_cct.records import Outlook, Study
    from ..generated.gb_cct.rulebook import Rules


def outlooks(rules: Rules, *, study: Study) -> Sequence[Sequence[Outlook]]:
    if len(rules.settlement_days(half_hours=study.half_hours)) == 1:
        return []
    return [rules.outlook(day=each) for each in prepared_days(rules, study)]
