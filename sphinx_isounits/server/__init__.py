"""The language server. Only ``protocol`` and ``wire`` know of pygls; the rest works on texts and offsets."""
