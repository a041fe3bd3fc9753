"""Studies with the session's functions: resuming, random numbers, and what is shown."""

import importlib
import pickle
import random
import sys
import webbrowser
from pathlib import Path
from urllib.request import url2pathname
from xml.etree import ElementTree

import numpy as np
import pytest

import circpower as cp

SMALL = dict(model="one_angle", grid={"kappa": [0, 1], "n": 10}, replicates=100,
             null_replicates=1000)


def computed(study):
    return sum(study.details["work"]["computed"].values())


def test_checkpoints_follow_the_function_its_variables_and_its_modules(tmp_path, monkeypatch):
    module = tmp_path / "beside.py"
    module.write_text("def length(z):\n    return abs(z.mean())\n")
    monkeypatch.syspath_prepend(tmp_path)
    beside = importlib.import_module("beside")

    def run(harmonic):
        test = {"mine": lambda x: beside.length(np.exp(1j * harmonic * x))}
        return cp.power_study(**SMALL, tests=test, out=tmp_path / "my results")

    try:
        first, again, changed = run(1), run(1), run(2)
        module.write_text("def length(z):\n    return abs(z.real.mean())\n")
        importlib.reload(beside)
        edited = run(2)
    finally:
        del sys.modules["beside"]
    assert computed(again) == 0 and again.power.equals(first.power)
    assert computed(changed) == computed(edited) == computed(first) > 0
    assert len({study.power.critical_value[0] for study in (first, changed, edited)}) == 3


def test_captured_generators_repeat_no_sample_and_follow_the_seed():
    generators = np.random.default_rng(), np.random.RandomState(), random.Random()
    variables = {"generators": generators, "np": np}
    exec("def drawn(n, which):\n    return [6 * generators[which].random() for _ in range(n)]",
         variables)

    def run():
        study = cp.power_study(variables["drawn"], {"which": [0, 1, 2], "n": 5}, "rayleigh",
                               replicates=200, null_replicates=1000, keep=200)
        return study.replicates.query("phase == 'power'").statistic

    first = run()
    assert len(first) == first.nunique() == 600
    for generator in generators:
        generator.random()
    assert run().equals(first)


def test_a_seed_inside_a_model_is_refused():
    def stuck(n):
        return np.random.default_rng(1).uniform(0, 6, n)

    with pytest.raises(cp.InputError, match="stuck"):
        cp.power_study(stuck, {"n": 10}, "rayleigh")


def test_a_function_that_always_fails_gives_its_error():
    with pytest.raises(cp.CircpowerError, match="KeyError: 'north'"):
        cp.power_study(**SMALL, tests=[lambda x: {}["north"]])


def test_solving_finds_the_sample_size():
    """kappa = 0.629 is a resultant of 0.3, for which the noncentral chi-square gives n = 54."""
    study = cp.power_study("one_angle", {"kappa": 0.629}, "rayleigh", power=0.8,
                           calibrations="asymptotic")
    assert 50 <= study.solutions.n[0] <= 55
    with pytest.raises(AttributeError, match="Its tables are solutions"):
        study.power


@pytest.mark.parametrize("arguments, message", [
    (dict(grid={"kapa": 1, "n": 10}), "kappa"),
    (dict(grid=[1, 2]), "grid is a dict"),
    (dict(tests=[3]), "a name or a function"),
    (dict(tests={"my test": len}), "letters, digits"),
    (dict(tests={"mine": "rayleigh"}), "keeps its name"),
    (dict(tests=[{"mine": np.std}, {"mine": np.var}]), "Two functions are called mine"),
    (dict(solve_for="kappa"), "solve_for needs power"),
    (dict(master="local[1]", spark_home="/no/such/spark"), "spark_home"),
])
def test_a_study_is_refused(arguments, message):
    with pytest.raises(cp.InputError, match=message) as refusal:
        cp.power_study(**{**SMALL, "tests": "rayleigh", **arguments})
    assert "--" not in str(refusal.value)


@pytest.fixture(scope="module")
def study():
    def mine(x):
        if x[0] < 0.3:
            raise ValueError("<script>alert(1)</script>")
        return np.cos(x).sum()

    with pytest.warns(cp.CircpowerWarning, match="alert"):
        return cp.power_study(**SMALL, tests=["rayleigh", mine], name="<script>alert(2)</script>")


def test_a_notebook_gets_the_tables_with_the_users_text_escaped(study):
    page = pickle.loads(pickle.dumps(study))._repr_html_()
    assert "<td>rayleigh</td>" in page
    assert "&lt;script&gt;" in page and "<script>" not in page


def test_figures_and_pages_are_saved(study, wind, tmp_path):
    for result in (study, cp.circ_fit(*wind, resamples=99)):
        cp.plot(result, file=tmp_path / "figure.svg")
        assert ElementTree.parse(tmp_path / "figure.svg").getroot().tag.endswith("svg")
        result.report(tmp_path / "page.html")
        page = (tmp_path / "page.html").read_text(encoding="utf-8")
        assert "<svg" in page and "<script>alert" not in page
    with pytest.raises(cp.InputError, match="There are .*power"):
        cp.plot(study, "roses")
    with pytest.raises(cp.InputError, match=r"must end in \.svg"):
        cp.plot(study, file=tmp_path / "figure.png")


def test_outside_a_notebook_a_browser_shows_them(study, monkeypatch):
    opened = []
    monkeypatch.setattr(webbrowser, "open", lambda url: opened.append(url) or True)
    cp.plot(study, 0)
    file = Path(url2pathname(opened[0].removeprefix("file://")))
    assert file.read_text().count("<img") == 1
    file.unlink()
