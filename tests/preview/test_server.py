"""What the preview's server answers, and the command that starts it."""

import json
import re
import signal
import subprocess
import sys
from contextlib import closing
from http.client import HTTPConnection

import pytest
from previewing import previewing
from typer.testing import CliRunner

import calcdoc
from calcdoc.cli import app


@pytest.fixture(scope="module")
def starter(tmp_path_factory):
    return calcdoc.init(tmp_path_factory.mktemp("losa"), "starter")


@pytest.fixture(scope="module")
def preview(starter):
    with previewing(starter) as preview:
        yield preview


def get(port, path, method="GET", **headers):
    with closing(HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
        connection.request(method, path, headers=headers)
        response = connection.getresponse()
        return response.status, response.read().decode()


def built_state(port):
    state = {"version": "", "building": True}
    while state["building"]:
        state = json.loads(get(port, f"/state?after={state['version']}")[1])
    return state


def test_a_memoria_is_sent_once(preview):
    state = built_state(preview.port)
    assert "Losa de acceso" in state["html"]
    assert json.loads(get(preview.port, f"/state?shown={state['digest']}")[1])["html"] is None


@pytest.mark.parametrize("path", ["/", "/state"])
def test_only_its_own_name_is_answered(preview, path):
    assert preview._server.server_address[0] == "127.0.0.1"
    assert get(preview.port, path, Host=f"localhost:{preview.port}")[0] == 200
    for host in (f"other.invalid:{preview.port}", f"localhost.other.invalid:{preview.port}", "localhost", ""):
        assert get(preview.port, path, Host=host) == (403, f"Open {preview.address}")


def test_no_file_is_served(preview):
    for path in ("/project.yaml", "/../project.yaml", "/page.js", "/state/"):
        assert get(preview.port, path) == (404, "Not found")
    assert get(preview.port, "/", "POST")[0] == 501


def test_what_cannot_be_served_is_bad_usage(preview, starter, tmp_path):
    for arguments, message in (
        ([tmp_path], "there is no such project"),
        ([starter, "--port", preview.port], "choose another with --port"),
        ([starter, "--port", 70000], "65535"),
    ):
        result = CliRunner().invoke(app, ["serve", "--no-open", *map(str, arguments)])
        assert result.exit_code == 2
        assert message in result.output


@pytest.mark.skipif(sys.platform == "win32", reason="it sends SIGINT")
def test_the_command_serves_until_it_is_interrupted(starter):
    heeding = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)"  # a background job ignores it
    command = [sys.executable, "-c", f"{heeding}; from calcdoc.cli import main; main()", "serve", starter, "--no-open"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        try:
            port = int(re.search(r"http://127\.0\.0\.1:(\d+)/", process.stdout.readline())[1])
            assert "CUMPLE" in built_state(port)["html"]
            assert "Built" in process.stdout.readline()
            process.send_signal(signal.SIGINT)
            assert process.wait(60) == 0
        finally:
            process.kill()
        assert "Traceback" not in process.stderr.read()
