"""What a repair comes to in a font's source. Each edit can say so in lines for its maker: lines of
a feature file, under a comment that says where they go. source/ makes a patch of the same edits."""
from __future__ import annotations

import zlib
from dataclasses import dataclass
from typing import Callable, Iterator, Optional, Sequence, Tuple

from fontTools.feaLib.ast import asFea

#: From a glyph's name in the font to its name in the source.
Namer = Callable[[str], str]
#: A script tag and a language tag, where None is the default.
Scope = Tuple[str, Optional[str]]
Glyphs = Tuple[str, ...]


def glyph_class(names: Sequence[str], name: Namer) -> str:
    words = [str(asFea(name(each))) for each in names]
    return words[0] if len(words) == 1 else f"[{' '.join(words)}]"


@dataclass(frozen=True)
class Rule:
    glyphs: Glyphs
    result: str
    before: tuple[Glyphs, ...] = ()
    after: tuple[Glyphs, ...] = ()

    def text(self, name: Namer) -> str:
        own = [asFea(name(each)) + "'" * bool(self.before or self.after) for each in self.glyphs]
        words = [*(glyph_class(each, name) for each in self.before), *own,
                 *(glyph_class(each, name) for each in self.after)]
        return f"sub {' '.join(words)} by {asFea(name(self.result))};"


@dataclass(frozen=True)
class Shift:
    glyph: str
    dx: int

    def text(self, name: Namer) -> str:
        return f"pos {asFea(name(self.glyph))} <{self.dx} 0 0 0>;"


@dataclass(frozen=True)
class Tuck:
    base: str
    glyph: str
    dx: int
    dy: int
    advance: int

    def text(self, name: Namer) -> str:
        return (f"pos {asFea(name(self.base))} <0 0 0 0> {asFea(name(self.glyph))} "
                f"<{self.dx} {self.dy} {self.advance} 0>;")


def scoped(scopes: Sequence[Scope], first: list[str], again: list[str]) -> Iterator[str]:
    """A language inherits what its script's default has just been given."""
    for tag in dict.fromkeys(tag for tag, _ in scopes):
        languages = [language for each, language in scopes if each == tag]
        yield f"script {tag};"
        for language in sorted(languages, key=lambda each: each or ""):
            if language:
                yield f"language {language.strip()};"
            if not language or None not in languages:
                yield from first
                first = again


def at_end_of(feature: str) -> str:
    return (f"# At the end of the feature {feature}, inside its last block (for fontTools 4.55 and "
            "earlier, repeat a language's own lookups after its line):")


class Edit:
    def advice(self, name: Namer) -> list[str]:
        raise NotImplementedError


@dataclass(frozen=True)
class Inherit(Edit):
    """A language gets the default one's lookups."""
    feature: str
    tag: str
    language: str

    def lines(self) -> list[str]:
        return list(scoped([(self.tag, self.language)], [], []))

    def advice(self, name: Namer) -> list[str]:
        return ["# After the other languagesystem statements, unless it is among them:",
                f"languagesystem {self.tag} {self.language.strip()};",
                at_end_of(self.feature), *self.lines()]


@dataclass(frozen=True)
class AddRules(Edit):
    """A last lookup in a feature."""
    feature: str
    scopes: tuple[Scope, ...]
    rules: tuple[Rule | Shift | Tuck, ...]
    flags: str = "0"

    def lines(self, name: Namer, label: str) -> list[str]:
        lookup = [f"lookup {label} {{", f"    lookupflag {self.flags};",
                  *(f"    {rule.text(name)}" for rule in self.rules), f"}} {label};"]
        return list(scoped(self.scopes, lookup, [f"lookup {label};"]))

    def label(self) -> str:
        return f"mend_{self.feature}_{zlib.crc32(repr(self).encode()) % 10000}"

    def advice(self, name: Namer) -> list[str]:
        marker = ', and start that with the line "# Automatic Code"' * (self.feature == "dist")
        return [f"# If there is no feature {self.feature}, add one after the others{marker}.",
                at_end_of(self.feature), *self.lines(name, self.label())]


@dataclass(frozen=True)
class Borrow(Edit):
    """A script tag gets another one's lookups: for those features, or else it is new."""
    tag: str
    lender: str
    features: tuple[str, ...] = ()

    def advice(self, name: Namer) -> list[str]:
        where = ", ".join(self.features) or "every feature and languagesystem statement"
        return [f"# In {where}, give the script {self.tag} what {self.lender} has."]


@dataclass(frozen=True)
class RemoveScript(Edit):
    tag: str

    def advice(self, name: Namer) -> list[str]:
        return [f"# Delete languagesystem {self.tag}, and the rules under script {self.tag}."]


@dataclass(frozen=True)
class DropOwnRules(Edit):
    feature: str
    tag: str
    language: str

    def advice(self, name: Namer) -> list[str]:
        return [f"# In {self.feature}, delete the rules that only {self.tag}/"
                f"{self.language.strip()} has."]


@dataclass(frozen=True)
class DropRule(Edit):
    rule: Rule

    def advice(self, name: Namer) -> list[str]:
        return [f"# Delete the rule: {self.rule.text(name)}"]


@dataclass(frozen=True)
class RemoveAdvance(Edit):
    glyph: str

    def advice(self, name: Namer) -> list[str]:
        return [f"# Set the width of {name(self.glyph)} to 0."]


@dataclass(frozen=True)
class MoveAnchor(Edit):
    glyph: str
    dx: int

    def advice(self, name: Namer) -> list[str]:
        return [f"# Move the anchor by which {name(self.glyph)} attaches {abs(self.dx)} units to "
                f"the {'right' if self.dx > 0 else 'left'}."]


@dataclass(frozen=True)
class SetMetric(Edit):
    #: winAscent or winDescent.
    field: str
    value: int

    def advice(self, name: Namer) -> list[str]:
        return [f"# Set {self.field} to {self.value}."]


@dataclass(frozen=True)
class ByHand(Edit):
    """What no patch says: each font editor has its own way."""
    sentence: str
    glyphs: Glyphs = ()
    #: No trial would show the harm of leaving it out.
    is_needed: bool = False

    def advice(self, name: Namer) -> list[str]:
        return ["# " + self.sentence.format(*map(name, self.glyphs))]


def advice_for(edits: Sequence[Edit], name: Namer = str) -> list[str]:
    """A language is declared once."""
    lines: list[str] = []
    for edit in edits:
        own = edit.advice(name)
        lines += own[2:] if isinstance(edit, Inherit) and own[1] in lines else own
    return lines
