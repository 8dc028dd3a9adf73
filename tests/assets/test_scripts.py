"""Runs the scripts' own tests in Node."""

from pathlib import Path


def test_scripts(node):
    tests = sorted(Path(__file__).parent.glob("*.test.js"))
    assert len(tests) > 0
    assert "# fail 0" in node("--test", "--test-reporter=tap", *tests)
