"""What many tests share."""

import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest

from settlespec_lang.source.yaml_text import load_yaml
from settlespec_reference.runtime import exact_json

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"
SHARED = ROOT.parent / "shared"
VENDOR = f'node "{ROOT / "conformance/adapters/javascript/vendor.mjs"}"'

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the folder ../shared is absent")
needs_node = pytest.mark.skipif(not shutil.which("node"), reason="Node.js is not installed")


@dataclass
class Finished:
    status: int
    out: str
    err: str


def replace_in(path, old, new):
    """Edits a file, and gives the line on which the edit starts."""
    text = path.read_text("utf-8")
    assert old in text, f"{old!r} is not in {path}"
    path.write_text(text.replace(old, new, 1), "utf-8")
    return text[: text.index(old)].count("\n") + 1


def example(name):
    return exact_json.loads(exact_json.dumps(load_yaml(EXAMPLES / name)))


def write_json(path, value):
    path.write_text(exact_json.dumps(value), "utf-8")
    return path


def read_json(path):
    return exact_json.loads(path.read_text("utf-8"))


def contract_examples(name):
    return [
        exact_json.loads(line) for line in (SHARED / "contract" / f"{name}.jsonl").read_text().splitlines()
    ]


def segment(time_from, time_to, level_from, level_to, day="2022-01-10"):
    return {
        "time_from": f"{day}T{time_from}:00Z",
        "time_to": f"{day}T{time_to}:00Z",
        "level_from": level_from,
        "level_to": level_to,
    }
