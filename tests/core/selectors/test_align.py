"""Align: the published examples, the verdict, and the chat."""

import pytest

from core.language.inches import in_inches
from core.tools.align.moves import pack_mm
from tests.support.chat import Chat, product, select, shown

FEET = {"diameter": 100, "front": 150, "rear": 450}
LINE = "align motor low 0.3, wider at the top by 0.2, dia 100, front 150, rear 450"


def shims(**answers):
    figures = select("align", **answers).figures
    return figures["front_shim_mm"], figures["rear_shim_mm"]


def moves(**answers):
    figures = select("align", **answers).figures
    return *shims(**answers), figures["front_move_mm"], figures["rear_move_mm"]


def reply(**answers):
    outcome = select("align", **answers)
    return "\n".join(map(shown, (outcome.title, *outcome.warnings, *outcome.summary, *outcome.notes)))


def inches(**lengths):
    return {name: 25.4 * value for name, value in lengths.items()}


def test_signed_figures():
    outcome = select("align", offset=-0.3, gap=0.2, **FEET)
    assert outcome.figures == pytest.approx(
        {"front_shim_mm": 0.6, "rear_shim_mm": 1.2, "angle_deg": 0.1146}, abs=1e-4
    )


def test_carrier_example_of_an_angle():
    front, rear = shims(**inches(offset=0, gap=0.012, diameter=5, front=10, rear=40))
    assert (rear - front) / 25.4 == pytest.approx(0.072)


def test_fixturlaser_example_of_sag_that_hides_an_offset():
    front, _rear = shims(bracket="pump", face_tip="inner", rim=0, face=0, **inches(sag=-0.037), **FEET)
    assert front / 25.4 == pytest.approx(0.0185)


def test_rim_and_face_sheet():
    """The sheet has no unit, and its readings are taken here in tenths of a millimetre."""
    readings = {"rim": -1.3, "face": 0.2, "diameter": 50, "front": 130, "rear": 240}
    assert shims(bracket="motor", face_tip="inner", **readings) == pytest.approx((1.170, 1.611), abs=0.002)


def test_machinery_maintenance_examples():
    front, _rear = shims(**inches(offset=0.0055, gap=-0.007, diameter=4, front=9, rear=30))
    assert front / 25.4 == pytest.approx(-0.0212, abs=1e-4)
    found = shims(**inches(offset=0.012, gap=0.005, diameter=14, front=26, rear=52))
    assert [shim / 25.4 for shim in found] == pytest.approx([-0.0027, 0.0066], abs=5e-5)


def test_machinery_maintenance_examples_by_reverse_dials():
    """The book prints offsets, so each dial reads twice its offset. Its north is taken as the left."""
    setup = {
        "method": "reverse",
        "zeroed": "top",
        "feet_from": "pump",
        **inches(spacing=14, front=26, rear=52),
    }
    vertical = inches(pump_dial=2 * 0.012, motor_dial=-2 * 0.007)
    sideways = inches(side_pump_dial=2 * -0.0015, side_motor_dial=-2 * 0.0185)
    found = moves(**setup, **vertical, **sideways)
    assert [mm / 25.4 for mm in found[:3]] == pytest.approx([-0.0027, 0.0066, -0.0356], abs=1e-4)


def test_millwrights_example_of_reverse_dial_readings():
    readings = inches(pump_dial=-0.004, motor_dial=0.010, spacing=6, front=14, rear=26)
    found = shims(zeroed="top", feet_from="pump", sag=0, **readings)
    assert [shim / 25.4 for shim in found] == pytest.approx([0.009, 0.015])


