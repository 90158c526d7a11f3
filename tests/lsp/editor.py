"""An editor's side of the protocol, with places given as a piece of the text in which | marks the cursor."""

import asyncio
import re
import sys
import textwrap
from pathlib import Path

from lsprotocol import types as lsp
from pygls.uris import to_fs_path

COMMAND = [sys.executable, "-m", "kijun", "lsp"]
_BREAK = re.compile("\r\n|[\r\n]")


def position(text, marked):
    before, _, after = marked.partition("|")
    lines = _BREAK.split(text[: text.index(before + after) + len(before)])
    return lsp.Position(len(lines) - 1, len(lines[-1].encode("utf-16-le")) // 2)


def offset(text, at):
    start = [0, *(found.end() for found in _BREAK.finditer(text))][at.line]
    return start + len(text[start:].encode("utf-16-le")[: 2 * at.character].decode("utf-16-le"))


def covered(text, span):
    return text[offset(text, span.start) : offset(text, span.end)]


def edited(text, edits):
    for edit in sorted(edits, key=lambda edit: edit.range.start, reverse=True):
        text = text[: offset(text, edit.range.start)] + edit.new_text + text[offset(text, edit.range.end) :]
    return text


class Editor:
    def __init__(self, client, folder):
        self.client, self.folder, self.texts, self.version = client, folder, {}, 0

    def write(self, **files):
        for name, text in files.items():
            (self.folder / f"{name}.yaml").write_text(textwrap.dedent(text).lstrip("\n"), "utf-8", newline="")

    def uri(self, name):
        return (self.folder / f"{name}.yaml").as_uri()

    def text(self, uri):
        return self.texts[uri] if uri in self.texts else Path(to_fs_path(uri)).read_bytes().decode("utf-8-sig")

    async def type(self, name, text=None):
        """Opens the file, or replaces its unsaved text. Gives each diagnostic with the characters that it marks."""
        uri, self.version = self.uri(name), self.version + 1
        text = self.text(uri) if text is None else text
        self.client.diagnostics.pop(uri, None)
        if uri in self.texts:
            document = lsp.VersionedTextDocumentIdentifier(version=self.version, uri=uri)
            change = lsp.TextDocumentContentChangeWholeDocument(text)
            self.client.text_document_did_change(lsp.DidChangeTextDocumentParams(document, [change]))
        else:
            item = lsp.TextDocumentItem(uri, "yaml", self.version, text)
            self.client.text_document_did_open(lsp.DidOpenTextDocumentParams(item))
        self.texts[uri] = text
        return await self.until(name, lambda found: True)

    def save(self, name):
        uri = self.uri(name)
        Path(to_fs_path(uri)).write_text(self.texts[uri], "utf-8", newline="")
        self.client.text_document_did_save(lsp.DidSaveTextDocumentParams(lsp.TextDocumentIdentifier(uri)))

    def close(self):
        for uri in self.texts:
            self.client.text_document_did_close(lsp.DidCloseTextDocumentParams(lsp.TextDocumentIdentifier(uri)))

    async def until(self, name, holds):
        uri = self.uri(name)
        async with asyncio.timeout(120):
            while True:
                found = [(covered(self.texts[uri], d.range), d) for d in self.client.diagnostics.get(uri, ())]
                if uri in self.client.diagnostics and holds(found):
                    return found
                await asyncio.sleep(0.002)

    def at(self, name, marked):
        uri = self.uri(name)
        return {"text_document": lsp.TextDocumentIdentifier(uri), "position": position(self.text(uri), marked)}

    async def hover(self, name, marked):
        found = await self.client.text_document_hover_async(lsp.HoverParams(**self.at(name, marked)))
        return found.contents.value if found else ""

    async def complete(self, name, text):
        """Types a text that holds |, and gives what each offer would make of the cursor's line."""
        plain = text.replace("|", "")
        await self.type(name, plain)
        at = {**self.at(name, "|"), "position": position(plain, text)}
        items = await self.client.text_document_completion_async(lsp.CompletionParams(**at))
        return {item.label: edited(plain, [item.text_edit]).splitlines()[at["position"].line].strip() for item in items}

    async def fixed(self, name, diagnostic):
        """The text after each quick fix."""
        uri, context = self.uri(name), lsp.CodeActionContext([diagnostic])
        params = lsp.CodeActionParams(lsp.TextDocumentIdentifier(uri), diagnostic.range, context)
        actions = await self.client.text_document_code_action_async(params)
        return [edited(self.texts[uri], action.edit.changes[uri]) for action in actions]

    def shown(self, locations):
        """Each as its file's name and its line, with the name in « »."""
        found = []
        for location in locations:
            text = self.text(location.uri)
            marked = edited(text, [lsp.TextEdit(location.range, f"«{covered(text, location.range)}»")])
            found.append((Path(location.uri).stem, marked.splitlines()[location.range.start.line].strip()))
        return found

    async def definition(self, name, marked):
        params = lsp.DefinitionParams(**self.at(name, marked))
        return self.shown(await self.client.text_document_definition_async(params))

    async def references(self, name, marked):
        params = lsp.ReferenceParams(lsp.ReferenceContext(include_declaration=False), **self.at(name, marked))
        return self.shown(await self.client.text_document_references_async(params))

    async def rename(self, name, marked, new):
        """The new text of each file that changes."""
        edit = await self.client.text_document_rename_async(lsp.RenameParams(new_name=new, **self.at(name, marked)))
        return {Path(uri).stem: edited(self.text(uri), edits) for uri, edits in edit.changes.items()}
