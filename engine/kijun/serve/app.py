"""The routes. Each hands its request to a job, in the lane that suits it."""

from collections.abc import Collection
from pathlib import Path
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, FastAPI, Query, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from kijun.language.errors import Problem
from kijun.language.version import VERSION
from kijun.serve import api, openapi, shapes, studies, workbench
from kijun.serve.bodies import problems_of
from kijun.serve.guards import Guard, read_body, response
from kijun.serve.lanes import Lanes
from kijun.serve.messages import Call, Job, Reply, json_reply, refusal
from kijun.serve.shelf import shelf
from kijun.text.speech import speaking

_STATIC = Path(__file__).with_name("static")
# Not from the system's table, which on Windows may call a script plain text.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".html": "text/html"}

Lang = Annotated[Literal["en", "ja"], Query(description="The language of titles, headings, findings and errors.")]
Detail = Annotated[Literal["summary", "standard", "full"], Query(description="How much is shown. JSON has it all.")]
Report = Literal["json", "html", "text", "markdown", "latex", "pdf", "docx"]


async def _takes_lang(lang: Lang = "en") -> None:
    """Declares the parameter for every route. The guard has set the language already."""


public = APIRouter(prefix="/v1", responses=openapi.REFUSALS, dependencies=[Depends(_takes_lang)])
private = APIRouter(include_in_schema=False)


def create_app(paths: tuple[str, ...] = (), names: Collection[str] = ()) -> FastAPI:
    """`paths` are the user's rules. `names` are those by which clients may call the server, besides loopback's."""
    app = FastAPI(
        title="Kijun",
        version=VERSION,
        description=openapi.DESCRIPTION,
        docs_url=None,  # these pages load their scripts from the internet
        redoc_url=None,
        redirect_slashes=False,
        generate_unique_id_function=lambda route: route.name,
        exception_handlers={HTTPException: _http_fault, RequestValidationError: _bad_query, 500: _own_fault},
    )
    app.state.lanes = Lanes(paths)
    app.include_router(public)
    app.include_router(private)
    app.add_middleware(Guard, names=names)
    return app


async def _answer(request: Request, job: Job, heavy: bool = False, **options: Any) -> Response:
    lanes: Lanes = request.app.state.lanes
    return response(await lanes.run(job, Call(await read_body(request), options), heavy))


async def _upload(request: Request, job: Job, **options: Any) -> Response:
    media_type, lab = request.headers.get("content-type", ""), request.query_params.get("lab")
    return await _answer(request, job, True, media_type=media_type, lab=lab, **options)


async def _http_fault(request: Request, fault: HTTPException) -> Response:
    hint = "/openapi.json lists the routes" if fault.status_code in (404, 405) else ""
    answer = response(refusal(fault.status_code, [Problem(fault.detail, hint=hint)]))
    answer.headers.update(fault.headers or {})
    return answer


async def _own_fault(request: Request, fault: Exception) -> Response:
    with speaking(request.query_params.get("lang", "en")):  # this runs outside the guard
        return response(refusal(500, [Problem("the server failed", hint="its terminal has the details")]))


async def _bad_query(request: Request, fault: RequestValidationError) -> Response:
    return response(refusal(422, problems_of({**error, "loc": error["loc"][1:]} for error in fault.errors())))


@public.get("/methods")
async def list_methods(request: Request, lang: Lang = "en") -> Response:
    """The methods, as `kijun list --format json` prints them, and this server's limits."""
    return await _answer(request, api.methods, lang=lang)


@public.get("/methods/{id:path}", responses=openapi.NOT_FOUND)
async def describe_method(request: Request, id: str) -> Response:
    """A method's inputs, outputs and ranges, with the JSON Schema of its inputs. `id@edition` picks an edition."""
    return await _answer(request, api.method, id=id)


@public.post("/evaluate", openapi_extra=openapi.takes(shapes.CaseBody), responses=openapi.gives("result", "schedule"))
async def evaluate(request: Request) -> Response:
    """What `kijun run --format json` prints. A broken limit is a 200, with the status `out_of_range`."""
    return await _answer(request, api.evaluate)


