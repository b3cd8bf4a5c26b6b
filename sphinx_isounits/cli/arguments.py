"""The commands and their flags."""

from argparse import ArgumentParser, Namespace

from ..tables import formats
from ..tables.directives import COMMON_OPTIONS, DIRECTIVES
from ..version import __version__
from . import commands


def _check(arguments: Namespace) -> int:
    from .check_command import run  # the scanners are slow to load, and only this command needs them

    return run(arguments)


def parser() -> ArgumentParser:
    top = ArgumentParser(prog="isounits", description="Typeset, convert and check quantities and units.")
    top.add_argument("--version", action="version", version=f"isounits {__version__}")
    subcommands = top.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, run: object, help: str) -> ArgumentParser:
        made = subcommands.add_parser(name, help=help, description=help, allow_abbrev=False)
        made.set_defaults(run=run)
        made.add_argument("--profile", help="iso80000, iso31, si, icao, customary, or one of the project's")
        made.add_argument("--language", help="a language tag such as en, en-US, sk, ru, de or fr")
        made.add_argument("--config", metavar="FILE", help="the settings file; by default the nearest one")
        return made

    format = command("format", commands.format_quantity, "Set a quantity as the qty role does.")
    format.add_argument("quantity")
    format.add_argument("--to", choices=("text", "html", "latex"), default="text", help="the output")

    convert = command("convert", commands.convert, "Convert a quantity.")
    convert.add_argument("quantity")
    convert.add_argument("target", nargs="?", default="", help="a unit, which role options may follow: 'm; sig=3'")

    table = command("table", commands.table, "Print a conversion table, as the unit-table directive does.")
    table.add_argument("kind", nargs="*", help="a kind of quantity, such as length")
    for option, help in (DIRECTIVES["unit-table"].options | COMMON_OPTIONS).items():
        table.add_argument(f"--{option}", help=help)
    table.add_argument("--format", choices=tuple(formats.FORMATS), default="text", help="the output")

    check = command("check", _check, "Check roles and unmarked prose in reST, Markdown, notebooks, text and Python.")
    check.add_argument("paths", nargs="+", metavar="PATH")
    mode = check.add_mutually_exclusive_group()
    mode.add_argument("--fix", action="store_true", help="apply the safe fixes")
    mode.add_argument("--diff", action="store_true", help="show the safe fixes without applying them")
    check.add_argument(
        "--unsafe-fixes", action="store_true", help="also apply, or with --diff show, each finding's only suggestion"
    )
    check.add_argument("--statistics", action="store_true", help="count the findings by rule, unit and file")
    check.add_argument("--format", choices=("text", "json", "github", "sarif"), default="text", help="the output")
    check.add_argument("--baseline", metavar="FILE", help="report only findings that this file does not hold")
    check.add_argument("--write-baseline", metavar="FILE", help="record every finding in this file")

    explain = command("explain", commands.explain, "Explain a rule or a unit.")
    explain.add_argument("subject", metavar="RULE|UNIT")
    return top
