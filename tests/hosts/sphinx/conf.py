project = "Chapter"
extensions = ["myst_parser"]
html_theme = "furo"
html_static_path = ["_static"]
html_js_files = ["egg/egg-playground.js"]


def drop_furo_script(app, page, template, context, tree):
    """Debian ships it unbundled, so it only throws. The test switches the theme as it would."""
    context["script_files"][:] = [it for it in context["script_files"] if "furo.js" not in it]


def setup(app):
    app.connect("html-page-context", drop_furo_script)
