"""Faults to seed in a sound font. Each changes the font, and returns a text that should show it and
the options to draw that with; or None where the font has nothing to harm in that way."""
import copy
import json
import unicodedata

from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import newTable
from fontTools.ttLib.tables import otTables
from fontTools.ttLib.tables._f_v_a_r import Axis
from fontTools.ttLib.tables.TupleVariation import TupleVariation

from product import run

LANGUAGES = {0x0900: ("NEP ", "ne"), 0x0980: ("ASM ", "as"), 0x0A00: ("PAN ", "pa"),
             0x0A80: ("GUJ ", "gu"), 0x0B00: ("ORI ", "or"), 0x0B80: ("TAM ", "ta"),
             0x0C00: ("TEL ", "te"), 0x0C80: ("KAN ", "kn"), 0x0D00: ("MAL ", "ml")}
DEVANAGARI, BENGALI, GURMUKHI, GUJARATI, ORIYA, TAMIL, TELUGU, KANNADA, MALAYALAM = LANGUAGES


class Victim:
    def __init__(self, path, font, block):
        self.path, self.font, self.block = path, font, block
        self.em = font["head"].unitsPerEm

    def text(self, devanagari):
        """The same letters in the font's script, as far as it has them."""
        moved = (chr(ord(c) - 0x0900 + self.block) if c > "z" else c for c in devanagari)
        return "".join(c for c in moved if unicodedata.name(c, ""))

    def shape(self, text):
        glyphs = json.loads(run("hb-shape", self.path, text, "--no-glyph-names",
                                "--output-format=json").stdout)
        return [{**glyph, "g": self.font.getGlyphName(glyph["g"])} for glyph in glyphs]

    def mark_on_ka(self, below=False):
        """A text of Ka and a common sign, and the two glyphs, if the sign is a mark."""
        for sign in "ु" if below else "े्िं":
            text = self.text(f"क{sign}")
            glyphs = self.shape(text)
            if len(glyphs) == 2 and not glyphs[1]["ax"]:
                outline = self.font["glyf"][glyphs[1]["g"]]
                if (outline.yMax + glyphs[1]["dy"] < self.em / 3) == below:
                    return text, glyphs[0]["g"], glyphs[1]["g"]
        return None, None, None

    def mark_tables(self):
        for lookup in self.font["GPOS"].table.LookupList.Lookup:
            for table in (getattr(sub, "ExtSubTable", sub) for sub in lookup.SubTable):
                if hasattr(table, "BaseArray"):
                    yield table

    def empty(self, features, table="GSUB"):
        for record in self.font[table].table.FeatureList.FeatureRecord:
            if record.FeatureTag in features:
                record.Feature.LookupListIndex = []

    def unmap(self, characters):
        for table in self.font["cmap"].tables:
            for character in characters:
                table.cmap.pop(character, None)


def without(features, text, blocks=LANGUAGES):
    def seed(victim):
        victim.empty(features.split())
        return (victim.text(text),) if victim.block in blocks else None
    return seed


def language_lacks_features(victim):
    tag, language = LANGUAGES[victim.block]
    table = victim.font["GSUB"].table
    for script in table.ScriptList.ScriptRecord:
        record = otTables.LangSysRecord()
        record.LangSysTag, record.LangSys = tag, copy.deepcopy(script.Script.DefaultLangSys)
        if record.LangSys:
            record.LangSys.FeatureIndex = [
                index for index in record.LangSys.FeatureIndex
                if table.FeatureList.FeatureRecord[index].FeatureTag not in
                ("akhn", "rphf", "blwf", "half")]
            others = [own for own in script.Script.LangSysRecord if own.LangSysTag != tag]
            script.Script.LangSysRecord = sorted([*others, record], key=lambda own: own.LangSysTag)
    return victim.text("क्ष कर्म प्रेम"), f"--language={language}"


def marathi_sha_with_halant(victim):
    """In Noto Sans Devanagari, the half form becomes the whole letter and a halant."""
    font, half = victim.font, "shaprehalfdevaMAR"
    pen = TTGlyphPen(font.getGlyphSet())
    advance, bearing = font["hmtx"]["shadevaMAR"]
    pen.addComponent("shadevaMAR", (1, 0, 0, 1, 0, 0))
    pen.addComponent("viramadeva", (1, 0, 0, 1, advance, 0))
    font["glyf"][half], font["hmtx"][half] = pen.glyph(), (advance, bearing)


