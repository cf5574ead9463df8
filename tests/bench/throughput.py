"""Dialog turns a second, of real processes against the stand-in API."""

import json
import pickle
import random
import re
import statistics
import sys
import time
from pathlib import Path

from sqlalchemy import insert

from bot.storage.database import Database
from bot.storage.tables import LINK, PERSON
from tests.support.chat import JAW_LINE, Chat
from tests.support.standin import StandIn
from tests.support.telegram import BotProcess, User

SCRIPT = ["/jaw", ["4"], "300", ["Electric motor"], "centrifugal fan", ["12"], "20", "18"]  # a list is a tap
AT_ONCE, WARM_UP_S, WINDOW_S, ROUNDS = 50, 1, 4, 7
FIRST_ID = 10**6


def take_turn(user, step):
    move = SCRIPT[step]
    return user.press(move[0], on=user.inbox[-1]) if isinstance(move, list) else user.post(move)


def record_replies(folder):
    api = StandIn()
    bot, user, replies = BotProcess(api, folder), User(api), {}
    for step, move in enumerate(SCRIPT):
        key = user.inbox[-1].buttons[move[0]].split()[-1] if isinstance(move, list) else move
        sent = user.expect(lambda step=step: take_turn(user, step)).parameters
        replies[key] = (sent["text"], json.loads(sent["reply_markup"])["inline_keyboard"])
    bot.kill()
    api.close()
    (folder / "replies.json").write_text(json.dumps(replies))


def product(folder, chats):
    """Each stored person has five results in their history and three items on order."""
    chat = Chat()
    chat.send("HF1616", "usnu30", "joint 27 Nm 230 rpm 30 deg", "25 H7/k6", JAW_LINE, "to order")
    url, ids = f"sqlite:///{folder}/{chats}.db", range(FIRST_ID, FIRST_ID + chats)
    query = chat.seen[-2].query.model_dump_json()
    with Database(url).locked(0) as connection:
        connection.execute(insert(PERSON), [{"user_id": n, "state": chat.state} for n in ids])
        connection.execute(insert(LINK), [{"user_id": n, "ref": f"q{n}", "query": query} for n in ids])
    return {"database_url": url}


def pickling(folder, chats):
    """Each stored person has only the answers of one dialog."""
    ids = range(FIRST_ID, FIRST_ID + chats)
    user_data = {n: {step: f"{move}" for step, move in enumerate(SCRIPT)} for n in ids}
    stored = {"conversations": {"jaw": {(n, n): 0 for n in ids}}, "user_data": user_data, "chat_data": {}}
    (folder / "chats.pickle").write_bytes(pickle.dumps(stored | {"bot_data": {}, "callback_data": None}))
    return baseline("pickle")


def baseline(kind):
    return {"command": (sys.executable, "-m", "tests.bench.baselines", kind)}


def measure(folder, chats, settings):
    """Turns a second, and peak resident MB. Each person answers as soon as the reply comes."""
    api, talking, turns = StandIn(), {}, [0]
    waiting = random.Random(0).sample(range(FIRST_ID, FIRST_ID + chats), chats)

    def next_person():
        user = User(api, user_id=waiting.pop(0))
        talking[user.id] = user
        take_turn(user, 0)

    def on_reply(message):
        if user := talking.get(message.chat_id):
            turns[0] += 1
            if len(user.inbox) < len(SCRIPT):
                return take_turn(user, len(user.inbox))
            assert "PHE L150NR" in message.text
            api.deliveries.pop(talking.pop(user.id).id)
            waiting.append(user.id)
            next_person()
        return None

    bot, api.on_delivery = BotProcess(api, folder, **settings), on_reply
    try:
        if "database_url" in settings:  # so that the memory figure counts the drawing and XLSX libraries
            (buyer := User(api)).send("HF1616", "drawing", "to order", "/order")
            buyer.tap("XLSX")
        for _ in range(AT_ONCE):
            next_person()
        api.wait_for(lambda: turns[0])
        time.sleep(WARM_UP_S)
        before, started = turns[0], time.perf_counter()
        time.sleep(WINDOW_S)
        rate = (turns[0] - before) / (time.perf_counter() - started)
        status = Path(f"/proc/{bot.process.pid}/status")
        peak_kb = (
            int(re.search(r"VmHWM:\s+(\d+)", status.read_text())[1]) if status.exists() else float("nan")
        )
        assert api.refused == [], api.refused[:3]
        return rate, peak_kb / 1000
    finally:
        bot.kill()
        api.close()


def compare(folder):
    record_replies(folder)
    stored = {chats: product(folder, chats) for chats in (1000, 10_000, 100_000)}
    cases = {
        "bare, one update at a time": (1000, lambda: baseline("1")),
        "bare, 12 updates at a time": (1000, lambda: baseline("12")),
        **{f"pickling, {n:,} chats": (n, lambda n=n: pickling(folder, n)) for n in (1000, 10_000)},
        **{f"Mufta, {n:,} chats": (n, lambda n=n: stored[n]) for n in stored},
    }
    runs = {name: [] for name in cases}
    for _round in range(ROUNDS):
        for name, (chats, prepare) in cases.items():
            settings = prepare()
            if "database_url" in settings:
                start_afresh(settings["database_url"])
            runs[name].append(measure(folder, chats, settings))
    rates = {name: sorted(rate for rate, _mb in results) for name, results in runs.items()}
    best_bare = max(statistics.median(rates[name]) for name in rates if name.startswith("bare"))
    print(f"{'':28}turns/s (range)     of bare   peak MB")
    for name, results in runs.items():
        median, spread = statistics.median(rates[name]), f"({rates[name][0]:.0f}–{rates[name][-1]:.0f})"
        peak_mb = max(mb for _rate, mb in results)
        print(f"{name:28}{median:7.0f} {spread:12}{median / best_bare:7.2f}{peak_mb:10.0f}")


def start_afresh(url):
    """Each round has a new stand-in, whose update and file ids start over."""
    with Database(url).locked(0) as connection:
        for table in ("seen_update", "outbox", "drawing"):
            connection.exec_driver_sql(f"DELETE FROM {table}")
