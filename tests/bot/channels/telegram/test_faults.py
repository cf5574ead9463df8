"""200 dialogs at once, through kills, repeated updates, 429s, 5xx and a database outage."""

import itertools
import random
import re
import sqlite3
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import httpx

from bot.channels.telegram.service import SQLITE_WAIT_S
from tests.support.standin import Refusal
from tests.support.telegram import SECRET, User, until, webhook_settings

DIALOGS = 200
STEPS = ["1/7", "2/7", "3/7", "4/7", "5/7", "6/7", "7/7", "150"]
BORES_OF_SIZE_150 = (16, 17, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42)


def script(user):
    """The catalogue's example. Its own pair of shafts shows that no answer strayed to another dialog."""
    first, second = divmod(user.id % 225, 15)
    return [
        "/jaw",
        "4",
        "300",
        "electric",
        "fan",
        "12",
        str(BORES_OF_SIZE_150[first]),
        str(BORES_OF_SIZE_150[second]),
    ]


def steps_seen(user):
    """A reply may repeat after a crash, but only straight after itself."""
    texts = (text for text, _repeats in itertools.groupby(message.text for message in user.inbox))
    return [re.search(r"\d/7|(?<=size )\d+|$", text.splitlines()[0])[0] for text in texts]


def unreliable(seed):
    rng = random.Random(seed)

    def fault(method, parameters):
        luck = rng.random() if method in ("sendMessage", "getUpdates") else 1
        if luck < 0.02:
            raise Refusal(429, "Too Many Requests", retry_after=1)
        if luck < 0.05:
            raise Refusal(502, "Bad Gateway")

    return fault


def after(api, replies):
    until(lambda: sum(map(len, list(api.deliveries.values()))) >= replies, timeout_s=120)


def check_all(users):
    until(lambda: all(user.inbox and "SKF" in user.inbox[-1].text for user in users), timeout_s=120)
    for user in users:
        assert steps_seen(user) == STEPS
        assert set(re.findall(r"L150HUB-(\d+)MM", user.inbox[-1].text)) == set(script(user)[-2:])


def test_one_polling_bot_on_sqlite(api, start_bot, tmp_path):
    users = {user.id: user for user in [User(api) for _ in range(DIALOGS)]}
    sent = {user_id: [] for user_id in users}

    def type_ahead(user):
        """Two answers are always under way."""
        for text in script(user)[len(sent[user.id]) : len(steps_seen(user)) + 2]:
            sent[user.id].append(user.post(text))

    api.fault, api.on_delivery = unreliable(1), lambda message: type_ahead(users[message.chat_id])
    for user in users.values():
        type_ahead(user)
    bot, rng = start_bot(), random.Random(2)
    for replies in (150, 500, 850, 1200):
        after(api, replies)
        bot.kill()
        with api.changed:
            again = rng.sample([update for updates in sent.values() for update in updates], 100)
            api.queue[:] = sorted(api.queue + again, key=lambda update: update["update_id"])
        bot.start()
    after(api, 1300)
    with closing(sqlite3.connect(tmp_path / "mufta.db", timeout=30)) as database:
        database.execute("BEGIN EXCLUSIVE")  # as near as SQLite comes to a restart
        time.sleep(SQLITE_WAIT_S + 1)  # longer than the bot waits for it
    check_all(users.values())


def test_two_webhook_replicas_on_postgres(api, start_bot, postgres):
    database_url = postgres.new_database()
    replicas = [start_bot(database_url=database_url, **webhook_settings()) for _ in range(2)]
    users, over = [User(api) for _ in range(DIALOGS)], threading.Event()
    api.fault = unreliable(3)
    for replica in replicas:
        replica.ready()

    def deliver(http, update, rng):
        """As Telegram does: again and again, to any replica, until one answers 200."""
        while not over.is_set():
            try:
                if http.post(rng.choice(replicas).settings["webhook_url"], json=update).status_code == 200:
                    return
            except httpx.TransportError:
                pass
            time.sleep(0.05)

    def talk(lane):
        rng = random.Random(lane)
        with httpx.Client(trust_env=False, headers={"X-Telegram-Bot-Api-Secret-Token": SECRET}) as http:
            for step, user in itertools.product(range(len(STEPS)), users[lane::20]):
                update = api.update(message=user.message(text=script(user)[step]))
                for _copy in range(2 if rng.random() < 0.1 else 1):
                    deliver(http, update, rng)

    with ThreadPoolExecutor(20) as pool:
        try:
            lanes = [pool.submit(talk, lane) for lane in range(20)]
            for turn, replies in enumerate((100, 300, 500, 700)):
                after(api, replies)
                replicas[turn % 2].kill().start()
                if turn == 1:
                    replicas[1].ready()
                    postgres.crash()
                    postgres.start()
                replicas[turn % 2].ready()
            check_all(users)
        finally:
            over.set()
    assert [lane.exception() for lane in lanes] == [None] * 20
