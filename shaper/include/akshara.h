/* Akshara: an Indic shaper inside HarfBuzz.
 *
 * Shaping needs nothing from this header: hb_shape() already goes through Akshara. What is here
 * tells where syllables end, and why text was shaped as it was. All functions are thread-safe as
 * far as the HarfBuzz objects given to them are. Returned strings live as long as the library.
 */
#ifndef AKSHARA_H
#define AKSHARA_H

#include <hb.h>

HB_BEGIN_DECLS

/* The version of this header; akshara_version_string() gives that of the library. */
#define AKSHARA_VERSION_MAJOR 0
#define AKSHARA_VERSION_MINOR 4
#define AKSHARA_VERSION_MICRO 0
#define AKSHARA_VERSION_STRING "0.4.0"
#define AKSHARA_VERSION_ATLEAST(major, minor, micro)                                               \
    ((major)*10000 + (minor)*100 + (micro) <=                                                      \
     AKSHARA_VERSION_MAJOR * 10000 + AKSHARA_VERSION_MINOR * 100 + AKSHARA_VERSION_MICRO)

const char *akshara_version_string(void);
/* The version of Unicode that the character classes come from. */
const char *akshara_unicode_version(void);

/* "consonant", "ra", "vowel", "halant", "nukta", "matra", "modifier", "other", … Since 0.2. */
const char *akshara_character_get_class(hb_codepoint_t character);

/* Syllables */

typedef enum {
    AKSHARA_SYLLABLE_CONSONANT,
    AKSHARA_SYLLABLE_VOWEL,
    AKSHARA_SYLLABLE_STANDALONE, /* Built on a placeholder, such as a digit or U+25CC. */
    AKSHARA_SYLLABLE_SYMBOL,
    AKSHARA_SYLLABLE_BROKEN, /* Signs with nothing to attach to; drawn on a dotted circle. */
    AKSHARA_SYLLABLE_OTHER   /* A character that is no part of an Indic syllable. */
} akshara_syllable_type_t;

const char *akshara_syllable_type_to_string(akshara_syllable_type_t type);

typedef struct {
    unsigned int start; /* In the text's own code units: bytes for UTF-8. */
    unsigned int length;
    akshara_syllable_type_t type;
} akshara_syllable_t;

/* Splits text, which may mix scripts, into syllables that cover it without a gap.
 *
 * With a NULL font these are the syllables that the shaper works on. With a font they are the
 * units as drawn, between which a caret or letter-spacing may go: a visible halant or a chillu
 * ends one, a conjunct does not, and no grapheme cluster is ever split.
 *
 * `length` is -1 if the text ends with a zero. Ill-formed text counts as U+FFFD. Writes the first
 * `capacity` syllables and returns how many there are, at most one for each character; returns
 * -1 if memory runs out. */
int akshara_find_syllables_utf8(hb_font_t *font, const char *text, int length,
                                akshara_syllable_t *syllables, unsigned int capacity);
/* Since 0.2. */
int akshara_find_syllables_utf16(hb_font_t *font, const uint16_t *text, int length,
                                 akshara_syllable_t *syllables, unsigned int capacity);
int akshara_find_syllables_utf32(hb_font_t *font, const uint32_t *text, int length,
                                 akshara_syllable_t *syllables, unsigned int capacity);

/* Rules: the named differences between the shapers */

/* A set of rules, one bit each. The names are stable; the bits may differ between releases. */
typedef uint64_t akshara_rules_t;

/* The rules of "akshara", "akshara_stock" or "akshara_windows"; none for any other name. */
akshara_rules_t akshara_shaper_get_rules(const char *shaper);
/* None if there is no such rule. */
akshara_rules_t akshara_rule_from_string(const char *name);
/* NULL unless `rule` is exactly one rule. */
const char *akshara_rule_to_string(akshara_rules_t rule);
const char *akshara_rule_get_description(akshara_rules_t rule);

/* Tracing */

/* Later releases may add types; ignore those that you do not know. */
typedef enum {
    /* The first event of a run. `tag` is the font's script tag, HB_TAG_NONE if it has none; `step`
     * names the model. There are no events for text that Akshara leaves to HarfBuzz. */
    AKSHARA_EVENT_MODEL,
    AKSHARA_EVENT_SYLLABLE,      /* A syllable was found. Only here do glyphs have `character`. */
    AKSHARA_EVENT_DOTTED_CIRCLE, /* `subject` was inserted. */
    AKSHARA_EVENT_BASE,          /* `subject` is the base. */
    AKSHARA_EVENT_POSITION_TAGS, /* Each glyph has the `position` that it will sort by. */
    AKSHARA_EVENT_MOVE,          /* Glyphs changed places; `subject` has just arrived. */
    AKSHARA_EVENT_REMARK,        /* Some other decision about `subject`. */
    AKSHARA_EVENT_SUBSTITUTION,  /* GSUB's `lookup`, of the feature `tag`, changed the syllable. */
    AKSHARA_EVENT_POSITIONING,   /* The same for GPOS. */
    /* The buffer has text of `script`, which is not its own. With a `rule`, that text is shaped as
     * a run by itself, whose events follow; syllables are counted on through all runs. Without one,
     * `reason` says why not. It has no glyphs. Since 0.4. */
    AKSHARA_EVENT_SCRIPT_RUN
} akshara_event_type_t;

typedef struct {
    hb_codepoint_t glyph;
    hb_codepoint_t character; /* After normalisation. */
    uint32_t cluster;
    const char *class_name; /* "consonant", "halant", "matra", … */
    const char *position;   /* "pre-base", "base", "below-base", … */
    /* Zero before positioning. Offsets are from the pen, also for an attached mark. */
    hb_position_t x_advance, y_advance, x_offset, y_offset;
} akshara_glyph_t;

/* Valid during the callback only. Later releases may add fields at the end. */
typedef struct {
    akshara_event_type_t type;
    unsigned int syllable; /* Counted from zero, in the order of the SYLLABLE events. */
    akshara_syllable_type_t syllable_type;
    const akshara_glyph_t *glyphs; /* The syllable, just after the event. */
    unsigned int glyph_count;
    int subject;          /* An index into `glyphs`, or -1. */
    const char *step;     /* The specification's step; for people, and so may be reworded. */
    const char *reason;   /* Likewise. Neither is NULL. */
    akshara_rules_t rule; /* The rule behind this, if any. */
    hb_tag_t tag;
    unsigned int lookup;
    hb_tag_t language;  /* Of MODEL: the language system that GSUB uses. Since 0.2. */
    hb_script_t script; /* Of MODEL and SCRIPT_RUN. Since 0.4. */
} akshara_event_t;

typedef void (*akshara_trace_func_t)(const akshara_event_t *event, void *user_data);

/* Shapes like hb_shape_full(), under any set of rules, and tells `trace` of each step, unless that
 * is NULL. The result does not depend on whether anyone listens. */
hb_bool_t akshara_shape(hb_font_t *font, hb_buffer_t *buffer, const hb_feature_t *features,
                        unsigned int num_features, akshara_rules_t rules,
                        akshara_trace_func_t trace, void *user_data);

HB_END_DECLS

#endif
