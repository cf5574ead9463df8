"""Drains the outbox."""

import asyncio
import logging
import time
from contextlib import suppress
from dataclasses import dataclass

from bot.channels.telegram import metrics
from bot.channels.telegram.delivery import Delivery
from bot.channels.telegram.workers import Workers
from bot.storage.database import UNAVAILABLE, reason_of
from bot.storage.outbox import LEASE_S, Job, Outbox

SLOTS = 24
MAX_CALLS = 256
SLOW_S = 0.5  # a call that takes longer gives up its slot, so that a stuck chat delays no other
IDLE_S = 1  # how soon a replica sees what a dead one left
GATHER_S = 0.005  # calls that end within this time are written off in one transaction
PRUNE_EVERY_S = 60
DRAIN_S = 8  # Docker kills after 10

log = logging.getLogger(__name__)


@dataclass
class _Call:
    since: float
    lease: asyncio.Timeout | None = None


class Sender:
    def __init__(self, outbox: Outbox, delivery: Delivery, workers: Workers) -> None:
        self._outbox, self._delivery, self._workers = outbox, delivery, workers
        self._wake = asyncio.Event()
        self._started: dict[int, _Call] = {}
        self._tasks: set[asyncio.Task[None]] = set()
        self._finished: dict[int, float | None] = {}
        self._deadline: float | None = None
        self._pruned_at = -float("inf")

    def wake(self) -> None:
        self._wake.set()

    def drain(self) -> None:
        """`run` returns once nothing more can be sent in time. The rest stays in the outbox."""
        self._deadline = time.monotonic() + DRAIN_S
        self.wake()

    async def run(self) -> None:
        while True:
            self._wake.clear()
            for task in [task for task in self._tasks if task.done()]:
                self._tasks.remove(task)
                task.result()  # a refused token stops the bot
            deadline = self._deadline
            try:
                due_in_s = await self._exchange()
            except UNAVAILABLE as error:
                log.warning("The database is unavailable: %s", reason_of(error))
                metrics.ERRORS.labels("database").inc()
                due_in_s = IDLE_S
            if deadline is not None:
                left_s = deadline - time.monotonic()
                busy = self._started or self._finished or (due_in_s is not None and due_in_s < left_s)
                if left_s <= 0 or not busy:
                    return
            pause_s = min(SLOW_S if self._started else IDLE_S, IDLE_S if due_in_s is None else due_in_s)
            with suppress(TimeoutError):
                async with asyncio.timeout(pause_s):
                    await self._wake.wait()
            await asyncio.sleep(GATHER_S)

    async def _exchange(self) -> float | None:
        now = time.monotonic()
        if now - self._pruned_at > PRUNE_EVERY_S:
            await self._workers.run(self._outbox.prune)
            self._pruned_at = now
        slow = {row: call for row, call in self._started.items() if now - call.since > SLOW_S}
        wanted = min(SLOTS - len(self._started) + len(slow), MAX_CALLS - len(self._started))
        renewed = [row for row, call in slow.items() if now - call.since > LEASE_S / 4]
        finished = dict(self._finished)
        jobs, due_in_s = await self._workers.run(self._outbox.exchange, finished, renewed, max(wanted, 0))
        for row in finished:
            del self._finished[row]
        for row in renewed:
            if (lease := slow[row].lease) and row in self._started and not lease.expired():
                lease.reschedule(asyncio.get_running_loop().time() + now + LEASE_S - time.monotonic())
        for job in jobs:
            if job.id not in self._started and job.id not in self._finished:  # else our own lease ran out
                self._started[job.id] = _Call(time.monotonic())
                self._tasks.add(asyncio.create_task(self._send(job)))
        return due_in_s

    async def _send(self, job: Job) -> None:
        """A replica that wakes from a freeze drops its calls: another has sent them, and newer ones since."""
        try:
            if job.chat_id is None:
                self._finished[job.id] = await self._delivery.attempt(job)
            elif (left_s := job.leased_until - time.time()) > 0:
                with suppress(TimeoutError):
                    async with asyncio.timeout(left_s) as self._started[job.id].lease:
                        self._finished[job.id] = await self._delivery.attempt(job)
        finally:
            del self._started[job.id]
            self.wake()
