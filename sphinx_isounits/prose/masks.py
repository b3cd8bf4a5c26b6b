"""What stands in the finder's text for all that is not prose."""

OPAQUE = "\x01"  # code, maths or a role: something unknown inside a sentence
MARKUP = "\x02"  # markup, which only parts words
