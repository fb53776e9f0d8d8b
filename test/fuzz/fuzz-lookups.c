/* Fuzzes the reading of lookups. It has the checks of fuzz-font.c, and changes only the layout
 * tables, a field at a time, so that most of its fonts pass HarfBuzz's sanitizer. */
#include "fuzz.h"

#include <glib.h>
#include <hb.h>

static uint8_t *find_table(uint8_t *data, size_t size, const char *tag, unsigned *length)
{
    hb_blob_t *blob = hb_blob_create((const char *)data, size, HB_MEMORY_MODE_READONLY, NULL, NULL);
    hb_face_t *face = hb_face_create(blob, 0);
    hb_blob_t *table = hb_face_reference_table(face, hb_tag_from_string(tag, -1));
    const char *start = hb_blob_get_data(table, length);
    uint8_t *found = *length ? data + (start - (const char *)data) : NULL;
    hb_blob_destroy(table);
    hb_face_destroy(face);
    hb_blob_destroy(blob);
    return found;
}

/* Types, formats and counts are small, flags are bits, and a neighbour of a glyph is a glyph. */
static uint16_t changed(uint16_t field, GRand *random)
{
    switch (g_rand_int_range(random, 0, 4)) {
    case 0:
        return g_rand_int_range(random, 0, 10);
    case 1:
        return field ^ 1U << g_rand_int_range(random, 0, 16);
    case 2:
        return field + g_rand_int_range(random, -8, 9);
    default:
        return g_rand_int_range(random, 0, 256);
    }
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, G_GNUC_UNUSED size_t most, unsigned seed)
{
    static const char *const tags[] = {"GSUB", "GSUB", "GSUB", "GPOS", "GDEF"};
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    unsigned length = 0;
    uint8_t *table = find_table(data, size, tags[seed % G_N_ELEMENTS(tags)], &length);
    for (int left = g_rand_int_range(random, 1, 4); length >= 2 && left > 0; left--) {
        uint8_t *field = table + (size_t)g_rand_int_range(random, 0, (int)(length / 2)) * 2;
        const uint16_t value = changed(field[0] << 8 | field[1], random);
        field[0] = value >> 8;
        field[1] = value & 0xFF;
    }
    return size;
}
