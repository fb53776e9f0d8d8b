/* The faults of a font that break real text. Most are found by shaping some. */
#include "check.h"

#include <hb-ot.h>
#include <string.h>

enum {
    MOST_LISTED = 8
};

/* Takes the message and the example. */
static void add(ScriptReport *report, gboolean error, const char *kind, char *message,
                char *example, const char *remedy)
{
    Finding finding = {.kind = kind, .error = error, .remedy = remedy};
    finding.message = message;
    finding.example = example;
    g_array_append_val(report->findings, finding);
}

/* Any of the three may be zero; two consonants get the script's link between them. */
static char *spell(const Script *script, gunichar first, gunichar second, gunichar sign)
{
    GString *text = g_string_new(NULL);
    if (first)
        g_string_append_unichar(text, first);
    if (second)
        g_string_append_unichar(g_string_append(text, script->link), second);
    if (sign)
        g_string_append_unichar(text, sign);
    return g_string_free(text, FALSE);
}

/* Reports a list of failing syllables as one warning, and frees it. */
static void add_list(ScriptReport *report, GPtrArray *failing, const char *kind, const char *what,
                     const char *remedy)
{
    if (failing->len) {
        GString *message = g_string_new(NULL);
        g_string_printf(message, "%s (%u):", what, failing->len);
        for (unsigned i = 0; i < MIN(failing->len, MOST_LISTED); i++)
            g_string_append_printf(message, " %s", (const char *)failing->pdata[i]);
        g_string_append(message, failing->len > MOST_LISTED ? " …" : "");
        add(report, FALSE, kind, g_string_free(message, FALSE), g_strdup(failing->pdata[0]),
            remedy);
    }
    g_ptr_array_unref(failing);
}

static gboolean has(const ScriptReport *report, gunichar character)
{
    hb_codepoint_t glyph = 0;
    return hb_font_get_nominal_glyph(report->font, character, &glyph);
}

static char *lacks(gunichar character)
{
    g_autofree char *name = character_name(character);
    return g_strdup_printf("the font lacks U+%04X %s", character, name);
}

static void check_characters(ScriptReport *report)
{
    const Script *script = report->script;
    if (!has(report, script->halant))
        add(report, TRUE, "missing-halant", lacks(script->halant),
            spell(script, script->ka, script->ka, 0),
            "Add the halant to cmap: every conjunct and half form starts from it.");
    if (!has(report, 0x25CC))
        add(report, FALSE, "missing-dotted-circle", lacks(0x25CC),
            spell(script, 0, 0, script->halant),
            "Add U+25CC with anchors, so that a stray mark can be seen.");

    g_autoptr(GString) reported = g_string_new(NULL);
    for (gunichar matra = script->block; matra < script->block + 0x80; matra++) {
        gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
        gsize count = g_unichar_ismark(matra)
                          ? g_unichar_fully_decompose(matra, FALSE, parts, G_N_ELEMENTS(parts))
                          : 0;
        for (gsize i = 0; count > 1 && i < count; i++) {
            if (has(report, parts[i]) || parts[i] == script->halant ||
                g_utf8_strchr(reported->str, -1, parts[i]))
                continue;
            g_string_append_unichar(reported, parts[i]);
            g_autofree char *what = lacks(parts[i]);
            add(report, TRUE, "missing-matra-part",
                g_strdup_printf("%s, a part of the split matra U+%04X", what, matra),
                spell(script, script->ka, 0, matra),
                "Add the part to cmap: shapers split the matra and place each part by itself.");
        }
    }
}

static void check_tags(ScriptReport *report)
{
    const Script *script = report->script;
    if (!report->tag_count)
        add(report, TRUE, "no-script-tag",
            g_strdup("GSUB has no script tag for this script, so no conjunct or reph is formed"),
            spell(script, script->ka, script->ra, 0),
            "Register the Indic features under the script's Indic2 tag.");
    for (unsigned i = 0; i < report->tag_count; i++) {
        const TagReport *tag = &report->tags[i];
        g_autofree char *name = tag_name(tag->tag);
        gboolean old = tag->tag == script_tags(script).old;
        /* Only old programs see the second tag. */
        if (tag->wrong_order->len)
            add(report, i == 0, "wrong-order",
                g_strdup_printf("under %s, the post-base lookups for %s match only the %s model's "
                                "order, so other shapers leave a visible halant",
                                name, tag->wrong_order->str, old ? "Indic2" : "old"),
                spell(script, script->ka, g_utf8_get_char(tag->wrong_order->str), 0),
                old ? "Under the old tag, write blwf, pstf and pref rules as Consonant Halant."
                    : "Under the Indic2 tag, write blwf, pstf and pref rules as Halant Consonant, "
                      "or drop that tag.");
        if (script->needs_reph && has(report, script->halant) &&
            !g_utf8_strchr(tag->consonants[FORM_REPH]->str, -1, script->ra))
            add(report, i == 0, "no-reph",
                g_strdup_printf("under %s, rphf makes no reph of Ra Halant", name),
                spell(script, script->ra, script->ka, 0),
                "Add a ligature of Ra and Halant to rphf.");
    }
}

