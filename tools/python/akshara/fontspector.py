"""A plugin for fontspector:

    fontspector --plugin akshara-fontspector --profile akshara FONT...

fontspector gives a plugin no configuration, so the variables AKSHARA_BASELINE, AKSHARA_IGNORE and
AKSHARA_TEXT_FILE take its place."""
from __future__ import annotations

import os
import sys
from pathlib import Path
from typing import Any, Iterator

from ._plugins import CHECK, RATIONALE, statuses


def check_indic(path: Path) -> Iterator[tuple[str, str, str]]:
    yield from statuses(path, 0, {name: os.environ[f"AKSHARA_{name.upper()}"]
                                  for name in ("baseline", "ignore", "text_file")
                                  if os.environ.get(f"AKSHARA_{name.upper()}")})


def main() -> int:
    try:
        from fontspectorapi import check, plugin_main
    except ImportError:
        print("akshara: the plugin needs fontspectorapi; pip install that", file=sys.stderr)
        return 2

    def register(plugin: Any) -> None:
        described = check(id=CHECK, title="Common Indic text is drawn rightly", rationale=RATIONALE)
        plugin.register_simple_profile("akshara", [described(check_indic)], "Indic shaping")

    return int(plugin_main(register, "akshara"))
