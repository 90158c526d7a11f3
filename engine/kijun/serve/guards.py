"""What is settled before a request reaches a route: whom it is for, where it comes from, and its size."""

from __future__ import annotations

import ipaddress
import re
from collections.abc import Collection

from starlette.datastructures import Headers, MutableHeaders, QueryParams
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from kijun.language.errors import Problem
from kijun.serve import limits
from kijun.serve.messages import Reply, refusal
from kijun.text.speech import speaking

_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([a-z0-9._-]+))(?::[0-9]{1,5})?")
_HEADERS = {
    # Reports and figures carry their own styles. No script runs but the workbench's files, and nothing is fetched.
    "content-security-policy": "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src 'self' data: blob:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "x-content-type-options": "nosniff",
    "referrer-policy": "same-origin",
    "cache-control": "no-cache",
}


def response(reply: Reply) -> Response:
    return Response(reply.body, reply.status, media_type=reply.media_type)


class Guard:
    """Keeps other sites out: one can point its own name at this machine, or make a browser post here."""

    def __init__(self, app: ASGIApp, names: Collection[str]) -> None:
        self.app, self.names = app, {"localhost", *(name.lower() for name in names)}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        with speaking(QueryParams(scope.get("query_string", b"")).get("lang", "en")):
            refused = self._refusal(Headers(scope=scope)) if scope["type"] == "http" else None
            await (self.app if refused is None else response(refused))(scope, receive, with_headers)

    def _refusal(self, headers: Headers) -> Reply | None:
        host, origin = headers.get("host", "").lower(), headers.get("origin")
        if not self.is_ours(host):
            hint = "use the address that `kijun serve` printed, or start it with --allow-host NAME"
            return refusal(400, [Problem("the Host header doesn't name this server", hint=hint)])
        if origin is not None and origin.lower().partition("://")[2] != host:
            return refusal(403, [Problem("a page of another site may not call this server")])
        return None

    def is_ours(self, host: str) -> bool:
        if not (found := _HOST.fullmatch(host)):
            return False
        name = found[1] or found[2]
        try:
            address = ipaddress.ip_address(name)
        except ValueError:
            return name in self.names
        # Unlike a name, an address can't be turned towards another machine.
        return address.is_loopback or name in self.names or not self.names.isdisjoint(("0.0.0.0", "::"))


async def read_body(request: Request) -> bytes:
    too_large = HTTPException(413, f"the request is larger than the limit of {limits.BODY_BYTES // 2**20} MiB")
    if int(request.headers.get("content-length", 0)) > limits.BODY_BYTES:
        raise too_large
    body = bytearray()
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > limits.BODY_BYTES:
                raise too_large
    except ClientDisconnect:
        raise HTTPException(400, "the request was cut short") from None
    return bytes(body)
