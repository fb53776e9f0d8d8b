"""The types of settings and results. The manual describes each field."""
from __future__ import annotations

from typing import Any, Literal, Mapping, Optional, Sequence, Tuple, TypedDict, Union

Shaper = Literal["akshara", "akshara_stock", "akshara_windows", "ot"]
#: As for uharfbuzz, {"half": False, "ss01": 2, "kern": [(3, 5, False)]}; or as for hb-shape.
Features = Union[Mapping[str, Union[int, Sequence[Tuple[int, int, int]]]], str, Sequence[str]]
Variations = Mapping[str, float]


class Glyph(TypedDict):
    g: str
    cl: int
    dx: int
    dy: int
    ax: int
    ay: int


class Span(TypedDict):
    text: str
    type: str
    start: int
    length: int


class Symptom(TypedDict, total=False):
    kind: str
    cause: str
    remedy: str
    root_cause: str
    rule: str
    asked_for: bool


class Syllable(TypedDict):
    text: str
    type: str
    characters: list[dict[str, Any]]
    steps: list[dict[str, Any]]
    symptoms: list[Symptom]


class Run(TypedDict):
    line: int
    start: int
    text: str
    script: str
    font: str
    shaper: Shaper
    model: Optional[str]
    script_tag: Optional[str]
    language_system: Optional[str]
    summary: str
    syllables: list[Syllable]
    result: list[dict[str, Any]]


class Explanation(TypedDict):
    runs: list[Run]


class Comparison(TypedDict):
    sides: list[str]
    lines: int
    differing_lines: int
    groups: list[dict[str, Any]]
    missing: list[dict[str, str]]


class Place(TypedDict):
    language: Optional[str]
    variations: Optional[str]
    instance: Optional[str]
    syllables: list[str]


class NewInFinding(TypedDict, total=False):
    new: list[str]
    alike: list[list[str]]
    evidence: list[dict[str, Any]]


class Finding(NewInFinding):
    severity: Literal["error", "warning"]
    kind: str
    message: str
    where: Optional[str]
    tag: Optional[str]
    example: str
    code_points: str
    cause: Optional[str]
    remedy: str
    share: float
    examples: list[str]
    syllables: list[str]
    places: list[Place]
    root_cause: int
    repairable: bool
    repair: Optional[str]
    glyph_ids: list[int]


class RootCause(TypedDict):
    severity: Literal["error", "warning"]
    cause: Optional[str]
    remedy: str
    repairable: bool
    repair: Optional[str]
    findings: list[int]


class InProof(TypedDict, total=False):
    proof: dict[str, Any]


class Script(InProof):
    script: str
    name: str
    tags: list[dict[str, Any]]
    findings: list[Finding]
    root_causes: list[RootCause]


class NewInCheck(TypedDict, total=False):
    in_baseline: bool
    new_errors: int
    new_warnings: int


class Check(NewInCheck):
    font: str
    name: str
    version: str
    scope: Optional[str]
    unchecked: Optional[str]
    face_index: int
    errors: int
    warnings: int
    scripts: list[Script]


class Repair(TypedDict):
    kind: str
    script: str
    language: Optional[str]
    changes: list[str]
    feature_file: list[str]
    share: float
    syllables: list[str]
    uncovered: list[str]


class Left(TypedDict):
    script: str
    severity: Literal["error", "warning"]
    kind: str
    message: str
    where: Optional[str]
    remedy: str
    reason: str


class Mending(TypedDict):
    font: str
    source: Optional[str]
    output: Optional[str]
    patch: Optional[str]
    repairs: list[Repair]
    left: list[Left]
    errors_before: int
    errors: int
    warnings: int
    reserved_font_name: Optional[str]
    reserved_font_names: list[str]
    notes: list[str]
