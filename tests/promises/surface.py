"""The public surface of the installed auditor, as plain data."""

import inspect

import click

import auditor
from auditor.cli import main


def commands():
    context = click.Context(main)
    every = {"": main} | {name: main.get_command(context, name) for name in main.list_commands(context)}
    return {name: dict(parameters(command)) for name, command in every.items()}


def parameters(command):
    """An option by each of its spellings, and an argument by its position."""
    arguments = [each for each in command.params if isinstance(each, click.Argument)]
    for parameter in command.params:
        info = parameter.to_info_dict()
        described = {
            "required": parameter.required,
            "repeats": parameter.multiple or parameter.nargs == -1,
            "is_flag": info.get("is_flag", False),
            "default": str(info["default"]) if info["default"] else None,
            "choices": list(info["type"].get("choices", [])),
        }
        names = [f"argument {arguments.index(parameter) + 1}"] if parameter in arguments else parameter.opts
        yield from ((name, described) for name in names)


def signature(function):
    return {
        name: {"kind": each.kind.name, "default": None if each.default is each.empty else repr(each.default)}
        for name, each in inspect.signature(function).parameters.items()
    }


def functions():
    return {name: signature(getattr(auditor, name)) for name in ("AuditorError", "audit", "compare", "read")}
