"""What `solve` found: the value, or else what came nearest and what stopped it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import Any

from kijun.evaluate.describe import heading
from kijun.evaluate.findings import Finding, plain_number
from kijun.evaluate.run import Evaluation
from kijun.language.errors import InputError
from kijun.language.tolerance import COMPARE
from kijun.language.units import Unit
from kijun.studies.sizing.search import Judge, Trial, tidied
from kijun.studies.study import RANK_OF_LEVEL, Study, error_findings

_MISSED = {
    ">=": {"en": "{} is below its target of {}", "ja": "{} が目標値 {} に達しない"},
    "<=": {"en": "{} is above its target of {}", "ja": "{} が目標値 {} を超える"},
    "absent": {"en": "{} has no value to meet its target of {}", "ja": "{} に値がなく、目標値 {} と比べられない"},
}


@dataclass(frozen=True)
class Target:
    name: str
    sign: str
    value: float
    unit: Unit

    def is_reached(self, found: float) -> bool:
        return bool(COMPARE[self.sign](found, self.value))

    def margin(self, found: float) -> float:
        return (found - self.value if self.sign == ">=" else self.value - found) / (abs(self.value) or 1.0)

    def missed(self, is_absent: bool) -> Finding:
        wanted = f"{plain_number(self.value, 9)} {self.unit.pretty}".strip()
        texts = _MISSED["absent" if is_absent else self.sign]
        messages = {lang: text.format(self.name, wanted) for lang, text in texts.items()}
        return Finding(self.name, "target", messages["en"], messages)


@dataclass(frozen=True, eq=False, repr=False)
class Solution:
    """Made by `Method.solve`. Values are in the varied input's declared unit."""

    _study: Study
    _targets: tuple[Target, ...]
    _between: tuple[float, float]
    _step: float | None
    _trials: Sequence[Trial]
    _found: Trial | None
    _complete: bool
    _judge: Judge
    _as_result: Callable[[Evaluation], Any]

    @property
    def solved(self) -> bool:
        return self._found is not None

    def __bool__(self) -> bool:
        return self.solved

    @property
    def value(self) -> float | None:
        return self._found.value if self._found else None

    @property
    def nearest(self) -> float | None:
        """With no solution: the value that came nearest, if any could be evaluated."""
        return None if self._found else self._shown

    @cached_property
    def result(self) -> Any:
        """The `Result` at `value`, or else at `nearest`; None if there is neither."""
        return None if self._shown is None else self._as_result(self._study.evaluation([self._shown]))

    @cached_property
    def stopped_by(self) -> tuple[Finding, ...]:
        """What rules out the values just below `value`; or else what rules out `nearest`, and those beside it."""
        trials, best = self._trials, self._best
        if self._found:
            below = [trial for trial in trials if trial.value < self._found.value and trial.obstacles]
            return tuple(self._obstacles(below[-1])) if below else ()
        if best is None:
            try:
                self._study.evaluation([trials[0].value])
            except InputError as error:
                return error_findings(error)
            return ()
        index = trials.index(best)
        beside = [found for trial in trials[max(index - 1, 0) : index + 2] for found in self._obstacles(trial)]
        return tuple(dict.fromkeys([*self._obstacles(best), *(found for found in beside if found.level != "target")]))

    def to_dict(self) -> dict[str, Any]:
        """What `kijun solve --format json` prints."""
        (at,) = self._study.addresses
        return {
            **heading(self._study.program),
            "vary": {"name": at.text, "unit": at.item.unit.text, "between": list(self._between), "step": self._step},
            "targets": {t.name: {"sign": t.sign, "value": t.value, "unit": t.unit.text} for t in self._targets},
            "solved": self.solved,
            "value": self.value,
            "nearest": self.nearest,
            "result": self.result.to_dict() if self.result else None,
            "stopped_by": [finding.to_dict() for finding in self.stopped_by],
            "ruled_out": self._ruled_out(),
            "complete": self._complete,
        }

    @cached_property
    def _best(self) -> Trial | None:
        def nearness(trial: Trial) -> tuple[float, ...]:
            rank = max((RANK_OF_LEVEL.get(level, 0) for level, _ in trial.obstacles), default=0)
            return len(trial.margins), round(min([0.0, *trial.margins.values()]), 12), -rank, -len(trial.obstacles)

        evaluated = (trial for trial in self._trials if trial.point.status != "invalid")
        return self._found or max(evaluated, key=nearness, default=None)

    @cached_property
    def _shown(self) -> float | None:
        """The search ends on the very edge of the tolerance, as at 47.40000005 m, which is shown as 47.4 m."""
        best = self._best
        if best and not self._found and self._step is None:
            best = tidied(best, *self._between, self._judge)
        return best.value if best else None

    def _obstacles(self, trial: Trial) -> list[Finding]:
        missed = [t.missed(t.name not in trial.margins) for t in self._targets if ("target", t.name) in trial.obstacles]
        return missed + [finding for finding in trial.point.findings if finding.level != "caution"]

    def _ruled_out(self) -> list[dict[str, Any]]:
        """The ranges below the solution, or all if there is none, each with what stands in the way throughout it."""
        ranges = []
        for obstacles, group in groupby(self._trials, key=lambda trial: trial.obstacles):
            if not obstacles:
                break
            trials = list(group)
            reasons = [finding.to_dict() for finding in self._obstacles(trials[0])]
            ranges.append({"from": trials[0].value, "to": trials[-1].value, "by": reasons})
        return ranges

    def __repr__(self) -> str:
        found = f"{self._study.addresses[0].text} = {self.value!r}" if self.solved else "none"
        return f"<Solution of {self._study.program.id}: {found}>"
