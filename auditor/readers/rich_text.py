"""Formatted text of Word and Excel as plain text that means the same to its reader.

Struck and hidden text is left out. Raised and lowered characters become 10⁶ and CH₄, or else e^(-kt) and DOC_f.
"""

import re
from collections.abc import Iterable, Mapping
from itertools import groupby
from typing import NamedTuple
from xml.etree.ElementTree import Element

RAISED, LOWERED = "superscript", "subscript"
_SCRIPTS = {
    RAISED: ("^", dict(zip("0123456789+-−–=()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁼⁽⁾", strict=True))),
    LOWERED: ("_", dict(zip("0123456789+-−–=()", "₀₁₂₃₄₅₆₇₈₉₊₋₋₋₌₍₎", strict=True))),
}
# Word raises the ending of 1st and 1er by itself. Marks such as * and ® mean the same on the line.
_SAME_ON_THE_LINE = re.compile(r"st|nd|rd|th|er|re|ème|\W*")
# These fonts draw other signs in the places of the letters. Symbol follows Adobe's encoding.
_SYMBOL_FONTS = {
    "symbol": dict(enumerate(" !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾", 0x20))
    | dict(enumerate("αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼", 0x61))
    | dict(enumerate("€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…|—↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑", 0xA0)),
    "wingdings": dict(zip(b" Jloqx\xa7\xa8\xdf\xe0\xe8\xfb\xfc\xfd\xfe", " ☺●☐☐☒▪☐←→→✗✓☒☑", strict=True)),
    **{font: {0x20: " "} for font in ("wingdings 2", "wingdings 3", "webdings", "mt extra")},
}
_PRIVATE_USE = 0xF000
# Text that is pasted from a PDF is often shifted by less, and is meant to stand on the line.
_LEAST_SHIFT_POINTS = 2

Format = Mapping[str, str]


class Run(NamedTuple):
    """A stretch of text in one format."""

    text: str
    script: str = ""
    is_struck: bool = False
    """Or hidden."""


def not_copied(what: str) -> str:
    return f"[{what}: see the file]"


def format_of(properties: Element | None) -> dict[str, str]:
    """The properties of a run or a font, which have the same names in Word and Excel."""
    if properties is None:
        return {}
    found = {each.tag: each.get("val", "1") for each in properties}
    for each in properties:
        if each.tag in ("rFonts", "rFont", "name") and (font := each.get("ascii") or each.get("val")):
            found["font"] = font
    return found


def is_on(value: str | None) -> bool:
    return value not in (None, "0", "false", "off")


def formatted(text: str, style: Format) -> Run:
    if signs := _SYMBOL_FONTS.get(style.get("font", "").lower()):
        text = "".join(_symbol(character, signs) for character in text)
    script = style.get("vertAlign", "")
    # In half points, or with its unit in Strict Open XML.
    shift = re.fullmatch(r"(-?\d+(?:\.\d+)?)(pt)?", style.get("position", ""))
    if script not in _SCRIPTS and shift and abs(float(shift[1])) / (1 if shift[2] else 2) >= _LEAST_SHIFT_POINTS:
        script = RAISED if float(shift[1]) > 0 else LOWERED
    is_struck = any(is_on(style.get(name)) for name in ("strike", "dstrike", "vanish"))
    return Run(text, script if script in _SCRIPTS else "", is_struck)


def _symbol(character: str, signs: Mapping[int, str]) -> str:
    code = ord(character) - _PRIVATE_USE if 0 <= ord(character) - _PRIVATE_USE <= 0xFF else ord(character)
    return signs.get(code, not_copied("a symbol")) if 0x20 <= code <= 0xFF else character


def plain_text(runs: Iterable[Run]) -> str:
    shown = (run for run in runs if run.text and not run.is_struck)
    stretches = groupby(shown, lambda run: run.script)
    return "".join(scripted("".join(run.text for run in stretch), script) for script, stretch in stretches)


def scripted(text: str, script: str) -> str:
    """The text, raised or lowered."""
    if not script:
        return text
    (mark, signs), core = _SCRIPTS[script], text.strip()
    if all(character in signs for character in core):
        return text.translate(str.maketrans(signs))
    if _SAME_ON_THE_LINE.fullmatch(core):
        return text
    return text.replace(core, mark + (core if len(core) == 1 else f"({core})"))


def link_suffix(text: str, address: str) -> str:
    """What to write after the text of a link, so that its address is kept."""
    bare = re.sub(r"^(mailto:|https?://)|/$", "", address)
    return "" if bare in text or not text.strip() else f" ({address})"
