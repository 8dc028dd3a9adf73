"""Stored links, views and timelines open in the page, and the ids that people script keep their meaning."""

import base64
import json
import re
import zlib
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from released import CASE_1, GRAPHS, SAMPLES, TOWNS, assert_has, kmst, started

ANYWHERE = ["--port", 0, "--no-browser"]
LINK = (SAMPLES / "link-v1.txt").read_text().strip()
WAIT = 45_000


@pytest.fixture(scope="module")
def url():
    with started(CASE_1, *ANYWHERE) as address:
        yield address


@pytest.fixture
def page(browser):
    context = browser.new_context(viewport={"width": 1366, "height": 768})
    context.set_default_timeout(WAIT)
    yield context.new_page()
    context.close()


def shows(page, **values):
    for name, value in values.items():
        expect(page.locator(f"#{name}")).to_have_value(value, timeout=WAIT)


def says(page, pattern):
    expect(page.locator("#narration")).to_contain_text(re.compile(pattern), timeout=WAIT)


def enter(page, name, value):
    page.fill(f"#{name}", value)
    page.press(f"#{name}", "Enter")


def go_to_end(page):
    page.fill("#scrubber", page.get_attribute("#scrubber", "max"))


def upload(page, path):
    page.click("#open")
    page.set_input_files("#file", path)


def unpacked(link):
    version, packed = link.split(".")
    assert version == "v1"
    return json.loads(zlib.decompress(base64.urlsafe_b64decode(packed + "===")))


def assert_on_the_stored_view(page):
    """The address follows the view, so after a step it shows what the page made of each key."""
    shows(page, k="7", scrubber="11", **{"lambda": "193/8"})
    expect(page.locator("#chapter-tie")).to_have_attribute("aria-pressed", "true")
    says(page, "neutral")
    page.fill("#scrubber", "12")
    link = ""
    while not link or unpacked(link)["frame"] != 12:
        page.wait_for_function("(link) => location.hash.slice(1) !== link", arg=link)
        link = page.evaluate("location.hash.slice(1)")
    assert_has(unpacked(link), unpacked(LINK) | {"frame": 12})


def test_a_stored_link(page, url):
    page.goto(f"{url}#{LINK}")
    assert_on_the_stored_view(page)


def test_a_stored_view_on_the_command_line(page):
    with started("serve", SAMPLES / "view-v1.json", *ANYWHERE) as address:
        page.goto(address)
        assert_on_the_stored_view(page)


def test_open_and_file_take_what_was_stored(page, url):
    page.goto(url)
    shows(page, k="7")
    for name, k, cost in (
        ("graph-v1.json", "3", "7/3"),
        ("timeline-v1.json", "4", "10"),
        ("graph-v1.graphml", "3", "7/3"),
        ("timeline-v1-rooted.json", "3", "53/6"),
        ("timeline-v1-tour.json", "3", "13/3"),
        ("timeline-v1-budget.json", "3", "7/3"),
    ):
        upload(page, SAMPLES / name)
        shows(page, k=k, scrubber="0")
        go_to_end(page)
        says(page, rf"\b{cost}\b")


def test_k_lambda_and_the_scrubber(page, url):
    page.goto(url)
    shows(page, k="7", scrubber="0", **{"lambda": "193/8"})
    page.fill("#scrubber", "1")
    says(page, "1–3")
    page.press("#lambda-range", "ArrowRight")
    shows(page, **{"lambda": "193/8+"})
    enter(page, "lambda", "5")
    says(page, r"\b5\b.*neutral")
    enter(page, "k", "4")
    shows(page, **{"lambda": "9"})
    go_to_end(page)
    says(page, r"\b51\b")


def test_the_chapters_and_the_frame_as_svg(page, url):
    page.goto(url)
    shows(page, k="7")
    for name in ("threshold", "tie", "pick", "proof", "debug", "edit", "grow"):
        page.click(f"#chapter-{name}")
        expect(page.locator(f"#chapter-{name}")).to_have_attribute("aria-pressed", "true", timeout=WAIT)
    page.click("#export")
    with page.expect_download() as download:
        page.click("#export-frame-svg")
    picture = ElementTree.parse(download.value.path())
    assert picture.getroot().tag == "{http://www.w3.org/2000/svg}svg"
    assert set("0123456789") <= {text.text for text in picture.findall(".//{*}text")}


@pytest.mark.parametrize("path", [CASE_1, SAMPLES / "view-v1.json", SAMPLES / "timeline-v1-steered.json"])
def test_k_on_the_command_line_overrules_the_file(page, path):
    with started(path, "-k", 4, *ANYWHERE) as address:
        page.goto(address)
        shows(page, k="4", scrubber="0")
        go_to_end(page)
        says(page, r"\b51\b")


def test_diff_opens_the_page_at_the_fault(page):
    diff = ["diff", GRAPHS / "roads.csv", SAMPLES / "events-v1.txt", "--lambda", "0.9"]
    with started(*diff, "--open", "--host", "127.0.0.1", *ANYWHERE) as address:
        page.goto(address)
        shows(page, scrubber="1", **{"lambda": "0.9"})


def test_an_exported_lecture_plays_from_disk(page, tmp_path):
    assert kmst("export", TOWNS, "-k", 2, "--root", "7", "-o", tmp_path / "talk.html").returncode == 0
    page.context.set_offline(True)
    page.goto((tmp_path / "talk.html").as_uri())
    says(page, r"\w")
    go_to_end(page)
    says(page, r"\b4/3\b")


def test_a_stored_lesson_plays_from_the_command_line_and_by_its_link(page):
    def reads(text):
        expect(page.locator("#lesson")).to_contain_text(re.compile(text.replace(" ", r"\s")), timeout=WAIT)

    with started(SAMPLES / "lesson-v1.md", *ANYWHERE) as address:
        page.goto(address)
        reads("Of 4 places, 3 are joined for 10")
        page.keyboard.press("PageDown")
        reads(r"At time 1, \{Old Mill\} has 4 left")
        page.keyboard.press("PageDown")
        reads("The road of cost 4 is bought")
        page.goto(f"{address}#lesson1.a-question")
        reads("Which place is left out")
        page.keyboard.press("PageDown")
        reads("The tree costs 5 without it")


@pytest.mark.parametrize(
    ("problem", "ending"),
    [
        ({"kind": "tour", "root": 9}, "^The tour of 7 vertices .* through 9 "),
        ({"kind": "budget", "budget": "60"}, "^The largest part .* has 4 vertices and costs 51"),
        ({"kind": "budget", "budget": "60", "root": 9}, "^The largest part .* has 4 vertices and costs 51"),
    ],
)
def test_version_1_improves_only_trees_and_gives_a_budget_no_root(page, url, tmp_path, problem, ending):
    """The page kept the ticks of its disabled boxes, so links and views hold them."""
    view = unpacked(LINK) | {"chapter": "grow", "lambda": None, "choices": [], "frame": 0}
    view["problem"] |= problem | {"improve": True, "exact": True}
    letters = base64.urlsafe_b64encode(zlib.compress(json.dumps(view).encode())).decode().rstrip("=")
    page.goto(f"{url}#v1.{letters}")
    says(page, "budget")
    go_to_end(page)
    says(page, ending)
    (tmp_path / "view.json").write_text(json.dumps({"format": "kmst-view", "version": 1, **view}))
    upload(page, tmp_path / "view.json")
    shows(page, scrubber="0")
    go_to_end(page)
    says(page, ending)
