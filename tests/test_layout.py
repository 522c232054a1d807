"""What import-linter cannot hold."""

import re
from graphlib import TopologicalSorter
from pathlib import Path

import grimp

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
