project = "Chapter"
extensions = ["myst_parser"]
html_theme = "furo"
html_static_path = ["_static"]
html_js_files = ["egg/egg-playground.js"]


def load_furo_as_module(app, page, template, context, tree):
    """Debian ships Furo's script unbundled, so its theme switch works only as a module."""
    for script in context["script_files"]:
        if script.endswith("furo.js"):
            script.attributes["type"] = "module"


def setup(app):
    app.connect("html-page-context", load_furo_as_module)
