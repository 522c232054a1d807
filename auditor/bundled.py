"""The version, and where the rules, the templates and the sample are: in a wheel's package, beside it in a checkout."""

from pathlib import Path

VERSION = "0.2.0"
PROGRAM = f"auditor {VERSION}"

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_bundled" if (_PACKAGE / "_bundled").is_dir() else _PACKAGE.parent

RULES = _ROOT / "rules"
TEMPLATES = _ROOT / "templates"
SAMPLE = _ROOT / "sample_submissions" / "faulty"
SAMPLE_REPORT, SAMPLE_SECTORS = SAMPLE.with_name("XEX-NID-2025.pdf"), SAMPLE.with_name("other_sectors.csv")
REVIEWER, COMPILER = ROLES = ("reviewer", "compiler")
# In the order of the inventory.
SECTOR_NAMES = ("energy", "ippu", "agriculture", "lulucf", "waste")
DEFAULT_SECTORS, ALL_SECTORS = ("waste",), "all"


def profile_names() -> list[str]:
    return sorted(path.stem for path in (RULES / "profiles").glob("*.yaml"))
