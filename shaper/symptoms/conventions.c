#include "conventions.h"

static const sy_conventions table[] = {
    {.script = HB_SCRIPT_DEVANAGARI, .ka = 0x0915, .ra = 0x0930, .has_stems = true},
    {.script = HB_SCRIPT_BENGALI, .ka = 0x0995, .ra = 0x09B0, .has_stems = true},
    {.script = HB_SCRIPT_GURMUKHI, .ka = 0x0A15, .ra = 0x0A30},
    {.script = HB_SCRIPT_GUJARATI, .ka = 0x0A95, .ra = 0x0AB0, .has_stems = true},
    {.script = HB_SCRIPT_ORIYA, .ka = 0x0B15, .ra = 0x0B30},
    /* The Grantha letters take U and Uu as they are. */
    {.script = HB_SCRIPT_TAMIL,
     .ka = 0x0B95,
     .ra = 0x0BB0,
     .only_conjunct = 0x0BB7,
     .joining = {{.signs = {0x0BC1, 0x0BC2},
                  .except_on = {0x0B9C, 0x0BB6, 0x0BB7, 0x0BB8, 0x0BB9}}}},
    /* In these two, the signs take the place of the headstroke, where a letter has one. */
    {.script = HB_SCRIPT_TELUGU,
     .ka = 0x0C15,
     .ra = 0x0C30,
     .hangs_right = true,
     .joining = {{.signs = {0x0C3F, 0x0C40},
                  .except_on = {0x0C19, 0x0C1E, 0x0C1F, 0x0C23, 0x0C31, 0x0C34, 0x0C58, 0x0C59,
                                0x0C5A}},
                 {.signs = {0x0C46, 0x0C47}, .optional = true}}},
    {.script = HB_SCRIPT_KANNADA,
     .ka = 0x0C95,
     .ra = 0x0CB0,
     .reph_follows = true,
     .hangs_right = true,
     .joining = {{.signs = {0x0CBF}, .except_on = {0x0C99, 0x0C9E, 0x0C9F, 0x0CB1, 0x0CDE}},
                 {.signs = {0x0CBE, 0x0CC6, 0x0CCC},
                  .except_on = {0x0C96, 0x0C99, 0x0C9C, 0x0C9E, 0x0C9F, 0x0CA3, 0x0CAC, 0x0CB1,
                                0x0CB2, 0x0CDE}}}},
    {.script = HB_SCRIPT_MALAYALAM, .ka = 0x0D15, .ra = 0x0D30, .left_signs_are_near = true},
    {.script = HB_SCRIPT_SINHALA,
     .ka = 0x0D9A,
     .ra = 0x0DBB,
     .joins_by_zwj = true,
     .signs_with_halant = {0x0DDA, 0x0DDD},
     .left_signs_are_near = true},
    {0},
};

const sy_conventions *sy_conventions_of(hb_script_t script)
{
    const sy_conventions *row = table;
    while (row->script && row->script != script)
        row++;
    return row;
}
