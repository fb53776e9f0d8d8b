/* The core by itself, against a fake host. */
#include "fake-host.h"

enum {
    LIGATURE = 0xE000
};

static const FakeForm devanagari[] = {{AK_RPHF, 0x930, 0x94D}, {AK_BLWF, 0x94D, 0x930}, {0}};
static const FakeForm kannada[] = {{AK_BLWF, 0xCCD, 0xCA4}, {AK_BLWF, 0xCB0, 0xCCD}, {0}};
static const FakeForm malayalam[] = {{AK_PREF, 0xD4D, 0xD30}, {AK_PSTF, 0xD4D, 0xD2F}, {0}};

static void test_classes(void)
{
    static const struct {
        const char *text;
        ak_class kind;
        ak_position position;
    } rows[] = {
        {"0915", AK_CONSONANT, AK_POS_SYLLABLE_BASE},
        {"09F0", AK_RA, AK_POS_SYLLABLE_BASE},
        {"0A72", AK_CONSONANT, AK_POS_SYLLABLE_BASE},
        {"0B55", AK_NUKTA, AK_POS_END},
        {"093F", AK_LEFT_MATRA, AK_POS_PREBASE_MATRA},
        {"0B3F", AK_TOP_MATRA, AK_POS_AFTER_MAIN},
        {"0C42", AK_MATRA, AK_POS_BEFORE_SUBJOINED},
        {"0C43", AK_MATRA, AK_POS_AFTER_SUBJOINED},
        {"0B01", AK_CANDRABINDU, AK_POS_BEFORE_SUBJOINED},
        {"0B02", AK_SPACING_MODIFIER, AK_POS_SMVD},
        {"0D4E", AK_REPHA, AK_POS_END},
        {"1CF5 0915", AK_STACKER, AK_POS_SYLLABLE_BASE},
        {"2022 0915", AK_PLACEHOLDER, AK_POS_SYLLABLE_BASE},
        {"FFFFFFFF 0915", AK_OTHER, AK_POS_END},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++) {
        g_autoptr(Fake) fake = fake_new(rows[i].text, NULL);
        g_assert_cmpint(fake->glyphs[0].kind, ==, rows[i].kind);
        g_assert_cmpint(fake->glyphs[0].position, ==, rows[i].position);
    }
}

