"""Case files: a published model, its inputs and its scenarios, run to a `ModelRun`."""

from importlib import import_module
from pathlib import Path

from pydantic import ValidationError

from auditor.errors import AuditorError
from auditor.models.fields import CaseError, choose
from auditor.models.messages import explained
from auditor.models.result import ModelRun
from auditor.models.tables import Folder
from auditor.yaml_files import read_yaml

FORMAT_VERSION = 1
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
        module_name, class_name = _MODELS[_model(stated.pop("model", None))]
        module = import_module(f"{__name__}.{module_name}")
        kind = getattr(module, class_name)
        try:
            case = kind.model_validate({"title": path.stem} | stated, context=folder)
        except ValidationError as error:
            raise explained(error, kind) from None
        result: ModelRun = module.run(case)
    except CaseError as error:
        raise AuditorError(error.message, file=path.name, cell=f"field {error.field}") from None
    return result.model_copy(update={"inputs": [*folder.inputs, *result.inputs]}), folder.paths


def _model(name: object) -> str:
    if isinstance(name, str) and name in _MODELS:
        return name
    cause = "It is missing." if name is None else f"There is no model {name}."
    raise CaseError("model", f"{cause} {choose(name, _MODELS)}")
