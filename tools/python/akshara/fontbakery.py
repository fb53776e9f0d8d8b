"""A profile for fontbakery:

    fontbakery check-profile akshara.fontbakery FONT...

Its configuration may give the check `akshara/indic` a `baseline`, `ignore` and `text_file`."""
from typing import Any, Iterator, Tuple

from fontbakery.prelude import FAIL, INFO, PASS, SKIP, WARN, Message, check

from akshara._plugins import CHECK, RATIONALE, statuses

PROFILE = {"name": "akshara", "check_definitions": [__name__],
           "sections": {"Indic shaping": [CHECK]}}
LEVELS = {"FAIL": FAIL, "INFO": INFO, "PASS": PASS, "SKIP": SKIP, "WARN": WARN}


def check_indic(font: Any, config: Any) -> Iterator[Tuple[Any, Any]]:
    """Common Indic text is drawn rightly."""
    for level, code, text in statuses(font.file, getattr(font, "index", 0),
                                      config.get(CHECK) or {}):
        yield LEVELS[level], Message(code, text)


indic = check(id=CHECK, rationale=RATIONALE)(check_indic)
