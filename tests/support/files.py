"""Exported files: writing one, and reading its parts."""

import gzip
import json
import re
from base64 import b64decode
from functools import cache
from tempfile import TemporaryDirectory

from kmst.core.formats import write_json
from kmst.visualizer.cli.commands import commands
from kmst.visualizer.page import gallery


def export(path, *arguments):
    commands(["export", *map(str, arguments), "-o", str(path)], standalone_mode=False)
    return path


@cache
def _folder():
    return TemporaryDirectory()


def example_file(name):
    """Of any example in the gallery, the generated ones too."""
    path = f"{_folder().name}/{name}.json"
    with open(path, "w", encoding="utf-8") as file:
        file.write(write_json(gallery.example(name)))
    return path


def part(page, name):
    letters = re.search(rf'data-part="{name}">([^<]*)<', page)[1]
    return json.loads(gzip.decompress(b64decode(letters)))
