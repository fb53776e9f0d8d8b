"""Proposes repairs, and keeps those that pass their trial, until none does."""
from __future__ import annotations

import math
import os
from typing import Callable, Iterator

from .._engine import AksharaError
from .._font import FontSource, bytes_and_name
from .._results import Check, Finding, Left, Mending, Repair
from .._session import Progress
from . import files, languages, late_rules, marks, models, old_tag, page
from .draft import Draft, Proposal
from .texts import Script, scripts_of
from .trial import try_repair

#: Languages inherit from the default one, so that is mended first.
KINDS: list[Callable[[Draft, Script], Iterator[Proposal]]] = [
    models.propose, late_rules.propose, old_tag.propose, languages.propose, marks.propose]
NEVER_MENDED = ("clipped", "drawn-alike", "lookalike", "missing-dotted-circle", "missing-glyph",
                "tags-differ", "windows-differs")


def kind_of_repair(finding: Finding) -> str:
    if all(place["language"] for place in finding["places"]):
        return "language"
    return "mark" if finding["kind"] in ("floating-mark", *marks.OTHER_SIGNS) else "model"


class Mender:
    def __init__(self, draft: Draft, progress: Progress | None) -> None:
        self.draft, self.progress = draft, progress
        self.scripts = scripts_of(draft)
        self.repairs: list[Repair] = []
        #: Why the first repair was not kept, by script and kind of repair.
        self.refusals: dict[tuple[str, str], str] = {}
        self.done = self.span = 0.0

    def advance(self) -> None:
        """Nobody knows how many trials there will be, so each takes a part of what is left."""
        self.done += self.span / 4
        self.span *= 3 / 4
        if self.progress:
            self.progress(self.done)

    def keep_one(self, script: Script, proposals: Iterator[Proposal]) -> bool:
        others = [each for each in self.scripts.values() if each is not script]
        for proposal in proposals:
            self.advance()
            verdict = try_repair(self.draft, proposal, script, others)
            if verdict.refusal:
                proposal.harms = verdict.harms
                self.refusals.setdefault((script.code, proposal.kind), verdict.refusal)
                continue
            self.draft = proposal.draft
            self.refusals.pop((script.code, proposal.kind), None)
            untouched = math.prod(1 - script.common.get(text, 0) for text in verdict.mended)
            self.repairs.append({
                "kind": proposal.kind, "script": script.code,
                "language": proposal.language and proposal.language.strip(),
                "changes": proposal.changes, "feature_file": proposal.feature_file,
                "share": round(1 - untouched, 6), "syllables": verdict.mended,
                "uncovered": verdict.uncovered})
            return True
        return False

    def run(self, report: Check) -> None:
        faulty = [self.scripts[each["script"]] for each in report["scripts"]
                  if each["script"] in self.scripts
                  and any(finding["kind"] not in NEVER_MENDED for finding in each["findings"])]
        for number, script in enumerate(faulty):
            self.done, self.span = number / len(faulty), 1 / len(faulty)
            self.advance()
            while any(self.keep_one(script, propose(self.draft, script)) for propose in KINDS):
                pass

    def left(self, report: Check) -> Iterator[Left]:
        for script in report["scripts"]:
            for group in script["root_causes"]:
                lead = script["findings"][group["findings"][0]]
                refusal = self.refusals.get((script["script"], kind_of_repair(lead)))
                reason = ("it needs a designer" if not group["repairable"]
                          else f"a repair was tried, but {refusal}" if refusal
                          else "none of the repairs fits it")
                yield {"script": script["script"], "severity": group["severity"],
                       "kind": lead["kind"], "message": lead["message"], "where": lead["where"],
                       "remedy": group["remedy"], "reason": reason}


def check_paths(source: str | None, outputs: list[str]) -> None:
    for number, path in enumerate(outputs):
        if source and files.same_file(source, path):
            raise AksharaError(f"{path} is the font itself, which mend never overwrites")
        if any(files.same_file(path, other) for other in outputs[:number]):
            raise AksharaError(f"{path} is named for both the font and the page")
        files.check_writable(path)


def notes_on(file: files.FontFile, reserved: str | None, family_name: str | None) -> Iterator[str]:
    if "DSIG" in file.draft.tables:
        yield "The digital signature no longer holds, and is dropped."
    if reserved and (not family_name or reserved.lower() in family_name.lower()):
        yield (f'The licence names the Reserved Font Name "{reserved}", so a changed font needs '
               "another name before you pass it on. Give it one with --family-name.")


def mend_font(font: FontSource, font_path: str | None, page_path: str | None,
              family_name: str | None, dry_run: bool, progress: Progress | None) -> Mending:
    data, name = bytes_and_name(font)
    source = os.fsdecode(font) if isinstance(font, (str, os.PathLike)) else None
    check_paths(source, [each for each in (font_path, page_path) if each])
    if family_name is not None:
        files.check_family_name(family_name)
    try:
        file = files.FontFile(data, name)
        if font_path:
            file.check_output_name(font_path)
        mender = Mender(file.draft, progress)
        before = file.draft.check()
        mender.run(before)
        mended = file.finished(mender.draft, family_name) if mender.repairs else None
        reserved = files.reserved_name(file.draft, source)
    except (AksharaError, MemoryError):
        raise
    except Exception as error:  # fontTools may raise anything for a damaged table.
        raise AksharaError(
            f"fontTools cannot edit {name}, which may be damaged: {error!r}") from error
    after = mender.draft.check() if mended else before
    written = font_path if font_path and mended and not dry_run else None
    report: Mending = {
        "font": name, "output": written, "repairs": mender.repairs,
        "left": list(mender.left(after)), "errors_before": before["errors"],
        "errors": after["errors"], "warnings": after["warnings"], "reserved_font_name": reserved,
        "notes": list(notes_on(file, reserved, family_name)) if mended else []
    }
    if page_path:
        files.write_whole(page_path,
                          page.page_of(report, file.draft, mender.draft).encode(errors="replace"))
    if written and mended:
        files.write_whole(written, mended)
    return report
