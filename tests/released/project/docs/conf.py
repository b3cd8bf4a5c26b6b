project = "Released"
extensions = ["sphinx_isounits", "myst_parser"]
myst_enable_extensions = ["dollarmath"]
isounits_ties = "up"
suppress_warnings = ["isounits.solidus"]
