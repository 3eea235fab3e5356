"""Copies a built site to its folder. It replaces or removes only what an earlier build listed there."""

from __future__ import annotations

import json
import shutil
from contextlib import suppress
from pathlib import Path

from ..errors import UsageError
from ..files.output import write_atomically

MANIFEST = ".settlespec-site.json"
FORMAT = 1


def previous_files(out: Path) -> set[str]:
    """Raises UsageError unless the folder is new, holds only hidden files, or is an earlier site."""
    manifest = out / MANIFEST
    try:
        if not manifest.exists():
            if out.exists() and any(not path.name.startswith(".") for path in out.iterdir()):
                raise UsageError(
                    f"{out}: holds files that are not a site of settlespec's; name a new or empty folder"
                )
            return set()
        listing = json.loads(manifest.read_bytes())
    except OSError as error:
        raise UsageError(f"{out}: cannot hold the site: {error.strerror}") from None
    except ValueError:
        listing = None
    match listing:
        case {"format": version} if version != FORMAT:
            raise UsageError(
                f"{manifest}: this release reads format {FORMAT}, not {version!r}; name a new folder"
            )
        case {"format": _, "files": [*names]} if all(_is_inside(out, name) for name in names):
            return set(names)
    raise UsageError(
        f"{manifest}: is damaged, so the site's files cannot be told from yours; name a new folder"
    )


def publish(site: Path, out: Path) -> None:
    old, new = previous_files(out), _files_in(site)
    for name in sorted(new - old):
        if (out / name).exists() or not _is_inside(out, name):
            raise UsageError(f"{out / name}: is not from an earlier build, and the site would overwrite it")
    write_manifest(out, old | new)  # A build that is cut short can then be run again.
    try:
        for name in new:
            (out / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(site / name, out / name)
        for name in old - new:
            (out / name).unlink(missing_ok=True)
            with suppress(OSError):
                (out / name).parent.rmdir()
    except OSError as error:
        raise UsageError(f"{error.filename or out}: cannot be written: {error.strerror}") from None
    write_manifest(out, new)


def write_manifest(out: Path, names: set[str] | None = None) -> None:
    listing = {"format": FORMAT, "files": sorted(_files_in(out) if names is None else names)}
    write_atomically(out / MANIFEST, json.dumps(listing, indent=0) + "\n")


def _files_in(folder: Path) -> set[str]:
    paths = (path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    return {path.as_posix() for path in paths if not path.parts[0].startswith(".")}


def _is_inside(folder: Path, name: object) -> bool:
    return (
        isinstance(name, str) and "\0" not in name and folder.resolve() in (folder / name).resolve().parents
    )
