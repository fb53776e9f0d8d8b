/* A mark whose anchor is far out. The font's other letters show where the mark belongs. */
#include "flaws.h"
#include "geometry.h"
#include "symptoms/conventions.h"

#include <limits.h>
#include <stdlib.h>

enum {
    FEWEST_SAMPLES = 5
};

/* From Ka, to plain consonants that most of the scripts have. */
static const uint8_t samples[] = {0x00, 0x02, 0x05, 0x07, 0x0F, 0x11, 0x13,
                                  0x15, 0x17, 0x19, 0x1A, 0x1D, 0x20, 0x23};

/* How a mark sits on its base. */
typedef enum {
    HEIGHT,      /* Of its middle, over the baseline. */
    DEPTH_ABOVE, /* How far it reaches into the letter under it, */
    DEPTH_BELOW, /* or into the one over it. */
    FROM_RIGHT,
    FROM_MIDDLE,
    FROM_STEM, /* AI_NO_STEM if the letter has none. */
    COVERED,   /* Hundredths of its area. */
    MEASURES
} Measure;

typedef struct {
    int of[MEASURES];
} Seat;

struct ai_habit {
    struct ai_habit *next;
    hb_codepoint_t mark;
    bool known;
    Seat usual; /* Each measure's median. */
};

static Seat seat_of(ai_examiner *examiner, const sy_glyph *base, const sy_glyph *mark,
                    int from_stem)
{
    const sy_box own = ai_box_at(examiner, mark);
    const sy_box whole = ai_box_at(examiner, base);
    sy_box near = ai_box_within(examiner, base, (sy_box){own.left, own.right, INT_MIN, INT_MAX});
    near = near.left < near.right ? near : whole;
    const int middle = (own.left + own.right) / 2;
    const int stem = sy_conventions_of(examiner->judge.script)->has_stems
                         ? ai_stem_near(examiner, base, middle - from_stem)
                         : AI_NO_STEM;
    return (Seat){{(own.bottom + own.top) / 2, near.top - own.bottom, own.top - near.bottom,
                   middle - whole.right, middle - (whole.left + whole.right) / 2,
                   stem == AI_NO_STEM ? AI_NO_STEM : middle - stem,
                   100 * ai_shared_outside(examiner, base, mark, 0, 0) /
                       ai_most(1, ai_ink_at(examiner, mark)->area)}};
}

static int by_value(const void *first, const void *second)
{
    return *(const int *)first - *(const int *)second;
}

static int median_of(const Seat *seats, unsigned count, Measure measure)
{
    int values[sizeof samples];
    unsigned known = 0;
    for (unsigned i = 0; i < count; i++)
        if (seats[i].of[measure] != AI_NO_STEM)
            values[known++] = seats[i].of[measure];
    qsort(values, known, sizeof *values, by_value);
    return known >= FEWEST_SAMPLES ? values[known / 2] : AI_NO_STEM;
}

/* Most letters may be the wrong ones: in Kurale, U+0941 meets the stem of only a few. Then those
 * few show where it belongs. */
static int usual_from_stem(const Seat *seats, unsigned count, int median)
{
    if (median == AI_NO_STEM || abs(median) < 3 * AI_OFF_STEM / 2)
        return median;
    int sum = 0;
    int near = 0;
    for (const Seat *seat = seats; seat < seats + count; seat++)
        if (seat->of[FROM_STEM] != AI_NO_STEM && abs(seat->of[FROM_STEM]) < AI_OFF_STEM) {
            sum += seat->of[FROM_STEM];
            near++;
        }
    return near ? sum / near : median;
}

