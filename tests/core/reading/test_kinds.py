"""One row for each kind of misreading, with its twin in the other language. Model-written."""

import pytest

from tests.core.reading.test_haste import both
from tests.support.chat import Chat, codes

NUMBERED_RU = (
    "муфта:\n1.электродвигатель\n2.центробежный насос\n3.11 кВт\n4.обороты 960\n5.валы 28 и 28"
    "\n6.круглосуточно"
)
NUMBERED_EN = (
    "coupling:\n1.electric motor\n2.centrifugal pump\n3.11 kW\n4.speed 960\n5.shafts 28 and 28\n6.24/7"
)
HUB = {"PHE L100HUB-28MM": 1}


def said(text):
    chat = Chat()
    chat.send(text)
    return chat


def outcome_of(text):
    return said(text).replies[0].outcome


@pytest.mark.parametrize("text", [NUMBERED_RU, NUMBERED_EN])
def test_numbering_is_no_part_of_a_figure(text):
    chat = said(text)
    assert (chat.answers["power"], chat.replies[0].outcome.size) == (11, "150")


@pytest.mark.parametrize(
    ("text", "order"),
    both(
        (
            "1) CSK20PP 2) HF1616 3) HF1012",
            "1. CSK20PP 2. HF1616 3. HF1012",
            {"CSK20PP": 1, "HF1616": 1, "HF1012": 1},
        ),
        (
            "1) звездочка Rotex 38 - 10 шт; 2) CSK 30 PP - 4 шт",
            "1) Rotex 38 spider - 10 pcs; 2) CSK 30 PP - 4 pcs",
            {"ROTEX 38 spider": 10, "CSK30PP": 4},
        ),
        ("Насос 3: L095NR", "Pump 3: L095NR", {"PHE L090/095NR": 1}),
        ("Заявка 145 HF1616", "Request 145 HF1616", "2️⃣ HF1616", {"HF1616": 1}),
        ("L100 hub 28 до 15.01", "L100 hub 28 by 15.01", "полумуфта L100 28 до 15.01", HUB),
        ("[24/12, 12:01] Иван: полумуфта L100 28", "[24/12, 12:01] Name: L100 hub 28", HUB),
        ("нужен *HF1616*", "*HF1616*", {"HF1616": 1}),
        (
            "Муфта HRC 70, 1 шт. HRC 70 соединяет мотор и насос",
            "HRC 70 coupling, qty 1. The HRC 70 joins motor and pump",
            {"HRC 70": 1},
        ),
        ("HF1616 2 000 шт", "HF1616 2,000 pcs", {"HF1616": 2000}),
        ("HF1616 0 шт, HF1012 2 шт", "HF1616 0 pcs, HF1012 2 pcs", {"HF1012": 2}),
        ("HRC 150 F 42 и 38", "HRC 150 F 42 and 38", {"HRC 150 FF": 1, "TB 2012-42": 1, "TB 2012-38": 1}),
        ("HF0812 к станку", "HF0812 for a lathe", {"HF0812": 1}),
        ("CSK25 р-р 25х52х15", "CSK25 з/ч", "CSK25 size 25x52x15", {"CSK25": 1}),
        ("GL 30/32 в наличии?", "GL 30/32 in stock?", {"GL 30/32": 1}),
        ("HRC 110 сухарь", "HRC 110 cushion", {"HRC 110 element": 1}),
        ("ROTEX 28 вкладыш", "spider for our old ROTEX 28", {"ROTEX 28 spider": 1}),
        ("22х16х16", "22x16x16", {"HF1616": 1}),
    ),
)
def test_what_is_ordered(text, order):
    assert codes(outcome_of(text)) == order


@pytest.mark.parametrize(
    ("text", "answers"),
    both(
        ('"муфта валы 20/18"', '"coupling shafts 20/18"', {"shaft1": 20, "shaft2": 18}),
        (
            "нужна муфта ротекс 22 киловатта 1500 оборотов",
            "need a rotex 22 kilowatts 1500 revs",
            {"power": 22, "speed": 1500},
        ),
        (
            "кардан,вал 20,50 Нм,230 об/мин,угол 30",
            "joint,shaft 20,50 Nm,230 rpm,angle 30",
            {"shaft": 20, "torque": 50, "speed": 230, "angle": 30},
        ),
        (
            "кардан 27 Нм,угол 30,230 об/мин",
            "joint 27 Nm,angle 30,230 rpm",
            {"torque": 27, "angle": 30, "speed": 230},
        ),
        ('муфта валы 1 и 1 1/8"', 'coupling shafts 1 and 1 1/8"', {"shaft1": 25.4, "shaft2": 28.575}),
        ("муфта валы 2,8 и 2,4 см", "coupling shafts 2.8 and 2.4 cm", {"shaft1": 28, "shaft2": 24}),
        ('муфта вал 1 - 3/8"', 'coupling shaft 1 - 3/8"', {"shaft1": 34.925}),
    ),
)
def test_the_figures_that_are_taken(text, answers):
    figures = {name: value for name, value in said(text).answers.items() if isinstance(value, float)}
    assert figures == pytest.approx(answers)


