"""What is kept of a page. A caller's name, telephone number and notes have no field here."""

from pydantic import BaseModel, ConfigDict

from grammar.callsigns.scheme import Service


class PagedCall(BaseModel):
    """Each value as the page writes it. One that is absent or cut short is None."""

    model_config = ConfigDict(frozen=True)

    number: str | None = None
    call_type: str | None = None
    address: str | None = None
    """An intersection is "A & B"."""
    box: str | None = None
    units: tuple[str, ...] = ()
    stations: tuple[str, ...] = ()
    cross_streets: tuple[str, ...] = ()
    apartment: str | None = None
    place: str | None = None
    municipality: str | None = None
    channel: str | None = None
    service: Service | None = None
    """Set only where the page itself tells."""
    emergency: bool = True


class Page(BaseModel):
    model_config = ConfigDict(frozen=True)

    call: PagedCall | None = None
    layout: str | None = None
    """The layout that read it, or the kind of notice that it is. None if it was not understood."""
    text: str | None = None
    """Of a page that was not understood, what a dispatcher may be shown."""
