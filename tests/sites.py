"""Real builds of small projects."""

import os
import re
from typing import NamedTuple

from bs4 import BeautifulSoup

from .support import python, write

_WARNING = re.compile(r"([^\s/:]+):(\d*):? .*\[isounits\.([\w-]+)\]$", re.MULTILINE)


class Built(NamedTuple):
    status: int
    log: str
    out: object

    @property
    def findings(self):
        """(file name, line, rule) of each warning."""
        return sorted((name, int(line or 0), rule) for name, line, rule in _WARNING.findall(self.log))

    def text(self, name):
        return (self.out / name).read_text("utf-8")

    def page(self, name="index.html"):
        return BeautifulSoup(self.text(name), "html.parser")


def sphinx(folder, files=None, *flags, conf="", builder="html"):
    """Without ``files``, builds again what is there."""
    if files:
        base = "extensions = ['sphinx_isounits']\nshow_warning_types = True\nproject = 'T'\nversion = copyright = '1'\n"
        base += "import os, sys\nsys.path.insert(0, os.path.dirname(__file__))\n"
        base += "extensions += ['myst_parser']\n" if any(name.endswith(".md") for name in files) else ""
        write(folder / "src", {"conf.py": base + conf} | files)
    done = python(
        "-m",
        "sphinx",
        "-q",
        "-b",
        builder,
        "-d",
        folder / f"{builder}-doctrees",
        *flags,
        folder / "src",
        folder / builder,
    )
    assert "Traceback" not in done.stdout, done.stdout
    return Built(done.returncode, done.stdout, folder / builder)


def mkdocs(folder, files=None, *flags, options="{}", extensions=(), extra=""):
    if files:
        listed = "".join(f"  - {name}\n" for name in extensions)
        config = f"site_name: T\n{extra}\nmarkdown_extensions:\n  - sphinx_isounits: {options}\n{listed}"
        write(folder, {"mkdocs.yml": config} | {f"docs/{name}": text for name, text in files.items()})
    done = python("-m", "mkdocs", "build", *flags, cwd=folder)
    assert "Traceback" not in done.stdout, done.stdout
    return Built(done.returncode, done.stdout, folder / "site")


def zensical(folder, files=None, *flags):
    """Builds from the mkdocs.yml among ``files``, or without them builds again what is there."""
    done = python("-m", "zensical", "build", *flags, cwd=write(folder, files or {}))
    return Built(done.returncode, done.stdout, folder / "site")


def edit(folder, files):
    write(folder, files)
    for name in files:  # later than the last build, whatever the clock's grain
        os.utime(folder / name, (moment := (folder / name).stat().st_mtime + 5, moment))


def grid(table):
    """A table's cells as text with ordinary spaces."""
    return [[" ".join(cell.get_text().split()) for cell in row.select("th, td")] for row in table.select("tr")]
