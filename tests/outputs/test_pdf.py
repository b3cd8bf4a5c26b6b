"""Real TeX, with no preamble from the user."""

import re
import unicodedata

import pytest
from bs4 import BeautifulSoup

from sphinx_isounits import data
from sphinx_isounits.standards import kinds
from sphinx_isounits.typeset import latex, latex_signs
from sphinx_isounits.units.registry import builtin

from ..sites import sphinx
from ..support import loose, require, run

FORMULAS = (
    r"\qty{4.7}{\kilo\ohm\per\metre} \SI{3}{um} \ang{1;2;3} \qty{5}{‰} \si[allow]{Å.Btu_IT} "
    r"\qty{25 +0.1 -0.2}{mm} \text{at \qty{9}{\degreeCelsius}}"
)
CYRILLIC = " ".join(f":qty:`2 {key}; allow` :qty:`2 {key}; names, allow`" for key in data.load("cyrillic")["symbols"])
EVERY_SYMBOL = " ".join(f":qty:`2 {key}; allow`" for key in builtin().units)
EVERY_SIGN = "".join(sign for sign in latex_signs.SIGNS if sign.strip() and sign != "\ufffd")
ITEM_SYMBOLS = " ".join(
    f":qty-symbol:`{symbol}`"
    for symbol in sorted({symbol for kind in kinds.items() for symbol in kind.symbols})
    if symbol[0] != "(" and not symbol.isascii()
)
INDEX = """
Book of :qty:`<= -1234.5 uohm/m^4`
==================================

.. toctree::

   chapter
   ru
"""
CHAPTER = f"""
.. _bond:

Bond of :qty:`2 mohm`
=====================

Area :qty:`~1e-4 m^2` at :qty:`1°2'3"`
--------------------------------------

See :ref:`bond`, :ref:`area` and :numref:`all`. :qty:`5 %$#_{{}}^~\\\\input; allow`

.. _area:

Of :qty:`>= 1234 uohm*Hz^(-1/2)` and :qty:`1 cmH2O; allow` :qty-symbol:`angular velocity`
-----------------------------------------------------------------------------------------

{EVERY_SYMBOL} :qty:`25 +0.1 -0.2 mm` :isodate:`19830825`

.. math:: {FORMULAS} {latex.math(EVERY_SIGN)}

See :ref:`symbols`.

.. _symbols:

Flow :qty-symbol:`Φ̇` :qty-symbol:`ṽ` :qty-symbol:`x̄` :qty-symbol:`Z̲` :qty-symbol:`K^⊖` :qty:`w(CO2) = 1 %`
----------------------------------------------------------------------------------------------------------------------

.. qty-table::
   :delimiter: bar

   Signs|x
   {" ".join(EVERY_SIGN)}|a

.. unit-table:: length
   :units: all
   :name: all
   :caption: Beside :qty:`1 um`

.. unit-table:: pressure
   :layout: matrix
   :sig: 4

.. quantity-table:: space and time

{ITEM_SYMBOLS}

.. qty-table::

   a_b \\ (m),50% & [x]
   1,\\input{{x}} $ ~
"""
RUSSIAN = f"""
:language: ru

:qty:`5 km/h`
=============

{CYRILLIC} :math:`\\qty{{3}}{{kW}}`

.. unit-table:: length
"""


def compile_pdf(folder, engine, files, conf=""):
    require(engine, "pdftotext")
    built = sphinx(folder, files, "-W", builder="latex", conf=f"latex_engine = '{engine}'\nnumfig = True\n{conf}")
    assert built.status == 0, built.log
    for _ in range(2):
        done = run(engine, "-interaction=nonstopmode", "-halt-on-error", "t.tex", cwd=built.out)
        assert done.returncode == 0, done.stdout[-2000:]
    text = loose(run("pdftotext", "-layout", "t.pdf", "-", cwd=built.out).stdout)
    return built, text.replace("\u2126", "Ω").replace("\u00b5", "μ"), (built.out / "t.log").read_text("latin-1")


@pytest.mark.parametrize("engine", ["pdflatex", "xelatex", "lualatex"])
def test_everything_compiles_and_reads(tmp_path, engine):
    built, text, log = compile_pdf(tmp_path, engine, {"index.rst": INDEX, "chapter.rst": CHAPTER, "ru.rst": RUSSIAN})
    assert "Missing character" not in log and "Token not allowed" not in log
    assert "BOND OF 2 mΩ" in text and "MΩ" not in text
    assert [
        part for part in ("5 км/ч", "continues on next page", "\\input{x} $", "Beside 1 μm") if part not in text
    ] == []
    outline = (built.out / "t.out").read_text("latin-1")
    assert "\\000m\\003\\251" in outline and "\\040\\173\\040\\164" in outline  # mΩ and ⁻⁴, in UTF-16


@pytest.mark.parametrize("engine", ["pdflatex", "xelatex"])
def test_every_sign_works_in_flattened_text(tmp_path, engine):
    signs = " ".join([*EVERY_SIGN, *(f"x{accent}" for accent in latex_signs.ACCENTS)])
    files = {"index.rst": f"T\n=\n\n{signs}\n\n*{signs}* **{signs}**\n\nSun ☉\n-----\n"}
    _, text, log = compile_pdf(tmp_path, engine, files)
    assert "Missing character" not in log and "∞" in text


@pytest.mark.parametrize("engine", ["pdflatex", "xelatex"])
def test_a_symbol_is_italic_and_the_rest_upright(tmp_path, engine):
    require("pdftohtml")
    files = {"index.rst": "T\n=\n\n:qty-symbol:`Re` :qty-symbol:`w(Cu)` :qty:`Q_β,max = 7 kPa` :qty-symbol:`ψ`"}
    built, _, _ = compile_pdf(tmp_path, engine, files)
    page = BeautifulSoup(
        run("pdftohtml", "-xml", "-stdout", "-fontfullname", "t.pdf", cwd=built.out).stdout, "html.parser"
    )
    slanted = {font["id"] for font in page("fontspec") if re.search("Italic|MI", font["family"])}
    italic = "".join(i.text for text in page("text") for i in ([text] if text["font"] in slanted else text("i")))
    assert [
        part for part in ("Re", "w", "Q", "ψ", "Cu", "max", "kPa", "β") if part in unicodedata.normalize("NFKC", italic)
    ] == ["Re", "w", "Q", "ψ"]


def test_beside_siunitx_and_upright_in_italics(tmp_path):
    files = {"index.md": "# T\n\n*{qty}`5 kg`* {math}`\\qty{1}{m}`\n\n```{raw} latex\n\\qty{7}{\\newton}\n```"}
    built, text, _ = compile_pdf(tmp_path, "pdflatex", files, r"latex_elements = {'preamble': r'\usepackage{siunitx}'}")
    assert "5 kg" in text and "7N" in text.replace(" ", "")
    assert "Italic" not in run("pdffonts", "t.pdf", cwd=built.out).stdout
