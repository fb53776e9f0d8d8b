#!/usr/bin/env python3
"""Writes tools/judge/generated/common-text.h: each script's common characters, syllables and
pairs of syllables, counted in Debian's word lists (aspell's, and hunspell's for Sinhala)."""
import re
import subprocess
import sys
import unicodedata
from collections import Counter
from pathlib import Path

from tables import ROOT, quoted_lines, write_or_check

TABLE = ROOT / "tools/judge/generated/common-text.h"
SINHALA_WORDS = Path("/usr/share/hunspell/si_LK.dic")
MOST_SYLLABLES = 1500
MOST_FURTHER_CLUSTERS = 300
MOST_PAIRS = 700
MOST_FURTHER_PAIRS = 500

# Name: the block, aspell's languages, and what text needs but these lists lack: the danda, and
# letters that are newer than the list or that a short list misses.
SCRIPTS: dict[str, tuple[int, list[str], str]] = {
    "devanagari": (0x0900, ["hi", "mr"], "।"),
    "bengali": (0x0980, ["bn"], "।ৎ"),
    "gurmukhi": (0x0A00, ["pa"], "।"),
    "gujarati": (0x0A80, ["gu"], ""),
    "oriya": (0x0B00, ["or"], "।ୟୱଃଈଊଋଐଔ"),
    "tamil": (0x0B80, ["ta"], ""),
    "telugu": (0x0C00, ["te"], ""),
    "kannada": (0x0C80, ["kn"], ""),
    "malayalam": (0x0D00, ["ml"], ""),
    "sinhala": (0x0D80, [], ""),
}
DANDA_SHARE = 0.05  # Estimates: about one word in twenty ends a sentence.
LETTER_SHARE = 0.001

# The lists are older than the characters with which people now write these.
MODERN = {"ണ്\u200d": "ൺ", "ന്\u200d": "ൻ", "ര്\u200d": "ർ", "ല്\u200d": "ൽ", "ള്\u200d": "ൾ",
          "ത്\u200d": "ത്", "ত্\u200d": "ৎ", "\u200c": ""}

# A nasal before a stop is that of the stop's own row of the alphabet, so U+0999 before U+099A is a
# slip for U+099E. Nor does a consonant stand thrice in a conjunct. The lists have such words.
MISSPELT = re.compile(r"(.)([\u094d\u09cd\u0acd\u0b4d\u0c4d\u0ccd\u0d4d])\1\2\1|" + "|".join(
    f"{chr(block + 0x19)}{chr(block + 0x4D)}[{chr(block + 0x1A)}-{chr(block + 0x2D)}]|"
    f"{chr(block + 0x1E)}{chr(block + 0x4D)}[{chr(block + 0x15)}-{chr(block + 0x19)}"
    f"{chr(block + 0x1F)}-{chr(block + 0x2D)}]" for block in range(0x0900, 0x0D80, 0x80)))


def words(languages: list[str]) -> set[str]:
    dumps = [subprocess.run(["aspell", "--encoding=utf-8", "-d", language, "dump", "master"],
                            check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout
             for language in languages] or [SINHALA_WORDS.read_text(encoding="utf-8")]
    text = unicodedata.normalize("NFC", "\n".join(dumps))
    for old, new in MODERN.items():
        text = text.replace(old, new)
    return {entry.partition("/")[0] for entry in text.split() if not MISSPELT.search(entry)}


def syllable_pattern(block: int) -> re.Pattern[str]:
    """A well-spelt syllable; its first group is the cluster of consonants, if it has one."""
    names = {chr(point): unicodedata.name(chr(point), "") for point in range(block, block + 0x80)}

    def having(words: str) -> str:
        return f"[{''.join(c for c, name in names.items() if re.search(words, name))}\uffff]"

    sinhala = block == 0x0D80
    ka, last = (0x0D9A, 0x0DC6) if sinhala else (block + 0x15, block + 0x39)
    # aspell's Bengali writes a nukta on any letter to ask for a visible halant.
    dotted = "[ডঢয]" if block == 0x0980 else f"[{chr(ka)}-{chr(last)}]"
    consonant = f"(?:{dotted}{having('NUKTA')}|[{chr(ka)}-{chr(last)}ৰৱୟୱੜ])"
    halant = having("SIGN VIRAMA|AL-LAKUNA")
    link = halant + "\u200d" * sinhala
    signs = having("ANUSVARA|VISARGA|CANDRABINDU|BINDI|TIPPI|ADDAK")
    return re.compile(f"(?:({consonant}(?:{link}{consonant}){{0,3}})"
                      f"(?:{halant}|{having('VOWEL SIGN|AU LENGTH')})?|{having('LETTER')}){signs}?")


def choose_pairs(pairs: Counter[tuple[str, str]], halant: str) -> dict[str, int]:
    """The commonest, and then the commonest for each two endings: signs, and last consonants."""
    def ending(text: str) -> str:
        return text[max(text.rfind(halant), 1):]

    chosen = dict(pairs.most_common(MOST_PAIRS))
    seen = {(ending(first), ending(second)) for first, second in chosen}
    for (first, second), number in pairs.most_common():
        kind = (ending(first), ending(second))
        if kind not in seen and number > 1 and len(chosen) < MOST_PAIRS + MOST_FURTHER_PAIRS:
            seen.add(kind)
            chosen[first, second] = number
    return {"".join(pair): number for pair, number in chosen.items()}


def count(block: int, languages: list[str], extra: str) -> tuple[dict[str, float], ...]:
    """The share of words that has each character, each syllable, and each pair of them."""
    pattern = syllable_pattern(block)
    characters: Counter[str] = Counter()
    syllables: Counter[str] = Counter()
    clusters: Counter[str] = Counter()
    pairs: Counter[tuple[str, str]] = Counter()
    total = 0
    for word in sorted(words(languages)):
        found = list(pattern.finditer(word))
        if "".join(match[0] for match in found) == word:
            total += 1
            characters.update(sorted(set(word) - {"\u200d"}))
            syllables.update(sorted({match[0] for match in found}))
            clusters.update(sorted({match[1] for match in found if match[1]}))
            pairs.update(sorted({(a[0], b[0]) for a, b in zip(found, found[1:])}))
    common = dict(syllables.most_common(MOST_SYLLABLES))
    seen = {match[1] for text in common if (match := pattern.match(text))}
    further = [(text, number) for text, number in clusters.most_common()
               if text not in seen and number > 1]
    common.update(further[:MOST_FURTHER_CLUSTERS])
    letters = {text: number / total for text, number in characters.most_common() if number > 1}
    for letter in extra:
        letters.setdefault(letter, DANDA_SHARE if letter == "।" else LETTER_SHARE)
    return (letters, *({text: number / total for text, number in counts.items()}
                       for counts in (common, choose_pairs(pairs, chr(block + 0x4D)))))


def render() -> str:
    lines = ["/* Generated by gen/common_text.py. Do not edit.",
             " * Counted in the word lists of Debian's aspell packages and of hunspell-si.",
             " * Each text is followed by how many words in a million have it. */"]
    for name, facts in SCRIPTS.items():
        for kind, shares in zip(("characters", "syllables", "pairs"), count(*facts)):
            items = (f"{text.replace(chr(0x200D), chr(92) + 'u200D')}{max(1, round(share * 1e6))} "
                     for text, share in sorted(shares.items(), key=lambda item: -item[1]))
            lines += ["", f"static const char {name}_{kind}[] =", *quoted_lines(items)]
    return "\n".join([*lines, ""])


if __name__ == "__main__":
    sys.exit(write_or_check(__doc__, TABLE, render, reads_unicode=False))
