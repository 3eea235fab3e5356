"""Large inputs: results are the same however the work is cut, stored or shared out."""

import gzip
import json
import os
import signal
import socket
import subprocess
import sys
import time
from datetime import date, timedelta

import pytest

from settlespec.batch import inputs as batch_inputs
from settlespec.elexon import records, store
from settlespec.files import source, streaming
from settlespec.notes import Notes
from settlespec_reference.runtime import exact_json
from support import EXAMPLES, example

VOLUMES = "gb-bm.volumes"
DAYS = 12


@pytest.fixture(scope="module")
def market(tmp_path_factory):
    """The MEL example on many days, with an acceptance that crosses each midnight."""
    folder = tmp_path_factory.mktemp("market")
    days = [date(2023, 1, 1) + timedelta(n) for n in range(DAYS)]
    for path in (EXAMPLES / "elexon-mel").iterdir():
        header, rows = path.read_text().split("\n", 1)
        moved = [
            rows.replace("2023-03-07T17:3", f"{day + timedelta(1)}T00:0")
            .replace("2023-03-07T18:0", f"{day + timedelta(1)}T00:3")
            .replace("2023-03-07T17:0", f"{day}T23:3")
            .replace("2023-03-07", str(day))
            for day in days
        ]
        (folder / path.name).write_text(header + "\n" + "".join(moved))
    return folder


@pytest.fixture
def small_partitions(monkeypatch):
    monkeypatch.setattr(batch_inputs, "RECORDS_IN_A_PARTITION", 10)
    monkeypatch.setattr(batch_inputs, "INPUTS_IN_A_PARTITION", 2)


def table(cli, market, *options):
    finished = cli("run", VOLUMES, market, "--amend", "arl-1b", *options)
    assert finished.status == 0, finished.err
    return finished.out, finished.err


def test_blocks_spilling_and_streaming_change_nothing(cli, market, monkeypatch):
    with monkeypatch.context() as whole:
        whole.setattr(store, "BLOCK_MINUTES", 30 * 10**6)
        expected = table(cli, market)
    # Each day, T_STEAM-1 bids 100 MW from its MEL on both sides of midnight.
    assert expected[0].count(",11,-1,true,0,-50,-2000\n") == 2 * DAYS
    assert table(cli, market) == expected
    monkeypatch.setattr(store, "BLOCK_MINUTES", 30)
    monkeypatch.setattr(store, "MOST_RECORDS_HELD", 7)
    monkeypatch.setattr(batch_inputs, "_RECORDS_BETWEEN_UPDATES", 5)
    monkeypatch.setattr(records, "_ROWS_READ_TOGETHER", 3)
    monkeypatch.setattr(source, "LARGEST_READ_WHOLE", 0)
    monkeypatch.setattr(streaming, "_CHUNK", 1000)
    assert table(cli, market) == expected


def test_a_breach_after_midnight_undoes_option_b_before_it(cli, tmp_path, monkeypatch):
    (tmp_path / "bmrs").write_text(
        "PN,T_A,48,20230101233000,500,20230102000000,500\n"
        "PN,T_A,1,20230102000000,500,20230102003000,500\n"
        "MEL,T_A,48,20230101233000,400,20230102000000,400\n"
        "MEL,T_A,1,20230102000000,400,20230102003000,400\n"
        "BOALF,T_A,1,20230101232000,F,F,F,F,F,20230101233000,300,20230102000000,300\n"
        "BOALF,T_A,1,20230101232000,F,F,F,F,F,20230102000000,300,20230102001000,500\n"
    )
    monkeypatch.setattr(store, "BLOCK_MINUTES", 30)
    assert "T_A,2023-01-01,48,1,-1,false,0,-100,0" in table(cli, tmp_path / "bmrs")[0]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_a_large_file_reads_as_a_small_one_does(tmp_path, monkeypatch, encoding, pack):
    path = tmp_path / "data"
    path.write_bytes(pack(("a,b\r\n" * 50 + "£\rlast\x1a").encode(encoding)))
    whole = list(streaming.lines(source.Source(path, notes=Notes()).blocks()))
    monkeypatch.setattr(source, "LARGEST_READ_WHOLE", 0)
    monkeypatch.setattr(streaming, "_CHUNK", 7)
    pieced = list(streaming.lines(source.Source(path, notes=Notes()).blocks()))
    assert pieced == whole == ["a,b\n"] * 50 + ["£\n", "last"]


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda text: text.replace('"levelTo": 1999', '"levelTo": "x"'), ":15995, record 2000: levelTo:"),
        (lambda text: text.removesuffix("]\n}"), "the list is not closed"),
        (lambda text: text + "{}", "invalid JSON"),
    ],
)
def test_a_large_json_download_is_read_to_its_end(cli, tmp_path, damage, message):
    row = {"dataset": "PN", "timeFrom": "2023-01-01T00:00Z", "timeTo": "2023-01-01T00:30Z", "levelFrom": 1}
    rows = [row | {"levelTo": n, "bmUnit": f"T_{n}"} for n in range(2000)]
    (tmp_path / "pn.json").write_text(damage(json.dumps({"data": rows}, indent=4)))
    assert (tmp_path / "pn.json").stat().st_size > source.LARGEST_READ_WHOLE
    assert message in cli("run", VOLUMES, tmp_path / "pn.json").err


