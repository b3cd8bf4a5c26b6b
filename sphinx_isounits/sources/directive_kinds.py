"""What the parts of other people's directives hold, as far as their names tell."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple


class DirectiveKind(NamedTuple):
    content: Literal["prose", "code", "unknown"]
    argument: Literal["prose", "name", "other"] = "other"  # a name labels something, as a tab's does


# The argument is a title, or the first words of the content.
_TITLED = """
    admonition attention caution danger error hint important note seealso tip todo warning topic sidebar rubric centered
    epigraph highlights pull-quote table list-table csv-table flat-table replace margin dropdown card grid-item-card
    collapse details toggle exercise versionadded versionchanged versionremoved deprecated version-added version-changed
    version-removed version-deprecated
"""
_LABELLED = "tab tab-item group-tab md-tab-item req spec impl need test"
_UNTITLED = """
    figure figure-md subfigure container compound div only ifconfig glossary hlist line-block blockquote tabs tab-set
    tab-set-code md-tab-set grid grid-item card-carousel solution button-link button-ref
    function method classmethod staticmethod decorator class exception data attribute property module type member macro
    var struct union enum enumerator option cmdoption envvar confval describe object
    autofunction automethod autoclass autoexception autodata autoattribute autoproperty automodule
"""
# A name is of code if one of its words is listed here, or starts or ends with a stem.
_CODE_WORDS = """
    math raw toctree graph digraph dot svg prompt console output program highlight autosummary productionlist index meta
    image bibliography role run runblock pycon json yaml toml xml config conf shell bash sql terminal diagram kroki
    testsetup testcleanup testoutput cell
"""
_CODE_STARTS = ("code", "literal", "math", "json", "yaml", "exec", "jupyter", "graphviz", "tikz", "wavedrom", "svg")
_CODE_ENDS = ("code", "literal", "include", "doctest", "plot", "python", "uml", "mermaid", "diag", "tikz")


@lru_cache(maxsize=1000)
def kind_of(name: str) -> DirectiveKind:
    domain, _, bare = name.lower().rpartition(":")
    if bare in _TITLED.split() or domain == "prf":
        return DirectiveKind("prose", "prose")
    if bare in _LABELLED.split():
        return DirectiveKind("prose" if "tab" in bare else "unknown", "name")
    if bare in _UNTITLED.split():
        return DirectiveKind("prose")
    words = re.split(r"[\W_]+", name.lower())
    is_code = any(w in _CODE_WORDS.split() or w.startswith(_CODE_STARTS) or w.endswith(_CODE_ENDS) for w in words)
    return DirectiveKind("code" if is_code else "unknown")


# Of any directive, the options that readers see.
PROSE_OPTIONS = ("caption", "header", "subtitle")
NAME_OPTIONS = ("alt", "img-alt", "link-alt", "title")
