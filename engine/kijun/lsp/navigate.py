"""Where a name or a method's id is defined, and where it is used."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from kijun.language.errors import KijunError, Place
from kijun.language.model import Item
from kijun.lsp.faults import anchor
from kijun.lsp.names import everywhere, nearby
from kijun.lsp.outline import texts_in
from kijun.lsp.workspace import File, Snapshot
from kijun.parse.fields import place_of
from kijun.read.documents import Text


def definitions(now: Snapshot, file: File, cursor: Place) -> list[Place]:
    """The one that holds in the method. From that one, those that it replaces or restates."""
    if named := _named_file(now, file, cursor):
        return [anchor(named)]
    index = nearby(now, file)
    if not (place := index.at(cursor)) or place not in index.things:
        return []
    thing = index.things[place][1]
    if isinstance(thing, Item) and thing.about.place and thing.about.place != place:
        return [thing.about.place]
    return [other for other in index.same_as(place) if other in index.definitions and other != place] or [place]


def references(now: Snapshot, file: File, cursor: Place, with_definitions: bool) -> list[Place]:
    if named := _named_file(now, file, cursor):
        return [place for place in _namings(now, named) if with_definitions or place != anchor(named)]
    index = everywhere(now, cursor)[0]
    found = index.same_as(place) if (place := index.at(cursor)) else []
    return [place for place in found if with_definitions or place not in index.definitions]


def _named_file(now: Snapshot, file: File, cursor: Place) -> File | None:
    """The file whose id is at the cursor."""
    documents = now.draft(file).documents[-1:] if file.kind == "rule" else ()
    names = [name for document in documents for name in (*document.references, *document.replaces)]
    for name in (*names, file.readable.get("method", ""), file.readable.get("id", "")):
        place = place_of(name) if isinstance(name, Text) else None
        if place and place.line == cursor.line and 0 <= cursor.column - place.column <= place.length:
            is_pinned = file.edition and (file.kind == "case" or name is file.readable.get("id"))
            with suppress(KijunError):
                return now.files[now.catalogue(file).library.file(f"{name}@{file.edition}" if is_pinned else name).name]
    return None


def _namings(now: Snapshot, named: File) -> Iterator[Place]:
    """The places that give a file's id."""
    for user in now.users(named):
        texts = (text for text in texts_in(user.readable) if text.partition("@")[0] == named.id)
        yield from (text.place for text in texts if _named_file(now, user, text.place) is named)
