#include "judge.h"

enum {
    MOST_REPORTS = 8
};

static const struct {
    const char *rule;
    unsigned major, minor;
} later_fixes[] = {
    {"digit-modifiers", 10, 2},
    {"context-in-syllable", 12, 2},
    {"vedic-stackers", 14, 2},
    {"oriya-dots", 15, 0},
};

struct Judge {
    hb_buffer_t *expected;
    hb_buffer_t *actual;
    akshara_rules_t stock_rules;
    unsigned long samples;
    unsigned long excused[G_N_ELEMENTS(later_fixes)];
    unsigned long overruns;
    unsigned long failures;
};

Judge *judge_new(void)
{
    Judge *judge = g_new0(Judge, 1);
    judge->expected = hb_buffer_create();
    judge->actual = hb_buffer_create();
    judge->stock_rules = akshara_shaper_get_rules("akshara_stock");
    return judge;
}

void judge_free(Judge *judge)
{
    g_test_message("%lu samples, %lu failures; stock overran %lu", judge->samples, judge->failures,
                   judge->overruns);
    for (size_t i = 0; i < G_N_ELEMENTS(later_fixes); i++)
        g_test_message("due to %s: %lu", later_fixes[i].rule, judge->excused[i]);
    hb_buffer_destroy(judge->expected);
    hb_buffer_destroy(judge->actual);
    g_free(judge);
}

akshara_rules_t fixes_that_host_lacks(void)
{
    akshara_rules_t rules = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(later_fixes); i++)
        if (!hb_version_atleast(later_fixes[i].major, later_fixes[i].minor, 0))
            rules |= akshara_rule_from_string(later_fixes[i].rule);
    return rules;
}

static gboolean gives_expected(Judge *judge, const Sample *sample, akshara_rules_t rules)
{
    sample_shape_by_rules(sample, rules, judge->actual);
    return results_equal(judge->expected, judge->actual);
}

static gboolean excused_by_later_fixes(Judge *judge, const Sample *sample)
{
    akshara_rules_t lacking = fixes_that_host_lacks();
    akshara_rules_t as_host = judge->stock_rules & ~lacking;
    if (!gives_expected(judge, sample, as_host))
        return FALSE;
    for (size_t i = 0; i < G_N_ELEMENTS(later_fixes); i++) {
        akshara_rules_t fix = akshara_rule_from_string(later_fixes[i].rule);
        judge->excused[i] += (fix & lacking) && !gives_expected(judge, sample, as_host | fix);
    }
    return TRUE;
}

static void find_lost_base(const akshara_event_t *event, void *found)
{
    if (event->type == AKSHARA_EVENT_BASE && event->subject < 0 &&
        g_str_has_prefix(event->step, "4.1"))
        *(gboolean *)found = TRUE;
}

/* Where a pair flagged for pref does not ligate and leaves only halants, the ot of 6.0.0 writes
 * into the next syllable. Its result is then nothing to compare with. */
static gboolean stock_overruns(Judge *judge, const Sample *sample)
{
    gboolean found = FALSE;
    sample_fill(sample, judge->actual);
    akshara_shape(sample->font, judge->actual, sample->features, sample->feature_count,
                  judge->stock_rules & ~fixes_that_host_lacks(), find_lost_base, &found);
    judge->overruns += found;
    return found;
}

const char *judge_against_stock(Judge *judge, const Sample *sample)
{
    sample_shape(sample, "akshara_stock", judge->expected);
    if (!gives_expected(judge, sample, judge->stock_rules))
        return "the cache changes akshara_stock's result";
    sample_shape(sample, "ot", judge->expected);
    if (results_equal(judge->expected, judge->actual) || excused_by_later_fixes(judge, sample))
        return NULL;
    if (!hb_version_atleast(10, 2, 0) && stock_overruns(judge, sample))
        return NULL;
    return "akshara_stock differs from ot";
}

/* Every cluster is one of the text's, and where the level promises it they are in order. */
static gboolean clusters_sound(const Sample *sample, hb_buffer_t *buffer)
{
    unsigned count = 0;
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, &count);
    gboolean monotone = sample->cluster_level < HB_BUFFER_CLUSTER_LEVEL_CHARACTERS;
    gboolean backward = HB_DIRECTION_IS_BACKWARD(hb_buffer_get_direction(buffer));
    for (unsigned i = 0; i < count; i++) {
        if (infos[i].cluster >= sample->length)
            return FALSE;
        if (monotone && i > 0 && infos[i - !backward].cluster > infos[i - backward].cluster)
            return FALSE;
    }
    return TRUE;
}

const char *judge_other_profiles(Judge *judge, const Sample *sample)
{
    static const char *const shapers[] = {"akshara", "akshara_windows"};
    for (size_t i = 0; i < G_N_ELEMENTS(shapers); i++) {
        sample_shape(sample, shapers[i], judge->expected);
        if (!gives_expected(judge, sample, akshara_shaper_get_rules(shapers[i])))
            return i ? "the cache changes akshara_windows's result"
                     : "the cache changes akshara's result";
        if (!clusters_sound(sample, judge->actual))
            return i ? "akshara_windows's clusters are unsound" : "akshara's clusters are unsound";
    }
    return NULL;
}

static hb_bool_t ignore_message(G_GNUC_UNUSED hb_buffer_t *buffer, G_GNUC_UNUSED hb_font_t *font,
                                G_GNUC_UNUSED const char *message, G_GNUC_UNUSED void *data)
{
    return TRUE;
}

