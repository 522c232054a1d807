"""The XML inside workbooks and Word files, read without regard to namespaces."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from auditor.errors import AuditorError
from auditor.readers.archives import FETCH_AGAIN

Attributes = dict[str, str]
_DEEPEST = 100


@contextmanager
def damage_reported() -> Iterator[None]:
    try:
        yield
    except (expat.ExpatError, ValueError, LookupError, OverflowError) as error:
        raise AuditorError("Its content is damaged.", FETCH_AGAIN) from error


def walk(
    xml: bytes,
    start: Callable[[str, Attributes], None],
    end: Callable[[str], object] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    """Stream through a document. Tags lose their prefix; attributes keep theirs."""
    depth = 0

    def enter(tag: str, attributes: Attributes) -> None:
        nonlocal depth
        if (depth := depth + 1) > _DEEPEST:
            raise ValueError("nested too deeply")
        start(tag.rpartition(":")[2], attributes)

    def leave(tag: str) -> None:
        nonlocal depth
        depth -= 1
        if end:
            end(tag.rpartition(":")[2])

    def refuse_entities(*_: object) -> None:
        raise ValueError("no office program declares entities")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = enter, leave, text
    parser.EntityDeclHandler = refuse_entities
    with damage_reported():
        parser.Parse(xml, True)


def tree(xml: bytes) -> Element:
    """The whole document. Attributes lose their prefix too."""
    builder = TreeBuilder()

    def start(tag: str, attributes: Attributes) -> None:
        builder.start(tag, {name.rpartition(":")[2]: value for name, value in attributes.items()})

    walk(xml, start, builder.end, builder.data)
    return builder.close()


def elements(xml: bytes, name: str) -> list[Attributes]:
    found: list[Attributes] = []
    walk(xml, lambda tag, attributes: found.append(attributes) if tag == name else None)
    return found
