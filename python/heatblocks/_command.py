"""Finding the command and running it."""

import contextlib
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from importlib import metadata
from pathlib import Path

File = str | os.PathLike[str]
Value = float | File


class Error(RuntimeError):
    """The command failed. The text is its message."""


def program() -> str:
    """The one that the variable HEATBLOCKS names, else the one of this package, else the one on the path."""
    if named := os.environ.get("HEATBLOCKS"):
        return named
    with contextlib.suppress(metadata.PackageNotFoundError):
        installed = [Path(str(file.locate())) for file in metadata.files("heatblocks") or []]
        # `pip install --target` moves the command without noting that.
        beside = Path(__file__).parents[1].glob("bin/heatblocks*")
        for file in [*installed, *beside]:
            if file.name in ("heatblocks", "heatblocks.exe") and file.is_file():
                return str(file)
    if found := shutil.which("heatblocks"):
        return found
    raise Error("the heatblocks command is not installed; install this package again")


def text(value: Value) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return os.fspath(value) if isinstance(value, os.PathLike) else str(value)


def flags(**values: Value | None) -> list[str]:
    """One for each value that is given."""
    return [f"--{name.replace('_', '-')}={text(value)}" for name, value in values.items() if value is not None]


def assignments(flag: str, values: Mapping[str, Value] | None) -> list[str]:
    return [f"--{flag}={name}={text(value)}" for name, value in (values or {}).items()]


@contextlib.contextmanager
def folder(out: File | None) -> Iterator[Path]:
    """`out`, or else a folder that lasts until its files are read."""
    with tempfile.TemporaryDirectory(prefix="heatblocks-") if out is None else contextlib.nullcontext(out) as path:
        yield Path(path)


@dataclass
class Outcome:
    output: str
    warnings: list[str]
    # Empty if the command succeeded.
    error: str

    def checked(self) -> "Outcome":
        if self.error:
            raise Error(self.error)
        return self


def call(command: str, subject: File, arguments: list[str]) -> Outcome:
    """Progress and notes go on to standard error as they come."""
    said: dict[str, list[str]] = {"warning": [], "error": []}
    words = [program(), command, *arguments, "--", os.fspath(subject)]
    with (
        tempfile.TemporaryFile("w+", encoding="utf-8", errors="replace") as output,
        subprocess.Popen(words, stdout=output, stderr=subprocess.PIPE, encoding="utf-8", errors="replace") as process,
    ):
        try:
            for line in process.stderr or []:
                kind, _, message = line.rstrip("\n").partition(": ")
                if kind in said:
                    said[kind].append(message)
                elif not said["error"]:
                    print(line, end="", file=sys.stderr)
        except BaseException:
            # A notebook interrupts Python alone.
            process.terminate()
            raise
        status = process.wait()
        output.seek(0)
        error = "\n".join(said["error"]) or f"heatblocks {command} ended with status {status}"
        return Outcome(output.read(), said["warning"], error if status else "")
