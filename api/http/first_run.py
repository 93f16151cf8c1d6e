"""What is served while there is no center yet: the first page of the set-up, behind a link."""

import secrets
import threading
from typing import Annotated

from fastapi import Depends, FastAPI, HTTPException, Request, Response
from fastapi.responses import FileResponse, JSONResponse, RedirectResponse
from pydantic import BaseModel, Field
from tzlocal import get_localzone_name

from api.http.app import refuse_in_one_line
from api.http.counties import County, counties
from api.http.guards import NOT_SET_UP
from api.http.protection import Protection
from api.http.routes import pages
from api.http.routes.session import set_session_cookie
from api.http.shapes import Body
from assistant.settings.file import SettingsSource
from assistant.setup.founding import found

COOKIE = "watchdesk_set_up"
NEEDS_THE_LINK = "open the link that `watchdesk serve` printed; start it again for a new one"


class Choices(BaseModel):
    counties: list[County]
    time_zone: str | None
    folder: str


class Answers(Body):
    name: str
    password: str
    dispatcher_number: Annotated[str | None, Field(pattern=r"^[\w -]{0,20}$")] = None
    profile: str
    time_zone: Annotated[str, Field(min_length=1, max_length=100)]


class FirstRun:
    """The link is traded once for a cookie, and the cookie once for a center."""

    def __init__(self, source: SettingsSource) -> None:
        self.link = f"/set-up/{secrets.token_urlsafe(24)}"
        self.done = threading.Event()
        self.supervisor = ""
        self._source = source
        self._cookie: str | None = None
        self._lock = threading.Lock()

    def app(self) -> FastAPI:
        app = FastAPI(openapi_url=None)
        app.add_middleware(Protection)
        refuse_in_one_line(app)
        guarded = [Depends(self._require_the_cookie)]
        app.get("/set-up/{secret}")(self._follow_link)
        app.get("/")(lambda: FileResponse(pages.CONSOLE / "welcome.html"))
        app.get("/static/{name:path}")(pages.asset)
        app.get("/api/v1/first-run", dependencies=guarded)(self._choices)
        app.post("/api/v1/first-run", dependencies=guarded, status_code=204)(self._answer)
        app.add_exception_handler(404, _not_yet)
        return app

    def _follow_link(self, request: Request) -> Response:
        response = RedirectResponse("/", 303)
        with self._lock:
            if self._cookie is None and _same(request.url.path, self.link):
                self._cookie = secrets.token_urlsafe(24)
                response.set_cookie(COOKIE, self._cookie, httponly=True, samesite="lax")
        return response

    def _require_the_cookie(self, request: Request) -> None:
        if self._cookie is None or not _same(request.cookies.get(COOKIE, ""), self._cookie):
            raise HTTPException(401, NEEDS_THE_LINK)

    def _choices(self) -> Choices:
        folder = str(self._source.data.absolute())
        return Choices(counties=counties(), time_zone=get_localzone_name(), folder=folder)

    def _answer(self, body: Answers, request: Request, response: Response) -> None:
        with self._lock:
            if self.done.is_set():
                raise HTTPException(409, "this center has been set up already")
            who = (body.name, body.password, body.dispatcher_number or None)
            session = found(self._source, body.profile, body.time_zone, *who)
            self.supervisor = body.name.strip().lower()
            self.done.set()
        set_session_cookie(session, request, response)
        response.delete_cookie(COOKIE)


def _same(given: str, secret: str) -> bool:
    return secrets.compare_digest(given.encode(errors="replace"), secret.encode())


def _not_yet(request: Request, _: Exception) -> Response:
    """503 makes a recorder try again, and keeps a health check from passing."""
    if request.method == "GET" and "text/html" in request.headers.get("accept", ""):
        return RedirectResponse("/", 303)
    return JSONResponse({"detail": NOT_SET_UP}, 503)
