/* A mark whose own anchor is out, so that all letters agree on the wrong place. The font's other
 * marks on that side show the right one: they all meet a letter at about one point. */
#include "flaws.h"
#include "geometry.h"
#include "symptoms/conventions.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_KIN = 12,
    FOOT = 4 * AI_ROW
};

/* From Ka, to Ka, Tta, Ttha, Na, Pa, Pha and Ma. Noto has anchors only on letters without a stem at
 * their right. */
static const uint8_t samples[] = {0x00, 0x0A, 0x0B, 0x13, 0x15, 0x16, 0x19};

struct ai_kinship {
    struct ai_kinship *next;
    hb_codepoint_t mark;
    int offset; /* From its kin; zero if it is in line, or that is not known. */
};

/* The middle of the mark's end that is nearest to its letter. */
static int foot_of(ai_examiner *examiner, const sy_glyph *mark, bool above)
{
    const sy_box box = ai_box_at(examiner, mark);
    const sy_box end =
        ai_box_within(examiner, mark,
                      above ? (sy_box){box.left, box.right, box.bottom, box.bottom + FOOT}
                            : (sy_box){box.left, box.right, box.top - FOOT, box.top});
    return (end.left + end.right) / 2;
}

static bool is_letter_and_mark(const sy_drawing *drawing, const sy_letter *letter)
{
    return drawing->count == 2 && drawing->glyphs[0].glyph == letter->glyph &&
           !drawing->glyphs[1].advance;
}

/* The point on which most of the others agree, or AI_NO_STEM. A nukta has a place of its own. */
static int foot_of_kin(ai_examiner *examiner, sy_letter letter, const char *kin, bool above,
                       hb_codepoint_t mark)
{
    int feet[MOST_KIN];
    unsigned count = 0;
    while (*kin && count < MOST_KIN) {
        const sy_letter pair[] = {letter, ai_letter_for(examiner, ai_next(&kin))};
        const sy_drawing drawing = ai_draw(examiner, pair, 2);
        if (pair[1].role != SY_NUKTA && is_letter_and_mark(&drawing, &letter) &&
            drawing.glyphs[1].glyph != mark)
            feet[count++] = foot_of(examiner, &drawing.glyphs[1], above);
    }
    for (unsigned i = 0; i < count; i++) {
        int sum = 0;
        unsigned near = 0;
        for (unsigned n = 0; n < count; n++) {
            near += abs(feet[n] - feet[i]) < AI_NEAR;
            sum += abs(feet[n] - feet[i]) < AI_NEAR ? feet[n] : 0;
        }
        if (near > 1 && 2 * near > count)
            return sum / (int)near;
    }
    return AI_NO_STEM;
}

/* In a ligature of signs, the anusvara may be the lowest. So the first sign is sought in it. */
static int foot_of_ligature(ai_examiner *examiner, const sy_letter pair[2], const sy_glyph *mark,
                            bool above)
{
    const sy_drawing plain = ai_draw(examiner, pair, 2);
    if (!is_letter_and_mark(&plain, pair))
        return foot_of(examiner, mark, above);
    sy_glyph sign = plain.glyphs[1];
    const sy_ink *whole = ai_ink_at(examiner, mark);
    const sy_ink *part = ai_ink_at(examiner, &sign);
    int most = part->area / 2;
    bool found = false;
    for (int x = whole->box.left - part->box.right; x < whole->box.right - part->box.left;
         x += AI_ROW) {
        const int shared = sy_shared_area(whole, part, x, sign.y - mark->y);
        sign.x = shared > most ? mark->x + x : sign.x;
        found |= shared > most;
        most = ai_most(most, shared);
    }
    return foot_of(examiner, found ? &sign : mark, above);
}

