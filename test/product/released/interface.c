/* Compiles only while akshara.h has the released types, layouts and values. Prints the rules. */
#include <akshara.h>
#include <stddef.h>
#include <stdio.h>

/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types. */
#define HAS_TYPE(function, type)                                                                   \
    _Static_assert(_Generic(&function, type : 1, default : 0), #function)
/* NOLINTEND(bugprone-macro-parentheses) */
#define SAME_FIELD(name, field)                                                                    \
    _Static_assert(offsetof(akshara_##name##_t, field) == offsetof(struct name, field), #field)

HAS_TYPE(akshara_version_string, const char *(*)(void));
HAS_TYPE(akshara_unicode_version, const char *(*)(void));
HAS_TYPE(akshara_syllable_type_to_string, const char *(*)(akshara_syllable_type_t));
HAS_TYPE(akshara_find_syllables_utf8,
         int (*)(hb_font_t *, const char *, int, akshara_syllable_t *, unsigned));
HAS_TYPE(akshara_find_syllables_utf32,
         int (*)(hb_font_t *, const uint32_t *, int, akshara_syllable_t *, unsigned));
HAS_TYPE(akshara_find_syllables_utf16,
         int (*)(hb_font_t *, const uint16_t *, int, akshara_syllable_t *, unsigned));
HAS_TYPE(akshara_character_get_class, const char *(*)(uint32_t));
HAS_TYPE(akshara_shaper_get_rules, uint64_t (*)(const char *));
HAS_TYPE(akshara_rule_from_string, uint64_t (*)(const char *));
HAS_TYPE(akshara_rule_to_string, const char *(*)(uint64_t));
HAS_TYPE(akshara_rule_get_description, const char *(*)(uint64_t));
HAS_TYPE(akshara_shape, hb_bool_t (*)(hb_font_t *, hb_buffer_t *, const hb_feature_t *, unsigned,
                                      uint64_t, void (*)(const akshara_event_t *, void *), void *));

struct syllable {
    unsigned start, length, type;
};
struct glyph {
    uint32_t glyph, character, cluster;
    const char *class_name, *position;
    int32_t x_advance, y_advance, x_offset, y_offset;
};
struct event {
    unsigned type, syllable, syllable_type;
    const void *glyphs;
    unsigned glyph_count;
    int subject;
    const char *step, *reason;
    uint64_t rule;
    uint32_t tag;
    unsigned lookup;
    uint32_t language;
};

/* These two come in arrays, and so cannot grow. */
_Static_assert(sizeof(akshara_syllable_t) == sizeof(struct syllable), "syllable");
_Static_assert(sizeof(akshara_glyph_t) == sizeof(struct glyph), "glyph");
SAME_FIELD(syllable, length);
SAME_FIELD(syllable, type);
SAME_FIELD(glyph, character);
SAME_FIELD(glyph, cluster);
SAME_FIELD(glyph, class_name);
SAME_FIELD(glyph, position);
SAME_FIELD(glyph, x_advance);
SAME_FIELD(glyph, y_advance);
SAME_FIELD(glyph, x_offset);
SAME_FIELD(glyph, y_offset);
SAME_FIELD(event, syllable);
SAME_FIELD(event, syllable_type);
SAME_FIELD(event, glyphs);
SAME_FIELD(event, glyph_count);
SAME_FIELD(event, subject);
SAME_FIELD(event, step);
SAME_FIELD(event, reason);
SAME_FIELD(event, rule);
SAME_FIELD(event, tag);
SAME_FIELD(event, lookup);
SAME_FIELD(event, language);

_Static_assert(AKSHARA_SYLLABLE_CONSONANT == 0 && AKSHARA_SYLLABLE_VOWEL == 1 &&
                   AKSHARA_SYLLABLE_STANDALONE == 2 && AKSHARA_SYLLABLE_SYMBOL == 3 &&
                   AKSHARA_SYLLABLE_BROKEN == 4 && AKSHARA_SYLLABLE_OTHER == 5,
               "syllable types");
_Static_assert(AKSHARA_EVENT_MODEL == 0 && AKSHARA_EVENT_SYLLABLE == 1 &&
                   AKSHARA_EVENT_DOTTED_CIRCLE == 2 && AKSHARA_EVENT_BASE == 3 &&
                   AKSHARA_EVENT_POSITION_TAGS == 4 && AKSHARA_EVENT_MOVE == 5 &&
                   AKSHARA_EVENT_REMARK == 6 && AKSHARA_EVENT_SUBSTITUTION == 7 &&
                   AKSHARA_EVENT_POSITIONING == 8,
               "event types");

int main(void)
{
    for (akshara_rules_t rule = 1; akshara_rule_to_string(rule); rule <<= 1)
        if (akshara_rule_from_string(akshara_rule_to_string(rule)) == rule)
            (void)puts(akshara_rule_to_string(rule));
    return 0;
}