@pytest.mark.parametrize(
    ("method", "rim", "face"),
    [
        ("four_dial", (0, 0.15, 0.65, 0.8), (0, 0.51, -0.13, 0.38)),
        ("four_feeler", (1, 0.85, 0.35, 0.2), (3, 2.49, 3.13, 2.62)),
    ],
)
def test_training_slides_example_of_four_positions(method, rim, face):
    """Printed in hundredths: g +38 and e −40, sideways g −64 and e −25, feet at 1.1 and 3.1 diameters."""
    places = ("top", "left", "right", "bottom")
    readings = {f"rim_{place}": mm for place, mm in zip(places, rim, strict=True)}
    readings |= {f"face_{place}": mm for place, mm in zip(places, face, strict=True)}
    setup = {"bracket": "pump", "face_tip": "inner", "sag": 0, "diameter": 100, "front": 110, "rear": 310}
    assert moves(method=method, **setup, **readings) == pytest.approx((0.818, 1.578, -0.454, -1.734))


def test_feelers_by_buttons_need_no_sign():
    chat = Chat()
    chat.send("/align")
    chat.tap("Straightedge and feelers", "Pump is higher", "0.3", "Wider at the top", "0.2", "100")
    chat.send("150", "450")
    assert "Shaft speed in rpm?" in chat.tap("Coupling not known")
    text = chat.tap("Speed not known")
    assert "Front feet: add 0.60 mm\nRear feet: add 1.20 mm" in text
    assert "⚠" not in text


def test_dials_in_russian():
    chat = Chat("ru")
    chat.send("/align", "индикаторы", "на насосе", "минус", "0,65", "внутренний", "ноль", "0,05")
    chat.send("100", "150", "450")
    text = chat.tap("Муфта неизвестна", "Обороты неизвестны")
    assert "Передние лапы: убрать 0,30 мм\nЗадние лапы: убрать 0,30 мм" in text
    assert "поднимите насос" in text


def test_back_leads_to_the_method_again():
    chat = Chat()
    chat.send("/align")
    assert "3/10" in chat.tap("Straightedge and feelers", "Pump is higher")
    assert "What do you measure with?" in chat.tap("Back", "Back")


def test_both_feet_round_a_half_the_same_way():
    assert "Front feet: add 0.58 mm\nRear feet: add 1.18 mm" in reply(offset=-0.275, gap=0.2, **FEET)


def test_a_named_side_overrules_a_missing_minus():
    assert shims(higher="pump", offset=0.3, gap=0, **FEET) == (0.3, 0.3)


def test_rear_feet_nearer_than_the_front_ones_are_refused():
    chat = Chat()
    chat.send("/align")
    chat.tap("Straightedge and feelers", "Hubs are level", "Gaps are equal")
    assert "must be further away" in chat.send("100", "300", "200")
    assert chat.answers["front"] == 300


@pytest.mark.parametrize(
    ("answers", "marks"),
    [
        ({"part": "L100", "offset": 0.38, "gap": 0.5}, "++"),
        ({"part": "L100", "offset": -0.39, "gap": 0}, "✗✗"),
        ({"part": "L100", "offset": 0, "gap": 0.6}, "+✗"),  # Hytrel takes 0.5°: 0.56 mm on Ø65
        ({"part": "PHE L100HL", "offset": 0, "gap": 0.6}, "✗"),
        ({"part": "PHE L100NR", "offset": 0.3, "gap": 0, "side_offset": 0.3}, "✗"),
        ({"part": "ROTEX 28", "offset": 0.1, "gap": 0.4}, "+"),  # of 0.25 and 1.05 mm, each alone
        ({"part": "ROTEX 28", "offset": 0.2, "gap": 0.4}, "✗"),
        ({"part": "HF0812", "offset": 0, "gap": 0}, ""),
    ],
)
def test_the_couplings_limits(answers, marks):
    notes = map(shown, select("align", diameter=65, front=150, rear=450, **answers).notes)
    words = {"within its limits": "+", "limits exceeded": "✗"}
    assert "".join(mark for note in notes for word, mark in words.items() if word in note) == marks


PUMP = {"offset": -0.25, "gap": 0.5, "diameter": 140, "front": 200, "rear": 480}
ALIGNED = {"higher": "pump", "step": 0.03, "gap": -0.04, **FEET}


