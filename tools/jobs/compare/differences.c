#include "differences.h"

#include "fonts/outlines.h"
#include "judge/scripts.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_SYLLABLES_TOGETHER = 4
};

ai_sides ai_sides_for(ai_pool *pool, const ai_settings *settings, const char *const shapers[2],
                      const char *const fonts[2], bool models)
{
    static const char *const model_names[] = {"the Indic2 tag", "the old tag"};
    ai_sides sides = {settings, {shapers[0], shapers[!fonts[1] && !models]}, {NULL, NULL}, models};
    for (unsigned side = 0; side < 2; side++)
        sides.labels[side] = ai_printable(pool, fonts[1] ? fonts[side]
                                                : models ? model_names[side]
                                                         : shapers[side]);
    return sides;
}

ai_comparer ai_comparer_new(ai_pool *pool, const ai_sides *sides)
{
    return (ai_comparer){
        sides, pool, {hb_buffer_create(), hb_buffer_create()}, {hb_map_create(), hb_map_create()}};
}

void ai_comparer_clear(ai_comparer *comparer)
{
    for (unsigned side = 0; side < 2; side++) {
        hb_buffer_destroy(comparer->buffers[side]);
        hb_map_destroy(comparer->outlines[side]);
    }
}

bool ai_has_two_sides(const ai_sides *sides, const ai_subject *subject)
{
    if (!sides->models)
        return true;
    const ai_script *script = ai_find_script(subject->run.script);
    hb_font_t *font = subject->fonts[0]->hb;
    return script && ai_has_script_tag(font, ai_tags_of(script).indic2) &&
           ai_has_script_tag(font, ai_tags_of(script).old);
}

ai_settings ai_settings_of(const ai_sides *sides, const ai_subject *subject, unsigned side)
{
    ai_settings settings = *sides->settings;
    if (sides->models)
        settings.tag = side ? AI_OLD_TAG : AI_INDIC2_TAG;
    return ai_under_chosen_tag(settings, subject->fonts[side]->hb, subject->run.script);
}

static void fill(const ai_sides *sides, const ai_subject *subject, unsigned side,
                 hb_buffer_t *buffer)
{
    const ai_settings settings = ai_settings_of(sides, subject, side);
    ai_fill(&settings, buffer, subject->run.text, subject->run.length, subject->run.script);
}

static bool buffers_equal(hb_buffer_t *const buffers[2])
{
    /* hb_buffer_diff() sees only the flags that its first buffer has and its second lacks. */
    return hb_buffer_diff(buffers[0], buffers[1], (hb_codepoint_t)-1, 0) ==
               HB_BUFFER_DIFF_FLAG_EQUAL &&
           hb_buffer_diff(buffers[1], buffers[0], (hb_codepoint_t)-1, 0) ==
               HB_BUFFER_DIFF_FLAG_EQUAL;
}

static bool has_glyph_names(hb_font_t *font)
{
    char name[8];
    return hb_font_get_glyph_name(font, hb_face_get_glyph_count(hb_font_get_face(font)) - 1, name,
                                  sizeof name);
}

static const char *serialize_by_outline(ai_pool *scratch, const ai_comparer *comparer,
                                        hb_font_t *font, unsigned side,
                                        hb_buffer_serialize_flags_t flags)
{
    hb_buffer_t *copy = hb_buffer_create();
    hb_buffer_append(copy, comparer->buffers[side], 0, (unsigned)-1);
    ai_require(scratch, hb_buffer_allocation_successful(copy), ai_out_of_memory);
    unsigned count = 0;
    hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(copy, &count);
    for (hb_glyph_info_t *info = infos; info && info < infos + count; info++) {
        if (!hb_map_has(comparer->outlines[side], info->codepoint))
            hb_map_set(comparer->outlines[side], info->codepoint,
                       ai_hash(ai_outline_of(scratch, font, info->codepoint), SIZE_MAX) >> 1);
        info->codepoint = hb_map_get(comparer->outlines[side], info->codepoint);
    }
    const char *text = ai_serialize(scratch, copy, font, HB_BUFFER_SERIALIZE_FORMAT_TEXT,
                                    (flags | HB_BUFFER_SERIALIZE_FLAG_NO_GLYPH_NAMES) &
                                        ~HB_BUFFER_SERIALIZE_FLAG_GLYPH_EXTENTS);
    hb_buffer_destroy(copy);
    return text;
}

static bool results_equal(const ai_comparer *comparer, const ai_subject *subject,
                          hb_buffer_serialize_flags_t flags)
{
    const ai_font *const *fonts = subject->fonts;
    /* Two glyphs of one font may have one name. */
    if (fonts[0] == fonts[1])
        flags |= HB_BUFFER_SERIALIZE_FLAG_NO_GLYPH_NAMES;
    const bool by_outline =
        fonts[0] != fonts[1] && (!has_glyph_names(fonts[0]->hb) || !has_glyph_names(fonts[1]->hb));
    ai_pool scratch = {0};
    const char *texts[2];
    for (unsigned side = 0; side < 2; side++)
        texts[side] = by_outline
                          ? serialize_by_outline(&scratch, comparer, fonts[side]->hb, side, flags)
                          : ai_serialize_for_report(&scratch, comparer->buffers[side],
                                                    fonts[side]->hb, flags);
    bool equal = strcmp(texts[0], texts[1]) == 0;
    ai_require(comparer->pool, !scratch.failure, ai_out_of_memory);
    ai_pool_clear(&scratch);
    return equal;
}