static void check_conjuncts(ScriptReport *report)
{
    GPtrArray *failing = g_ptr_array_new_with_free_func(g_free);
    g_auto(GStrv) conjuncts = g_strsplit(report->script->conjuncts, " ", -1);
    for (char **conjunct = conjuncts; *conjunct; conjunct++)
        if (akshara_find_syllables_utf8(report->font, *conjunct, -1, NULL, 0) > 1)
            g_ptr_array_add(failing, g_strdup(*conjunct));
    add_list(report, failing, "visible-halant", "common conjuncts are drawn with a visible halant",
             "Give the consonants half or subjoined forms, or add the conjuncts to akhn or cjct.");
}

static hb_buffer_t *buffer_of(const ScriptReport *report, const char *text, hb_tag_t tag)
{
    hb_buffer_t *buffer = hb_buffer_create();
    hb_buffer_add_utf8(buffer, text, -1, 0, -1);
    hb_buffer_set_script(buffer, report->script->code);
    hb_buffer_set_direction(buffer, HB_DIRECTION_LTR);
    hb_buffer_set_flags(buffer, HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
    if (tag)
        hb_buffer_set_language(buffer, language_forcing(NULL, tag));
    return buffer;
}

static void note_attachment(const akshara_event_t *event, void *attached)
{
    if (event->type == AKSHARA_EVENT_POSITIONING && event->tag != HB_TAG('k', 'e', 'r', 'n'))
        *(gboolean *)attached = TRUE;
}

typedef enum {
    MARK_MERGED, /* Or drawn as a spacing glyph. */
    MARK_ATTACHED,
    MARK_OVERHANGS, /* Not attached, but drawn so as to fall on its base. */
    MARK_ADRIFT
} MarkState;

static MarkState state_of_mark(const ScriptReport *report, const char *text)
{
    g_autoptr(hb_buffer_t) buffer = buffer_of(report, text, HB_TAG_NONE);
    gboolean attached = FALSE;
    akshara_shape(report->font, buffer, NULL, 0, akshara_shaper_get_rules("akshara"),
                  note_attachment, &attached);
    if (hb_buffer_get_length(buffer) != 2)
        return MARK_MERGED;
    hb_codepoint_t mark = hb_buffer_get_glyph_infos(buffer, NULL)[1].codepoint;
    hb_glyph_extents_t ink = {0};
    hb_font_get_glyph_extents(report->font, mark, &ink);
    if (attached)
        return MARK_ATTACHED;
    if (hb_font_get_glyph_h_advance(report->font, mark) &&
        hb_ot_layout_get_glyph_class(hb_font_get_face(report->font), mark) !=
            HB_OT_LAYOUT_GLYPH_CLASS_MARK)
        return MARK_MERGED;
    return ink.x_bearing < 0 ? MARK_OVERHANGS : MARK_ADRIFT;
}

/* A mark that overhangs needs no anchor, unless the font gives it one on most consonants. */
static void check_mark(const ScriptReport *report, gunichar mark, GPtrArray *failing)
{
    g_autoptr(GPtrArray) overhanging = g_ptr_array_new_with_free_func(g_free);
    unsigned attached = 0;
    for (unsigned i = 0; i < report->consonants->len; i++) {
        g_autofree char *text =
            spell(report->script, g_array_index(report->consonants, gunichar, i), 0, mark);
        MarkState state = state_of_mark(report, text);
        attached += state == MARK_ATTACHED;
        if (state >= MARK_OVERHANGS)
            g_ptr_array_add(state == MARK_ADRIFT ? failing : overhanging, g_steal_pointer(&text));
    }
    if (attached > overhanging->len)
        g_ptr_array_extend_and_steal(failing, g_steal_pointer(&overhanging));
}

/* The anusvara, the halant and the matras from Aa on. */
static gboolean is_common_sign(const ScriptReport *report, gunichar character)
{
    const Script *script = report->script;
    gboolean common = character == script->block + 2 || character == script->halant ||
                      (character >= script->block + 0x3E && character <= script->last_matra);
    return common && g_unichar_ismark(character) && has(report, character);
}

static void check_marks(ScriptReport *report)
{
    GPtrArray *failing = g_ptr_array_new_with_free_func(g_free);
    for (gunichar mark = report->script->block; mark < report->script->block + 0x80; mark++)
        if (is_common_sign(report, mark) && g_unichar_type(mark) == G_UNICODE_NON_SPACING_MARK)
            check_mark(report, mark, failing);
    add_list(report, failing, "unattached-mark", "marks are left unattached",
             "Give these consonants and marks anchors in abvm or blwm.");
}

/* The common conjuncts first, as they make the best examples. */
static GPtrArray *well_formed_syllables(const ScriptReport *report)
{
    const Script *script = report->script;
    GPtrArray *syllables = g_ptr_array_new_with_free_func(g_free);
    g_auto(GStrv) conjuncts = g_strsplit(script->conjuncts, " ", -1);
    for (char **conjunct = conjuncts; *conjunct; conjunct++)
        g_ptr_array_add(syllables, g_strdup(*conjunct));
    for (unsigned i = 0; i < report->consonants->len; i++) {
        gunichar consonant = g_array_index(report->consonants, gunichar, i);
        for (gunichar sign = script->block; sign < script->block + 0x80; sign++) {
            if (!is_common_sign(report, sign))
                continue;
            g_ptr_array_add(syllables, spell(script, consonant, 0, sign));
            g_ptr_array_add(syllables, spell(script, consonant, script->ra, sign));
            g_ptr_array_add(syllables, spell(script, script->ra, consonant, sign));
        }
        for (unsigned j = 0; j < report->consonants->len; j++) {
            char *pair =
                spell(script, consonant, g_array_index(report->consonants, gunichar, j), 0);
            if (g_strv_contains((const char *const *)conjuncts, pair))
                g_free(pair);
            else
                g_ptr_array_add(syllables, pair);
        }
    }
    return syllables;
}

typedef struct {
    const char *shaper;
    hb_tag_t tag;
} Way;

static char *drawn(const ScriptReport *report, const char *text, Way way)
{
    const char *shapers[] = {way.shaper, NULL};
    g_autoptr(hb_buffer_t) buffer = buffer_of(report, text, way.tag);
    hb_shape_full(report->font, buffer, NULL, 0, shapers);
    return serialized(buffer, report->font, HB_BUFFER_SERIALIZE_FORMAT_TEXT,
                      HB_BUFFER_SERIALIZE_FLAG_NO_CLUSTERS |
                          HB_BUFFER_SERIALIZE_FLAG_NO_GLYPH_NAMES);
}

static GPtrArray *differing(const ScriptReport *report, const GPtrArray *syllables, Way first,
                            Way second)
{
    GPtrArray *failing = g_ptr_array_new_with_free_func(g_free);
    for (unsigned i = 0; i < syllables->len; i++) {
        g_autofree char *one = drawn(report, syllables->pdata[i], first);
        g_autofree char *other = drawn(report, syllables->pdata[i], second);
        if (!g_str_equal(one, other))
            g_ptr_array_add(failing, g_strdup(syllables->pdata[i]));
    }
    return failing;
}

static void check_agreement(ScriptReport *report)
{
    g_autoptr(GPtrArray) syllables = well_formed_syllables(report);
    if (report->tag_count == 2)
        add_list(report,
                 differing(report, syllables, (Way){"akshara_stock", report->tags[0].tag},
                           (Way){"akshara_stock", report->tags[1].tag}),
                 "tags-differ", "syllables come out differently under the font's two tags",
                 "See them with 'akshara compare --models --shapers=akshara_stock'; mend the tag "
                 "that is wrong, or drop the old one.");
    add_list(report,
             differing(report, syllables, (Way){"akshara", HB_TAG_NONE},
                       (Way){"akshara_windows", HB_TAG_NONE}),
             "windows-differs", "syllables come out differently under akshara_windows",
             "See them with 'akshara compare --shapers=akshara,akshara_windows', which names the "
             "rule that the font runs into.");
}

void check_find_faults(ScriptReport *report)
{
    check_characters(report);
    check_tags(report);
    if (!has(report, report->script->halant))
        return;
    check_conjuncts(report);
    check_marks(report);
    check_agreement(report);
}
