"""Proposes repairs, and keeps those that pass their trial, until none does."""
from __future__ import annotations

import dataclasses
import math
from typing import TYPE_CHECKING, Callable, Iterator

from .._results import Check, Left, Repair
from .._session import Progress
from . import anchors, audit, languages, late_rules, marks, metrics, models, old_tag, subjoined
from .draft import Draft, Proposal
from .edits import advice_for
from .texts import Script, scripts_of
from .trial import LEAST_SHARE, Verdict, try_repair
from .words import NEEDS_DESIGNER, TOO_RARE

if TYPE_CHECKING:
    from .source.source import Source

#: Languages inherit from the default one, so that is mended first. Any repair may change a height.
KINDS: list[Callable[[Draft, Script], Iterator[Proposal]]] = [
    models.propose, late_rules.propose, old_tag.propose, languages.propose, *audit.KINDS,
    marks.propose, subjoined.propose, anchors.propose, metrics.propose]


class Mender:
    """With a source, the draft is always what that builds to."""

    def __init__(self, draft: Draft, progress: Progress | None, source: Source | None) -> None:
        self.draft, self.progress, self.source = draft, progress, source
        self.scripts = scripts_of(draft)
        self.repairs: list[Repair] = []
        #: Why the first repair was not kept, by script, kind of repair and language system.
        self.refusals: dict[tuple[str, str, str], str] = {}
        self.done = self.span = 0.0

    def name(self, glyph: str) -> str:
        return self.source.name(glyph) if self.source else glyph

    def advance(self) -> None:
        """Nobody knows how many trials there will be, so each takes a part of what is left."""
        self.done += self.span / 4
        self.span *= 3 / 4
        if self.progress:
            self.progress(self.done)

    def try_in_source(self, source: Source, proposal: Proposal, script: Script,
                      others: list[Script]) -> Verdict:
        """A patch is proved by the font that it builds to."""
        refusals = []
        for patched in source.patches(proposal.edits):
            if isinstance(patched, str):
                refusals.append(patched)
                continue
            verdict = try_repair(self.draft, dataclasses.replace(proposal, draft=patched.draft),
                                 script, others)
            if not verdict.refusal:
                self.source, proposal.draft = patched, patched.draft
                return verdict
            refusals.append(f"built from the patched source, {verdict.refusal}")
        return Verdict(refusals[0])

    def keep_one(self, script: Script, proposals: Iterator[Proposal]) -> bool:
        others = [each for each in self.scripts.values() if each is not script]
        for proposal in proposals:
            self.advance()
            key = (script.code, proposal.kind, (proposal.language or "").strip())
            verdict = try_repair(self.draft, proposal, script, others)
            if self.source and not verdict.refusal:
                verdict = self.try_in_source(self.source, proposal, script, others)
            if verdict.refusal:
                proposal.harms = verdict.harms
                self.refusals.setdefault(key, verdict.refusal)
                continue
            self.draft = proposal.draft
            self.refusals.pop(key, None)
            untouched = math.prod(1 - script.common.get(text, 0) for text in verdict.mended)
            self.repairs.append({
                "kind": proposal.kind, "script": script.code,
                "language": proposal.language and proposal.language.strip(),
                "changes": proposal.changes, "feature_file": advice_for(proposal.edits, self.name),
                "share": round(1 - untouched, 6), "syllables": verdict.mended,
                "uncovered": verdict.uncovered})
            return True
        return False

    def run(self, report: Check) -> None:
        faulty = [self.scripts[each["script"]] for each in report["scripts"]
                  if each["script"] in self.scripts and each["findings"]]
        for number, script in enumerate(faulty):
            self.done, self.span = number / len(faulty), 1 / len(faulty)
            self.advance()
            while any(self.keep_one(script, propose(self.draft, script)) for propose in KINDS):
                pass

    def refusal_for(self, script: str, kind: str, where: str | None) -> str | None:
        """That of the fault's own language system, if it has one."""
        found = {key[2]: why for key, why in self.refusals.items() if key[:2] == (script, kind)}
        return found[max(found, key=(where or "").split().count)] if found else None

    def left(self, report: Check) -> Iterator[Left]:
        for script in report["scripts"]:
            for group in script["root_causes"]:
                lead = script["findings"][group["findings"][0]]
                refusal = self.refusal_for(script["script"], str(group["repair"]), lead["where"])
                reason = (TOO_RARE if group["severity"] == "warning" and lead["share"] < LEAST_SHARE
                          else NEEDS_DESIGNER if not group["repairable"]
                          else f"a repair was tried, but {refusal}" if refusal
                          else "none of the repairs fits it")
                yield {"script": script["script"], "severity": group["severity"],
                       "kind": lead["kind"], "message": lead["message"], "where": lead["where"],
                       "remedy": group["remedy"], "reason": reason}
