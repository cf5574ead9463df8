"""The time of one selection, lookup, drawing and command."""

import gc
import itertools
import random
import statistics
import subprocess
import sys
import time
from functools import partial

from bot.files.drawing import Drawing
from core.testkit import random_answers
from tests.support.chat import product
from tests.support.samples import TABLE
from tests.support.telegram import MUFTA, environment

# Each is repeated to fill a message: what every recogniser likes, and plain noise.
FILLERS = (
    *(
        "1",
        "1 ",
        "1\n",
        "1,",
        "1x",
        "1/",
        "1-",
        "а",
        "а ",
        "a1 ",
        "a\n",
        "\t",
        "ﷺ",
        "нет 1 ",
        "не ",
        "двадцать пять ",
    ),
    *(
        "HF1616 ",
        "HF1616\n",
        "L095 19 ",
        "L095 19\n",
        "HF1661\n",
        "usnu31\n",
        "АИР100L4\n",
        "25 H7/k6\n",
        "h7",
    ),
    *(
        "шпонка 28\n",
        "16x22x16\n",
        "вал ",
        "вал 28 ",
        "4 кВт ",
        "центробежный насос ",
        "редуктор 1:20 ",
        "винтилятор ",
    ),
    *("ROTEX 28\n", "МУВП 250-40-1\n", "звездочка 100 мм 6 лучей\n", "реверс ", "между и ", "ip55 ", "эф "),
    "The fitters came by last week, and said that the old unit by the wall must be looked at before spring. ",
    "Муфта у стены стучит, слесари смотрели её на прошлой неделе и сказали: вал 28, нет, 30, надо менять. ",
)


def times_ms(calls):
    times = []
    for call in calls:
        started = time.perf_counter()
        call()
        times.append((time.perf_counter() - started) * 1000)
    return times


def report(name, calls):
    times = times_ms(calls)
    p99 = statistics.quantiles(times, n=100)[-1]
    print(f"{name:28}{len(times):6} calls  median {statistics.median(times):6.2f} ms  p99 {p99:6.2f} ms")


def undecided_lines():
    """Couplings with one to three of the driver, the load and the hours left open."""
    duties = (f"{kw} кВт {rpm} об/мин" for kw in (0.12, 0.55, 1.5, 4, 11, 30) for rpm in (960, 1440, 2880))
    parts = (("муфта", "ROTEX", "МУВП"), duties, ("", "электродвигатель", "электродвигатель, вентилятор"))
    return [
        ", ".join((*line, f"оба вала {shaft}"))
        for line in itertools.product(*parts)
        for shaft in (19, 28, 42)
    ]


def core():
    dialog, rng = product(), random.Random(0)
    registry, finder = dialog.registry, dialog.finder
    texts = [text for text, _expected in TABLE]
    times_ms(partial(dialog.answer, text, "ru") for text in texts)  # builds the indexes
    gc.freeze()  # both as the bot does
    gc.set_threshold(10_000)
    parts = [part for plugin in registry.plugins.values() for part in plugin.parts()]
    for name, plugin in ((plugin.name, plugin) for plugin in registry.selectors):
        cases = (random_answers(plugin, rng) for _ in itertools.count())
        sized = (
            answers for answers in cases if plugin.run(answers).status != "refer"
        )  # a referral is no work
        report(f"select {name}", [partial(plugin.run, answers) for answers in itertools.islice(sized, 2000)])
    coupling = registry.plugins["coupling"]
    duties = (
        random_answers(coupling, rng) | {"type": "any", "maker": "any", "part": None} for _ in range(2000)
    )
    complete = (answers for answers in duties if not coupling.form.missing(answers, take_defaults=True))
    report("compare all couplings", [partial(coupling.run, answers) for answers in complete])
    report("lookup by code", [partial(finder.find, part.line.code.lower()) for part in parts])
    sizes = ("x".join(map(str, part.dimensions_mm)) for part in parts if part.dimensions_mm)
    report("lookup by dimensions", [partial(finder.find, size) for size in sizes])
    slips = (part.line.code[:-1] + "9Z" for part in parts)
    report("near miss", [partial(finder.find, code) for code in slips])
    read = finder.reader.read
    report("reading a line", [partial(read, text) for text in texts * 10])
    report("a turn that tries answers", [partial(dialog.answer, line, "ru") for line in undecided_lines()])
    filled = [(filler * 4096)[:4096] for filler in FILLERS]
    filled += [
        "\n".join(f"{rng.choice(parts).line.code}\t{n}" for n in range(1, 400))[:4096] for _ in range(9)
    ]
    filled += [" ".join(rng.sample(texts, 200))[:4096] for _ in range(9)]
    for name, call in (("read", read), ("answered", partial(dialog.answer, language="ru"))):
        # The best of three passes, so that the slowest text is found and not the machine's worst moment.
        passes = [times_ms(partial(call, text) for text in filled) for _pass in range(3)]
        times = list(map(min, *passes))
        typical = f"median {statistics.median(times):6.2f} ms"
        print(f"{'4,096 characters ' + name:28}{len(times):6} texts  {typical}  max {max(times):6.2f} ms")
    cards = (part.card() for part in parts[::4])
    drawings = [Drawing(card, registry.translator, "ru") for card in cards if card.sketch]
    largest = max(len(drawing.png()) for drawing in drawings)
    report(f"drawing, up to {largest / 1000:.0f} KB", [drawing.png for drawing in drawings])


def start_up(folder):
    commands = {
        "mufta ask HF1616": [*MUFTA, "ask", "HF1616"],
        "import telegram.ext, sqlmodel": [sys.executable, "-c", "import telegram.ext, sqlmodel"],
    }
    cached = {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(folder)}  # as an install has it
    run = partial(subprocess.run, cwd=folder, env=environment() | cached, check=True, capture_output=True)
    times = times_ms(partial(run, command) for _round in range(11) for command in commands.values())
    for index, name in enumerate(commands):
        print(f"{name:30}median of 11: {statistics.median(times[index::2]):.0f} ms")
