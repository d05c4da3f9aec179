"""Each value of the HTML memoria leads to where it comes from."""

import pytest
from lxml import html
from support import ROOT, SLAB

import calcdoc


@pytest.fixture(scope="module")
def project():
    return calcdoc.load(ROOT / "tests" / "projects" / "small")


def targets(page, element):
    """What each link in `element` reads, and the element that it leads to."""
    return {link.text_content(): page.get_element_by_id(link.get("href")[1:]) for link in element.iter("a")}


def formula(page, start):
    return page.xpath("//svg[starts-with(@aria-label, $start)]", start=start)[0]


def test_a_value_leads_to_its_step_or_to_its_row_of_data():
    page = html.fromstring(calcdoc.run("aci318.slab", SLAB).to_html())
    found = targets(page, formula(page, "a ="))
    assert found["fy"] is found["4200 kgf/cm²"]
    assert found["fy"].tag == "tr"
    assert "4200" in found["fy"].text_content()
    assert "0.85" not in found
    assert "a" not in found  # a step does not lead to itself
    check = targets(page, formula(page, "M_u ≤"))
    assert check["2.788 tf·m/m"] is formula(page, "φM_n =").getparent()
    assert "Momento mayorado" in check["1.8 tf·m/m"].text_content()


def test_a_value_is_followed_across_calculations(project):
    page = html.fromstring(project.to_html())
    rows = page.xpath("//table[@class='data']//tr[td[3]/a]")
    steps = [(row[1], targets(page, row[1]).popitem()[1]) for row in rows]
    steps = [(value, step) for value, step in steps if step.get("class") == "step"]
    assert len(steps) > 5
    for value, step in steps:
        printed = value.text_content().replace("\N{NO-BREAK SPACE}", " ").partition(" = ")[2]
        assert step.find("svg").get("aria-label").endswith(f" = {printed}")
    assert {address[1:] for address in page.xpath("//svg/a/@href")} & set(page.xpath("//*[@class='numbers']/tr/@id"))


@pytest.mark.parametrize("detail", ["summary", "full"])
def test_every_link_has_one_target_and_needs_no_script(project, detail):
    page = html.fromstring(project.to_html(detail))
    names = page.xpath("//@id")
    assert len(names) == len(set(names))
    assert {address[1:] for address in page.xpath("//a/@href")} <= set(names)
    assert page.xpath("//svg/a")
    assert not page.xpath("//script | //@*[starts-with(name(), 'on')]")