@pytest.mark.parametrize("part", [None, "L100"])
def test_a_pump_that_its_coupling_survives_gets_no_tick(part):
    figures, text = select("align", speed=2900, **PUMP).figures, reply(speed=2900, part=part, **PUMP)
    assert (figures["offset_limit_mm"], figures["angle_limit_mm_per_100"]) == (0.07, 0.07)
    assert text.startswith("✗ Out of tolerance at 2900 rpm")
    assert "Front feet: add 0.96 mm\nRear feet: add 1.96 mm" in text
    assert "manual comes first" in text
    assert "✓" not in text


@pytest.mark.parametrize(
    ("speed", "limits"),
    [
        (999, (0.13, 0.10)),
        (1000, (0.10, 0.08)),
        (2000, (0.07, 0.07)),
        (3000, (0.05, 0.06)),
        (4000, (0.03, 0.05)),
        (6000, (0.03, 0.05)),
        (6001, (None, None)),
        (None, (None, None)),
    ],
)
def test_the_edge_of_a_band_takes_the_stricter(speed, limits):
    figures = select("align", speed=speed, **PUMP).figures
    assert (figures.get("offset_limit_mm"), figures.get("angle_limit_mm_per_100")) == limits


def test_readings_within_tolerance_need_no_move():
    text = reply(speed=2900, part="L100", **ALIGNED)
    assert text.startswith("✓ Within tolerance up and down at 2900 rpm: no shims are needed")
    assert "feet" not in text


@pytest.mark.parametrize(
    "change",
    [
        {"speed": None},
        {"speed": 7000},
        {"part": None},
        {"part": "HF0812"},
        {"soft_foot": 0.06},
        {"side_offset": -0.01},
        {"side_offset": -0.08, "side_gap": 0},
        {"step": 0.0701},
        {"gap": -0.071},
    ],
)
def test_what_stands_against_a_tick(change):
    assert "✓" not in reply(**{"speed": 2900, "part": "L100", **ALIGNED, **change})


def test_each_plane_is_judged_alone_and_the_limit_itself_passes():
    both = {"offset": 0.07, "gap": -0.07, "side_offset": 0.07, "side_gap": -0.07, "soft_foot": 0.05}
    assert reply(speed=2900, part="L100", **both, **FEET).startswith("✓ Within tolerance at 2900 rpm")


def test_only_the_plane_that_is_out_is_moved():
    text = reply(speed=1450, aside="left", side_step=0.5, side_wider="left", side_opening=0.2, **ALIGNED)
    assert "Front feet: 0.20 mm to the right\nRear feet: 0.40 mm to the left" in text
    assert "It needs no shims." in text
    assert "remove" not in text


def test_a_soft_foot_comes_first():
    text = reply(speed=2900, soft_foot=0.12, **PUMP)
    assert text.startswith("✗ Soft foot: cure it first")
    assert text.index("A foot lifts 0.12 mm; the limit is 0.05 mm") < text.index("Front feet")


def test_every_shim_is_a_pack_of_at_most_four_standard_leaves():
    thicknesses = {0.05, 0.1, 0.2, 0.25, 0.4, 0.5, 0.7, 1, 2, 3}
    for hundredths in range(3, 400):
        pack = pack_mm(hundredths / 100)
        assert len(pack) <= 4 and set(pack) <= thicknesses
        assert sum(pack) == pytest.approx(hundredths / 100, abs=0.025)
    assert "Leaves at the front: 0.70 + 0.25 = 0.95 mm" in reply(**PUMP)
    assert "ground steel plate" in reply(**PUMP | {"gap": 4})


def test_readings_in_thou_give_shims_in_thou():
    readings = inches(offset=-0.015, gap=0.008, diameter=4, front=10, rear=24)
    text = "\n".join(shown(in_inches(line)) for line in select("align", speed=1770, **readings).summary)
    assert "Front feet: add 35 thou\nRear feet: add 63 thou" in text
    assert "2 thou per inch, wider at the top; limit 0.8 ✗" in text
    assert "0.70 + 0.20 = 0.90 mm" in text