/* The syllable with its consonants but a reph's replaced by one other, and only this sign. */
static unsigned seats_on_samples(ai_examiner *examiner, const sy_letter *letters, unsigned count,
                                 unsigned consonant, hb_codepoint_t mark, Seat *seats)
{
    const uint32_t ka = sy_conventions_of(examiner->judge.script)->ka;
    sy_letter sample[3] = {letters[0], letters[1], letters[count - 1]};
    unsigned found = 0;
    for (unsigned i = 0; i < sizeof samples; i++) {
        sample[consonant] = ai_letter_for(examiner, ka + samples[i]);
        const sy_drawing drawing = ai_draw(examiner, sample, sample[consonant].glyph ? count : 0);
        if (drawing.count == 2 && drawing.glyphs[1].glyph == mark && !drawing.glyphs[1].advance)
            seats[found++] = seat_of(examiner, &drawing.glyphs[0], &drawing.glyphs[1], 0);
    }
    return found;
}

static const struct ai_habit *habit_of(ai_examiner *examiner, const ai_examined *syllable,
                                       hb_codepoint_t mark)
{
    struct ai_habit *habit = examiner->habits;
    while (habit && habit->mark != mark)
        habit = habit->next;
    if (habit || !(habit = ai_allocate(examiner->pool, 1, sizeof *habit)))
        return habit;
    Seat seats[sizeof samples];
    const sy_letter *letters = syllable->letters;
    unsigned count = 0;
    if (syllable->count > 2 && letters[1].role == SY_HALANT)
        count = seats_on_samples(examiner, letters, 3, 2, mark, seats);
    for (unsigned i = 1; i < syllable->count && count < FEWEST_SAMPLES; i++)
        if (letters[i].role != SY_CONSONANT && letters[i].role != SY_NUKTA)
            count = seats_on_samples(examiner, letters + i - 1, 2, 0, mark, seats);
    *habit = (struct ai_habit){examiner->habits, mark, count >= FEWEST_SAMPLES, {{0}}};
    for (Measure measure = 0; measure < MEASURES; measure++)
        habit->usual.of[measure] = median_of(seats, count, measure);
    habit->usual.of[FROM_STEM] = usual_from_stem(seats, count, habit->usual.of[FROM_STEM]);
    return examiner->habits = habit;
}

static bool touches_any(ai_examiner *examiner, const sy_drawing *drawing, const sy_glyph *mark)
{
    for (const sy_glyph *other = drawing->glyphs; other < drawing->glyphs + drawing->count; other++)
        if (other != mark && sy_touches(ai_ink_at(examiner, other), ai_ink_at(examiner, mark),
                                        mark->x - other->x, mark->y - other->y, AI_NEAR))
            return true;
    return false;
}

static const char *judge_height(ai_examiner *examiner, const sy_drawing *drawing,
                                const sy_glyph *mark, bool has_stem, Seat seat, Seat usual)
{
    const bool above = usual.of[HEIGHT] > ai_letter_height(examiner) / 2;
    const Measure depth = above ? DEPTH_ABOVE : DEPTH_BELOW;
    const int deeper = seat.of[depth] - usual.of[depth];
    const int inwards = (usual.of[HEIGHT] - seat.of[HEIGHT]) * (above ? 1 : -1);
    if (deeper > AI_SUNK && inwards > AI_SUNK &&
        (above || has_stem || seat.of[COVERED] >= usual.of[COVERED] + 15))
        return ai_format(examiner->pool, "inside the letter, %.2f em %s than on other letters",
                         inwards / 1000., above ? "lower" : "higher");
    if (-deeper > AI_LIFTED && -inwards > AI_LIFTED && !touches_any(examiner, drawing, mark))
        return ai_format(examiner->pool, "%.2f em further %s the letter than on other letters",
                         -deeper / 1000., above ? "above" : "below");
    return NULL;
}

