"""The two decimal signs, and their names in settings, options and messages."""

SIGNS = {"point": ".", "comma": ","}
SIGN_NAMES = {sign: name for name, sign in SIGNS.items()}
OTHER_SIGN = {".": ",", ",": "."}
