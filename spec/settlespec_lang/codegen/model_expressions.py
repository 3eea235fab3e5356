"""Writes the nodes of optimisation rules as calls of the runtime's `models`."""

from __future__ import annotations

from ..checking import types
from ..checking.solving import SOLVING
from ..formula import tree
from . import literals
from .expressions import Binding, ExpressionWriter, call
from .layout import Code, Group, bracketed, chain

_RELATIONS = {"<=": "at_most", ">=": "at_least", "==": "equal"}


class ModelWriter(ExpressionWriter):
    def _write(self, node: tree.Node) -> tuple[Code, Binding]:
        code = self._model_atom(node)
        return (code, Binding.ATOM) if code else super()._write(node)

    def _model_atom(self, node: tree.Node) -> Code | None:
        decided = isinstance(self.types.get(node), types.Decided)
        match node:
            case tree.Variable():
                bounds = [self.write(each) if each else "None" for each in (node.lowest, node.highest)]
                settings = ["whole=True"] * node.whole
                settings += [f"tolerance={literals.number(node.tolerance)}"] if node.tolerance else []
                return call("models.variable", [self._label(node.label), *bounds, *settings])
            case tree.Constraints():
                sides = [self.write(node.left), self.write(node.right), self._label(node.label)]
                row = call(f"models.{_RELATIONS[node.relation]}", sides)
                return Group("[", [row, *self.clauses(node.clauses)], "]", "")
            case tree.Model():
                parts: list[Code] = [
                    [f"{key}=", Group("{", [f'"{n.name}": {n.name}' for n in getattr(node, key)], "}")]
                    for key in ("variables", "included", "own", "implied")
                ]
                solution = literals.record_class(node.solution, self.records)
                return call("models.Model", [solution, *parts, ["objective=", self.write(node.objective)]])
            case tree.Finding():
                return call(
                    "models.Finding", [*map(self.write, node.words), f"clause={literals.string(node.clause)}"]
                )
            case tree.Comprehension(clauses=[tree.Not() as broken], element=tree.Finding() as finding):
                found = Group("[", [self.write(finding)], "]")
                return bracketed(chain([found, ["if ", self.write(broken, Binding.OR)], "else []"]))
            case tree.Power() if decided:
                return call("models.square", [self.write(node.base)])
            case tree.Call(function="sum", arguments=[tree.Comprehension() as terms]) if decided:
                return ["models.total", self.comprehension(terms, "()")]
            case tree.Call(function="sum") if decided:
                return call("models.total", [self.write(node.arguments[0])])
            case tree.Call() if node.function in SOLVING:
                return call(f"models.{node.function}", [self.write(each) for each in node.arguments])
        return None

    def _label(self, label: tree.Message) -> Code:
        """In parts, since only the label of a broken row is ever put into words."""
        parts = [
            self.write(part) if isinstance(self.types[part], types.Number) else self._as_text(part)
            for part in label.parts
        ]
        return Group("[", parts, "]")
