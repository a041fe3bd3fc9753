"""Jupyter, which is used if the session has it and is never imported."""

from __future__ import annotations

import sys


def in_notebook() -> bool:
    ipython = sys.modules.get("IPython")
    return ipython is not None and hasattr(ipython.get_ipython(), "kernel")


def display(html: str) -> None:
    sys.modules["IPython.display"].display({"text/html": html}, raw=True)
