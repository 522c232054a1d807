"""The commands that the manual shows, run page by page on a copy of the samples.

A command that needs the reader's own files names them `my-...` or in capitals. Only its options are checked.
"""

import re
import shlex
import shutil
from pathlib import Path

import click
import pytest
from click.testing import CliRunner

from auditor.cli import main

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", ROOT / "sample_submissions" / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^ *```(?:console|sh|bash|shell)\n(.*?)^ *```", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^ *(?:\$ )?auditor (.*)", re.MULTILINE)
READERS_OWN = re.compile(r"my-.*|\[?(PATH|DIR|FILE|NAME|CASE|COMMAND)\b.*")
LINK = re.compile(r"\]\((?!\w+:)([^)#]*)(?:#([^)]+))?\)")


def commands(page):
    blocks = BLOCK.findall(page.read_text(encoding="utf-8").replace("\\\n", " "))
    lines = (line.partition(" > ")[0] for block in blocks for line in COMMAND.findall(block))
    return [shlex.split(line, comments=True) for line in lines]


def name(page):
    return page.relative_to(ROOT).as_posix()


def unknown_options(arguments):
    command = main.get_command(click.Context(main), arguments[0])
    known = {option for parameter in command.params for option in parameter.opts} | {"--help"}
    return {word.partition("=")[0] for word in arguments if word.startswith("-")} - known


@pytest.mark.parametrize("page", list(filter(commands, PAGES)), ids=name)
def test_the_commands_work_in_the_order_shown(page, tmp_path, patch, no_pdf_layout):
    shutil.copytree(ROOT / "sample_submissions", tmp_path / "sample_submissions")
    patch.chdir(tmp_path)
    for arguments in commands(page):
        # The app would serve until it is stopped; tests/app starts it.
        if arguments[0] == "app" or any(map(READERS_OWN.fullmatch, arguments)):
            assert not unknown_options(arguments), arguments
            continue
        result = CliRunner().invoke(main, arguments, catch_exceptions=False)
        assert result.exit_code in ((0, 1) if arguments[0] == "check" else (0,)), (arguments, result.output)


@pytest.mark.parametrize("page", ["reviewer.md", "national-team.md"])
def test_the_worked_paths_are_among_them(page):
    assert any(
        each[0] == "audit" and not any(map(READERS_OWN.fullmatch, each)) for each in commands(ROOT / "docs" / page)
    )


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_every_link_leads_somewhere():
    broken = []
    for page in PAGES:
        for path, anchor in LINK.findall(page.read_text(encoding="utf-8")):
            target = page.parent / path if path else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{name(page)}: {path}#{anchor}")
    assert not broken
