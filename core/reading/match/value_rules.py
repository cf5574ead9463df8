"""Rules that make values of figures: alone, in pairs and sets, and with the words that name them."""

from collections.abc import Sequence
from dataclasses import replace

from core.contract.rules import Figure, Guess, Match, Rule, unlikeness, with_shared_unit
from core.language.units import FOREIGN, INCH, LENGTH, MILLIMETRE, TEMPERATURE
from core.reading.lex.figures import DUTY
from core.reading.lex.lattice import GUESS, SLIGHT
from core.reading.match.findings import SHAFTS, Name, Value, Weighed, of_kind
from core.reading.ranges import is_unheard_of, is_usual

MOST_UNLIKE_SHAFTS = 1.8  # two coupled shafts differ less; "28x60" is one shaft and its length
_THICKEST_SHAFT_MM, _THICKEST_SHAFT_IN = 500, 5
_WIDEST_KEY_MM = 16  # that is named after its figure: "28 mm keyway" is a shaft that has one


def _dimensions(match: Match) -> Value | None:
    figures = match.figures("size")
    if match.has("form") and not match.in_row & {"keyway", "key_standard"}:
        return None
    if len(figures) == 2 and figures[0].unit is MILLIMETRE and not figures[1].unit and figures[1].value < 6:
        return None  # "35 mm x2" is a quantity
    shared = figures[-1].unit or MILLIMETRE
    return Value(tuple(replace(f, unit=f.unit or shared, is_unsure=False) for f in figures), is_set=True)


def _spaced_dimensions(match: Match) -> Value | None:
    """Three figures with no sign between them are a bearing's if the middle one is the largest."""
    bore, outer, width = match.figures()
    is_likely = max(bore.value, width.value) < outer.value < 1000 and match.in_row.isdisjoint(DUTY)
    return _dimensions(match) if is_likely and "figure" not in match.before | match.after else None


def _lettered_dimensions(match: Match) -> Value | None:
    """As a bearing catalogue writes them: the small d is the bore."""
    bore, outer, *_width = match.figures()
    is_cased = match.all("bore_sign")[0].typed.islower() and match.all("outer_sign")[0].typed.isupper()
    return _dimensions(match) if is_cased and outer.value > 1.2 * bore.value else None


def _pair(match: Match) -> object:
    figures = with_shared_unit(match.figures())
    if unlikeness(*figures) > MOST_UNLIKE_SHAFTS:
        return None
    is_as_typed = all(
        figure.unit in (MILLIMETRE, own.unit) for figure, own in zip(figures, match.figures(), strict=True)
    )
    return Value(figures) if figures[0].unit and is_as_typed else Guess(Value(figures))


def _named(match: Match) -> object:
    """A name takes the figures that suit it. An unusual value may as well be no value of that name."""
    [(_token, name)] = of_kind(match.all("name"), Name)
    sets = [value for _token, value in of_kind(match.all("dimensions"), Value)]
    figures = sets[0].figures if sets else _with_unit(match, name)
    questions = tuple(q for q in name.questions if all(figure.suits(q.kind) for figure in figures))
    measure = name.measure if all(figure.suits(LENGTH) and figure.value > 0 for figure in figures) else ""
    if not (questions or measure) or not _may_name(match, name, figures):
        return None
    return _weighed(match, Value(tuple(figures), Name(questions, measure, name.is_of_one), is_set=bool(sets)))


def _weighed(match: Match, value: Value) -> Weighed:
    typed = zip(value.figures, match.figures(), strict=False)
    has_lent_unit = any(figure.unit not in (own.unit, MILLIMETRE) for figure, own in typed)
    doubt = GUESS * (has_lent_unit or match.has("owner")) + 2 * GUESS * _is_unusual(value)
    # Between two names, a figure goes with the one before it.
    doubt += SLIGHT * _is_named_after(match)
    # In "key for a 12 mm shaft" the figure is the shaft's.
    doubt += 2 * SLIGHT * (value.name.measure in ("key", "other") and not value.name.questions)
    # An unknown owner makes it a guess, unless the name says whose it is: «насос, вал насоса 28».
    return Weighed(value, doubt, has_lent_unit or (match.has("owner") and " " not in match.text("name")))


def _is_unusual(value: Value) -> bool:
    if value.name.measure in SHAFTS and value.lengths_mm[0] > _THICKEST_SHAFT_MM:
        return True
    questions = () if value.is_set else value.name.questions
    return bool(questions) and not any(
        all(is_usual(q, figure) for figure in value.figures) for q in questions
    )


def _is_named_after(match: Match) -> bool:
    return match.labelled[0][0] != "name"


