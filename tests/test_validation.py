"""Every figure of the validation page stays within its bound."""

import pytest

from validation import ROOT
from validation.cases import sections

CASES = {f"{section}: {case.title}": case for section, cases in sections() for case in cases}


@pytest.mark.parametrize("title", CASES)
def test_figures_hold(title):
    figures = list(CASES[title].figures())
    assert figures
    assert [figure for figure in figures if not figure.holds()] == []
    page = (ROOT / "docs/validation.md").read_text(encoding="utf-8")
    assert [figure.label for figure in figures if f"| {figure.label} |" not in page] == [], "run scripts/validate"
