"""One HTTP connection to the Bot API, which tells the API's own answers from a relay's or a proxy's."""

import ssl
import urllib.request
from http import HTTPStatus
from typing import Any

import httpx
from telegram.error import BadRequest, NetworkError
from telegram.request import HTTPXRequest

from core.language.text import Text, _

_KNOWN_TO_THE_LIBRARY = (400, 401, 403, 408, 409, 429)


class NotTheApi(NetworkError):
    """An answer from a relay, a proxy or a wrong address. It is never quoted: it may hold the token."""

    def __init__(self, status: int) -> None:
        super().__init__(f"HTTP {status}, and not from the Bot API")
        self.status = status

    @property
    def advice(self) -> Text:
        return _(
            "What answers is not the Bot API (HTTP {status}). Check MUFTA_API_URL, which takes no /bot "
            "at its end, and MUFTA_PROXY.",
            status=str(self.status),
        )


def system_proxy(url: str) -> str:
    """What HTTPS_PROXY, ALL_PROXY and NO_PROXY say of an address."""
    address, proxies = httpx.URL(url), urllib.request.getproxies()
    if urllib.request.proxy_bypass(address.netloc.decode()):
        return ""
    proxy = proxies.get(address.scheme) or proxies.get("all", "")
    return proxy if not proxy or "://" in proxy else f"http://{proxy}"


class Request(HTTPXRequest):
    def __init__(self, proxy: str, tls: ssl.SSLContext) -> None:
        options = {"verify": tls, "trust_env": False}  # `proxy` has all that the environment says
        super().__init__(connection_pool_size=1, write_timeout=20, proxy=proxy or None, httpx_kwargs=options)

    async def do_request(self, *args: Any, **options: Any) -> tuple[int, bytes]:
        status, content = await super().do_request(*args, **options)
        return _status(status, content), content


def _status(status: int, content: bytes) -> int:
    """The library goes by the status alone: it takes any 404 for a bad token, and a 413 for a bad network."""
    if status == HTTPStatus.REQUEST_ENTITY_TOO_LARGE:
        raise BadRequest("Request entity too large (413)")
    is_api = content.lstrip().startswith(b"{") and (b'"result"' if status == 200 else b'"ok"') in content
    if not is_api or status == HTTPStatus.NOT_FOUND:
        raise NotTheApi(status)
    is_other_refusal = 400 <= status < 500 and status not in _KNOWN_TO_THE_LIBRARY
    return HTTPStatus.BAD_REQUEST if is_other_refusal else status
