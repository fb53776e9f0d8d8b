/* Which consonants have which forms, read from the font's lookups. */
#include "check.h"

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

static void collect_lookups(const Feature *feature, hb_tag_t script, const char *name)
{
    const hb_tag_t script_tags[] = {script, HB_TAG_NONE};
    const hb_tag_t feature_tags[] = {hb_tag_from_string(name, -1), HB_TAG_NONE};
    hb_ot_layout_collect_lookups(feature->face, HB_OT_TAG_GSUB, script_tags, NULL, feature_tags,
                                 feature->lookups);
}

void ai_read_forms(const ai_check *check, hb_tag_t tag, ai_json *report)
{
    hb_font_t *font = check->font;
    Feature feature = {hb_font_get_face(font), hb_set_create(), ai_glyph_of(font, check->halant),
                       ai_glyph_of(font, 0x200D), ai_glyph_of(font, check->ra)};
    for (Form form = 0; form < FORM_COUNT; form++) {
        hb_set_clear(feature.lookups);
        collect_lookups(&feature, tag, forms[form].feature);
        if (form == FORM_BELOW)
            collect_lookups(&feature, tag, "vatu");
        ai_json *letters = ai_add_array(report, forms[form].name);
        for (unsigned i = 0; i < check->consonant_count; i++)
            if (has_form(&feature, form, ai_glyph_of(font, check->consonants[i])))
                ai_add_string(letters, NULL, ai_encode(check->pool, &check->consonants[i], 1));
    }
    hb_set_destroy(feature.lookups);
}
