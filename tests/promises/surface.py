"""The public surface of the installed auditor, as plain data."""

import inspect
import re
import threading

import click

import auditor
from auditor.app.server import _application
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
    return {name: signature(getattr(auditor, name)) for name in auditor.__all__}


def routes():
    """Each method and address of the app. What a variable part is called does not matter to a caller."""
    rules = _application(None, threading.Event()).url_map.iter_rules()
    return sorted(
        f"{method} {re.sub(r':?[a-z_]+>', '>', rule.rule)}"
        for rule in rules
        for method in rule.methods - {"HEAD", "OPTIONS"}
    )
