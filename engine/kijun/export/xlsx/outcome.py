"""The status, the findings and the outputs, in the order of `evaluate.run`."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from kijun.evaluate.findings import unmet
from kijun.evaluate.run import STATUS_OF_LEVEL, Planned
from kijun.evaluate.verdict import sets_demand, without_demand
from kijun.explain.typeset import Typesetter
from kijun.export.xlsx.arithmetic import literal
from kijun.export.xlsx.book import FAILS, PASSES, Book
from kijun.export.xlsx.entries import Entries, first_in_rows, first_text
from kijun.export.xlsx.folds import count
from kijun.export.xlsx.forms import ROOT, Scope
from kijun.export.xlsx.grid import BLANK, REFUSED, Column, Formula, unless_blank, when
from kijun.export.xlsx.values import ERRORS
from kijun.language.model import Item, Rule, say
from kijun.lower import core

INVALID = "invalid"
Flags = Mapping[str, str]
"""By output: whether it is withheld so far."""


@dataclass
class _Stopped:
    """Whether an output or a check is refused, or meets a fault. It bears on `outputs`, while it `counts`."""

    item: Item
    outputs: Sequence[str]
    refused: str
    fault: str
    first: str
    """Its first error value."""
    counts: str = "TRUE"


class Outcome:
    def __init__(self, book: Book, typeset: Typesetter, cautions: Sequence[str]) -> None:
        """`cautions` are those of the files that the case's tables came from."""
        self.book, self.grid, self.typeset, self.words = book, book.grid, typeset, typeset.words
        self.entries, checks, outputs = Entries(book, typeset), book.plan.checks, book.plan.outputs
        self.cautions = [self.grid.column(self.grid.root, None, "caution", [text]) for text in cautions]
        self.judged: dict[str, tuple[Column, Column]] = {}
        """By check: its outcome, and what it has to say."""
        self._faults, self._failing, self._loads = list[str](), dict[str, list[str]](), list[str]()
        self._findings = [cell.here for cell in self.cautions]
        self._needing = self._uses()
        self._is_bad = f"{self.entries.message.here}<>{BLANK}"

        stops = [self._check(planned, "TRUE") for planned in (*checks["error"], *checks["limit"])]
        withheld: Flags = {
            name: self._any(fails for fails, planned in self._failed("limit") if name in planned.guards)
            for name in outputs
        }
        withheld = limited = self._settled(withheld, stops)
        contradicted = self._any([self._is_bad, *self._failing.get("error", ())])
        self._close(withheld, contradicted)
        withheld = self._settled(withheld, [self._output(name) for name in outputs])
        stops = []
        for planned in (*checks["verify"], *checks["caution"]):
            compared = (withheld[name] for name in outputs if name in planned.reads)
            skipped = self._any([contradicted, self._all(withheld, planned.guards), *compared])
            stops.append(self._check(planned, f"NOT({skipped})"))
        self.withheld = self._settled(withheld, stops)

        errors = (self.judged[planned.check.key][1].here for planned in checks["error"])
        texts = [self.entries.message.here, *errors, *self._faults]
        self.message = self._cell(None, "message", first_text(book, self.grid.root, None, texts))
        self.status, self.verdict = self._status()
        self.outputs = {name: self._result(book.program.items[name]) for name in outputs}
        self._findings[:0] = self._refusals(limited)
        self.findings, self.finding_count = self._listed()
        self.remarks = {name: self._remark(book.program.items[name]) for name in outputs}
        self.unused = {
            key: self.grid.held(self.grid.root, None, "withheld", self._all(self.withheld, names))
            for key, names in self._needing.items()
        }
        """By item: whether every output that it serves is withheld."""

    def _cell(self, owner: Item | None, role: str, formula: str) -> Column:
        return self.grid.fill(self.grid.column(self.grid.root, owner, role), formula)

    def _flag(self, owner: Item | None, role: str, formula: str) -> str:
        return formula if formula in ("TRUE", "FALSE") else self.grid.held(self.grid.root, owner, role, formula).here

    def _any(self, flags: Iterable[str]) -> str:
        return self.grid.joined(self.grid.root, None, "OR", flags)

    def _all(self, withheld: Flags, names: Iterable[str]) -> str:
        return self.grid.joined(self.grid.root, None, "AND", (withheld[name] for name in sorted(names)))

    def _failed(self, level: str) -> Iterable[tuple[str, Planned]]:
        return zip(self._failing.get(level, ()), self.book.plan.checks[level], strict=True)

    def _rows(self, item: Item) -> str:
        """How many values it has, or the error value of a table that can't be made."""
        tables, table = list[str](), item.table
        while table:
            tables, table = [table, *tables], self.book.program.items[table].table
        scope = Scope(self.book, item, self.grid.root, (ROOT,))
        return scope.held(count(scope, core.Rows(tuple(tables), 0, ()), needed=False), "count") if tables else "1"

    def _check(self, planned: Planned, counts: str) -> _Stopped:
        check, words, column = planned.check, self.words, self.book.column(planned.check.key)
        rows, counts = self._rows(check), self._flag(check, "condition", counts)

        def number(test: str) -> str:
            return f"IF(ISERROR({rows}),0,{test})" if check.table else test

        def stopped(kind: str) -> str:
            within = f"SUMPRODUCT(1*{kind}({column.whole}))>0" if check.table else f"{kind}({column.here})"
            return f"IF(ISERROR({rows}),{kind}({rows}),{within})" if check.table else within

        failed = self._cell(check, "fails", number(f"COUNTIF({column.whole},{literal(FAILS)})")).here
        made = self._cell(check, "made", number(f"COUNTIF({column.whole},{literal(PASSES)})+{failed}")).here
        fails = self._flag(check, "condition", when(counts, f"{failed}>0", "FALSE"))
        self._failing.setdefault(check.level, []).append(fails)
        self._loads += [when(counts, f"{made}>0", "FALSE")] * sets_demand(self.book.program, check)
        refused = self._flag(check, "refused", stopped("ISNA")) if self._may_refuse(check) else "FALSE"
        fault = self._flag(check, "fault", stopped("ISERR" if refused != "FALSE" else "ISERROR"))

        passed = literal(words["ok" if check.level == "verify" and sets_demand(self.book.program, check) else "met"])
        unmade = self._any([self._is_bad, f"{made}=0", refused, fault, when(counts, "FALSE", "TRUE")])
        shown = when(fails, literal(words[f"{check.level}_fails"]), when(unmade, literal("–"), passed))
        said = literal(words["stop"].join(filter(None, (unmet(check, words.lang), say(check.remedy, words.lang)))))
        if check.table:
            scope, names = self.book.scope(check), self.book.row_names(check.table)
            number_of = f'"No. "&{scope.space.no}'
            name = unless_blank(names.here, f'{number_of}&", "&{names.here}', number_of) if names else number_of
            first = first_in_rows(scope, f"IFERROR(IF({column.here}={literal(FAILS)},{name},{BLANK}),{BLANK})")
            where = literal(f" ({self.typeset.title(self.book.program.items[check.table])} ")
            said += f'&{where}&{first}&IF({failed}>1,", …","")&")"'
        self.judged[check.key] = (
            self._cell(check, "outcome", shown),
            self._cell(check, "message", when(fails, said, BLANK)),
        )
        if check.level != "error":
            message = self.judged[check.key][1].here
            self._findings.insert(
                len(self._findings) - len(self.cautions),
                self._cell(
                    check, "message", unless_blank(message, f"{literal(words[check.level] + ': ')}&{message}")
                ).here,
            )
        return _Stopped(check, sorted(planned.guards), refused, fault, f"{rows}+SUM({column.whole})", counts)

    def _may_refuse(self, item: Item) -> bool:
        return "refused" in self.book.stops.of_item.get(item.key, ())

    def _output(self, name: str) -> _Stopped:
        item, column = self.book.program.items[name], self.book.column(name)
        first = f"IF({self._rows(item)}>0,SUM({column.whole}),0)" if item.table else column.here
        refused = f"ISNA({first})" if self._may_refuse(item) else "FALSE"
        return _Stopped(item, [name], refused, f"{'ISERROR' if refused == 'FALSE' else 'ISERR'}({first})", first)

    def _settled(self, withheld: Flags, stops: Sequence[_Stopped]) -> Flags:
        """A refusal withholds the outputs that it bears on. Any other stop on an output that stands is an error."""
        after = {}
        for name, before in withheld.items():
            refusing = (stop for stop in stops if name in stop.outputs and stop.refused != "FALSE")
            flag = self._any([before, *(when(stop.counts, stop.refused, "FALSE") for stop in refusing)])
            is_new = flag != before or not flag.startswith("\x01")
            after[name] = self._flag(self.book.program.items[name], "withheld", flag) if is_new else before
        for stop in stops:
            kind = self.grid.held(self.grid.root, stop.item, "fault", f"IFERROR(ERROR.TYPE({stop.first}),0)").here
            reasons = [literal(self.words[error]) for error in (*ERRORS[:-1], "#VALUE!")]
            said = literal(self.words["stopped"].format(self.typeset.title(stop.item)))
            text = when(stop.fault, f"{said}&CHOOSE(MAX({kind},1),{','.join(reasons)})", BLANK)
            text = when(stop.counts, when(self._all(after, stop.outputs), BLANK, text), BLANK)
            self._faults.append(self._cell(stop.item, "message", text).here)
        return after

    def _uses(self) -> dict[str, list[str]]:
        """By item: the outputs that are its only use. What a limit needs isn't here."""
        program, checks, found = self.book.program, self.book.plan.checks, dict[str, list[str]]()
        always = program.closure(*(planned.check.key for planned in (*checks["error"], *checks["limit"])))
        for name in self.book.plan.outputs:
            later = (p.check.key for p in (*checks["verify"], *checks["caution"]) if name in p.guards)
            for key in sorted(program.closure(name, *later) - always):
                found.setdefault(key, []).append(name)
        return found

    def _close(self, withheld: Flags, contradicted: str) -> None:
        """Beyond a limit, an output's own row shows no number either."""
        needing = self._needing
        for name in (name for name in self.book.plan.outputs if name in needing):
            if isinstance(item := self.book.program.items[name], Rule):
                closed = self._flag(item, "withheld", self._any([contradicted, self._all(withheld, needing[name])]))
                column = self.book.column(name)
                column.cells = [Formula(when(closed, REFUSED, column.cells[0]))]
                if item.table:
                    self.grid.fill(column, *column.cells)

    def _status(self) -> tuple[Column, Column]:
        cautioned = [*self._failing.get("caution", ()), *(f"{cell.here}<>{BLANK}" for cell in self.cautions)]
        tests = {
            INVALID: f"{self.message.here}<>{BLANK}",
            STATUS_OF_LEVEL["limit"]: self._any(self.withheld.values()),
            STATUS_OF_LEVEL["verify"]: self._any(self._failing.get("verify", ())),
            STATUS_OF_LEVEL["caution"]: self._any(cautioned),
        }
        root, loaded = self.grid.root, self._flag(None, "condition", self._any(self._loads))
        chain = self.grid.chain(root, None, [(test, literal(name)) for name, test in tests.items()], literal("ok"))
        status = self._cell(None, "status", f"IFERROR({chain},{literal(INVALID)})")

        def said(name: str) -> str:
            plain = literal(self.words[f"verdict_{name}"])
            if name not in ("ok", "caution"):
                return plain
            return when(loaded, plain, literal(self.words[f"verdict_{without_demand(self.book.program, name)}"]))

        verdicts = [(f"{status.here}={literal(name)}", said(name)) for name in tests]
        return status, self._cell(None, "verdict", self.grid.chain(root, None, verdicts, said("ok")))

    def _closed(self, names: Iterable[str]) -> str:
        """Whether none of these outputs stands."""
        return self._any([f"{self.status.here}={literal(INVALID)}", self._all(self.withheld, names)])

    def _remark(self, item: Item) -> Column:
        """That the output is withheld, or the title of its option."""
        cell, lang = self.outputs[item.key].here, self.words.lang
        titles = (
            {} if item.table else {name: title for name, said in item.options.items() if (title := say(said, lang))}
        )
        branches = [(f"EXACT({cell},{literal(name)})", literal(title)) for name, title in titles.items()]
        branches.insert(0, (self._closed([item.key]), literal(self.words["withheld"])))
        return self._cell(item, "remark", self.grid.chain(self.grid.root, item, branches, BLANK))

    def banner(self, warning: str) -> Column:
        """For the head of a sheet: its own warning, and whether there is no result, or something fails."""
        is_calm = f'OR({self.status.here}="ok",{self.status.here}="caution")'
        said = unless_blank(self.message.here, f'{self.verdict.here}&": "&{self.message.here}', self.verdict.here)
        return self._cell(None, "verdict", f"IFERROR({warning},{BLANK})&{when(is_calm, BLANK, said)}")

    def _result(self, item: Item) -> Column:
        column = self.book.column(item.key)
        value = unless_blank(column.here, column.here) if item.optional else column.here
        value = unless_blank(column.space.no, value) if item.table else value
        return self.grid.column(column.space, item, "result", [Formula(when(self._closed([item.key]), REFUSED, value))])

    def _refusals(self, limited: Flags) -> list[str]:
        """Why each rule that has no value here has none, where an output that needs it is withheld."""
        found, program = [], self.book.program
        for rule in (rule for rule in program.rules if rule.key in self.book.columns):
            scope, node = self.book.scope(rule), self.book.core.nodes[rule.key]
            lead = f"{self.words['limit']}: {self.typeset.title(rule)}: "
            if rule.equation:
                why = when(f"ISNA({self.book.column(rule.key).here})", literal(lead + self.words["unsolved"]), BLANK)
            elif any(isinstance(part, core.Stop) and part.reason == "refused" for part in node.walk()):
                choose = next((part for part in node.walk() if isinstance(part, core.Choose)), core.Choose((), node))

                def reason(value: core.Node, rule: Rule = rule, lead: str = lead) -> str:
                    stop = value.inner if isinstance(value, core.Noted) else value
                    is_refusal = isinstance(stop, core.Stop) and stop.reason == "refused"
                    return literal(lead + say(rule.refusal(stop.case), self.words.lang)) if is_refusal else BLANK  # type: ignore[attr-defined]

                why = scope.chain(
                    [(scope(test), reason(value)) for test, value in choose.branches], reason(choose.otherwise)
                )
            else:
                continue
            needing = self._needing.get(rule.key)
            is_cause = self._any(
                f"{self.withheld[name]}<>{limited[name]}" if needing else self.withheld[name]
                for name in needing or self.withheld
            )
            text = first_in_rows(scope, scope.held(f"IFERROR({why},{BLANK})", "message"))
            found.append(self._cell(rule, "message", when(is_cause, text, BLANK)).here)
        return found

    def _listed(self) -> tuple[Column, Column]:
        root, text, number = self.grid.root, BLANK, "0"
        for cell in self._findings:
            text = self.grid.fitted(root, None, f"{text}&{unless_blank(cell, f'{cell}&CHAR(10)')}")
            number = self.grid.fitted(root, None, f"{number}+{unless_blank(cell, '1', '0')}")
        is_invalid = f"{self.status.here}={literal(INVALID)}"
        counted = f"{literal(self.words['finding_count'])}&IF({is_invalid},1,{number})"
        return self._cell(None, "findings", when(is_invalid, self.message.here, text)), self._cell(
            None, "count", counted
        )
