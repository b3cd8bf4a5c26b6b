"""In each sample, every 1kg is prose and every 9kg is not."""

import re

import pytest

from sphinx_isounits import Typesetter

T = Typesetter()
MARKDOWN = """---
title: 9kg
---
# Head 1kg

Text 1kg `9kg` ``a ` 9kg`` $a 9kg$ \\(9kg\\) [link 1kg](http://x/ "9kg") <img alt="a 9kg b"> {{ a 9kg }}
**1kg** costs $5 and 1kg or $6 <code>a 9kg</code> <!-- 9kg --> {term}`9kg` ![a 1kg](x.png){ title="a 9kg b" }

    indented 9kg

- item 1kg

    more 1kg

        code 9kg

!!! note "Title 1kg"
    body 1kg

    ```python
    9kg
    ```

> quote 1kg
> ~~~
> 9kg
> ~~~

| a | 1kg |
|---|-----|

````{note} 1kg
:class: a 9kg

1kg
```
9kg
```
````

```{code-block} c
9kg
```

:::{unheard-of}
1kg
:::

$$
a 9kg

$$

<!--
9kg

9kg
--> 1kg

[label]: http://x "9kg"
(target 9kg)=
% 9kg
"""
RST = """:orphan: 9kg

Head 1kg
========

Text 1kg ``9kg`` `a 9kg` :math:`a 9kg` `link <http://x/ 9kg>`_ |a 9kg| *1kg*::

   9kg

- item 1kg::

     9kg

  more 1kg

.. note:: 1kg
   and 1kg

   1kg

   .. code-block:: c
      :caption: 1kg

      9kg

.. unheard-of:: 9kg
   :option: 9kg

   1kg

.. comment 9kg
   9kg

.. _target 9kg:

.. [1] note 1kg

.. |x| replace:: 1kg

>>> f(a, 9kg)
9kg

:field: 1kg

+-----+
| 1kg |
+-----+

=== ===
a   1kg

b   1kg
=== ===
"""
PYTHON = '''"""Module 1kg."""
x = """a 9kg"""  # 9kg
y = f(
    """a 9kg"""
)
def f(a="9kg"):
    r"""Doc 1kg ``9kg``.

    Example::

        9kg

    >>> 9kg
    """
    return "9kg"
class C:
    'One 1kg'
'''


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(("format", "source"), [("md", MARKDOWN), ("rst", RST), ("python", PYTHON)])
def test_reads_prose_only_with_exact_places(format, source, line_end):
    expected = [
        (number, match.start() + 1, "1kg")
        for number, line in enumerate(source.split("\n"), 1)
        for match in re.finditer("1kg", line)
    ]
    found = T.check(source.replace("\n", line_end), format)
    assert [(finding.line, finding.column, finding.text) for finding in found] == expected


@pytest.mark.parametrize(
    ("format", "source"),
    [
        ("md", "`` {qty}`1 Kg` `` \\{qty}`1 Kg`\n> a {qty}`5\n> Kg` $\\qty{1}{ft}$"),
        ("rst", "``:qty:`1 Kg```\n\n`5 Kg`:qty: :math:`\\qty{1}{ft}`"),
        ("python", '"""Doc.\n\n:qty:`5 Kg` :math:`\\\\qty{1}{ft}`"""'),
    ],
)
def test_checks_roles_and_formulas(format, source):
    assert [(finding.rule, finding.line) for finding in T.check(source, format)] == [("case", 3), ("non-si", 3)]


@pytest.mark.parametrize(
    ("format", "comment"), [("md", "<!-- {} -->"), ("md", "% {}"), ("rst", ".. {}"), ("text", "# {}")]
)
def test_comments_silence(format, comment):
    parts = [
        "1kg",
        "isounits: off",
        "2kg",
        "isounits: on",
        "isounits: off space, range",
        "3kg 4 ft",
        "isounits: on space",
        "5kg",
    ]
    source = "\n\n".join(comment.format(part) if "isounits" in part else part for part in parts)
    assert [finding.text for finding in T.check(source, format)] == ["1kg", "4 ft", "5kg"]


def test_page_metadata_sets_the_profile():
    assert T.check("---\nprofile: icao\n---\n300 ft", "md") == T.check(":profile: icao\n\n300 ft", "rst") == []
    assert [finding.rule for finding in T.check(":profile: icoa\n\nText", "rst")] == ["settings"]
