"""Calculated entries of [values], and the names of a page."""

import pytest

from sphinx_isounits import Typesetter, UnitError
from sphinx_isounits.calc import parser

from ..support import loose, rules
from .support import calc, engine, page


def problems(**values):
    with pytest.raises(UnitError) as raised:
        Typesetter(values=values)
    return [line.removeprefix("Typesetter(): values.") for line in str(raised.value).splitlines()]


def test_a_circle_is_named_for_each_of_its_members():
    found = problems(a={"calc": "@b + 1"}, b="@c", c={"calc": "2 * @a"}, d={"calc": "@a"}, e={"calc": "@e"})
    assert [line[0] for line in found] == list("abcde")
    assert all("cycle (a -> b -> c -> a)" in line for line in found[:4])
    assert "cycle (e -> e)" in found[4]


def test_a_fault_is_blamed_on_the_definition_that_has_it():
    first, second = problems(total={"calc": "@part * 2"}, part={"calc": "[1 m] + [1 s]"})
    assert first.startswith("total: @part has no value. In '[1 m] + [1 s]'")
    assert second.startswith("part: ")


def test_value_and_calc_exclude_each_other():
    assert "not both" in problems(a={"value": "1", "calc": "2"})[0]


def test_kind_of_a_calculated_value_is_checked():
    wrong = engine(values={"w": {"calc": "[2 kg] * 3", "kind": "force"}})
    assert rules(calc("@w", "qty", wrong).findings) == ["wrong-unit"]


def test_a_kind_settles_an_operand():
    values = {"limit": {"value": "2 g", "kind": "acceleration"}, "r": "5 m"}
    assert loose(calc("@limit * [1 kg] -> N", using=engine(values=values)).text) == "19.6133 N"
    assert loose(calc("@R * 1", using=engine(values=values)).text) == "8.314 J/(mol·K)"


def test_later_steps_use_a_value_unrounded():
    rounded = engine(values={"x": {"calc": "1 / 3; sig=1"}, "y": {"calc": "@x * 3"}})
    assert [calc(name, "qty", rounded).text for name in ("@x", "@y")] == ["0.3", "1"]


def test_a_chain_of_ten_thousand_reads_each_once(monkeypatch):
    read, parse = [], parser.parse
    monkeypatch.setattr(parser, "parse", lambda text, *rest: read.append(text) or parse(text, *rest))
    chain = [("v0", "1 m"), *((f"v{n}", {"calc": f"@v{n - 1} * 1.0001"}) for n in range(1, 10_001))]
    long = engine(values=dict(reversed(chain)))  # the first needs all the others
    assert loose(calc("@v10000; sig=12", "qty", long).text) == "2.718 145 926 83 m"  # 1.0001^10000
    assert len(read) == 10_000


def test_a_long_chain_of_roots_keeps_its_digits():
    chain = {f"v{n}": {"calc": f"sqrt(@v{n - 1} * @v{n - 1} + 1)"} for n in range(2, 401)}
    assert calc("@v400", "qty", engine(values={"v1": "1"} | chain)).text == "20"


def test_names_hold_for_the_whole_page():
    knowing, blocks = page("total = @weight + [1 kN]", "weight = @mtow * @g_n -> kN; sig=3")
    assert [findings for _, findings in blocks] == [[], []]
    assert loose(calc("@total", "qty", knowing).text) == "56.60 kN"
    assert loose(calc("@weight / @wing_area -> Pa", using=knowing).text) == "1426 Pa"


def test_names_stay_on_their_page():
    base = engine()
    page("weight = @mtow * @g_n", using=base)
    assert rules(calc("@weight", "qty", base).findings) == ["syntax"]


def test_a_page_may_take_a_constants_name_without_changing_the_projects_values():
    knowing, _ = page("h = [2 m]", using=engine(values={"twice": {"calc": "2 * @h; sig=3"}}))
    assert [loose(calc(name, using=knowing).text) for name in ("@h", "@twice")] == ["2 m", "1.33 × 10⁻³³ J·s"]


@pytest.mark.parametrize(("bodies", "words"), [(["x = 1", "x = 2"], "twice"), (["x = @mtow", "mtow = 1"], "[values]")])
def test_a_name_with_two_meanings_has_none(bodies, words):
    knowing, blocks = page(*bodies)
    assert [lines for lines, _ in blocks] == [[body] for body in bodies]
    for findings in (*(findings for _, findings in blocks), calc("@x", "qty", knowing).findings):
        assert words in findings[0].message


def test_a_name_on_a_page_is_one_uncertain_input():
    knowing, _ = page("p = [2.00(3) m]\nq = @p * 2\nr = @p + @a")
    assert loose(calc("@q + @a - @r - @p", using=knowing).text) == "0 m"
