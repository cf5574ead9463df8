import os
import subprocess

import pytest
from hypothesis import settings

from tests.support.postgres import Postgres
from tests.support.standin import StandIn
from tests.support.telegram import MUFTA, BotProcess, environment

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def postgres():
    if not (binaries := os.environ.get("POSTGRES_BIN")):
        pytest.skip("needs PostgreSQL: set POSTGRES_BIN to the folder of initdb, as .ci/run does")
    server = Postgres(binaries)
    yield server
    server.remove()


@pytest.fixture(params=["sqlite", "postgres"])
def database_url(request, tmp_path):
    if request.param == "postgres":
        return request.getfixturevalue("postgres").new_database()
    return f"sqlite:///{tmp_path}/mufta.db"


@pytest.fixture
def api():
    standin = StandIn()
    yield standin
    standin.close()


@pytest.fixture
def start_bot(api, tmp_path):
    started = []

    def start(**bot_settings):
        started.append(BotProcess(api, tmp_path, **bot_settings))
        return started[-1]

    yield start
    for bot in started:
        bot.kill()


@pytest.fixture
def mufta(tmp_path):
    """Runs the command in an empty folder."""

    def run(*arguments, typed="", **bot_settings):
        env = environment(**{"database_url": f"sqlite:///{tmp_path}/mufta.db", **bot_settings})
        return subprocess.run(
            [*MUFTA, *arguments],
            input=typed,
            env=env,
            cwd=tmp_path,
            capture_output=True,
            encoding="utf-8",
            timeout=60,
        )

    return run