/* The old model merges more clusters, whatever the font does. */
static hb_buffer_serialize_flags_t all_that_is_shown(const ai_sides *sides)
{
    return sides->settings->detail | (sides->models ? HB_BUFFER_SERIALIZE_FLAG_NO_CLUSTERS : 0);
}

/* Glyph flags speak of clusters, and count where those do. */
static hb_buffer_serialize_flags_t all_that_counts(const ai_sides *sides)
{
    hb_buffer_serialize_flags_t shown = all_that_is_shown(sides);
    return shown & HB_BUFFER_SERIALIZE_FLAG_NO_CLUSTERS
               ? shown
               : shown | HB_BUFFER_SERIALIZE_FLAG_GLYPH_FLAGS;
}

bool ai_differs(const ai_comparer *comparer, const ai_subject *subject)
{
    const ai_sides *sides = comparer->sides;
    for (unsigned side = 0; side < 2; side++) {
        const char *shapers[] = {sides->shapers[side], NULL};
        fill(sides, subject, side, comparer->buffers[side]);
        if (!ai_shape(comparer->pool, sides->settings, subject->fonts[side]->hb,
                      comparer->buffers[side], shapers))
            return false;
    }
    if (subject->fonts[0] == subject->fonts[1] && buffers_equal(comparer->buffers))
        return false;
    return !results_equal(comparer, subject, all_that_counts(sides));
}

bool ai_only_flags_differ(const ai_comparer *comparer, const ai_subject *subject)
{
    return results_equal(comparer, subject,
                         all_that_is_shown(comparer->sides) &
                             ~HB_BUFFER_SERIALIZE_FLAG_GLYPH_FLAGS);
}

const char *ai_describe_side(const ai_comparer *comparer, const ai_subject *subject, unsigned side)
{
    hb_buffer_serialize_flags_t flags = all_that_is_shown(comparer->sides);
    if (ai_only_flags_differ(comparer, subject))
        flags = all_that_counts(comparer->sides);
    return ai_printable(comparer->pool,
                        ai_serialize_for_report(comparer->pool, comparer->buffers[side],
                                                subject->fonts[side]->hb, flags));
}

/* Syllables that differ by themselves; failing those, the fewest neighbours that do together. */
void ai_shrink(const ai_comparer *comparer, const ai_subject *subject,
               void (*found)(const ai_subject *part, void *data), void *data)
{
    const ai_run *run = &subject->run;
    akshara_syllable_t *syllables = malloc(run->length * sizeof *syllables);
    int count = syllables ? akshara_find_syllables_utf8(NULL, run->text, (int)run->length,
                                                        syllables, (unsigned)run->length)
                          : -1;
    bool any = false;
    for (int together = 1; together <= MOST_SYLLABLES_TOGETHER && !any; together++) {
        for (int first = 0; first + together <= count; first++) {
            const akshara_syllable_t *last = &syllables[first + together - 1];
            ai_subject part = *subject;
            part.run.text += syllables[first].start;
            part.run.length = last->start + last->length - syllables[first].start;
            if (ai_differs(comparer, &part)) {
                found(&part, data);
                any = true;
            }
        }
    }
    free(syllables);
    if (!any)
        found(subject, data);
}

static void shape_by_rules(const ai_sides *sides, const ai_subject *subject, akshara_rules_t rules,
                           hb_buffer_t *buffer)
{
    fill(sides, subject, 0, buffer);
    akshara_shape(subject->fonts[0]->hb, buffer, sides->settings->features,
                  sides->settings->feature_count, rules, NULL, NULL);
}

/* Of the rules in which `from` and `to` differ, those that change the result of `from`. */
static akshara_rules_t rules_that_matter(const ai_comparer *comparer, const ai_subject *subject,
                                         akshara_rules_t from, akshara_rules_t to)
{
    shape_by_rules(comparer->sides, subject, from, comparer->buffers[0]);
    akshara_rules_t found = 0;
    AI_FOR_EACH_RULE (rule, from ^ to) {
        shape_by_rules(comparer->sides, subject, from ^ rule, comparer->buffers[1]);
        if (!buffers_equal(comparer->buffers))
            found |= rule;
    }
    return found;
}

/* ot counts as having no rules, since an old one lacks even those of akshara_stock. */
akshara_rules_t ai_blame(const ai_comparer *comparer, const ai_subject *subject)
{
    akshara_rules_t first = akshara_shaper_get_rules(comparer->sides->shapers[0]);
    akshara_rules_t second = akshara_shaper_get_rules(comparer->sides->shapers[1]);
    akshara_rules_t ours = first ? first : second;
    akshara_rules_t other = first ? second : first;
    akshara_rules_t found = rules_that_matter(comparer, subject, ours, other);
    /* Where two rules have the same effect, neither matters until both are gone. */
    return found ? found : rules_that_matter(comparer, subject, other, ours);
}
