"""Renderings of a result. Nothing here computes a figure.

Every output is made as bytes and then handed to `output`, which writes whole or not at all:

    files = {"report.html": pages.html("my/report.html", result=result), "data.xlsx": book.to_bytes()}
    problem = pdf.add_pdf(files, pdf.here(pages.html("my/report.html", for_print=True, result=result)))
    output.write_files(folder, files)

- `pages` renders a template that extends templates/base.html, once for the screen and once for print.
- `pdf` lays the print version out with WeasyPrint, in this process or in another.
- `style` gives axes in the common style and turns a figure into inline SVG.
- `excel` writes tables in which text stays text.
"""