def test_local_processes_give_the_same_and_name_a_bad_line(cli, market, small_partitions, tmp_path):
    assert table(cli, market, "--jobs", 2) == table(cli, market)
    lines = [exact_json.dumps(example("bm-volumes.json"))] * 9
    (tmp_path / "in.jsonl").write_text("\n".join([*lines, "{}", *lines]))
    finished = cli("run", VOLUMES, tmp_path / "in.jsonl", "--jobs", 2)
    assert (finished.status, finished.out) == (2, "")
    assert "in.jsonl:10: period_start: is required" in finished.err


@pytest.fixture
def cluster(tmp_path):
    """A scheduler and two workers on loopback. It gives the address, and each worker's process."""
    distributed = pytest.importorskip("distributed")
    with socket.create_server(("127.0.0.1", 0)) as probe:
        address = f"tcp://127.0.0.1:{probe.getsockname()[1]}"
    quiet = ["--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    worker = ["worker", address, "--host", "127.0.0.1", "--no-nanny", "--nthreads", "1", *quiet]
    environment = os.environ | {"DASK_TEMPORARY_DIRECTORY": str(tmp_path)}
    processes = [
        subprocess.Popen(
            [sys.executable, "-m", "dask", *arguments], env=environment, stderr=subprocess.DEVNULL
        )
        for arguments in (["scheduler", "--host", address, *quiet], worker, worker)
    ]
    try:
        with distributed.Client(address, timeout=120, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=120)
            yield address, client
    finally:
        for process in processes:
            process.kill()
            process.wait()


def test_dask_gives_the_same_though_a_worker_is_killed(
    cli, market, small_partitions, cluster, tmp_path, monkeypatch
):
    address, client = cluster
    pids, killed = client.run(os.getpid), []

    def impact(*options):
        finished = cli("impact", "arl-1a", VOLUMES, market, "--json", tmp_path / "report.json", *options)
        assert finished.status == 0, finished.err
        return finished.out, (tmp_path / "report.json").read_text()

    def kill_a_worker_that_holds_results(_progress, _text):
        holders = [
            worker for worker, keys in client.has_what().items() if any("work" in str(k) for k in keys)
        ]
        if holders and not killed:
            killed.append(pids[holders[0]])
            os.kill(killed[0], getattr(signal, "SIGKILL", signal.SIGTERM))
            time.sleep(0.1)

    expected = impact()
    with monkeypatch.context() as patched:
        patched.setattr("settlespec.batch.progress.Progress.show", kill_a_worker_that_holds_results)
        assert impact("--scheduler", address) == expected
    assert (len(killed), len(client.nthreads())) == (1, 1)
    assert table(cli, market, "--scheduler", address) == table(cli, market)


def test_progress_goes_to_standard_error(cli, market, small_partitions, monkeypatch):
    expected = table(cli, market)[0]
    monkeypatch.setattr("settlespec.batch.progress._SECONDS_BETWEEN_LOG_LINES", 0)
    out, err = table(cli, market)
    assert (out, "% of the market" in err) == (expected, True)
