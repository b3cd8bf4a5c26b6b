"""Build every stage from one set of settings."""

from functools import cached_property, lru_cache
from typing import Any

from ..catalog import RULES
from ..config.model import Config
from ..config.settings import SETTINGS
from ..conversion.conversions import Conversions
from ..conversion.convert import Converter
from ..conversion.measures import Measures, builtin_measures
from ..conversion.targets import Targets
from ..findings import Finding, UnitError
from ..notation import readers
from ..notation.numbers import NumberReader
from ..notation.requests import RequestReader
from ..notation.units import ANGLE_SIGNS
from ..rules.compliance import Compliance
from ..standards import profiles
from ..standards.kinds import Kinds
from ..standards.languages import Language, language
from ..typeset.quantities import NEVER_GROUP, Layout
from ..typeset.style import Style
from . import vocabulary


class Context:
    """A bad setting is noted in ``config.problems`` and falls back to its default."""

    def __init__(self, config: Config, host_language: str = "en") -> None:
        self.config = config
        self.language = self._language(host_language)
        self.plain = readers.builtin_units()
        if config["units"]:
            texts = {word: target for word, target in config["aliases"].items() if isinstance(target, str)}
            self.plain = readers.plain_units(vocabulary.own_registry(config, texts))
        self.registry = self.plain.lexicon.registry
        self.profile = self._profile()
        aliases = self.profile.get("aliases", {}) | vocabulary.sound_aliases(config, self.plain)
        self.units = readers.project_units(self.plain, self.language, aliases, self.setting("allow"))
        sign = {"auto": self.language.decimal, "point": ".", "comma": ","}[config["input_decimal"]]
        self.numbers = NumberReader(sign, strict=config["input_decimal"] != "auto")
        self.values = vocabulary.named_values(config)
        self.requests = self.reader(self.numbers)
        measures = Measures(self.plain, self.units) if config["units"] else builtin_measures()
        self.converter = Converter(Conversions(measures), self.setting("ties"))
        self.kinds = Kinds(self.profile)
        self.targets = Targets(self.converter, self.plain, self.profile)
        self.compliance = Compliance(
            self.profile, self.kinds, self.units, self.converter, require_kind=self.setting("require_kind")
        )
        self.style = self._style()
        self.layout = lru_cache(maxsize=None)(self._layout)
        self.speech = Layout(self.style._replace(group_from=NEVER_GROUP, range="word"), names=True)
        default_rules = {name for name, rule in RULES.items() if rule.on_by_default}
        self.rules = (default_rules | set(self.setting("enable"))) - set(self.setting("ignore"))

    def setting(self, key: str) -> Any:
        """A setting that a profile can give too. Lists add up; otherwise the project's own wins."""
        default = SETTINGS[key].default
        if isinstance(default, tuple):
            return (*self.profile.get(key, ()), *self.config[key])
        return (
            self.config[key]
            if self.config.given.get(key) not in (None, "auto", *([0] if key == "group_from" else []))
            else self.profile.get(key, default)
        )

    def reader(self, numbers: NumberReader) -> RequestReader:
        return RequestReader(readers.quantities(self.units, numbers), self.values, lambda: self._stored_reader)

    @cached_property
    def _stored_reader(self) -> RequestReader:
        return self.reader(NumberReader())

    def reportable(self, findings: list[Finding]) -> list[Finding]:
        """Those whose rule is on, each citing its standard."""
        kept = []
        for finding in findings:
            if finding.rule in self.rules:
                source = self.profile.source(finding.rule)
                kept.append(finding._replace(message=f"{finding.message} ({source})") if source else finding)
        return kept

    def _layout(self, names: bool = False, per: str = "") -> Layout:
        return Layout(self.style, names=names, per=per)

    def _language(self, host_language: str) -> Language:
        if self.config["language"].lower() != "auto":
            try:
                return language(self.config["language"])
            except UnitError as error:
                self.config.complain("language", str(error))
        try:
            return language(host_language or "en")
        except UnitError:
            return language("en")

    def _profile(self) -> profiles.Profile:
        for name in self.config["profiles"]:
            try:
                if name.casefold() in profiles.BUILT_IN:
                    raise UnitError(f'this name is built in. Choose another, with extends = "{name}".')
                for pair in profiles.load(name, self.config, self.registry).get("targets", {}).items():
                    for text in pair:
                        self.plain.read(str(text))
            except UnitError as error:
                self.config.complain(f"profiles.{name}", str(error))
        try:
            return profiles.load(self.config["profile"], self.config, self.registry)
        except UnitError as error:
            self.config.complain("profile", str(error))
            return profiles.load(SETTINGS["profile"].default, self.config, self.registry)

    def _style(self) -> Style:
        decimal, script = self.setting("decimal"), self.config["symbols"]
        return Style(
            self.language,
            self.language.decimal if decimal == "auto" else decimal,
            self.setting("group_from"),
            self.setting("product"),
            self.setting("per"),
            self.setting("range"),
            (self.language.data.get("symbols") if script == "auto" else script) == "cyrillic",
            self.profile.get("symbols", {}),
            frozenset((*ANGLE_SIGNS, *self.profile.get("unspaced", ()))),
        )
