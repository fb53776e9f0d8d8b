#include "fake-host.h"

#include "core/forms.h"
#include "core/syllable.h"

static Fake *fake_of(const ak_run *run)
{
    return (Fake *)run;
}

static bool would_substitute(const ak_run *run, ak_feature feature, const uint32_t *glyphs,
                             unsigned count, G_GNUC_UNUSED bool in_context)
{
    for (const FakeForm *form = fake_of(run)->forms; form && form->first; form++)
        if (count == 2 && form->feature == feature && form->first == glyphs[0] &&
            form->second == glyphs[1])
            return true;
    return false;
}

static ak_rules choose_corrections(const ak_syllable *syllable)
{
    return syllable->run->rules & AK_RULE_BIT(AK_RULE_NUKTA_STAYS);
}

static uint32_t glyph_for(G_GNUC_UNUSED const ak_run *run, uint32_t character)
{
    return character;
}

static bool grow(ak_run *run, unsigned extra)
{
    if (fake_of(run)->cannot_grow)
        return false;
    run->count += extra;
    g_assert_cmpuint(run->count, <=, FAKE_CAPACITY);
    return true;
}

static ak_glyph *scratch(const ak_run *run)
{
    return fake_of(run)->scratch;
}

static void merge_clusters(const ak_run *run, unsigned start, unsigned end)
{
    g_assert_cmpuint(end, <=, run->count);
    uint32_t lowest = UINT32_MAX;
    for (unsigned i = start; i < end; i++)
        lowest = MIN(lowest, run->glyphs[i].cluster);
    for (unsigned i = start; i < end; i++)
        run->glyphs[i].cluster = lowest;
}

static void unsafe_to_break(const ak_run *run, unsigned start, unsigned end)
{
    for (unsigned i = start + 1; i < end; i++)
        fake_of(run)->unsafe |= (uint64_t)1 << i;
}

static bool continues_word(const ak_run *run, unsigned index)
{
    return run->glyphs[index].id != ' ';
}

static void note(const ak_run *run, unsigned start, unsigned end, const ak_note *note)
{
    g_assert_cmpuint(note->subject, <=, end - start);
    g_assert_nonnull(note->reason);
    fake_of(run)->notes[note->type]++;
}

static const ak_host host = {
    would_substitute, ak_ask_for_forms, choose_corrections, glyph_for,      grow,
    scratch,          merge_clusters,   unsafe_to_break,    continues_word, note};

Fake *fake_new(const char *text, const FakeForm *forms)
{
    Fake *fake = g_new0(Fake, 1);
    fake->forms = forms;
    fake->run =
        (ak_run){&host, &fake->plan, ak_profile_rules(AK_PROFILE_STOCK), false, fake->glyphs, 0, 1};
    for (char *end = NULL; *text; text = end, fake->run.count++) {
        uint32_t character = (uint32_t)g_ascii_strtoull(text, &end, 16);
        fake->glyphs[fake->run.count] = (ak_glyph){.id = character, .cluster = fake->run.count};
        if (!fake->plan.script)
            fake->plan.script = ak_script_for_character(character);
    }
    for (unsigned feature = 0; feature < AK_FEATURE_COUNT; feature++)
        fake->plan.masks[feature] = ak_features[feature].flagged ? 1U << feature : 0;
    ak_classify(fake->plan.script, fake->run.rules, fake->glyphs, fake->run.count);
    return fake;
}

void fake_reorder_initially(Fake *fake)
{
    if (ak_find_syllables(&fake->run))
        ak_insert_dotted_circles(&fake->run);
    ak_reorder_initially(&fake->run);
}

void fake_ligate(Fake *fake, unsigned index, uint32_t ligature)
{
    merge_clusters(&fake->run, index, index + 2);
    fake->glyphs[index].id = ligature;
    fake->glyphs[index].history |= AK_LIGATED;
    fake->run.count--;
    for (unsigned i = index + 1; i < fake->run.count; i++)
        fake->glyphs[i] = fake->glyphs[i + 1];
}

static GString *fresh_text(void)
{
    static GString *text;
    if (!text)
        text = g_string_new(NULL);
    return g_string_truncate(text, 0);
}

const char *fake_ids(const Fake *fake)
{
    GString *text = fresh_text();
    for (unsigned i = 0; i < fake->run.count; i++)
        g_string_append_printf(text, "%s%04X", i ? " " : "", fake->glyphs[i].id);
    return text->str;
}

const char *fake_clusters(const Fake *fake)
{
    GString *text = fresh_text();
    for (unsigned i = 0; i < fake->run.count; i++)
        g_string_append_printf(text, "%X", fake->glyphs[i].cluster);
    return text->str;
}

const char *fake_flags(const Fake *fake, ak_feature feature)
{
    GString *text = fresh_text();
    for (unsigned i = 0; i < fake->run.count; i++)
        g_string_append_c(text, fake->glyphs[i].mask & fake->plan.masks[feature] ? 'x' : '.');
    return text->str;
}

const char *fake_syllables(const Fake *fake)
{
    GString *text = fresh_text();
    AK_FOR_EACH_SYLLABLE (s, &fake->run)
        g_string_append_printf(text, "%s%c%u", s.start ? " " : "",
                               "cvsybn"[ak_syllable_type_of(s.glyphs)], s.length);
    return text->str;
}
