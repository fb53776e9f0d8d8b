"""Whether a repair is kept: it must remove findings, add none, and leave sound text as it is."""
from __future__ import annotations

from dataclasses import dataclass, field
from typing import Iterable, Iterator, Optional, Tuple

from .._results import Finding
from .draft import Draft, Proposal, System, glyphs_of
from .layout import Layout
from .texts import Script

SHAPERS = ("ot", "akshara_windows")
#: These say that two ways of drawing differ, and so also come from mending one of them.
COMPARISONS = ("tags-differ", "windows-differs")

#: These kinds of repair move glyphs, and make no new form.
MOVES = ("mark", "anchor")

NOTDEF = 0

#: A repair edits only its own script's features, so this is a last safeguard.
MOST_OF_OTHER_SCRIPTS = 400

#: Of words. A font is not worth changing for a warning that touches fewer.
LEAST_SHARE = 0.002

#: A kind of finding, a text, and the language and instance, where None is any.
Case = Tuple[str, str, Optional[str], Optional[str]]


@dataclass
class Verdict:
    refusal: str | None = None
    #: The syllable that the refusal names.
    harms: str | None = None
    #: The texts that have lost a finding, and those in which the new form has a lesser one.
    mended: list[str] = field(default_factory=list)
    uncovered: list[str] = field(default_factory=list)


def cases_of(findings: Iterable[Finding]) -> set[Case]:
    return {(finding["kind"], text, place["language"], place["variations"]) for finding in findings
            for place in finding["places"] for text in place["syllables"]
            if finding["kind"] not in COMPARISONS and not finding["tag"]}


def beyond(cases: set[Case], known: set[Case]) -> set[Case]:
    """A fault of the default language or instance is one of all the others too."""
    return {case for case in cases
            if not any((*case[:2], language, variations) in known
                       for language in (case[2], None) for variations in (case[3], None))}


def is_harm(case: Case, script: Script) -> bool:
    """Not a glyph that text has come nearer to but still does not reach, nor the blame for two
    texts that are alike, which may move to one that nobody writes."""
    return case[0] != "unreached-glyph" and (case[0] != "drawn-alike" or case[1] in script.shares)


def systems_of(draft: Draft, script: Script) -> Iterator[System]:
    layout = Layout.of(draft.parsed, "GSUB")
    yield System(script.code)
    if layout:
        own = layout.systems(script.indic2) or layout.systems(script.old)
        yield from (System(script.code, language) for language in own if language)


def corrected_texts(draft: Draft, script: Script) -> set[str]:
    """Those that Akshara draws otherwise than stock, under some language."""
    return {
        text
        for system in systems_of(draft, script)
        for text, stock, own in zip(script.texts, draft.draw(script.texts, system),
                                    draft.draw(script.texts, system, "akshara")) if stock != own
    }


def differs_alone(before: Draft, after: Draft, text: str, system: System) -> bool:
    """In a line, a faulty lookup may also reach over a space."""
    return before.draw([text], system) != after.draw([text], system)


def is_aimed_at(text: str, proposal: Proposal) -> bool:
    return any(aim in text for aim in proposal.aims)


def changes_under(system: System, before: Draft, proposal: Proposal,
                  script: Script) -> Iterator[tuple[str, bool, bool]]:
    """Each common syllable that is drawn otherwise, whether it was sound, and whether it now takes
    more glyphs. One with a letter that the font lacks has no right drawing."""
    faulty = {case[1] for case in cases_of(before.findings(script.code))
              if proposal.kind != "wrong-rule" or case[0] == "drawn-alike"}
    halant = script.halant_glyph(before)
    for text, old, new, wanted in zip(
            script.syllables, before.draw(script.syllables, system),
            proposal.draft.draw(script.syllables, system), script.target(before, system)):
        # Only a repair of marks may move the glyphs of a sound syllable.
        differs = glyphs_of(old) != glyphs_of(new) if proposal.kind in MOVES else old != new
        if differs and text in script.common and NOTDEF not in glyphs_of(old):
            sound = (glyphs_of(old) == wanted and text not in faulty and not {*halant} & {*wanted}
                     and not is_aimed_at(text, proposal))
            yield text, sound or bool(proposal.language), len(new) > len(old)


def spoilt_text(before: Draft, proposal: Proposal, script: Script) -> str | None:
    """A syllable that had nothing wrong with it, and is now drawn otherwise. Lookups that start to
    work also join a few syllables further, such as U+0939 U+094D U+092E, and that is allowed."""
    for text in script.dead_letters if proposal.kind == "wrong-rule" else ():
        if differs_alone(before, proposal.draft, text, System(script.code)):
            return text
    for system in systems_of(before, script):
        if proposal.language and system.language == proposal.language:
            continue
        changes = list(changes_under(system, before, proposal, script))
        mended, others = (script.share_of(text for text, sound, _ in changes if sound == each)
                          for each in (False, True))
        may_join = proposal.kind == "model" and others <= mended / 10
        for text, sound, grows in changes:
            if sound and (grows or not may_join) and differs_alone(before, proposal.draft, text,
                                                                   system):
                return text
    return None


def changed_script(before: Draft, after: Draft, others: Iterable[Script]) -> str | None:
    for script in others:
        texts = list(script.common)[:MOST_OF_OTHER_SCRIPTS]
        if any(before.draw(texts, system) != after.draw(texts, system)
               for system in systems_of(before, script)):
            return str(script.name)
    return None


