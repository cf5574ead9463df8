"""What is sure, what is a guess, and when rival readings are asked about."""

import json

import pytest

from bot.cli import main
from tests.support.chat import Chat

REST_EN, REST_RU = (
    "electric motor, fan, 8 hours, shafts 28 and 28",
    "электродвигатель, вентилятор, 8 часов, валы 28 и 28",
)


def asked(capsys, *arguments):
    main(["ask", *arguments, "--json", "--lang", "en"])
    return json.loads(capsys.readouterr().out)


@pytest.mark.parametrize("text", [f"coupling 4 kW 1450, {REST_EN}", f"муфта 4 кВт 1450, {REST_RU}"])
def test_a_guess_with_no_rival_is_used_and_named_above_the_codes(capsys, text):
    answer = asked(capsys, text)
    assert (answer["status"], answer["guessed"]) == ("selected", ["1450"])
    assert answer["text"].index("Took “1450” for the speed") < answer["text"].index("PHE")


@pytest.mark.parametrize(
    ("text", "guessed"),
    [
        (f"coupling 4 kW 1450 rpm, {REST_EN}", []),
        ("coupling 4 kW 1450", ["1450"]),
        ("coupling 4 kW centrifugul pump", ["centrifugul"]),
        ("муфта валы 2,8 и 2,4 см", ["2,8"]),
        ("HF1616 3", ["3"]),
        ("РА1616", ["РА1616"]),
        ("HF1616 3 pcs", []),
    ],
)
def test_json_lists_the_guesses(capsys, text, guessed):
    assert asked(capsys, text)["guessed"] == guessed


def test_a_whole_reply_is_sure(capsys):
    assert asked(capsys, "coupling 4 kW", "--then", "1450")["guessed"] == []


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("coupling 1450 rpm, fan, shafts 28 and 28, 1500", "power"),
        ("муфта 4 кВт 1450 об/мин 8 часов, -100", "temperature"),
        ("coupling 4 kW 1450 rpm 8 h, shaft 28, 1", "shaft2"),
    ],
)
def test_a_guess_outside_the_usual_range_is_never_used(text, name):
    chat = Chat()
    chat.send(text)
    assert name not in chat.answers and chat.draft.doubts


@pytest.mark.parametrize("again", ["9000", "9000 kW"])
def test_a_sure_value_far_outside_is_confirmed_once(again):
    chat = Chat()
    chat.send("/jaw", "9000 kW")
    assert chat.answers == {}
    chat.send(again)
    assert (chat.answers, chat.draft.asking) == ({"power": 9000}, "speed")


def test_a_program_needs_no_confirming(capsys):
    assert main(["select", "joint", "power=9000", "speed=100", "angle=5", "--json"]) == 1


@pytest.mark.parametrize(
    "text", [f"coupling 1.1 kW 1.5 kW 1450 rpm, {REST_EN}", f"муфта 1,1 кВт 1,5 кВт 1450 об/мин, {REST_RU}"]
)
def test_rivals_that_give_the_same_order_are_not_asked_about(text):
    chat = Chat()
    assert "gives the same order either way" in chat.send(text)
    assert (chat.draft, chat.answers["power"]) == (None, 1.5)


@pytest.mark.parametrize(
    "text", [f"coupling 18, 5 kW 1450 rpm, {REST_EN}", f"муфта 18, 5 кВт 1450 об/мин, {REST_RU}"]
)
def test_rivals_that_give_different_orders_are_buttons(text):
    chat = Chat()
    assert "PHE" not in chat.send(text)
    assert "PHE" in chat.tap("Power 18.5 kW")


def test_explain_shows_each_span_with_its_rule_and_its_rivals(capsys):
    main(["ask", "1) муфта 18, 5 кВт, валы 28 и 24 grundfos", "--explain", "--lang", "en"])
    printed = capsys.readouterr().out
    expected = (
        "«1)» is set aside",
        "«валы 28 и 24» by “name before”",
        "rival",
        "shaft1 = 28",
        "unused   «grundfos»",
    )
    assert [text for text in expected if text not in printed] == []


def test_then_answers_each_message_in_one_chat(capsys):
    answer = asked(capsys, "joint 27 Nm", "--then", "230", "--then", "30")
    assert answer == asked(capsys, "joint 27 Nm 230 rpm 30°")


@pytest.mark.parametrize("reply", ["pump 3", "насос 3"])
def test_a_figure_after_a_noun_is_no_whole_reply(capsys, reply):
    assert asked(capsys, "/jaw", "--then", reply)["guessed"] == ["3"]


@pytest.mark.parametrize(
    "text", ["coupling 4 kW 1450 rpm, shafts 28 and 28, 1", "муфта 4 кВт 1450 об/мин, 2"]
)
def test_a_bare_one_or_two_is_not_taken_for_the_hours(text):
    chat = Chat()
    chat.send(text)
    assert "hours" not in chat.answers and chat.draft.doubts


@pytest.mark.parametrize(
    "text", ["coupling 4 kW 1450 rpm shafts 20,50", "муфта 4 кВт 1450 об/мин валы 20,50"]
)
def test_a_comma_after_a_plural_may_part_two_unlike_shafts(text):
    chat = Chat()
    chat.send(text)
    assert chat.draft.doubts[0].options == [{"shaft1": 20.5}, {"shaft1": 20, "shaft2": 50}]


def test_one_size_for_each_shaft_makes_no_pair_with_the_next_figure():
    chat = Chat()
    chat.send("муфта 4 кВт 1450 об/мин, валы по 28, 16")
    assert (chat.answers["shaft2"], chat.draft.guessed) == (28, {"16": "hours"})


@pytest.mark.parametrize(
    ("one", "several"),
    [("shift of 12 hours", "shifts of 12 hours"), ("смена по 12 часов", "сменами по 12 часов")],
)
def test_shifts_with_no_count_are_asked_about_unless_it_is_one(one, several):
    chat, other = Chat(), Chat()
    chat.send(f"coupling 4 kW 1450 rpm, {one}")
    other.send(f"coupling 4 kW 1450 rpm, {several}")
    assert chat.answers["hours"] == 12
    assert other.draft.doubts[0].options == [{"hours": 12}, {"hours": 24}]
