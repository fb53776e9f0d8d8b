/* The glyphs that no character or lookup reaches. */
#include "causes.h"
#include "fonts/coverage.h"
#include "fonts/names.h"

#include <hb-ot.h>
#include <stdlib.h>

enum {
    MOST_NAMED = 12
};

static hb_set_t *find_unreached(hb_font_t *font)
{
    hb_face_t *face = hb_font_get_face(font);
    hb_set_t *glyphs = hb_set_create();
    hb_set_t *set = hb_set_create();
    hb_face_collect_unicodes(face, set);
    hb_set_add(glyphs, 0);
    for (hb_codepoint_t character = HB_SET_VALUE_INVALID; hb_set_next(set, &character);)
        hb_set_add(glyphs, ai_glyph_of(font, character));
    hb_set_clear(set);
    hb_ot_layout_collect_lookups(face, HB_OT_TAG_GSUB, NULL, NULL, NULL, set);
    hb_ot_layout_lookups_substitute_closure(face, set, glyphs);
    hb_set_clear(set);
    if (hb_face_get_glyph_count(face))
        hb_set_add_range(set, 0, hb_face_get_glyph_count(face) - 1);
    hb_set_subtract(set, glyphs);
    hb_set_destroy(glyphs);
    return set;
}

/* The share of their area that the glyph and the drawing have in common. */
static double likeness(ai_examiner *examiner, hb_codepoint_t glyph, const sy_drawing *drawing)
{
    const sy_ink *ink = ai_ink_of(&examiner->inks, glyph);
    double shared = 0;
    double both = ink->area;
    for (const sy_glyph *drawn = drawing->glyphs; drawn < drawing->glyphs + drawing->count;
         drawn++) {
        const sy_ink *other = ai_ink_of(&examiner->inks, drawn->glyph);
        shared += sy_shared_area(ink, other, drawn->x, drawn->y);
        both += other->area;
    }
    return 2 * shared / both;
}

typedef struct {
    hb_codepoint_t glyph;
    double likeness;
} Candidate;

static int likest_first(const void *first, const void *second)
{
    const Candidate *a = first;
    const Candidate *b = second;
    return a->likeness > b->likeness   ? -1
           : a->likeness < b->likeness ? 1
                                       : (int)a->glyph - (int)b->glyph;
}

void ai_add_unreached(ai_examiner *examiner, const sy_drawing *drawing, ai_diagnosis *diagnosis)
{
    if (!diagnosis->form_is_missing)
        return;
    diagnosis->form_is_missing = false;
    if (!examiner->unreached)
        examiner->unreached = find_unreached(examiner->font);
    Candidate *all = calloc(hb_set_get_population(examiner->unreached) + 1, sizeof *all);
    ai_require(examiner->pool, all, ai_out_of_memory);
    if (!all)
        return;
    unsigned count = 0;
    for (hb_codepoint_t glyph = HB_SET_VALUE_INVALID; hb_set_next(examiner->unreached, &glyph);)
        if (ai_ink_of(&examiner->inks, glyph)->area)
            all[count++] = (Candidate){glyph, likeness(examiner, glyph, drawing)};
    qsort(all, count, sizeof *all, likest_first);
    ai_text text = {.pool = examiner->pool};
    for (unsigned i = 0; i < count && i < MOST_NAMED; i++)
        ai_append(&text, "%s%s", i ? ", " : "",
                  ai_glyph_name(examiner->pool, examiner->font, all[i].glyph));
    if (count > MOST_NAMED)
        ai_append(&text, " and %u more", count - MOST_NAMED);
    if (count)
        diagnosis->hint = ai_format(examiner->pool,
                                    " The form may be among the glyphs that no character or lookup "
                                    "reaches, the likest first: %s.",
                                    ai_string(&text));
    free(all);
}
