"""The built site, a server and a browser, and pages that fail their test on any error or outside request."""

from collections.abc import Callable, Iterator
from pathlib import Path

import pytest
from playwright.sync_api import Browser, BrowserContext, Page, sync_playwright

from sitebuild.assemble import build
from sites import Host, chromium_options, hosting, settle

DEFAULT_CONTEXT = {"viewport": {"width": 1366, "height": 768}, "locale": "en-US", "service_workers": "block"}
SITE = "stubmatch"


@pytest.fixture(scope="session")
def dist(tmp_path_factory: pytest.TempPathFactory) -> Path:
    # A folder of its own, so that a rebuild of dist/ cannot change the site under a running test.
    return build(target=tmp_path_factory.mktemp("dist"))


@pytest.fixture(scope="session")
def site_url(dist: Path) -> Iterator[str]:
    with hosting(**{SITE: dist}) as host:
        yield host.url(SITE)


@pytest.fixture
def host(dist: Path) -> Iterator[Host]:
    """A server that the test may tamper with, the site at `host.url("site")`."""
    with hosting(site=dist) as own:
        yield own


@pytest.fixture(scope="session")
def browser() -> Iterator[Browser]:
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(**chromium_options())


@pytest.fixture
def problems() -> Iterator[list[str]]:
    """What went wrong in the test's pages. A test that causes errors on purpose clears it."""
    found: list[str] = []
    yield found
    assert not found


@pytest.fixture
def new_context(browser: Browser, problems: list[str]) -> Iterator[Callable[..., BrowserContext]]:
    """`new_context(home, **options)`: a fresh browser profile in which every request must start with `home`."""
    contexts = []

    def create(home: str, **options: object) -> BrowserContext:
        context = browser.new_context(**{**DEFAULT_CONTEXT, **options})
        contexts.append(context)
        allowed = (home, "data:", "blob:")
        context.on("console", lambda line: line.type == "error" and problems.append(f"console: {line.text[:500]}"))
        context.on("weberror", lambda event: problems.append(f"uncaught: {event.error}"))
        context.on("request", lambda sent: sent.url.startswith(allowed) or problems.append(f"request: {sent.url}"))
        return context

    yield create
    for context in contexts:
        context.close()


@pytest.fixture
def open_page(new_context: Callable[..., BrowserContext], site_url: str) -> Callable[..., Page]:
    """`open_page("load=60-j80")`, with or without the "#". Other keywords are options of the browser context."""

    def open_site(fragment: str = "", wait: bool = True, **context_options: object) -> Page:
        page = new_context(site_url, **context_options).new_page()
        page.goto(f"{site_url}#{fragment.removeprefix('#')}" if fragment else site_url)
        if wait:
            settle(page)
        return page

    return open_site