def _with_unit(match: Match, name: Name) -> Sequence[Figure]:
    """Nobody gives a shaft of ".875" in millimetres, nor one of "1.5" beside horsepower."""
    figures = with_shared_unit(match.figures())

    def is_in_inches(figure: Figure) -> bool:
        is_small = figure.unit is None and 0 < figure.value < _THICKEST_SHAFT_IN and figure.value % 1
        return bool(is_small) and ("imperial" in match.in_row or len(figure.typed.partition(".")[2]) > 2)

    if name.measure not in SHAFTS:
        return figures
    return [replace(f, unit=INCH, separator="") if is_in_inches(f) else f for f in figures]


def _may_name(match: Match, name: Name, figures: Sequence[Figure]) -> bool:
    if any(figure.unit is FOREIGN for figure in figures):
        return False
    if len(match.figures()) == 2:
        return _are_two_shafts(match, name, figures)
    if match.has("owner"):
        return name.measure == "shaft" and match.concepts("owner").isdisjoint({"negation", "small", "times"})
    if len(match.text("name")) == 1:
        return _may_be_its_letter(match, name, figures[0])
    if name.measure == "key":  # «28 со шпонкой 8» and "key for 28" give no width
        is_wide = _is_named_after(match) and min(figure.length_mm for figure in figures) > _WIDEST_KEY_MM
        return not is_wide and "purpose" not in match.concepts("filler")
    is_bare_and_first = _is_named_after(match) and not (figures[0].unit or figures[0].refusal)
    return not (is_bare_and_first and name.questions) or any(is_usual(q, figures[0]) for q in name.questions)


def _are_two_shafts(match: Match, name: Name, figures: Sequence[Figure]) -> bool:
    """They are near in size, unless "and" joins them or a plural has them in one run: "shafts 20,50"."""
    first, second = match.all("figure")
    are_two = match.has("and") or (
        not name.is_of_one and second.start == first.end + 1 and match.has("comma")
    )
    is_of_each = "each_before" in match.concepts("filler")  # «валы по 28, 16» has one size
    are_near = unlikeness(*figures) <= MOST_UNLIKE_SHAFTS + 0.5
    return name.measure in SHAFTS and (are_two or (are_near and not is_of_each))


def _may_be_its_letter(match: Match, name: Name, figure: Figure) -> bool:
    """ "182 T" is no torque and "P-204" no power, though "t-20" is a temperature."""
    is_signed = any(question.kind is TEMPERATURE for question in name.questions)
    return not (_is_named_after(match) or match.has("filler")) and (is_signed or not figure.is_dashed)


def _alone(match: Match) -> object:
    [(_label, token)], [figure] = match.labelled, match.figures()
    is_glued = "glued" in token.symbols and not figure.unit
    if figure.unit is FOREIGN or is_glued or (token.is_guess and is_unheard_of(figure)):
        return None
    return Value((figure,)) if figure.unit or figure.refusal else Guess(Value((figure,)))


_BY = "(times | by)"
_FILLERS = "filler? filler? filler?"
_TWO = "figure (and | slash | to | comma)? figure"
SETS = (
    Rule(
        "dimensions",
        f"form:('[abcавс]' | '[123]' '-')? size {_BY} size ({_BY} size)?",
        _dimensions,
        ("16x22x16 mm", "16 на 22 на 16"),
        gives="dimensions",
    ),
    Rule(
        "spaced dimensions",
        "size slash? size slash? size",
        _spaced_dimensions,
        ("16-22-16", "размеры 16 22 16"),
        gives="dimensions",
    ),
    Rule(
        "lettered dimensions",
        "bore_sign:'d' size comma? outer_sign:'d' size (comma? '[bвhн]' size)?",
        _lettered_dimensions,
        ("d20 D47 B14", "d=20, D=47, В=14"),
    ),
    Rule("pair", "size (and | slash | to) size", _pair, ("20 and 18 mm", "20 и 18 мм")),
    Rule("figure", "figure", _alone, ("5.5 kW", "5,5 кВт")),
)
# These run once with the names of lengths, and again with the names of each plugin's questions.
NAMED = (
    Rule(
        "name before",
        f"name {_FILLERS} (figure | dimensions | {_TWO})",
        _named,
        ("shafts 20 and 18", "валы 20 и 18"),
    ),
    Rule(
        "name after",
        "(figure | dimensions | figure (and | slash | to) figure) (diameter | shape)? name",
        _named,
        ("28 mm shaft", "28 мм вал"),
    ),
    Rule("name and owner", "name owner:word filler? figure", _named, ("shaft auger 35", "вал дымососа 35")),
)
