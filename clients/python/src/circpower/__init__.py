"""Tests, fits, sample sizes and power studies for angles.

circ_test      Is there a preferred direction, do groups differ, are two variables related?
circ_fit       Fits a model to angles.
sample_size    Says how many observations a test needs.
power_study    Simulates the power of tests, your own among them.
plot, report   Show the figures and the page of a study or a fit.
"""

from importlib.metadata import version as _version

from ._analyses import circ_fit, circ_test, sample_size
from ._errors import CircpowerError, CircpowerWarning, InputError
from ._results import CircFitResult, CircTestResult, SampleSizeResult
from ._showing import plot, report
from ._study import StudyResult, power_study

__version__ = _version("circpower")

__all__ = [
    "CircFitResult",
    "CircTestResult",
    "CircpowerError",
    "CircpowerWarning",
    "InputError",
    "SampleSizeResult",
    "StudyResult",
    "circ_fit",
    "circ_test",
    "plot",
    "power_study",
    "report",
    "sample_size",
]
