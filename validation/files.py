"""Files as users hand them to the blocks."""

import datetime as dt
import io
import json
import zipfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from xml.sax.saxutils import escape

from validation.product import KWH, Block, heatblocks

Cell = str | float | dt.datetime | dt.time | None
SPREADSHEET = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
PACKAGE = "http://schemas.openxmlformats.org/package/2006/relationships"


def saved(folder: Path, contents: str | bytes, name: str = "given.csv") -> Path:
    (folder / name).write_bytes(contents if isinstance(contents, bytes) else contents.encode())
    return folder / name


def load(folder: Path, contents: str | bytes, block: str = "Weather", **settings: float | str) -> Block:
    """A block that will read the file when it leaves its initialisation."""
    instance = Block(block, {"file": str(saved(folder, contents)), **settings}, initialize=False)
    instance.api.enterInitializationMode()
    return instance


@dataclass
class Outcome:
    """Of a run: the last values, or none if it was refused, and all that it said."""

    final: dict[str, float]
    warnings: list[str]
    said: str

    @property
    def kwh(self) -> float:
        assert self.final, self.said
        return self.final["tank.wall.E"] / KWH


def run_text(folder: Path, system: str | bytes, *flags: str) -> Outcome:
    file = saved(folder, system, "system.toml")
    result = heatblocks("run", file, "--out", folder / "results", "--record", "9 year", *flags, check=False)
    summary = json.loads((folder / "results/summary.json").read_text()) if result.returncode == 0 else {}
    return Outcome(summary.get("final", {}), summary.get("warnings", []), result.stderr)


def follow(
    folder: Path, table: str | bytes, days: tuple[int, int] = (0, 1), step: str = "10 min", **keys: str
) -> Outcome:
    """Runs a store that loses a column's power through its wall."""
    keys = {"file": saved(folder, table).name, "column": "P", **keys}
    column = ", ".join(f'{key} = "{value}"' for key, value in keys.items())
    times = f'start = "{days[0]} d"\nstop = "{days[1]} d"\nstep = "{step}"\n'
    tank = f'[tank]\ntype = "Tank"\nnLayers = 1\nvolume = 1e4\nheight = 20\nwall.Q_flow = {{ {column} }}\n'
    return run_text(folder, times + tank)


def workbook(sheets: Mapping[str, Sequence[Sequence[Cell]]]) -> bytes:
    """An .xlsx file, with dates and times as the styled numbers that Excel writes."""

    def cell(place: str, value: Cell) -> str:
        if isinstance(value, dt.datetime):
            return f'<c r="{place}" s="1"><v>{(value - dt.datetime(1899, 12, 30)) / dt.timedelta(days=1)}</v></c>'
        if isinstance(value, dt.time):
            return f'<c r="{place}" s="2"><v>{(value.hour + value.minute / 60) / 24}</v></c>'
        if isinstance(value, str):
            return f'<c r="{place}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
        return "" if value is None else f'<c r="{place}"><v>{value}</v></c>'

    def row(number: int, values: Sequence[Cell]) -> str:
        cells = (cell(f"{chr(ord('A') + column)}{number}", value) for column, value in enumerate(values))
        return f'<row r="{number}">{"".join(cells)}</row>'

    def relations(targets: Sequence[tuple[str, str]]) -> str:
        links = (
            f'<Relationship Id="r{index}" Type="{RELATION}/{kind}" Target="{target}"/>'
            for index, (kind, target) in enumerate(targets)
        )
        return f'<Relationships xmlns="{PACKAGE}">{"".join(links)}</Relationships>'

    listed = "".join(f'<sheet name="{name}" sheetId="{n + 1}" r:id="r{n}"/>' for n, name in enumerate(sheets))
    styles = "".join(f'<xf numFmtId="{number}"/>' for number in (0, 22, 20))
    parts = {
        "_rels/.rels": relations([("officeDocument", "xl/workbook.xml")]),
        "xl/workbook.xml": f'<workbook xmlns="{SPREADSHEET}" xmlns:r="{RELATION}"><sheets>{listed}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": relations([("worksheet", f"worksheets/{n}.xml") for n in range(len(sheets))]),
        "xl/styles.xml": f'<styleSheet xmlns="{SPREADSHEET}"><cellXfs>{styles}</cellXfs></styleSheet>',
    }
    for index, rows in enumerate(sheets.values()):
        data = "".join(row(number, values) for number, values in enumerate(rows, 1))
        parts[f"xl/worksheets/{index}.xml"] = (
            f'<worksheet xmlns="{SPREADSHEET}"><sheetData>{data}</sheetData></worksheet>'
        )
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return file.getvalue()
