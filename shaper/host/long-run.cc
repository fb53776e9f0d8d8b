#include "long-run.hh"

#include "compat.hh"

namespace akshara
{
namespace
{

bool base_search_skips(const hb_glyph_info_t &info, bool skips_zwj)
{
    return _hb_glyph_info_is_mark(&info) ||
           (_hb_glyph_info_is_default_ignorable(&info) && !compat::is_hidden(info) &&
            (skips_zwj || !_hb_glyph_info_is_zwj(&info)));
}

} // namespace

LongRun::LongRun(hb_buffer_t *buffer, bool wanted) : buffer(buffer)
{
    buffer->akshara.long_run = wanted && buffer->len >= shortest ? this : nullptr;
}

LongRun::~LongRun()
{
    if (buffer->akshara.long_run)
        chain_marks_to_neighbours();
    buffer->akshara.long_run = nullptr;
}

unsigned LongRun::start_of_marks(bool skips_zwj)
{
    Range &last = skipped[skips_zwj];
    unsigned start = buffer->idx;
    while (start > 0 && base_search_skips(buffer->info[start - 1], skips_zwj))
        start = start > last.start && start <= last.end ? last.start : start - 1;
    last = {start, buffer->idx, 0};
    return start;
}

// An interior range flags all but its lowest cluster. The shortcut serves only if that comes first.
bool LongRun::extend_flags(hb_mask_t flags, unsigned start, unsigned end, bool interior)
{
    if (end < start + shortest)
        return false;
    Range &done = flagged[interior];
    if (done.start != start || done.flags != flags)
        done = {start, start, flags};
    const unsigned lowest = buffer->info[start].cluster;
    for (unsigned i = done.end; interior && i < end; i++)
        if (buffer->info[i].cluster < lowest)
            return false;
    for (; done.end < end; done.end++)
        if (!interior || buffer->info[done.end].cluster != lowest)
            buffer->info[done.end].mask |= flags;
    return true;
}

// A mark far from its base is attached instead to the last one on that base, at the same spot.
void LongRun::chain_marks_to_neighbours()
{
    unsigned last = 0;
    unsigned last_base = 0;
    hb_glyph_position_t from_base = {};
    for (unsigned i = 0; i < buffer->len; i++) {
        hb_glyph_position_t &mark = buffer->pos[i];
        unsigned distance = compat::distance_to_base(mark);
        // HarfBuzz has yet to clear the offset of a default ignorable.
        if (distance < shortest || distance > i ||
            _hb_glyph_info_is_default_ignorable(&buffer->info[i]))
            continue;
        const hb_glyph_position_t original = mark;
        if (last && last_base == i - distance) {
            compat::set_distance_to_base(&mark, i - last);
            mark.x_offset -= from_base.x_offset;
            mark.y_offset -= from_base.y_offset;
        }
        last = i;
        last_base = i - distance;
        from_base = original;
    }
}

unsigned start_of_marks(hb_buffer_t *buffer, bool skips_zwj)
{
    return buffer->akshara.long_run->start_of_marks(skips_zwj);
}

bool extend_flags(hb_buffer_t *buffer, uint32_t flags, unsigned start, unsigned end, bool interior)
{
    return buffer->akshara.long_run->extend_flags(flags, start, end, interior);
}

} // namespace akshara