static void test_syllables(void)
{
    static const char *const rows[][3] = {
        /* The text, its syllables, and its strict syllables. */
        {"0915 094D 0937 093F 0902 092E", "c5 c1", "c5 c1"},
        {"0930 094D 0905 0902", "v4", "v4"},
        {"00A0 093C 0947 0020", "s3 n1", "s3 n1"},
        {"093D 0951 0061", "y2 n1", "y2 n1"},
        {"093F 0902", "b2", "b1 b1"},
        {"0915 0947 0947", "c3", "c2 b1"},
        {"0915 0902 0902", "c3", "c2 b1"},
        {"0915 094D 200C 0915", "c3 c1", "c3 c1"},
        {"0915 094D 200D 0915", "c4", "c4"},
        {"0930 094D 093E", "b3", "c2 b1"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++) {
        g_autoptr(Fake) fake = fake_new(rows[i][0], NULL);
        ak_find_syllables(&fake->run);
        g_assert_cmpstr(fake_syllables(fake), ==, rows[i][1]);
        fake->run.rules = ak_profile_rules(AK_PROFILE_WINDOWS);
        ak_find_syllables(&fake->run);
        g_assert_cmpstr(fake_syllables(fake), ==, rows[i][2]);
    }
}

static void test_unsafe_inside_syllable(void)
{
    g_autoptr(Fake) fake = fake_new("0915 094D 0937 092E 093E", NULL);
    g_assert_false(ak_find_syllables(&fake->run));
    g_assert_cmphex(fake->unsafe, ==, 1 << 1 | 1 << 2 | 1 << 4);
}

static void test_spellings(void)
{
    g_autoptr(Fake) fake = fake_new("0905 0946 0930 094D 0907 0B05 0B3E", NULL);
    const unsigned lengths[] = {2, 0, 3, 0, 0, 0, 0}; /* The Oriya pair is in a Devanagari run. */
    for (unsigned i = 0; i < fake->run.count; i++)
        g_assert_cmpuint(ak_spelling_at(fake->plan.script, fake->run.rules, fake->glyphs + i,
                                        fake->run.count - i),
                         ==, lengths[i]);
    g_assert_false(ak_may_decompose(&fake->run, 0x0931));
    g_assert_true(ak_may_decompose(&fake->run, 0x0B4B));
    g_assert_cmphex(ak_compose_excluded(0x09AF, 0x09BC), ==, 0x09DF);
}

static void test_dotted_circles(void)
{
    g_autoptr(Fake) fake = fake_new("093E 0915 0020 0902", NULL);
    fake_reorder_initially(fake);
    g_assert_cmpstr(fake_ids(fake), ==, "25CC 093E 0915 0020 25CC 0902");
    g_assert_cmpstr(fake_clusters(fake), ==, "001233");

    g_autoptr(Fake) full = fake_new("093E 0915", NULL);
    full->cannot_grow = true;
    fake_reorder_initially(full);
    g_assert_cmpstr(fake_ids(full), ==, "093E 0915");
}

static void test_sort_and_flags(void)
{
    g_autoptr(Fake) fake = fake_new("0930 094D 0938 094D 0924 094D 0930 093F", devanagari);
    fake_reorder_initially(fake);
    g_assert_cmpstr(fake_ids(fake), ==, "0930 094D 093F 0938 094D 0924 094D 0930");
    g_assert_cmpint(fake->glyphs[5].position, ==, AK_POS_SYLLABLE_BASE);
    g_assert_cmpstr(fake_flags(fake, AK_RPHF), ==, "xx......");
    g_assert_cmpstr(fake_flags(fake, AK_HALF), ==, "xxxxx...");
    g_assert_cmpstr(fake_flags(fake, AK_BLWF), ==, "xxxxx.xx");
    g_assert_cmpstr(fake_flags(fake, AK_PSTF), ==, "......xx");
}

static void test_font_decides_base(void)
{
    g_autoptr(Fake) fake = fake_new("0930 094D 0924 094D 0930", NULL);
    fake_reorder_initially(fake);
    g_assert_cmpstr(fake_flags(fake, AK_RPHF), ==, ".....");
    g_assert_cmpstr(fake_flags(fake, AK_HALF), ==, "xxxx.");
}

static void test_old_model(void)
{
    g_autoptr(Fake) fake = fake_new("0CB8 0CCD 0CA4 0CCD 0CB0 0CBF", kannada);
    fake->plan.old_model = true;
    fake_reorder_initially(fake);
    g_assert_cmpstr(fake_ids(fake), ==, "0CB8 0CBF 0CA4 0CCD 0CB0 0CCD");
    g_assert_cmpstr(fake_clusters(fake), ==, "000000");
}

static void test_reph_moves_only_if_formed(void)
{
    g_autoptr(Fake) formed = fake_new("0930 094D 0915 093E 0902", devanagari);
    fake_reorder_initially(formed);
    fake_ligate(formed, 0, LIGATURE);
    ak_reorder_finally(&formed->run);
    g_assert_cmpstr(fake_ids(formed), ==, "0915 093E E000 0902");
    g_assert_cmpstr(fake_clusters(formed), ==, "0004");

    g_autoptr(Fake) declined = fake_new("0930 094D 0915", devanagari);
    fake_reorder_initially(declined);
    ak_reorder_finally(&declined->run);
    g_assert_cmpstr(fake_ids(declined), ==, "0930 094D 0915");
}

static void test_matra_follows_visible_halant(void)
{
    g_autoptr(Fake) fake = fake_new("091F 094D 0915 094D 092E 093F", NULL);
    fake_reorder_initially(fake);
    fake_ligate(fake, 3, LIGATURE);
    ak_reorder_finally(&fake->run);
    g_assert_cmpstr(fake_ids(fake), ==, "091F 094D 093F E000 092E");
}

static void test_prebase_consonant(void)
{
    g_autoptr(Fake) fake = fake_new("0D15 0D4D 0D30 0D4D 0D2F 0D46", malayalam);
    fake_reorder_initially(fake);
    g_assert_cmpstr(fake_flags(fake, AK_PREF), ==, "..xx..");
    fake_ligate(fake, 2, LIGATURE);
    ak_reorder_finally(&fake->run);
    g_assert_cmpstr(fake_ids(fake), ==, "0D46 E000 0D15 0D4D 0D2F");
}

static void test_initial_matra(void)
{
    g_autoptr(Fake) fake = fake_new("0995 09C7 0995 09C7 0020 0995 09C7", NULL);
    fake_reorder_initially(fake);
    ak_reorder_finally(&fake->run);
    g_assert_cmpstr(fake_flags(fake, AK_INIT), ==, "x....x.");
    g_assert_cmphex(fake->unsafe, ==, 1 << 1 | 1 << 2 | 1 << 3 | 1 << 6);
}

static void test_notes_only_for_a_listener(void)
{
    for (unsigned listening = 0; listening < 2; listening++) {
        g_autoptr(Fake) fake = fake_new("093F", NULL);
        fake->run.explained = listening;
        fake_reorder_initially(fake);
        for (ak_note_type type = AK_NOTE_CIRCLE; type <= AK_NOTE_MOVE; type++)
            g_assert_cmpuint(fake->notes[type], ==, listening);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/classes", test_classes);
    g_test_add_func("/syllables", test_syllables);
    g_test_add_func("/unsafe-inside-syllable", test_unsafe_inside_syllable);
    g_test_add_func("/spellings", test_spellings);
    g_test_add_func("/dotted-circles", test_dotted_circles);
    g_test_add_func("/sort-and-flags", test_sort_and_flags);
    g_test_add_func("/font-decides-base", test_font_decides_base);
    g_test_add_func("/old-model", test_old_model);
    g_test_add_func("/reph-moves-only-if-formed", test_reph_moves_only_if_formed);
    g_test_add_func("/matra-follows-visible-halant", test_matra_follows_visible_halant);
    g_test_add_func("/prebase-consonant", test_prebase_consonant);
    g_test_add_func("/initial-matra", test_initial_matra);
    g_test_add_func("/notes-only-for-a-listener", test_notes_only_for_a_listener);
    return g_test_run();
}
