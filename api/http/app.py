"""The FastAPI application for one centre."""

import importlib
import pkgutil
from collections.abc import Sequence
from datetime import timedelta
from importlib.metadata import version

from fastapi import APIRouter, FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from sqlalchemy.exc import OperationalError

from api.http import routes
from api.http.live import LiveView
from api.http.protection import Protection
from api.http.shapes import Fault
from asr.errors import AsrError
from assistant.access.throttle import Throttle
from assistant.centre import Centre
from assistant.errors import ConflictError, DeskError, FormError, NotAllowedError, NotFoundError
from assistant.log.database import cause_of
from assistant.setup.editor import Editor
from grammar.errors import GrammarError
from tts.errors import TtsError

REQUESTS_IN_TEN_SECONDS = 1000
"""For each token or session: far above a console, and below what would starve the recogniser."""
WRONG_PASSWORDS_A_NAME = 5
WRONG_PASSWORDS_AN_ADDRESS = 20
FAULTS_NAMED = 20

HTTP_STATUS = {NotAllowedError: 403, NotFoundError: 404, ConflictError: 409}


def routers() -> list[APIRouter]:
    names = (module.name for module in pkgutil.iter_modules(routes.__path__))
    return [importlib.import_module(f"{routes.__name__}.{name}").router for name in names]


def create_app(centre: Centre, editor: Editor | None = None) -> FastAPI:
    # The stock documentation pages load scripts from the internet and need no sign-in.
    app = FastAPI(
        title="Watchdesk",
        version=version("watchdesk"),
        openapi_url=None,
        responses={"default": {"model": Fault, "description": "A refusal or a fault"}},
    )
    app.state.centre = centre
    app.state.editor = editor
    app.state.live = LiveView(centre)
    app.state.requests = Throttle(REQUESTS_IN_TEN_SECONDS, timedelta(seconds=10))
    app.state.guesses_by_name = Throttle(WRONG_PASSWORDS_A_NAME, timedelta(minutes=5))
    app.state.guesses_by_address = Throttle(WRONG_PASSWORDS_AN_ADDRESS, timedelta(minutes=5))
    app.add_middleware(Protection)
    for router in routers():
        app.include_router(router)
    refuse_in_one_line(app)
    return app


def refuse_in_one_line(app: FastAPI) -> None:
    for error in (AsrError, DeskError, GrammarError, TtsError):
        app.add_exception_handler(error, _refusal)
    app.add_exception_handler(RequestValidationError, _invalid_request)
    app.add_exception_handler(OperationalError, _database_down)


def _refusal(_: Request, error: Exception) -> JSONResponse:
    status = next((code for kind, code in HTTP_STATUS.items() if isinstance(error, kind)), 422)
    if isinstance(error, FormError):
        return _field_faults(str(error), error.faults)
    return JSONResponse({"detail": str(error)}, status)


def _invalid_request(request: Request, error: Exception) -> JSONResponse:
    assert isinstance(error, RequestValidationError)
    faults = [
        (".".join(map(str, fault["loc"][1:])) or fault["loc"][0], fault["msg"])
        for fault in error.errors()
    ]
    # Units are looked up after the rest of a form is checked, which should not cost a second try.
    units = error.body.get("units") if isinstance(error.body, dict) else None
    if isinstance(units, list) and not any(field.startswith("units") for field, _ in faults):
        centre: Centre = request.app.state.centre
        _, unknown = centre.language.typed.read(unit for unit in units if isinstance(unit, str))
        faults += [("units", message) for message in unknown]
    del faults[FAULTS_NAMED:]
    return _field_faults("; ".join(f"{field}: {message}" for field, message in faults), faults)


def _field_faults(detail: str, faults: Sequence[tuple[str, str]]) -> JSONResponse:
    errors = [{"field": field, "message": message} for field, message in faults]
    return JSONResponse({"detail": detail, "errors": errors}, 422)


def _database_down(_: Request, error: Exception) -> JSONResponse:
    return JSONResponse({"detail": f"the database is not answering: {cause_of(error)}"}, 503)
