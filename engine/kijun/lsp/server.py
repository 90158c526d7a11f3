"""The protocol: each request is answered from a snapshot of the workspace."""

from __future__ import annotations

import asyncio
import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import aclosing
from typing import Any, TypeVar

from lsprotocol import types as lsp
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer
from pygls.uris import from_fs_path, to_fs_path

from kijun.language.errors import Place, Problem, Suggestion
from kijun.language.version import VERSION
from kijun.lsp import faults, navigate, outline, rename, saved
from kijun.lsp.complete import offers, replaced
from kijun.lsp.cursor import cursor_at
from kijun.lsp.hover import hover
from kijun.lsp.positions import Positions, positions_in
from kijun.lsp.workspace import File, Snapshot, Workspace
from kijun.maintain.diagnostics import Diagnostic
from kijun.text.speech import language, speaking, translated

Answer = TypeVar("Answer")
Handler = TypeVar("Handler", bound=Callable[..., Any])

_PAUSE = 0.02
"""Seconds in which further edits may arrive, so that a burst is checked once."""
_SEVERITIES = {
    "fault": lsp.DiagnosticSeverity.Error,
    "warning": lsp.DiagnosticSeverity.Warning,
    "not_proved": lsp.DiagnosticSeverity.Information,
    "waived": lsp.DiagnosticSeverity.Hint,
}
_FEATURES: list[tuple[str, Any, Callable[..., Any]]] = []


