"""A slow network and a slow processor. Chromium's own CPU throttling is for pages, and Python runs in a worker."""

import contextlib
import os
import signal
import threading
import time
from collections.abc import Callable, Iterator

from playwright.sync_api import Browser

RUNNING_SECONDS = 0.005


def shared_link(bits_per_second: float) -> Callable[[int], None]:
    """A function that waits while so many bytes pass through one link, shared by all connections."""
    lock = threading.Lock()
    free_at = 0.0

    def carry(size: int) -> None:
        nonlocal free_at
        with lock:
            free_at = done_at = max(free_at, time.monotonic()) + 8 * size / bits_per_second
        time.sleep(max(0.0, done_at - time.monotonic()))

    return carry


@contextlib.contextmanager
def slowed_processor(browser: Browser, factor: float) -> Iterator[None]:
    """Let the browser run for only 1/factor of the time, by stopping and continuing its processes (POSIX only)."""
    processes = browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
    main = next(process["id"] for process in processes if process["type"] == "browser")
    # Playwright starts the browser as the leader of its own process group, which its pages' processes then join.
    if os.getpgid(main) != main:
        raise RuntimeError("The browser has no process group of its own to slow down.")
    finished = threading.Event()

    def pulse() -> None:
        while not finished.is_set():
            started = time.monotonic()
            time.sleep(RUNNING_SECONDS)
            os.killpg(main, signal.SIGSTOP)
            time.sleep((time.monotonic() - started) * (factor - 1))
            os.killpg(main, signal.SIGCONT)

    thread = threading.Thread(target=pulse)
    thread.start()
    try:
        yield
    finally:
        finished.set()
        thread.join()
