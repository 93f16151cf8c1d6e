"""The console's pages, and the files that they load."""

from pathlib import Path

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.responses import FileResponse, RedirectResponse

from api.http.guards import identity_of
from assistant.access.identity import Role

router = APIRouter(include_in_schema=False)

CONSOLE = Path(__file__).parents[2] / "console"
STATIC = CONSOLE / "static"

# Stated, because the system's own table may be wrong, and a browser refuses a mistyped module.
MEDIA_TYPES = {
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".woff2": "font/woff2",
}
ASSETS = {
    file.relative_to(STATIC).as_posix(): file
    for file in STATIC.rglob("*")
    if file.suffix in MEDIA_TYPES
}


@router.get("/")
def dispatcher_page(request: Request) -> Response:
    if _role_of(request) is None:
        return RedirectResponse("/sign-in", 303)
    return FileResponse(CONSOLE / "dispatcher.html")


@router.get("/supervisor")
def supervisor_page(request: Request) -> Response:
    return _for_supervisors(request, "supervisor.html")


@router.get("/settings")
def settings_page(request: Request) -> Response:
    return _for_supervisors(request, "settings.html")


@router.get("/sign-in")
def sign_in_page() -> Response:
    return FileResponse(CONSOLE / "sign-in.html")


@router.get("/static/{name:path}")
def asset(name: str) -> Response:
    """Open to all: these files hold nothing of the centre's."""
    if name not in ASSETS:
        raise HTTPException(404, "there is no such file")
    return FileResponse(ASSETS[name], media_type=MEDIA_TYPES[ASSETS[name].suffix])


def _for_supervisors(request: Request, page: str) -> Response:
    match _role_of(request):
        case None:
            return RedirectResponse(f"/sign-in?next={request.url.path}", 303)
        case Role.DISPATCHER:
            return RedirectResponse("/", 303)
    return FileResponse(CONSOLE / page)


def _role_of(request: Request) -> Role | None:
    identity = identity_of(request)
    return identity.role if identity and identity.role.works_the_desk else None