class Server(LanguageServer):
    def __init__(self, further: Sequence[str] = ()) -> None:
        # Whole texts, since pygls would apply a part at the wrong line after a form feed or U+2028.
        super().__init__("kijun", VERSION, lsp.TextDocumentSyncKind.Full)
        self.files = Workspace(further=list(map(os.path.realpath, further)))
        self.lang = language()
        self.uris: dict[str, str] = {}
        """Of the open files, as the editor spells them."""
        self.shown: dict[str, list[Diagnostic]] = {}
        self.slow: dict[str, list[Diagnostic]] = {}
        """By file: what its examples and proofs found when it was last saved."""
        self.unproved: list[str] = []
        self.tasks: dict[str, asyncio.Task[None]] = {}
        # Whatever compiles a method runs here, so that it holds up no typing.
        self.compiler = ThreadPoolExecutor(1)
        for method, options, handler in _FEATURES:
            self.feature(method, options)(handler)

    def start(self, name: str, work: Any) -> None:
        """In place of any earlier work of that name."""
        if name in self.tasks:
            self.tasks[name].cancel()
        self.tasks[name] = asyncio.ensure_future(work)

    async def aside(self, work: Callable[..., Answer], *arguments: Any) -> Answer:
        return await asyncio.get_running_loop().run_in_executor(self.compiler, work, *arguments)

    async def check(self, edited: str, with_cases: bool) -> None:
        """The edited file first, then the other open ones, which may rest on it."""
        await asyncio.sleep(_PAUSE)
        now = self.files.now
        for name in sorted(self.files.open, key=lambda name: name != edited):
            file = now.files[name]
            if file.kind == "case" and (with_cases or name == edited):
                self.start(name, self.check_case(now, file))
            elif file.kind != "case":
                found = faults.of_rules(now, file) if file.kind else []
                if not any(diagnostic.code == "load" for diagnostic in found) and file.kind:
                    found += faults.carried_over(self.slow.get(name, ()), file)
                self.show(file, found, always=name == edited)
                await asyncio.sleep(0.001)

    async def check_case(self, now: Snapshot, file: File) -> None:
        found = await self.aside(faults.of_case, now, file)
        if self.files.open.get(file.name) is file:
            self.show(file, found, always=True)

    async def prove(self, due: Iterable[str]) -> None:
        now = self.files.now
        wanted = dict.fromkeys((*due, *self.unproved))
        self.unproved = [name for name in wanted if name in self.files.open and now.files[name].kind == "rule"]
        if not self.unproved:
            return
        async with aclosing(saved.reports(now, self.unproved)) as reports:
            async for name, found, is_all in reports:
                proved = (old for old in self.slow.get(name, ()) if old.code != "example" and not is_all)
                self.slow[name] = [*found, *proved]
                self.unproved = [other for other in self.unproved if other != name or not is_all]
                self.start("check", self.check("", with_cases=False))

    def show(self, file: File, found: list[Diagnostic], always: bool = False) -> None:
        found = list(dict.fromkeys(found))
        if always or found != self.shown.get(file.name):
            self.shown[file.name], uri = found, self.uris[file.name]
            version = self.workspace.get_text_document(uri).version
            diagnostics = [self.diagnostic(file, diagnostic) for diagnostic in found]
            self.text_document_publish_diagnostics(lsp.PublishDiagnosticsParams(uri, diagnostics, version))

    def diagnostic(self, file: File, found: Diagnostic) -> lsp.Diagnostic:
        """What lies in another file is shown at this one's id, with a link."""
        problem, place, related = found.problem, found.problem.place, None
        with speaking(self.lang):
            said, note, hint = problem.said()
            message = "\n".join(filter(None, (said, note, hint and f"{translated('hint')}: {hint}")))
        if place and place.file != file.name:
            message = f"{os.path.basename(place.file)}:{place.line}: {message}"
            if place.file in self.files.now.files:
                related = [lsp.DiagnosticRelatedInformation(self.locations([place])[0], said)]
        return lsp.Diagnostic(
            self.positions(file.name).range(faults.marked(file, place)),
            f"not proved: {message}" if found.severity == "not_proved" else message,
            _SEVERITIES[found.severity],
            code=found.code,
            source="kijun",
            related_information=related,
        )

    def positions(self, name: str) -> Positions:
        return positions_in(self.files.now.files[name], self.workspace.position_codec)

    def locations(self, places: Iterable[Place]) -> list[lsp.Location]:
        return [lsp.Location(self.uri(place.file), self.positions(place.file).range(place)) for place in places]

    def uri(self, name: str) -> str:
        return self.uris.get(name) or from_fs_path(name) or name

    def file(self, params: Any) -> tuple[Snapshot, File]:
        """One that the editor asks about without having opened it is taken for empty, unless it is on the disk."""
        name, now = _name(params.text_document.uri), self.files.now
        if name not in now.files:
            now = now.changed({name: ""})
        return now, now.files[name]

    def cursor(self, params: Any) -> tuple[Snapshot, File, Place]:
        now, file = self.file(params)
        return now, file, positions_in(file, self.workspace.position_codec).place(params.position)


def _name(uri: str) -> str:
    path = to_fs_path(uri)
    return os.path.realpath(path) if path else uri


def _on(method: str, options: Any = None) -> Callable[[Handler], Handler]:
    def register(handler: Handler) -> Handler:
        _FEATURES.append((method, options, handler))
        return handler

    return register


@_on(lsp.INITIALIZE)
def _initialize(ls: Server, params: lsp.InitializeParams) -> None:
    if (params.locale or "").startswith("ja"):
        ls.lang = "ja"


@_on(lsp.INITIALIZED)
def _initialized(ls: Server, params: Any) -> None:
    _folders_changed(ls, params)
    watching = ls.client_capabilities.workspace and ls.client_capabilities.workspace.did_change_watched_files
    if watching and watching.dynamic_registration:
        options = lsp.DidChangeWatchedFilesRegistrationOptions([lsp.FileSystemWatcher("**/*.{yaml,yml,json,csv,xml}")])
        wanted = lsp.Registration("files", lsp.WORKSPACE_DID_CHANGE_WATCHED_FILES, options)
        ls.client_register_capability(lsp.RegistrationParams([wanted]))


@_on(lsp.WORKSPACE_DID_CHANGE_WORKSPACE_FOLDERS)
def _folders_changed(ls: Server, params: Any) -> None:
    uris = [folder.uri for folder in ls.workspace.folders.values()] or [ls.workspace.root_uri]
    ls.files.folders = [_name(uri) for uri in uris if uri]
    _disk_changed(ls, params)


