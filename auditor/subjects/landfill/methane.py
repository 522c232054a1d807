"""The estimates of landfill methane, side by side."""

from auditor.engine.filing import Filing
from auditor.subjects.landfill.fitted.result import Fitted
from auditor.subjects.landfill.result import Decay, LandfillYear, MassBalanceYear
from auditor.subjects.landfill.sites import submitted


def landfill_methane(
    filing: Filing, balance: list[MassBalanceYear], modelled: Decay, fitted: Fitted
) -> list[LandfillYear]:
    by_decay = {
        row.year: {"decay": row.emitted, "decay_low": row.low, "decay_high": row.high} for row in modelled.years
    }
    return [
        LandfillYear(
            **row.model_dump(include=set(LandfillYear.model_fields)),
            submitted=amount,
            fitted=fitted.emitted(row.year),
            spreadsheet=_spreadsheet(filing, row.year),
            **by_decay.get(row.year, {}),
        )
        for row, amount in zip(balance, submitted(filing).values(), strict=True)
    ]


def _spreadsheet(filing: Filing, year: int) -> float | None:
    result = filing.entry(year, "5.A", "model_emissions", gas="CH4")
    return result.amount if result and result.is_number else None
