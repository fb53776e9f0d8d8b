#include "scripts.h"

const Script scripts[SCRIPT_COUNT] = {
    {"Deva", "devanagari", "x-hbscdeva", "hi", 0x0900, 0x0915, 0x094D},
    {"Beng", "bengali", "x-hbscbeng", "bn", 0x0980, 0x0995, 0x09CD},
    {"Guru", "gurmukhi", "x-hbscguru", "pa", 0x0A00, 0x0A15, 0x0A4D},
    {"Gujr", "gujarati", "x-hbscgujr", "gu", 0x0A80, 0x0A95, 0x0ACD},
    {"Orya", "oriya", "x-hbscorya", "or", 0x0B00, 0x0B15, 0x0B4D},
    {"Taml", "tamil", "x-hbsctaml", NULL, 0x0B80, 0x0B95, 0x0BCD},
    {"Telu", "telugu", "x-hbsctelu", NULL, 0x0C00, 0x0C15, 0x0C4D},
    {"Knda", "kannada", "x-hbscknda", NULL, 0x0C80, 0x0C95, 0x0CCD},
    {"Mlym", "malayalam", "x-hbscmlym", NULL, 0x0D00, 0x0D15, 0x0D4D},
    {"Sinh", "sinhala", "x-hbscsinh", "si", 0x0D80, 0x0D9A, 0x0DCA},
};

hb_script_t script_code(const Script *script)
{
    return hb_script_from_string(script->tag, -1);
}

#define PICK(list, choice) (list)[(choice) % G_N_ELEMENTS(list)]

uint32_t character_for_byte(const Script *script, uint8_t kind, uint8_t choice)
{
    /* Ka, Ta, Ya, La, Va, Ssa, Ha and Tta, counted from Ka. */
    static const uint8_t consonants[] = {0x00, 0x0F, 0x1A, 0x1D, 0x20, 0x22, 0x24, 0x0A};
    static const uint32_t signs[] = {
        0x0951, 0x0952, 0x0953, 0x1CD0, 0x1CE2, 0x1CE9, 0x1CF2, 0x1CF5, 0xA8E1, 0xA8F2,  0xA8FF,
        0x00B2, 0x2083, 0x0A75, 0x0D4E, 0x0CF1, 0x0A40, 0x0A02, 0x0B01, 0x093F, 0x11303, 0x1133C};
    static const uint32_t others[] = {
        0x0020, 0x00A0, 0x25CC, 0x25CC, 0x002D, 0x0031, 0x0061, 0x00E9, 0x0301, 0x0334,  0x034F,
        0x0964, 0x2011, 0x2044, 0x200B, 0x00AD, 0xFE00, 0x2003, 0x0028, 0x00A9, 0x1F3FB, 0x1F1EE};
    unsigned share = kind % 32U;
    if (share < 6)
        return script->halant;
    if (share < 9)
        return script->block + (script->block == 0x0D80 ? 0x3B : 0x30); /* Ra */
    if (share < 14)
        return script->ka + PICK(consonants, choice);
    if (share < 16)
        return script->ka + choice % 0x25U;
    if (share < 20)
        return script->halant + (script->block == 0x0D80 ? 5 : -15) + choice % 15U; /* Matras */
    switch (share) {
    case 20:
        return script->block + (choice % 2 ? 0x3F : 0x47); /* Often a left matra. */
    case 21:
    case 22:
        return 0x200D;
    case 23:
        return 0x200C;
    case 24:
        return script->block + 0x3C; /* Nukta */
    case 25:
        return script->block + 1 + choice % 3U; /* Modifiers */
    case 26:
        return script->block + 5 + choice % 16U; /* Vowels */
    case 27:
        return PICK(signs, choice);
    case 28:
    case 29:
        return PICK(others, choice);
    default:
        return script->block + choice % 0x80U;
    }
}

unsigned random_text(const Script *script, GRand *random, uint32_t *text, unsigned most)
{
    enum {
        CONSONANT_KINDS = 10
    };
    unsigned length = (unsigned)g_rand_int_range(random, 1, (int)most + 1);
    for (unsigned i = 0; i < length; i++) {
        uint32_t bits = g_rand_int(random);
        /* Left to chance, few sequences would start well or hold a long conjunct. */
        gboolean wants_consonant = (i == 0 || text[i - 1] == script->halant) && bits >> 16 & 1;
        uint8_t kind = wants_consonant ? (uint8_t)(6 + bits % CONSONANT_KINDS) : (uint8_t)bits;
        text[i] = character_for_byte(script, kind, (uint8_t)(bits >> 8));
    }
    return length;
}

GPtrArray *read_lines(const char *path)
{
    g_autofree char *contents = NULL;
    if (!g_file_get_contents(path, &contents, NULL, NULL))
        return NULL;
    GPtrArray *lines = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    GArray *line = NULL;
    for (const char *p = contents; *p; p = g_utf8_next_char(p)) {
        uint32_t character = g_utf8_get_char(p);
        if (character == '\n') {
            line = NULL;
            continue;
        }
        if (!line) {
            line = g_array_new(FALSE, FALSE, sizeof(uint32_t));
            g_ptr_array_add(lines, line);
        }
        g_array_append_val(line, character);
    }
    return lines;
}

GPtrArray *read_corpus(const char *kind, const char *script_tag)
{
    g_autofree char *path = g_strdup_printf("%s/%s/%s.txt", TEST_CORPUS, kind, script_tag);
    GPtrArray *lines = read_lines(path);
    if (!lines || !lines->len)
        g_error("%s is missing or empty; test/corpus.py makes it", path);
    return lines;
}

unsigned test_stride(void)
{
    const char *value = g_getenv("AKSHARA_TEST_STRIDE");
    return value ? MAX(1, (unsigned)g_ascii_strtoull(value, NULL, 10)) : 1;
}

void add_script_tests(const char *group, unsigned script_count, GTestDataFunc test)
{
    for (unsigned i = 0; i < script_count; i++) {
        g_autofree char *path = g_strdup_printf("%s/%s", group, scripts[i].tag);
        g_test_add_data_func(path, &scripts[i], test);
    }
}
