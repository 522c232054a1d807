"""The command line: it parses options, calls the library and prints.

`auditor --help` imports every command, so a command imports anything heavier than click inside its function.
"""

import atexit
import errno
import gc
import os
import traceback
from pathlib import Path
from typing import Any

import click

from auditor.bundled import VERSION
from auditor.cli import streams
from auditor.cli.app import app
from auditor.cli.judging import audit, check, compare, expectations
from auditor.cli.looking import lookup
from auditor.cli.shared import BAD_INPUT, INTERRUPTED, TOOL_FAULT, say
from auditor.cli.tools import extract, model, rules, template
from auditor.errors import AuditorError

# In the order of the help, the everyday ones first.
_COMMANDS = (app, check, audit, compare, lookup, expectations, extract, model, rules, template)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def invoke(self, ctx: click.Context) -> Any:
        from auditor import workers

        streams.make_tolerant()
        # No matrix here is large enough for threads, and idle ones spin on the workers' cores.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
        workers.collect_seldom()
        # Spares the collection on the way out.
        atexit.unregister(gc.freeze)
        atexit.register(gc.freeze)
        try:
            with workers.allowed():
                return super().invoke(ctx)
        except (click.ClickException, click.exceptions.Exit, click.Abort, BrokenPipeError):
            raise
        except AuditorError as error:
            say(f"Error: {error}")
            ctx.exit(BAD_INPUT)
        except KeyboardInterrupt:
            say("\nInterrupted. No file was left half written.")
            ctx.exit(INTERRUPTED)
        except Exception as fault:
            if shortage := _describe_shortage(fault):
                say(f"Error: {shortage}")
                streams.drop_stuck_output()
                ctx.exit(BAD_INPUT)
            if os.environ.get("AUDITOR_DEBUG"):
                traceback.print_exc()
            say(_describe_fault(fault))
            ctx.exit(TOOL_FAULT)


def _describe_shortage(fault: Exception) -> str:
    """Neither the data nor the program is at fault, as when stdout is redirected to a full disk."""
    if isinstance(fault, MemoryError):
        return "The computer ran out of memory. Close other programs, or give fewer submissions at a time."
    if isinstance(fault, OSError) and fault.errno in (errno.ENOSPC, errno.EDQUOT):
        return "The disk is full. Free some space and run again."
    return ""


def _describe_fault(fault: Exception) -> str:
    package = Path(__file__).parents[1]
    own = [frame for frame in traceback.extract_tb(fault.__traceback__) if package in Path(frame.filename).parents]
    place = f"{Path(own[-1].filename).relative_to(package.parent).as_posix()}:{own[-1].lineno}"
    return (
        "auditor failed. This is a fault of the program, and says nothing about your data.\n"
        f"  {type(fault).__name__} at {place}: {str(fault)[:500]}\n"
        "Please report it. Set the environment variable AUDITOR_DEBUG to 1 for the details."
    )


@click.group(
    cls=_Commands,
    commands=_COMMANDS,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(VERSION, prog_name="auditor")
def main() -> None:
    """Audit the waste sector of national greenhouse-gas inventories.

    Start with "auditor app", which opens in your browser, or with "auditor audit PATH --out DIR", where PATH is a
    submission: a zip archive, a folder or a workbook. Nothing leaves this computer.
    """
