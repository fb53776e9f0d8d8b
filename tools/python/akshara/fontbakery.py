"""A profile for fontbakery:

    fontbakery check-profile akshara.fontbakery FONT...

Its configuration may give the check `akshara/indic` a `baseline`, `ignore` and `text_file`."""
from typing import Any, Iterator, Tuple

from fontbakery.prelude import FAIL, INFO, PASS, SKIP, WARN, Message, check

from akshara import AksharaError, Check, Font, check_font
from akshara._font import read_file
from akshara._session import decode

CHECK = "akshara/indic"
PROFILE = {"name": "akshara", "check_definitions": [__name__],
           "sections": {"Indic shaping": [CHECK]}}


def report_on(font: Any, settings: Any) -> Check:
    path = settings.get("text_file")
    return check_font(Font(font.file, index=getattr(font, "index", 0)),
                      words=path and decode(read_file(path, "the text")),
                      ignore=settings.get("ignore", ()), baseline=settings.get("baseline"))


def check_indic(font: Any, config: Any) -> Iterator[Tuple[Any, Any]]:
    """Common Indic text is drawn rightly."""
    try:
        report = report_on(font, config.get(CHECK) or {})
    except AksharaError as error:
        yield FAIL, Message("not-checked", str(error))
        return
    findings = [(script, finding) for script in report["scripts"] for finding in script["findings"]]
    for script, finding in findings:
        known = finding.get("new") == []
        parts = (f"{script['name']}: {finding['message']}",
                 finding["where"] and f"Where: {finding['where']}.",
                 finding.get("new") and f"Not in the baseline: {' '.join(finding['new'])}",
                 finding["cause"] and f"Cause: {finding['cause']}.", f"Remedy: {finding['remedy']}")
        yield (INFO if known else FAIL if finding["severity"] == "error" else WARN,
               Message(finding["kind"], "\n\n".join(part for part in parts if part)))
    if not report["scripts"]:
        yield SKIP, Message("not-indic", "The font covers no Indic script.")
    elif not findings:
        yield PASS, "Nothing is wrong."


indic = check(
    id=CHECK,
    rationale="A font may pass every check of its tables, and still show a halant where readers "
              "expect a conjunct. This shapes each script's common syllables under every language "
              "system and at every instance, and looks at what is drawn.",
)(check_indic)