@public.post("/explain", openapi_extra=openapi.takes(shapes.CaseBody), responses=openapi.files(api.REPORTS.values()))
async def explain(
    request: Request, format: Report = "json", lang: Lang = "en", detail: Detail = "standard"
) -> Response:
    """The derivation, as `kijun explain` writes it."""
    # The workbench asks for one case's HTML at each edit, and shouldn't wait behind a sweep.
    body = await read_body(request)
    call = Call(body, {"format": format, "lang": lang, "detail": detail})
    return response(await request.app.state.lanes.run(api.explain, call, format != "html" or b'"cases"' in body))


@public.post("/export", openapi_extra=openapi.takes(shapes.CaseBody), responses=openapi.files(api.EXPORTS))
async def export(request: Request, to: Literal["xlsx", "js", "c", "python"] = "xlsx", lang: Lang = "en") -> Response:
    """What `kijun export` writes: a workbook, or a zip archive of the code. `inputs` may be empty or incomplete."""
    return await _answer(request, api.export, True, to=to, lang=lang)


@public.post("/sweep", openapi_extra=openapi.takes(shapes.SweepBody), responses=openapi.files(["image/svg+xml"]))
async def sweep(request: Request, format: Literal["json", "svg"] = "json", lang: Lang = "en") -> Response:
    """Every combination of the values in `vary`: what `kijun sweep --format json` prints, or its plot."""
    return await _answer(request, studies.sweep, True, format=format, lang=lang)


@public.post("/solve", openapi_extra=openapi.takes(shapes.SolveBody))
async def solve(request: Request) -> Response:
    """What `kijun solve --format json` prints. With no solution it is a 200, with `solved` false."""
    return await _answer(request, studies.solve, True)


@public.post("/batch", openapi_extra=openapi.takes(shapes.BatchBody))
async def batch(request: Request) -> Response:
    """A status and outputs for each row. A bad row gets the status `invalid` and a reason, and stops no other."""
    return await _answer(request, studies.batch, True)


@public.post("/ground", openapi_extra=openapi.UPLOAD)
async def read_ground(
    request: Request,
    name: Annotated[str, Query(description="The file's name, which only labels it.")] = "upload",
    hole: Annotated[str | None, Query(description="The hole to read, where the file has several.")] = None,
) -> Response:
    """A borehole log as `kijun ground --format json` prints it, with `input`, the value for a ground input.

    To add laboratory results, send a form with two files: `file`, the log, and `lab`.
    """
    return await _upload(request, api.ground, name=name, hole=hole)


@private.get("/")
def page() -> Response:
    return static("index.html")


@private.get("/static/{name}")
def static(name: str) -> Response:
    for file in _STATIC.iterdir():
        if file.name == name and file.suffix in _TYPES:
            return response(Reply(file.read_bytes(), _TYPES[file.suffix]))
    raise HTTPException(404)


@private.get("/workbench/state")
def state(request: Request) -> Response:
    paths = request.app.state.lanes.paths
    stock = shelf(paths).stock()
    faults = [str(problem) for problem in stock.problems]
    return response(json_reply({"watching": bool(paths), "revision": stock.revision, "faults": faults}))


@private.get("/workbench/catalogue")
async def catalogue(request: Request, lang: Lang = "en") -> Response:
    return await _answer(request, workbench.catalogue_page, lang=lang)


@private.get("/workbench/{page}")
async def method_page(request: Request, page: Literal["form", "rules"], method: str, lang: Lang = "en") -> Response:
    return await _answer(request, getattr(workbench, page), method=method, lang=lang)


@private.post("/workbench/table")
async def table(
    request: Request, method: str, input: str, name: str, hole: str | None = None, override: str = "[]"
) -> Response:
    return await _upload(request, workbench.table, method=method, input=input, name=name, hole=hole, override=override)


@private.post("/workbench/{job}")
async def case_job(
    request: Request,
    job: Literal["results", "schedule", "logo", "soil_column", "plot", "size", "record", "save_case", "open_case"],
    lang: Lang = "en",
    name: str = "case",
) -> Response:
    return await _answer(request, getattr(workbench, job), job in ("plot", "size"), lang=lang, name=name)