def forms_only_under_the_old_tag(victim):
    table = victim.font["GSUB"].table
    for record in table.ScriptList.ScriptRecord:
        systems = [record.Script.DefaultLangSys,
                   *(each.LangSys for each in record.Script.LangSysRecord)]
        for system in systems if record.ScriptTag.endswith("2") else ():
            system.FeatureIndex = [index for index in system.FeatureIndex if table.FeatureList
                                   .FeatureRecord[index].FeatureTag not in ("blwf", "half")]


def advance_lost_on_an_axis(victim):
    font, text = victim.font, victim.text("काम")
    sign = victim.shape(text)[-2]["g"]
    if "fvar" in font or len(victim.shape(text)) != 3:
        return None
    axis = Axis()
    axis.axisTag, axis.minValue, axis.defaultValue, axis.maxValue = "wght", 400, 400, 900
    font["fvar"], font["gvar"] = newTable("fvar"), newTable("gvar")
    font["fvar"].axes = [axis]
    outline = font["glyf"][sign]
    points = len(outline.components if outline.isComposite() else outline.coordinates)
    deltas = [(0, 0)] * (points + 1) + [(-font["hmtx"][sign][0], 0), (0, 0), (0, 0)]
    font["gvar"].variations = {sign: [TupleVariation({"wght": (0, 1, 1)}, deltas)]}
    return text, "--variations=wght=900"


def characters_gone(victim):
    victim.unmap(range(victim.block, victim.block + 0x80))
    return (victim.text("कमल"),)


def character_gone(offset):
    def seed(victim):
        victim.unmap([victim.block + offset])
        return (victim.text("क्म"),)
    return seed


def table_gone(tag):
    def seed(victim):
        del victim.font[tag]
        return (victim.text("के कु कं क् प्रे"),)
    return seed


def anchor_moved(right, up, below=False):
    def seed(victim):
        text, base, mark = victim.mark_on_ka(below)
        for table in victim.mark_tables():
            if base in table.BaseCoverage.glyphs and mark in table.MarkCoverage.glyphs:
                kind = table.MarkArray.MarkRecord[table.MarkCoverage.glyphs.index(mark)].Class
                anchors = table.BaseArray.BaseRecord[table.BaseCoverage.glyphs.index(base)]
                if anchors.BaseAnchor[kind]:
                    anchor = anchors.BaseAnchor[kind] = copy.copy(anchors.BaseAnchor[kind])
                    anchor.XCoordinate += round(right * victim.em)
                    anchor.YCoordinate += round(up * victim.em)
        return text and (text,)
    return seed


def narrowest_i_signs(victim):
    if victim.block not in (DEVANAGARI, GUJARATI):
        return None
    glyf = victim.font["glyf"]
    text = victim.text("रि कि मि सि लि खि ति नि वि स्थि स्ति क्षि")
    variants = {victim.shape(syllable)[0]["g"] for syllable in text.split()}
    narrowest = min(sorted(variants), key=lambda name: glyf[name].xMax)
    for name in variants:
        glyf[name] = copy.deepcopy(glyf[narrowest])
        victim.font["hmtx"][name] = victim.font["hmtx"][narrowest]
    return (text,)


