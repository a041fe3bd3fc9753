"""For each design, the package gives the digits of the real command line."""

import functools
import sys

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import circpower as cp

SCRIPT = """
import numpy as np
from scipy.stats import kendalltau

def of_one(x):
    return abs(np.exp(2j * x).mean())

def of_groups(x, group):
    return abs(np.exp(2j * x[group == 1]).mean() - np.exp(2j * x[group == 2]).mean())

def of_pairs(x, y):
    return abs(np.mean(np.exp(2j * x) * np.sin(y)))

def kendall(x, y):
    return kendalltau(x, y)

def linked(n, rho):
    z, w = np.random.normal(size=(2, n))
    return np.column_stack([z, rho * z + 0.5 * w])
"""


def closures(harmonic, noise):
    """The script's functions once more, as a closure, an object, a partial and a lambda."""
    def of_one(x):
        return abs(np.exp(harmonic * 1j * x).mean())

    class OfGroups:
        def __call__(self, x, group):
            first, second = (np.exp(harmonic * 1j * x[group == one]).mean() for one in (1, 2))
            return abs(first - second)

    def of_pairs(x, y, k):
        return abs(np.mean(np.exp(k * 1j * x) * np.sin(y)))

    def linked(n, rho):
        z, w = np.random.normal(size=(2, n))
        return np.column_stack([z, rho * z + noise * w])

    return of_one, OfGroups(), functools.partial(of_pairs, k=harmonic), linked


of_one, of_groups, of_pairs, linked = closures(2, 0.5)
SIZES = {"replicates": 150, "null_replicates": 300, "seed": 2**60 + 1}

# The arguments, and the same study as a file.
STUDIES = {
    "one angle": (
        dict(model="one_angle", grid={"kappa": np.array([0, 1.5]), "n": 12, "rounding": "10deg"},
             tests=["rayleigh", of_one], compare=of_one, keep=5),
        "model: one_angle\ngrid: {kappa: [0, 1.5], n: 12, rounding: 10deg}\n"
        "tests: [rayleigh, of_one]\ncompare: of_one\nkeep: 5",
    ),
    "groups": (
        dict(model="two_groups", grid={"kappa1": 2, "kappa2": 2, "mu2": 1, "n": range(12, 15, 2)},
             tests=["manova", {"of_groups": of_groups}], alpha=(0.05, 0.1)),
        "model: two_groups\ngrid: {kappa1: 2, kappa2: 2, mu2: 1, n: [12, 14]}\n"
        "tests: [manova, of_groups]\nalpha: [0.05, 0.1]",
    ),
    "two angles": (
        dict(grid=[{"model": linked, "rho": 0.5, "n": 12},
                   {"model": "bvm", "kappa1": 1, "kappa2": 2, "kappa12": 1, "n": 12}],
             tests=["r2_abs", of_pairs, {"kendall": stats.kendalltau}]),
        "grid:\n- {model: linked, rho: 0.5, n: 12}\n"
        "- {model: bvm, kappa1: 1, kappa2: 2, kappa12: 1, n: 12}\n"
        "tests: [r2_abs, of_pairs, kendall]",
    ),
    "angle and number": (
        dict(model="cylinder", grid={"kappa": 1, "rho1": 0.5, "n": 12},
             tests=["dcor", {"of_pairs": lambda x, y: of_pairs(x, y)}]),
        "model: cylinder\ngrid: {kappa: 1, rho1: 0.5, n: 12}\ntests: [dcor, of_pairs]",
    ),
}


def assert_same_tables(study, directory):
    files = sorted(directory.glob("*.csv"))
    assert files
    for file in files:
        expected = pd.read_csv(file, float_precision="round_trip")
        actual = study.tables[file.stem]
        pd.testing.assert_frame_equal(actual, expected, check_exact=True, check_dtype=False)


