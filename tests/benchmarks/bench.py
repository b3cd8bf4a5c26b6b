"""Measure the speed targets side by side in one run. docs/performance.md records the figures.

Usage: bench.py [sphinx] [mkdocs] [switch] [start] [engine] [check] [server] [table] [chain]
"""

import compileall
import os
import platform
import sys

import against_pint
import builds
import checker
import growth
from measuring import REPOSITORY

BENCHMARKS = {
    # The builds come first: a child's peak memory starts from its parent's, which Pint would swell.
    "sphinx": builds.sphinx,
    "mkdocs": builds.mkdocs,
    "switch": builds.switch,
    "start": against_pint.start,
    "engine": against_pint.engine,
    "check": checker.check,
    "server": checker.server,
    "table": growth.table,
    "chain": growth.chain,
}

if __name__ == "__main__":
    if not set(sys.argv[1:]) <= BENCHMARKS.keys():
        raise SystemExit(__doc__)
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores")
    # As an installed package has, and Pint has; an editable install may never get to write its bytecode.
    compileall.compile_dir(REPOSITORY / "sphinx_isounits", quiet=1)
    for chosen in sys.argv[1:] or BENCHMARKS:
        BENCHMARKS[chosen]()
