"""Sphinx's settings. Its source folder is the whole project, so that links work on disk too."""

from pathlib import Path

import hybridqc

project = "hybridqc"
author = copyright = "The hybridqc authors"
release = hybridqc.__version__

extensions = [
    "myst_nb",
    "sphinx.ext.autodoc",
    "sphinx.ext.autosummary",
    "sphinx.ext.napoleon",
    "sphinx.ext.viewcode",
]
root_doc = "README"
include_patterns = ["*.md", "circuits/*.md", "docs/**", "notebooks/*.ipynb"]
exclude_patterns = ["docs/site/**"]
templates_path = ["site/templates"]

myst_heading_anchors = 3
nb_execution_mode = "off"  # the notebooks are stored with their outputs, and the tests run them
nb_merge_streams = True

autodoc_member_order = "bysource"
autodoc_typehints = "description"
autodoc_typehints_description_target = "documented_params"
napoleon_use_ivar = True
add_module_names = False
toc_object_entries_show_parents = "hide"

html_theme = "furo"
html_title = f"hybridqc {release}"
html_extra_path = ["site/index.html"]


def add_contents(app, name, source):
    """Give the README the table of contents that only the site needs."""
    if name == root_doc:
        source[0] += "\n" + (Path(app.confdir) / "site" / "contents.md").read_text("utf-8")


def setup(app):
    """Connect it."""
    app.connect("source-read", add_contents)