@pytest.mark.parametrize("text", ["муфта 18, 5 кВт 1450 об/мин", "coupling 18, 5 kW 1450 rpm"])
def test_a_figure_that_can_be_cut_in_two_ways_is_asked_about(text):
    assert said(text).draft.doubts[0].options == [{"power": 18.5}, {"power": 5}]


@pytest.mark.parametrize(
    "text",
    [
        "hello, good morning, could you please tell me about 25 d9, thanks a lot",
        "здравствуйте, доброе утро, подскажите пожалуйста про 25 d9, спасибо большое",
    ],
)
def test_a_greeting_hides_no_fit(text):
    assert [(fit.nominal_mm, fit.iso_class) for fit in outcome_of(text).fits] == [(25, "d9")]


@pytest.mark.parametrize(
    ("story", "task"),
    [
        (
            "we were at the site all morning and then the foreman came by to talk it over, ",
            "coupling 4 kW 1440 rpm",
        ),
        ("мы всё утро были на объекте и потом пришёл мастер чтобы это обсудить, ", "муфта 4 кВт 1440 об/мин"),
    ],
)
def test_a_long_story_is_read(story, task):
    for times in (20, 4000 // len(story)):
        assert said(story * times + task).answers == {"power": 4, "speed": 1440}


@pytest.mark.parametrize(
    ("story", "task"),
    [
        ("we talked it over on the site. ", "coupling 3 kW, sorry, 4 kW, 3000 rpm, no, 1000, no, 1440"),
        ("мы обсудили это на объекте. ", "муфта 3 кВт, ой, 4 кВт, 3000 об/мин, нет, 1000, нет, 1440"),
    ],
)
def test_corrections_hold_in_a_message_of_any_length(story, task):
    for times in (0, 120):
        assert said(story * times + task).answers == {"power": 4, "speed": 1440}


@pytest.mark.parametrize(
    "text",
    [
        "align motor low 15 thou, gap wider at top 8 thou, diameter 4 in, feet 10 and 24 in",
        "центровка мотор ниже на 15 thou, сверху шире на 8 thou, диаметр 4 дюйма, лапы 10 и 24 дюйма",
    ],
)
def test_two_distances_share_their_unit(text):
    # 0.381 + 254 × 0.2032 / 101.6
    assert outcome_of(text).figures["front_shim_mm"] == pytest.approx(0.889)


@pytest.mark.parametrize(
    "text",
    [
        'coupling 25 hp 284T centrifugal pump 1770 rpm 24 hours, pump shaft 1-1/8, spacer 3.5"',
        'муфта 25 hp 284T центробежный насос 1770 об/мин 24 часа, вал насоса 1-1/8, проставка 3,5"',
    ],
)
def test_a_spacers_length_is_no_shaft(text):
    chat = said(text)
    assert (chat.answers["shaft1"], chat.draft.asking) == (pytest.approx(47.625), "spacer")
    assert '3 1/2" is not made' in chat.text


@pytest.mark.parametrize("text", ["motor Y100L4B53KW", "двигатель Y100L4B53KW"])
def test_a_figure_inside_a_marking_is_no_power(text):
    assert outcome_of(text).figures == {"shaft_mm": 28}


@pytest.mark.parametrize(
    ("text", "size"),
    both(
        ("шпонка 6 х 6 х 30 ГОСТ 23360-78", "key 6 x 6 x 25", "6x6"),
        ("шпонка А8х7х25", "key A8x7x25", "8x7"),
        ("шпонка 10х 8х 63 М4", "key 10x 8x 63 M4", "10x8"),
        ("шпонка 12х50", "flat key 12x50", "12x8"),
        ("шпонка 12х70х8", "key 12x70x8", "12x8"),
        ("кулачковая муфта L-090 комплект", "jaw coupling L-090 set", "090"),
        ("звёздочка 28/38 92 шор", "spider 28/38 shore 92", "28"),
    ),
)
def test_the_card_that_is_found(text, size):
    card = outcome_of(text)
    assert (card.status, card.size) == ("found", size)


@pytest.mark.parametrize("text", ["motor 2.2KW/400V/4POLE/100L/B5", "двигатель 2,2кВт/380В/4полюса/100L/B5"])
def test_a_frame_in_a_title_of_slashes(text):
    assert "100L" in said(text).text and "Not used: 100" not in said(text).text


@pytest.mark.parametrize(
    "text", ["coupling spider, Lovejoy L100 (pump end)", "звёздочка муфты, Lovejoy L100 (у насоса)"]
)
def test_another_makers_spider_is_not_its_coupling(text):
    card = outcome_of(text)
    assert [line.code for line in (*card.order, *card.as_typed)] == ["Lovejoy L100 spider"]


@pytest.mark.parametrize(
    "text", ["звёздочка без маркировки, 100 мм, 6 лучей", "spider with no marking, 100 mm across, 6 legs"]
)
def test_a_spider_with_no_marking_is_found_by_its_shape(text):
    assert list(codes(outcome_of(text))) == ["Звездочка 125 ГОСТ Р 50894-96"]


@pytest.mark.parametrize(
    ("text", "marking"),
    both(
        ("муфта ZK 45 (7730021) поз 12", "coupling ZK 45 (7730021) pos 12", "ZK 45"),
        ("звёздочка для насоса 100ZW80-20", "spider for 100ZW80-20 pump", "100ZW80-20"),
        ("муфта с проставкой XS -100/140", "spacer coupling XS -100/140", "XS -100/140"),
        ("муфта М45-Н100 ГОСТ 5006-55", "coupling М45-Н100 GOST 5006-55", "М45-Н100"),
    ),
)
def test_a_marking_that_is_not_on_file_gets_its_ways_on(text, marking):
    chat = said(text)
    assert f"“{marking}” is not on file" in chat.text
    assert {"Find by calliper", "Select by duty", "To order"} <= set(chat.labels)
    assert "opposite legs" in chat.tap("Find by calliper")
    assert marking in chat.tap("To order")


@pytest.mark.parametrize("text", ["Falk 1040T10", "муфта Фалк 1040T10"])
def test_a_grid_coupling_is_no_fit(text):
    assert "grid" in said(text).text.lower() and not outcome_of(text).fits


@pytest.mark.parametrize(
    ("text", "title"),
    both(
        ("муфта чугунная Ду-100", "pipe coupling DN100", "a pipe or hose coupling"),
        ("гидромуфта", "fluid coupling", "a fluid coupling"),
        ("муфта сильфонная 8x10", "oldham coupling 8x10", "That type is not on file"),
        ("крестовина 80,5х27 Газель", "spider 80.5x27 prop shaft", "a vehicle's part"),
    ),
)
def test_a_part_of_another_trade_is_called_that(text, title):
    chat = said(text)
    assert title in chat.text and not chat.replies[0].outcome.related


@pytest.mark.parametrize(
    ("text", "symptom"),
    both(
        ("обгонная больше не держит", "one way bearing no longer holding", "slips"),
        ("изношены карданы", "worn universal joints", "wear"),
        ("шум в муфте насоса №2", "noise in no 2 pump coupling", "noise"),
        ("звездочки хватает на месяц", "spider lasts only a month", "wear"),
        (
            "у кулачковой муфты отломились два кулачка, я оставил 10 мм между полумуфтами",
            "jaw coupling lost two jaws, I left 3/8 in between the halves",
            "broken",
        ),
    ),
)
def test_a_complaint_opens_the_fault_tool(text, symptom):
    chat = said(text)
    assert (chat.replies[0].selector, chat.answers["symptom"]) == ("fault", symptom)


@pytest.mark.parametrize(
    "text",
    [
        "дробилка молотковая 110 кВт 3000 об/мин звездочку съедает каждый месяц",
        "hammer mill 110 kW 3000 rpm eats a spider every month",
    ],
)
def test_a_complaint_keeps_its_duty_for_the_check(text):
    chat = said(text)
    assert chat.replies[0].selector == "fault"
    chat.tap("size")
    assert {"power": 110, "speed": 3000, "load": "hammer_mill"}.items() <= chat.answers.items()


def test_the_history_keeps_what_was_understood():
    chat = Chat()
    first = chat.send("/jaw", "лапы 150 и 450, центровка 16x22x16").partition("\n")[0]
    chat.send("/cancel", "/history")
    assert chat.tap("16x22x16").startswith(first)


@pytest.mark.parametrize("text", ["l150nr, 380 V, 2 упаковки", "l150nr, 380 V, 2 blisters"])
def test_a_reopened_lookup_keeps_what_was_not_used(text):
    chat = said(text)
    shown = chat.text
    chat.send("/history")
    assert "Not used: 380 V" in shown and chat.tap("l150nr") == shown


@pytest.mark.parametrize(
    ("text", "title"),
    [
        ("Æ45 F7/h7", "Ø45 F7/h7"),  # the diameter sign of the Symbol font, pasted as text
        ('the pulley (and motor shaft) has a 3/16" square keyway', 'Key 3/16" × 3/16"'),
        ("Bearing CSK-356218", "“CSK-356218” is not on file"),
        ("1 | one-way bearing | 16mm bore, 16mm length, 22mm diameter", "Same dimensions as 16 × 22 × 16 mm"),
        ("NEMA frame 56 1/2HP 1725 rpm", "Motor NEMA 56\n\nAs typed: 0.373 kW"),
    ],
)
def test_a_line_of_a_stores_list_or_a_forum(text, title):
    assert said(text).text.replace("\xa0", " ").startswith(title)


@pytest.mark.parametrize(
    "shaft", ["square shaft 20", "20 mm square shaft", "tapered shaft 20", "квадратный вал 20"]
)
def test_a_shaft_that_is_not_plain_is_asked_about(shaft):
    [doubt] = said(f"jaw coupling 1 kW {shaft}").draft.doubts
    assert not doubt.options


@pytest.mark.parametrize("size", ["0.02", "0.05", "0.10", "1.05"])
def test_a_difference_that_looks_like_a_deadline_is_a_figure(size):
    chat = said(f"align motor low by {size}, wider at the top by {size}")
    assert (chat.answers["step"], chat.answers["opening"]) == (float(size), float(size))


def test_the_first_of_a_month_is_still_a_deadline():
    assert said("муфта 4 кВт 1450 об/мин до 1.12").answers == {"power": 4, "speed": 1450}


@pytest.mark.parametrize(
    ("text", "order"),
    both(
        ("ROTEX 28 in stock?", "ROTEX 28 в наличии?", {"ROTEX 28": 1}),
        ("GL 25/22 i.e. as before", "GL 25/22 т.е. как было", {"GL 25/22": 1}),
        ("HRC 110 c/w element", "HRC 110 в сборе", {"HRC 110": 1}),
        ("US 15 for now", "US 15 р-р 15х35х11", {"US 15": 1}),
    ),
)
def test_a_word_that_opens_like_a_unit_leaves_the_size_to_its_code(text, order):
    assert codes(outcome_of(text)) == order


@pytest.mark.parametrize(
    ("text", "order"),
    [("нужен КТR 6 Х, 2 шт", {"KTR 6 X": 2}), ("DIN 808-25-В12-86-DG 2 шт", {"DIN 808-25-B12-86-DG": 2})],
)
def test_a_cyrillic_letter_in_a_code_goes_by_its_shape_before_its_sound(text, order):
    assert codes(outcome_of(text)) == order


@pytest.mark.parametrize(
    ("text", "twins"),
    both(
        ("HF0612 with plastic springs", "HF0612 пластиковые пружины", ["HF0612-KF", "HF0612-KF-R"]),
        ("HF1616, plastic springs", "HF1616 с пластиковыми пружинами", []),
    ),
)
def test_other_springs_beside_a_code_are_warned_of(text, twins):
    outcome = outcome_of(text)
    assert list(codes(outcome)) == [text[:6]] and len(outcome.warnings) == 1
    assert sorted(code for code in outcome.related if "KF" in code) == twins


@pytest.mark.parametrize("text", ["HF0612 with steel springs", "HF0612-KF пластиковые пружины"])
def test_its_own_springs_beside_a_code_need_no_warning(text):
    assert outcome_of(text).warnings == ()


def test_the_next_cell_takes_no_figure_out_of_a_code():
    assert codes(outcome_of("ROTEX 28\tшт\t5\nHF 1616\tшт\t2")) == {"ROTEX 28": 5, "HF1616": 2}
