/* Which consonants have which forms, read from the font's lookups. */
#include "check.h"

#include "inspect/font-check.h"

#include <hb-ot.h>
#include <string.h>

typedef enum {
    FORM_REPH,
    FORM_HALF,
    FORM_BELOW,
    FORM_POST,
    FORM_PRE,
    FORM_RAKAR,
    FORM_COUNT
} Form;

static const struct {
    const char *name;
    const char *feature;
} forms[FORM_COUNT] = {
    [FORM_REPH] = {"reph", "rphf"},        [FORM_HALF] = {"half", "half"},
    [FORM_BELOW] = {"below-base", "blwf"}, [FORM_POST] = {"post-base", "pstf"},
    [FORM_PRE] = {"pre-base", "pref"},     [FORM_RAKAR] = {"rakar", "rkrf"},
};

const char *ai_feature_of_form(const char *form)
{
    for (Form i = 0; i < FORM_COUNT; i++)
        if (strcmp(forms[i].name, form) == 0)
            return forms[i].feature;
    return NULL;
}

typedef struct {
    hb_face_t *face;
    hb_set_t *lookups;
    hb_codepoint_t halant, zwj, ra;
} Feature;

static bool takes(const Feature *feature, hb_codepoint_t a, hb_codepoint_t b, hb_codepoint_t c)
{
    const hb_codepoint_t glyphs[] = {a, b, c};
    for (hb_codepoint_t lookup = HB_SET_VALUE_INVALID; hb_set_next(feature->lookups, &lookup);)
        if (hb_ot_layout_lookup_would_substitute(feature->face, lookup, glyphs, c ? 3 : 2, false))
            return true;
    return false;
}

static bool has_form(const Feature *feature, Form form, hb_codepoint_t consonant)
{
    if (form == FORM_RAKAR)
        return takes(feature, consonant, feature->halant, feature->ra);
    bool before_halant = takes(feature, consonant, feature->halant, 0);
    if (form == FORM_REPH || form == FORM_HALF)
        return before_halant || takes(feature, consonant, feature->halant, feature->zwj);
    return before_halant || takes(feature, feature->halant, consonant, 0) ||
           takes(feature, feature->halant, feature->zwj, consonant);
}

static void note_other_order(const akshara_event_t *event, void *found)
{
    if (event->rule == akshara_rule_from_string("mixed-model"))
        *(bool *)found = true;
}

/* The shaper knows best: it corrects just this. */
static bool is_in_wrong_order(const ai_check *check, hb_tag_t tag, uint32_t consonant)
{
    bool found = false;
    hb_buffer_t *buffer = hb_buffer_create();
    for (unsigned i = 0; i < check->consonant_count && !found; i++) {
        const uint32_t text[] = {check->consonants[i], check->script->halant, consonant};
        if (text[0] == check->script->ra)
            continue;
        hb_buffer_clear_contents(buffer);
        hb_buffer_add_utf32(buffer, text, AI_COUNT(text), 0, -1);
        hb_buffer_set_language(buffer, ai_language_forcing(NULL, tag));
        hb_buffer_guess_segment_properties(buffer);
        akshara_shape(check->font, buffer, NULL, 0, akshara_shaper_get_rules("akshara"),
                      note_other_order, &found);
    }
    hb_buffer_destroy(buffer);
    return found;
}

static void collect_lookups(const Feature *feature, hb_tag_t script, const char *name)
{
    const hb_tag_t script_tags[] = {script, HB_TAG_NONE};
    const hb_tag_t feature_tags[] = {hb_tag_from_string(name, -1), HB_TAG_NONE};
    hb_ot_layout_collect_lookups(feature->face, HB_OT_TAG_GSUB, script_tags, NULL, feature_tags,
                                 feature->lookups);
}

void ai_read_forms(ai_check *check, unsigned tag, ai_json *report)
{
    hb_font_t *font = check->font;
    Feature feature = {hb_font_get_face(font), hb_set_create(),
                       ai_glyph_of(font, check->script->halant), ai_glyph_of(font, 0x200D),
                       ai_glyph_of(font, check->script->ra)};
    ai_text wrong_order = {.pool = check->pool};
    for (Form form = 0; form < FORM_COUNT; form++) {
        hb_set_clear(feature.lookups);
        collect_lookups(&feature, check->tags[tag], forms[form].feature);
        if (form == FORM_BELOW)
            collect_lookups(&feature, check->tags[tag], "vatu");
        ai_json *letters = ai_add_array(report, forms[form].name);
        for (unsigned i = 0; i < check->consonant_count; i++) {
            uint32_t consonant = check->consonants[i];
            if (!has_form(&feature, form, ai_glyph_of(font, consonant)))
                continue;
            const char *letter = ai_encode(check->pool, &consonant, 1);
            ai_add_string(letters, NULL, letter);
            check->has_reph[tag] |= form == FORM_REPH && consonant == check->script->ra;
            if (form >= FORM_BELOW && form <= FORM_PRE &&
                !ai_contains(ai_string(&wrong_order), consonant) &&
                is_in_wrong_order(check, check->tags[tag], consonant))
                ai_append(&wrong_order, "%s%s", wrong_order.length ? " " : "", letter);
        }
    }
    check->wrong_order[tag] = ai_string(&wrong_order);
    hb_set_destroy(feature.lookups);
}
