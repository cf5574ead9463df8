"""Runs database work off the event loop."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar, TypeVarTuple

from bot.storage.database import POSTGRES_CONNECTIONS, Database

T = TypeVar("T")
Args = TypeVarTuple("Args")


class Workers:
    def __init__(self, database: Database) -> None:
        # SQLite has one writer, and a queue serves it more fairly than its own lock does.
        self._pool = ThreadPoolExecutor(1 if database.is_sqlite else POSTGRES_CONNECTIONS, "database")

    async def run(self, work: Callable[[*Args], T], *args: *Args) -> T:
        return await asyncio.get_running_loop().run_in_executor(self._pool, work, *args)
