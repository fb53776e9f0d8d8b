"""Seeded feature files that no font maker would write: any kind of lookup under any feature.

They ligate, split and delete what real fonts leave alone, and so reach the corners of the shaper
and of its cache.
"""
import random
from collections.abc import Callable

SYLLABLE_FEATURES = ("locl ccmp nukt akhn rphf rkrf pref blwf abvf half pstf vatu cjct init pres "
                     "abvs blws psts haln").split()
FLAGS = ["0"] * 12 + ["IgnoreMarks"] * 5 + ["IgnoreLigatures"] * 2 + ["RightToLeft"] + [
    "UseMarkFilteringSet @FILTER", "MarkAttachmentType @ATTACHED",
    "IgnoreLigatures UseMarkFilteringSet @FILTER"]
# A font has one of these lists too. Skipping bases keeps text from the cache, so not all do.
FAR_FLAGS: list[list[str]] = [
    [], [], ["IgnoreBaseGlyphs"] * 3,
    ["IgnoreBaseGlyphs", "IgnoreBaseGlyphs IgnoreMarks", "IgnoreBaseGlyphs IgnoreLigatures"]]


class Writer:
    def __init__(self, seed: str, cmap: dict[int, str], block: int) -> None:
        self.random = random.Random(seed)
        self.consonants = ["ka", "ta", "ra", "ra", "ya", "la", "va"]
        signs = (0x02, 0x3C, 0x3E, 0x3F, 0x41, 0x47, 0x4F, 0x52, 0x59)
        self.signs = [cmap[block + offset] for offset in signs if block + offset in cmap]
        self.flags = FLAGS + self.random.choice(FAR_FLAGS)
        # Where no lookup names the space, whole words are remembered.
        self.others = ["zwj", "zwnj", "circle", *["space"] * self.random.randint(0, 1)]
        self.made: list[str] = []
        self.lookups: list[str] = []

    def glyph(self) -> str:
        groups = [self.consonants, self.consonants, ["halant"], self.signs, self.signs,
                  self.made or ["zwj"], self.made or ["zwnj"], self.others]
        return self.random.choice(self.random.choice(groups))

    def some(self, count: int) -> str:
        return f"[{' '.join(sorted({self.glyph() for _ in range(count)}))}]"

    def new_glyph(self) -> str:
        self.made.append(f"g{len(self.made)}{self.random.choice(['', '_lig', '_lig', '.below'])}")
        return self.made[-1]

    def define(self, rules: dict[str, str]) -> str:
        name = f"L{len(self.lookups)}"
        body = " ".join(f"{rule} {result};" for rule, result in rules.items())
        self.lookups.append(
            f"lookup {name} {{ lookupflag {self.random.choice(self.flags)}; {body} }} {name};")
        return name

    def forms(self) -> str:
        """Consonant forms, in either order."""
        order = self.random.choice(["sub {} halant by", "sub halant {} by"])
        return self.define({order.format(consonant): self.new_glyph()
                            for consonant in ["ra", *self.random.sample(self.consonants, 1)]})

    def ligatures(self) -> str:
        return self.define({f"sub {self.glyph()} {self.glyph()} by": self.new_glyph()
                            for _ in range(6)})

    def singles(self) -> str:
        return self.define({f"sub {self.glyph()} by": self.new_glyph()})

    def multiples(self) -> str:
        source = self.random.choice(self.made[-6:] or self.signs)
        result = self.random.choice(["NULL", f"{self.glyph()} halant", f"{self.glyph()} ka"])
        return self.define({f"sub {source} by": result})

    def contextual(self) -> str:
        before, after = (self.random.choice(["", self.some(8)]) for _ in range(2))
        verb, length = self.random.choice([("sub", 1), ("sub", 2), ("sub", 2), ("rsub", 1)])
        marked = " ".join(f"{self.some(4) if length > 1 else self.glyph()}'" for _ in range(length))
        return self.define({f"{verb} {before} {marked} {after} by": self.new_glyph()})

    def nested(self) -> str:
        """A context that calls a lookup with flags of its own, which may read further than it."""
        inner = self.random.choice([self.ligatures, self.ligatures, self.singles, self.contextual,
                                    self.nested])()
        if "rsub" in self.lookups[-1]:
            return inner
        return self.define({f"sub {self.some(12)}' lookup": inner})

    def feature(self, tag: str) -> str:
        kinds: list[Callable[[], str]] = [self.ligatures, self.singles, self.multiples,
                                          self.contextual, self.nested]
        chosen = [self.random.choice(kinds)() for _ in range(self.random.randint(0, 2))]
        if tag in ("rphf", "pref", "blwf", "half", "pstf") and self.random.random() < 0.8:
            chosen.append(self.forms())
        return f"feature {tag} {{ {' '.join(f'lookup {name};' for name in chosen)} }} {tag};"

    def positioning(self) -> str:
        marks = " ".join(["halant", *(name for name in self.made if ".below" in name)])
        bases = " ".join(sorted(set(self.consonants)))
        ligatures = " ".join(name for name in self.made if "_lig" in name)
        return f"""
            markClass [{marks}] <anchor 1 2> @M;
            feature mark {{
                pos base [{bases}] <anchor 100 7> mark @M;
                pos ligature [{ligatures}] <anchor 50 9> mark @M
                    ligComponent <anchor 250 11> mark @M;
            }} mark;
            feature mkmk {{ pos mark [{marks}] <anchor 3 40> mark @M; }} mkmk;
            feature kern {{ lookupflag {self.random.choice(self.flags)};
                pos {self.some(8)} {self.some(8)} -13; }} kern;
            feature dist {{ lookupflag {self.random.choice(self.flags)};
                pos {self.some(8)} {self.some(4)}' 17 {self.some(8)}; }} dist;"""


def features(seed: str, cmap: dict[int, str], block: int) -> str:
    writer = Writer(seed, cmap, block)
    tags = list(SYLLABLE_FEATURES)
    for tag in ("calt", "rlig", "ss01", "liga", "ltra"):
        if writer.random.random() < 0.4:
            tags.insert(writer.random.randint(13, len(tags)), tag)
    blocks = [writer.feature(tag) for tag in tags]
    if writer.random.random() < 0.15:
        blocks.append("feature rand { sub ta from [ta.one ta.two ta.three]; } rand;")
    systems = ["languagesystem NEW dflt;"] + ["languagesystem OLD dflt;"] * (block != 0x0D80)
    classes = [f"@FILTER = [halant {writer.signs[0]}];", "@ATTACHED = [halant];"]
    return "\n".join([*systems, *classes, *writer.lookups, *blocks, writer.positioning()])