@pytest.mark.filterwarnings("ignore::circpower.CircpowerWarning")
@pytest.mark.parametrize("design", STUDIES)
def test_a_study_with_closures(design, command_line, tmp_path):
    arguments, text = STUDIES[design]
    (tmp_path / "mine.py").write_text(SCRIPT)
    (tmp_path / "study.yaml").write_text(text + "".join(f"\n{k}: {v}" for k, v in SIZES.items()))
    command_line("run", tmp_path / "study.yaml", "--out", tmp_path / "out",
                 "--scripts", tmp_path / "mine.py", "--python", sys.executable)
    study = cp.power_study(**arguments, **SIZES)
    assert_same_tables(study, tmp_path / "out")
    assert study.seed == SIZES["seed"]
    assert study.power.failures.sum() == 0


@pytest.mark.filterwarnings("ignore::circpower.CircpowerWarning")
def test_separate_executors_give_the_local_digits(spark_home, tmp_path):
    arguments = {**STUDIES["one angle"][0], **SIZES}
    local = cp.power_study(**arguments)
    remote = cp.power_study(
        **arguments, master="local-cluster[2,1,1024]", spark_home=spark_home, out=tmp_path / "out"
    )
    assert_same_tables(local, tmp_path / "out")
    assert remote.power.equals(local.power)
    assert list((tmp_path / "out/power").glob("*.parquet"))


@pytest.fixture(params=STUDIES)
def data(request, tmp_path):
    """The arguments for a design's data, and the same as a file and flags."""
    rng = np.random.default_rng(1)
    frame = pd.DataFrame({"first": np.degrees(rng.vonmises(1, 2, 24)) % 360})
    arguments, flags = {"x": frame["first"]}, []
    if request.param == "groups":
        frame["site"] = pd.Categorical(rng.permutation(["north", "south"] * 12))
        arguments["groups"], flags = frame.site, ["--columns", "first", "--groups", "site"]
    elif request.param == "two angles":
        frame["second"] = (frame["first"] + rng.normal(0, 60, 24)) % 360
        arguments["y"] = frame.second
    elif request.param == "angle and number":
        frame["speed"] = np.cos(np.radians(frame["first"])) + rng.normal(5, 1, 24)
        arguments.update(y=frame.speed, model="cylinder")
        flags = ["--model", "cylinder"]
    frame.to_csv(tmp_path / "data.csv", index=False)
    arguments.update(units="degrees", resamples=199, seed=5)
    flags += ["--units", "degrees", "--resamples", 199, "--seed", 5]
    return arguments, [tmp_path / "data.csv", *flags]


def test_a_test(data, command_json):
    arguments, words = data
    expected = command_json("test", *words)
    reported = expected["tests"][expected["default_test"]]
    result = cp.circ_test(**arguments)
    assert tuple(result) == (reported["statistic"], reported["p_value"])
    assert (result.verdict, list(result.tests.index)) == (expected["verdict"], [result.test])
    assert cp.circ_test(**arguments, all_tests=True).details["tests"] == expected["tests"]


@pytest.mark.parametrize("data", ["one angle", "two angles", "angle and number"], indirect=True)
def test_a_fit(data, command_json):
    arguments, words = data
    expected, fit = command_json("fit", *words), cp.circ_fit(**arguments)
    for key in ("estimates", "standard_errors", "intervals"):
        assert fit.details[key] == expected[key]
    assert (fit.log_likelihood, fit.aic) == (expected["log_likelihood"], expected["aic"])


@pytest.mark.parametrize("arguments, words", [
    (dict(resultant=0.6, test="rayleigh"), "--resultant 0.6 --test rayleigh"),
    (dict(shift="90deg", set={"kappa": 3}), "--shift 90deg --set kappa=3"),
    (dict(correlation=0.7, test="r2"), "--correlation 0.7 --test r2"),
    (dict(correlation=0.8, model="cylinder", test="lrt_cylinder"),
     "--correlation 0.8 --model cylinder --test lrt_cylinder"),
])
def test_a_sample_size(arguments, words, command_json):
    expected = command_json("sample-size", *words.split(), "--n", 12)
    result = cp.sample_size(**arguments, n=12)
    assert (result.n, result.power_at_n) == (expected["n"], expected["power_at_n"])
