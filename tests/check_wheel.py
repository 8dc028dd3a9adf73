"""Run by `make wheel` in the wheel's own environment: it is whole, and works away from the checkout."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import kmst.core
from kmst.visualizer.app import create_server

sys.path.append(str(Path(__file__).parent))
from support.files import part

checkout = Path(__file__).resolve().parents[1]
installed = Path(kmst.core.__file__).resolve().parents[1]
assert installed != checkout, "this is the checkout, not the wheel"

for folder in ("core", "visualizer", "assets"):
    for path in (checkout / folder).rglob("*"):
        if path.is_file() and "__pycache__" not in path.parts:
            assert (installed / path.relative_to(checkout)).read_bytes() == path.read_bytes(), path

with tempfile.TemporaryDirectory() as elsewhere:
    os.chdir(elsewhere)
    command, example = Path(sys.executable).with_name("kmst"), installed / "visualizer/examples/case-1.json"
    assert json.loads(subprocess.check_output([command, "solve", example, "--json"]))["threshold"] == "193/8"
    subprocess.check_output([command, "export", example])
    subprocess.check_output([command, "export", "--live", "-o", "live.html"])
    assert "kmst/page.js" in part(Path("lecture.html").read_text("utf-8"), "page.json")["modules"]
    assert "kmst/visualizer/examples/lesson.md" in part(
        Path("live.html").read_text("utf-8"), "python/sources.json"
    )
    assert 2e6 < Path("lecture.html").stat().st_size < 3.5e6 < 10e6 < Path("live.html").stat().st_size < 15e6
    assert b" edge " in subprocess.check_output([sys.executable, "-m", "kmst.core.plain", example, "-k", "3"])
    client = create_server().test_client()
    assets = [f"/{path.relative_to(checkout).as_posix()}" for path in (checkout / "assets").rglob("*.*")]
    for route in ("/", "/_dash-layout", "/assets/linked/page.js", *assets):
        assert client.get(route).status_code == 200, route
    os.chdir(checkout)
print("The wheel is whole and runs.")
