"""Every server here is started by the test, on 127.0.0.1."""

import json
import runpy
import threading
import time
from contextlib import suppress
from decimal import Decimal
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from vendors import FAKE, RULE

answer = runpy.run_path(str(FAKE))["answer"]


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        request = json.loads(self.rfile.read(int(self.headers["Content-Length"])), parse_float=Decimal)
        self.server.seen.append((self.path, self.headers["Authorization"]))
        with suppress(OSError):
            if request.get("seq") == 2 and self.server.misbehave:
                self.server.misbehave(self)
            else:
                self.reply(200, json.dumps(answer(request)))

    def do_GET(self):
        self.server.seen.append((self.path, None))

    def reply(self, status, body, **headers):
        self.send_response(status)
        for name, value in {"Content-Length": len(body), **headers}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body.encode())

    def log_message(self, *_):
        pass


@pytest.fixture
def serve():
    servers = []

    def start(misbehave=None):
        server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        server.seen, server.misbehave, server.url = [], misbehave, f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        servers.append(server)
        return server

    yield start
    for server in servers:
        server.shutdown()
        server.server_close()


def trickle(handler):
    handler.wfile.write(b"HTTP/1.0 200 OK\r\n\r\n")
    for _ in range(600):
        handler.wfile.write(b" ")
        time.sleep(0.1)


def test_requests_go_only_to_the_url_whatever_the_proxy_settings(check, serve, monkeypatch, tmp_path):
    vendor, proxy = serve(), serve()
    for name in ("http_proxy", "HTTP_PROXY", "all_proxy"):
        monkeypatch.setenv(name, proxy.url)
    monkeypatch.setenv("no_proxy", "")
    finished, _ = check(
        "--url", f"{vendor.url}/settle?v=1", "--header", "Authorization: s3cret", "--only", RULE
    )
    assert (finished.status, set(vendor.seen), proxy.seen) == (0, {("/settle?v=1", "s3cret")}, [])
    assert "s3cret" not in finished.out + finished.err + (tmp_path / "report.json").read_text()


@pytest.mark.parametrize("status", [302, 307])
def test_a_redirect_is_not_followed(check, serve, status):
    elsewhere = serve()
    vendor = serve(lambda handler: handler.reply(status, "", Location=elsewhere.url))
    finished, report = check("--url", vendor.url, "--only", RULE)
    assert (finished.status, elsewhere.seen) == (1, [])
    assert "never followed" in report["cases"][1]["message"]


@pytest.mark.parametrize(
    ("misbehave", "status", "message"),
    [
        (lambda handler: handler.reply(500, "oops"), "error", "HTTP 500: oops"),
        (lambda handler: handler.reply(200, "<html>"), "error", "not JSON"),
        (lambda handler: None, "error", "the request failed"),
        (trickle, "error", "no answer within 1 s"),
        (lambda handler: handler.reply(200, '{"type": "skipped", "seq": 1}'), "error", "with seq 1"),
        (lambda handler: handler.reply(422, '{"type": "rejected", "seq": 2}'), "failed", "a valid input"),
    ],
)
def test_a_bad_response_costs_one_case(check, serve, misbehave, status, message):
    _, report = check("--url", serve(misbehave).url, "--only", RULE, "--timeout", "1")
    [problem] = [case for case in report["cases"] if case["status"] != "passed"]
    assert problem["status"] == status
    assert message in problem["message"]


def test_a_secret_in_a_bad_place_is_refused_unsent_and_unshown(cli, serve):
    vendor = serve()
    for options in ([vendor.url.replace("//", "//me:s3cret@")], [vendor.url, "--header", "s3cret\r\nX: y"]):
        finished = cli("check", "--url", *options)
        assert (finished.status, "s3cret" in finished.err, vendor.seen) == (2, False, [])
