/* An explanation in words. */
#include "explanation.h"
#include "missing.h"
#include "script.h"

char *syllable_text(const Syllable *syllable)
{
    GString *text = g_string_new(NULL);
    for (unsigned i = 0; i < syllable->found.glyph_count; i++)
        g_string_append_unichar(text, syllable->found.glyphs[i].character);
    return g_string_free(text, FALSE);
}

gboolean syllable_is_plain(const Syllable *syllable)
{
    return syllable->found.syllable_type == AKSHARA_SYLLABLE_OTHER && !syllable->steps->len;
}

char *describe_run(const Explanation *explanation)
{
    const Script *script = script_find(explanation->script);
    g_autofree char *code = tag_name(explanation->script);
    g_autofree char *tag = tag_name(explanation->tag);
    if (explanation->model)
        return g_strdup_printf("%s; %s model, script tag %s; shaper %s", script->name,
                               explanation->model, tag, explanation->shaper);
    if (!script)
        return g_strdup_printf("script %s is not Indic, so HarfBuzz shapes it by itself", code);
    return g_strdup_printf("%s; left to HarfBuzz, since %s", script->name,
                           !script_tags(script).old &&
                                   g_str_equal(explanation->shaper, "akshara_stock")
                               ? "akshara_stock does not shape this script"
                               : "the font has no Indic script tag for it (only DFLT, latn, a "
                                 "dev3-style tag or AAT tables)");
}

char *describe_step(hb_font_t *font, const akshara_event_t *step)
{
    g_autofree char *subject =
        step->subject < 0 ? NULL : glyph_name(font, step->glyphs[step->subject].glyph);
    g_autofree char *feature = tag_name(step->tag);
    switch (step->type) {
    case AKSHARA_EVENT_SUBSTITUTION:
    case AKSHARA_EVENT_POSITIONING:
        return g_strdup_printf("%s: %s lookup %u", feature, step->step, step->lookup);
    case AKSHARA_EVENT_DOTTED_CIRCLE:
        return g_strdup_printf("%s: a dotted circle is inserted, because %s", step->step,
                               step->reason);
    case AKSHARA_EVENT_BASE:
        return g_strdup_printf("%s: the base is %s: %s", step->step, subject ? subject : "none",
                               step->reason);
    case AKSHARA_EVENT_MOVE:
        if (subject)
            return g_strdup_printf("%s: %s moves: %s", step->step, subject, step->reason);
        return g_strdup_printf("%s: %s", step->step, step->reason);
    default:
        return g_strdup_printf("%s: %s%s%s", step->step, subject ? subject : "",
                               subject ? ": " : "", step->reason);
    }
}

gboolean step_shows_glyphs(const akshara_event_t *step)
{
    return step->type != AKSHARA_EVENT_BASE && step->type != AKSHARA_EVENT_REMARK;
}

static void print_glyphs(hb_font_t *font, const akshara_event_t *step, FILE *file)
{
    put(file, "       ");
    for (const akshara_glyph_t *glyph = step->glyphs; glyph < step->glyphs + step->glyph_count;
         glyph++) {
        g_autofree char *name = glyph_name(font, glyph->glyph);
        put(file, " %s", name);
        if (step->type == AKSHARA_EVENT_POSITION_TAGS)
            put(file, " (%s)", glyph->position);
        if (step->type == AKSHARA_EVENT_POSITIONING)
            put(file, "@%d,%d+%d", glyph->x_offset, glyph->y_offset, glyph->x_advance);
    }
    put(file, "\n");
}

static void print_syllable(hb_font_t *font, const Syllable *syllable, FILE *file)
{
    g_autofree char *text = syllable_text(syllable);
    g_autofree char *shown = printable(text);
    put(file, "\n  Syllable %u: %s (%s)\n", syllable->found.syllable + 1, shown,
        akshara_syllable_type_to_string(syllable->found.syllable_type));
    for (unsigned i = 0; i < syllable->found.glyph_count; i++) {
        const akshara_glyph_t *glyph = &syllable->found.glyphs[i];
        g_autofree char *name = character_name(glyph->character);
        g_autofree char *drawn = font_lacks(font, glyph->character)
                                     ? g_strdup("(the font lacks it)")
                                     : glyph_name(font, glyph->glyph);
        put(file, "    U+%04X  %-34s %-13s %s\n", glyph->character, name, glyph->class_name, drawn);
    }
    for (unsigned i = 0; i < syllable->steps->len; i++) {
        const akshara_event_t *step = &g_array_index(syllable->steps, akshara_event_t, i);
        g_autofree char *words = describe_step(font, step);
        put(file, "    - %s", words);
        if (step->rule)
            put(file, " [rule %s]", akshara_rule_to_string(step->rule));
        put(file, "\n");
        if (step_shows_glyphs(step))
            print_glyphs(font, step, file);
    }
}

void explanation_print(const Explanation *explanation, FILE *file)
{
    hb_font_t *font = explanation->font->hb;
    g_autofree char *text = printable(explanation->text);
    g_autofree char *path = printable(explanation->font->path);
    g_autofree char *run = describe_run(explanation);
    put(file, "%s\n  %s\n  font %s\n", text, run, path);
    if (explanation->note)
        put(file, "  note: %s\n", explanation->note);
    for (unsigned i = 0; i < explanation->syllables->len; i++)
        print_syllable(font, &g_array_index(explanation->syllables, Syllable, i), file);
    g_autofree char *result = serialized(explanation->result, font, HB_BUFFER_SERIALIZE_FORMAT_TEXT,
                                         explanation->serialize_flags);
    g_autofree char *shown = printable(result);
    put(file, "\n  Result: %s\n", shown);
}
