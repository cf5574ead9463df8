"""Where blocking work is done."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar, TypeVarTuple

T = TypeVar("T")
Args = TypeVarTuple("Args")


class Workers:
    """With no threads, the work is done on the event loop itself, once other tasks have had their turn."""

    def __init__(self, threads: int) -> None:
        self._pool = ThreadPoolExecutor(threads) if threads else None

    async def run(self, work: Callable[[*Args], T], *args: *Args) -> T:
        if self._pool:
            return await asyncio.get_running_loop().run_in_executor(self._pool, work, *args)
        await asyncio.sleep(0)
        return work(*args)
