/* The faults of a font that break real text. Most are found by shaping some. */
#include "check.h"
#include "inspect/characters.h"

#include <hb-ot.h>
#include <string.h>

enum {
    MOST_LISTED = 8
};

static void add(ai_check *check, bool error, const char *kind, const char *message,
                const char *example, const char *remedy)
{
    ai_json *finding = ai_add_object(check->findings, NULL);
    ai_add_string(finding, "severity", error ? "error" : "warning");
    ai_add_string(finding, "kind", kind);
    ai_add_string(finding, "message", message);
    ai_add_string(finding, "example", example);
    ai_add_string(finding, "code_points", ai_code_points(check->pool, example));
    ai_add_string(finding, "remedy", remedy);
}

/* Any of the three may be zero; two consonants get the script's link between them. */
static const char *spell(const ai_check *check, uint32_t first, uint32_t second, uint32_t sign)
{
    return ai_format(check->pool, "%s%s%s%s", ai_encode(check->pool, &first, first != 0),
                     second ? check->script->link : "",
                     ai_encode(check->pool, &second, second != 0),
                     ai_encode(check->pool, &sign, sign != 0));
}

static void add_list(ai_check *check, const ai_json *failing, const char *kind, const char *what,
                     const char *remedy)
{
    if (!ai_first(failing))
        return;
    ai_text message = {.pool = check->pool};
    ai_append(&message, "%s (%u):", what, failing->count);
    for (unsigned i = 0; i < failing->count && i < MOST_LISTED; i++)
        ai_append(&message, " %s", ai_at(failing, i)->string);
    ai_append(&message, "%s", failing->count > MOST_LISTED ? " …" : "");
    add(check, false, kind, ai_string(&message), failing->first->string, remedy);
}

static const char *lacks(const ai_check *check, uint32_t character)
{
    return ai_format(check->pool, "the font lacks U+%04X %s", character,
                     ai_character_name(check->pool, character));
}

static void check_characters(ai_check *check)
{
    const ai_script *script = check->script;
    if (!ai_glyph_of(check->font, script->halant))
        add(check, true, "missing-halant", lacks(check, script->halant),
            spell(check, script->ka, script->ka, 0),
            "Add the halant to cmap: every conjunct and half form starts from it.");
    if (!ai_glyph_of(check->font, 0x25CC))
        add(check, false, "missing-dotted-circle", lacks(check, 0x25CC),
            spell(check, 0, 0, script->halant),
            "Add U+25CC with anchors, so that a stray mark can be seen.");

    ai_text reported = {.pool = check->pool};
    for (uint32_t matra = script->block; matra < script->block + 0x80; matra++) {
        uint32_t parts[AI_MOST_PARTS];
        unsigned count = ai_is_mark(matra) ? ai_decompose(matra, parts) : 0;
        for (unsigned i = 0; count > 1 && i < count; i++) {
            if (ai_glyph_of(check->font, parts[i]) || parts[i] == script->halant ||
                ai_contains(ai_string(&reported), parts[i]))
                continue;
            ai_append_character(&reported, parts[i]);
            add(check, true, "missing-matra-part",
                ai_format(check->pool, "%s, a part of the split matra U+%04X",
                          lacks(check, parts[i]), matra),
                spell(check, script->ka, 0, matra),
                "Add the part to cmap: shapers split the matra and place each part by itself.");
        }
    }
}

static void check_tags(ai_check *check)
{
    const ai_script *script = check->script;
    if (!check->tag_count)
        add(check, true, "no-script-tag",
            "GSUB has no script tag for this script, so no conjunct or reph is formed",
            spell(check, script->ka, script->ra, 0),
            "Register the Indic features under the script's Indic2 tag.");
    for (unsigned i = 0; i < check->tag_count; i++) {
        const char *name = ai_tag_name(check->pool, check->tags[i]);
        const char *letters = check->wrong_order[i];
        bool old = check->tags[i] == ai_tags_of(script).old;
        /* Only old programs see the second tag. */
        if (*letters)
            add(check, i == 0, "wrong-order",
                ai_format(check->pool,
                          "under %s, the post-base lookups for %s match only the %s model's order, "
                          "so other shapers leave a visible halant",
                          name, check->wrong_order[i], old ? "Indic2" : "old"),
                spell(check, script->ka, ai_next(&letters), 0),
                old ? "Under the old tag, write blwf, pstf and pref rules as Consonant Halant."
                    : "Under the Indic2 tag, write blwf, pstf and pref rules as Halant Consonant, "
                      "or drop that tag.");
        if (script->needs_reph && ai_glyph_of(check->font, script->halant) && !check->has_reph[i])
            add(check, i == 0, "no-reph",
                ai_format(check->pool, "under %s, rphf makes no reph of Ra Halant", name),
                spell(check, script->ra, script->ka, 0),
                "Add a ligature of Ra and Halant to rphf.");
    }
}

