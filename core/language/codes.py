"""Order codes as people type them."""

import re
import unicodedata
from functools import lru_cache

_LOOKALIKES = str.maketrans("АВЕКМНОРСТУХ×*", "ABEKMHOPCTYXXX")
_BY_SOUND = str.maketrans("АБВГДЕЗИКЛМНОПРСТУФХЦЮЭ×*", "ABVGDEZIKLMNOPRSTUFHCUEXX")
_BY_KEY = str.maketrans("ЙЦУКЕНГШЩЗФЫВАПРОЛДЯЧСМИТЬЮ×*", "QWERTYUIOPASDFGHJKLZXCVBNM.XX")
# Cyrillic letters as Latin ones: by their shapes, by their keys and by their sounds, likeliest first.
ALPHABETS = {"shape": _LOOKALIKES, "both": _BY_SOUND | _LOOKALIKES, "sound": _BY_SOUND, "key": _BY_KEY}
_SEPARATORS = re.compile(r"(?:[\W_](?<!\d[.,](?=\d)))+")
_LETTER_O = re.compile(r"O(?=\d)|(?<=\d)O")


def _tidy(code: str) -> str:
    """Separators become one hyphen. A decimal point stays, so that 1.6 is never 16."""
    return _SEPARATORS.sub("-", code).strip("-").replace(",", ".")


def by_shape(typed: str) -> str:
    """In capitals, with the Cyrillic letters that look like Latin ones made Latin."""
    return _tidy(unicodedata.normalize("NFKC", typed).upper().translate(_LOOKALIKES))


def spellings(typed: str) -> list[str]:
    """What may be meant, likeliest first: by the letters' shapes, their keys and their sounds."""
    upper = unicodedata.normalize("NFKC", typed).upper()
    shapes = upper.translate(_LOOKALIKES)
    latin = [shapes, upper.translate(_BY_KEY), shapes.translate(_BY_SOUND), upper.translate(_BY_SOUND)]
    latin.append(_LETTER_O.sub("0", shapes))
    return list(dict.fromkeys(map(_tidy, dict.fromkeys(latin))))


def code_keys(typed: str) -> list[str]:
    """The `code_key` of each of its spellings."""
    return list(dict.fromkeys(spelling.replace("-", "") for spelling in spellings(typed)))


@lru_cache(maxsize=4096)
def code_key(code: str) -> str:
    """Equal for two spellings of one code: "hf 1616" and "HF1616"."""
    return by_shape(code).replace("-", "")
