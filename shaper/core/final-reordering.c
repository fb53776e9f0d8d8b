/* Stage 4: final reordering, which depends on the forms that the font made in stage 3. */
#include "core.h"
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

/* The merges so far miss some ill-formed syllables (200D 09BF 09CD), and a left matra that has
 * ligated with the first letter. */
static void keep_clusters_in_order(ak_syllable *s)
{
    for (unsigned i = 1; i < s->length; i++) {
        int64_t rise = (int64_t)s->glyphs[i].cluster - s->glyphs[i - 1].cluster;
        if (rise * s->run->cluster_order < 0) {
            ak_merge_clusters(s, 0, s->length);
            ak_explain_rule(s, AK_RULE_CLUSTERS_IN_ORDER, AK_NOTE_REMARK, s->length, "clusters",
                            "they are out of order, so they are merged");
            return;
        }
    }
}

static void reorder_syllable(ak_syllable *s)
{
    restore_split_halants(s);
    bool pref_stands = ak_find_base_again(s); /* 4.1 */
    ak_move_prebase_matras(s);                /* 4.2 */
    ak_move_reph(s);                          /* 4.3 */
    if (pref_stands)                          /* 4.4 */
        ak_move_prebase_consonant(s);
    ak_move_postbase_ra(s);
    if (ak_has_rule(s->run, AK_RULE_CLUSTERS_IN_ORDER))
        keep_clusters_in_order(s);
    flag_initial_matra(s); /* 4.5 */
}

void ak_reorder_finally(const ak_run *run)
{
    AK_FOR_EACH_SYLLABLE (s, run)
        reorder_syllable(&s);
}
