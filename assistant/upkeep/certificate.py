"""Reads the server's TLS certificate as a browser would: by a handshake, here in memory."""

import ssl
import time
from contextlib import suppress
from pathlib import Path

from assistant.errors import DeskError

FLIGHTS = 3
SECONDS_A_DAY = 24 * 60 * 60


def days_left(certificate: Path, key: Path | None) -> int:
    serving = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    try:
        serving.load_cert_chain(certificate, key, password="")
    except ssl.SSLError:
        raise DeskError(f"{certificate} and its key are not a matching pair of PEM files") from None
    except OSError as error:
        raise DeskError(f"cannot read the certificate or its key: {error.strerror}") from None
    trusting = ssl.create_default_context(cafile=certificate)
    trusting.check_hostname = False
    trusting.verify_flags = ssl.VERIFY_X509_PARTIAL_CHAIN
    up, down = ssl.MemoryBIO(), ssl.MemoryBIO()
    client, server = trusting.wrap_bio(down, up), serving.wrap_bio(up, down, server_side=True)
    try:
        for side in (client, server) * FLIGHTS:
            with suppress(ssl.SSLWantReadError):
                side.do_handshake()
    except ssl.SSLCertVerificationError as error:
        raise DeskError(f"{certificate}: {error.verify_message}") from None
    expires = ssl.cert_time_to_seconds(str((client.getpeercert() or {})["notAfter"]))
    return int((expires - time.time()) // SECONDS_A_DAY)
