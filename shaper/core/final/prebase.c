/* 4.2 and 4.4: what is drawn left of the base although it follows it in the text. */
#include "final.h"

#define STOPS (AK_MATRAS | AK_SET(AK_HALANT))

static bool is_prebase_matra(const ak_syllable *s, unsigned index)
{
    return s->glyphs[index].position == AK_POS_PREBASE_MATRA;
}

/* The glyph that left matras go behind, or zero if they stay where they are. */
static unsigned glyph_before_matras(const ak_syllable *s)
{
    unsigned last = s->base < s->length ? s->base - 1 : s->length - 2;
    if (s->script->no_half_forms)
        return is_prebase_matra(s, last) ? 0 : last;
    for (unsigned i = last; i > 0; i--) {
        if (!ak_is_at(s, i, STOPS))
            continue;
        if (!ak_is_halant(&s->glyphs[i]) || is_prebase_matra(s, i))
            return 0;
        if (ak_has_rule(s->run, AK_RULE_OLD_INNER_BELOW) && s->old_order && i < last &&
            ak_is_ligature(&s->glyphs[i + 1]))
            return 0;
        /* Halant ZWJ asked for a half form, and counts as one: 091F 094D 200D 092F 093F. */
        if (!ak_came_from_at(s, i + 1, AK_SET(AK_ZWJ)) || s->script->joins_by_zwj)
            return i;
    }
    return 0;
}

/* Brings the left matras between `first` and `last` behind all else there, and into the base's
 * cluster. Returns where they now start. */
static unsigned gather_matras(ak_syllable *s, unsigned first, unsigned last)
{
    ak_glyph *matras = s->run->host->scratch(s->run);
    unsigned others = first;
    for (unsigned i = first; i <= last; i++) {
        if (is_prebase_matra(s, i))
            matras[i - others] = s->glyphs[i];
        else
            s->glyphs[others++] = s->glyphs[i];
    }
    for (unsigned i = others; i <= last; i++)
        s->glyphs[i] = matras[i - others];
    ak_merge_clusters(s, others, s->base);
    return others;
}

/* In reversed text, some matras may share a cluster with the glyphs that they pass, and others
 * not. The former go first, so that the merge takes that cluster along. */
static unsigned move_matras_behind(ak_syllable *s, unsigned first, unsigned last)
{
    for (unsigned i = first + 1; i < last; i++) {
        if (is_prebase_matra(s, i) && s->glyphs[i].cluster == s->glyphs[last].cluster) {
            gather_matras(s, i, last);
            break;
        }
    }
    return gather_matras(s, first, last);
}

void ak_move_prebase_matras(ak_syllable *s)
{
    unsigned first = 0;
    while (first < s->base && !is_prebase_matra(s, first))
        first++;
    if (first == s->base || s->length < 2)
        return;

    unsigned last = glyph_before_matras(s);
    if (last == 0) {
        ak_merge_clusters(s, first, s->base);
    } else if (last > first) {
        first = move_matras_behind(s, first, last);
        ak_explain(s, AK_NOTE_MOVE, first, "4.2 pre-base matra",
                   s->script->no_half_forms ? "in this script it goes right before the base"
                                            : "it goes after the last visible halant");
    }
}

static unsigned place_for_prebase_consonant(const ak_syllable *s)
{
    unsigned place = s->base;
    if (!s->script->no_half_forms)
        while (place > 0 && !ak_is_at(s, place - 1, STOPS))
            place--;
    if (place > 0 && ak_is_halant(&s->glyphs[place - 1]) && ak_is_at(s, place, AK_JOINERS))
        place++;
    return place;
}

static void move_before_base(ak_syllable *s, unsigned index, ak_rule rule, const char *reason)
{
    unsigned place = place_for_prebase_consonant(s);
    ak_merge_clusters(s, place, index);
    ak_move_glyph(s, index, place);
    s->base += place <= s->base;
    ak_explain_rule(s, rule, AK_NOTE_MOVE, place, "4.4 pre-base-reordering consonant", reason);
}

void ak_move_prebase_consonant(ak_syllable *s)
{
    unsigned pref = ak_find_pref(s);
    if (pref == s->length || !ak_is_ligature(&s->glyphs[pref]))
        return;
    move_before_base(s, pref, AK_NO_RULE,
                     "the form that pref made goes before the base and its half forms");
}

void ak_move_postbase_ra(ak_syllable *s)
{
    for (unsigned i = s->base + 1; i < s->length; i++) {
        if (s->glyphs[i].position != AK_POS_POSTBASE_RA)
            continue;
        if (ak_is_ligature(&s->glyphs[i]))
            move_before_base(s, i, AK_RULE_PREBASE_RA,
                             "the sign that pstf made of Ra belongs before the base");
        return;
    }
}
