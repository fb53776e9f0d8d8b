#include "rules.h"

#include "bytes.h"

#include <hb-ot.h>

enum {
    SINGLE = 1,
    LIGATURE = 4,
    EXTENSION = 7,
    MOST_RULES = 50000,
    MOST_STEPS = 1000000
};

typedef struct {
    ai_bytes table;
    ai_rules rules; /* Without items, they are only counted. */
    unsigned steps;
    unsigned lookup;
} Reader;

static unsigned word_at(const Reader *reader, uint64_t offset)
{
    return ai_number_at(reader->table, offset, 2);
}

static bool goes_on(Reader *reader)
{
    return reader->steps++ < MOST_STEPS && reader->rules.count < MOST_RULES;
}

static void add_rule(Reader *reader, ai_rule rule)
{
    if (reader->rules.items)
        reader->rules.items[reader->rules.count] = rule;
    reader->rules.count++;
}

static void read_ligatures(Reader *reader, uint64_t set, hb_codepoint_t first)
{
    for (unsigned i = 0; i < word_at(reader, set) && goes_on(reader); i++) {
        const uint64_t at = set + word_at(reader, set + 2 + 2ULL * i);
        ai_rule rule = {reader->lookup, word_at(reader, at), word_at(reader, at + 2), {first}};
        if (!rule.count || rule.count > AI_LONGEST_RULE)
            continue;
        for (unsigned n = 1; n < rule.count; n++)
            rule.glyphs[n] = word_at(reader, at + 2 + 2ULL * n);
        add_rule(reader, rule);
    }
}

/* For the glyph that has this index in the subtable's coverage. */
static void read_covered(Reader *reader, unsigned type, uint64_t subtable, hb_codepoint_t glyph,
                         unsigned index)
{
    const unsigned field = word_at(reader, subtable + 4); /* A difference, or a count. */
    const unsigned entry = word_at(reader, subtable + 6 + 2ULL * index);
    if (type == SINGLE && word_at(reader, subtable) == 1)
        add_rule(reader, (ai_rule){reader->lookup, (glyph + field) & 0xFFFF, 1, {glyph}});
    else if (type == SINGLE && index < field)
        add_rule(reader, (ai_rule){reader->lookup, entry, 1, {glyph}});
    else if (index < field && entry)
        read_ligatures(reader, subtable + entry, glyph);
}

static void read_subtable(Reader *reader, unsigned type, uint64_t subtable)
{
    if (type == EXTENSION) {
        type = word_at(reader, subtable + 2);
        subtable += ai_number_at(reader->table, subtable + 4, 4);
    }
    if (type != SINGLE && type != LIGATURE)
        return;
    const uint64_t coverage = subtable + word_at(reader, subtable + 2);
    const bool has_ranges = word_at(reader, coverage) == 2;
    for (unsigned i = 0; i < word_at(reader, coverage + 2) && goes_on(reader); i++) {
        const uint64_t record = coverage + 4 + (has_ranges ? 6ULL : 2ULL) * i;
        const unsigned first = word_at(reader, record);
        const unsigned last = has_ranges ? word_at(reader, record + 2) : first;
        const unsigned index = has_ranges ? word_at(reader, record + 4) : i;
        for (unsigned glyph = first; glyph <= last && goes_on(reader); glyph++)
            read_covered(reader, type, subtable, glyph, index + glyph - first);
    }
}

static void read_lookups(Reader *reader, const hb_set_t *lookups)
{
    const uint64_t list = word_at(reader, 8);
    for (hb_codepoint_t index = HB_SET_VALUE_INVALID;
         hb_set_next(lookups, &index) && index < word_at(reader, list);) {
        const uint64_t lookup = list + word_at(reader, list + 2 + 2ULL * index);
        reader->lookup = index;
        for (unsigned i = 0; i < word_at(reader, lookup + 4) && goes_on(reader); i++)
            read_subtable(reader, word_at(reader, lookup),
                          lookup + word_at(reader, lookup + 6 + 2ULL * i));
    }
}

ai_rules ai_read_rules(ai_pool *pool, hb_face_t *face, const hb_set_t *lookups)
{
    hb_blob_t *blob = hb_face_reference_table(face, HB_OT_TAG_GSUB);
    unsigned size = 0;
    const char *bytes = hb_blob_get_data(blob, &size);
    Reader counter = {.table = {(const uint8_t *)bytes, size}};
    read_lookups(&counter, lookups);
    Reader reader = {.table = counter.table,
                     .rules.items = ai_allocate(pool, counter.rules.count + 1, sizeof(ai_rule))};
    if (reader.rules.items)
        read_lookups(&reader, lookups);
    hb_blob_destroy(blob);
    return reader.rules;
}
