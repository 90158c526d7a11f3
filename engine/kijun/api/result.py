"""What `Method.evaluate` gives."""

from __future__ import annotations

from typing import Any

from kijun.evaluate.answer import Answer


class Result(Answer):
    """Outputs, findings and readings. `result[name]` is an output as a pint quantity, or a choice or condition."""

    __slots__ = ()

    def explain(self, format: str = "text", **options: Any) -> Any:
        """The derivation: text, or bytes for `pdf` and `docx`. The options are those of `kijun explain`."""
        from kijun.explain import explain

        return explain(self, format=format, **options)

    def __repr__(self) -> str:
        return f"<Result of {self.method.id}: {self.status}, {dict(self.values)}>"
