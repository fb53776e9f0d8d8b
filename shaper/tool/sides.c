#include "sides.h"

#include "script.h"

enum {
    MOST_SYLLABLES_TOGETHER = 4
};

Results results_new(void)
{
    return (Results){{hb_buffer_create(), hb_buffer_create()}};
}

void results_clear(Results *results)
{
    hb_buffer_destroy(results->buffers[0]);
    hb_buffer_destroy(results->buffers[1]);
}

gboolean sides_apply_to(const Sides *sides, const Subject *subject)
{
    if (!sides->models)
        return TRUE;
    const Script *script = script_find(subject->run.script);
    hb_font_t *font = subject->fonts[0]->hb;
    return script && has_script_tag(font, script_tags(script).indic2) &&
           has_script_tag(font, script_tags(script).old);
}

static void fill(const Sides *sides, const Subject *subject, unsigned side, hb_buffer_t *buffer)
{
    options_fill(sides->options, buffer, subject->run.text, subject->run.length,
                 subject->run.script);
    if (sides->models) {
        ScriptTags tags = script_tags(script_find(subject->run.script));
        hb_buffer_set_language(buffer, language_forcing(sides->options->properties.language,
                                                        side ? tags.old : tags.indic2));
    }
}

static gboolean buffers_equal(hb_buffer_t *a, hb_buffer_t *b)
{
    /* hb_buffer_diff() sees only the flags that its first buffer has and its second lacks. */
    return hb_buffer_diff(a, b, (hb_codepoint_t)-1, 0) == HB_BUFFER_DIFF_FLAG_EQUAL &&
           hb_buffer_diff(b, a, (hb_codepoint_t)-1, 0) == HB_BUFFER_DIFF_FLAG_EQUAL;
}

static gboolean texts_equal(const Subject *subject, const Results *results,
                            hb_buffer_serialize_flags_t flags)
{
    /* Two glyphs of one font may have one name. */
    if (subject->fonts[0] == subject->fonts[1])
        flags |= HB_BUFFER_SERIALIZE_FLAG_NO_GLYPH_NAMES;
    g_autofree char *first = serialized(results->buffers[0], subject->fonts[0]->hb,
                                        HB_BUFFER_SERIALIZE_FORMAT_TEXT, flags);
    g_autofree char *second = serialized(results->buffers[1], subject->fonts[1]->hb,
                                         HB_BUFFER_SERIALIZE_FORMAT_TEXT, flags);
    return g_str_equal(first, second);
}

/* Glyph flags speak of clusters, and count where those do. */
static hb_buffer_serialize_flags_t all_that_counts(const Sides *sides)
{
    return sides->flags & HB_BUFFER_SERIALIZE_FLAG_NO_CLUSTERS
               ? sides->flags
               : sides->flags | HB_BUFFER_SERIALIZE_FLAG_GLYPH_FLAGS;
}

gboolean sides_differ(const Sides *sides, const Subject *subject, const Results *results)
{
    for (unsigned side = 0; side < 2; side++) {
        const char *shapers[] = {sides->shapers[side], NULL};
        fill(sides, subject, side, results->buffers[side]);
        options_shape(sides->options, subject->fonts[side]->hb, results->buffers[side], shapers);
    }
    if (subject->fonts[0] == subject->fonts[1] &&
        buffers_equal(results->buffers[0], results->buffers[1]))
        return FALSE;
    return !texts_equal(subject, results, all_that_counts(sides));
}

char *sides_describe(const Sides *sides, const Subject *subject, const Results *results,
                     unsigned side)
{
    hb_buffer_serialize_flags_t flags =
        texts_equal(subject, results, sides->flags) ? all_that_counts(sides) : sides->flags;
    g_autofree char *text = serialized(results->buffers[side], subject->fonts[side]->hb,
                                       HB_BUFFER_SERIALIZE_FORMAT_TEXT, flags);
    return printable(text);
}

/* Syllables that differ by themselves; failing those, the fewest neighbours that do together. */
void sides_shrink(const Sides *sides, const Subject *subject, const Results *results, GArray *parts)
{
    const Run *run = &subject->run;
    glong most = g_utf8_strlen(run->text, (gssize)run->length);
    g_autofree akshara_syllable_t *syllables = g_new(akshara_syllable_t, most);
    int count =
        akshara_find_syllables_utf8(NULL, run->text, (int)run->length, syllables, (unsigned)most);
    unsigned before = parts->len;
    for (int together = 1; together <= MOST_SYLLABLES_TOGETHER && parts->len == before;
         together++) {
        for (int first = 0; first + together <= count; first++) {
            const akshara_syllable_t *last = &syllables[first + together - 1];
            Subject part = *subject;
            part.run.text += syllables[first].start;
            part.run.length = last->start + last->length - syllables[first].start;
            if (sides_differ(sides, &part, results))
                g_array_append_val(parts, part);
        }
    }
    if (parts->len == before)
        g_array_append_vals(parts, subject, 1);
}

static void shape_by_rules(const Sides *sides, const Subject *subject, akshara_rules_t rules,
                           hb_buffer_t *buffer)
{
    const GArray *features = sides->options->features;
    fill(sides, subject, 0, buffer);
    akshara_shape(subject->fonts[0]->hb, buffer, (const hb_feature_t *)features->data,
                  features->len, rules, NULL, NULL);
}

/* Of the rules in which `from` and `to` differ, those that change the result of `from`. */
static akshara_rules_t rules_that_matter(const Sides *sides, const Subject *subject,
                                         akshara_rules_t from, akshara_rules_t to)
{
    g_auto(Results) results = results_new();
    shape_by_rules(sides, subject, from, results.buffers[0]);
    akshara_rules_t found = 0;
    for (akshara_rules_t rule = 1; rule; rule <<= 1) {
        if (!((from ^ to) & rule))
            continue;
        shape_by_rules(sides, subject, from ^ rule, results.buffers[1]);
        if (!buffers_equal(results.buffers[0], results.buffers[1]))
            found |= rule;
    }
    return found;
}

/* ot counts as having no rules, since an old one lacks even those of akshara_stock. */
akshara_rules_t sides_blame(const Sides *sides, const Subject *subject)
{
    akshara_rules_t first = akshara_shaper_get_rules(sides->shapers[0]);
    akshara_rules_t second = akshara_shaper_get_rules(sides->shapers[1]);
    akshara_rules_t ours = first ? first : second;
    akshara_rules_t other = first ? second : first;
    akshara_rules_t found = rules_that_matter(sides, subject, ours, other);
    /* Where two rules have the same effect, neither matters until both are gone. */
    return found ? found : rules_that_matter(sides, subject, other, ours);
}