def mark_takes_room(victim):
    text, _, mark = victim.mark_on_ka()
    if not text or victim.block in (TELUGU, KANNADA, MALAYALAM):
        return None
    victim.font["hmtx"][mark] = (victim.em * 6 // 10, victim.em // 10)
    victim.font["GDEF"].table.GlyphClassDef.classDefs[mark] = 1
    for table in victim.mark_tables():
        if mark in table.MarkCoverage.glyphs:
            del table.MarkArray.MarkRecord[table.MarkCoverage.glyphs.index(mark)]
            table.MarkCoverage.glyphs.remove(mark)
    return (text + victim.text("म"),)


def visarga_above(victim):
    """It is anchored as the sign E is, and raised to that height."""
    text, _, mark = victim.mark_on_ka()
    font = victim.font
    visarga = font.getBestCmap().get(victim.block + 3)
    if not text or victim.block not in (DEVANAGARI, GUJARATI):
        return None
    font["hmtx"][visarga] = (0, font["hmtx"][visarga][1])
    font["GDEF"].table.GlyphClassDef.classDefs[visarga] = 3
    for table in victim.mark_tables():
        marks = dict(zip(table.MarkCoverage.glyphs, table.MarkArray.MarkRecord))
        if mark in marks:
            record = marks[visarga] = copy.deepcopy(marks[mark])
            record.MarkAnchor.XCoordinate, record.MarkAnchor.YCoordinate = victim.em // 8, 0
            table.MarkCoverage.glyphs = sorted(marks, key=font.getGlyphID)
            table.MarkArray.MarkRecord = [marks[each] for each in table.MarkCoverage.glyphs]
    return (victim.text("अतः"),)


def ma_mapped_to_pa(victim):
    for table in victim.font["cmap"].tables:
        if victim.block + 0x2E in table.cmap:
            table.cmap[victim.block + 0x2E] = table.cmap[victim.block + 0x2A]
    return (victim.text("म"),)


def pa_copied_to_ma(victim):
    font = victim.font
    pa, ma = (font.getBestCmap()[victim.block + offset] for offset in (0x2A, 0x2E))
    font["glyf"][ma], font["hmtx"][ma] = copy.deepcopy(font["glyf"][pa]), font["hmtx"][pa]
    return (victim.text("म"),)


def no_advance(syllable, blocks=LANGUAGES):
    def seed(victim):
        glyphs = victim.shape(victim.text(syllable))
        if len(glyphs) < 2 or victim.block not in blocks:
            return None
        name = glyphs[-1]["g"]
        victim.font["hmtx"][name] = (0, victim.font["hmtx"][name][1])
        victim.empty(["dist"], "GPOS")
        return (victim.text(f"{syllable}म {syllable}क्त"),)
    return seed


def shallow_clipping(victim):
    victim.font["OS/2"].usWinDescent = victim.em // 10
    return ()


HALANT = {"visible-halant", "unmade-form", "no-ligature", "no-reph", "wrong-order"}
MARKS = {"misplaced-mark", "unattached-mark", "no-anchors", "overlap"}

# Each seed, and the kinds of finding that would tell of it.
SEEDS = {
    "language": (language_lacks_features, HALANT),
    "axis": (advance_lost_on_an_axis, {"collision"}),
    "no rphf": (without("rphf", "कर्म", (DEVANAGARI, BENGALI, GUJARATI, ORIYA, KANNADA)), HALANT),
    "no akhn": (without("akhn", "क्ष ज्ञ",
                        (DEVANAGARI, BENGALI, GUJARATI, ORIYA, TAMIL, MALAYALAM)), HALANT),
    "no half": (without("half", "स्म न्य", (DEVANAGARI, GUJARATI)), HALANT),
    "no rakar": (without("rkrf blwf vatu pref", "प्र"), HALANT),
    "no joining": (without("abvs blws psts", "कु कि मि", (TAMIL, TELUGU, KANNADA)),
                   {"unjoined-vowel", "overlap"}),
    "characters": (characters_gone, {"no-characters"}),
    "a letter": (character_gone(0x2E), {"missing-glyph"}),
    "the halant": (character_gone(0x4D), {"missing-halant"}),
    "no GSUB": (table_gone("GSUB"), {"no-script-tag"}),
    "no GPOS": (table_gone("GPOS"), MARKS | {"collision"}),
    "anchor down": (anchor_moved(0, -0.3), MARKS),
    "anchor up": (anchor_moved(0, 0.3), MARKS),
    "anchor right": (anchor_moved(0.3, 0), MARKS),
    "anchor left": (anchor_moved(-0.3, 0), MARKS),
    "lower anchor up": (anchor_moved(0, 0.3, below=True), MARKS),
    "I sign": (narrowest_i_signs, {"short-i-sign"}),
    "spacing mark": (mark_takes_room, {"floating-mark"}),
    "no advance": (no_advance("का"), {"collision"}),
    "subjoined": (no_advance("त्य", (BENGALI, TELUGU, KANNADA, MALAYALAM)), {"collision"}),
    "visarga": (visarga_above, {"wrong-side"}),
    "one glyph for two": (ma_mapped_to_pa, {"drawn-alike"}),
    "copied outline": (pa_copied_to_ma, {"drawn-alike"}),
    "clipping": (shallow_clipping, {"clipped"}),
}
