"""The shapes of the request bodies, which also give their OpenAPI schemas."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True)


class CaseBody(Strict):
    """A case file as JSON."""

    format: Literal[1] = Field(1, description="The version of the format.")
    method: str = Field(description="The method's id.")
    edition: str | int | None = Field(None, description="By default the newest. Quote one with a point, such as 3.10.")
    title: str = Field("", description="A name for this case.")
    note: str = Field("", description="A remark on this case.")
    inputs: dict[str, Any] = Field(
        description="A value for each input: a quantity as text with its unit, a number, a choice, or a table. "
        "A table is a list of rows, or the `input` that POST /v1/ground gave."
    )
    outputs: Annotated[list[str], Field(min_length=1)] | None = Field(None, description="By default all.")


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
