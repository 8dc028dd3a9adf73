import pytest

from kmst.visualizer.app import create_server
from kmst.visualizer.server import linking


def test_the_script_and_the_style_are_sent_once():
    client = create_server().test_client()
    for name, kind in (("page.js", "text/javascript"), ("page.css", "text/css")):
        first = client.get(f"/assets/linked/{name}")
        again = client.get(f"/assets/linked/{name}", headers={"If-None-Match": first.headers["ETag"]})
        assert (first.status_code, first.mimetype, again.status_code) == (200, kind, 304)


@pytest.mark.parametrize(
    "line", ["export let a = 1;", "export default 1;", 'import "./b.js";', 'import("./b.js");']
)
def test_a_form_that_cannot_be_linked_is_named(tmp_path, monkeypatch, line):
    (tmp_path / "a.js").write_text(f"{line}\n")
    monkeypatch.setattr(linking, "ASSETS", tmp_path)
    monkeypatch.setattr(linking, "ENTRY", "a.js")
    with pytest.raises(ValueError, match=r"a\.js cannot be linked"):
        linking.script.__wrapped__()
