"""What a command costs.

Peak memory counts from the fork, so a small process must start the command: this file, run as a script.
"""

import json
import os
import subprocess
import sys
import time
from typing import NamedTuple


class Usage(NamedTuple):
    cpu_seconds: float
    wall_seconds: float
    peak_megabytes: float


def usage(*command: object) -> Usage:
    """Raises if the command fails."""
    printed = subprocess.run([sys.executable, "-IS", __file__, *map(str, command)], capture_output=True, check=True)
    return Usage(*json.loads(printed.stdout.splitlines()[-1]))


if __name__ == "__main__":
    started = time.time()
    _, status, used = os.wait4(os.spawnv(os.P_NOWAIT, sys.argv[1], sys.argv[1:]), 0)
    print(json.dumps([used.ru_utime + used.ru_stime, time.time() - started, used.ru_maxrss / 1000]))
    sys.exit(status != 0)
