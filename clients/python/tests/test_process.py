"""One Java process serves the session, and none outlives it."""

import contextlib
import multiprocessing
import os
import signal
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import psutil
import pytest
from ipykernel.kernelspec import write_kernel_spec
from jupyter_client.manager import run_kernel

import circpower as cp


def pvalue(seed):
    x = np.random.default_rng(seed).vonmises(0, 0.5, 20)
    return cp.circ_test(x, units="radians", rows="independent", resamples=199).pvalue


def engines(parent=None):
    return [one for one in psutil.Process(parent).children() if "serve" in one.cmdline()]


def running(processes):
    """Those that are left after a few seconds. Nobody may collect an orphan in a container."""
    def is_running(process):
        with contextlib.suppress(psutil.NoSuchProcess):
            return process.status() != psutil.STATUS_ZOMBIE

    deadline = time.monotonic() + 10
    while (left := list(filter(is_running, processes))) and time.monotonic() < deadline:
        time.sleep(0.05)
    return left


def test_loops_threads_and_forks_get_the_same_answers():
    expected = [pvalue(seed) for seed in range(20)]
    (java,) = engines()
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(pvalue, range(20))) == expected
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.map(pvalue, range(3)) == expected[:3]
        others = set(psutil.Process().children(recursive=True)) - {java}
    assert not running(others)
    assert pvalue(0) == expected[0] and engines() == [java]


def test_a_process_that_has_died_is_replaced():
    expected = pvalue(0)
    (java,) = engines()
    java.kill()
    # It looks ended before its last thread is, so this waits, and leaves it to be collected.
    os.waitid(os.P_PID, java.pid, os.WEXITED | os.WNOWAIT)
    assert pvalue(0) == expected


def test_an_interrupt_ends_every_process_and_the_study_resumes(tmp_path):
    def slow(x):
        time.sleep(0.001)
        return np.cos(x).sum()

    def run(replicates):
        return cp.power_study("one_angle", {"kappa": 1, "n": 10}, [slow], out=tmp_path,
                              replicates=replicates, null_replicates=1000)

    started = []

    def interrupt():
        deadline = time.monotonic() + 60
        while not any(tmp_path.glob("checkpoints/*.bin")) and time.monotonic() < deadline:
            time.sleep(0.05)
        started.extend(psutil.Process().children(recursive=True))
        os.kill(os.getpid(), signal.SIGINT)

    # A job in the background of a shell starts with this signal ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=interrupt, daemon=True).start()
    with pytest.raises(KeyboardInterrupt):
        run(10**8)
    assert len(started) > 1 and not running(started)
    assert run(100).details["work"]["reused"]["null"] > 0


@pytest.mark.parametrize("java, message", [
    (None, "found none in JAVA_HOME"),
    ('echo \'openjdk version "1.8.0_402"\' >&2', "is Java 8, which is too old"),
    ('echo \'openjdk version "11.0.2" 2019-01-15\' >&2', "is Java 11, which is too old"),
    ("echo Unable to locate a Java Runtime. >&2", "starts no Java"),
])
def test_a_missing_or_old_java_says_what_to_install(java, message, tmp_path, monkeypatch):
    if java:
        (tmp_path / "bin").mkdir()
        (tmp_path / "bin/java").write_text(f"#!/bin/sh\n{java}\nexit 1\n")
        (tmp_path / "bin/java").chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(cp.CircpowerError, match=f"{message}.* Install Java 17"):
        pvalue(0)


def test_a_java_that_fails_is_quoted(monkeypatch):
    monkeypatch.setenv("CIRCPOWER_HEAP", "plenty")
    with pytest.raises(cp.CircpowerError, match="Invalid maximum heap size"):
        pvalue(0)


CELL = """
import time, numpy as np, circpower as cp
def mine(x):
    time.sleep(PAUSE)
    return np.cos(x).sum()
study = cp.power_study("one_angle", {"kappa": [0, 1], "n": 10}, [mine], out="results",
                       replicates=100, null_replicates=1000)
study
"""


def test_a_notebook_shows_progress_tables_figures_and_the_page(tmp_path, monkeypatch):
    for variable in ("IPYTHONDIR", "JUPYTER_PATH", "JUPYTER_RUNTIME_DIR"):
        monkeypatch.setenv(variable, str(tmp_path))
    write_kernel_spec(tmp_path / "kernels/python3")  # for this very Python
    with run_kernel(cwd=tmp_path) as kernel:
        def run(cell):
            outputs = []
            reply = kernel.execute_interactive(cell, timeout=120, output_hook=outputs.append)
            assert reply["content"]["status"] == "ok", reply["content"]
            return [output["content"] for output in outputs]

        def shown(outputs):
            return "".join(one.get("data", {}).get("text/html", "") for one in outputs)

        outputs = run("PAUSE = 0.003" + CELL)
        assert any(one.get("name") == "stderr" and "%" in one["text"] for one in outputs)
        assert "<td>mine</td>" in shown(outputs)
        run("\n\n" + CELL + "assert not any(study.details['work']['computed'].values())")
        assert "data:image/svg+xml" in shown(run("cp.plot(study);"))
        assert "<iframe" in shown(run("cp.report(study);"))
        started = psutil.Process().children(recursive=True)
    assert not running(set(started) - set(engines()))
