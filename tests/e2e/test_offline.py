"""The three ways to work offline: the service worker, the single file, and a plain HTTP server."""

import re
import shutil
from collections import Counter
from pathlib import Path

import pytest
from playwright.sync_api import Page, expect

from releases import build_variant
from sitebuild.server import LOOPBACK
from sites import CLASSROOM_HOST, TABS, TIMEOUT_MS, Host, chromium_options, settle, wait_for_offline_state

CHECK_FOR_UPDATE = """async () => {
  const registration = await navigator.serviceWorker.getRegistration();
  const found = new Promise((resolve) => (registration.onupdatefound = () => resolve(registration.installing)));
  await registration.update();
  const worker = registration.installing ?? registration.waiting ?? (await found);
  while (worker.state === "installing") await new Promise((resolve) => (worker.onstatechange = resolve));
  return worker.state;
}"""
RESTART_PYTHON = """async () => {
  const engine = await import(document.querySelector("link[href$='engine/engine.js']").href);
  engine.restartEngine();
}"""


@pytest.fixture(scope="module")
def next_release(dist: Path, tmp_path_factory: pytest.TempPathFactory) -> Path:
    """A release whose JavaScript and Python both differ."""
    additions = {"static/js/main.js": "\nwindow.isNextRelease = true;\n", "py/stubmatch/bridge.py": "\nNEXT = True\n"}
    return build_variant(tmp_path_factory.mktemp("next"), additions)


@pytest.fixture
def visited(new_context, host: Host) -> Page:
    """A page on its first visit, ready to work offline."""
    page = new_context(host.origin, service_workers="allow").new_page()
    return visit(page, host.url("site"))


def visit(page: Page, url: str) -> Page:
    page.goto(url)
    settle(page)
    wait_for_offline_state(page, "ready")
    return page


def disconnect(page: Page, host: Host) -> None:
    """With the HTTP cache emptied too, only the service worker can answer."""
    host.interfere = lambda _request: True
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    page.context.set_offline(True)


def assert_solves(page: Page) -> None:
    settle(page)
    page.fill("[name=load]", "60-j80")
    expect(page.locator("[data-solution]")).to_have_count(2, timeout=TIMEOUT_MS)
    lengths = [solution.get_attribute("data-lengths") for solution in page.locator("[data-solution]").all()]
    assert sorted(float(pair.split(",")[0]) for pair in lengths) == pytest.approx([0.2319, 0.3965], abs=1e-4)


def assert_every_tab_works(page: Page) -> None:
    assert_solves(page)
    for name in TABS:
        page.click(f"#tab-{name}")
        expect(page.locator(f"#panel-{name}[data-current]")).to_be_visible(timeout=TIMEOUT_MS)


def is_next_release(page: Page) -> bool:
    return page.evaluate("window.isNextRelease === true")


def reload(page: Page) -> None:
    page.reload()
    settle(page)


def apply_update(page: Page) -> None:
    wait_for_offline_state(page, "update")
    with page.expect_event("load", timeout=TIMEOUT_MS):
        page.click("#update")
    settle(page)


def cache_names(page: Page) -> list[str]:
    return page.evaluate("caches.keys()")


def wait_for_cache_count(page: Page, count: int) -> None:
    page.evaluate(
        """async (count) => {
          for (let tries = 0; tries < 300 && (await caches.keys()).length !== count; tries++)
            await new Promise((resolve) => setTimeout(resolve, 100));
        }""",
        count,
    )
    assert len(cache_names(page)) == count


@pytest.mark.parametrize("address", ["", "index.html?from=mail#lang=es"])
def test_after_one_visit_every_tab_works_offline(visited: Page, host: Host, address: str) -> None:
    disconnect(visited, host)
    page = visited.context.new_page()
    visited.close()
    assert_every_tab_works(visit(page, host.url("site") + address))


def test_a_first_visit_downloads_nothing_twice_and_not_the_single_file(visited: Page, host: Host) -> None:
    times_sent = Counter(path for path, _ in host.sent)
    assert [path for path, times in times_sent.items() if times > 1] == []
    assert "/site/stubmatch.html" not in times_sent
    assert sum(size for _, size in host.sent) <= 8.5e6


def test_the_site_can_be_installed(browser, host: Host, tmp_path: Path) -> None:
    # Chromium installs nothing from a private window, which is what an ordinary context is.
    with browser.browser_type.launch_persistent_context(tmp_path, **chromium_options()) as profile:
        page = visit(profile.new_page(), host.url("site"))
        assert profile.new_cdp_session(page).send("Page.getInstallabilityErrors") == {"installabilityErrors": []}


