"""Comparisons of the exported FMUs with closed forms, measurements and other programs.

`python -m validation` writes docs/validation.md from them, and tests/test_validation.py holds each to its bound.
"""

from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
