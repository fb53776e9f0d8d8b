#include "inks.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_EDGES = 20000,
    BUCKETS = sizeof((ai_inks *)0)->known / sizeof(void *)
};

typedef struct ai_known_ink {
    struct ai_known_ink *next;
    hb_codepoint_t glyph;
    uint32_t ink[];
} Known;

static Known *trace(ai_inks *inks, hb_codepoint_t glyph)
{
    if (!inks->pen) {
        inks->pen = hb_draw_funcs_create();
        hb_draw_funcs_set_line_to_func(inks->pen, sy_line_to, NULL, NULL);
        hb_draw_funcs_set_cubic_to_func(inks->pen, sy_cubic_to, NULL, NULL);
    }
    /* The pen that HarfBuzz returns for want of memory is immutable. */
    sy_tracing *tracing = hb_draw_funcs_is_immutable(inks->pen) ? NULL : malloc(sizeof *tracing);
    if (!tracing)
        return NULL;
    int x_scale = 0;
    int y_scale = 0;
    hb_font_get_scale(inks->font, &x_scale, &y_scale);
    sy_start_tracing(tracing, x_scale, y_scale, MOST_EDGES);
    sy_draw_glyph(inks->font, glyph, inks->pen, tracing);
    sy_finish_tracing(tracing);
    Known *known = calloc(1, sizeof *known + sy_size_of_ink(&tracing->ink));
    if (known) {
        known->glyph = glyph;
        memcpy(known->ink, tracing, sy_size_of_ink(&tracing->ink));
    }
    free(tracing);
    return known;
}

const sy_ink *ai_ink_of(ai_inks *inks, hb_codepoint_t glyph)
{
    Known **place = &inks->known[glyph % BUCKETS];
    while (*place && (*place)->glyph != glyph)
        place = &(*place)->next;
    if (!*place)
        *place = trace(inks, glyph);
    inks->out_of_memory |= !*place;
    return *place ? (const sy_ink *)(*place)->ink : &sy_unknown_ink;
}

void ai_inks_clear(ai_inks *inks)
{
    for (unsigned i = 0; i < BUCKETS; i++) {
        for (Known *next = NULL; inks->known[i]; inks->known[i] = next) {
            next = inks->known[i]->next;
            free(inks->known[i]);
        }
    }
    hb_draw_funcs_destroy(inks->pen);
    inks->pen = NULL;
}
