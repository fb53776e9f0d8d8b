"""What the plugins for fontbakery and fontspector share."""
from __future__ import annotations

from typing import Any, Iterator, Mapping

from ._api import check_font
from ._engine import AksharaError
from ._font import Font, read_file
from ._results import Check
from ._session import decode

CHECK = "akshara/indic"
RATIONALE = ("Shapes the common syllables of each Indic script, under every language and at every "
             "instance, and reports what a reader would see wrong.")


def messages(report: Check) -> Iterator[tuple[str, str, str]]:
    for script in report["scripts"]:
        for group in script["root_causes"]:
            members = [script["findings"][index] for index in group["findings"]]
            lead = members[0]
            new = [text for each in members for text in each.get("new", [])]
            parts = (f"{script['name']}: {lead['message']}",
                     lead["where"] and f"Where: {lead['where']}.",
                     *(f"So too ({each['kind']}): {each['message']}" for each in members[1:]),
                     f"Not in the baseline: {' '.join(new)}" if new else None,
                     group["cause"] and f"Cause: {group['cause']}.", f"Remedy: {group['remedy']}")
            unknown = {each["severity"] for each in members if each.get("new") != []}
            yield ("FAIL" if "error" in unknown else "WARN" if unknown else "INFO", lead["kind"],
                   "\n\n".join(part for part in parts if part))


def statuses(path: Any, index: int, settings: Mapping[str, Any]) -> list[tuple[str, str, str]]:
    """A status, a code and a message for each fault."""
    try:
        text = settings.get("text_file")
        report = check_font(Font(path, index=index),
                            words=decode(read_file(text, "the text")) if text else None,
                            ignore=settings.get("ignore", ()), baseline=settings.get("baseline"))
    except AksharaError as error:
        return [("FAIL", "not-checked", str(error))]
    if not report["scripts"]:
        return [("SKIP", "not-indic", f"The font is not checked: {report['unchecked']}.")]
    return list(messages(report)) or [("PASS", "ok", "Nothing is wrong.")]
