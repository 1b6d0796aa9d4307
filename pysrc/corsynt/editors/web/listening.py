"""Puts the server on a port."""

import os
import socket
import sys
import warnings
from ipaddress import ip_address

import uvicorn

from corsynt.editors.proofreader import ENGINE_THREAD
from corsynt.editors.web.app import create_app
from corsynt.editors.web.policy import Policy
from corsynt.editors.web.service import Service
from corsynt.errors import CorsyntError
from corsynt.settings import Settings
from corsynt.support.terminal import warn
from corsynt.translation import ENGLISH, language, os_reason, speaking, tr

_SECONDS_TO_FINISH = 5


def serve(settings: Settings, host: str, port: int, policy: Policy) -> None:
    """Print the server's address once it is ready, and serve until interrupted."""
    warnings.showwarning = lambda message, *_: warn(str(message))
    with _listener(host, port) as listener:
        address, port = listener.getsockname()[:2]
        local = ip_address(address).is_loopback
        app = create_app(ENGINE_THREAD.submit(Service, settings).result(), policy, local=local)
        if not local:
            warn(
                tr("other machines can reach this server, which has no password and no encryption")
            )
        url = f"http://{f'[{address}]' if ':' in address else address}:{port}/"
        # A program that starts the server reads its port from this line.
        with speaking(language() if sys.stdout.isatty() else ENGLISH):
            print(tr("Listening on {url}", url=url), flush=True)
        # No access log: the text of a GET request is in its address.
        config = uvicorn.Config(
            app,
            log_level="warning",
            access_log=False,
            lifespan="off",
            ws="none",
            timeout_graceful_shutdown=_SECONDS_TO_FINISH,
        )
        # Responses are for programs, and do not depend on the server's locale.
        with speaking(ENGLISH):
            uvicorn.Server(config).run(sockets=[listener])


def _listener(host: str, port: int) -> socket.socket:
    try:
        family, *_, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        listener = socket.create_server(address, family=family)
    except (socket.gaierror, UnicodeError):
        raise CorsyntError(tr("cannot listen on {host!r}: no such host", host=host)) from None
    except OSError as error:
        reason = (
            os_reason(OSError(error.errno, os.strerror(error.errno))) if error.errno else str(error)
        )
        raise CorsyntError(
            tr(
                "cannot listen on {host}, port {port}: {reason}",
                host=host,
                port=port,
                reason=reason,
            )
        ) from None
    # Connections inherit this. Without it, a body waits for its headers to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
