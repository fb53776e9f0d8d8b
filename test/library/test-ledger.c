/* The ledger of lost conjuncts. For each font and each of its language systems, it counts the words
 * with a halant or a dotted circle that the same font draws without one under another script tag or
 * language system. No count may rise above the one in ledger.tsv.
 *
 * It looks only at glyph ids, and shares no code with the corrections that it judges.
 * AKSHARA_LEDGER=FILE writes the ledger there, with this machine's fonts brought up to date. */
#include "support/fonts.h"
#include "support/sample.h"

#include <hb-ot.h>
#include <string.h>

enum {
    MOST_WORDS = 2000,
    MOST_SYSTEMS = 64
};

static GTree *ledger; /* From "FONT\tCHECKSUM\tSCRIPT\tSYSTEM" to its count. */

typedef struct {
    hb_font_t *font;
    const Script *script;
    hb_buffer_t *buffer;
    hb_set_t *telltales;
    unsigned system_count;
    char names[MOST_SYSTEMS][16];
    hb_language_t languages[MOST_SYSTEMS];
} Account;

static void add_system(Account *account, hb_tag_t script, hb_tag_t language)
{
    g_autofree char *forced = g_strdup_printf("x-hbsc-%08x-hbot-%08x", script, language);
    g_assert_cmpuint(account->system_count, <, MOST_SYSTEMS);
    char *name = account->names[account->system_count];
    g_snprintf(name, sizeof account->names[0], "%c%c%c%c/%c%c%c%c", HB_UNTAG(script),
               HB_UNTAG(language));
    g_strchomp(name);
    account->languages[account->system_count++] = hb_language_from_string(forced, -1);
}

/* The first one leaves the choice to the shaper. */
static void find_systems(Account *account)
{
    hb_face_t *face = hb_font_get_face(account->font);
    g_strlcpy(account->names[account->system_count++], "unnamed", sizeof account->names[0]);
    hb_tag_t tags[HB_OT_MAX_TAGS_PER_SCRIPT];
    unsigned tag_count = G_N_ELEMENTS(tags);
    hb_ot_tags_from_script_and_language(script_code(account->script), NULL, &tag_count, tags, NULL,
                                        NULL);
    for (unsigned i = 0, index = 0; i < tag_count; i++) {
        if (!hb_ot_layout_table_find_script(face, HB_OT_TAG_GSUB, tags[i], &index))
            continue;
        hb_tag_t languages[MOST_SYSTEMS / 4];
        unsigned count = G_N_ELEMENTS(languages);
        hb_ot_layout_script_get_language_tags(face, HB_OT_TAG_GSUB, index, 0, &count, languages);
        add_system(account, tags[i], HB_OT_TAG_DEFAULT_LANGUAGE);
        for (unsigned j = 0; j < count; j++)
            add_system(account, tags[i], languages[j]);
    }
}

static const hb_glyph_info_t *shape(const Account *account, const char *shaper, unsigned system,
                                    const uint32_t *text, unsigned *length)
{
    sample_shape(&(Sample){.font = account->font,
                           .text = text,
                           .length = *length,
                           .script = script_code(account->script),
                           .language = account->languages[system]},
                 shaper, account->buffer);
    return hb_buffer_get_glyph_infos(account->buffer, length);
}

/* The dotted circle, the halant, and what stock makes of a halant at the end of a word. */
static void find_telltales(const Account *account)
{
    hb_codepoint_t glyph = 0;
    if (hb_font_get_nominal_glyph(account->font, 0x25CC, &glyph))
        hb_set_add(account->telltales, glyph);
    if (hb_font_get_nominal_glyph(account->font, account->script->halant, &glyph))
        hb_set_add(account->telltales, glyph);
    for (unsigned i = 0; i < 45 * account->system_count; i++) {
        const uint32_t dead[] = {account->script->ka + i % 45, account->script->halant};
        unsigned length = G_N_ELEMENTS(dead);
        if (g_unichar_isalpha(dead[0]) &&
            hb_font_get_nominal_glyph(account->font, dead[0], &glyph)) {
            const hb_glyph_info_t *infos = shape(account, "ot", i / 45, dead, &length);
            if (length && infos[length - 1].codepoint != glyph)
                hb_set_add(account->telltales, infos[length - 1].codepoint);
        }
    }
}

static void count_word(const Account *account, const GArray *word, unsigned *counts)
{
    unsigned found[MOST_SYSTEMS] = {0};
    unsigned fewest = G_MAXUINT;
    for (unsigned system = 0; system < account->system_count; system++) {
        unsigned length = word->len;
        const hb_glyph_info_t *infos =
            shape(account, "akshara", system, (uint32_t *)word->data, &length);
        for (unsigned i = 0; i < length; i++)
            found[system] += hb_set_has(account->telltales, infos[i].codepoint);
        fewest = MIN(fewest, found[system]);
    }
    for (unsigned system = 0; system < account->system_count; system++)
        counts[system] += found[system] > fewest;
}

