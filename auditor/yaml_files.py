"""Read YAML files as plain data."""

import re
from pathlib import Path
from typing import Any

import yaml

from auditor.errors import AuditorError

_SafeLoader: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_DEEPEST = 20


class _Loader(_SafeLoader):
    """Refuses a repeated key, of which YAML would keep only the last."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> Any:
        seen = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    raise yaml.MarkedYAMLError(problem=f"{key.value} is given twice", problem_mark=key.start_mark)
                seen.add(key.value)
        return super().construct_mapping(node, deep)

    def construct_flag(self, node: yaml.ScalarNode) -> bool | str:
        """YAML takes NO for false. Here it is the notation key."""
        return node.value if node.value == "NO" else self.construct_yaml_bool(node)

    def construct_number(self, node: yaml.ScalarNode) -> float | str:
        """YAML reads 0135000 as octal, and 1:30 as 90. Here a number is decimal, and the rest is text."""
        if re.fullmatch(r"[-+]?[0-9][0-9_]*", node.value):
            return int(node.value.replace("_", ""))
        return node.value if node.tag.endswith("int") or ":" in node.value else self.construct_yaml_float(node)


_Loader.add_constructor("tag:yaml.org,2002:int", _Loader.construct_number)
_Loader.add_constructor("tag:yaml.org,2002:float", _Loader.construct_number)
_Loader.add_constructor("tag:yaml.org,2002:bool", _Loader.construct_flag)


def load_shipped(path: Path) -> dict[str, Any]:
    """A data file of the package, which needs none of the guards."""
    return dict(yaml.load(path.read_bytes(), _SafeLoader))


def load_beside(module_file: str) -> dict[str, Any]:
    """The data file that has the name of a module, given its `__file__`."""
    return load_shipped(Path(module_file).with_suffix(".yaml"))


def read_yaml(path: Path, kind: str = "rule file", version: int = 1, shipped: bool = False) -> dict[str, Any]:
    """The file's entries, without its optional `version`. `kind` is what messages call it."""
    try:
        # As bytes, so that YAML itself tells UTF-8 from the UTF-16 that Notepad can write.
        content = path.read_bytes()
        if not shipped:
            _refuse_unbounded(content)
        stated = yaml.load(content, _Loader) or {}
    except OSError as error:
        raise AuditorError(f"The {kind} cannot be opened: {error.strerror}.", "Check the path.", str(path)) from None
    except (yaml.YAMLError, ValueError) as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or getattr(error, "reason", None) or str(error)
        remedy = "Save it as UTF-8, indent with spaces, and put text that holds a colon or starts with { in quotes."
        line = f"line {mark.line + 1}" if mark else ""
        raise AuditorError(f"The {kind} is not valid YAML: {cause}.", remedy, path.name, cell=line) from None
    if not isinstance(stated, dict):
        remedy = "Start each entry with its name and a colon, and indent its fields below."
        raise AuditorError(f"The {kind} holds no named entries.", remedy, path.name)
    marked = stated.pop("version", 1)
    if marked not in range(1, version + 1):
        cause = f"The {kind} has version {marked}, and this release reads up to version {version}."
        raise AuditorError(cause, "Install a newer release of auditor.", path.name)
    return {str(name): rule for name, rule in stated.items()}


def _refuse_unbounded(content: bytes) -> None:
    """Aliases and deep nesting let a small file use up the memory, and no file here needs them."""
    depth = 0
    for event in yaml.parse(content, _SafeLoader):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if isinstance(event, yaml.AliasEvent) or depth > _DEEPEST:
            mark: Any = event.start_mark
            raise yaml.MarkedYAMLError(problem="aliases (*) and deep nesting are not read", problem_mark=mark)