/* The syllable's reph and signs are tried on each sample, and the least offset counts. */
static int offset_from_kin(ai_examiner *examiner, const ai_examined *syllable, const sy_glyph *mark)
{
    const ai_script *script = ai_traits_of(examiner->judge.script);
    const sy_box box = ai_box_at(examiner, mark);
    const bool above = box.bottom + box.top > ai_letter_height(examiner);
    const char *kin = above ? script->signs_above : script->signs_below;
    unsigned signs = syllable->count;
    while (signs && syllable->letters[signs - 1].role != SY_CONSONANT)
        signs--;
    const int middle = ai_letter_height(examiner) / 2;
    if (!kin || !signs || (box.bottom < middle && box.top > middle) ||
        (signs < syllable->count && syllable->letters[signs].role == SY_NUKTA))
        return 0;
    const unsigned at = above && signs > 2 && ai_has_class(syllable->letters[0].id, "ra") ? 2 : 0;
    sy_letter letters[SY_MOST_LETTERS];
    memcpy(letters, syllable->letters, sizeof letters);
    memmove(letters + at + 1, letters + signs, (syllable->count - signs) * sizeof *letters);
    int least = 0;
    unsigned tried = 0;
    for (size_t i = 0; i < AI_COUNT(samples); i++) {
        letters[at] = ai_letter_for(examiner, sy_conventions_of(script->code)->ka + samples[i]);
        const sy_drawing drawing = ai_draw(examiner, letters, at + 1 + syllable->count - signs);
        const int usual = foot_of_kin(examiner, letters[at], kin, above, mark->glyph);
        if (!is_letter_and_mark(&drawing, &letters[at]) || drawing.glyphs[1].glyph != mark->glyph ||
            !drawing.glyphs[1].attached || usual == AI_NO_STEM)
            continue;
        const sy_glyph *own = &drawing.glyphs[1];
        const int offset =
            (syllable->count > signs + !at ? foot_of_ligature(examiner, letters + at, own, above)
                                           : foot_of(examiner, own, above)) -
            usual;
        least = !tried++ || abs(offset) < abs(least) ? offset : least;
    }
    return tried > 1 && abs(least) > AI_OUT_OF_LINE ? least : 0;
}

/* What is found of a mark by itself holds wherever it is. */
static int offset_of(ai_examiner *examiner, const ai_examined *syllable, const sy_glyph *mark)
{
    struct ai_kinship *known = examiner->kinships;
    while (known && known->mark != mark->glyph)
        known = known->next;
    if (known)
        return known->offset;
    const int offset = offset_from_kin(examiner, syllable, mark);
    if (syllable->drawing.count == 2 && (known = ai_allocate(examiner->pool, 1, sizeof *known))) {
        *known = (struct ai_kinship){examiner->kinships, mark->glyph, offset};
        examiner->kinships = known;
    }
    return offset;
}

static ai_diagnosis blame_mark(ai_examiner *examiner, const sy_glyph *mark, int offset)
{
    const char *name = ai_name_at(examiner, mark);
    ai_diagnosis d = {
        "misplaced-mark",
        ai_format(examiner->pool,
                  "its own anchor puts %s %.2f em further %s than the font's other marks, on "
                  "every letter",
                  name, abs(offset) / 1000., offset > 0 ? "right" : "left"),
        ai_format(examiner->pool, "Move the anchor of %s %.2f em to the %s.", name,
                  abs(offset) / 1000., offset > 0 ? "right" : "left"),
        .glaring = true,
        .repair = "anchor",
        .evidence = ai_json_new(examiner->pool, AI_OBJECT),
        .at_fault = {mark->glyph},
        .to_change = mark->glyph};
    ai_add_number(d.evidence, "glyph_id", mark->glyph);
    ai_add_number(d.evidence, "offset", offset);
    return d;
}

ai_diagnosis ai_find_mark_out_of_line(ai_examiner *examiner, const ai_examined *syllable)
{
    const sy_drawing *drawing = &syllable->drawing;
    for (const sy_glyph *mark = drawing->glyphs + 1;
         ai_traits_of(examiner->judge.script)->stemmed && mark < drawing->glyphs + drawing->count;
         mark++) {
        const int offset = mark->attached && !mark[-1].attached && ai_ink_at(examiner, mark)->area
                               ? offset_of(examiner, syllable, mark)
                               : 0;
        if (offset)
            return blame_mark(examiner, mark, offset);
    }
    return (ai_diagnosis){0};
}
