/* 2.9: sorting a syllable by position, and keeping its clusters in order. */
#include "initial.h"

/* Above this length, stock does not follow where each glyph went. */
enum {
    LONGEST_FOLLOWED = 127
};

static bool is_sorted(const ak_syllable *s)
{
    for (unsigned i = 1; i < s->length; i++)
        if (s->glyphs[i].position < s->glyphs[i - 1].position)
            return false;
    return true;
}

/* Where each glyph was before the sort, as far as that is followed. */
typedef uint8_t origins[LONGEST_FOLLOWED];

/* A counting sort: stable, and linear however long the syllable. */
static void sort_by_position(ak_syllable *s, origins from)
{
    unsigned next[AK_POS_COUNT + 1] = {0};
    ak_glyph *unsorted = s->run->host->scratch(s->run);
    for (unsigned i = 0; i < s->length; i++) {
        unsorted[i] = s->glyphs[i];
        next[unsorted[i].position + 1]++;
    }
    for (unsigned position = 1; position < AK_POS_COUNT; position++)
        next[position] += next[position - 1];
    for (unsigned i = 0; i < s->length; i++) {
        unsigned to = next[unsorted[i].position]++;
        s->glyphs[to] = unsorted[i];
        if (to < LONGEST_FOLLOWED)
            from[to] = (uint8_t)i;
    }
}

static void reverse(ak_syllable *s, origins from, unsigned start, unsigned end)
{
    ak_reverse_glyphs(s, start, end);
    for (; start + 1 < end && end <= LONGEST_FOLLOWED; start++, end--) {
        uint8_t first = from[start];
        from[start] = from[end - 1];
        from[end - 1] = first;
    }
}

static unsigned find_position(const ak_syllable *s, unsigned from, ak_position position)
{
    while (from < s->length && s->glyphs[from].position != position)
        from++;
    return from;
}

/* Each further left matra is drawn further left, and keeps its nukta behind it. */
static bool reverse_left_matras(ak_syllable *s, origins from)
{
    unsigned first = find_position(s, 0, AK_POS_PREBASE_MATRA);
    unsigned end = first;
    while (end < s->length && s->glyphs[end].position == AK_POS_PREBASE_MATRA)
        end++;
    if (end - first < 2)
        return false;
    reverse(s, from, first, end);
    for (unsigned i = first; i < end; i++) {
        if (ak_came_from(&s->glyphs[i], AK_MATRAS)) {
            reverse(s, from, first, i + 1);
            first = i + 1;
        }
    }
    return true;
}

/* Merges each set of glyphs that traded places. What went before the base may move again, so its
 * clusters wait for the final reordering. */
static void merge_traded_places(ak_syllable *s, const origins from)
{
    bool seen[LONGEST_FOLLOWED] = {false};
    for (unsigned i = s->base; i < s->length; i++) {
        unsigned lowest = i;
        unsigned highest = i;
        for (unsigned member = i; !seen[member]; member = from[member]) {
            seen[member] = true;
            lowest = member < lowest ? member : lowest;
            highest = member > highest ? member : highest;
        }
        ak_merge_clusters(s, lowest > s->base ? lowest : s->base, highest);
    }
}

void ak_sort_syllable(ak_syllable *s)
{
    origins from;
    for (unsigned i = 0; i < s->length && i < LONGEST_FOLLOWED; i++)
        from[i] = (uint8_t)i;

    bool moved = !is_sorted(s);
    if (moved)
        sort_by_position(s, from);
    if (!ak_has_rule(s->run, AK_RULE_LEFT_MATRAS_IN_ORDER))
        moved |= reverse_left_matras(s, from);
    s->base = find_position(s, 0, AK_POS_SYLLABLE_BASE);

    if (s->old_order || s->length > LONGEST_FOLLOWED)
        ak_merge_clusters(s, s->base, s->length);
    else if (moved)
        merge_traded_places(s, from);

    if (moved)
        ak_explain(s, AK_NOTE_MOVE, s->length, "2.9 sort",
                   "the glyphs go in the order of their position tags");
}