def test_an_upgrade_waits_for_the_user_and_keeps_their_work(visited: Page, host: Host, next_release: Path) -> None:
    assert_solves(visited)
    host.folders["site"] = next_release
    host.sent.clear()
    assert visited.evaluate(CHECK_FOR_UPDATE) == "installed"
    assert not [path for path, _ in host.sent if re.search("interpreter-|library-|plotly-", path)]

    disconnect(visited, host)
    reload(visited)
    assert not is_next_release(visited)
    apply_update(visited)
    assert is_next_release(visited)
    expect(visited.locator("[name=load]")).to_have_value("60-j80")
    assert_every_tab_works(visited)
    wait_for_cache_count(visited, 1)


def test_an_old_page_keeps_its_release_when_another_tab_upgrades(visited: Page, host: Host, next_release: Path) -> None:
    other = visit(visited.context.new_page(), host.url("site"))
    host.folders["site"] = next_release
    other.evaluate(CHECK_FOR_UPDATE)
    apply_update(other)
    wait_for_offline_state(other, "ready")

    disconnect(visited, host)
    visited.evaluate(RESTART_PYTHON)
    assert_solves(visited)
    assert not is_next_release(visited)
    apply_update(visited)
    assert is_next_release(visited)


@pytest.mark.parametrize("damage", ["missing", "cut short", "from another release"])
def test_an_interrupted_upgrade_changes_nothing(
    visited: Page, host: Host, dist: Path, next_release: Path, tmp_path: Path, problems: list[str], damage: str
) -> None:
    broken = host.folders["site"] = shutil.copytree(next_release, tmp_path / "broken")
    archive = next(broken.glob("assets/stubmatch-*.bin"))
    if damage == "missing":
        archive.unlink()
    elif damage == "cut short":
        archive.write_bytes(archive.read_bytes()[:100])
    else:
        shutil.copy(dist / "index.html", broken)
    before = cache_names(visited)
    assert visited.evaluate(CHECK_FOR_UPDATE) == "redundant"
    assert cache_names(visited) == before
    problems.clear()

    disconnect(visited, host)
    reload(visited)
    assert not is_next_release(visited)
    assert_solves(visited)

    host.folders["site"], host.interfere = next_release, lambda _request: False
    visited.context.set_offline(False)
    assert visited.evaluate(CHECK_FOR_UPDATE) == "installed"
    apply_update(visited)
    assert is_next_release(visited)


def test_two_copies_on_one_origin_leave_each_other_alone(
    visited: Page, host: Host, dist: Path, next_release: Path
) -> None:
    host.folders["site-2"] = dist
    other = visit(visited.context.new_page(), host.url("site-2"))
    host.folders["site-2"] = next_release
    other.evaluate(CHECK_FOR_UPDATE)
    apply_update(other)
    wait_for_cache_count(other, 2)

    disconnect(visited, host)
    for page in (visited, other):
        reload(page)
        assert_solves(page)
    assert [is_next_release(visited), is_next_release(other)] == [False, True]


def test_the_single_file_works_alone_with_no_network(new_context, dist: Path, tmp_path: Path) -> None:
    file = Path(shutil.copy(dist / "stubmatch.html", tmp_path / "copia de año #1.html"))
    assert file.stat().st_size <= 13e6
    page = new_context(file.as_uri(), offline=True, service_workers="allow").new_page()
    page.goto(file.as_uri())
    assert_every_tab_works(page)
    expect(page.locator("#download")).to_be_hidden()
    with page.expect_download() as download:
        page.locator("#licenses").dispatch_event("click")
    assert download.value.path().read_bytes() == (dist / "licenses.txt").read_bytes()


def test_the_site_offers_the_single_file(visited: Page, dist: Path) -> None:
    with visited.expect_download() as download:
        visited.locator("#download").dispatch_event("click")
    assert download.value.path().read_bytes() == (dist / "stubmatch.html").read_bytes()


def test_every_tab_works_over_plain_http(new_context, host: Host) -> None:
    url = host.url("site").replace(LOOPBACK, CLASSROOM_HOST)
    page = new_context(url, service_workers="allow").new_page()
    page.goto(url)
    assert not page.evaluate("isSecureContext || navigator.serviceWorker || navigator.clipboard || crypto.subtle")
    assert_every_tab_works(page)
    assert page.get_attribute("html", "data-offline") is None
