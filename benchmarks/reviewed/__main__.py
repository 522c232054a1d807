import argparse
from pathlib import Path

import auditor
from benchmarks.reviewed.scoring import ANSWERS, LABELS, report, rows_of


def main() -> None:
    parser = argparse.ArgumentParser(description="Set the findings against the questions of an independent review.")
    parser.add_argument("corpus", type=Path, help="the folder that holds reviewed/ and submissions/")
    corpus = parser.parse_args().corpus
    questions, labels = rows_of(corpus / "reviewed" / "questions.tsv"), rows_of(LABELS)
    audits = {}
    for name in dict.fromkeys(row["submission"] for row in (*questions, *labels)):
        folder = next(found for kind in ("reviewed", "submissions") if (found := corpus / kind / name).is_dir())
        [audits[name]] = auditor.audit(folder).audits
    print(report(audits, questions, rows_of(ANSWERS), labels))


if __name__ == "__main__":
    main()
