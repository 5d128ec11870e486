"""Hosts written in C."""

import functools
import subprocess
from pathlib import Path

from validation import ROOT
from validation.product import Fmu, scratch


def real_outputs(fmu: Fmu) -> dict[str, int]:
    """Value references by name."""
    outputs = (fmu.variables[name] for name in fmu.named("output"))
    return {variable.name: variable.valueReference for variable in outputs if variable.type == "Real"}


@functools.cache
def compile_host(source: Path, compiler: str = "gcc") -> Path:
    """Builds a C program against the generated header."""
    windows = "mingw" in compiler
    host = scratch() / (source.stem + ".exe" * windows)
    flags = ["-O2", "-g", "-Wall", "-Wextra", "-Werror", f"-I{ROOT}/modelDescription", f"-I{ROOT}/tests/c"]
    subprocess.run([compiler, *flags, source, "-o", host, "-lm", *([] if windows else ["-ldl"])], check=True)
    return host
