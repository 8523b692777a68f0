"""How much memory the browser's tab holds, Python's worker included. Linux only."""

import re
from pathlib import Path

from playwright.sync_api import Browser


def resident_megabytes(browser: Browser, field: str = "VmRSS") -> float:
    """Of the largest renderer process. `field` VmHWM gives its peak."""
    processes = browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
    statuses = (Path(f"/proc/{process['id']}/status") for process in processes if process["type"] == "renderer")
    return max(int(re.search(rf"{field}:\s*(\d+)", path.read_text())[1]) for path in statuses if path.exists()) / 1000
