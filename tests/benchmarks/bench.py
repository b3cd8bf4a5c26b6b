"""Measure the speed targets side by side in one run. docs/performance.md records the figures.

Usage: bench.py [engine] [start] [check] [table] [sphinx] [mkdocs]
"""

import compileall
import importlib.metadata
import importlib.util
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

from sphinx_isounits import Typesetter

REPOSITORY = Path(__file__).parents[2]
PAIRS = [("ft", "m"), ("km/h", "m/s"), ("lb", "kg"), ("psi", "kPa"), ("kg/m^3", "g/cm^3"), ("mi", "km"), ("kW", "hp")]
UNITS = ["m", "kg", "km/h", "m/s^2", "degC", "kPa", "W/(m*K)", "mA", "MHz", "ft -> m"]
ROLES_ON_A_PAGE = 100


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def best_of(rounds, *works):
    """Each work's best time. They take turns, so that a busy moment hits them alike."""
    return [min(times) for times in zip(*([seconds(work) for work in works] for _ in range(rounds)), strict=True)]


def child(*arguments):
    """The processor seconds and peak memory, in MB, of a Python process."""
    process = subprocess.Popen([sys.executable, *arguments], env=os.environ | {"NO_MKDOCS_2_WARNING": "1"})
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = status
    if status:
        raise SystemExit(f"failed: {arguments}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (1 << 20 if sys.platform == "darwin" else 1 << 10)


def report(what, ratio, target, detail):
    print(f"{what:<62}{ratio:>7.2f}   target {target:<8} {detail}", flush=True)


def engine():
    import pint

    registry, typesetter = pint.UnitRegistry(), Typesetter()
    jobs = [(f"{index}.{index % 97} {PAIRS[index % 7][0]}", PAIRS[index % 7][1]) for index in range(1, 5001)]
    theirs, ours, as_html = best_of(
        5,
        lambda: [f"{registry.Quantity(text).to(target):.4g~P}" for text, target in jobs],
        lambda: [typesetter.qty(f"{text} -> {target}").text for text, target in jobs],
        lambda: [typesetter.qty(f"{text} -> {target}").html for text, target in jobs],
    )
    each = 1e6 / len(jobs)
    report(
        "parse, convert, set as text: times Pint's rate",
        theirs / ours,
        ">= 6",
        f"{ours * each:.0f} us, Pint {theirs * each:.0f} us",
    )
    report("the same as HTML with its spoken name", theirs / as_html, "", f"{as_html * each:.0f} us")


def start():
    theirs, ours = best_of(
        7,
        lambda: child("-c", "import pint; f\"{pint.UnitRegistry().Quantity('36 ft').to('m'):~P}\""),
        lambda: child("-c", "import sphinx_isounits; sphinx_isounits.Typesetter().qty('36 ft -> m').text"),
    )
    report(
        "cold start: times quicker than Pint",
        theirs / ours,
        ">= 5",
        f"{ours * 1000:.0f} ms, Pint {theirs * 1000:.0f} ms",
    )


def samples():
    """Real text from the installed packages, and a made-up worst case with a quantity every 20 bytes."""
    readmes = [distribution.metadata for distribution in importlib.metadata.distributions()]
    markdown, rst = (
        "\n\n".join(
            str(readme.json.get("description", ""))
            for readme in readmes
            if (readme["Description-Content-Type"] or "text/x-rst").startswith(kind)
        )
        for kind in ("text/markdown", "text/x-rst")
    )
    python = "\n".join(
        path.read_text("utf-8") for path in sorted(Path(importlib.util.find_spec("pint").origin).parent.glob("*.py"))
    )
    dense = "".join(f"Pump {n} weighs {n}kg, runs on 3.3 V and is {n} ft tall.\n\n" for n in range(1, 3000))
    return {"md": markdown, "rst": rst, "python": python, "text": dense}


def check():
    typesetter = Typesetter()
    for format, sample in samples().items():
        small = sample * (500_000 // len(sample) + 1)
        large = small * 10
        once, tenfold = best_of(3, *(lambda text=text, f=format: typesetter.check(text, f) for text in (small, large)))
        report(
            f"check {format}: MB a second",
            len(large.encode()) / 1e6 / tenfold,
            ">= 1",
            f"ten times the text takes {tenfold / once:.1f} times as long",
        )


def table():
    from markdown_it import MarkdownIt

    from sphinx_isounits import markdown_it_plugin

    def source(rows):
        body = "\n".join(f"{index},{index * 0.37:.2f},row {index}" for index in range(rows))
        return f"```{{qty-table}}\n:convert: km/h -> kn\n\ntime (s),speed (km/h),note\n{body}\n```"

    md = MarkdownIt().use(markdown_it_plugin)
    once, tenfold = best_of(3, lambda: md.render(source(1_000)), lambda: md.render(source(10_000)))
    report("qty-table: 10 000 rows against 1 000", tenfold / once, "~ 10", f"{tenfold:.2f} s, {once:.2f} s")


def pages(count, mark):
    """Pages of sentences, each with two distinct quantities marked up by ``mark``."""
    for page in range(count // ROLES_ON_A_PAGE):
        numbers = range(page * ROLES_ON_A_PAGE, (page + 1) * ROLES_ON_A_PAGE)
        marked = [mark(f"{number}.{number % 7} {UNITS[number % len(UNITS)]}") for number in numbers]
        pairs = zip(marked[::2], marked[1::2], strict=True)
        yield (
            f"page{page}",
            "\n\n".join(f"The first reading was {one}, and the second came to {other}." for one, other in pairs),
        )


def sphinx_project(folder, count, *, roles, enabled):
    (folder / "conf.py").write_text(
        f"extensions = {['sphinx_isounits'] if enabled else []}\nhtml_sidebars = {{'**': []}}"
    )
    (folder / "index.rst").write_text("Index\n=====\n\n.. toctree::\n   :glob:\n   :hidden:\n\n   page*\n")
    for name, text in pages(count, lambda text: f":{'qty' if roles else 'emphasis'}:`{text}`"):
        (folder / f"{name}.rst").write_text(f"{name}\n==========\n\n{text}\n")
    return lambda: child("-m", "sphinx", "-qWE", str(folder), tempfile.mkdtemp(dir=folder.parent))


def mkdocs_project(folder, count, *, roles, enabled, theme):
    extensions = ["sphinx_isounits"] if enabled else []
    # A thousand pages that each list a thousand others would hide our share.
    nav = f"nav: {[f'page{page}.md' for page in range(100)]}"
    (folder / "mkdocs.yml").write_text(f"site_name: bench\ntheme: {theme}\n{nav}\nmarkdown_extensions: {extensions}")
    (folder / "docs").mkdir()
    for name, text in pages(count, lambda text: f"{{qty}}`{text}`" if roles else f"*{text.replace('*', ' ')}*"):
        (folder / "docs" / f"{name}.md").write_text(f"# {name}\n\n{text}\n")
    return lambda: child("-m", "mkdocs", "build", "-qs", "-f", str(folder / "mkdocs.yml"))


def measure_builds(project, count, rounds, variants):
    """The median time and memory of each variant, which is (uses roles, has the extension enabled)."""
    with tempfile.TemporaryDirectory() as scratch:
        builds = [
            project(Path(tempfile.mkdtemp(dir=scratch)), count, roles=roles, enabled=enabled)
            for roles, enabled in variants
        ]
        runs = zip(*([build() for build in builds] for _ in range(rounds)), strict=True)
        return [[statistics.median(values) for values in zip(*run, strict=True)] for run in runs]


def host(name, project):
    plain, ours, unused = measure_builds(project, 10_000, 5, [(False, False), (True, True), (False, True)])
    for at, (what, unit) in enumerate((("time", "s"), ("memory", "MB"))):
        report(
            f"{name}, 10 000 quantities: {what} against emphasis",
            ours[at] / plain[at],
            "<= 1.15",
            f"{ours[at]:.2f} {unit}, {plain[at]:.2f} {unit}",
        )
    report(f"{name}, enabled but unused: time", unused[0] / plain[0], "", f"{unused[0] - plain[0]:+.2f} s")
    large_plain, large_ours = measure_builds(project, 100_000, 3, [(False, False), (True, True)])
    for at, (what, unit) in enumerate((("time", "s"), ("memory", "MB"))):
        small, large = ours[at] - plain[at], large_ours[at] - large_plain[at]
        detail = f"{small:+.2f} to {large:+.2f} {unit}; {large_ours[at] / large_plain[at]:.2f} times emphasis"
        report(f"{name}, 100 000 quantities: growth of our {what}", large / small, "<= 10", detail)


BENCHMARKS = {
    # The builds come first: a child's peak memory starts from its parent's, which Pint would swell.
    "sphinx": lambda: host("Sphinx", sphinx_project),
    "mkdocs": lambda: [
        host(f"MkDocs ({theme})", partial(mkdocs_project, theme=theme)) for theme in ("material", "mkdocs")
    ],
    "start": start,
    "engine": engine,
    "check": check,
    "table": table,
}

if __name__ == "__main__":
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores")
    # As an installed package has, and Pint has; an editable install may never get to write its bytecode.
    compileall.compile_dir(REPOSITORY / "sphinx_isounits", quiet=1)
    for chosen in sys.argv[1:] or BENCHMARKS:
        BENCHMARKS[chosen]()
