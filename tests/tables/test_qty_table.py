import pytest

from ..support import rules
from .support import render

CLEAN = "stanica,čas (s),dĺžka (m)\nŽilina,1.5,1250.75\nKošice,,20\n"
EXPECTED = [["stanica", "čas/s", "dĺžka/m"], ["Žilina", "1.5", "1 250.75"], ["Košice", "", "20"]]


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        *(CLEAN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "cp1250")),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", ";").replace(".", ","),
        CLEAN.replace(",", ";").replace(".", ",").replace("1250", "1.250"),
        CLEAN.replace(",", "\t"),
        "sep=|\n" + CLEAN.replace(",", "|"),
        "Runs of March,,\n\n" + CLEAN,
        CLEAN.replace("\n", "\n,,\n\n"),
        CLEAN.replace(",", " , "),
        CLEAN.replace("1250.75", '"1,250.75"'),
        CLEAN.replace("1250", "1\u00a0250"),
        CLEAN.replace("1250", "1'250"),
        CLEAN.replace("\n", ",,\n"),
    ],
)
def test_file_as_people_save_it(from_file, content):
    assert from_file(content) == (EXPECTED, [])


def test_cyrillic_code_page(from_file):
    assert from_file("длина (м);время (с)\n1,5;2\n".encode("cp1251")) == ([["длина/m", "время/s"], ["1.5", "2"]], [])


def test_unsure_code_page_is_reported_until_named(from_file):
    content = "èas,m (kg)\nx,1\n".encode("cp1252")
    assert ":encoding:" in from_file(content)[1][0].message
    assert from_file(content, ":encoding: cp1250") == ([["čas", "m/kg"], ["x", "1"]], [])


def test_ambiguous_number_names_its_line_and_the_option(from_file):
    content = "a\tm (kg)\nx\t3\ny\t1,250\n"
    rows, (finding,) = from_file(content)
    assert (rows[2][1], finding.rule, finding.line, finding.path) == ("1,250", "ambiguous-number", 3, "data.csv")
    assert ":decimal:" in finding.message
    assert [from_file(content, f":decimal: {sign}")[0][2][1] for sign in ("point", "comma")] == ["1 250", "1.250"]


def test_row_split_at_a_decimal_comma_is_not_converted(from_file):
    rows, (finding,) = from_file("t (s),l (ft)\n1,2,5\n2,10\n", ":convert: ft -> m")
    assert finding.line == 2 and rows[1:] == [["1", "2", "", "5"], ["2", "10", "3.0", ""]]


def test_open_quote_and_missing_file(from_file):
    assert "Line 2" in from_file('a,b\n"x,1\ny,2\n')[1][0].message
    assert "gone.csv" in render("{qty-table} gone.csv")[1][0].message


def test_bracketed_number_is_not_taken_for_positive():
    rows, findings = render("{qty-table}", "F (kN)", "(3.25)")
    assert (rows[1], rules(findings)) == (["(3.25)"], ["syntax"])


def test_damaged_utf8_and_files_that_are_not_data(from_file):
    assert "line 3" in from_file(CLEAN.encode().replace(b"20", b"2\xff0"))[1][0].message
    assert ".csv" in render("{qty-table} ../.env")[1][0].message


def test_rows_typed_by_hand_are_not_taken_for_comments():
    assert render("{qty-table}", "name, m (kg)", "# 5 bolt, 1", "! nut, 2", "pin, 3")[0][1:3] == [
        ["# 5 bolt", "1"],
        ["! nut", "2"],
    ]


def test_heads():
    rows, findings = render(
        "{qty-table}", "speed (km/h),b [m],v/(km/h),t/s,km/h,in/out,Name (short)", "1,2,3,4,5,yes,x"
    )
    assert (rows[0], findings) == (["speed/(km/h)", "b/m", "v/(km/h)", "t/s", "km/h", "in/out", "Name (short)"], [])


def test_converted_column_has_one_precision_and_text_stays_text():
    rows, findings = render(
        "{qty-table}", ":convert: ft -> m; degF -> degC", "", "h (ft),T (degF)", "10,32", "1000,n/a", "<= 12,"
    )
    assert (rows, findings) == (
        [
            ["h/ft", "h/m", "T/°F", "T/°C"],
            ["10", "3.0", "32", "0"],
            ["1 000", "304.8", "n/a", ""],
            ["≤ 12", "≤ 3.6", "", ""],
        ],
        [],
    )


def test_names_made_of_digits_are_untouched():
    rows, _ = render("{qty-table}", "part no,year,code,count", "123456,2024,007,12000")
    assert rows[1] == ["123456", "2024", "007", "12 000"]


def test_units_are_checked():
    _, findings = render("{qty-table}", "h (ft),m (Kg),length (metrs),l (m)", "1,2,3,4 kg")
    assert sorted((f.rule, f.line) for f in findings) == [
        ("case", 2),
        ("dimension", 3),
        ("non-si", 2),
        ("unknown-unit", 2),
    ]
    assert rules(render("{qty-table}", ":convert: kg -> lb", "l (m)", "1")[1]) == ["syntax"]


def test_markup_in_cells_stays_text():
    rows, _ = render("{qty-table}", "<b>a</b> (m),note", "1,<script>*x* &amp;</script>")
    assert rows == [["<b>a</b>/m", "note"], ["1", "<script>*x* &amp;</script>"]]


def test_mixed_column_keeps_every_unit(from_file):
    rows, _ = from_file("part,height (cm)\na,2.54\nb,33.02\n", ":convert: cm -> ft in", ":places: 0")
    assert [row[2] for row in rows] == ["height", "1 in", "1 ft 1 in"]


def test_dashes_are_a_ruler_under_the_head_and_text_among_the_data(from_file):
    assert from_file("a (m),b (s)\n---,---\n1,2\n---,---\n3,4\n")[0][1:] == [["1", "2"], ["---", "---"], ["3", "4"]]
    assert from_file("| Runs |\n| a (m) | b (s) |\n| --- | ---: |\n| 1 | 2 |\n")[0][1:] == [["1", "2"]]


@pytest.mark.parametrize("option", ["difference", "kind=temperature difference"])
def test_named_difference_stays_a_difference_in_a_cell(from_file, option):
    rows, found = from_file(
        "a,t (degC)\nx,@rise\ny,10\n", ":convert: degC -> degF", values={"rise": f"10 degC; {option}"}
    )
    assert ([row[2] for row in rows[1:]], found) == (["18", "50"], [])
