"""The property lists of Glyphs, read with the place of each value, which other readers forget."""
from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Iterator

TOKENS = re.compile(r'"(?:[^"\\]+|\\.)*"|[{}()]|[^\s{}(),;="]+', re.DOTALL)
ESCAPES = re.compile(r"\\(?:[0-7]{3}|U[0-9a-fA-F]{4}|.)|.", re.DOTALL)


@dataclass
class Node:
    start: int
    end: int = 0
    text: str = ""
    #: A dictionary's are its keys and values in turn.
    items: list[Node] = field(default_factory=list)

    def entries(self) -> Iterator[tuple[Node, Node]]:
        return zip(self.items[::2], self.items[1::2])

    def get(self, key: str) -> Node:
        """An empty one if there is none."""
        return next((value for name, value in self.entries() if name.text == key), Node(0))

    def characters(self) -> tuple[str, list[int]]:
        """A string's, with the place in the file of each and of their end."""
        quoted = int(self.text.startswith('"'))
        parts = list(ESCAPES.finditer(self.text, quoted, len(self.text) - quoted))
        return ("".join(unescaped(each[0]) for each in parts),
                [*(self.start + each.start() for each in parts), self.end - quoted])

    @property
    def string(self) -> str:
        return self.characters()[0]


def unescaped(part: str) -> str:
    if len(part) > 2:
        return chr(int(part[2:], 16) if part[1] == "U" else int(part[1:], 8))
    return {"\\n": "\n", "\\r": "\r", "\\t": "\t"}.get(part, part[-1])


def read(text: str) -> Node:
    stack = [Node(0)]
    for token in TOKENS.finditer(text, int(text.startswith("\ufeff"))):
        if token[0] in "})":
            stack.pop().end = token.end()
            continue
        node = Node(token.start(), token.end(), token[0])
        stack[-1].items.append(node)
        if token[0] in "{(":
            stack.append(node)
    return stack[0].items[0]
