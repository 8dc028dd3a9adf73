"""Runs the scripts' own tests in Node."""

from pathlib import Path

from support import ROOT


def test_scripts(node):
    tests = sorted(Path(__file__).parent.glob("*.test.js"))
    assert len(tests) > 0
    assert "# fail 0" in node("--test", "--test-reporter=tap", *tests)


def test_the_glossary_in_the_docs_is_the_pages_own(node):
    assert node(ROOT / "docs/make_glossary.mjs") == (ROOT / "docs/glossary.md").read_text(encoding="utf-8")
