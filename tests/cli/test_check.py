import json

import pytest
from docutils.core import publish_doctree

from ..support import write


def found(ran):
    return [(finding["path"], finding["line"], finding["text"]) for finding in json.loads(ran.out)]


def test_text_output(isounits, tmp_path):
    write(tmp_path, {"a.md": "Fine.\n\nIt is 5kg.\n"})
    ran = isounits("check", ".")
    assert ran.status == 1 and ran.out.startswith("a.md:3:7: '5kg' has no space")
    assert "  | It is 5kg.\n  |       ^^^\n" in ran.out and "1  space" in ran.out


def test_machine_formats(isounits, tmp_path):
    write(tmp_path, {"a,b.md": "{qty}`5 %0A\n::error::x` 5kg"})
    _, space = json.loads(isounits("check", ".", "--format", "json").out)
    assert space | {"message": ""} == {
        "path": "a,b.md",
        "line": 2,
        "column": 13,
        "rule": "space",
        "message": "",
        "text": "5kg",
        "fix": "5 kg",
        "suggestions": [],
    }
    lines = isounits("check", ".", "--format", "github").out.splitlines()
    assert (
        len(lines) == 2
        and all(line.startswith("::warning file=a%2Cb.md,line=") for line in lines)
        and "%250A" in lines[0]
    )
    result = json.loads(isounits("check", ".", "--format", "sarif").out)["runs"][0]["results"][1]
    assert (result["ruleId"], result["locations"][0]["physicalLocation"]["region"]) == (
        "space",
        {"startLine": 2, "startColumn": 13, "endColumn": 16},
    )


def test_which_files_are_read(isounits, tmp_path):
    names = ["a.md", "b.rst", "c.txt", "out/d.md", "old/e.md", "sub/f.md", "sub/keep.md", ".hidden/g.md", "h.c"]
    ignores = {".gitignore": "out/\n", "sub/.gitignore": "*.md\n!keep.md\n", "isounits.toml": 'exclude = ["old/"]'}
    write(tmp_path, dict.fromkeys(names, "5kg") | ignores)
    assert [path for path, _, _ in found(isounits("check", ".", "--format", "json"))] == [
        "a.md",
        "b.rst",
        "c.txt",
        "sub/keep.md",
    ]
    assert isounits("check", "old/e.md").status == 0


def test_unreadable_file_is_named_and_the_rest_checked(isounits, tmp_path):
    write(tmp_path, {"a.md": b"\x89PNG\0\0\0\0\1\2", "b.md": "5kg"})
    ran = isounits("check", "a.md", "gone.md", "b.md")
    assert ran.status == 2 and "a.md" in ran.err and "gone.md" in ran.err and "b.md:1:1" in ran.out


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "cp1250"])
def test_fix_leaves_every_other_byte(isounits, tmp_path, encoding):
    text = "Größe {}\r\n\r\n`5kg` at {}  \nend"
    path = write(tmp_path, {"a.md": text.format("5kg", "20°C").encode(encoding)}) / "a.md"
    path.chmod(0o750)
    (tmp_path / "link.md").symlink_to(path)
    assert isounits("check", "link.md", "--fix").status == 0
    assert path.read_bytes() == text.format("5 kg", "20 °C").encode(encoding)
    assert (
        path.stat().st_mode & 0o777 == 0o750
        and (tmp_path / "link.md").is_symlink()
        and len(list(tmp_path.iterdir())) == 2
    )
    assert "Fixed 0" in isounits("check", "a.md", "--fix").out


def test_fix_that_the_code_page_cannot_hold_is_withheld(isounits, tmp_path):
    path = write(tmp_path, {"a.md": "Größe 5 kOhm".encode("cp1252")}) / "a.md"
    assert isounits("check", "a.md", "--fix").status == 1 and path.read_bytes() == "Größe 5 kOhm".encode("cp1252")


