import subprocess
import sys

from vendors import RULE, fake


def run_pytest(folder, *options):
    command = [sys.executable, "-m", "pytest", "-p", "settlespec.pytest_plugin", "-q", "-rA", *options]
    finished = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    return finished.returncode, finished.stdout + finished.stderr


def test_the_pytest_plugin_gives_a_test_for_each_case(tmp_path, settings, ids):
    path = settings(f"known_failures: {{{ids[0]}: a, {ids[1]}: b, {RULE}/gone: c}}")
    options = (f"--settlespec-adapter={fake('crash')}", f"--settlespec-only={RULE}")
    status, output = run_pytest(tmp_path, *options, f"--settlespec-settings={path}")
    assert (status, f"2 failed, {len(ids) - 2} passed, 1 xfailed" in output) == (1, True), output
    assert all(
        text in output for text in ("passes, but is listed", "is stale", f"PASSED settlespec::{ids[2]}")
    )


def test_under_pytest_a_skip_fails(tmp_path, ids):
    status, output = run_pytest(tmp_path, f"--settlespec-adapter={fake('skip')}", f"--settlespec-only={RULE}")
    assert (status, f"1 failed, {len(ids) - 1} passed" in output) == (1, True), output