/* Releases of a font share its name. */
static char *identity_of(const char *path, hb_font_t *font)
{
    hb_blob_t *table = hb_face_reference_table(hb_font_get_face(font), HB_OT_TAG_GSUB);
    unsigned size = 0;
    const char *bytes = hb_blob_get_data(table, &size);
    g_autofree char *sum =
        g_compute_checksum_for_data(G_CHECKSUM_SHA1, (const guchar *)bytes, size);
    hb_blob_destroy(table);
    return g_strdup_printf("%s\t%.8s", strrchr(path, '/') + 1, sum);
}

/* A font's first row is always there. The others are there if they are not zero. Returns whether
 * the font is in the ledger. */
static gboolean settle(const Account *account, const char *identity, const unsigned *counts)
{
    const gboolean writing = g_getenv("AKSHARA_LEDGER") != NULL;
    gboolean known = FALSE;
    for (unsigned system = 0; system < account->system_count; system++) {
        g_autofree char *key =
            g_strjoin("\t", identity, account->script->tag, account->names[system], NULL);
        void *value = NULL;
        known |= g_tree_lookup_extended(ledger, key, NULL, &value);
        if (known && counts[system] > GPOINTER_TO_UINT(value) && !writing) {
            g_printerr("%s\t%u, up from %u\n", key, counts[system], GPOINTER_TO_UINT(value));
            g_test_fail();
        }
        if (!known && !writing)
            g_printerr("not in the ledger: %s\t%u\n", key, counts[system]);
        if (writing && (counts[system] || !system))
            g_tree_replace(ledger, g_strdup(key), GUINT_TO_POINTER(counts[system]));
        else if (writing)
            g_tree_remove(ledger, key);
    }
    return known || writing;
}

static gboolean audit(const Script *script, const char *path, const GPtrArray *words)
{
    Account account = {.font = font_open(path),
                       .script = script,
                       .buffer = hb_buffer_create(),
                       .telltales = hb_set_create()};
    unsigned counts[MOST_SYSTEMS] = {0};
    find_systems(&account);
    find_telltales(&account);
    for (unsigned i = 0; i < words->len; i += words->len / MOST_WORDS + 1)
        count_word(&account, words->pdata[i], counts);
    g_autofree char *identity = identity_of(path, account.font);
    const gboolean known = settle(&account, identity, counts);
    hb_set_destroy(account.telltales);
    hb_buffer_destroy(account.buffer);
    hb_font_destroy(account.font);
    return known;
}

static void audit_all(const Script *script, GPtrArray *paths)
{
    g_autoptr(GPtrArray) words = read_corpus("words", script->tag);
    unsigned known = 0;
    for (unsigned i = 0; i < paths->len; i++)
        known += audit(script, paths->pdata[i], words);
    g_test_message("%u of %u fonts are in the ledger", known, paths->len);
    g_assert_true(known > 0 || paths->len == 0);
    g_ptr_array_unref(paths);
}

static void test_installed(const void *script)
{
    audit_all(script, installed_fonts(script));
}

static void test_shared(const void *script)
{
    if (g_file_test(TEST_SHARED "/fonts", G_FILE_TEST_IS_DIR))
        audit_all(script, shared_fonts(script));
    else
        g_test_skip("the shared folder is absent");
}

static void read_ledger(void)
{
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(TEST_SOURCE "/library/ledger.tsv", &text, NULL, NULL));
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    ledger = g_tree_new_full((GCompareDataFunc)(void (*)(void))strcmp, NULL, g_free, NULL);
    for (char **line = lines; *line; line++) {
        const char *count = strrchr(*line, '\t');
        if (count && **line != '#')
            g_tree_insert(ledger, g_strndup(*line, count - *line),
                          GUINT_TO_POINTER(g_ascii_strtoull(count + 1, NULL, 10)));
    }
}

static gboolean append_row(void *key, void *count, void *text)
{
    g_string_append_printf(text, "%s\t%u\n", (char *)key, GPOINTER_TO_UINT(count));
    return FALSE;
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_set_nonfatal_assertions();
    read_ledger();
    add_script_tests("/installed", SCRIPT_COUNT, test_installed);
    add_script_tests("/shared", SCRIPT_COUNT, test_shared);
    const int status = g_test_run();
    g_autoptr(GString) text =
        g_string_new("# Font, checksum of its GSUB, script, language system, and words "
                     "of about 2,000. See test-ledger.c.\n");
    g_tree_foreach(ledger, append_row, text);
    g_tree_unref(ledger);
    const char *path = g_getenv("AKSHARA_LEDGER");
    return status || (path && !g_file_set_contents(path, text->str, -1, NULL));
}
