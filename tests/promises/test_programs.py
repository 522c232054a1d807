"""A program written against the released commands, functions and JSON keeps working."""

import json
from pathlib import Path

import pytest

import auditor
from tests.promises import surface
from tests.promises.stored import lines, stored


def test_every_command_takes_what_it_took(released):
    commands = surface.commands()
    for command, parameters in stored(released / "commands.json").items():
        now = commands[command]
        for name, old in parameters.items():
            assert name in now, (command, name)
            new = now[name]
            assert new["is_flag"] == old["is_flag"], (command, name)
            assert old["required"] or (new["default"], new["required"]) == (old["default"], False), (command, name)
            assert new["repeats"] or not old["repeats"], (command, name)
            assert not new["choices"] or set() < set(old["choices"]) <= set(new["choices"]), (command, name)
        assert not [name for name in now.keys() - parameters if now[name]["required"]], command


def test_every_function_takes_what_it_took(released):
    functions = surface.functions()
    for function, parameters in stored(released / "functions.json").items():
        now = functions[function]
        assert function in auditor.__all__
        assert {name: now.get(name) for name in parameters} == parameters, function
        positional = [name for name in parameters if parameters[name]["kind"] != "KEYWORD_ONLY"]
        assert list(now)[: len(positional)] == positional, function
        assert all(now[name]["default"] for name in now.keys() - parameters), function


def test_every_route_of_the_app_is_still_there(second):
    assert not set(lines(second / "routes.txt")) - set(surface.routes())


def test_bad_input_raises_the_public_error(tmp_path):
    for function in (auditor.read, auditor.audit, auditor.compare, auditor.lookup):
        with pytest.raises(auditor.AuditorError):
            function(tmp_path / "absent.xlsx")


def fields(schema):
    """The types and the listed values at each path of a JSON schema, whatever its classes are called."""
    found = {}

    def visit(node, path, within):
        types, values = found.setdefault(path, (set(), set()))
        # A finding holds findings, so a class is entered twice at most.
        if (name := node.get("$ref", "").rpartition("/")[2]) and within.count(name) < 2:
            visit(schema["$defs"][name], path, [*within, name])
        for option in (*node.get("anyOf", ()), *node.get("oneOf", ())):
            visit(option, path, within)
        if "type" in node:
            types.add(node["type"])
        values.update(node.get("enum", [node["const"]] if "const" in node else []))
        inner = node.get("properties", {}) | {"[]": node.get("items"), "*": node.get("additionalProperties")}
        for key, child in inner.items():
            if isinstance(child, dict):
                visit(child, f"{path}.{key}", within)

    visit(schema, "", [])
    return found


@pytest.fixture(scope="module")
def results(first):
    facts = first / "facts.csv"
    return {
        "audit.schema.json": auditor.audit(facts),
        "comparison.schema.json": auditor.compare(facts),
        "lookup.schema.json": auditor.lookup(facts, category="5.A", measure="emissions", gas="CH4"),
    }


@pytest.mark.parametrize(
    "path", sorted(Path(__file__).parent.glob("*/*.schema.json")), ids=lambda path: f"{path.parent.name}-{path.stem}"
)
def test_every_field_of_the_json_keeps_its_name_and_type(path, results):
    result, schema = results[path.name], stored(path)
    old, new = fields(schema), fields(result.model_json_schema(mode="serialization"))
    assert not old.keys() - new.keys()
    assert not {path: new[path][0] for path, (types, _) in old.items() if new[path][0] != types}
    assert not {path: values - new[path][1] for path, (_, values) in old.items() if values - new[path][1]}
    written = json.loads(result.model_dump_json())
    assert written.keys() >= schema["properties"].keys()
    assert written["schema"] == 1
