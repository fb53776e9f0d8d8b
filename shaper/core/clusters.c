/* The rule clusters-in-order: what the merges of the other steps miss. */
#include "clusters.h"

static bool rule_applies(const ak_syllable *s)
{
    return s->run->cluster_order && ak_has_rule(s->run, AK_RULE_CLUSTERS_IN_ORDER);
}

/* A move can take the shared cluster away from the syllable's edge, where a merge would have
 * followed it into the neighbour: 0DD4 0D82 200C 200D. */
void ak_keep_clusters_shared(const ak_syllable *s, ak_shared_clusters before)
{
    ak_shared_clusters now = ak_find_shared_clusters(s);
    bool lost_before = before.before && !now.before;
    bool lost_after = before.after && !now.after;
    if ((!lost_before && !lost_after) || !rule_applies(s))
        return;
    s->run->host->merge_clusters(s->run, s->start - before.before,
                                 s->start + s->length + before.after);
    ak_explain_rule(s, AK_RULE_CLUSTERS_IN_ORDER, AK_NOTE_REMARK, s->length, "clusters",
                    "one goes on in the next syllable, so they are merged");
}

/* Some ill-formed syllables (200D 09BF 09CD), and a left matra that has ligated with the first
 * letter. */
void ak_keep_clusters_in_order(const ak_syllable *s)
{
    for (unsigned i = 1; i < s->length && rule_applies(s); i++) {
        int64_t rise = (int64_t)s->glyphs[i].cluster - s->glyphs[i - 1].cluster;
        if (rise * s->run->cluster_order < 0) {
            ak_merge_clusters(s, 0, s->length);
            ak_explain_rule(s, AK_RULE_CLUSTERS_IN_ORDER, AK_NOTE_REMARK, s->length, "clusters",
                            "they are out of order, so they are merged");
            return;
        }
    }
}

/* A joiner that HarfBuzz removes takes its flag along, so the next glyph of its cluster gets one
 * too: 0B4D 200C 0B4D. */
unsigned ak_end_of_unsafe_range(const ak_syllable *s)
{
    return s->start + s->length + (rule_applies(s) && ak_find_shared_clusters(s).after);
}
