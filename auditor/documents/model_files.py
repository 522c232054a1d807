"""The files of `auditor model`: the results as CSV, and the report."""

from auditor.models.result import ModelRun
from auditor.models.view import charts, labels
from auditor.readers.extracts import escape
from auditor.render import pages, pdf
from auditor.render.output import csv_bytes
from auditor.wording import counted, number, replace_control_characters

COLUMNS = ("scenario", "year", "quantity", "value", "unit")
# The template, its charts, and the quantity that sums a scenario up.
_REPORTS: dict[str, tuple] = {
    "uk-national": ("uk", charts.draw_uk, "emitted"),
    "submission": ("submission", charts.draw_submission, "emitted"),
    "eu-outlook": ("outlook", charts.draw_outlook, "total_ghg"),
    "lifecycle": ("lifecycle", charts.draw_lifecycle, "net"),
}


def render(run: ModelRun) -> tuple[dict[str, bytes | str], pdf.NoPdf | None]:
    name, draw, _ = _REPORTS[run.model]
    template, context = f"models/{name}.html", {"run": run, "charts": draw(run), "labels": labels}
    files: dict[str, bytes | str] = {"results.csv": results_csv(run), "report.html": pages.html(template, **context)}
    return files, pdf.add_pdf(files, pdf.here(pages.html(template, for_print=True, **context)))


def results_csv(run: ModelRun) -> bytes:
    """A figure that has no meaning in a year has no row."""
    rows: list[tuple] = [COLUMNS]
    for scenario in run.scenarios:
        title = escape(replace_control_characters(scenario.name))
        for name, quantity in scenario.quantities.items():
            pairs = zip(run.years, quantity.values, strict=True)
            rows += [(title, year, name, f"{x:z.12g}", quantity.unit) for year, x in pairs if x is not None]
    return csv_bytes(rows)


def summary(run: ModelRun) -> str:
    """The headline figure of the first few scenarios."""
    quantity, shown = _REPORTS[run.model][2], labels.leading(run)
    lines = [f"{run.title} ({counted(len(run.scenarios), 'scenario')})"]
    width, unit = max(len(scenario.name) for scenario in shown), run.base.quantities[quantity].unit
    lines.append(f"  {quantity} in {run.years[-1]}, {unit}:")
    lines += [f"    {scenario.name:<{width}}  {number(scenario.last(quantity)):>10}" for scenario in shown]
    return "\n".join([*lines, *(f"  Note: {note}" for note in run.notes)])
