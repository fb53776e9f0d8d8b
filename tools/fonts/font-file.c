#include "font-file.h"

#include "bytes.h"
#include "names.h"

enum {
    HEADER_SIZE = 12,
    RECORD_SIZE = 16,
    LARGEST_DEBUG_TABLE = 16 << 20
};

/* HarfBuzz takes what is there of a table, and goes on as if the font never had the rest. */
static const char *table_cut_off(ai_pool *pool, ai_bytes file, unsigned face)
{
    const uint32_t kind = ai_number_at(file, 0, 4);
    if (kind == 0x100) /* A Macintosh resource fork. */
        return NULL;
    const uint64_t start =
        kind == HB_TAG('t', 't', 'c', 'f') ? ai_number_at(file, HEADER_SIZE + 4ULL * face, 4) : 0;
    for (unsigned i = 0; i < ai_number_at(file, start + 4, 2); i++) {
        const uint64_t record = start + HEADER_SIZE + (uint64_t)RECORD_SIZE * i;
        const uint64_t length = ai_number_at(file, record + 12, 4);
        if (length && ai_number_at(file, record + 8, 4) + length > file.size)
            return ai_tag_name(pool, ai_number_at(file, record, 4));
    }
    return NULL;
}

static bool starts_as_font(ai_bytes file)
{
    const uint32_t kind = ai_number_at(file, 0, 4);
    return kind == 0x10000 || kind == HB_TAG('O', 'T', 'T', 'O') ||
           kind == HB_TAG('t', 't', 'c', 'f');
}

const char *ai_why_unusable(ai_pool *pool, hb_blob_t *blob, int index)
{
    static const char damaged[] = "is not a usable font: it is cut off or damaged";
    unsigned size = 0;
    const char *bytes = hb_blob_get_data(blob, &size);
    const ai_bytes file = {(const uint8_t *)bytes, size};
    const unsigned faces = hb_face_count(blob);
    if (!faces)
        return starts_as_font(file) ? damaged : "is not a font: it is no TrueType or OpenType file";
    /* The upper half of an index picks a named instance. */
    if (index < 0 || (index & 0xFFFF) >= (int)faces)
        return ai_format(pool, "has no face %d: it has %u, counted from 0", index, faces);
    const char *table = table_cut_off(pool, file, index & 0xFFFF);
    if (table)
        return ai_format(pool, "%s, and ends before its table '%s' does", damaged, table);
    hb_face_t *face = hb_face_create(blob, (unsigned)index);
    const unsigned glyphs = hb_face_get_glyph_count(face);
    hb_face_destroy(face);
    return glyphs ? NULL : damaged;
}

static unsigned add_components(const ai_bytes tables[3], hb_codepoint_t glyph,
                               hb_codepoint_t *parts, unsigned room)
{
    enum {
        WORDS = 0x01,
        SCALE = 0x08,
        MORE = 0x20,
        TWO_SCALES = 0x40,
        MATRIX = 0x80
    };
    const unsigned size = ai_number_at(tables[0], 50, 2) ? 4 : 2;
    const uint64_t unit = size == 2 ? 2 : 1;
    uint64_t at = ai_number_at(tables[1], (uint64_t)glyph * size, size) * unit;
    const uint64_t end = ai_number_at(tables[1], (glyph + 1ULL) * size, size) * unit;
    unsigned count = 0;
    /* A glyph of components has a negative number of contours. */
    unsigned flags = ai_number_at(tables[2], at, 2) >= 0x8000 ? MORE : 0;
    for (at += 10; flags & MORE && at < end && count < room;) {
        flags = ai_number_at(tables[2], at, 2);
        parts[count++] = ai_number_at(tables[2], at + 2, 2);
        at += (flags & WORDS ? 8 : 6) + (flags & SCALE        ? 2
                                         : flags & TWO_SCALES ? 4
                                         : flags & MATRIX     ? 8
                                                              : 0);
    }
    return count;
}

unsigned ai_components_of(hb_face_t *face, hb_codepoint_t glyph, hb_codepoint_t *parts,
                          unsigned most)
{
    static const hb_tag_t tags[] = {HB_TAG('h', 'e', 'a', 'd'), HB_TAG('l', 'o', 'c', 'a'),
                                    HB_TAG('g', 'l', 'y', 'f')};
    hb_blob_t *blobs[3];
    ai_bytes tables[3];
    for (unsigned i = 0; i < 3; i++) {
        unsigned size = 0;
        blobs[i] = hb_face_reference_table(face, tags[i]);
        tables[i].bytes = (const uint8_t *)hb_blob_get_data(blobs[i], &size);
        tables[i].size = size;
    }
    unsigned count = add_components(tables, glyph, parts, most);
    for (unsigned i = 0; i < count; i++)
        count += add_components(tables, parts[i], parts + count, most - count);
    for (unsigned i = 0; i < 3; i++)
        hb_blob_destroy(blobs[i]);
    return count;
}

const ai_json *ai_read_debug_table(ai_pool *pool, hb_face_t *face)
{
    hb_blob_t *table = hb_face_reference_table(face, HB_TAG('D', 'e', 'b', 'g'));
    unsigned size = 0;
    const char *bytes = hb_blob_get_data(table, &size);
    const ai_json *all = size <= LARGEST_DEBUG_TABLE ? ai_json_read(pool, bytes, size, NULL) : NULL;
    hb_blob_destroy(table);
    return ai_get(all, "com.github.fonttools.feaLib");
}

static const char *string_at(ai_pool *pool, const ai_json *array, unsigned index)
{
    const ai_json *item = ai_at(array, index);
    return item && item->string ? ai_printable(pool, item->string) : NULL;
}

ai_lookup_origin ai_origin_of(ai_pool *pool, const ai_json *debug, const char *table,
                              unsigned lookup)
{
    const ai_json *facts =
        debug ? ai_get(ai_get(debug, table), ai_format(pool, "%u", lookup)) : NULL;
    return (ai_lookup_origin){string_at(pool, facts, 1), string_at(pool, facts, 0)};
}
