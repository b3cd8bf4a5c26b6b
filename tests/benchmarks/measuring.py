"""What every benchmark measures and reports with."""

import os
import subprocess
import sys
import time
from pathlib import Path

REPOSITORY = Path(__file__).parents[2]
ELAPSED = time.perf_counter


def seconds(work, clock=time.process_time):
    """Of the processor, unless the work is another process's and needs ``ELAPSED``."""
    start = clock()
    work()
    return clock() - start


def best_of(rounds, *works, clock=time.process_time):
    """Each work's best time. They take turns, so that a busy moment hits them alike."""
    runs = [[seconds(work, clock) for work in works] for _ in range(rounds)]
    return [min(times) for times in zip(*runs, strict=True)]


def child(*arguments):
    """The processor seconds and peak memory, in MB, of a Python process."""
    process = subprocess.Popen([sys.executable, *arguments], env=os.environ | {"NO_MKDOCS_2_WARNING": "1"})
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = status
    if status:
        raise SystemExit(f"failed: {arguments}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (1 << 20 if sys.platform == "darwin" else 1 << 10)


def report(what, ratio, target, detail):
    print(f"{what:<72}{ratio:>7.2f}   target {target:<8} {detail}", flush=True)
