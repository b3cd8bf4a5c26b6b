import os
import re
import shutil
import tomllib
import zipfile

import pytest
import yaml
from packaging.version import Version

from ..support import REPOSITORY, loose, python, run, write


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    done = python("-m", "build", "--wheel", "--no-isolation", "-o", folder, REPOSITORY)
    assert done.returncode == 0, done.stdout
    return zipfile.ZipFile(next(folder.glob("*.whl")))


def test_wheel_carries_its_data(wheel):
    data = {path.relative_to(REPOSITORY).as_posix() for path in (REPOSITORY / "sphinx_isounits/data").rglob("*.toml")}
    others = {f"sphinx_isounits/{name}" for name in ("py.typed", "data/isounits.sty", "data/isounits.schema.json")}
    assert len(data) > 20 and data | others <= set(wheel.namelist())


def test_wheel_builds_both_demos_outside_the_checkout(wheel, tmp_path, monkeypatch):
    wheel.extractall(tmp_path / "installed")
    shutil.copytree(REPOSITORY / "demo_docs", tmp_path / "demo")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path / "installed"))
    monkeypatch.chdir(tmp_path)
    assert "installed" in python("-c", "import sphinx_isounits; print(sphinx_isounits.__file__)").stdout
    for command in (["sphinx", "-qW", "demo", "out"], ["mkdocs", "build", "-qs", "-f", "demo/mkdocs/mkdocs.yml"]):
        done = python("-m", *command)
        assert (done.returncode, done.stdout) == (0, "")
    for page in ("out/index.html", "demo/mkdocs/site/index.html"):
        assert "12 U (533 mm)" in loose((tmp_path / page).read_text("utf-8"))


def test_ci_pins_the_oldest_versions_admitted():
    project = tomllib.loads((REPOSITORY / "pyproject.toml").read_text())["project"]
    required = [*project["dependencies"], *(project["optional-dependencies"][extra][0] for extra in ("myst", "mkdocs"))]
    floors, pins = (
        {name: Version(version) for name, version in re.findall(r"([\w-]+)[>=]=([\d.]+)", text)}
        for text in (" ".join(required), (REPOSITORY / ".ci/oldest.txt").read_text())
    )
    assert floors == pins


def test_pre_commit_hook_runs_the_checker(tmp_path, monkeypatch):
    (hook,) = yaml.safe_load((REPOSITORY / ".pre-commit-hooks.yaml").read_text())
    scripts = python("-c", "import sysconfig; print(sysconfig.get_path('scripts'))").stdout.strip()
    monkeypatch.setenv("PATH", scripts + os.pathsep + os.environ["PATH"])
    done = run(*hook["entry"].split(), "a.md", cwd=write(tmp_path, {"a.md": "5kg"}))
    assert re.search(hook["files"], "a.md") and done.returncode == 1 and "a.md:1:1" in done.stdout
