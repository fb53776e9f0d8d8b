/* The questions that several corrections ask. */
#include "trial.h"

#include "core/syllables/characters.h"

#include <string.h>

unsigned co_count_consonants(const ak_syllable *s)
{
    unsigned count = 0;
    for (unsigned i = 0; i < s->length; i++)
        count += ak_came_from(&s->glyphs[i], AK_TRUE_CONSONANTS);
    return count;
}

/* The few words that have more consonants double one, or break the conjunct with a joiner:
 * 0D38 0D4D 0D31 0D4D 0D31 0D4D 0D2A 0D4D 0D30. Those are not counted. */
bool co_can_be_tried(const ak_syllable *s)
{
    /* Words have hardly any longer syllable, and a trial's cost rises steeply with its length. */
    enum {
        MOST_CONSONANTS_TRIED = 4
    };
    if (s->length > CO_LONGEST_TRIED)
        return false;
    unsigned consonants = 0;
    for (unsigned i = 0; i < s->length; i++)
        consonants += ak_is(&s->glyphs[i], AK_TRUE_CONSONANTS) && !ak_is_at(s, i + 2, AK_JOINERS) &&
                      !(i >= 2 && s->glyphs[i - 2].id == s->glyphs[i].id);
    return consonants <= MOST_CONSONANTS_TRIED;
}

bool co_has_class(const ak_syllable *s, ak_class kind)
{
    for (unsigned i = 0; i < s->length; i++)
        if (s->glyphs[i].kind == kind)
            return true;
    return false;
}

bool co_is_conjunct_with_matra(const ak_syllable *s)
{
    for (unsigned i = s->length; i-- > 0 && !ak_is_consonant(&s->glyphs[i]);)
        if (ak_came_from(&s->glyphs[i], AK_MATRAS) || s->glyphs[i].position < AK_POS_SMVD)
            return co_count_consonants(s) > 1;
    return false;
}

bool co_is_link(const ak_syllable *s, unsigned index)
{
    index += ak_is_at(s, index, AK_JOINERS);
    return ak_is_at(s, index, AK_SET(AK_HALANT)) && index + 1 < s->length;
}

bool co_is_joined_ra(const ak_syllable *s, unsigned index)
{
    return index > 1 && s->glyphs[index].kind == AK_RA && s->glyphs[index - 1].kind == AK_HALANT;
}

sy_role co_role_of(ak_class kind)
{
    if (AK_SET(kind) & (AK_TRUE_CONSONANTS | AK_SET(AK_DEAD_CONSONANT)))
        return SY_CONSONANT;
    if (AK_SET(kind) & AK_MATRAS)
        return SY_MATRA;
    return kind == AK_HALANT  ? SY_HALANT
           : kind == AK_NUKTA ? SY_NUKTA
           : kind == AK_ZWJ   ? SY_ZWJ
           : kind == AK_ZWNJ  ? SY_ZWNJ
                              : SY_OTHER;
}

void co_set_syllable(co_trial *trial, const ak_syllable *s)
{
    enum {
        /* As sy_judge counts it: about three times what the syllables of text fonts need at most.
         */
        MOST_WORK = 200000
    };
    trial->shaper->judge.most_work = MOST_WORK;
    trial->syllable = s;
    trial->count = s->length;
    for (unsigned i = 0; i < s->length; i++)
        trial->letters[i] =
            (sy_letter){CO_FIRST_GLYPH_ID + i, s->glyphs[i].id, co_role_of(s->glyphs[i].kind)};
}

static bool find_character(const co_shaper *shaper, uint32_t character, sy_letter *letter)
{
    const sy_role role = co_role_of((ak_class)ak_character_of(character).kind);
    return shaper->judge.find_letter(shaper->judge.data, character, role, letter);
}

bool co_add_character(co_trial *trial, uint32_t character)
{
    return find_character(trial->shaper, character, &trial->letters[trial->count++]);
}

bool co_set_conjunct(co_trial *trial, const ak_script *script, uint32_t first, uint32_t second)
{
    trial->count = 0;
    return co_add_character(trial, first) && co_add_character(trial, script->halant) &&
           (!script->joins_by_zwj || co_add_character(trial, 0x200D)) &&
           co_add_character(trial, second);
}

