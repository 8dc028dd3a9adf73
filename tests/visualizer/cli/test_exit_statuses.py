"""Ctrl-C and a closed pipe never look like a fault that was found."""

import json
import os
import signal
import subprocess
from urllib.request import urlopen

import pytest

from kmst.core import read_graph, verify
from kmst.visualizer.cli import files
from kmst.visualizer.cli.commands import commands, main
from support import EXAMPLES
from support.browser import KMST

CASE_1 = EXAMPLES / "case-1.json"
ARGUMENTS = {"verify": [CASE_1], "diff": [CASE_1, "--lambda", 1], "budget": ["--budget", 1]}


@pytest.fixture
def closed():
    reader, writer = os.pipe()
    os.close(reader)
    yield writer
    os.close(writer)


def run(*arguments, stdout, stderr=subprocess.PIPE):
    done = subprocess.run([*KMST, *map(str, arguments)], stdout=stdout, stderr=stderr, text=True, timeout=120)
    return done.returncode, done.stderr


@pytest.mark.parametrize("name", commands.commands)
def test_ctrl_c_in_every_command(monkeypatch, name):
    def press(*_, **__):
        raise KeyboardInterrupt

    monkeypatch.setattr(files.core, "read_graph", press)
    monkeypatch.setattr(files, "read_bytes", press)
    with pytest.raises(SystemExit) as stopped:
        main([name, *map(str, [CASE_1, *ARGUMENTS.get(name, [])])])
    assert stopped.value.code == 130


def test_ctrl_c_ends_a_server():
    with subprocess.Popen(
        [*KMST, "--port", "0", "--no-browser"],
        stdout=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job ignores it
    ) as server:
        try:
            urlopen(server.stdout.readline().split()[3]).close()
            server.send_signal(signal.SIGINT)
            assert server.wait(60) == 130
        finally:
            server.kill()


@pytest.mark.parametrize("arguments", [["--help"], ["trace", CASE_1, "--json"]], ids=["help", "trace"])
def test_a_closed_pipe_is_silent(closed, arguments):
    assert run(*arguments, stdout=closed) == (141, "")


def test_a_closed_pipe_keeps_the_certificate(closed, tmp_path):
    graph, proof = tmp_path / "graph.csv", tmp_path / "proof.json"
    graph.write_text("from,to,cost\na,b,1\na,b,2\n")
    assert read_graph(graph).graph["notes"]  # which come first, and go to the same pipe
    assert run("solve", graph, "-k", 2, "--certificate", proof, stdout=closed, stderr=closed)[0] == 141
    verify(read_graph(graph), json.loads(proof.read_text()))


def test_an_error_that_nobody_reads_keeps_its_status(closed):
    assert run("solve", "missing.json", stdout=closed, stderr=closed)[0] == 2


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="This system has no /dev/full.")
def test_a_full_disk():
    with open("/dev/full", "w") as full:
        status, message = run("solve", CASE_1, stdout=full)
    assert (status, message) == (2, "error: Cannot write the result: No space left on device.\n")
