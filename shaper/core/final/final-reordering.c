/* Stage 4: final reordering, which depends on the forms that the font made in stage 3. */
#include "core/clusters.h"
#include "core/core.h"
#include "final.h"

/* A font may ligate a halant only to split it off again. It is then as visible as ever. */
static void restore_split_halants(ak_syllable *s)
{
    const unsigned split = AK_LIGATED | AK_MULTIPLIED;
    for (ak_glyph *glyph = s->glyphs; glyph < s->glyphs + s->length; glyph++) {
        if ((glyph->history & split) == split && glyph->id &&
            glyph->id == s->run->host->glyph_for(s->run, s->script->halant)) {
            glyph->kind = AK_HALANT;
            glyph->history &= (uint16_t)~split;
        }
    }
}

static void flag_initial_matra(ak_syllable *s)
{
    const ak_run *run = s->run;
    if (s->glyphs[0].position != AK_POS_PREBASE_MATRA)
        return;
    if (s->start > 0 && run->host->continues_word(run, s->start - 1)) {
        run->host->unsafe_to_break(run, s->start - 1, s->start + 1);
    } else if (ak_mask(s, AK_INIT)) {
        s->glyphs[0].mask |= ak_mask(s, AK_INIT);
        ak_explain(s, AK_NOTE_REMARK, 0, "4.5 initial matra", "it starts a word, so init applies");
    }
}

static void reorder_syllable_finally(ak_syllable *s)
{
    const ak_shared_clusters shared = ak_find_shared_clusters(s);
    bool pref_stands = ak_find_base_again(s); /* 4.1 */
    ak_move_prebase_matras(s);                /* 4.2 */
    ak_move_reph(s);                          /* 4.3 */
    if (pref_stands)                          /* 4.4 */
        ak_move_prebase_consonant(s);
    ak_move_postbase_ra(s);
    ak_keep_clusters_in_order(s);
    ak_keep_clusters_shared(s, shared);
}

/* Most syllables of two glyphs are a base and a sign in one cluster, with nothing to move. */
static bool is_settled(const ak_syllable *s)
{
    const ak_glyph *sign = &s->glyphs[1];
    return s->length == 1 ||
           (s->length == 2 && s->glyphs[0].position == AK_POS_SYLLABLE_BASE &&
            ak_came_from(sign, AK_MATRAS | AK_MODIFIERS) && sign->cluster == s->glyphs[0].cluster &&
            !(sign->mask & ak_mask(s, AK_PREF)));
}

void ak_reorder_finally(const ak_run *run)
{
    AK_FOR_EACH_SYLLABLE (s, run) {
        restore_split_halants(&s);
        if (!is_settled(&s))
            reorder_syllable_finally(&s);
        flag_initial_matra(&s); /* 4.5 */
    }
}
