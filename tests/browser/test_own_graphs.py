import json
import socket

import pytest
from playwright.sync_api import expect

from support import DATA
from support.browser import App, serving
from support.skips import needs_data


def draw_a_triangle(app):
    app.page.click("#open")
    app.change("#draw")
    for x, y in ((300, 200), (700, 220), (520, 480)):
        with app.changing():
            app.page.mouse.click(x, y)


@pytest.mark.live
def test_a_drawing_is_solved_and_its_link_shows_the_same_frame(app, visit):
    draw_a_triangle(app)
    assert len(app.vertices(".picked")) == 4
    app.enter("#k", 3)
    app.chapter("grow")
    app.enter("#lambda", "300/7+")
    app.go(3)
    other = visit(app.link())
    assert (other.frame, other.text(), other.page.input_value("#lambda")) == (3, app.text(), "300/7+")
    app.press("f")
    assert other.vertices("node") == app.vertices("node")
    assert other.place(2) == pytest.approx(app.place(2))


@pytest.mark.recorded
def test_a_link_restores_the_chapter_and_the_choices(app, visit):
    app.example("case-2")
    app.chapter("tie")
    app.change("#flip")
    other = visit(app.link())
    assert other.text("#steering") == app.text("#steering")
    assert other.picture() == app.picture()


@pytest.mark.live
def test_editing_undo_and_redo(app):
    app.paste("a b 4\nb c 5\nc d 6\n")
    app.enter("#k", 4)
    app.chapter("edit")
    app.tap(0)
    with app.changing():
        app.tap(3)
    app.enter("#edit-cost", "0.5")
    assert app.text("#cost") == "19/2"
    app.page.fill("#edit-cost", "-1")
    app.page.click("#edit-apply")
    expect(app.page.locator("#error")).to_contain_text("negative")
    app.change("#edit-delete")
    assert app.text("#cost") == "15"
    app.change("#undo")
    assert app.text("#cost") == "19/2"
    app.change("#redo")
    app.tap(3)
    with app.changing():
        app.press("Delete")
    assert (app.vertices("node"), app.text("#cost")) == (["a", "b", "c"], "9")


def test_a_replaced_drawing_can_be_brought_back(app):
    draw_a_triangle(app)
    cost = app.text("#cost")
    app.example("case-1")
    app.page.reload()
    app.ready()
    app.page.click("#open")
    app.change("#last-drawing")
    assert (len(app.vertices("node")), app.text("#cost")) == (4, cost)


def test_edits_keep_the_root_and_say_when_k_has_to_drop(app):
    app.paste("a b 4\nb c 5\nc d 6\nd e 7\n")
    app.tap(4)
    app.change("#make-root")
    app.chapter("edit")
    app.page.select_option("#edit-from", "0")
    app.change("#edit-delete")
    assert app.vertices(".picked") == ["c", "d", "e"]
    app.page.select_option("#edit-from", "1")
    app.page.select_option("#edit-to", "2")
    app.page.click("#edit-join")
    app.enter("#edit-cost", "2,5")
    assert app.text("#cost") == "19/2"
    app.change("#edit-delete")
    assert (app.vertices(".picked"), "k is now 2" in app.text("#notes")) == (["d", "e"], True)
    for _ in range(3):
        app.change("#undo")
    assert (app.vertices(".picked"), len(app.vertices("node"))) == (["c", "d", "e"], 5)


def test_in_points_mode_costs_follow_a_drag(app):
    draw_a_triangle(app)
    before = int(app.text("#cost"))
    app.page.mouse.move(*app.place(1))
    app.page.mouse.down()
    app.page.mouse.move(100, 120, steps=5)
    with app.changing():
        app.page.mouse.up()
    assert int(app.text("#cost")) > before + 50


@pytest.mark.served
def test_neither_a_restart_nor_a_refresh_loses_an_edit(visit):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with serving("-k", 12, port=port) as url:
        app = visit(url)
        draw_a_triangle(app)
    app.page.mouse.click(200, 450)
    expect(app.page.locator("#error")).to_contain_text("cannot be reached")
    with serving("-k", 12, port=port):
        app.settle()
        assert len(app.vertices("node")) == 5
        app.page.mouse.click(800, 450)
        app.page.reload()
        app.ready()
        assert len(app.vertices("node")) == 6
        app.page.close()  # before its server stops
    app.errors[:] = [error for error in app.errors if "net::ERR" not in error]


@pytest.mark.live
def test_a_bad_file_is_named_and_the_graph_stays(app):
    before = app.picture()
    app.page.evaluate("""() => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File(['from,to,cost\\na,b,1\\nb,c,-2\\n'], 'bad.csv'));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    }""")
    expect(app.page.locator("#error")).to_contain_text("Line 3")
    assert app.picture() == before
    with app.changing():
        app.page.evaluate("""() => {
            const clipboardData = new DataTransfer();
            clipboardData.setData('text/plain', 'from;to;cost\\n007;NA;1,5\\nNA;NA;2\\n');
            document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
        }""")
    assert app.vertices("node") == ["007", "NA"]
    assert "loop" in app.text("#notes")


@pytest.mark.recorded
def test_a_damaged_link_says_so(visit, url):
    app = visit(url + "#v1.eJwLycgsVgCi")
    assert "damaged" in app.text("#error")
    assert app.kernel() == 1


@pytest.mark.served
def test_a_slow_older_answer_never_replaces_a_newer_one(app):
    held = []
    app.page.route(
        "**/_kmst/solve",
        lambda route: (
            held.append(route) if json.loads(route.request.post_data)["k"] == 5 else route.continue_()
        ),
    )
    with app.page.expect_request("**/_kmst/solve"):
        app.page.fill("#k", "5")
        app.page.press("#k", "Enter")
    app.enter("#k", 9)
    held[0].continue_()
    app.page.wait_for_timeout(500)
    app.press("End")
    assert (app.page.input_value("#k"), len(app.vertices(".picked"))) == ("9", 9)


def test_two_tabs_share_nothing(app, url):
    other = App(app.page.context, f"{url}#full")
    app.example("case-2")
    other.page.reload()
    other.ready()
    assert (len(app.vertices("node")), len(other.vertices("node"))) == (11, 15)


@needs_data
def test_long_work_shows_progress_and_can_be_cancelled(app, visit):
    app.upload(DATA / "tuwien/g08.dat")
    app.page.click("#export")
    expect(app.page.locator("dialog")).to_contain_text("too large for a link")
    app.press("Escape")
    app.chapter("proof")
    app.page.click("#every-k-section summary")
    expect(app.page.locator(".progress")).to_contain_text("of 400")
    other = visit()
    other.upload(app.export("view-json"))
    assert other.text() == app.text()
    app.page.click("#cancel")
    expect(app.page.locator(".progress")).to_have_count(0)
    expect(app.page.locator("#every-k button")).to_have_text("Solve for every k")


@needs_data
def test_a_graph_too_large_to_draw_is_still_solved(app):
    app.upload(DATA / "dimacs/rome99.gr")
    assert "too large to draw" in app.text("#graph-pane .caption")
    assert "The lower bound is" in app.text()
    assert not app.page.is_visible("#sweep")
    app.chapter("proof")
    assert len(json.loads(app.export("tree-json").read_text())["nodes"]) == int(app.page.input_value("#k"))
    app.example("case-1")
    assert app.kernel() == 1
