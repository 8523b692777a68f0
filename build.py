#!/usr/bin/env python3
"""Build, serve, test or benchmark the site: `python3 build.py --help`. Needs only Python 3.11 or later."""

import sys
from pathlib import Path

if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036 - this is the message for those who have an older one
        sys.exit("stubmatch needs Python 3.11 or later.")
    sys.path.insert(0, str(Path(__file__).resolve().parent / "py"))
    from sitebuild.commands import main

    sys.exit(main())