/* Without a listener, the verifier prints its complaints. No rules stand for ot. */
static gboolean verifies(Judge *judge, const Sample *sample, akshara_rules_t rules)
{
    /* Clusters that are out of order make the verifier abort. */
    hb_buffer_t *buffer = judge->actual;
    if (rules)
        sample_shape_by_rules(sample, rules, buffer);
    else
        sample_shape(sample, "ot", buffer);
    if (!clusters_sound(sample, buffer))
        return FALSE;

    sample_fill(sample, buffer);
    hb_buffer_set_flags(buffer, sample->flags | HB_BUFFER_FLAG_VERIFY);
    hb_buffer_set_message_func(buffer, ignore_message, NULL, NULL);
    gboolean accepted = rules ? akshara_shape(sample->font, buffer, sample->features,
                                              sample->feature_count, rules, NULL, NULL)
                              : hb_shape_full(sample->font, buffer, sample->features,
                                              sample->feature_count, (const char *[]){"ot", NULL});
    hb_buffer_set_message_func(buffer, NULL, NULL, NULL);
    return accepted;
}

const char *judge_by_verifier(Judge *judge, const Sample *sample)
{
    /* akshara_stock keeps stock's faults, which the later fixes bring out on other inputs. */
    const char *fault = NULL;
    if (!verifies(judge, sample, judge->stock_rules) &&
        !verifies(judge, sample, judge->stock_rules & ~fixes_that_host_lacks()))
        fault = "akshara_stock does not verify";
    else if (!verifies(judge, sample, akshara_shaper_get_rules("akshara")))
        fault = "akshara does not verify";
    else if (!verifies(judge, sample, akshara_shaper_get_rules("akshara_windows")))
        fault = "akshara_windows does not verify";
    return fault && verifies(judge, sample, 0) ? fault : NULL;
}

/* Keeps the change to the sample if the verdict stays bad. */
#define TRY(field, value)                                                                          \
    do {                                                                                           \
        Sample simpler = *sample;                                                                  \
        simpler.field = (value);                                                                   \
        if (verdict(judge, &simpler))                                                              \
            *sample = simpler;                                                                     \
    } while (0)

static void shrink_settings(Judge *judge, Verdict verdict, Sample *sample)
{
    TRY(direction, HB_DIRECTION_INVALID);
    TRY(language, NULL);
    TRY(flags, 0);
    TRY(cluster_level, 0);
    TRY(characters_per_cluster, 0);
    TRY(invisible, 0);
    TRY(not_found, 0);
    TRY(before, 0);
    TRY(after, 0);
    TRY(unicode, NULL);
    TRY(feature_count, 0);
}

static gboolean shrink_text(Judge *judge, Verdict verdict, Sample *sample, GArray *text)
{
    for (unsigned cut = text->len / 2; cut > 0; cut = cut > 4 ? cut / 2 : cut - 1) {
        for (unsigned start = 0; start + cut <= text->len; start++) {
            g_autoptr(GArray) shorter = g_array_remove_range(g_array_copy(text), start, cut);
            Sample simpler = *sample;
            simpler.text = (const uint32_t *)shorter->data;
            simpler.length = shorter->len;
            if (verdict(judge, &simpler)) {
                g_array_remove_range(text, start, cut);
                sample->length = text->len;
                return TRUE;
            }
        }
    }
    return FALSE;
}

char *judge_shrink(Judge *judge, Verdict verdict, const Sample *sample)
{
    g_autoptr(GArray) text = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    g_array_append_vals(text, sample->text, sample->length);
    Sample small = *sample;
    small.text = (const uint32_t *)text->data;
    do
        shrink_settings(judge, verdict, &small);
    while (shrink_text(judge, verdict, &small, text));

    g_autofree char *line = sample_to_string(&small);
    sample_shape(&small, "ot", judge->expected);
    sample_shape(&small, "akshara_stock", judge->actual);
    g_autofree char *expected =
        result_to_string(judge->expected, small.font, HB_BUFFER_SERIALIZE_FLAG_GLYPH_FLAGS);
    g_autofree char *actual =
        result_to_string(judge->actual, small.font, HB_BUFFER_SERIALIZE_FLAG_GLYPH_FLAGS);
    return g_strdup_printf("%s; %s\n# akshara_stock gives %s", line, expected, actual);
}

void judge_expect(Judge *judge, Verdict verdict, const Sample *sample)
{
    judge->samples++;
    const char *fault = verdict(judge, sample);
    if (!fault)
        return;
    g_test_fail();
    if (judge->failures++ < MOST_REPORTS) {
        g_autofree char *line = judge_shrink(judge, verdict, sample);
        g_printerr("# %s:\n%s\n", fault, line);
    }
}

/* HarfBuzz fails its own verifier, by chance and under any shaper, on text that it turns round, on
 * 00E9, which it composes only if a mark is somewhere in the run, and in joining parts at random
 * for unsafe-to-concat, which it does not flag between syllables. */
const char *judge_what_can_verify(Judge *judge, const Sample *sample)
{
    Sample fair = *sample;
    g_autofree uint32_t *text = g_new(uint32_t, sample->length + 1);
    for (unsigned i = 0; i < sample->length; i++)
        text[i] = sample->text[i] == 0x00E9 ? 'e' : sample->text[i];
    fair.text = text;
    fair.flags &= ~HB_BUFFER_FLAG_PRODUCE_UNSAFE_TO_CONCAT;
    if (HB_DIRECTION_IS_BACKWARD(fair.direction))
        fair.direction = HB_DIRECTION_REVERSE(fair.direction);
    return judge_by_verifier(judge, &fair);
}
