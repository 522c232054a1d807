"""Templates to HTML: one file that needs nothing else, for the screen or for print."""

import base64
import hashlib
import math
import re
from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from auditor import wording
from auditor.bundled import REVIEWER, TEMPLATES, VERSION
from auditor.facts import categories, measures, scope
from auditor.reference.roles import ROLE_WORDS
from auditor.wording import capital, counted, replace_control_characters

AUDIT_REPORT = "audit/report.html"
# Safe to find by pattern, because all text from a submission is escaped by then.
_HEADING = re.compile(r'<h2 id="([\w-]+)"[^>]*>(.*?)</h2>', re.DOTALL)
# Markup, to be left alone; or a category code or a unit, which Pango would break across lines.
_UNBREAKABLE = re.compile(
    r"<(svg|style|title)\b.*?</\1>|<[^>]*>|(?P<term>\b\d\.[A-F]\.\d(?:\.\w+)*|CO₂ eq\b)", re.DOTALL
)


def html(template: str, /, *, for_print: bool = False, **context: object) -> str:
    """Render a template, for the role of its `audit`. Its `contents()` lists every `<h2 id="...">` that it gives."""
    words = ROLE_WORDS[getattr(context.get("audit"), "role", REVIEWER)]
    page = _environment().get_template(template).render(words, for_print=for_print, **context)
    entries = [f'<li><a href="#{anchor}">{title}</a></li>' for anchor, title in _HEADING.findall(page)]
    half = math.ceil(len(entries) / 2)
    for mark, part in (("", entries), (", first half", entries[:half]), (", second half", entries[half:])):
        page = page.replace(f"<!--contents{mark}-->", "".join(part))
    return _UNBREAKABLE.sub(_hold_together, page) if for_print else page


def _hold_together(match: re.Match[str]) -> str:
    return f'<span class="nowrap">{match[0]}</span>' if match["term"] else match[0]


def one_level_down(sections: Markup, prefix: str) -> Markup:
    """Sections as the parts of a chapter. Their ids get a prefix, for other chapters have the same sections."""
    # As plain text, because a substitution in Markup would escape what it puts in.
    lower = re.sub(r"(</?)h3\b", r"\1h4", str(sections))
    return Markup(_HEADING.sub(rf'<h3 id="{prefix}\1" class="part">\2</h3>', lower))


def fixed(value: float | None, decimals: int = 1) -> str:
    """A set number of decimals, so that a column lines up."""
    return "–" if value is None or math.isnan(value) else f"{value:z,.{decimals}f}".replace("-", "−")


def signed(value: float | None, decimals: int = 1) -> str:
    text = fixed(value, decimals)
    return f"+{text}" if value and round(value, decimals) > 0 else text


def percent(share: float | None, decimals: int = 0) -> str:
    return "–" if share is None or math.isnan(share) else f"{fixed(100 * share, decimals)}%"


def decimals_for(values: list[float | None], digits: int = 4) -> int:
    """The decimals that show the largest of a column to `digits` significant digits."""
    largest = max((abs(value) for value in values if value and math.isfinite(value)), default=1)
    return min(6, max(0, digits - 1 - math.floor(math.log10(largest))))


def sentence(text: str) -> str:
    """A phrase with a capital and a full stop."""
    return capital(text).rstrip(".") + "." if text else ""


def _finalize(value: object) -> object:
    if value is None:
        return "–"
    return replace_control_characters(value) if isinstance(value, str) and not isinstance(value, Markup) else value


def _asset(name: str) -> Markup:
    return Markup((TEMPLATES / name).read_text(encoding="utf-8"))


def _script_hash(script: str) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_finalize,
        lstrip_blocks=True,
    )
    shared = (wording.number, wording.year_spans, wording.listing, wording.subscripts)
    own = (fixed, signed, percent, decimals_for, counted, capital, sentence, one_level_down)
    environment.filters.update({function.__name__: function for function in (*shared, *own)})
    environment.filters["script_hash"] = _script_hash
    environment.globals.update(
        asset=_asset,
        span=wording.span,
        scope=scope,
        version=VERSION,
        category_names=categories.NAMES,
        measure_label=measures.label,
    )
    return environment
