"""What a command costs."""

import re
import subprocess

from benches.ratios import Measure
from validation.product import program, scratch
from validation.usage import Usage, usage


def instructions(*command: object) -> int:
    tool = ["valgrind", "--tool=callgrind", f"--callgrind-out-file={scratch()}/out"]
    log = subprocess.run([*tool, *map(str, command)], capture_output=True, text=True, check=True).stderr
    return int(re.findall(r"Collected : (\d+)", log)[0])


def cost(*arguments: object) -> Usage:
    return usage(program(), *arguments, "--out", scratch())


def cpu_of(*arguments: object) -> Measure:
    return lambda: cost(*arguments).cpu_seconds
