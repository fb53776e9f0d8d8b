#include "syllable.h"

void ak_move_glyph(ak_syllable *s, unsigned from, unsigned to)
{
    ak_glyph moving = s->glyphs[from];
    for (; from < to; from++)
        s->glyphs[from] = s->glyphs[from + 1];
    for (; from > to; from--)
        s->glyphs[from] = s->glyphs[from - 1];
    s->glyphs[to] = moving;
}

unsigned ak_move_to_end(ak_syllable *s, unsigned start, unsigned limit, unsigned end,
                        uint32_t classes)
{
    ak_glyph *moving = s->run->host->scratch(s->run);
    unsigned count = 0;
    for (unsigned i = start; i < end; i++) {
        if (i < limit && ak_is(&s->glyphs[i], classes))
            moving[count++] = s->glyphs[i];
        else
            s->glyphs[i - count] = s->glyphs[i];
    }
    for (unsigned i = 0; i < count; i++)
        s->glyphs[end - count + i] = moving[i];
    return count;
}

void ak_reverse_glyphs(ak_syllable *s, unsigned start, unsigned end)
{
    for (; start + 1 < end; start++, end--) {
        ak_glyph first = s->glyphs[start];
        s->glyphs[start] = s->glyphs[end - 1];
        s->glyphs[end - 1] = first;
    }
}

void ak_merge_clusters(const ak_syllable *s, unsigned first, unsigned last)
{
    unsigned end = last < s->length ? last + 1 : s->length;
    for (unsigned i = first + 1; i < end; i++) {
        if (s->glyphs[i].cluster != s->glyphs[first].cluster) {
            s->run->host->merge_clusters(s->run, s->start + first, s->start + end);
            return;
        }
    }
}
