"""One blueprint for each screen. templates/app/base.html lists them in the navigation."""

from . import comparison, documents, figure, files, findings, history, lookup, parameters, report, start

_SCREENS = (start, lookup, comparison, files, findings, figure, parameters, report, documents, history)
BLUEPRINTS = [screen.blueprint for screen in _SCREENS]
