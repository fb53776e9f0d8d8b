/* The parts of a comparison of appearance. Lengths are in thousandths of an em. */
#ifndef AI_CHANGES_H
#define AI_CHANGES_H

#include "appearance.h"
#include "fonts/variants.h"
#include "judge/causes/causes.h"

/* A syllable's glyphs on one side, placed from its own start. */
typedef struct {
    ai_examiner *examiner;
    sy_drawing drawing;
} ai_piece;

/* ink-differences.c: whether all that each draws lies within the tolerance of the other's. */
bool ai_look_alike(const ai_piece pieces[2], int tolerance);

typedef enum {
    AI_GLYPH_CHANGED, /* Its outline, or its advance. */
    AI_SPACING_AFTER,
    AI_SPACING_BEFORE,
    AI_MARKS_MOVED_ON,
    AI_MARK_MOVED,
    AI_GLYPH_UNUSED,
    AI_GLYPH_USED /* The only one whose glyph is the second font's. */
} ai_cause_type;

typedef struct {
    ai_cause_type type;
    hb_codepoint_t glyph;
} ai_cause;

enum {
    AI_MOST_CAUSES = 6
};

/* Something that differs in a word. Of its possible causes, the one that explains most is taken. */
typedef struct ai_change {
    ai_cause causes[AI_MOST_CAUSES];
    unsigned cause_count;
    const char *detail;
    /* What follows is filled in by appearance.c. */
    const ai_counted *word;
    unsigned instance, language; /* Where it was first seen. Zero is the default of each. */
    uint64_t instances;
    uint32_t languages;
    ai_json *symptoms[2]; /* Those that only that side has. */
    struct ai_change *next;
} ai_change;

/* causes-of-change.c: for pieces that do not look alike. Returns at least one, and at most a
 * change for each glyph. */
unsigned ai_find_changes(const ai_piece pieces[2], int tolerance,
                         ai_change changes[SY_MOST_GLYPHS]);

/* Where a comparison is made. The first of each is the default. */
typedef struct {
    struct {
        const char *name;
        const char *variations[2];
    } instances[AI_MOST_INSTANCES];
    unsigned instance_count;
    hb_tag_t languages[AI_MOST_LANGUAGES + 1];
    unsigned language_count;
} ai_places;

/* change-groups.c. `by_word` has the first change of each word. */
void ai_add_change_groups(const ai_appearance *appearance, const ai_places *places,
                          ai_change *const *by_word, ai_json *list);

/* appearance-text.c */
void ai_appearance_add_common_text(ai_appearance *appearance);
unsigned long ai_count_differing_lines(const ai_appearance *appearance, ai_change *const *by_word);

#endif
