"""What must not change a reading. Seeded, and asserted on values."""

import gc
import random
import re

import pytest

from core.language.words import table, word_set
from core.reading import intents
from tests.support.chat import Chat, codes, product
from tests.support.samples import PARTS, TABLE

READ = product().finder.reader.read
CODES = [part.line.code for part in PARTS]
FRAMES = (
    "1. {}", "1) {}", "2️⃣ {}", "- {}", "• {}", "* {}", '"{}"', "«{}»", "*{}*", "_{}_",
    "[24/12, 12:01] Ivan Petrov: {}", "[24.12.2026 9:05] Иван: {}", "24.12.2026, 12:01 - Иван: {}",
    "Иван Петров, [24.12.2026 12:01]\n{}", "{}, 15.01.2027", "{} до 15.01", "2026-12-24 {}", "{}, 14:30",
    "Hello, {}", "Добрый день! {}", "{}, thanks", "{}\nСпасибо", "{}\nBest regards,\nJohn Smith, shop 3",
    "{}\nС уважением, Иван, цех 12, +7 912 345-67-89", "{}, +44 7700 900123",
)  # fmt: skip


def values_of(text):
    chat = Chat()
    chat.send(text)
    outcome = chat.replies[0].outcome
    answers = chat.answers if chat.draft or chat.replies[0].query else {}
    return outcome and codes(outcome), outcome and outcome.fits, answers, chat.draft and chat.draft.asking


@pytest.mark.parametrize("frame", FRAMES)
def test_a_frame_around_a_message_changes_no_code_and_no_quantity(frame):
    rng = random.Random(frame)
    lines = [
        text for text, expected in TABLE if expected.split()[0] not in ("hint", "miss") and text[-1] != '"'
    ]
    counted = (f"{code}{rng.choice(['', ' 3 pcs', ', 12 шт'])}" for code in rng.sample(CODES, 12))
    for text in (*rng.sample([line for line in lines if '"' not in line and "*" not in line], 12), *counted):
        assert values_of(frame.format(text)) == values_of(text), frame.format(text)


# After a figure these make it a count or a length: "US 15 in", «МУВП 125 ед».
SIGNS = ("x", "х", "ед", "шт", "ea", "pc", "in", "m", "mm", "мм")


@pytest.mark.slow
def test_an_everyday_word_after_a_code_never_changes_the_code():
    rng = random.Random(1)
    short = sorted(word for word in word_set("filler", "chatter") if len(word) < 3 and word not in SIGNS)
    everyday = [*short, "з/ч", "р-р", "б/у", "станку", "please", "asap", "склад", "lathe"]
    everyday += ["in stock", "т.е.", "т.к."]
    for code in CODES:
        text = f"{code} {rng.choice(everyday)} {rng.choice(['', 'склад', 'tomorrow'])}".strip()
        card = product().finder.find(text)
        assert card and list(codes(card)) == list(codes(product().finder.find(code))), text


def spellings(unit):
    written = (spelling.split() for spelling in table("units")[unit].split("|"))
    forms = (
        [part.split(",") for part in parts] for parts in written if "per" not in parts and "^" not in parts[0]
    )
    return [
        " ".join([first, *(part[0] for part in rest)]).replace("*", "")
        for firsts, *rest in forms
        for first in firsts
    ]


@pytest.mark.parametrize(
    ("unit", "name", "value"),
    [
        ("kilowatt", "power", 22),
        ("horsepower", "power", 22 * 0.7457),
        ("rpm", "speed", 90),
        ("newton_metre", "torque", 90),
    ],
)
def test_every_spelling_of_a_unit_reads_alike_beside_every_familys_name(unit, name, value):
    families = (
        "муфта",
        "rotex",
        "ротекс",
        "HRC coupling",
        "lovejoy",
        "CSK",
        "стопор",
        "кардан",
        "din 808",
    )
    families += () if name == "torque" else ("МУВП",)  # whose size is its torque
    other = "5 kW" if name == "speed" else "1500 rpm"
    for family in families:
        for spelling in spellings(unit):
            text = f"{family} {22 if name == 'power' else 90} {spelling} {other}"
            intent = READ(text)
            assert isinstance(intent, intents.Task), text
            assert intent.readings[0][1].answers.get(name) == pytest.approx(value), text


def test_reading_twice_gives_the_same_result():
    rng = random.Random(2)
    words = [word for text, _expected in TABLE for word in re.split(" ", text)]
    texts = [" ".join(rng.choices(words, k=rng.randint(1, 9))) for _number in range(150)]
    first = [READ(text) for text in texts]
    assert [READ(text) for text in reversed(texts)][::-1] == first


@pytest.mark.parametrize("filler", ["1 ", "1x", "вал 28 ", "4 кВт "])
def test_a_flood_of_figures_is_called_too_long(filler):
    assert READ((filler * 4096)[:4096]) == intents.Unclear(is_too_long=True)


def test_reading_leaves_no_cycles_for_the_collector_to_pause_on():
    texts = [text for text, _expected in TABLE[::4]]
    first = list(map(READ, texts))  # builds the indexes
    gc.collect()
    gc.disable()
    try:
        assert list(map(READ, texts)) == first and gc.collect() == 0
    finally:
        gc.enable()
