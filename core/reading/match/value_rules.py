"""Rules that make values of figures: alone, in pairs and sets, and with the words that name them."""

from collections.abc import Sequence
from dataclasses import replace

from core.contract.rules import Figure, Guess, Match, Rule, unlikeness, with_shared_unit
from core.language.units import FOREIGN, INCH, LENGTH, MILLIMETRE, TEMPERATURE
from core.reading.lex.figures import DUTY
from core.reading.lex.lattice import GUESS, SLIGHT
from core.reading.match.findings import SHAFTS, Name, Value, Weighed
from core.reading.ranges import is_unheard_of, is_usual

MOST_UNLIKE_SHAFTS = 1.8  # two coupled shafts differ less; "28x60" is one shaft and its length
_THICKEST_SHAFT_IN = 5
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
    [name] = (token.value for token in match.all("name") if isinstance(token.value, Name))
    sets = [token.value for token in match.all("dimensions") if isinstance(token.value, Value)]
    figures = sets[0].figures if sets else _with_unit(match, name)
    questions = tuple(q for q in name.questions if all(figure.suits(q.kind) for figure in figures))
    measure = name.measure if all(figure.suits(LENGTH) and figure.value > 0 for figure in figures) else ""
    if not (questions or measure) or not _may_name(match, name, figures):
        return None
    is_odd = questions and not any(all(is_usual(q, figure) for figure in figures) for q in questions)
    is_odd = (is_odd and not sets) or (measure in SHAFTS and figures[0].length_mm > 500)
    is_converted = any(
        figure.unit not in (own.unit, MILLIMETRE)
        for figure, own in zip(figures, match.figures(), strict=False)
    )
    doubt = GUESS * (is_converted or match.has("owner")) + 2 * GUESS * bool(is_odd)
    # An unknown owner makes it a guess, unless the name says whose it is: «насос, вал насоса 28».
    is_guess = is_converted or (match.has("owner") and " " not in match.all("name")[0].typed)
    # Between two names, a figure goes with the one before it.
    doubt += SLIGHT * (match.labelled[0][0] != "name")
    doubt += 2 * SLIGHT * (measure in ("key", "other") and not questions)  # but for "key for a 12 mm shaft"
    return Weighed(
        Value(tuple(figures), Name(questions, measure, name.is_of_one), is_set=bool(sets)), doubt, is_guess
    )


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
    is_after = match.labelled[0][0] != "name"
    is_letter = len(match.text("name")) == 1
    if any(figure.unit is FOREIGN for figure in figures):
        return False
    if len(match.figures()) == 2:
        most_unlike = (
            float("inf") if match.has("and") and name.measure in SHAFTS else MOST_UNLIKE_SHAFTS + 0.5
        )
        return name.measure in SHAFTS and unlikeness(*figures) <= most_unlike
    if match.has("owner"):
        return name.measure == "shaft" and not match.all("owner")[0].has("name", "negation", "small", "times")
    if is_letter:  # "182 T" is no torque and "P-204" no power, though "t-20" is a temperature
        is_signed = any(question.kind is TEMPERATURE for question in name.questions)
        return not is_after and (is_signed or not figures[0].is_dashed) and not match.has("filler")
    if name.measure == "key":  # «28 со шпонкой 8» and "key for 28" give no width
        is_wide = is_after and min(figure.length_mm for figure in figures) > _WIDEST_KEY_MM
        return not is_wide and not any(token.has("purpose") for token in match.all("filler"))
    if is_after and figures[0].unit is None and not figures[0].refusal and name.questions:
        return any(is_usual(question, figures[0]) for question in name.questions)
    return True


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
