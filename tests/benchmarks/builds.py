"""Sphinx and MkDocs builds full of quantities, against the same pages with emphasis."""

import gzip
import statistics
import tempfile
from functools import partial
from pathlib import Path
from typing import NamedTuple

from measuring import child, report

UNITS = ["m", "kg", "km/h", "m/s^2", "degC", "kPa", "W/(m*K)", "mA", "MHz", "ft -> m"]
ROLES_ON_A_PAGE = 100
MEASURES = (("time", "s"), ("memory", "MB"))
PAGE_SIZES = (("a page of 100", "kB"), ("that page compressed", "kB"))


class Variant(NamedTuple):
    roles: bool  # or else emphasis
    settings: dict | None  # none if the extension is not enabled


EMPHASIS = Variant(roles=False, settings=None)
UNUSED = Variant(roles=False, settings={})
ROLES = Variant(roles=True, settings={})
SWITCH = Variant(roles=True, settings={"switch": True})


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


def sphinx_project(folder, count, variant):
    conf = {"extensions": [] if variant.settings is None else ["sphinx_isounits"], "html_sidebars": {"**": []}}
    conf |= {f"isounits_{key}": value for key, value in (variant.settings or {}).items()}
    (folder / "conf.py").write_text("".join(f"{key} = {value!r}\n" for key, value in conf.items()))
    (folder / "index.rst").write_text("Index\n=====\n\n.. toctree::\n   :glob:\n   :hidden:\n\n   page*\n")
    for name, text in pages(count, lambda text: f":{'qty' if variant.roles else 'emphasis'}:`{text}`"):
        (folder / f"{name}.rst").write_text(f"{name}\n==========\n\n{text}\n")
    return lambda: child("-m", "sphinx", "-qWE", str(folder), tempfile.mkdtemp(dir=folder.parent))


def mkdocs_project(folder, count, variant, *, theme):
    extensions = [] if variant.settings is None else [{"sphinx_isounits": variant.settings}]
    # A thousand pages that each list a thousand others would hide our share.
    nav = f"nav: {[f'page{page}.md' for page in range(100)]}"
    (folder / "mkdocs.yml").write_text(f"site_name: bench\ntheme: {theme}\n{nav}\nmarkdown_extensions: {extensions}")
    (folder / "docs").mkdir()
    for name, text in pages(count, lambda text: f"{{qty}}`{text}`" if variant.roles else f"*{text.replace('*', ' ')}*"):
        (folder / "docs" / f"{name}.md").write_text(f"# {name}\n\n{text}\n")
    return lambda: child("-m", "mkdocs", "build", "-qs", "-f", str(folder / "mkdocs.yml"))


def page_sizes(folder):
    page = next(path for path in folder.rglob("*.html") if "page0" in (path.stem, path.parent.name)).read_bytes()
    return len(page) / 1000, len(gzip.compress(page)) / 1000


def measure_builds(project, count, rounds, variants):
    """For each variant, a row for each round: ``MEASURES`` and then ``PAGE_SIZES``."""
    with tempfile.TemporaryDirectory() as scratch:
        folders = [Path(scratch, str(at), "project") for at in range(len(variants))]
        for folder in folders:
            folder.mkdir(parents=True)
        builds = [project(folder, count, variant) for folder, variant in zip(folders, variants, strict=True)]
        runs = zip(*([build() for build in builds] for _ in range(rounds)), strict=True)
        sizes = [page_sizes(folder.parent) for folder in folders]
        return [[row + size for row in run] for size, run in zip(sizes, runs, strict=True)]


def compared(rows, base_rows, at):
    """The median of each, and of their ratio. That is taken round by round, since a machine's speed drifts."""
    pairs = [(row[at], base[at], row[at] / base[at]) for row, base in zip(rows, base_rows, strict=True)]
    return map(statistics.median, zip(*pairs, strict=True))


def host(name, project, rounds):
    plain, ours, unused = measure_builds(project, 10_000, rounds, [EMPHASIS, ROLES, UNUSED])
    large_plain, large_ours = measure_builds(project, 100_000, 1, [EMPHASIS, ROLES])
    for at, (what, unit) in enumerate(MEASURES):
        own, base, ratio = compared(ours, plain, at)
        detail = f"{own:.2f} {unit}, {base:.2f} {unit}"
        report(f"{name}, 10 000 quantities: {what} against emphasis", ratio, "<= 1.15", detail)
        large_own, large_base, ratio = compared(large_ours, large_plain, at)
        detail = f"{large_own:.2f} {unit}, {large_base:.2f} {unit}"
        report(f"{name}, 100 000 quantities: {what} against emphasis", ratio, "", detail)
        small, large = own - base, large_own - large_base
        detail = f"{small:+.2f} to {large:+.2f} {unit}"
        report(f"{name}, 100 000 quantities: growth of our {what}", large / small, "<= 10", detail)
    own, base, ratio = compared(unused, plain, 0)
    report(f"{name}, enabled but unused: time", ratio, "", f"{own - base:+.2f} s")


def sphinx():
    host("Sphinx", sphinx_project, rounds=9)


def mkdocs():
    for theme in ("material", "mkdocs"):
        host(f"MkDocs ({theme})", partial(mkdocs_project, theme=theme), rounds=21)  # short builds vary more


def switch():
    """What the reader's switch adds. Eight in ten of the quantities have a counterpart."""
    for name, project in (("Sphinx", sphinx_project), ("MkDocs", partial(mkdocs_project, theme="material"))):
        off, on = measure_builds(project, 10_000, 3, [ROLES, SWITCH])
        for at, (what, unit) in enumerate(MEASURES + PAGE_SIZES):
            added, without, ratio = compared(on, off, at)
            detail = f"{added:.1f} {unit}, {without:.1f} {unit} without"
            report(f"{name}, 10 000 quantities, with the switch: {what}", ratio, "", detail)