static ai_json *common_conjuncts(const ai_check *check)
{
    ai_json *list = ai_json_new(check->pool, AI_ARRAY);
    for (const char *p = check->script->conjuncts; *p; p += *p == ' ') {
        ai_add_string(list, NULL, ai_copy(check->pool, p, strcspn(p, " ")));
        p += strcspn(p, " ");
    }
    return list;
}

static void check_conjuncts(ai_check *check)
{
    ai_json *failing = ai_json_new(check->pool, AI_ARRAY);
    AI_FOR_EACH (conjunct, common_conjuncts(check))
        if (akshara_find_syllables_utf8(check->font, conjunct->string, -1, NULL, 0) > 1)
            ai_add_string(failing, NULL, conjunct->string);
    add_list(check, failing, "visible-halant", "common conjuncts are drawn with a visible halant",
             "Give the consonants half or subjoined forms, or add the conjuncts to akhn or cjct.");
}

static hb_buffer_t *buffer_of(const ai_check *check, const char *text, hb_tag_t tag)
{
    hb_buffer_t *buffer = hb_buffer_create();
    hb_buffer_add_utf8(buffer, text, -1, 0, -1);
    hb_buffer_set_script(buffer, check->script->code);
    hb_buffer_set_direction(buffer, HB_DIRECTION_LTR);
    hb_buffer_set_flags(buffer, HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
    if (tag)
        hb_buffer_set_language(buffer, ai_language_forcing(NULL, tag));
    return buffer;
}

static void note_attachment(const akshara_event_t *event, void *attached)
{
    if (event->type == AKSHARA_EVENT_POSITIONING && event->tag != HB_TAG('k', 'e', 'r', 'n'))
        *(bool *)attached = true;
}

typedef enum {
    MARK_MERGED, /* Or drawn as a spacing glyph. */
    MARK_ATTACHED,
    MARK_OVERHANGS, /* Not attached, but drawn so as to fall on its base. */
    MARK_ADRIFT
} MarkState;

static MarkState state_of_mark(const ai_check *check, const char *text)
{
    hb_buffer_t *buffer = buffer_of(check, text, HB_TAG_NONE);
    bool attached = false;
    akshara_shape(check->font, buffer, NULL, 0, akshara_shaper_get_rules("akshara"),
                  note_attachment, &attached);
    bool merged = hb_buffer_get_length(buffer) != 2;
    hb_codepoint_t mark = merged ? 0 : hb_buffer_get_glyph_infos(buffer, NULL)[1].codepoint;
    hb_buffer_destroy(buffer);
    if (merged || attached)
        return merged ? MARK_MERGED : MARK_ATTACHED;
    hb_glyph_extents_t ink = {0};
    hb_font_get_glyph_extents(check->font, mark, &ink);
    if (hb_font_get_glyph_h_advance(check->font, mark) &&
        hb_ot_layout_get_glyph_class(hb_font_get_face(check->font), mark) !=
            HB_OT_LAYOUT_GLYPH_CLASS_MARK)
        return MARK_MERGED;
    return ink.x_bearing < 0 ? MARK_OVERHANGS : MARK_ADRIFT;
}

/* A mark that overhangs needs no anchor, unless the font gives it one on most consonants. */
static void check_mark(const ai_check *check, uint32_t mark, ai_json *failing)
{
    ai_json *overhanging = ai_json_new(check->pool, AI_ARRAY);
    unsigned attached = 0;
    for (unsigned i = 0; i < check->consonant_count; i++) {
        const char *text = spell(check, check->consonants[i], 0, mark);
        MarkState state = state_of_mark(check, text);
        attached += state == MARK_ATTACHED;
        if (state >= MARK_OVERHANGS)
            ai_add_string(state == MARK_ADRIFT ? failing : overhanging, NULL, text);
    }
    AI_FOR_EACH (item, overhanging)
        if (attached > overhanging->count)
            ai_add_string(failing, NULL, item->string);
}

/* The anusvara, the halant and the matras from Aa on. */
static bool is_common_sign(const ai_check *check, uint32_t character)
{
    const ai_script *script = check->script;
    bool common = character == script->block + 2 || character == script->halant ||
                  (character >= script->block + 0x3E && character <= script->last_matra);
    return common && ai_is_mark(character) && ai_glyph_of(check->font, character);
}

static void check_marks(ai_check *check)
{
    ai_json *failing = ai_json_new(check->pool, AI_ARRAY);
    for (uint32_t mark = check->script->block; mark < check->script->block + 0x80; mark++)
        if (is_common_sign(check, mark) &&
            ai_category(mark) == HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK)
            check_mark(check, mark, failing);
    add_list(check, failing, "unattached-mark", "marks are left unattached",
             "Give these consonants and marks anchors in abvm or blwm.");
}

/* The common conjuncts first, as they make the best examples. */
static ai_json *well_formed_syllables(const ai_check *check)
{
    const ai_script *script = check->script;
    ai_json *syllables = common_conjuncts(check);
    for (unsigned i = 0; i < check->consonant_count; i++) {
        uint32_t consonant = check->consonants[i];
        for (uint32_t sign = script->block; sign < script->block + 0x80; sign++) {
            if (!is_common_sign(check, sign))
                continue;
            ai_add_string(syllables, NULL, spell(check, consonant, 0, sign));
            ai_add_string(syllables, NULL, spell(check, consonant, script->ra, sign));
            ai_add_string(syllables, NULL, spell(check, script->ra, consonant, sign));
        }
        for (unsigned j = 0; j < check->consonant_count; j++) {
            const char *pair = spell(check, consonant, check->consonants[j], 0);
            if (!strstr(ai_format(check->pool, " %s ", script->conjuncts),
                        ai_format(check->pool, " %s ", pair)))
                ai_add_string(syllables, NULL, pair);
        }
    }
    return syllables;
}

typedef struct {
    const char *shaper;
    hb_tag_t tag;
} Way;

static const char *drawn(const ai_check *check, const char *text, Way way)
{
    const char *shapers[] = {way.shaper, NULL};
    hb_buffer_t *buffer = buffer_of(check, text, way.tag);
    hb_shape_full(check->font, buffer, NULL, 0, shapers);
    const char *result = ai_serialize(
        check->pool, buffer, check->font, HB_BUFFER_SERIALIZE_FORMAT_TEXT,
        HB_BUFFER_SERIALIZE_FLAG_NO_CLUSTERS | HB_BUFFER_SERIALIZE_FLAG_NO_GLYPH_NAMES);
    hb_buffer_destroy(buffer);
    return result;
}

static ai_json *differing(const ai_check *check, const ai_json *syllables, Way first, Way second)
{
    ai_json *failing = ai_json_new(check->pool, AI_ARRAY);
    AI_FOR_EACH (syllable, syllables)
        if (strcmp(drawn(check, syllable->string, first), drawn(check, syllable->string, second)) !=
            0)
            ai_add_string(failing, NULL, syllable->string);
    return failing;
}

static void check_agreement(ai_check *check)
{
    const ai_json *syllables = well_formed_syllables(check);
    if (check->tag_count == 2)
        add_list(check,
                 differing(check, syllables, (Way){"akshara_stock", check->tags[0]},
                           (Way){"akshara_stock", check->tags[1]}),
                 "tags-differ", "syllables come out differently under the font's two tags",
                 "See them with 'akshara compare --models --shapers=akshara_stock'; mend the tag "
                 "that is wrong, or drop the old one.");
    add_list(check,
             differing(check, syllables, (Way){"akshara", HB_TAG_NONE},
                       (Way){"akshara_windows", HB_TAG_NONE}),
             "windows-differs", "syllables come out differently under akshara_windows",
             "See them with 'akshara compare --shapers=akshara,akshara_windows', which names the "
             "rule that the font runs into.");
}

void ai_find_faults(ai_check *check)
{
    check_characters(check);
    check_tags(check);
    if (!ai_glyph_of(check->font, check->script->halant))
        return;
    check_conjuncts(check);
    check_marks(check);
    check_agreement(check);
}
