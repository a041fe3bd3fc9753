"""The tests run on the installed package, and compare it with this checkout's command line."""

import json
import os
import subprocess
from pathlib import Path

import pandas as pd
import pytest

ROOT = Path(__file__).resolve().parents[3]

# These commands are too short to gain from the optimising compiler, which vectors need.
BRIEF = {"CIRCPOWER_JAVA_OPTS": "-XX:TieredStopAtLevel=1", "CIRCPOWER_VECTOR": "off"}


@pytest.fixture(scope="session")
def command_line():
    """Runs the real command, and gives what it printed."""
    def run(*words):
        command = [ROOT / "scripts/circpower", *map(str, words)]
        return subprocess.check_output(command, env={**os.environ, **BRIEF}, encoding="utf-8")
    return run


@pytest.fixture(scope="session")
def command_json(command_line):
    return lambda *words: json.loads(command_line(*words, "--format", "json"))


@pytest.fixture
def wind():
    """Two angles in degrees."""
    frame = pd.read_csv(ROOT / "examples/milwaukee_wind.csv")
    return frame.six_am_deg, frame.noon_deg


@pytest.fixture
def spark_home(command_line, monkeypatch):
    """Maven's copy of Spark, on loopback."""
    command_line("--version")
    monkeypatch.setenv("SPARK_LOCAL_IP", "127.0.0.1")
    monkeypatch.setenv("SPARK_LOCAL_HOSTNAME", "127.0.0.1")
    return ROOT / "jobs/target/spark"