@_on(lsp.WORKSPACE_DID_CHANGE_WATCHED_FILES)
def _disk_changed(ls: Server, params: Any) -> None:
    ls.files.rescan()
    ls.start("check", ls.check("", with_cases=True))


@_on(lsp.TEXT_DOCUMENT_DID_OPEN)
def _opened(ls: Server, params: lsp.DidOpenTextDocumentParams) -> None:
    name = _name(params.text_document.uri)
    ls.uris[name] = params.text_document.uri
    ls.files.put(name, params.text_document.text)
    ls.files.rescan()
    ls.start("check", ls.check(name, with_cases=False))
    if ls.files.open[name].kind == "rule":
        ls.start("prove", ls.prove([name]))


@_on(lsp.TEXT_DOCUMENT_DID_CHANGE)
def _edited(ls: Server, params: lsp.DidChangeTextDocumentParams) -> None:
    name = _name(params.text_document.uri)
    ls.files.put(name, ls.workspace.get_text_document(params.text_document.uri).source)
    ls.start("check", ls.check(name, with_cases=False))


@_on(lsp.TEXT_DOCUMENT_DID_SAVE)
def _saved(ls: Server, params: lsp.DidSaveTextDocumentParams) -> None:
    ls.files.rescan()
    now, file = ls.file(params)
    ls.start("check", ls.check(file.name, with_cases=True))
    if file.kind == "rule":
        related = [other for other in ls.files.open.values() if file in now.users(other)]
        ls.start("prove", ls.prove(other.name for other in (*now.users(file), *related)))


@_on(lsp.TEXT_DOCUMENT_DID_CLOSE)
def _closed(ls: Server, params: lsp.DidCloseTextDocumentParams) -> None:
    for table in (ls.files.open, ls.uris, ls.shown, ls.slow):
        table.pop(_name(params.text_document.uri), None)
    ls.text_document_publish_diagnostics(lsp.PublishDiagnosticsParams(params.text_document.uri, []))
    _disk_changed(ls, params)


@_on(lsp.SHUTDOWN)
def _shut_down(ls: Server, params: None) -> None:
    for task in ls.tasks.values():
        task.cancel()
    ls.compiler.shutdown(wait=False, cancel_futures=True)


@_on(lsp.TEXT_DOCUMENT_CODE_ACTION, lsp.CodeActionOptions([lsp.CodeActionKind.QuickFix]))
def _quick_fixes(ls: Server, params: lsp.CodeActionParams) -> list[lsp.CodeAction]:
    file, actions = ls.file(params)[1], []
    for found in ls.shown.get(file.name, ()):
        place = found.problem.place
        # What was shown may be older than the text.
        if place and place.file == file.name and file.lines[place.line - 1 :][:1] == [place.source]:
            shown = ls.diagnostic(file, found)
            if shown.range.start <= params.range.end and params.range.start <= shown.range.end:
                for text in _corrections(found.problem, place):
                    edit = lsp.WorkspaceEdit({params.text_document.uri: [lsp.TextEdit(shown.range, text)]})
                    title = f"Write {text}" if text else f"Remove {place.text}"
                    actions.append(lsp.CodeAction(title, lsp.CodeActionKind.QuickFix, [shown], edit=edit))
    return actions


def _corrections(problem: Problem, place: Place) -> Iterator[str]:
    """`2 Mpaa` may be a misspelt unit, or a product."""
    suggested = problem.hint.applied(place.text) if isinstance(problem.hint, Suggestion) else None
    return (text for text in dict.fromkeys((suggested, problem.replacement)) if text not in (None, place.text))


