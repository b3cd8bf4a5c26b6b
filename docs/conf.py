import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent / "_ext"))

project = html_title = "sphinx-isounits"
author = copyright = "The sphinx-isounits contributors"
extensions = ["sphinx_isounits", "myst_parser", "examples"]
myst_enable_extensions = ["dollarmath"]
myst_heading_anchors = 2
html_theme = "furo"
