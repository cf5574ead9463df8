"""Calls to the Bot API, through python-telegram-bot."""

import asyncio
import logging
import warnings
from collections.abc import Mapping
from datetime import timedelta
from typing import Any

import httpx
from telegram.error import BadRequest, EndPointNotFound, Forbidden, InvalidToken, RetryAfter, TelegramError
from telegram.ext import AIORateLimiter, ExtBot
from telegram.request import HTTPXRequest

from bot.errors import SetupError
from bot.settings import Settings
from core.text import _

UPDATE_KINDS = ("message", "edited_message", "callback_query", "inline_query")
REFUSED_TOKEN = _("Telegram refused MUFTA_TOKEN. Copy it again from @BotFather.")
TOKEN_ERRORS = (InvalidToken, EndPointNotFound)
KEPT_CONNECTIONS = 16  # with many more, scanning httpcore's pool takes most of the CPU
MAX_CONNECTIONS = 256

log = logging.getLogger(__name__)
# The outbox holds calls as JSON, so they are made by name; the library would warn of each.
warnings.filterwarnings("ignore", message=r"Please use 'Bot\.")
warnings.filterwarnings("ignore", message=r".*attribute `retry_after`")


def wait_s(error: Exception, attempts: int) -> float:
    """As long as Telegram asks, or else twice as long as the time before."""
    if isinstance(error, RetryAfter):
        asked = error.retry_after
        return asked.total_seconds() if isinstance(asked, timedelta) else asked
    return float(min(0.5 * 2 ** min(attempts, 7), 60))


class Api:
    def __init__(self, settings: Settings) -> None:
        limits = httpx.Limits(max_connections=MAX_CONNECTIONS, max_keepalive_connections=KEPT_CONNECTIONS)
        self._request = HTTPXRequest(
            proxy=settings.proxy or None, read_timeout=10, httpx_kwargs={"limits": limits}
        )
        self._bot: ExtBot[Any] = ExtBot(
            settings.token,
            base_url=f"{settings.api_url.rstrip('/')}/bot",
            base_file_url=f"{settings.api_url.rstrip('/')}/file/bot",
            request=self._request,
            get_updates_request=self._request,
            # The outbox paces all replicas together; this guards one process's total as well.
            rate_limiter=AIORateLimiter(group_max_rate=0) if settings.rate_limit == "on" else None,
        )

    async def call(self, method: str, parameters: Mapping[str, Any], read_timeout_s: float = 10) -> Any:
        return await self._bot.do_api_request(method, dict(parameters), read_timeout=read_timeout_s)

    async def insist(self, method: str, parameters: Mapping[str, Any]) -> Any:
        """A start-up call. It waits out a network that is down, since nobody is there to restart the bot."""
        attempts = 0
        while True:
            try:
                return await self.call(method, parameters)
            except TOKEN_ERRORS:
                raise SetupError(REFUSED_TOKEN) from None
            except (BadRequest, Forbidden) as error:
                raise SetupError(
                    _("Telegram refused {method}: {reason}", method=method, reason=error.message)
                ) from None
            except TelegramError as error:
                log.warning("Cannot reach Telegram (%s); trying again", type(error).__name__)
                await asyncio.sleep(wait_s(error, attempts))
                attempts += 1

    async def close(self) -> None:
        await self._request.shutdown()
