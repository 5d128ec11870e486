"""Writes docs/validation.md. With words as arguments, prints only the cases whose titles hold one of them."""

import inspect
import math
import os
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor

from validation import ROOT
from validation.cases import Case, Figure, sections
from validation.product import scratch

OUT_OF_BOUNDS = " **(out of bounds)**"
INTRODUCTION = """# Validation

Every figure here comes from the exported FMUs in FMPy, or from `heatblocks run`. `scripts/validate` writes this page,
and the tests check the same bounds, on smaller samples where a case is slow. A figure with no bound is published as it
comes. Nothing is fitted unless its section says so. [Testing](testing.md#outside-data) lists the outside data and
their sources.
"""


def row(figure: Figure) -> str:
    def number(value: float) -> str:
        return f"{value:{figure.form}}"

    low, high = math.isfinite(figure.low), math.isfinite(figure.high)
    if low and high:
        bound = f"{number(figure.low)} to {number(figure.high)}"
    else:
        bound = f"≥ {number(figure.low)}" if low else f"≤ {number(figure.high)}" if high else ""
    result = f"{number(figure.value)} {figure.unit}".strip() + ("" if figure.holds() else OUT_OF_BOUNDS)
    return f"| {figure.label} | {result} | {figure.reference} | {bound} |"


def text(case: Case) -> str:
    rows = "\n".join(map(row, case.figures()))
    header = "| | Result | Reference | Bound |\n|---|---|---|---|"
    return f"### {case.title}\n\n{inspect.getdoc(case.figures)}\n\n{header}\n{rows}\n"


def main() -> None:
    if words := [word.lower() for word in sys.argv[1:]]:
        for title, section in sections():
            for case in section:
                if any(word in f"{title} {case.title}".lower() for word in words):
                    print(case.title, *map(row, case.figures()), sep="\n", flush=True)
        return
    cases = [case for _, section in sections() for case in section]
    # Workers end without clearing their folders, so those go inside one that this process clears.
    tempfile.tempdir = os.environ["TMPDIR"] = str(scratch())
    with ProcessPoolExecutor() as pool:
        # The slowest case is the last, so they start from the end.
        jobs = {case.figures: pool.submit(text, case) for case in reversed(cases)}
    parts = []
    for title, section in sections():
        parts += [f"## {title}\n", *(jobs[case.figures].result() for case in section)]
    page = "\n".join([INTRODUCTION, *parts])
    (ROOT / "docs/validation.md").write_text(page, encoding="utf-8")
    if OUT_OF_BOUNDS in page:
        sys.exit("A figure on docs/validation.md is out of bounds.")


if __name__ == "__main__":
    main()
