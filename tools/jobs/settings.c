/* The one table of settings. Flags are spelt as hb-shape spells them. */
#include "request.h"

#include <stddef.h>

#define SHAPING (AI_SHAPE | AI_EXPLAIN | AI_COMPARE)
#define ALL (SHAPING | AI_CHECK)

#define TEXT(field) AI_TEXT_SETTING, offsetof(ai_request, field), 0
#define LIST(field) AI_LIST_SETTING, offsetof(ai_request, field), 0
#define WHOLE(field) AI_WHOLE_SETTING, offsetof(ai_request, field), 0
#define REAL(field) AI_REAL_SETTING, offsetof(ai_request, field), 0
#define SWITCH(field, mask) AI_SWITCH_SETTING, offsetof(ai_request, field), mask, NULL
#define BUFFER(flag) SWITCH(buffer_flags, HB_BUFFER_FLAG_##flag)
#define OUTPUT(flag) SWITCH(detail, HB_BUFFER_SERIALIZE_FLAG_##flag)

const ai_setting ai_setting_table[] = {
    {"appearance", "appearance", AI_COMPARE, SWITCH(appearance, 1),
     "Compare what the two fonts draw, not their glyphs' names"},
    {"tolerance", "tolerance", AI_COMPARE, REAL(tolerance), "N",
     "Overlook so many thousandths of an em there (default: 10)"},
    {"models", "models", AI_COMPARE, SWITCH(models, 1),
     "Compare the font's Indic2 tag with its old one"},
    {"otherShaper", NULL, AI_COMPARE, TEXT(other_shaper), NULL, NULL},
    {"ignore", "ignore", AI_CHECK, LIST(ignored), "KIND", "Leave out this kind of finding"},
    {"proof", NULL, AI_CHECK, SWITCH(proof, 1), NULL},
    {"checkedShaper", NULL, AI_CHECK, TEXT(shaper_names), NULL, NULL},
    {"checkedScript", NULL, AI_CHECK, TEXT(script), NULL, NULL},
    {"pictures", NULL, AI_EXPLAIN | AI_COMPARE | AI_CHECK, WHOLE(pictures), NULL, NULL},

    {"variations", "variations", ALL, TEXT(variations), "LIST", "Such as wght=700,wdth=80"},
    {"features", "features", ALL | AI_SUBSET, TEXT(features), "LIST",
     "Such as -half,ss01,kern[3:5]=0"},
    {"language", "language", ALL, TEXT(language), "TAG", "Such as mr"},
    {"fontSize", "font-size", ALL, TEXT(font_size), "SIZE", "The scale (default: upem)"},
    {"fontPpem", "font-ppem", ALL, TEXT(ppem), "PIXELS", "Pixels to the em"},
    {"fontPtem", "font-ptem", ALL, REAL(ptem), "POINTS", "The point size"},
    {"fontSlant", "font-slant", ALL, REAL(slant), "RATIO", "Synthetic slant, such as 0.2"},

    {"shaper", "shapers", SHAPING, TEXT(shaper_names), "LIST",
     "akshara, akshara_stock, akshara_windows, ot"},
    {NULL, "shaper", SHAPING, TEXT(shaper_names), "LIST", NULL},
    {"script", "script", SHAPING, TEXT(script), "TAG",
     "Such as Deva, Kannada or knd2 (default: from the text)"},
    {"tag", "tag", SHAPING, TEXT(tag), "MODEL",
     "indic2 or old: the script tag to take, if the font has it"},
    {"direction", "direction", SHAPING, TEXT(direction), "DIRECTION", "ltr, rtl, ttb or btt"},
    {"textBefore", "text-before", SHAPING, TEXT(before), "TEXT", "Context before each line"},
    {"textAfter", "text-after", SHAPING, TEXT(after), "TEXT", "Context after each line"},
    {"clusterLevel", "cluster-level", SHAPING, WHOLE(cluster_level), "N", "0, 1 or 2"},
    {NULL, "utf8-clusters", SHAPING, SWITCH(utf8_clusters, 1), "Count clusters in bytes"},
    {"invisibleGlyph", "invisible-glyph", SHAPING, WHOLE(invisible_glyph), "N",
     "The glyph for joiners and their like"},
    {"notFoundGlyph", "not-found-glyph", SHAPING, WHOLE(not_found_glyph), "N",
     "The glyph for missing characters"},

    {"bot", "bot", SHAPING, BUFFER(BOT), "Treat the text as the start of a paragraph"},
    {"eot", "eot", SHAPING, BUFFER(EOT), "Treat the text as the end of a paragraph"},
    {"preserveDefaultIgnorables", "preserve-default-ignorables", SHAPING,
     BUFFER(PRESERVE_DEFAULT_IGNORABLES), "Draw joiners and their like"},
    {"removeDefaultIgnorables", "remove-default-ignorables", SHAPING,
     BUFFER(REMOVE_DEFAULT_IGNORABLES), "Drop joiners and their like"},
    {"unsafeToConcat", "unsafe-to-concat", SHAPING, BUFFER(PRODUCE_UNSAFE_TO_CONCAT),
     "Produce that glyph flag"},
    {"safeToInsertTatweel", "safe-to-insert-tatweel", SHAPING,
     BUFFER(PRODUCE_SAFE_TO_INSERT_TATWEEL), "Produce that glyph flag"},
    {"verify", "verify", SHAPING, BUFFER(VERIFY), "Have HarfBuzz check the result"},

    {"noGlyphNames", "no-glyph-names", SHAPING, OUTPUT(NO_GLYPH_NAMES), "Show glyph numbers"},
    {"noPositions", "no-positions", SHAPING, OUTPUT(NO_POSITIONS), "Leave out positions"},
    {"noAdvances", "no-advances", SHAPING, OUTPUT(NO_ADVANCES), "Leave out advances"},
    {"noClusters", "no-clusters", SHAPING, OUTPUT(NO_CLUSTERS), "Leave out clusters"},
    {NULL, "ned", SHAPING,
     SWITCH(detail, HB_BUFFER_SERIALIZE_FLAG_NO_CLUSTERS | HB_BUFFER_SERIALIZE_FLAG_NO_ADVANCES),
     "Leave out clusters and advances"},
    {"extents", "show-extents", SHAPING, OUTPUT(GLYPH_EXTENTS), "Show glyph extents"},
    {"flags", "show-flags", SHAPING, OUTPUT(GLYPH_FLAGS), "Show glyph flags"},
    {0},
};
