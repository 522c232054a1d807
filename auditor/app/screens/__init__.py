"""One blueprint for each screen. templates/app/base.html lists them in the navigation."""

from auditor.app.screens import documents, figure, files, findings, history, parameters, start

BLUEPRINTS = [module.blueprint for module in (start, files, findings, figure, parameters, documents, history)]
