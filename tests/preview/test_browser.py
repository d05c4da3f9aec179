"""The preview in headless Chromium."""

import re
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright
from previewing import previewing
from support import append, edit

import calcdoc

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
PATIENCE = 90_000  # ms

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="there is no chromium on PATH")
expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@pytest.fixture
def page(browser):
    page, errors = browser.new_page(viewport={"width": 1400, "height": 900}), []
    page.set_default_timeout(PATIENCE)
    page.on("pageerror", lambda error: errors.append(error))
    yield page
    page.close()
    assert errors == []


def status(page, text):
    expect(page.locator("#status")).to_contain_text(text)


def follow_a_value(page):
    """From the capacity in the slab's check to its step, and from there to the row of an input."""
    page.locator('svg[aria-label^="M_u ≤"] a', has_text="2.788").click()
    expect(page.locator(":target svg")).to_have_attribute("aria-label", re.compile("^φM_n ="))
    page.locator(":target svg a", has_text="4200").click()
    expect(page.locator("tr:target")).to_contain_text("project.yaml:")
    expect(page.locator("tr:target")).to_be_in_viewport()


def test_a_save_keeps_the_place_and_an_error_keeps_the_memoria(page, small):
    file = small / "project.yaml"
    with previewing(small) as preview:
        page.goto(preview.address)
        page.get_by_label("Outline").get_by_text("Espesor mínimo").click()
        page.evaluate("scrollBy(0, -200)")
        heading = page.locator("h2", has_text="Espesor mínimo")
        expect(heading).to_be_in_viewport()
        before = heading.bounding_box()["y"]

        (small / "nota.md").write_text("Un párrafo que lo desplaza todo.\n\n" * 40, encoding="utf-8")
        append(file, "report: {texts: [{file: nota.md, title: Antecedentes, position: start}]}\n")
        expect(page.get_by_label("Outline")).to_contain_text("1 Antecedentes")
        status(page, "Up to date")
        assert heading.bounding_box()["y"] == pytest.approx(before, abs=2)

        edit(file, "q_adm: 25 tf/m2", "q_adm: <b>25</b>")
        line = file.read_text(encoding="utf-8").partition("q_adm")[0].count("\n") + 1
        expect(page.locator("#problems .origin")).to_have_text(f"project.yaml:{line}")
        expect(page.locator("#problems .field")).to_have_text("site.q_adm")
        expect(page.locator("#problems")).to_contain_text("<b>25</b>")
        expect(page.locator("#verdict")).to_be_hidden()
        expect(heading).to_be_in_viewport()

        edit(file, "q_adm: <b>25</b>", "q_adm: 5 tf/m2")
        expect(page.locator("#verdict")).to_have_text("NO CUMPLE")
        expect(page.locator("#problems")).to_be_hidden()
        page.reload()
        status(page, "Up to date")
        assert heading.bounding_box()["y"] == pytest.approx(before, abs=2)

        page.get_by_label("Failures only").check()
        assert page.locator(".check.pass:visible, tr.pass:visible, .step:visible").count() == 0
        assert page.locator(".check.fail:visible").count() == page.locator(".check.fail").count() > 0
        expect(heading).to_be_hidden()
        expect(page.get_by_label("Outline").get_by_text("Cimentación")).to_be_visible()
        expect(page.get_by_label("Outline").get_by_text("Espesor mínimo")).to_be_hidden()
        page.locator(".check.fail svg a").first.click()
        expect(page.get_by_label("Failures only")).not_to_be_checked()
        expect(page.locator(":target")).to_be_in_viewport()


def test_values_lead_to_their_source_and_a_template_runs_no_script(page, tmp_path):
    starter = calcdoc.init(tmp_path / "losa", "starter")
    edit(starter / "project.yaml", "report:", "report:\n  templates: own")
    (starter / "own").mkdir()
    (starter / "own" / "cover.html").write_text('<script>ran = 1</script><p id="own" onclick="ran = 1">Portada</p>')
    with previewing(starter) as preview:
        page.goto(preview.address)
        page.locator("#own").click()
        follow_a_value(page)
        assert page.evaluate("window.ran") is None
    status(page, "Stopped")
    expect(page.locator("#verdict")).to_be_hidden()


def test_the_plain_page_needs_no_script(browser, tmp_path):
    page = browser.new_page(java_script_enabled=False)
    page.goto(calcdoc.load(calcdoc.init(tmp_path / "losa", "starter")).build(tmp_path / "memoria.html").as_uri())
    follow_a_value(page)
