/* Symptoms are not equal: which of two drawings of a syllable reads better. */
#include "symptoms.h"

/* A drawing may have more of one row only for less of a row that ranks two or more above it. So a
 * halant is traded for a mark without an anchor, 09B7 09CD 09A3 09C1 in Mukti as Assamese. It is
 * not traded for an overlap, which hides a letter, nor for a mark beside its letter: 092A 094D 0924
 * 0947 in Sumana as Marathi. */
enum {
    ANOTHER_WORD = SY_KIND_COUNT,
    MARK_ADRIFT,
    ROW_COUNT,
    CLEARLY_LESSER = 2
};

static const uint8_t ranks[ROW_COUNT] = {
    [ANOTHER_WORD] = 4, /* A false reph, or a halant or vowel sign on another consonant. */
    [SY_MISSING_GLYPH] = 4,   [SY_DOTTED_CIRCLE] = 2, [SY_VISIBLE_HALANT] = 2,
    [SY_UNJOINED_VOWEL] = 1,  [SY_OVERLAP] = 1,       [MARK_ADRIFT] = 1,
    [SY_UNATTACHED_MARK] = 0,
};

/* A consonant that hangs under a vowel sign is as good as missing. */
static unsigned row_of_symptom(const sy_symptom *symptom)
{
    if (symptom->detail == SY_MOVED || symptom->detail == SY_ON_WRONG_LETTER ||
        symptom->detail == SY_WITHOUT_LETTER)
        return ANOTHER_WORD;
    return symptom->detail == SY_ADRIFT ? MARK_ADRIFT : (unsigned)symptom->kind;
}

static void add_to_rows(int *rows, const sy_symptoms *symptoms, int sign)
{
    rows[ANOTHER_WORD] += sign * symptoms->false_reph;
    for (unsigned i = 0; i < symptoms->count; i++)
        rows[row_of_symptom(&symptoms->items[i])] += sign;
}

sy_comparison sy_compare(const sy_symptoms *before, const sy_symptoms *after)
{
    int rows[ROW_COUNT] = {0};
    add_to_rows(rows, before, -1);
    add_to_rows(rows, after, 1);
    int gain = -1;
    int loss = -1;
    for (unsigned row = 0; row < ROW_COUNT; row++) {
        int *highest = rows[row] < 0 ? &gain : &loss;
        if (rows[row] && ranks[row] > *highest)
            *highest = ranks[row];
    }
    if (loss >= 0 && gain < loss + CLEARLY_LESSER)
        return SY_WORSE;
    return gain >= 0 ? SY_BETTER : SY_NO_WORSE;
}
