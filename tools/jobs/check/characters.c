/* Characters that the font lacks. */
#include "support/characters.h"
#include "check.h"
#include "symptoms/conventions.h"

/* Of words: a character that fewer have is rare, and its absence a warning. */
static const double common_share = 0.0002;

static const char *lacks(const ai_check *check, uint32_t character)
{
    return ai_format(check->pool, "the font lacks %s", ai_full_name(check->pool, character));
}

static double share_of(const ai_probes *characters, uint32_t character)
{
    for (unsigned i = 0; i < characters->count; i++)
        if (ai_contains(characters->items[i].text, character))
            return characters->items[i].share;
    return 0;
}

static void check_matra_parts(ai_check *check, const ai_probes *characters, ai_text *reported)
{
    for (uint32_t matra = 0; (matra = ai_next_of_class(check->script, "matra", matra));) {
        uint32_t parts[AI_MOST_PARTS];
        const unsigned count = ai_decompose(matra, parts);
        for (unsigned i = 0; count > 1 && i < count; i++) {
            if (ai_glyph_of(check->font, parts[i]) || ai_contains(ai_string(reported), parts[i]))
                continue;
            ai_append_character(reported, parts[i]);
            ai_add_finding(
                check,
                (ai_finding){
                    AI_MISSING_MATRA_PART, true,
                    ai_format(check->pool, "%s, a part of the split matra U+%04X",
                              lacks(check, parts[i]), matra),
                    ai_glyph_of(check->font, matra)
                        ? ai_format(check->pool,
                                    "This looks like a subsetter's work: keep U+%04X, since "
                                    "shapers split the matra. 'akshara subset' says what else to "
                                    "keep. If the font never had it, add the part to cmap.",
                                    parts[i])
                        : "Add the part to cmap: shapers split the matra and place each part by "
                          "itself.",
                    ai_one_case(check,
                                ai_encode(check->pool, (const uint32_t[]){check->ka, matra}, 2),
                                share_of(characters, matra)),
                    .without_extent = true});
        }
    }
}

static bool is_blank(const ai_check *check, ai_inks *inks, uint32_t character)
{
    const hb_codepoint_t glyph = ai_glyph_of(check->font, character);
    /* A lookup may always replace a sign, and a font of bitmaps has no outlines at all. */
    return glyph && !ai_is_mark(character) && !ai_ink_of(inks, glyph)->area &&
           !ai_ink_of(inks, glyph)->unknown &&
           ai_ink_of(inks, ai_glyph_of(check->font, check->ra))->area;
}

static void check_common(ai_check *check, const ai_probes *characters, const char *reported)
{
    ai_cases cases[2] = {{0}}; /* The rare, and the common. */
    ai_text names[2] = {{.pool = check->pool}, {.pool = check->pool}};
    ai_inks inks = {.font = check->font};
    for (ai_probe *probe = characters->items; probe < characters->items + characters->count;
         probe++) {
        const char *text = probe->text;
        const uint32_t character = ai_next(&text);
        if ((!ai_font_lacks(check->font, character) && !is_blank(check, &inks, character)) ||
            ai_contains(reported, character))
            continue;
        const bool common = probe->share >= common_share;
        if (ai_is_mark(character))
            probe->text = ai_encode(check->pool, (const uint32_t[]){check->ka, character}, 2);
        ai_note_case(check, &cases[common], probe, (ai_diagnosis){0});
        ai_append(&names[common], "%s%s", names[common].length ? ", " : "the font lacks ",
                  ai_full_name(check->pool, character));
    }
    ai_inks_clear(&inks);
    for (unsigned common = 0; common < 2; common++)
        ai_add_finding(check, (ai_finding){AI_MISSING_GLYPH, common, ai_string(&names[common]),
                                           "Draw each character and add it to cmap. If the font is "
                                           "a subset, keep them, or check it with --text-file.",
                                           cases[common], .without_extent = false});
}

void ai_check_characters(ai_check *check)
{
    const ai_probes characters = ai_read_probes(check->pool, check->script->characters);
    ai_text reported = {.pool = check->pool};
    ai_append_character(&reported, check->halant);
    if (!ai_glyph_of(check->font, check->halant))
        ai_add_finding(
            check,
            (ai_finding){AI_MISSING_HALANT, true, lacks(check, check->halant),
                         "Add the halant to cmap: every conjunct and half form starts from it.",
                         ai_one_case(check, ai_spell(check, check->ka, check->ka),
                                     share_of(&characters, check->halant)),
                         .without_extent = true});
    if (!ai_glyph_of(check->font, 0x25CC))
        ai_add_finding(
            check, (ai_finding){AI_MISSING_DOTTED_CIRCLE, false, lacks(check, 0x25CC),
                                "Add U+25CC with anchors, so that a stray mark can be seen.",
                                ai_one_case(check, ai_encode(check->pool, &check->halant, 1), 0),
                                .without_extent = true});
    check_matra_parts(check, &characters, &reported);
    check_common(check, &characters, ai_string(&reported));
}

bool ai_check_joiner(ai_check *check)
{
    if (!sy_conventions_of(check->script->code)->joins_by_zwj || ai_glyph_of(check->font, 0x200D))
        return true;
    ai_cases cases = {0};
    for (unsigned i = 0; i < check->syllables.count; i++)
        if (ai_contains(check->syllables.items[i].text, 0x200D))
            ai_note_case(check, &cases, &check->syllables.items[i], ai_diagnose_lost_joiner());
    ai_add_finding(check,
                   (ai_finding){AI_MISSING_JOINER, true, "no conjunct, rakar or reph can form",
                                NULL, cases, .without_extent = false});
    return !cases.texts;
}
