"""The shapes of the request bodies, which also give their OpenAPI schemas."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from kijun.serve import limits


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True)


class CaseBody(Strict):
    """A case file as JSON."""

    format: Literal[1] = Field(1, description="The version of the format.")
    method: str = Field(description="The method's id.")
    edition: str | int | None = Field(None, description="By default the newest. Quote one with a point, such as 3.10.")
    title: str = Field("", description="A name for this case.")
    note: str = Field("", description="A remark on this case.")
    project: dict[str, str | int | None] = Field(
        {}, description="The title block: any of name, job, by, checked, date, and logo as data:image/png;base64,…"
    )
    inputs: dict[str, Any] = Field(
        {},
        description="A value for each input: a quantity as text with its unit, a number, a choice, or a table. "
        "A table is a list of rows, or the `input` that POST /v1/ground gave. Only a project may leave this out.",
    )
    cases: dict[str, dict[str, Any]] | None = Field(
        None,
        min_length=1,
        max_length=limits.CASES,
        description="A project's cases by name. Each one's inputs replace the shared ones of the same name.",
    )
    case: str | None = Field(None, description="Only this one of `cases`. A sweep, a solve and a batch need it.")
    outputs: Annotated[list[str], Field(min_length=1)] | None = Field(None, description="By default all.")

    @property
    def title_block(self) -> dict[str, str]:
        """`project` as texts, without what is left empty."""
        return {key: str(text) for key, text in self.project.items() if text not in (None, "")}


class SweepBody(CaseBody):
    """A case, and the inputs to vary."""

    vary: dict[str, Any] = Field(
        description="For each input or cell, such as nodes[0].top: a list of values, or {from, to, step}. Without a "
        "step, a round one is taken that gives at most 200 steps. A bare number is in the declared unit."
    )


class Span(Strict):
    start: Any = Field(alias="from")
    to: Any
    step: Any = None


class SolveBody(CaseBody):
    """A case, an input to size, and what the outputs must reach."""

    vary: str = Field(description="An input or a cell.")
    between: list[Any] = Field(min_length=2, max_length=2, description="The least and the greatest value to try.")
    targets: dict[str, Any] = Field({}, description="For an output, the least value; or the greatest, after `<=`.")
    step: Any = Field(None, description="Try only values this far apart.")


class BatchBody(CaseBody):
    """A case with the inputs that all rows share, and the rows."""

    rows: list[dict[str, Any]] = Field(
        min_length=1,
        description="Each row gives the same inputs or cells. A bare number is in the declared unit.",
    )


class Message(Strict):
    en: str
    ja: str | None = None


class LogRemark(Strict):
    code: str
    level: Literal["caution", "note"]
    message: Message


class Log(Strict):
    name: str
    sha256: str
    rows_sha256: str
    remarks: list[LogRemark]


class LoggedTable(Strict):
    rows: list[dict[str, Any]]
    log: Log
