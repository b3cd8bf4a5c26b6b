"""How sure a reading is, and the neighbours that make any unit surer."""

from enum import IntEnum

SIZE_AFTER = r"\.? <size>\b|\.? ?[x×] ?[0-9]|\.? \([0-9.]+ ?[cm]?m\b"  # 5 m long, 5 m x 7, 5 in (13 cm)
MEASURE_BEFORE = r"(?:\b<measure> |[~≈<>≤≥±] ?)\**$"


class Evidence(IntEnum):
    NONE = 0
    LIKELY = 1  # enough for a finding
    SURE = 2  # enough for a fix


NONE, LIKELY, SURE = Evidence


def sure_if(holds: object) -> Evidence:
    return SURE if holds else NONE


def likely_if(holds: object) -> Evidence:
    return LIKELY if holds else NONE
