"""Edits, as changes to feature code. feaLib says which statements make which lookup."""
from __future__ import annotations

import io
import re
from collections import defaultdict
from typing import Any, Iterator, Sequence

from fontTools.feaLib import ast
from fontTools.feaLib.builder import Builder
from fontTools.feaLib.parser import Parser
from fontTools.ttLib import TTFont

from ..edits import (AddRules, Borrow, DropOwnRules, DropRule, Edit, Inherit, MoveAnchor, Namer,
                     RemoveScript, SetMetric)
from .code import Code
from .files import Splice, Unsayable

DEFAULT = "dflt"


def parse(text: str, glyphs: Sequence[str]) -> Any:
    return Parser(io.StringIO(text), glyphs).parse()


def statements_in(block: Any) -> Iterator[Any]:
    for statement in block.statements:
        yield statement
        if hasattr(statement, "statements"):
            yield from statements_in(statement)


def lookups_of(text: str, glyphs: Sequence[str]) -> Any:
    """A builder that has read the code, and has the `locations` of each lookup's rules."""
    font = TTFont()
    font.setGlyphOrder(list(glyphs))
    builder = Builder(font, None)
    builder.locations = defaultdict(list)
    plain = builder.get_lookup_

    def noting(location: Any, *arguments: Any, **more: Any) -> Any:
        lookup = plain(location, *arguments, **more)
        builder.locations[id(lookup)].append(location)
        return lookup

    builder.get_lookup_ = noting
    parse(text, glyphs).build(builder)
    return builder


