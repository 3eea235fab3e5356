"""Warnings gathered over a run: one line for each kind, however many inputs raise it."""

from __future__ import annotations

from dataclasses import dataclass, field

_EXAMPLES_SHOWN = 3


@dataclass(slots=True)
class Notes:
    counts: dict[str, int] = field(default_factory=dict)
    examples: dict[str, list[str]] = field(default_factory=dict)

    def add(self, what: str, example: str | None = None) -> None:
        self._count(what, 1, [example] if example else [])

    def absorb(self, other: Notes) -> None:
        for what, count in other.counts.items():
            self._count(what, count, other.examples[what])

    def _count(self, what: str, count: int, examples: list[str]) -> None:
        self.counts[what] = self.counts.get(what, 0) + count
        self.examples[what] = [*self.examples.get(what, ()), *examples][:_EXAMPLES_SHOWN]

    def lines(self) -> list[str]:
        """Sorted, since the order in which kinds are met depends on how the work was shared out."""
        lines = []
        for what, count in sorted(self.counts.items()):
            shown = self.examples[what]
            more = f", and {count - len(shown)} more" * (count > len(shown))
            lines.append(f"{what} ({count}): {', '.join(shown)}{more}" if shown else what)
        return lines
