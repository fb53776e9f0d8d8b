/* The job subset: the characters and features without which a font would shape a text otherwise. */
#include "fonts/names.h"
#include "jobs.h"
#include "judge/meanings.h"
#include "support/characters.h"

#include <hb-ot.h>
#include <string.h>

/* Shapers put a space for a joiner that they hide, and a circle under a stray sign. */
static const uint32_t always[] = {' ', 0xA0, 0x200C, 0x200D, 0x25CC};

/* The dandas, the rupee sign and the Vedic signs belong to no one script. */
static bool is_indic(uint32_t character)
{
    return ai_find_script(ai_script_of(character)) || character == 0x20B9 ||
           (character >= 0x0900 && character < 0x0E00) ||
           (character >= 0x1CD0 && character < 0x1D00) ||
           (character >= 0xA8E0 && character < 0xA900);
}

static void add_parts(hb_set_t *wanted, uint32_t character)
{
    hb_set_add(wanted, character);
    for (hb_codepoint_t part = 0;
         hb_unicode_decompose(hb_unicode_funcs_get_default(), character, &character, &part);) {
        hb_set_add(wanted, character);
        hb_set_add(wanted, part ? part : character);
    }
}

static bool has_parts(const hb_set_t *wanted, uint32_t character)
{
    uint32_t parts[AI_MOST_PARTS];
    for (unsigned i = ai_decompose(character, parts); i-- > 0;)
        if (!hb_set_has(wanted, parts[i]))
            return false;
    return true;
}

/* Shapers split and compose characters, and ask with the halant which forms a consonant has. */
static void add_implied(hb_set_t *wanted, const hb_set_t *mapped)
{
    for (size_t i = 0; i < AI_COUNT(always); i++)
        hb_set_add(wanted, always[i]);
    if (hb_set_has(wanted, 0x2011)) /* The hyphen stands in for the non-breaking one. */
        hb_set_add(wanted, 0x2010);
    for (hb_codepoint_t character = 0; hb_set_next(wanted, &character);) {
        const ai_script *script = ai_find_script(ai_script_of(character));
        if (script)
            hb_set_add(wanted, ai_next_of_class(script, "halant", 0));
    }
    for (hb_codepoint_t character = 0; hb_set_next(mapped, &character);)
        if (has_parts(wanted, character))
            hb_set_add(wanted, character);
}

static const char *list_ranges(ai_pool *pool, const hb_set_t *characters)
{
    ai_text text = {.pool = pool};
    for (hb_codepoint_t first = 0, last = HB_SET_VALUE_INVALID;
         hb_set_next_range(characters, &first, &last);) {
        ai_append(&text, "%s%04X", text.length ? "," : "", first);
        if (last > first)
            ai_append(&text, "-%04X", last);
    }
    return ai_string(&text);
}

static bool is_applied(const ai_request *request, hb_tag_t tag, const char *name)
{
    for (unsigned i = 0; i < request->shaping.feature_count; i++)
        if (request->shaping.features[i].tag == tag && request->shaping.features[i].value)
            return true;
    return ai_turn_of_feature(tag) || strstr("rvrn liga ltra ltrm rand frac numr dnom isol medi "
                                             "fina abvm blwm mark mkmk curs dist kern",
                                             name);
}

/* A font's tags are not trusted to be fit for a command line. */
static const char *list_features(const ai_request *request, hb_face_t *face)
{
    ai_text text = {.pool = request->pool};
    const hb_tag_t tables[] = {HB_OT_TAG_GSUB, HB_OT_TAG_GPOS};
    for (size_t table = 0; table < AI_COUNT(tables); table++)
        for (unsigned at = 0, count = 1; count; at++) {
            hb_tag_t tag = 0;
            hb_ot_layout_table_get_feature_tags(face, tables[table], at, &count, &tag);
            const char *name = ai_tag_name(request->pool, tag);
            if (count && strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789") == 4 &&
                is_applied(request, tag, name) && !strstr(ai_string(&text), name))
                ai_append(&text, "%s%s", text.length ? "," : "", name);
        }
    return ai_string(&text);
}

static void warn_of_missing_letter(const ai_request *request, const ai_caller *caller,
                                   const hb_set_t *wanted, const hb_set_t *mapped)
{
    for (hb_codepoint_t character = 0; hb_set_next(wanted, &character);)
        if (is_indic(character) && !hb_set_has(mapped, character) &&
            !has_parts(mapped, character)) {
            caller->warn(caller->data,
                         ai_format(request->pool, "the font lacks U+%04X, and so will its subset",
                                   character));
            return;
        }
}

ai_json *ai_run_subset(const ai_request *request, const ai_caller *caller)
{
    ai_pool *pool = request->pool;
    hb_face_t *face = hb_font_get_face(caller->fonts[0]->hb);
    hb_set_t *mapped = hb_set_create();
    hb_set_t *wanted = hb_set_create();
    hb_face_collect_unicodes(face, mapped);
    for (ai_line line; caller->next_line && caller->next_line(caller->data, &line);)
        for (const char *p = line.text; *p;)
            add_parts(wanted, ai_next(&p));
    for (hb_codepoint_t character = 0; !caller->next_line && hb_set_next(mapped, &character);)
        if (is_indic(character))
            add_parts(wanted, character);
    ai_require(pool, caller->next_line ? !hb_set_is_empty(wanted) : hb_set_get_min(wanted) < 0x0E00,
               caller->next_line ? "the text is empty"
                                 : "the font has no Indic character; give a text");
    if (caller->next_line)
        warn_of_missing_letter(request, caller, wanted, mapped);
    add_implied(wanted, mapped);
    hb_set_intersect(wanted, mapped);
    ai_json *needs = ai_json_new(pool, AI_OBJECT);
    ai_add_string(needs, "unicodes", list_ranges(pool, wanted));
    ai_add_string(needs, "layout_features", list_features(request, face));
    hb_set_destroy(mapped);
    hb_set_destroy(wanted);
    return needs;
}
