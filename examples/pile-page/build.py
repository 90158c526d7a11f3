"""Writes pile.html here: page.html with the method inside it, since a page opened from a file can't import modules."""

from pathlib import Path

import kijun

here = Path(__file__).parent
module = kijun.load()["me-a-1"].export("js")["me_a_1.js"].decode()
page = (here / "page.html").read_text("utf-8")
(here / "pile.html").write_text(page.replace("/* The exported method goes here. */", module), "utf-8")