class Writer:
    """Collects the splices for one repair. Lines for a feature that is absent are `homeless`."""

    def __init__(self, code: Code, glyphs: Sequence[str], name: Namer) -> None:
        self.code, self.glyphs, self.name = code, glyphs, name
        self.tree = parse(code.text, glyphs)
        self.builder = lookups_of(code.text, glyphs)
        self.splices: list[Splice] = []
        self.homeless: dict[str, list[str]] = defaultdict(list)
        self._labels = {id(lookup): label for label, lookup in self.builder.named_lookups_.items()}

    def all_of(self, kind: Any) -> list[Any]:
        return [each for each in statements_in(self.tree) if isinstance(each, kind)]

    def undeclared(self, edits: Sequence[Edit]) -> list[tuple[str, str]]:
        known = [(each.script, each.language) for each in self.all_of(ast.LanguageSystemStatement)]
        wanted = [(each.tag, each.language) for each in edits if isinstance(each, Inherit)]
        wanted += [(each.tag, language) for each in edits if isinstance(each, Borrow)
                   and not each.features for tag, language in known if tag == each.lender]
        return [each for each in dict.fromkeys(wanted) if known and each not in known]

    def declare(self, systems: Sequence[tuple[str, str]]) -> None:
        """Features that name no script then reach them. For the builder they go on the last
        statement's own line, so that every location still holds."""
        lines = [f"languagesystem {tag} {language.strip()};" for tag, language in systems]
        start, end = self.code.statement_at(self.all_of(ast.LanguageSystemStatement)[-1].location)
        self.splices.append(self.code.add_after(end, lines, self.code.indent_at(start)))
        text = self.code.text
        self.builder = lookups_of(text[:end] + " ".join(lines) + text[end:], self.glyphs)
        self._labels = {id(lookup): label for label, lookup in self.builder.named_lookups_.items()}

    def with_own_lookups(self, feature: str, lines: list[str]) -> Iterator[str]:
        """In fontTools 4.55 and earlier, to name a language again drops the lookups of its own."""
        tag = ""
        for line in lines:
            yield line
            word, _, name = line.rstrip(";").partition(" ")
            tag = name if word == "script" else tag
            if word == "language":
                own = self.beyond(self.lookups(tag, name.ljust(4), feature),
                                  self.lookups(tag, DEFAULT, feature))
                yield from (f"lookup {self.label_of(each, feature)};" for each in own)

    def add_lines(self, feature: str, lines: list[str]) -> None:
        lines = list(self.with_own_lookups(feature, lines))
        blocks = [each for each in self.all_of(ast.FeatureBlock) if each.name == feature]
        if blocks:
            self.splices.append(self.code.add_to_block(blocks[-1], lines))
        else:
            self.homeless[feature] += lines

    def lookups(self, tag: str, language: str, feature: str) -> list[Any]:
        return list(self.builder.features_.get((tag, language, feature), ()))

    def beyond(self, own: list[Any], other: list[Any]) -> list[Any]:
        """Lookups with the same rules compare equal."""
        return [each for each in own if id(each) not in map(id, other)]

    def label_of(self, lookup: Any, feature: str) -> str:
        """A lookup that has no name is given one."""
        if id(lookup) not in self._labels:
            places = self.builder.locations[id(lookup)]
            start, end = self.code.statement_at(places[0])[0], self.code.statement_at(places[-1])[1]
            label = self._labels[id(lookup)] = f"mend_{feature}_{places[0].line}_{places[0].column}"
            indent = self.code.indent_at(start)
            self.splices += [self.code.splice(start, start, f"lookup {label} {{\n{indent}"),
                             self.code.add_after(end, [f"}} {label};"], indent)]
        return str(self._labels[id(lookup)])

    def inherit(self, edit: Inherit) -> None:
        if self.beyond(self.lookups(edit.tag, DEFAULT, edit.feature),
                       self.lookups(edit.tag, edit.language, edit.feature)):
            self.add_lines(edit.feature, edit.lines())

    def borrow(self, edit: Borrow) -> None:
        lent = [key for key in self.builder.features_ if key[0] == edit.lender and key[2] != "aalt"
                and key[2] in (edit.features or key[2:])]
        for feature in dict.fromkeys(key[2] for key in lent):
            lines, usual = [], self.lookups(edit.lender, DEFAULT, feature)
            for language in sorted((key[1] for key in lent if key[2] == feature),
                                   key=lambda each: bool(each != DEFAULT)):
                lookups = self.beyond(self.lookups(edit.lender, language, feature),
                                      self.lookups(edit.tag, language, feature))
                lines += [f"language {language.strip()};"] * (language != DEFAULT and bool(lookups))
                lines += [f"lookup {self.label_of(each, feature)};"
                          for each in self.beyond(lookups, usual * (language != DEFAULT))]
            if lines:
                self.add_lines(feature, [f"script {edit.tag};", *lines])

    def drop_own_rules(self, edit: DropOwnRules) -> None:
        for lookup in self.beyond(self.lookups(edit.tag, edit.language, edit.feature),
                                  self.lookups(edit.tag, DEFAULT, edit.feature)):
            if id(lookup) in self._labels:
                raise Unsayable(f"it would take the named lookup {self._labels[id(lookup)]} away")
            self.splices += map(self.code.delete, self.builder.locations[id(lookup)])
            key = (edit.tag, edit.language, edit.feature)
            self.builder.features_[key] = self.beyond(self.lookups(*key), [lookup])

    def drop_rule(self, edit: DropRule) -> None:
        wanted = [(self.name(each),) for each in edit.rule.glyphs]
        found = [each for each in self.all_of(ast.LigatureSubstStatement)
                 if [tuple(glyph.glyphSet()) for glyph in each.glyphs] == wanted
                 and ast.asFea(each.replacement) == ast.asFea(self.name(edit.rule.result))
                 and not (each.prefix or each.suffix)]
        if not found:
            raise Unsayable(f"'{edit.rule.text(self.name)}' is no statement of its own there")
        self.splices += (self.code.delete(each.location) for each in found)

    def remove_script(self, edit: RemoveScript) -> None:
        if any(each.script == edit.tag for each in self.all_of(ast.ScriptStatement)):
            raise Unsayable(f"it would take apart the rules under script {edit.tag}")
        self.splices += (self.code.delete(each.location) for each
                         in self.all_of(ast.LanguageSystemStatement) if each.script == edit.tag)

    def change_number(self, location: Any, pattern: str, number: int) -> None:
        start, end = self.code.statement_at(location)
        match = re.compile(pattern).search(self.code.text, start, end)
        if not match:
            raise Unsayable("the number that it would change is not written out")
        self.splices.append(self.code.splice(*match.span(1), str(number)))

    def move_anchor(self, edit: MoveAnchor) -> bool:
        glyph = self.name(edit.glyph)
        found = [each for each in self.all_of(ast.MarkClassDefinition) if glyph in each.glyphSet()]
        if any(len(each.glyphSet()) > 1 for each in found):
            raise Unsayable(f"{glyph} shares its markClass statement with other marks")
        for each in found:
            self.change_number(each.location, r"<\s*anchor\s+(-?\d+)", each.anchor.x + edit.dx)
        return bool(found)

    def set_metric(self, edit: SetMetric) -> bool:
        found = [each for each in self.all_of(ast.OS2Field) if each.key == edit.field.lower()]
        for each in found:
            self.change_number(each.location, r"(\d+)", edit.value)
        return bool(found)

    def write(self, edit: Edit) -> bool:
        """False if the edit is not one for this code."""
        if isinstance(edit, MoveAnchor):
            return self.move_anchor(edit)
        if isinstance(edit, SetMetric):
            return self.set_metric(edit)
        if isinstance(edit, AddRules):
            self.add_lines(edit.feature, edit.lines(self.name, edit.label()))
            return True
        writers: dict[type, Any] = {
            Inherit: self.inherit, Borrow: self.borrow, DropOwnRules: self.drop_own_rules,
            DropRule: self.drop_rule, RemoveScript: self.remove_script}
        if type(edit) in writers:
            writers[type(edit)](edit)
        return type(edit) in writers
