"""The web page under examples/, which needs no server. It is here to share the browser."""

import re
import runpy
import shutil

from export.test_code_examples import EXAMPLES, shallowest


def test_the_page_sizes_a_pile_when_opened_from_a_file(browser, tmp_path):
    shutil.copytree(EXAMPLES / "pile-page", tmp_path, dirs_exist_ok=True)
    runpy.run_path(str(tmp_path / "build.py"))
    page, faults = browser.new_page(offline=True), []
    page.on("pageerror", faults.append)
    page.goto((tmp_path / "pile.html").as_uri())

    def answer(name, value):
        page.fill(f"[name={name}]", value)
        return page.inner_text("#answer")

    tip, carried = shallowest(21000)
    assert answer("load", "21000") == f"A tip at {tip} m carries {int(carried):,} kN."
    assert answer("D3", "3.6") == "No tip within the log carries the load."
    assert re.search("ratio.* over 2.2", page.inner_text("#findings"))
    assert (answer("D1", ""), faults) == ("D1 is missing", [])
    page.close()
