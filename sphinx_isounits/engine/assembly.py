"""Build every stage from one set of settings. Only this module knows them all."""

from ..basics.errors import UnitError
from ..config.layers import Config
from ..config.settings import Settings
from ..conversion.converter import Converter
from ..conversion.targets import Targets
from ..conversion.unit_pairs import UnitPairs
from ..notation.unit_reader import ANGLE_SIGNS, UnitReader
from ..standards import profiles
from ..standards.kinds import Kinds
from ..standards.languages import Language, language
from ..standards.profiles import Profile
from ..typeset.layout import Layouts
from ..typeset.style import Style
from . import vocabulary
from .compliance import Compliance
from .evaluator import Evaluator
from .reporter import Reporter
from .roles import Roles


class Engine:
    """A bad setting is noted in ``config.problems`` and falls back to its default."""

    def __init__(self, config: Config, host_language: str = "en") -> None:
        self.config = config
        self.language = _language(config, host_language)
        plain = vocabulary.plain_reader(config)
        self.profile = profile = _profile(config, plain)
        self.settings = settings = config.resolve(profile.settings)
        self.readers = readers = vocabulary.project_readers(config, settings, profile, self.language, plain)
        self.converter = converter = Converter(UnitPairs(vocabulary.measures(readers, settings)), settings.ties)
        self.kinds = Kinds(profile)
        self.targets = Targets(converter, plain, profile)
        self.compliance = Compliance(profile, self.kinds, readers.units, converter, require_kind=settings.require_kind)
        self.layouts = Layouts(_style(settings, profile, self.language))
        self.reporter = Reporter(profile.standard, enable=settings.enable, ignore=settings.ignore)
        self.evaluator = Evaluator(
            converter=converter,
            units=plain,
            kinds=self.kinds,
            targets=self.targets,
            compliance=self.compliance,
            layout=self.layouts.symbols,
            reporter=self.reporter,
            dual=settings.dual,
        )
        self.roles = Roles(readers, self.evaluator, self.kinds, self.layouts, self.reporter)
        for name, problem in self.roles.unsound_values():
            config.complain(f"values.{name}", problem)


def _language(config: Config, host_language: str) -> Language:
    tag = config.resolve().language
    if tag.lower() != "auto":
        try:
            return language(tag)
        except UnitError as error:
            config.complain("language", str(error))
    try:
        return language(host_language or "en")
    except UnitError:
        return language("en")


def _profile(config: Config, plain: UnitReader) -> Profile:
    given, registry = config.resolve(), plain.lexicon.registry
    for name in given.profiles:
        try:
            if name.casefold() in profiles.BUILT_IN:
                raise UnitError(f'this name is built in. Choose another, with extends = "{name}".')
            for pair in profiles.load(name, config, registry).targets.items():
                for text in pair:
                    plain.read(str(text))
        except UnitError as error:
            config.complain(f"profiles.{name}", str(error))
    try:
        return profiles.load(given.profile, config, registry)
    except UnitError as error:
        config.complain("profile", str(error))
        return profiles.load(Settings().profile, config, registry)


def _style(settings: Settings, profile: Profile, spoken: Language) -> Style:
    return Style(
        language=spoken,
        decimal=spoken.decimal if settings.decimal == "auto" else settings.decimal,
        group_from=settings.group_from,
        product=settings.product,
        per=settings.per,
        range=settings.range,
        cyrillic=(spoken.data.get("symbols") if settings.symbols == "auto" else settings.symbols) == "cyrillic",
        symbols=profile.symbols,
        unspaced=frozenset((*ANGLE_SIGNS, *profile.unspaced)),
    )
