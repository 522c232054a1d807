"""One blueprint for each screen. templates/app/base.html lists them in the navigation."""

from importlib import import_module
from pkgutil import iter_modules

BLUEPRINTS = [import_module(f"{__name__}.{module.name}").blueprint for module in iter_modules(__path__)]