unsigned co_list_consonants(const co_shaper *shaper, const ak_script *script, uint32_t *consonants,
                            unsigned most)
{
    /* By their places in the script's block: Ka, Ta, Pa, Sa, Ya, Ra, La and Va. */
    static const uint8_t common[] = {0x15, 0x24, 0x2A, 0x38, 0x2F, 0x30, 0x32, 0x35};
    unsigned count = 0;
    for (unsigned i = 0; i < sizeof common + AK_BLOCK_SIZE && count < most; i++) {
        const unsigned place = i < sizeof common ? common[i] : i - (unsigned)sizeof common;
        sy_letter letter;
        if ((i < sizeof common || !memchr(common, (int)place, sizeof common)) &&
            find_character(shaper, script->block + place, &letter) && letter.role == SY_CONSONANT)
            consonants[count++] = letter.id;
    }
    return count;
}

bool co_has_outlines(const co_trial *trial)
{
    const sy_judge *judge = &trial->shaper->judge;
    for (const sy_letter *letter = trial->letters; letter < trial->letters + trial->count; letter++)
        if (letter->role == SY_CONSONANT && !judge->ink_of(judge->data, letter->glyph)->area)
            return false;
    return true;
}

void co_draw(const co_trial *trial, ak_rules rules, co_result *result)
{
    const sy_judge *judge = &trial->shaper->judge;
    trial->shaper->rules = result->rules = rules;
    result->examined = false;
    judge->draw(judge->data, trial->letters, trial->count, &result->drawing);
}

/* The glyphs that are still those of letters with this role. */
unsigned co_count_left_whole(const co_trial *trial, const sy_drawing *drawing, sy_role role)
{
    unsigned count = 0;
    for (const sy_glyph *glyph = drawing->glyphs; glyph < drawing->glyphs + drawing->count;
         glyph++) {
        const sy_letter *letter = &trial->letters[glyph->letter];
        count += letter->role == role && letter->glyph == glyph->glyph;
    }
    return count;
}

static const sy_ink *no_ink(void *data, hb_codepoint_t glyph)
{
    static const sy_ink blank = {.count = 0};
    (void)data, (void)glyph;
    return &blank;
}

/* It misses only a halant that is drawn into a half form. */
unsigned co_count_halants(const co_trial *trial, const sy_drawing *drawing)
{
    sy_judge judge = trial->shaper->judge;
    judge.ink_of = no_ink;
    const unsigned count = sy_count_visible_halants(&judge, trial->letters, trial->count, drawing);
    trial->shaper->judge.work = judge.work;
    trial->shaper->judge.unsure = judge.unsure;
    return count;
}

const sy_symptoms *co_symptoms_of(const co_trial *trial, co_result *result)
{
    if (!result->examined) {
        trial->shaper->rules = result->rules;
        result->symptoms =
            sy_find_symptoms(&trial->shaper->judge, trial->letters, trial->count, &result->drawing);
        result->examined = true;
    }
    return &result->symptoms;
}

bool co_shows_halant(const co_trial *trial, co_result *result)
{
    return sy_count_kind(co_symptoms_of(trial, result), SY_VISIBLE_HALANT) > 0;
}

/* 0A24 0A4D 0A30 0A42 in FreeSans Bold, whose Uu sign falls on the subjoined Ra. */
static bool adds_a_blot(const co_trial *trial)
{
    sy_judge *judge = &trial->shaper->judge;
    const unsigned blots = sy_count_blots(judge, trial->letters, &trial->after->drawing);
    return blots && blots > sy_count_blots(judge, trial->letters, &trial->before->drawing);
}

bool co_is_no_worse(co_trial *trial)
{
    const sy_symptoms *after = co_symptoms_of(trial, trial->after);
    return (!after->count || sy_compare(co_symptoms_of(trial, trial->before), after) != SY_WORSE) &&
           !adds_a_blot(trial);
}

bool co_mends_a_symptom(co_trial *trial)
{
    const sy_symptoms *before = co_symptoms_of(trial, trial->before);
    return before->count && sy_compare(before, co_symptoms_of(trial, trial->after)) == SY_BETTER &&
           !sy_count_crowded(&trial->shaper->judge, &trial->after->drawing,
                             &trial->before->drawing) &&
           !adds_a_blot(trial);
}