@_on(lsp.TEXT_DOCUMENT_HOVER)
async def _hover(ls: Server, params: lsp.HoverParams) -> lsp.Hover | None:
    now, file, at = ls.cursor(params)
    if not (found := await ls.aside(hover, now, file, at, ls.lang) if file.kind else None):
        return None
    place = positions_in(file, ls.workspace.position_codec).range(found[0])
    return lsp.Hover(lsp.MarkupContent(lsp.MarkupKind.Markdown, found[1]), place)


@_on(lsp.TEXT_DOCUMENT_COMPLETION, lsp.CompletionOptions(trigger_characters=[".", "'", "/"]))
def _complete(ls: Server, params: lsp.CompletionParams) -> list[lsp.CompletionItem]:
    now, file, at = ls.cursor(params)
    if not file.kind or not (cursor := cursor_at(file, at)):
        return []
    return [
        lsp.CompletionItem(
            offer.label,
            kind=lsp.CompletionItemKind[offer.kind],
            detail=offer.detail or None,
            sort_text=f"{number:04}",
            text_edit=lsp.TextEdit(ls.positions(file.name).range(replaced(cursor, offer)), offer.text or offer.label),
        )
        for number, offer in enumerate(offers(now, file, cursor))
    ]


@_on(lsp.TEXT_DOCUMENT_DEFINITION)
def _definition(ls: Server, params: lsp.DefinitionParams) -> list[lsp.Location]:
    return ls.locations(navigate.definitions(*ls.cursor(params)))


@_on(lsp.TEXT_DOCUMENT_REFERENCES)
def _references(ls: Server, params: lsp.ReferenceParams) -> list[lsp.Location]:
    ls.files.rescan()
    return ls.locations(navigate.references(*ls.cursor(params), params.context.include_declaration))


@_on(lsp.TEXT_DOCUMENT_PREPARE_RENAME)
def _prepare_rename(ls: Server, params: lsp.PrepareRenameParams) -> lsp.Range:
    return ls.locations([_unless_refused(ls, params, rename.renamable)[0]])[0].range


@_on(lsp.TEXT_DOCUMENT_RENAME)
def _rename(ls: Server, params: lsp.RenameParams) -> lsp.WorkspaceEdit:
    changes: dict[str, list[lsp.TextEdit]] = {}
    for found in ls.locations(_unless_refused(ls, params, rename.rename, params.new_name)):
        changes.setdefault(found.uri, []).append(lsp.TextEdit(found.range, params.new_name))
    return lsp.WorkspaceEdit(dict(changes))


def _unless_refused(ls: Server, params: Any, work: Callable[..., Answer], *more: str) -> Answer:
    ls.files.rescan()
    now, _, cursor = ls.cursor(params)
    try:
        return work(now, cursor, *more)
    except rename.Refused as refusal:
        raise JsonRpcException(str(refusal), lsp.LSPErrorCodes.RequestFailed) from None


@_on(lsp.TEXT_DOCUMENT_INLAY_HINT)
def _units(ls: Server, params: lsp.InlayHintParams) -> list[lsp.InlayHint]:
    now, file = ls.file(params)
    ends = ((ls.positions(file.name).range(place).end, unit) for place, unit in outline.inferred_units(now, file))
    return [
        lsp.InlayHint(end, f"[{unit}]", lsp.InlayHintKind.Type, padding_left=True)
        for end, unit in sorted(ends)
        if params.range.start <= end <= params.range.end
    ]


@_on(lsp.TEXT_DOCUMENT_DOCUMENT_SYMBOL)
def _outline(ls: Server, params: lsp.DocumentSymbolParams) -> list[lsp.DocumentSymbol]:
    file = ls.file(params)[1]

    def symbol(heading: outline.Heading) -> lsp.DocumentSymbol:
        positions = ls.positions(file.name)
        whole, name = positions.range(heading.start, heading.end), positions.range(heading.name.place)
        below = list(map(symbol, heading.below))
        return lsp.DocumentSymbol(
            str(heading.name), lsp.SymbolKind[heading.kind], whole, name, heading.title, children=below
        )

    return list(map(symbol, outline.outline(file, ls.lang))) if file.kind else []
