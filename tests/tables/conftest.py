import pytest

from .support import render


@pytest.fixture
def from_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def from_file(content, *options, name="data.csv", **settings):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return render(f"{{qty-table}} {name}", *options, **settings)

    return from_file


@pytest.fixture
def lines(from_file):
    """Each row with its cells joined by bars, and the findings. No unit is reported for being customary."""

    def lines(content, *options, **settings):
        rows, findings = from_file(content, *options, **{"profile": "customary"} | settings)
        return rows and ["|".join(row) for row in rows], findings

    return lines
