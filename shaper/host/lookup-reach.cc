#include "lookup-reach.hh"

namespace akshara
{
namespace
{

constexpr unsigned ignores_bases = 0x0002;
constexpr unsigned deepest = 8;
constexpr int most_reads = 1 << 18;

// The types of lookup in both tables, by what they look at.
enum Kind {
    one_glyph,
    ligature,
    pair,
    attachment,
    context,
    chain,
    extension,
    unknown
};

Kind kind_of(Table table, unsigned type)
{
    static constexpr Kind kinds[2][10] = {{unknown, one_glyph, one_glyph, one_glyph, ligature,
                                           context, chain, extension, unknown, unknown},
                                          {unknown, one_glyph, pair, one_glyph, attachment,
                                           attachment, attachment, context, chain, extension}};
    return type < ARRAY_LENGTH(kinds[0]) ? kinds[table][type] : unknown;
}

// Places are offsets into the table. Zero is HarfBuzz's null object, which reads as zeros.
// NOLINTBEGIN(misc-no-recursion): lookups call lookups, and are followed only to `deepest`.
class Reader
{
public:
    static constexpr hb_codepoint_t no_glyph = 0x10000;

    Reader(hb_face_t *face, Table table, hb_codepoint_t glyph)
        : bytes(table_bytes(face, table)), table(table), glyph(glyph)
    {
    }

    unsigned flags_beside_ignoring_bases()
    {
        unsigned flags = 0;
        for (unsigned i = 0, count = at(list()); i < count; i++)
            if (const unsigned own = at(lookup(i) + 2); own & ignores_bases)
                flags |= own;
        return known_version() && reads > 0 ? flags : ~0U;
    }

    bool reaches(unsigned index) { return !known_version() || in_lookup(index, 0) || reads <= 0; }

    bool reaches_from(unsigned index, hb_codepoint_t first, int *allowance)
    {
        start = first;
        reads = *allowance;
        const bool found = reaches(index);
        *allowance = reads;
        return found;
    }

private:
    using Place = size_t;

    bool known_version() const { return bytes.length < 2 || bytes[1] == 1; }

    unsigned at(Place place)
    {
        if (place < 8 || place + 2 > bytes.length || --reads <= 0)
            return 0;
        return static_cast<uint8_t>(bytes[place]) << 8 | static_cast<uint8_t>(bytes[place + 1]);
    }

    Place link(Place from, Place field) { return at(field) ? from + at(field) : 0; }
    Place list() { return at(8); }
    Place lookup(unsigned index) { return link(list(), list() + 2 + Place{2} * index); }

    // Whether `test` holds for any of the offsets that follow the count at `field`.
    template <typename Test> bool any_link(Place from, Place field, Test test)
    {
        for (Place i = 1, count = at(field); i <= count && reads > 0; i++)
            if (const Place target = link(from, field + 2 * i); target && test(target))
                return true;
        return false;
    }

    bool any_equal(Place first, Place count, Place stride, unsigned value)
    {
        for (Place i = 0; i < count && reads > 0; i++)
            if (at(first + i * stride) == value)
                return true;
        return false;
    }

    // Every range is read, as a search through a font's unsorted ones might find any.
    unsigned in_ranges(Place ranges, hb_codepoint_t wanted, bool has_class)
    {
        unsigned found = 0;
        for (Place i = 0, count = at(ranges + 2); i < count; i++) {
            const Place range = ranges + 4 + 6 * i;
            const unsigned first = at(range);
            const unsigned last = at(range + 2);
            if (has_class && (first > last || (i > 0 && first <= at(range - 4))))
                reads = 0;
            if (first <= wanted && wanted <= last)
                found = has_class ? at(range + 4) : 1;
        }
        return found;
    }

    bool covered(Place coverage)
    {
        if (glyph == no_glyph)
            return false;
        const unsigned format = at(coverage);
        return format == 1   ? any_equal(coverage + 4, at(coverage + 2), 2, glyph)
               : format == 2 ? in_ranges(coverage, glyph, false)
                             : format > 2;
    }

    unsigned class_in(Place classes, hb_codepoint_t wanted)
    {
        if (wanted == no_glyph)
            return no_glyph;
        const unsigned format = at(classes);
        if (format > 2)
            reads = 0;
        if (format != 1)
            return format ? in_ranges(classes, wanted, true) : 0;
        const Place index = wanted - at(classes + 2);
        return index < at(classes + 4) ? at(classes + 6 + 2 * index) : 0;
    }

    bool in_lookup(unsigned index, unsigned depth)
    {
        const Place place = index < at(list()) ? lookup(index) : 0;
        if (depth > deepest)
            return true;
        return any_link(place, place + 4, [&](Place subtable) {
            Kind kind = kind_of(table, at(place));
            if (kind == extension) {
                kind = kind_of(table, at(subtable + 2));
                subtable += Place{at(subtable + 4)} << 16 | at(subtable + 6);
            }
            const bool looks_around = kind != one_glyph || table == gpos;
            return (looks_around && (at(place + 2) & ignores_bases)) ||
                   in_subtable(kind, subtable, depth);
        });
    }

