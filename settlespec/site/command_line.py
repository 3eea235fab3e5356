"""The manual's page on the command line, written from the commands themselves."""

from __future__ import annotations

import inspect
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import typer.main

from .templating import render


@dataclass(frozen=True, slots=True)
class _Command:
    name: str
    usage: str
    paragraphs: list[str]
    examples: list[str]
    parameters: list[tuple[str, str]]


def command_line_page() -> str:
    from ..cli.main import application  # The command line imports this package in turn.

    group: Any = typer.main.get_command(application())
    commands = [_described(name, command) for name, command in group.commands.items() if not command.hidden]
    return render("command-line.md", commands=commands, options=[row[:2] for row in _parameters(group)])


def _described(name: str, command: Any) -> _Command:
    text, *examples = inspect.cleandoc(command.help or "").split("Example:")
    needed = [written for written, _, required in _parameters(command) if required]
    return _Command(
        name,
        " ".join(["settlespec", name, *needed, "[OPTIONS]"]),
        [paragraph for paragraph in text.split("\n\n") if paragraph.strip()],
        examples,
        [(written, meaning) for written, meaning, _ in _parameters(command)],
    )


def _parameters(command: Any) -> Iterator[tuple[str, str, bool]]:
    """Each as `--help` gives it, and whether it belongs in the usage line."""
    for parameter in command.params:
        if record := parameter.get_help_record(typer.Context(command)):
            is_argument = parameter.param_type_name == "argument"
            written = _argument(parameter, record[0]) if is_argument else record[0]
            yield written, record[1], is_argument or parameter.required


def _argument(parameter: Any, written: str) -> str:
    name = written.split()[0] + ("..." if parameter.nargs == -1 else "")
    return name if parameter.required else f"[{name}]"