def test_diff_changes_nothing(isounits, tmp_path):
    write(tmp_path, {"a.md": "5kg and {qty}`5 Kg`\n"})
    ran = isounits("check", "a.md", "--diff")
    assert (
        ran.status == 1 and "+5 kg and {qty}`5 kg`\n" in ran.out and (tmp_path / "a.md").read_text().startswith("5kg")
    )


RST = """\
{0}
A {1} and {2} title
{0}

+----------+-----+
| {3:<8} | 6kg |
+----------+-----+
| {4:<8} | x   |
+----------+-----+

===  =====  ===
7kg  {5:<5}  {6}
===  =====  ===
"""


def test_fix_keeps_rst_valid(isounits, tmp_path):
    path = write(tmp_path, {"a.rst": RST.format("=" * 19, "1kg", "2kg", "3kg", "3 secs", "8kg", "9kg")}) / "a.rst"
    left = found(isounits("check", "a.rst", "--fix", "--format", "json"))
    assert path.read_text() == RST.format("=" * 21, "1 kg", "2 kg", "3 kg", "3 s", "8 kg", "9 kg")
    assert [text for _, _, text in left] == ["6kg", "7kg"]
    publish_doctree(path.read_text(), settings_overrides={"halt_level": 1})


def test_fix_under_a_spanning_cell(isounits, tmp_path):
    table = "+---------------+\n| head          |\n+-------+-------+\n| {:<6}| {:<6}|\n+-------+-------+\n"
    write(tmp_path, {"a.rst": table.format("1kg", "2kg")})
    assert isounits("check", "a.rst", "--fix").status == 0
    assert (tmp_path / "a.rst").read_text() == table.format("1 kg", "2 kg")


def test_progress_shows_only_on_a_terminal(isounits, tmp_path, monkeypatch):
    write(tmp_path, {"a.md": "Fine."})
    monkeypatch.setattr("sphinx_isounits.cli.terminal._PROGRESS_AFTER", -1)
    assert isounits("check", ".").err == ""
    monkeypatch.setattr("sys.stderr.isatty", lambda: True)
    assert "1 of 1 files" in isounits("check", ".").err


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.md", "## The 5V pin\n\nSee [it](#the-5v-pin).\n"),
        ("a.md", "See [the 5V pin].\n\n[the 5V pin]: http://x\n"),
        ("a.rst", "The 5V pin\n==========\n\nSee `The 5V pin`_.\n"),
        ("a.rst", "=======\t===\n5kg\tb\n=======\t===\n"),
        ("a.rst", ".. unheard-of::\n\n   set 5V\n"),
    ],
)
def test_fix_that_could_break_markup_is_withheld(isounits, tmp_path, name, text):
    write(tmp_path, {name: text})
    assert isounits("check", name, "--fix").status == 1 and (tmp_path / name).read_text() == text


def test_baseline_fails_only_on_new_findings(isounits, tmp_path):
    write(tmp_path, {"docs/a.md": "One 5kg.\n\nTwo 12 ft.\n"})
    assert isounits("check", "docs", "--write-baseline", "old.json").status == 0
    write(tmp_path, {"docs/a.md": "New 5kg.\n\nOne 5kg.\n\nReworded 12 ft.\n"})
    assert found(isounits("check", "docs", "--baseline", "old.json", "--format", "json")) == [("docs/a.md", 1, "5kg")]


def test_version_1_baseline_opens_and_a_later_one_is_refused(isounits, tmp_path):
    stored = '{"version": 1, "findings": [{"path": "a.md", "rule": "space", "text": "5kg", "context": "5kg"}]}'
    write(tmp_path, {"a.md": "5kg", "old.json": stored, "isounits.toml": 'baseline = "old.json"'})
    assert isounits("check", "a.md").status == 0
    for text, part in ((stored.replace("1", "2"), "version 2"), ("[]", "not a baseline")):
        write(tmp_path, {"old.json": text})
        ran = isounits("check", "a.md")
        assert ran.status == 2 and part in ran.err
