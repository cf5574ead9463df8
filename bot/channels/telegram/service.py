"""Starts the bot, and on SIGTERM drains it."""

import asyncio
import gc
import logging
import signal
from contextlib import suppress
from typing import Any

from prometheus_client import start_http_server
from telegram import User

from bot.channels.telegram import metrics
from bot.channels.telegram.api import Api
from bot.channels.telegram.delivery import Delivery
from bot.channels.telegram.handler import Handler
from bot.channels.telegram.photos import Photos
from bot.channels.telegram.polling import poll
from bot.channels.telegram.sender import Sender
from bot.channels.telegram.workers import Workers
from bot.dialog.machine import Dialog
from bot.dialog.screens.menus import commands
from bot.errors import SetupError, cannot_listen
from bot.settings import Settings, host_and_port
from bot.storage import postgres
from bot.storage.database import UNAVAILABLE, Database
from bot.storage.outbox import Outbox
from core.language.translation import LANGUAGES

UPDATES_PER_TURN = 10  # then the sender has the database
SQLITE_WAIT_S = 3  # for another program's lock. All else stands still meanwhile, and a lease must outlast it

log = logging.getLogger(__name__)


class Service:
    def __init__(self, settings: Settings, dialog: Dialog, database: Database) -> None:
        self._settings, self._dialog, self._database = settings, dialog, database
        self._api = Api(settings)
        # SQLite has one writer and answers at once, so its transactions need no thread.
        self._workers = Workers(0 if database.is_sqlite else postgres.CONNECTIONS)
        self._outbox = Outbox(database, paced=settings.rate_limit == "on")
        self._photos = Photos(self._api, settings, self._workers)
        delivery = Delivery(self._api, dialog, self._outbox, self._workers, self._photos)
        # Updates that wait for a stalled replica's locks must not take the sender's thread too.
        self._sender = Sender(self._outbox, delivery, self._workers if database.is_sqlite else Workers(1))

    async def run(self) -> None:
        self._serve_metrics()
        if self._database.announce_bot():
            with suppress(*UNAVAILABLE):  # the sender will report it
                self._outbox.release_all()
        receiving, sending = asyncio.create_task(self._receive()), asyncio.create_task(self._sender.run())
        tasks = [receiving, sending, asyncio.create_task(self._stop_on_damage())]
        for stop in (signal.SIGTERM, signal.SIGINT):
            with suppress(NotImplementedError):  # Windows
                asyncio.get_running_loop().add_signal_handler(stop, receiving.cancel)
        try:
            done, _running = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
            if receiving.cancelled():
                self._sender.drain()
                await sending
                log.info("Stopped")
            else:
                done.pop().result()
        finally:
            for task in tasks:
                task.cancel()
            await asyncio.gather(*tasks, return_exceptions=True)
            await self._photos.close()
            await self._api.close()

    async def _stop_on_damage(self) -> None:
        """Going on would write more into a damaged file. Telegram keeps the updates for a day."""
        while True:
            self._database.check_whole()
            await asyncio.sleep(0.5)

    async def _receive(self) -> None:
        me = User.de_json(await self._api.insist("getMe", {}))
        self._menus = asyncio.create_task(self._set_menus())
        self._dialog.warm_up()
        gc.freeze()  # the collector would otherwise walk the catalogues again and again
        gc.set_threshold(10_000)  # and each turn's short-lived objects, several times a turn
        handler = Handler(self._dialog, self._database, me, self._settings.allowed)
        self._photos.serve(handler)
        allowed = len(self._settings.allowed)
        audience = f"private, for {allowed} listed in MUFTA_ALLOWED_USERS" if allowed else "open to everyone"
        log.info("Serving as @%s, %s", me.username, audience)

        def handle_all(updates: list[dict[str, Any]]) -> None:
            for update in updates:
                handler.handle(update)

        async def accept(updates: list[dict[str, Any]]) -> None:
            for start in range(0, len(updates), UPDATES_PER_TURN):
                await self._workers.run(handle_all, updates[start : start + UPDATES_PER_TURN])
                self._sender.wake()
            if updates:
                await asyncio.to_thread(self._database.flush)

        if not self._settings.webhook_url:
            await poll(self._api, accept)
        from bot.channels.telegram.webhook import application, serve_webhook  # a polling bot saves its memory

        app = application(self._settings, accept, lambda: self._workers.run(self._outbox.depth))
        await serve_webhook(self._settings, self._api, app)

    async def _set_menus(self) -> None:
        """Telegram limits this call harshly, and the bot works without it."""
        registry = self._dialog.registry
        for language in LANGUAGES:
            menu = [
                {"command": name, "description": registry.translator.render(text, language)}
                for name, text in dict(commands(registry)).items()
            ]
            audience = {} if language == LANGUAGES[0] else {"language_code": language}
            try:
                await self._api.insist("setMyCommands", {"commands": menu, **audience})
            except SetupError as error:
                log.warning("The menu is not set. %s", registry.translator.render(error.text, LANGUAGES[0]))

    def _serve_metrics(self) -> None:
        if not (address := self._settings.metrics_listen):
            return

        def depth() -> float:
            try:
                return self._outbox.depth()
            except UNAVAILABLE:
                return float("nan")

        metrics.OUTBOX_DEPTH.set_function(depth)
        host, port = host_and_port(address)
        try:
            start_http_server(port, host)
        except OSError as error:
            raise cannot_listen(address, error) from None
