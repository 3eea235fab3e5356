"""What an overlay changes in the rules, with each deleted and inserted term marked."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher

from markupsafe import Markup, escape

from settlespec_conformance.engine import Engine
from settlespec_lang.checking.book import Book, Rule
from settlespec_lang.source.overlay import Overlay
from settlespec_lang.source.placed import Placed

from .addresses import Addresses, RedlineAddresses
from .effects import Effect, effect_of
from .statements import statement
from .symbols import summary
from .templating import one_spaced

_TOKEN = re.compile(r"<(mi|mn|mo|mtext)\b[^>]*>(.*?)</\1>")
_WORD = re.compile(r" ?(?:[^\s,;]*[^\s,;.]|[,;.])")
_TAG = re.compile("<[^>]*>")


@dataclass(frozen=True, slots=True)
class Line:
    """A part of a rule. Words are marked in one text, `after`; a formula is given `before` as well."""

    label: str
    before: Markup | None
    after: Markup | None
    changed: bool
    is_formula: bool = False
    anchor: str = ""


@dataclass(frozen=True, slots=True)
class RuleChange:
    rule: Rule
    added: bool
    lines: list[Line]


@dataclass(frozen=True, slots=True)
class Redline:
    """`declarations` gives the marked description of each symbol, record or field that is new or changed."""

    overlay: Overlay
    addresses: RedlineAddresses
    rules: list[RuleChange]
    declarations: dict[str, Markup]
    effect: Effect | None


def redline(
    overlay: Overlay, before: Engine, after: Engine, under: Addresses, href: str, prefix: str
) -> Redline:
    old, new = (each.compiled(overlay.methodology).book for each in (before, after))
    changed = [
        rule
        for name, rule in new.rules.items()
        if name not in old.rules or _differs(old.rules[name].spec, rule.spec)
    ]
    was, now = _declarations(old), _declarations(new)
    declarations = {
        name: marked_words(was.get(name, ""), text) for name, text in now.items() if was.get(name) != text
    }
    ids = {rule.spec.id for rule in changed}
    addresses = RedlineAddresses(new, under, href, prefix, {*ids, *declarations})
    earlier = RedlineAddresses(old, under, href, prefix, ())
    rules = [
        RuleChange(rule, previous is None, list(_lines(previous, earlier, rule, addresses)))
        for rule in changed
        for previous in [old.rules.get(rule.spec.id)]
    ]
    rules.sort(key=lambda change: change.added)
    return Redline(overlay, addresses, rules, declarations, effect_of(overlay, ids, before, after))


def marked_words(before: str, after: str) -> Markup:
    old, new = (_WORD.findall(f" {one_spaced(text)}") for text in (before, after))
    pieces = []
    for action, old_from, old_to, new_from, new_to in SequenceMatcher(None, old, new, False).get_opcodes():
        deleted, inserted = "".join(old[old_from:old_to]), "".join(new[new_from:new_to])
        if action == "equal":
            pieces.append(escape(inserted))
            continue
        for tag, text in (("del", deleted), ("ins", inserted)):
            if text:
                pieces.append(Markup(f"{' ' * text.startswith(' ')}<{tag}>{{}}</{tag}>").format(text.strip()))
    return Markup().join(pieces).strip()


def _differs(old: Placed, new: Placed) -> bool:
    return old is not new and old.model_dump(exclude={"cases"}) != new.model_dump(exclude={"cases"})


def _declarations(book: Book) -> dict[str, str]:
    found = {name: summary(symbol) for name, symbol in book.declarations.symbols.items()}
    for name, record in book.declarations.records.items():
        spec = record.spec
        key = f" Its key is {' and '.join(spec.key)}." if spec.key else ""
        checks = "".join(f" Requires {c.that}{f' for {c.each}' if c.each else ''}." for c in spec.requires)
        found[name] = spec.meaning + key + checks
        found |= {f"{name}.{field}": summary(declared) for field, declared in record.fields.items()}
    return found


def _lines(old: Rule | None, earlier: Addresses, new: Rule, addresses: Addresses) -> Iterator[Line]:
    was, now = _in_words(old) if old else {}, _in_words(new)
    for label in now:
        if old and was[label] != now[label]:
            yield Line(label, None, marked_words(was[label], now[label]), changed=True)
        elif now[label] and (label == "Summary" or (not old and label in ("Inputs", "Outputs"))):
            yield Line(label, None, escape(one_spaced(now[label])), changed=False)
    was_set, now_set = _in_maths(old, earlier) if old else {}, _in_maths(new, addresses)
    for key in was_set | now_set:
        label, name = key
        before, after = was_set.get(key), now_set.get(key)
        anchor = addresses.anchor(new.spec.id, label.lower(), name) if label in ("where", "judging") else ""
        if _structure(before) != _structure(after):
            marked = _marked_formulas(before, after) if before and after else (before, after)
            yield Line(label, *marked, changed=True, is_formula=True, anchor=anchor)
        elif anchor or label == "Formula":
            yield Line(label, None, after, changed=False, is_formula=True, anchor=anchor)


def _in_words(rule: Rule) -> dict[str, str]:
    spec, judging = rule.spec, rule.spec.judging
    return {
        "Title": spec.title,
        "Summary": spec.summary,
        "Cites": ", ".join(each.clause.id for each in rule.citations),
        "Rests on": ", ".join(spec.readings),
        "Inputs": ", ".join(sorted(rule.function.inputs)),
        "Outputs": ", ".join([*(spec.outputs or ()), *spec.details]),
        "Steps": " ".join(spec.procedure.steps) if spec.procedure else "",
        "Part of": ", ".join(spec.member.of) if spec.member else "",
        "Includes": ", ".join(spec.model.includes) if spec.model else "",
        "Only helps the solver": "yes" if spec.constraint and spec.constraint.implied else "",
        "Tolerance": (spec.variable and spec.variable.tolerance) or "",
        "Carries": ", ".join(f"{result} to {start}" for result, start in spec.carries.items()),
        "Compared": ", ".join(judging.determined) if judging else "",
        "Stored": "; ".join(f"{name} = {text}" for name, text in judging.stored.items()) if judging else "",
        "Also tested as": ", ".join(judging.also) if judging else "",
        "Not judged": ", ".join(judging.ignores) if judging else "",
    }


def _in_maths(rule: Rule, addresses: Addresses) -> dict[tuple[str, str], Markup]:
    """By label, and by what tells one such part from another."""
    parts = statement(rule, addresses)
    found = {("Formula", ""): parts.body} if parts.body else {}
    found |= {("where", name): maths for name, maths in parts.where.items()}
    found |= {("judging", name): maths for name, maths in parts.judging_where.items()}
    for label, conditions in (
        ("Requires", parts.requires),
        ("Ensures", parts.invariants),
        ("Test", parts.tests),
    ):
        found |= {(label, _structure(maths)): maths for _, maths in conditions}
    return found


def _structure(maths: Markup | None) -> str:
    """A formula without its links, which differ between the two sides even where it does not."""
    return re.sub("</?a( [^>]*)?>", "", maths or "")


def _marked_formulas(before: Markup, after: Markup) -> tuple[Markup, Markup]:
    old, new = ([_TAG.sub("", match[2]) for match in _TOKEN.finditer(side)] for side in (before, after))
    blocks = SequenceMatcher(None, old, new, autojunk=False).get_matching_blocks()

    def marked(side: Markup, starts: list[int]) -> Markup:
        kept = {
            n for start, block in zip(starts, blocks, strict=True) for n in range(start, start + block.size)
        }
        numbers = iter(range(len(side)))
        return Markup(
            _TOKEN.sub(
                lambda m: m[0] if next(numbers) in kept else f"<{m[1]} data-changed{m[0][len(m[1]) + 1 :]}",
                str(side),
            )
        )

    return marked(before, [block.a for block in blocks]), marked(after, [block.b for block in blocks])