def test_a_line_gets_its_shims_at_once_and_the_speed_is_one_tap():
    chat = Chat()
    assert "No verdict without the speed" in chat.send(LINE)
    assert chat.tap("2880 rpm").startswith("✗ Out of tolerance at 2880 rpm")


def test_sideways_by_buttons():
    chat = Chat("ru")
    chat.send(LINE)
    text = chat.tap("Боковой замер", "Двигатель правее", "0,2", "Боковые зазоры равны")
    assert "Передние лапы: влево на 0,20 мм\nЗадние лапы: влево на 0,20 мм" in text
    assert "Передние лапы: добавить 0,60 мм" in text


def four_positions(*readings):
    chat = Chat()
    chat.send("/align")
    assert "Soft foot" in chat.tap("Four positions, by feelers")
    chat.tap("0.03", "Bracket on the pump")
    chat.send(*readings, "0", "100", "150", "450", "L100")
    return chat.send("1450")


def test_four_positions_must_add_up():
    assert four_positions("1", "3", "1", "3", "1", "3", "1", "3").startswith("✓")
    text = four_positions("1", "3", "1.2", "3", "1", "3", "1.2", "3")
    assert text.startswith("The readings do not add up")
    assert "rim, top + bottom = 2 mm and left + right = 2.4 mm" in text


def test_rough_first_readings_may_miss_their_sum_by_a_little():
    assert "add up" not in four_positions("0.5", "3", "1.56", "3", "2.5", "3", "1.5", "3")


def test_reverse_dials_by_buttons():
    chat = Chat()
    chat.send("/align")
    chat.tap("Reverse dials", "Soft foot not checked", "Both zeroed at the top")
    chat.tap("Pump hub: anticlockwise", "0.1", "Motor hub: clockwise", "0.3", "0", "100")
    chat.tap("From the tip on the pump hub", "250", "500", "Coupling not known")
    assert "Front feet: add 0.30 mm\nRear feet: add 0.55 mm" in chat.tap("1440")


def test_measure_again_asks_only_for_readings_and_keeps_the_first_ones():
    chat = Chat()
    chat.send(LINE)
    chat.tap("1440 rpm", "Measure again", "Motor is higher", "0.15", "Gaps are equal")
    assert "Offset: was 0.3, now 0.15 mm" in chat.text
    text = chat.tap("Measure again", "Motor is higher", "0.05", "Wider at the top", "0.05")
    assert text.startswith("Within tolerance up and down at 1440 rpm")
    assert "Offset: was 0.3, now 0.05 mm\nAngular error: was 0.2, now 0.05 mm per 100 mm" in text


def test_a_cured_soft_foot_is_measured_again():
    [again] = select("align", speed=2900, soft_foot=0.12, side_offset=0, side_gap=0, **PUMP).offers
    form = product().registry.plugins["align"].form
    asked = [question.name for question in form.missing(again.answers, take_defaults=True)]
    assert asked[:2] == ["soft_foot", "higher"]
    assert "aside" in asked
    assert "front" not in asked


def test_a_record_is_dated_in_its_text_and_its_picture():
    outcome = select("align", speed=2900, before_offset=0.25, before_angle=0.357, date=20261224, **ALIGNED)
    assert shown(outcome.title).endswith("2026-12-24")
    assert "24.12.2026\nСмещение: было 0,25, стало 0,03 мм" in shown(outcome.sketch.notes[-1], "ru")
    assert product().registry.plugins["align"].form["date"].refusal(20261332)


@pytest.mark.parametrize(
    "line",
    [
        "align АИР112М4, motor low 0.3, gap wider at top 0.2, diameter 100, feet 150 and 450",
        "центровка АИР112М4, двигатель ниже на 0,3, шире сверху на 0,2, диаметр 100, лапы 150 и 450",
    ],
)
def test_a_motor_named_in_the_line_gives_its_speed(line):
    chat = Chat()
    chat.send(line)
    assert (chat.answers["speed"], chat.replies[0].query.sources) == (1432, {"speed": "motor"})
