"""`auditor app`: the whole review in a browser, served from this computer. It computes nothing of its own.

- `server` and `guard` listen and refuse; `web` is what every screen uses.
- `workspace` holds the reviews; `review` is one of them, worked out from its `recipe` by `auditing`, as a `job`.
- `screens` has one blueprint for each screen. Its templates, style and scripts are in templates/app.
"""
