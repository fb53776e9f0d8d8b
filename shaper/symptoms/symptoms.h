/* What a reader would see wrong in a shaped syllable.
 *
 * This looks only at results: the syllable's, and those of its parts shaped alone in the same way.
 * The tools name faults by it, and the shaper tries its corrections by it. */
#ifndef SY_SYMPTOMS_H
#define SY_SYMPTOMS_H

#include "ink.h"

enum {
    SY_MOST_LETTERS = 24, /* Longer syllables are not judged. */
    SY_MOST_GLYPHS = 48,
    SY_MOST_SYMPTOMS = 16
};

typedef enum {
    SY_OTHER,
    SY_CONSONANT,
    SY_NUKTA,
    SY_HALANT,
    SY_ZWJ,
    SY_ZWNJ,
    SY_MATRA
} sy_role;

/* A character of a syllable whose split matras are in their parts. */
typedef struct {
    uint32_t id; /* Whatever `draw` knows it by. */
    hb_codepoint_t glyph;
    sy_role role;
} sy_letter;

/* In thousandths of an em, from the syllable's start. */
typedef struct {
    hb_codepoint_t glyph;
    int x, y, advance;
    bool attached; /* By an anchor. */
    /* Only the corrections read the rest, and only the library's `draw` fills it in. */
    bool is_mark;
    bool ligated;
    bool passed_over; /* By a ligature of the glyphs on either side of it. */
    uint8_t letter;   /* The first that it was made of. */
} sy_glyph;

typedef struct {
    unsigned count;
    sy_glyph glyphs[SY_MOST_GLYPHS];
} sy_drawing;

/* The index of the glyph's first occurrence, or -1. */
static inline int sy_index_of(const sy_drawing *drawing, hb_codepoint_t glyph)
{
    for (unsigned i = 0; i < drawing->count; i++)
        if (drawing->glyphs[i].glyph == glyph)
            return (int)i;
    return -1;
}

static inline bool sy_has_glyph(const sy_drawing *drawing, hb_codepoint_t glyph)
{
    return sy_index_of(drawing, glyph) >= 0;
}

/* Without the room for glyphs that it does not have. */
static inline size_t sy_size_of_drawing(const sy_drawing *drawing)
{
    return offsetof(sy_drawing, glyphs) + drawing->count * sizeof(sy_glyph);
}

/* Whoever wants symptoms found provides the font and the shaping, through this. */
typedef struct {
    hb_script_t script;
    /* Shapes the letters as a syllable by themselves, and leaves out the joiners' glyphs. */
    void (*draw)(void *data, const sy_letter *letters, unsigned count, sy_drawing *drawing);
    /* The same for one who reads only the glyphs: it may leave out their positions. */
    void (*substitute)(void *data, const sy_letter *letters, unsigned count, sy_drawing *drawing);
    /* Fills in a character of the script, or returns false if the font lacks it. */
    bool (*find_letter)(void *data, uint32_t character, sy_role role, sy_letter *letter);
    /* Never NULL. The result lasts as long as the judge. */
    const sy_ink *(*ink_of)(void *data, hb_codepoint_t glyph);
    void *data;

    /* Work is counted in filled spans, and a drawing counts as many. It is counted the same whether
     * or not the provider remembers the answer. Past `most_work`, unless that is zero, nothing more
     * is drawn or measured. */
    unsigned most_work;
    unsigned work;
    /* Set once that has happened, or an outline was too elaborate: symptoms may have been missed.
     */
    bool unsure;
} sy_judge;

/* For a `draw`: all but `attached`. The drawing is empty if there are too many glyphs. */
void sy_read_buffer(hb_font_t *font, hb_buffer_t *buffer, sy_drawing *drawing);

typedef enum {
    SY_MISSING_GLYPH,
    SY_DOTTED_CIRCLE,
    SY_VISIBLE_HALANT,
    SY_UNJOINED_VOWEL,
    SY_UNATTACHED_MARK,
    SY_OVERLAP,
    SY_KIND_COUNT
} sy_kind;

typedef enum {
    SY_PLAIN,
    SY_MOVED,           /* A halant that reads with a later consonant. */
    SY_ON_WRONG_LETTER, /* A vowel sign that reads with an earlier consonant. */
    SY_ADRIFT,          /* A mark beside its letter, */
    SY_WITHOUT_LETTER,  /* one that hangs under a left vowel sign, and under no letter, */
    SY_NO_ANCHOR,       /* one without the anchor that most letters have, */
    SY_MISPLACED        /* and one off the stem or the stroke that it meets on most letters. */
} sy_detail;

/* An index is -1 where it does not apply. */
typedef struct {
    sy_kind kind;
    sy_detail detail;
    int letter;
    int glyph;
    int other_glyph;
} sy_symptom;

typedef struct {
    unsigned count;
    sy_symptom items[SY_MOST_SYMPTOMS];
    bool false_reph; /* Only for one who has asked sy_has_false_reph(). */
} sy_symptoms;

/* `drawing` is what became of the letters. */
sy_symptoms sy_find_symptoms(sy_judge *judge, const sy_letter *letters, unsigned count,
                             const sy_drawing *drawing);

/* From the least to the worst. */
typedef enum {
    SY_SOUND_REPH,
    SY_RA_NOT_ON_TOP,
    SY_RA_IN_FRONT, /* As a half form or an eyelash Ra. */
    SY_RA_STAYS_WHOLE,
    SY_RA_KEEPS_HALANT
} sy_reph_fault;

/* For the letters that spell a reph, and one consonant. */
sy_reph_fault sy_find_reph_fault(sy_judge *judge, const sy_letter *letters, unsigned count);
/* For any syllable: whether it starts with a reph that is drawn as some other form of Ra. */
bool sy_has_false_reph(sy_judge *judge, const sy_letter *letters, unsigned count);

typedef enum {
    SY_WORSE,
    SY_NO_WORSE,
    SY_BETTER
} sy_comparison;

/* How `after` reads beside `before`, by the table in ranks.c. */
sy_comparison sy_compare(const sy_symptoms *before, const sy_symptoms *after);

/* An estimate of the visible halants, which may be too high. */
unsigned sy_count_visible_halants(sy_judge *judge, const sy_letter *letters, unsigned count,
                                  const sy_drawing *drawing);

/* Too doubtful to report as a font's faults, but reason enough to leave a syllable as it is: new
 * forms that cross the body of the letter before them, marks below that are printed on a subjoined
 * form, glyphs with a wide blank after them, and letters that run into the next. */
unsigned sy_count_crowded(sy_judge *judge, const sy_drawing *drawing, const sy_drawing *before);
unsigned sy_count_blots(sy_judge *judge, const sy_letter *letters, const sy_drawing *drawing);
unsigned sy_count_gaps(sy_judge *judge, const sy_drawing *drawing);
unsigned sy_count_overruns(sy_judge *judge, const sy_drawing *drawing);
/* Whether the drawing's glyphs from `first` on, set directly after `earlier`, print over that or
 * over what follows. */
bool sy_covers_neighbours(sy_judge *judge, const sy_drawing *earlier, const sy_drawing *drawing,
                          unsigned first);

/* The top of the script's Ka, which is that of the headline where there is one. */
int sy_letter_height(const sy_judge *judge);

bool sy_same_glyphs(const sy_drawing *first, const sy_drawing *second);
unsigned sy_count_detail(const sy_symptoms *symptoms, sy_detail detail);
unsigned sy_count_kind(const sy_symptoms *symptoms, sy_kind kind);

#endif
