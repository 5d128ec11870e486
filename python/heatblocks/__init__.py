"""Thermal-storage models as FMI 2.0 FMUs, and system studies made of them.

Each function runs the `heatblocks` command that is installed with this package, and returns what that writes. Results
are in SI. Values are numbers in SI, or texts with a unit such as "300 L".
"""

from heatblocks._command import Error
from heatblocks._studies import Fit, Run, Sweep, SweepError, export, fit, run, sweep

__all__ = ["Error", "Fit", "Run", "Sweep", "SweepError", "export", "fit", "run", "sweep"]
