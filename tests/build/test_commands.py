"""build.py's commands, and how they choose a browser."""

import http.client
import re
import socket
import subprocess
import sys
from unittest.mock import MagicMock

import pytest

from sitebuild import browsers, commands, server
from sitebuild.project import DIST, ROOT, BuildError


@pytest.fixture
def already_built(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr(commands, "build", lambda: DIST)


def test_serve_builds_and_serves_the_site() -> None:
    command = [sys.executable, "-S", ROOT / "build.py", "serve", "--port", "0"]  # -S: the standard library alone
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            port = next(found[1] for line in process.stdout if (found := re.search(r"//127\.0\.0\.1:(\d+)/", line)))
            link = http.client.HTTPConnection(server.LOOPBACK, int(port), timeout=60)
            link.request("GET", "/")
            assert link.getresponse().read() == (DIST / "index.html").read_bytes()
            link.close()
        finally:
            process.terminate()


@pytest.mark.usefixtures("already_built")
@pytest.mark.parametrize(("flags", "address"), [([], ("127.0.0.1", 8000)), (["--room", "--port=80"], ("0.0.0.0", 80))])
def test_only_the_room_flag_leaves_loopback(monkeypatch: pytest.MonkeyPatch, flags: list[str], address: tuple) -> None:
    monkeypatch.setattr(server, "SiteServer", pretend := MagicMock())
    assert commands.main(["serve", *flags]) == 0
    assert pretend.call_args.args[0] == address


@pytest.mark.usefixtures("already_built")
def test_a_port_in_use_is_explained(capsys: pytest.CaptureFixture) -> None:
    with socket.create_server((server.LOOPBACK, 0)) as taken:
        assert commands.main(["serve", "--port", str(taken.getsockname()[1])]) == 1
    assert "--port" in capsys.readouterr().err


@pytest.mark.usefixtures("already_built")
def test_one_failed_check_fails_the_run_and_the_rest_still_run(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr(commands, "tools", MagicMock())
    monkeypatch.setattr(commands, "browsers", MagicMock())
    monkeypatch.setattr(commands, "run", run := MagicMock(side_effect=[BuildError(), *[None] * 10]))
    assert commands.main(["test", "-k", "offline", "--all-browsers"]) == 1
    assert run.call_args.args[-3:] == ("pytest", "-k", "offline")


@pytest.fixture
def installer(monkeypatch: pytest.MonkeyPatch) -> MagicMock:
    """A machine with no browser, on which commands are only recorded."""
    monkeypatch.setenv("PATH", "")
    monkeypatch.delenv("STUBMATCH_CHROMIUM", raising=False)
    monkeypatch.setattr(browsers, "run", run := MagicMock())
    return run


def test_the_setting_names_the_browser(installer: MagicMock, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("STUBMATCH_CHROMIUM", sys.executable)
    browsers.install_chromium()
    assert browsers.find_chromium() == sys.executable
    installer.assert_not_called()
    monkeypatch.setenv("STUBMATCH_CHROMIUM", "absent")
    with pytest.raises(BuildError, match="absent"):
        browsers.install_chromium()


@pytest.mark.parametrize(("debian", "tool"), [(True, "apt-get"), (False, "playwright")])
def test_chromium_is_installed_or_the_run_fails(installer: MagicMock, monkeypatch, debian: bool, tool: str) -> None:
    monkeypatch.setattr(browsers, "is_root_on_debian", lambda: debian)
    browsers.install_chromium()
    assert {tool, "install", "chromium"} <= set(installer.call_args.args)
    installer.side_effect = BuildError()
    with pytest.raises(BuildError):
        browsers.install_chromium()
