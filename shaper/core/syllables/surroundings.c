/* What a run's characters show about the program that has handed them over. */
#include "core/core.h"

static bool is_left_matra(uint32_t character)
{
    return ak_character_of(character).placement == AK_PLACED_LEFT;
}

static bool is_of(uint32_t character, uint32_t classes)
{
    return (AK_SET(ak_character_of(character).kind) & classes) != 0;
}

bool ak_is_letter(uint32_t character)
{
    return is_of(character, AK_TRUE_CONSONANTS | AK_SET(AK_DEAD_CONSONANT) | AK_SET(AK_VOWEL));
}

/* A digit is a placeholder too, but nobody puts a matra on one. */
static bool takes_left_matra(uint32_t character)
{
    return character == 0x00A0 ||
           is_of(character, AK_TRUE_CONSONANTS | AK_SET(AK_DEAD_CONSONANT) | AK_SET(AK_NUKTA) |
                                AK_SET(AK_MEDIAL) | AK_SET(AK_DOTTED_CIRCLE));
}

/* The matra is then where nothing can carry it, and a consonant follows: 093F 0915, or
 * 093E 093F 0915. A doubled one, as in 0D15 0D46 0D46, goes by its first. */
bool ak_is_reordered_by_hand(const ak_glyph *characters, unsigned count)
{
    bool has_carrier = false;
    for (unsigned i = 0; i + 1 < count; i++) {
        const uint32_t character = characters[i].id;
        if (is_left_matra(character)) {
            if (!has_carrier && is_of(characters[i + 1].id, AK_TRUE_CONSONANTS))
                return true;
        } else if (!is_of(character, AK_JOINERS)) {
            has_carrier = takes_left_matra(character);
        }
    }
    return false;
}

/* The grammar decides, on the two texts together. A forbidden spelling keeps its circle, since
 * 0905 and 093E would read as 0906. */
unsigned ak_length_of_carrier(const ak_run *run, const uint32_t *before, unsigned count)
{
    enum {
        MOST_BEFORE = 8,
        MOST_AFTER = 2 /* Gurmukhi's 0A40 may follow a modifier. */
    };
    if (!run->count || !count || is_of(before[0], AK_JOINERS) ||
        is_of(run->glyphs[0].id, (AK_CONSONANTS & ~AK_SET(AK_MEDIAL)) | AK_JOINERS))
        return 0;
    ak_glyph text[MOST_BEFORE + MOST_AFTER] = {{0}};
    const unsigned split = count < MOST_BEFORE ? count : MOST_BEFORE;
    const unsigned length = split + (run->count < MOST_AFTER ? run->count : MOST_AFTER);
    for (unsigned i = 0; i < length; i++)
        text[i].id = i < split ? before[split - 1 - i] : run->glyphs[i - split].id;
    const ak_script *script = run->plan->script;
    ak_classify(script, run->rules, text, length);
    ak_tag_syllables(text, length, run->rules);

    unsigned start = split;
    while (start > 0 && text[start - 1].syllable == text[split].syllable)
        start--;
    for (unsigned i = start; i < split; i++)
        if (i + ak_spelling_at(script, run->rules, text + i, length - i) > split)
            return 0;
    const bool is_letter = ak_syllable_type_of(&text[start]) <= AK_VOWEL_SYLLABLE &&
                           ak_script_that_owns(text[start].id) == script;
    return is_letter ? split - start : 0;
}
