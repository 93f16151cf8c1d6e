"""How a link can fail. A message goes into the log, so it holds no address, secret or reply."""


class LinkError(Exception):
    """It may work next time."""

    def __init__(self, reason: str, wait_seconds: float = 0) -> None:
        super().__init__(reason)
        self.wait_seconds = wait_seconds
        """How long the whole link should be left alone."""


class MessageRefusedError(LinkError):
    """This message will never be taken as it is. Others may be."""


class LinkHaltedError(LinkError):
    """Trying again would do harm, such as locking an account, so it is left to a person."""


class OutdatedError(LinkError):
    """The other side already knows better, so the message must not be sent."""
