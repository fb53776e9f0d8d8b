#include "coverage.h"

#include "names.h"
#include "support/characters.h"

#include <hb-ot.h>

struct ai_font_coverage {
    struct ai_font_coverage *next;
    const ai_font *font;
    hb_set_t *seen;
    hb_set_t *lacking;
};

bool ai_needs_glyph(uint32_t character)
{
    bool selector = (character >= 0xFE00 && character <= 0xFE0F) || character == 0x034F;
    hb_unicode_general_category_t category = ai_category(character);
    return !selector && category != HB_UNICODE_GENERAL_CATEGORY_CONTROL &&
           category != HB_UNICODE_GENERAL_CATEGORY_FORMAT &&
           (category != HB_UNICODE_GENERAL_CATEGORY_SPACE_SEPARATOR || character == ' ');
}

hb_codepoint_t ai_glyph_of(hb_font_t *font, uint32_t character)
{
    hb_codepoint_t glyph = 0;
    return hb_font_get_nominal_glyph(font, character, &glyph) ? glyph : 0;
}

bool ai_font_lacks(hb_font_t *font, uint32_t character)
{
    if (ai_glyph_of(font, character) || !ai_needs_glyph(character))
        return false;
    uint32_t parts[AI_MOST_PARTS];
    for (unsigned i = ai_decompose(character, parts); i-- > 0;)
        if (!ai_glyph_of(font, parts[i]))
            return true;
    return false;
}

static struct ai_font_coverage *record_for(ai_coverage *coverage, const ai_font *font)
{
    struct ai_font_coverage **record = &coverage->fonts;
    while (*record && (*record)->font != font)
        record = &(*record)->next;
    if (!*record && (*record = ai_allocate(&coverage->pool, 1, sizeof **record)))
        **record = (struct ai_font_coverage){NULL, font, hb_set_create(), hb_set_create()};
    return *record;
}

void ai_coverage_note(ai_coverage *coverage, const ai_font *font, const char *text, size_t length)
{
    const struct ai_font_coverage *record = record_for(coverage, font);
    for (const char *p = text; record && p < text + length;) {
        uint32_t character = ai_next(&p);
        if (hb_set_has(record->seen, character))
            continue;
        hb_set_add(record->seen, character);
        if (ai_font_lacks(font->hb, character))
            hb_set_add(record->lacking, character);
    }
}

ai_json *ai_coverage_report(ai_pool *pool, const ai_coverage *coverage)
{
    ai_json *missing = ai_json_new(pool, AI_ARRAY);
    ai_require(pool, !coverage->pool.failure, ai_out_of_memory);
    for (const struct ai_font_coverage *record = coverage->fonts; record; record = record->next) {
        for (hb_codepoint_t character = HB_SET_VALUE_INVALID;
             hb_set_next(record->lacking, &character);) {
            ai_json *item = ai_add_object(missing, NULL);
            ai_add_string(item, "font", record->font->name);
            ai_add_string(item, "code_point", ai_format(pool, "%04X", character));
            ai_add_string(item, "name", ai_character_name(pool, character));
        }
    }
    return missing;
}

void ai_coverage_clear(ai_coverage *coverage)
{
    for (; coverage->fonts; coverage->fonts = coverage->fonts->next) {
        hb_set_destroy(coverage->fonts->seen);
        hb_set_destroy(coverage->fonts->lacking);
    }
    ai_pool_clear(&coverage->pool);
}

hb_set_t *ai_glyphs_made(hb_font_t *font)
{
    hb_face_t *face = hb_font_get_face(font);
    hb_set_t *glyphs = hb_set_create();
    hb_set_t *set = hb_set_create();
    hb_face_collect_unicodes(face, set);
    hb_set_add(glyphs, 0);
    for (hb_codepoint_t character = HB_SET_VALUE_INVALID; hb_set_next(set, &character);)
        hb_set_add(glyphs, ai_glyph_of(font, character));
    hb_set_clear(set);
    hb_ot_layout_collect_lookups(face, HB_OT_TAG_GSUB, NULL, NULL, NULL, set);
    hb_ot_layout_lookups_substitute_closure(face, set, glyphs);
    hb_set_destroy(set);
    return glyphs;
}
