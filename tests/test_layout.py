"""What import-linter cannot hold."""

import re
import subprocess
import sys
from graphlib import TopologicalSorter
from pathlib import Path
from textwrap import dedent

import grimp
import yaml

PACKAGE = Path(__file__).parents[1] / "auditor"


def test_the_engine_names_no_category():
    code = re.compile(r"""\b[56]\\?\.\[?[A-F]\b|["'][56]["']""")
    sources = {path.name: path.read_text(encoding="utf-8") for path in (PACKAGE / "engine").glob("*.py")}
    assert sources
    assert [name for name, source in sources.items() if code.search(source)] == []


def test_no_module_imports_itself_in_a_circle():
    graph = grimp.build_graph("auditor", exclude_type_checking_imports=True, cache_dir=None)
    # The package hands out the API's functions on first use.
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules - {"auditor"}}
    assert len(list(TopologicalSorter(imports).static_order())) >= len(imports)


def test_the_rule_that_the_manual_adds_works(tmp_path):
    page = (PACKAGE.parent / "docs" / "architecture.md").read_text(encoding="utf-8")
    code, rule = (dedent(re.search(rf"```{kind}\n(.*?)```", page, re.DOTALL)[1]) for kind in ("python", "yaml"))
    (tmp_path / "rule.yaml").write_text(rule, encoding="utf-8")
    # In a process of its own, because an indicator stays registered.
    script = [
        "from auditor.engine.fields import Fields, described",
        "from auditor.engine.indicators import Measured, indicator",
        "from auditor.engine.stages import Reported",
        "from tests.audits import audit_of, findings",
        code,
        f"example = {yaml.safe_load(rule)['mostly-flared']['fails']}",
        f"audit = audit_of(example, rule_files=[{str(tmp_path / 'rule.yaml')!r}])",
        "print(findings(audit, 'mostly-flared')[0].message)",
    ]
    run = subprocess.run([sys.executable, "-c", "\n".join(script)], cwd=PACKAGE.parent, capture_output=True, check=True)
    assert b"is 50 kt, against 1 kt used for energy." in run.stdout