static const char *judge_side(ai_examiner *examiner, const sy_glyph *base, bool has_stem, Seat seat,
                              Seat usual)
{
    const int off_stem = seat.of[FROM_STEM] - usual.of[FROM_STEM];
    if (has_stem && seat.of[FROM_STEM] != AI_NO_STEM && usual.of[FROM_STEM] != AI_NO_STEM)
        return abs(off_stem) > AI_OFF_STEM
                   ? ai_format(examiner->pool, "%.2f em to the %s of the stem that it should meet",
                               abs(off_stem) / 1000., off_stem > 0 ? "right" : "left")
                   : NULL;
    const sy_box box = ai_box_at(examiner, base);
    const int right = ai_least(seat.of[FROM_RIGHT] - usual.of[FROM_RIGHT],
                               seat.of[FROM_MIDDLE] - usual.of[FROM_MIDDLE]);
    const int left = ai_least(usual.of[FROM_RIGHT] - seat.of[FROM_RIGHT],
                              usual.of[FROM_MIDDLE] - seat.of[FROM_MIDDLE]);
    const int edge = (box.right - box.left) / 2 -
                     (sy_conventions_of(examiner->judge.script)->has_stems ? 0 : AI_NEAR);
    if ((right > AI_ASIDE && seat.of[FROM_MIDDLE] > edge) ||
        (left > AI_ASIDE && seat.of[FROM_MIDDLE] < -edge))
        return ai_format(examiner->pool,
                         "at the letter's edge, %.2f em further %s than on other letters",
                         ai_most(right, left) / 1000., right > left ? "right" : "left");
    return NULL;
}

/* The mark's own anchor may be the one that is out, and then all letters agree. */
static const char *judge_habit(ai_examiner *examiner, Seat usual)
{
    const int height = ai_letter_height(examiner);
    const bool above = usual.of[HEIGHT] > height / 2;
    if (usual.of[HEIGHT] > height / 5 && usual.of[HEIGHT] < height * 9 / 10 &&
        usual.of[COVERED] >= AI_BURIED_SHARE &&
        sy_conventions_of(examiner->judge.script)->has_stems)
        return "inside the letter, as on most letters";
    return -usual.of[above ? DEPTH_ABOVE : DEPTH_BELOW] > AI_REMOTE
               ? "far from the letter, as on most letters"
               : NULL;
}

/* Zero if the glyph is no consonant as it was typed. */
static uint32_t consonant_of(const ai_examined *syllable, const sy_glyph *glyph)
{
    for (const sy_letter *letter = syllable->letters; letter < syllable->letters + syllable->count;
         letter++)
        if (letter->glyph == glyph->glyph && letter->role == SY_CONSONANT)
            return letter->id;
    return 0;
}

/* Only a base's first mark is judged, since later ones make room for it. */
ai_diagnosis ai_find_misplaced_mark(ai_examiner *examiner, const ai_examined *syllable)
{
    const sy_drawing *drawing = &syllable->drawing;
    for (const sy_glyph *mark = drawing->glyphs + 1; mark < drawing->glyphs + drawing->count;
         mark++) {
        const sy_glyph *base = mark - 1;
        if (!mark->attached || base->attached || !ai_ink_at(examiner, mark)->area ||
            !consonant_of(syllable, base))
            continue;
        const struct ai_habit *habit = habit_of(examiner, syllable, mark->glyph);
        if (!habit || !habit->known)
            continue;
        const Seat usual = habit->usual;
        const int from_stem = usual.of[FROM_STEM] == AI_NO_STEM ? 0 : usual.of[FROM_STEM];
        const Seat seat = seat_of(examiner, base, mark, from_stem);
        const bool has_stem = ai_has_stem(consonant_of(syllable, base));
        const char *place = judge_height(examiner, drawing, mark, has_stem, seat, usual);
        place = place ? place : judge_side(examiner, base, has_stem, seat, usual);
        const char *everywhere = place ? NULL : judge_habit(examiner, usual);
        if (place || everywhere)
            return (ai_diagnosis){"misplaced-mark",
                                  ai_format(examiner->pool, "the anchor puts %s on %s %s",
                                            ai_name_at(examiner, mark), ai_name_at(examiner, base),
                                            place ? place : everywhere),
                                  ai_format(examiner->pool, "Move the anchor of %s.",
                                            ai_name_at(examiner, place ? base : mark)),
                                  .glaring = true,
                                  .at_fault = {mark->glyph},
                                  .to_change = (place ? base : mark)->glyph};
    }
    return (ai_diagnosis){0};
}
