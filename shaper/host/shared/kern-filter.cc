#include "kern-filter.hh"

#include "hb-ot-layout.hh"

namespace akshara
{

KernFilter::KernFilter(hb_face_t *face, Budget *budget) : budget(budget)
{
    if (!face)
        return;
    size = face->get_num_glyphs();
    sides = static_cast<uint8_t *>(budget->allocate_zeroed(size));
    hb_blob_t *table = hb_face_reference_table(face, HB_TAG('k', 'e', 'r', 'n'));
    if (sides && !read(table->as_bytes())) {
        budget->release(sides, size);
        sides = nullptr;
    }
    hb_blob_destroy(table);
}

// Only Microsoft's form of the table is understood, with plain horizontal lists of pairs.
bool KernFilter::read(hb_bytes_t table)
{
    constexpr unsigned header = 14, pair_size = 6, horizontal_pairs = 1;
    auto number = [&](size_t at) -> unsigned {
        const auto *bytes = reinterpret_cast<const uint8_t *>(table.arrayZ);
        return at + 2 <= table.length ? bytes[at] << 8 | bytes[at + 1] : 0;
    };
    size_t start = 4;
    for (unsigned tables = number(2); tables; tables--, start += number(start + 2)) {
        const size_t end = start + header + size_t{pair_size} * number(start + 6);
        if (number(start + 4) != horizontal_pairs || end > table.length ||
            (tables > 1 && start + number(start + 2) < end))
            return false;
        for (size_t pair = start + header; pair < end; pair += pair_size) {
            if (hb_max(number(pair), number(pair + 2)) >= size)
                return false;
            sides[number(pair)] |= left;
            sides[number(pair + 2)] |= right;
        }
    }
    return table.length && !number(0);
}

// A pair may have marks and joiners between its glyphs. The table flags all that it looks at as
// unsafe to concatenate.
bool KernFilter::may_apply(const hb_buffer_t *buffer) const
{
    if (!sides || (buffer->flags & HB_BUFFER_FLAG_PRODUCE_UNSAFE_TO_CONCAT))
        return true;
    bool after_left = false;
    for (const hb_glyph_info_t &info : hb_array(buffer->info, buffer->len)) {
        const unsigned own = info.codepoint < size ? sides[info.codepoint] : 0;
        if (after_left && (own & right))
            return true;
        after_left = (own & left) || (after_left && (_hb_glyph_info_is_mark(&info) ||
                                                     _hb_glyph_info_is_default_ignorable(&info)));
    }
    return false;
}

} // namespace akshara