    bool in_subtable(Kind kind, Place place, unsigned depth)
    {
        const unsigned format = at(place);
        if (kind == context || kind == chain)
            return format == 3 ? in_coverages(place, kind == chain, depth)
                               : format > 3 || in_rule_sets(place, kind == chain, depth);
        if (glyph == no_glyph)
            return false;
        if (kind >= extension || format > (kind == one_glyph || kind == pair ? 2 : 1) ||
            covered(link(place, place + 2)))
            return true;
        if (kind == attachment)
            return covered(link(place, place + 4));
        return kind == pair ? in_pairs(place) : kind == ligature && in_ligatures(place);
    }

    bool in_ligatures(Place place)
    {
        return any_link(place, place + 4, [&](Place set) {
            return any_link(set, set, [&](Place rule) {
                return any_equal(rule + 4, hb_max(at(rule + 2), 1U) - 1, 2, glyph);
            });
        });
    }

    // A pair of classes whose values are all zero does nothing, unless it takes its second glyph.
    bool in_pairs(Place place)
    {
        const Place size = Place{2} * (hb_popcount(at(place + 4)) + hb_popcount(at(place + 6)));
        if (at(place) == 1)
            return any_link(place, place + 8, [&](Place set) {
                return any_equal(set + 2, at(set), size + 2, glyph);
            });
        const Place column = class_in(link(place, place + 10), glyph);
        const Place columns = at(place + 14);
        for (Place row = 0, rows = at(place + 12); row < rows && column < columns; row++)
            for (Place i = 0; i < size; i += 2)
                if (at(place + 6) || at(place + 16 + (row * columns + column) * size + i))
                    return true;
        return false;
    }

    bool in_calls(Place first, Place count, unsigned depth)
    {
        for (Place i = 0; i < count && reads > 0; i++)
            if (in_lookup(at(first + 4 * i + 2), depth + 1))
                return true;
        return false;
    }

    bool in_coverages(Place place, bool chained, unsigned depth)
    {
        Place field = place + 2;
        for (unsigned part = 0; part < (chained ? 3U : 1U); part++) {
            const Place first = field + (chained ? 2 : 4);
            const Place count = at(field);
            for (Place i = 0; i < count && reads > 0; i++)
                if (covered(link(place, first + 2 * i)))
                    return true;
            field = first + 2 * count;
        }
        return chained ? in_calls(field + 2, at(field), depth)
                       : in_calls(field, at(place + 4), depth);
    }

    // `values` stand for the glyph in the backtrack, the input and the lookahead.
    bool in_rule(Place rule, bool chained, const unsigned *values, unsigned depth)
    {
        Place field = rule;
        for (unsigned part = chained ? 0 : 1; part < (chained ? 3U : 2U); part++) {
            const Place first = field + (chained ? 2 : 4);
            const Place count = part == 1 ? hb_max(at(field), 1U) - 1 : at(field);
            if (any_equal(first, count, 2, values[part]))
                return true;
            field = first + 2 * count;
        }
        return chained ? in_calls(field + 2, at(field), depth)
                       : in_calls(field, at(rule + 2), depth);
    }

    bool in_rule_sets(Place place, bool chained, unsigned depth)
    {
        unsigned values[] = {glyph, glyph, glyph};
        Place sets = place + 4;
        for (unsigned part = chained ? 0 : 1; at(place) == 2 && part < (chained ? 3U : 2U);
             part++) {
            values[part] = class_in(link(place, sets), glyph);
            sets += 2;
        }
        auto in_set = [&](Place set) {
            return any_link(set, set,
                            [&](Place rule) { return in_rule(rule, chained, values, depth); });
        };
        if (covered(link(place, place + 2)))
            return true;
        if (at(place) != 2 || depth > 0 || start == no_glyph)
            return any_link(place, sets, in_set);
        const Place chosen = class_in(link(place, place + (chained ? 6 : 4)), start);
        return chosen < at(sets) && in_set(link(place, sets + 2 + 2 * chosen));
    }

    hb_bytes_t bytes;
    Table table;
    hb_codepoint_t glyph;
    hb_codepoint_t start = no_glyph; // Where the outermost lookup is applied, if that is known.
    int reads = most_reads;
};
// NOLINTEND(misc-no-recursion)

} // namespace

bool nests_ignoring_bases(hb_face_t *face, unsigned index)
{
    return Reader(face, gsub, Reader::no_glyph).reaches(index);
}

unsigned flags_beside_ignoring_bases(hb_face_t *face)
{
    return Reader(face, gsub, Reader::no_glyph).flags_beside_ignoring_bases();
}

bool sees_glyph(hb_face_t *face, Table table, unsigned index, hb_codepoint_t glyph)
{
    return glyph >= Reader::no_glyph || Reader(face, table, glyph).reaches(index);
}

bool sees_glyph_from(hb_face_t *face, unsigned index, hb_codepoint_t glyph, hb_codepoint_t start,
                     int *reads)
{
    return glyph >= Reader::no_glyph || start >= Reader::no_glyph ||
           Reader(face, gpos, glyph).reaches_from(index, start, reads);
}

} // namespace akshara
