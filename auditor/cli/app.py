"""The command that serves the app."""

from pathlib import Path

import click

from auditor.wording import replace_control_characters


@click.command()
@click.argument("folder", required=False, type=click.Path(path_type=Path, file_okay=False))
@click.option("--port", type=click.IntRange(0, 65535), help="By default 8765, or any free one if that is taken.")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def app(folder: Path | None, port: int | None, no_browser: bool) -> None:
    """Do a whole review in your browser.

    FOLDER holds the reviews, one folder each, or is one of them. By default it is auditor-reviews in your home folder.
    The pages come from this computer, and no other can reach them.
    """
    import threading
    import webbrowser

    from auditor.app.server import Server

    server = Server(folder or Path.home() / "auditor-reviews", port)
    click.echo(f"auditor is at {server.address}")
    click.echo(replace_control_characters(f"Reviews are kept in {server.workspace.folder}"))
    click.echo("Leave this window open while you work. To stop, click Quit on the page or press Ctrl+C here.")
    if not no_browser:
        # Some browsers return only when they are closed.
        threading.Thread(target=webbrowser.open, args=[server.address], daemon=True).start()
    server.run()