def added_cases(before: Draft, proposal: Proposal, script: Script,
                shaper: str) -> tuple[set[Case], set[Case]]:
    """Those that forbid the repair, and those that it only uncovers. A conjunct that was not formed
    at all may now show a flaw of the form that the font has for it, but never a new kind of
    error."""
    findings = proposal.draft.findings(script.code, shaper)
    known = cases_of(before.findings(script.code, shaper))
    added = {case for case in beyond(cases_of(findings), known) if is_harm(case, script)}
    if not added:
        return set(), set()
    broken = {case[1] for case in known} | corrected_texts(before, script)
    broken |= {case[1] for case in added if is_aimed_at(case[1], proposal)}
    errors = [{each["kind"] for each in group if each["severity"] == "error"} for group in (
        findings, before.findings(script.code, shaper), before.findings(script.code, "akshara"))]
    forbidding = {case for case in added
                  if case[1] not in broken or case[0] in errors[0] - errors[1] - errors[2]}
    return forbidding, added - forbidding


def doubtful_text(before: Draft, proposal: Proposal, script: Script, mended: set[str],
                  flawed: set[str]) -> str | None:
    """A syllable that may now read worse, although it had a finding before too: a repaired mark
    overlaps in it, or it has a form with a flaw that Akshara's own trial does not choose. A few
    rare ones do not count."""
    system = System(script.code)
    if proposal.kind == "wrong-rule":
        return None  # The right word with a flaw is better than a flawless wrong one.
    if proposal.kind in MOVES:
        doubtful = sorted({case[1] for case in cases_of(proposal.draft.findings(script.code))
                           if case[0] == "overlap" and case[1] in mended})
    else:
        drawings = proposal.draft.draw(script.syllables, system)
        doubtful = [text for text, drawn, wanted
                    in zip(script.syllables, drawings, script.target(before, system))
                    if text in flawed and glyphs_of(drawn) != wanted]
    if script.share_of(doubtful) <= script.share_of(mended) / 20:
        return None
    return max(doubtful, key=lambda text: script.share_of([text]))


def without_new_tag(draft: Draft, script: Script) -> Draft:
    font = draft.open()
    layouts = {tag: Layout(font, tag) for tag in ("GSUB", "GPOS") if Layout.of(font, tag)}
    for layout in layouts.values():
        layout.remove_script(script.indic2)
    return draft.with_tables(font, layouts)


def harm_under_old_tag(before: Draft, proposal: Proposal, script: Script) -> tuple[str, str] | None:
    """Shapers that know Indic2 never look there, and so neither does the rest of the trial."""
    layout, after = Layout.of(before.parsed, "GSUB"), proposal.draft
    if not layout or not layout.systems(script.indic2):
        return None
    systems = [System(script.code, language, True) for language in layout.systems(script.old)]
    if all(before.draw(script.texts, each) == after.draw(script.texts, each) for each in systems):
        return None
    old, new = (cases_of(without_new_tag(each, script).findings(script.code))
                for each in (before, after))
    faulty = {case[1] for case in old | cases_of(before.findings(script.code))}
    return min((case[:2] for case in beyond(new, old) if is_harm(case, script)
                and case[1] not in faulty and not is_aimed_at(case[1], proposal)), default=None)


def try_repair(before: Draft, proposal: Proposal, script: Script,
               others: Iterable[Script]) -> Verdict:
    after = proposal.draft
    if proposal.refusal:
        return Verdict(proposal.refusal)
    spoilt = spoilt_text(before, proposal, script)
    if spoilt:
        return Verdict(f"it would change {spoilt}, which is drawn rightly", spoilt)
    removed = beyond(cases_of(before.findings(script.code)), cases_of(after.findings(script.code)))
    errors = cases_of(each for each in before.findings(script.code) if each["severity"] == "error")
    share = script.share_of({case[1] for case in removed})
    if not removed & errors and share < LEAST_SHARE:
        return Verdict("it would mend too few words to be worth a changed font")
    uncovered: set[Case] = set()
    for shaper in SHAPERS:
        forbidding, flaws = added_cases(before, proposal, script, shaper)
        # A repair of marks makes no new form, so any flaw is its own doing.
        forbidding |= flaws if proposal.kind in MOVES else set()
        if forbidding:
            kind, text = min(case[:2] for case in forbidding)
            return Verdict(f"it would add the finding {kind} for {text} under {shaper}", text)
        uncovered = uncovered if shaper != "ot" else flaws
    if len(removed) <= len(uncovered):
        return Verdict("it would bring as many findings as it removes" if removed
                       else "it would remove no finding")
    other = changed_script(before, after, others)
    if other:
        return Verdict(f"it would change {other} too")
    harm = harm_under_old_tag(before, proposal, script)
    if harm:
        return Verdict(f"it would add the finding {harm[0]} for {harm[1]} under {script.old}",
                       harm[1])
    mended, flawed = ({case[1] for case in cases} for cases in (removed, uncovered))
    mended |= {text for text, _, _ in changes_under(System(script.code), before, proposal, script)
               if is_aimed_at(text, proposal)} - flawed
    doubtful = doubtful_text(before, proposal, script, mended, flawed)
    if doubtful:
        return Verdict(f"{doubtful} might then read worse", doubtful)
    by_share = sorted(mended | flawed, key=lambda text: (-script.shares.get(text, 0), text))
    return Verdict(mended=[text for text in by_share if text in mended],
                   uncovered=[text for text in by_share if text in flawed])
