"""Run a case file, and word pydantic's complaints about it as the field, the cause and the remedy."""

from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import Any, get_args

from pydantic import BaseModel, ValidationError

from auditor.errors import AuditorError
from auditor.models.fields import CaseError, choose
from auditor.models.result import ModelRun
from auditor.models.tables import Folder
from auditor.yaml_files import load_beside, read_yaml

FORMAT_VERSION = 1
_MESSAGES = load_beside(__file__)
# The module that runs each model, and its class of case. Only the one that is needed is imported.
_MODELS = {
    "uk-national": ("uk", "UkCase"),
    "eu-outlook": ("outlook", "OutlookCase"),
    "lifecycle": ("lifecycle", "LifecycleCase"),
    "submission": ("submission", "SubmissionCase"),
}


def run_case(path: Path) -> tuple[ModelRun, list[Path]]:
    """The run, and every path that it read."""
    stated = read_yaml(path, "case file", FORMAT_VERSION)
    folder = Folder(path.parent)
    folder.read(path.name)
    try:
        name = stated.pop("model", None)
        if not (isinstance(name, str) and name in _MODELS):
            cause = "It is missing." if name is None else f"There is no model {name}."
            raise CaseError("model", f"{cause} {choose(name, _MODELS)}")
        module_name, class_name = _MODELS[name]
        module = import_module(f"{__package__}.{module_name}")
        kind = getattr(module, class_name)
        try:
            case = kind.model_validate({"title": path.stem} | stated, context=folder)
        except ValidationError as error:
            raise explained(error, kind) from None
        result: ModelRun = module.run(case)
    except CaseError as error:
        raise AuditorError(error.message, file=path.name, cell=f"field {error.field}") from None
    about = {"title": case.title, "description": case.description, "inputs": [*folder.inputs, *result.inputs]}
    return result.model_copy(update=about | {"notices": [*folder.notices, *result.notices]}), folder.paths


def explained(error: ValidationError, case: type[BaseModel]) -> CaseError:
    problems = error.errors()
    # A misspelt key also leaves a required one missing; the misspelling is the cause.
    unknown = [problem for problem in problems if problem["type"] in ("extra_forbidden", "invalid_key")]
    problem = (unknown or problems)[0]
    steps = [step for step in problem["loc"] if step != "[key]"]
    if unknown:
        message = f"There is no such key. {choose(steps[-1], _keys_at(case, steps[:-1]))}"
    elif problem["type"] == "value_error":
        message = problem["msg"].removeprefix("Value error, ")
    else:
        message = _MESSAGES.get(problem["type"], f"{problem['msg'].replace('Input', 'It', 1)}. Correct the entry.")
    return CaseError(".".join(map(str, steps)), message)


def _keys_at(part: type[BaseModel], steps: list[Any]) -> list[str]:
    """The keys that may stand below these steps, of which some are the user's own names for sites or scenarios."""
    if not steps:
        return list(part.model_fields)
    annotation = part.model_fields[steps[0]].annotation
    inner = next(_parts_in(annotation))
    return _keys_at(inner, steps[2:] if getattr(annotation, "__origin__", None) is dict else steps[1:])


def _parts_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _parts_in(argument)
