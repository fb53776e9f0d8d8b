/* Which of two texts that are drawn alike is the wrong one. Each has glyphs on its way that the
 * other never has. The drawing belongs to the text whose own glyphs it resembles, or is named
 * after.
 */
#include "fonts/names.h"
#include "judge/thresholds.h"
#include "merging.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_OWN = 8,
    STRIDE = 10, /* Of the search, in thousandths of an em. */
    GRAM = 3     /* Letters of a name. */
};

typedef struct {
    hb_codepoint_t items[MOST_OWN];
    unsigned count;
} Glyphs;

/* Whether the other text is this one without some of its characters. */
static bool has_lost_a_part(const ai_side *side, const ai_side *other)
{
    unsigned matched = 0;
    for (unsigned i = 0; i < side->part_count && matched < other->part_count; i++)
        matched += side->parts[i] == other->parts[matched];
    return matched == other->part_count && side->part_count > other->part_count;
}

static bool ever_has(const ai_side *side, hb_codepoint_t glyph)
{
    for (const ai_step *step = side->steps; step < side->steps + side->step_count; step++)
        for (unsigned i = 0; i < step->count; i++)
            if (step->glyphs[i] == glyph)
                return true;
    return false;
}

/* A glyph that is drawn would only be compared with itself. */
static Glyphs own_glyphs(const ai_side *side, const ai_side *other)
{
    Glyphs own = {.count = 0};
    for (const ai_step *step = side->steps; step < side->steps + side->step_count; step++)
        for (const hb_codepoint_t *glyph = step->glyphs; glyph < step->glyphs + step->count;
             glyph++) {
            bool is_new = own.count < MOST_OWN && !ever_has(other, *glyph) &&
                          !sy_has_glyph(&side->syllable.drawing, *glyph);
            for (unsigned i = 0; i < own.count; i++)
                is_new &= own.items[i] != *glyph;
            if (is_new)
                own.items[own.count++] = *glyph;
        }
    return own;
}

/* The most hundredths of the part that the whole covers, wherever the part is put. */
static int fit_in(const sy_ink *whole, const sy_ink *part)
{
    const int slack = AI_NEAR;
    const int lefts[] = {whole->box.left - part->box.left, whole->box.right - part->box.right};
    const int ups[] = {0, whole->box.bottom - part->box.bottom, whole->box.top - part->box.top};
    int best = 0;
    for (size_t row = 0; row < AI_COUNT(ups); row++)
        for (int x = (lefts[0] < lefts[1] ? lefts[0] : lefts[1]) - slack;
             x <= (lefts[0] < lefts[1] ? lefts[1] : lefts[0]) + slack; x += STRIDE) {
            const int shared = sy_shared_area(whole, part, x, ups[row]);
            best = shared > best ? shared : best;
        }
    return part->area ? (int)(100LL * best / part->area) : 0;
}

/* How well the side's own glyphs are found in the drawing, on average. */
static int resemblance(ai_examiner *examiner, const Glyphs *own, const sy_drawing *drawing)
{
    int sum = 0;
    for (unsigned i = 0; i < own->count; i++) {
        int best = 0;
        for (unsigned n = 0; n < drawing->count; n++) {
            const int fit = fit_in(ai_ink_of(&examiner->inks, drawing->glyphs[n].glyph),
                                   ai_ink_of(&examiner->inks, own->items[i]));
            best = fit > best ? fit : best;
        }
        sum += best;
    }
    return own->count ? sum / (int)own->count : 0;
}

/* Names such as glyph123 say nothing. */
static const char *names_of(ai_examiner *examiner, const Glyphs *glyphs)
{
    ai_text names = {.pool = examiner->pool};
    for (unsigned i = 0; i < glyphs->count; i++) {
        const char *name = ai_glyph_name(examiner->pool, examiner->font, glyphs->items[i]);
        if (strncmp(name, "glyph", 5) != 0 && strncmp(name + 1, "id", 2) != 0)
            ai_append(&names, "%s ", name);
    }
    return ai_string(&names);
}

/* tlTAc2_RAc2 has "RAc" of tlRAc2, and nothing that only tlVAc2 has. */
static int kinship_of_names(const char *drawn, const char *own, const char *other)
{
    int count = 0;
    for (; strlen(own) >= GRAM; own++) {
        const char gram[GRAM + 1] = {own[0], own[1], own[2]};
        count += !strchr(gram, ' ') && !strstr(other, gram) && strstr(drawn, gram);
    }
    return count;
}

static Glyphs glyphs_of(const sy_drawing *drawing)
{
    Glyphs drawn = {.count = 0};
    for (unsigned i = 0; i < drawing->count && i < MOST_OWN; i++)
        drawn.items[drawn.count++] = drawing->glyphs[i].glyph;
    return drawn;
}

/* Positive if the drawing is named after the first side. Where each text has a glyph of its own,
 * each name fits. */
static int lead_by_names(ai_examiner *examiner, const ai_side sides[2], const Glyphs own[2])
{
    const sy_drawing *drawing = &sides[0].syllable.drawing;
    const Glyphs drawn = glyphs_of(drawing);
    const char *names[] = {names_of(examiner, &own[0]), names_of(examiner, &own[1]),
                           names_of(examiner, &drawn)};
    if (!sy_same_glyphs(drawing, &sides[1].syllable.drawing) || !*names[0] || !*names[1])
        return 0;
    const int first = kinship_of_names(names[2], names[0], names[1]);
    const int second = kinship_of_names(names[2], names[1], names[0]);
    return first && second ? 0 : first - second;
}

/* Then it is the shorter text that has gained the part: 0915 0940 0902 gets a reph in Ranga. */
static bool is_named_after_longer(ai_examiner *examiner, const ai_side *longer,
                                  const ai_side *shorter)
{
    const Glyphs own[] = {own_glyphs(longer, shorter), own_glyphs(shorter, longer)};
    const Glyphs drawn = glyphs_of(&shorter->syllable.drawing);
    Glyphs typed = {.count = 0};
    for (unsigned i = 0; i < shorter->syllable.count && i < MOST_OWN; i++)
        typed.items[typed.count++] = shorter->syllable.letters[i].glyph;
    const char *others =
        ai_format(examiner->pool, "%s%s", names_of(examiner, &typed), names_of(examiner, &own[1]));
    return kinship_of_names(names_of(examiner, &drawn), names_of(examiner, &own[0]), others) > 1;
}

int ai_find_culprit(ai_examiner *examiner, const ai_side sides[2])
{
    for (int i = 0; i < 2; i++)
        if (has_lost_a_part(&sides[i], &sides[!i]))
            return is_named_after_longer(examiner, &sides[i], &sides[!i]) ? -1 : i;
    const Glyphs own[] = {own_glyphs(&sides[0], &sides[1]), own_glyphs(&sides[1], &sides[0])};
    const int fits[] = {resemblance(examiner, &own[0], &sides[0].syllable.drawing),
                        resemblance(examiner, &own[1], &sides[1].syllable.drawing)};
    const int lead = own[0].count && own[1].count ? fits[0] - fits[1] : 0;
    const int by_drawing = abs(lead) >= AI_CLEAR_LEAD && fits[lead < 0] >= AI_CLEAR_FIT ? lead : 0;
    const int by_names = lead_by_names(examiner, sides, own);
    if (by_drawing * by_names < 0 || (!by_drawing && !by_names))
        return -1;
    return by_drawing + by_names > 0;
}
