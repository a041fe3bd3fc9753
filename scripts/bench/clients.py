"""Python's part of scripts/bench/clients.   python3 clients.py LAUNCHER PAIRS.csv"""

import statistics
import subprocess
import sys
import timeit

import pandas as pd

from circpower import circ_test

launcher, file = sys.argv[1:]
x, y = (column for _, column in pd.read_csv(file).items())
words = [launcher, "test", file, "--units", "radians"]

runs = timeit.repeat(lambda: subprocess.run(words, check=True, capture_output=True), number=1)
command = statistics.median(runs)
first, *calls = timeit.repeat(lambda: circ_test(x, y, units="radians"), number=1, repeat=21)
print(f"In Python: the command takes {command:.2f} s, and the first call {first:.2f} s")
for label, seconds in ("the second call", calls[0]), ("the median of 20", statistics.median(calls)):
    print(f"  {label}: {seconds:.3f} s, {seconds / command:.3f} of the command's time")
