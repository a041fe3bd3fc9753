"""Shows the figures and the page that the engine drew."""

from __future__ import annotations

import base64
import html
import os
import sys
import tempfile
import webbrowser
from pathlib import Path

from ._engine import Json
from ._errors import InputError
from ._notebook import display, in_notebook


def plot(
    result: WithReport,
    figure: str | int | None = None,
    *,
    file: str | os.PathLike[str] | None = None,
) -> None:
    """Show the figures of a study or a fit, in the notebook or else in a browser.

    Parameters
    ----------
    result : StudyResult or CircFitResult
    figure : str or int, optional
        One figure's name, or its position from 0. By default all are shown, under their names.
    file : path, optional
        Save the figure in this SVG file, and show nothing. By default that is the first figure.
    """
    figures: dict[str, str] = _report_of(result)["figures"]
    if not figures:
        raise InputError("This result has no figure. report() shows its tables.")
    names = list(figures)
    if figure is not None:
        names = [_chosen(figure, names)]
    if file is not None:
        _save(figures[names[0]], file, ".svg")
        return
    page = "".join(_image(name, figures[name]) for name in names)
    if in_notebook():
        display(page)
    else:
        _browse(f'<!DOCTYPE html><meta charset="utf-8"><title>circpower</title>{page}')


def report(result: WithReport, file: str | os.PathLike[str] | None = None) -> None:
    """Show the page of a study or a fit, in the notebook or else in a browser.

    Parameters
    ----------
    result : StudyResult or CircFitResult
    file : path, optional
        Save the page in this HTML file, which needs no other, and show nothing.
    """
    page: str = _report_of(result)["page"]
    if file is not None:
        _save(page, file, ".html")
    elif in_notebook():
        # In a frame, the page's style does not reach the notebook.
        style = "width: 100%; height: 80vh; border: 0; background: white"
        display(f'<iframe style="{style}" srcdoc="{html.escape(page)}"></iframe>')
    else:
        _browse(page)


class WithReport:
    """A result that has figures and a page. The two functions are its methods too."""

    plot = plot
    report = report

    def _report(self) -> Json:
        raise NotImplementedError


def _report_of(result: WithReport) -> Json:
    if not isinstance(result, WithReport):
        raise InputError(
            "Only a result of power_study() or circ_fit() has figures and a page,"
            f" and not a {type(result).__name__}."
        )
    return result._report()


def _chosen(figure: str | int, names: list[str]) -> str:
    if figure in range(len(names)):
        return names[int(figure)]
    if figure not in names:
        raise InputError(f"There is no figure {figure!r}. There are {', '.join(names)}.")
    return str(figure)


def _image(name: str, svg: str) -> str:
    """As images, the figures share no ids or styles, and a notebook can show several."""
    source = "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()
    return (
        f'<figure><img style="max-width: 100%; background: white" src="{source}"'
        f' alt="{html.escape(name)}"><figcaption>{html.escape(name)}</figcaption></figure>'
    )


def _save(text: str, file: str | os.PathLike[str], suffix: str) -> None:
    if Path(file).suffix.lower() != suffix:
        raise InputError(f"The name of the file must end in {suffix}, and {file} does not.")
    Path(file).write_text(text, encoding="utf-8")


def _browse(page: str) -> None:
    """The file stays, since the browser may read it after the session has ended."""
    handle, name = tempfile.mkstemp(prefix="circpower-", suffix=".html")
    with open(handle, "w", encoding="utf-8") as file:
        file.write(page)
    if not webbrowser.open(Path(name).as_uri()):
        print(f"No browser could be opened. The page is in {name}", file=sys.stderr)
