import shutil

import httpx
import pytest

from serve.samples import TIE, serving


@pytest.fixture(scope="session")
def rule_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("served-rules")
    (folder / "tie.yaml").write_text(TIE, "utf-8")
    return folder


@pytest.fixture
def rule_file(rule_folder):
    """The served rule file, for a test to edit."""
    yield rule_folder / "tie.yaml"
    (rule_folder / "tie.yaml").write_text(TIE, "utf-8")


@pytest.fixture(scope="session")
def server(rule_folder):
    with serving("--rules", rule_folder, "--allow-host", "kijun.test") as address:
        yield address


@pytest.fixture(scope="session")
def client(server):
    with httpx.Client(base_url=server, trust_env=False, timeout=120) as client:
        yield client


@pytest.fixture(scope="session")
def browser():
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        pytest.skip("Chromium isn't installed, so the workbench isn't tested in a browser")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--no-proxy-server"])


@pytest.fixture
def page(browser, server):
    """A fresh tab, which must raise no script error and ask nothing of any other host."""
    faults = []

    def on_request(request):
        if not request.url.startswith((f"{server}/", f"blob:{server}/", "data:")):
            faults.append(request.url)

    with browser.new_context(base_url=server, locale="en", viewport={"width": 1366, "height": 768}) as context:
        page = context.new_page()
        page.on("pageerror", faults.append)
        page.on("request", on_request)
        page.on("response", lambda response: response.status >= 500 and faults.append(response.url))
        yield page
    assert faults == []
