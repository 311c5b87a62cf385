"""`keelmark up` as a user meets it."""

import re
import signal
import socket
import subprocess
import sys
import urllib.request
import zipfile
from pathlib import Path

from tests.servers import KEELMARK, ROOT, Server, wait_for


def alive(server):
    """The processes that have this server's data folder in their environment."""
    marker, found = f"KEELMARK_DATA={server.data}\0".encode(), []
    for path in Path("/proc").glob("[0-9]*/environ"):
        try:
            found += [path.parent.name] * (marker in path.read_bytes())
        except OSError:
            continue
    return found


def test_the_first_start_prints_a_link_and_ctrl_c_leaves_nothing_running(tmp_path):
    with Server(tmp_path) as server:
        server.up()
        with urllib.request.urlopen(re.search(r"http\S+/join/\S+", server.log)[0]) as page:
            assert b"Join as administrator" in page.read()
        wait_for((server.data / "beat-alive").exists, "beat")
        assert server.stop(signal.SIGINT) == [0]
        wait_for(lambda: not alive(server), "the worker and beat to end", 10)
        assert server.url in server.log and "Traceback" not in server.log

        server.run([*KEELMARK, "shell", "-c", "Organisation.objects.create(name='Real')"])
        assert server.up("--demo").wait() == 2
        assert "holds real work" in server.log


def test_a_taken_port_is_a_clear_error(tmp_path):
    with Server(tmp_path) as server, socket.create_server(("127.0.0.1", server.port)):
        assert server.start([*KEELMARK, "up", "--port", str(server.port)]).wait(60) == 2
        assert "Choose another with --port" in server.log


def test_the_demo_runs_from_a_wheel_and_dies_with_its_supervisor(tmp_path, need):
    uv = Path(sys.executable).with_name("uv")
    need(uv.exists(), "uv, which builds the wheel, is not installed")
    subprocess.run([uv, "build", "--quiet", "--wheel", "--out-dir", tmp_path, ROOT], check=True)
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path / "installed")
    with Server(tmp_path, PYTHONPATH=str(tmp_path / "installed")) as server:
        server.run([*KEELMARK, "shell", "-c", "import apps; print(apps.__file__)"])
        assert str(tmp_path / "installed") in server.log
        supervisor = server.up("--demo")
        for path in ("/accounts/login/", "/static/keelmark/keelmark.css", "/static/plotly/plotly.min.js"):
            with urllib.request.urlopen(server.url + path) as response:
                assert response.status == 200
        wait_for(lambda: server.get("/api/v1/check-runs/?status=done", "evaluator")["results"], "a result")
        wait_for(lambda: server.get("/api/v1/statements/", "evaluator")["results"], "a PDF")
        assert (server.data / "demo-accounts.json").stat().st_mode & 0o077 == 0
        supervisor.kill()
        wait_for(lambda: not alive(server), "the orphans to end", 20)
