"""A page shows only once its scripts have run. Playwright could act sooner than any user, so it is made to wait."""

from functools import wraps

ACTIONS = ["check", "click", "dblclick", "fill", "focus", "press", "press_sequentially", "select_option"]
ACTIONS += ["set_input_files", "uncheck"]


def act_after_scripts(playwright, patch):
    for name in ACTIONS:
        patch.setattr(playwright.Locator, name, _waiting(getattr(playwright.Locator, name)))
    keyboard = playwright.Page.keyboard.fget
    patch.setattr(playwright.Page, "keyboard", property(lambda page: keyboard(_ready(page))))


def _ready(page):
    page.wait_for_load_state("domcontentloaded")
    return page


def _waiting(action):
    @wraps(action)
    def act(locator, *arguments, **options):
        locator.first.wait_for(state="attached")
        _ready(locator.page)
        return action(locator, *arguments, **options)

    return act
