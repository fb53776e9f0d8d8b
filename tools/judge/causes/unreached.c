/* The glyphs that no character or lookup reaches. */
#include "causes.h"
#include "fonts/coverage.h"
#include "fonts/names.h"
#include "judge/thresholds.h"

#include <stdlib.h>

enum {
    MOST_NAMED = 12
};

static const hb_set_t *unreached_of(ai_examiner *examiner)
{
    if (examiner->unreached)
        return examiner->unreached;
    hb_font_t *font = examiner->font;
    hb_set_t *made = ai_glyphs_made(font);
    hb_set_t *glyphs = hb_set_create();
    hb_set_add_range(glyphs, 0, hb_face_get_glyph_count(hb_font_get_face(font)));
    hb_set_del(glyphs, hb_face_get_glyph_count(hb_font_get_face(font)));
    hb_set_subtract(glyphs, made);
    hb_set_destroy(made);
    return examiner->unreached = glyphs;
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

bool ai_looks_like(ai_examiner *examiner, hb_codepoint_t glyph, const sy_drawing *drawing)
{
    const sy_ink *ink = ai_ink_of(&examiner->inks, glyph);
    for (const sy_glyph *drawn = drawing->glyphs; drawn < drawing->glyphs + drawing->count;
         drawn++) {
        const sy_ink *part = ai_ink_of(&examiner->inks, drawn->glyph);
        if (2 * sy_shared_area(ink, part, drawn->x, drawn->y) < part->area)
            return false;
    }
    return 100 * likeness(examiner, glyph, drawing) >= AI_SAME_LOOK;
}

/* A full form holds its half form's outline, and little else but a stem. But the half form of a
 * letter without a stem holds the full one's, and a halant. */
hb_codepoint_t ai_full_form_of(ai_examiner *examiner, hb_codepoint_t half, bool lacks_stem)
{
    const sy_ink *own = ai_ink_of(&examiner->inks, half);
    const hb_position_t advance = hb_font_get_glyph_h_advance(examiner->font, half);
    hb_codepoint_t best = 0;
    long least = 0;
    for (hb_codepoint_t glyph = 0; hb_set_next(unreached_of(examiner), &glyph);) {
        const hb_position_t other = hb_font_get_glyph_h_advance(examiner->font, glyph);
        if (lacks_stem ? other <= advance : other != advance)
            continue;
        const sy_ink *ink = ai_ink_of(&examiner->inks, glyph);
        const long shared = sy_shared_area(ink, own, 0, 0);
        const long unlike = 4 * (own->area - shared) + ink->area - shared;
        if (100 * shared >= (long)AI_SAME_LOOK * own->area &&
            (lacks_stem || ink->box.bottom > own->box.bottom) && (!best || unlike < least)) {
            best = glyph;
            least = unlike;
        }
    }
    return best;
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
    Candidate *all = calloc(hb_set_get_population(unreached_of(examiner)) + 1, sizeof *all);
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
