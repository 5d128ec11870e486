"""Headless Chromium, driven through its DevTools protocol on a pair of pipes."""

import json
import shutil
import subprocess
from pathlib import Path
from typing import Any

from validation.product import scratch

PROGRAM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
# CI runs as root, where Chromium does not start with its sandbox. It opens only the pages that the tests wrote.
FLAGS = ["--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking", "--remote-debugging-pipe"]
TWO_FRAMES = "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))"

Point = dict[str, float]


class Browser:
    def __init__(self) -> None:
        # Chromium reads commands from descriptor 3, and answers on 4.
        shell = ["sh", "-c", 'exec "$@" 3<&0 4>&1 >/dev/null 2>&1', "sh"]
        command = [*shell, str(PROGRAM), *FLAGS, f"--user-data-dir={scratch()}"]
        self.process: Any = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.unread = b""
        self.events: list[dict[str, Any]] = []
        self.session: dict[str, str] = {}
        tab = self.send("Target.createTarget", url="about:blank")
        self.session = self.send("Target.attachToTarget", **tab, flatten=True)
        for domain in ["Page", "Runtime", "Network"]:
            self.send(f"{domain}.enable")

    def close(self) -> None:
        """Chromium ends when its pipe closes."""
        self.process.communicate(timeout=30)

    def receive(self) -> dict[str, Any]:
        while b"\0" not in self.unread:
            if not (more := self.process.stdout.read1()):
                raise RuntimeError("Chromium has ended")
            self.unread += more
        message, self.unread = self.unread.split(b"\0", 1)
        return json.loads(message)

    def send(self, method: str, **params: Any) -> Any:
        self.process.stdin.write(json.dumps({"id": 1, "method": method, "params": params, **self.session}).encode())
        self.process.stdin.write(b"\0")
        self.process.stdin.flush()
        while "id" not in (message := self.receive()):
            self.events.append(message)
        if "error" in message:
            raise RuntimeError(message["error"])
        return message["result"]

    def heard(self, method: str) -> list[dict[str, Any]]:
        """The events of one kind since the page was opened."""
        return [event["params"] for event in self.events if event["method"] == method]

    def open(self, file: Path, width: int = 1020, touch: bool = False) -> None:
        self.send("Emulation.setDeviceMetricsOverride", width=width, height=844, deviceScaleFactor=1, mobile=touch)
        self.send("Emulation.setTouchEmulationEnabled", enabled=touch)
        self.events.clear()
        self.send("Page.navigate", url=file.as_uri())
        while not self.heard("Page.loadEventFired"):
            self.events.append(self.receive())

    def evaluate(self, script: str) -> Any:
        """It also raises any error that the page's own script has had."""
        answer = self.send("Runtime.evaluate", expression=script, returnByValue=True, awaitPromise=True)
        for outcome in [*self.heard("Runtime.exceptionThrown"), answer]:
            if "exceptionDetails" in outcome:
                raise RuntimeError(outcome["exceptionDetails"])
        return answer["result"].get("value")

    def each(self, selector: str, expression: str = "it.textContent") -> list[Any]:
        return self.evaluate(f"[...document.querySelectorAll({json.dumps(selector)})].map(it => {expression})")

    def box(self, selector: str) -> dict[str, float]:
        """Of the first match, once it is scrolled into view."""
        self.evaluate(
            f"document.querySelector({json.dumps(selector)}).scrollIntoView({{block: 'center'}});{TWO_FRAMES}"
        )
        return self.each(selector, "it.getBoundingClientRect().toJSON()")[0]

    def hover(self, point: Point) -> None:
        self.send("Input.dispatchMouseEvent", type="mouseMoved", **point)

    def drag(self, start: Point, end: Point) -> None:
        for kind, point in [("mousePressed", start), ("mouseMoved", end), ("mouseReleased", end)]:
            self.send("Input.dispatchMouseEvent", type=kind, button="left", clickCount=1, **point)

    def click(self, selector: str) -> None:
        box = self.box(selector)
        middle = {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}
        self.drag(middle, middle)

    def touch(self, first: Point, *later: Point) -> None:
        self.send("Input.dispatchTouchEvent", type="touchStart", touchPoints=[first])
        for point in later:
            self.send("Input.dispatchTouchEvent", type="touchMove", touchPoints=[point])
        self.send("Input.dispatchTouchEvent", type="touchEnd", touchPoints=[])
        self.evaluate(TWO_FRAMES)
