/* Which consonants have which forms, read from the font's lookups. */
#include "check.h"

#include <hb-ot.h>

const FormInfo forms[FORM_COUNT] = {
    [FORM_REPH] = {"reph", "rphf"},        [FORM_HALF] = {"half", "half"},
    [FORM_BELOW] = {"below-base", "blwf"}, [FORM_POST] = {"post-base", "pstf"},
    [FORM_PRE] = {"pre-base", "pref"},     [FORM_RAKAR] = {"rakar", "rkrf"},
};

typedef struct {
    hb_face_t *face;
    hb_set_t *lookups;
    hb_codepoint_t halant, zwj, ra;
} Feature;

static gboolean takes(const Feature *feature, hb_codepoint_t a, hb_codepoint_t b, hb_codepoint_t c)
{
    const hb_codepoint_t glyphs[] = {a, b, c};
    for (hb_codepoint_t lookup = HB_SET_VALUE_INVALID; hb_set_next(feature->lookups, &lookup);)
        if (hb_ot_layout_lookup_would_substitute(feature->face, lookup, glyphs, c ? 3 : 2, FALSE))
            return TRUE;
    return FALSE;
}

static void add_letter(GString *list, gunichar letter)
{
    if (g_utf8_strchr(list->str, -1, letter))
        return;
    if (list->len)
        g_string_append_c(list, ' ');
    g_string_append_unichar(list, letter);
}

static gboolean has_form(const Feature *feature, Form form, hb_codepoint_t consonant)
{
    if (form == FORM_RAKAR)
        return takes(feature, consonant, feature->halant, feature->ra);
    gboolean before_halant = takes(feature, consonant, feature->halant, 0);
    if (form == FORM_REPH || form == FORM_HALF)
        return before_halant || takes(feature, consonant, feature->halant, feature->zwj);
    return before_halant || takes(feature, feature->halant, consonant, 0) ||
           takes(feature, feature->halant, feature->zwj, consonant);
}

static hb_codepoint_t glyph_of(hb_font_t *font, gunichar character)
{
    hb_codepoint_t glyph = 0;
    hb_font_get_nominal_glyph(font, character, &glyph);
    return glyph;
}

static void note_other_order(const akshara_event_t *event, void *found)
{
    if (event->rule == akshara_rule_from_string("mixed-model"))
        *(gboolean *)found = TRUE;
}

/* The shaper knows best: it corrects just this. */
static gboolean is_in_wrong_order(const ScriptReport *report, hb_tag_t tag, gunichar consonant)
{
    gboolean found = FALSE;
    g_autoptr(hb_buffer_t) buffer = hb_buffer_create();
    for (unsigned i = 0; i < report->consonants->len && !found; i++) {
        const uint32_t text[] = {g_array_index(report->consonants, gunichar, i),
                                 report->script->halant, consonant};
        if (text[0] == report->script->ra)
            continue;
        hb_buffer_clear_contents(buffer);
        hb_buffer_add_utf32(buffer, text, G_N_ELEMENTS(text), 0, -1);
        hb_buffer_set_language(buffer, language_forcing(NULL, tag));
        hb_buffer_guess_segment_properties(buffer);
        akshara_shape(report->font, buffer, NULL, 0, akshara_shaper_get_rules("akshara"),
                      note_other_order, &found);
    }
    return found;
}

static void collect_lookups(const Feature *feature, hb_tag_t script, const char *name)
{
    const hb_tag_t script_tags[] = {script, HB_TAG_NONE};
    const hb_tag_t feature_tags[] = {hb_tag_from_string(name, -1), HB_TAG_NONE};
    hb_ot_layout_collect_lookups(feature->face, HB_OT_TAG_GSUB, script_tags, NULL, feature_tags,
                                 feature->lookups);
}

void check_read_forms(ScriptReport *report, TagReport *tag)
{
    hb_font_t *font = report->font;
    Feature feature = {hb_font_get_face(font), hb_set_create(),
                       glyph_of(font, report->script->halant), glyph_of(font, 0x200D),
                       glyph_of(font, report->script->ra)};
    tag->wrong_order = g_string_new(NULL);
    for (Form form = 0; form < FORM_COUNT; form++) {
        hb_set_clear(feature.lookups);
        collect_lookups(&feature, tag->tag, forms[form].feature);
        if (form == FORM_BELOW)
            collect_lookups(&feature, tag->tag, "vatu");
        tag->consonants[form] = g_string_new(NULL);
        for (unsigned i = 0; i < report->consonants->len; i++) {
            gunichar consonant = g_array_index(report->consonants, gunichar, i);
            if (!has_form(&feature, form, glyph_of(font, consonant)))
                continue;
            add_letter(tag->consonants[form], consonant);
            if (form >= FORM_BELOW && form <= FORM_PRE &&
                is_in_wrong_order(report, tag->tag, consonant))
                add_letter(tag->wrong_order, consonant);
        }
    }
    hb_set_destroy(feature.lookups);
}
