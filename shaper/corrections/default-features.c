/* default-features: a language system that breaks common conjuncts takes the features that it lacks
 * from the default one. 0915 094D 0937 in Yatra, as Marathi.
 *
 * A feature file gives a language only the features that name it, so such gaps are nearly always
 * an accident. But a language may also leave out a feature on purpose, and then still has to draw
 * its conjuncts somehow. So this is decided by the result, once for the face.
 * language-ways.c then decides for each syllable.
 */
#include "core/syllables/characters.h"
#include "symptoms/conventions.h"
#include "symptoms/thresholds.h"
#include "trial.h"

/* Two consonants, by their places in the script's block. */
typedef struct {
    uint8_t first, second;
    /* Where letters have half forms, a font without this feature draws the wrong conjunct, and no
     * halant shows it: an eyelash Ra for the reph, or half Ka and Ssa for Kssa. */
    ak_feature required;
    bool in_every_spelling; /* Also in Malayalam's reformed one, which shows many halants. */
} Conjunct;

#define NOT_REQUIRED AK_FEATURE_COUNT

static const Conjunct common_conjuncts[] = {
    {0x30, 0x15, AK_RPHF, false},      {0x15, 0x37, AK_AKHN, true},
    {0x1C, 0x1E, AK_AKHN, false},      {0x2A, 0x30, NOT_REQUIRED, true},
    {0x1F, 0x30, NOT_REQUIRED, true},  {0x15, 0x2F, NOT_REQUIRED, true},
    {0x38, 0x35, NOT_REQUIRED, true},  {0x2A, 0x32, NOT_REQUIRED, true},
    {0x15, 0x15, NOT_REQUIRED, true},  {0x24, 0x24, NOT_REQUIRED, true},
    {0x28, 0x39, NOT_REQUIRED, false}, {0x38, 0x24, NOT_REQUIRED, false},
    {0x28, 0x26, NOT_REQUIRED, false}, {0x37, 0x1F, NOT_REQUIRED, false},
    {0x26, 0x27, NOT_REQUIRED, false}, {0x26, 0x35, NOT_REQUIRED, false},
    {0x26, 0x2F, NOT_REQUIRED, false}, {0x1F, 0x1F, NOT_REQUIRED, false},
};

/* Sinhala's block has another order: its reph, rakar and yansaya. */
static const Conjunct sinhala_conjuncts[] = {{0x3B, 0x1A, NOT_REQUIRED, true},
                                             {0x1A, 0x3B, NOT_REQUIRED, true},
                                             {0x1A, 0x3A, NOT_REQUIRED, true}};

static bool draw_conjunct(co_trial *trial, const ak_script *script, Conjunct conjunct,
                          sy_drawing *drawing)
{
    uint32_t characters[] = {script->block + conjunct.first, script->halant, 0x200D, 0};
    const unsigned last = script->joins_by_zwj ? 3 : 2;
    characters[last] = script->block + conjunct.second;
    if (!co_set_characters(trial, characters, last + 1))
        return false;
    const sy_judge *judge = &trial->shaper->judge;
    judge->substitute(judge->data, trial->letters, trial->count, drawing);
    return true;
}

/* The reph has stayed in front, or the ligature is in parts. */
static bool is_unformed(const sy_drawing *own, const sy_drawing *usual)
{
    return usual->count && own->count &&
           (own->count > usual->count || (!own->glyphs[0].letter && usual->glyphs[0].letter));
}

/* After a half form, no halant shows that the rakar is missing: 092A 094D 0930 in Pragati Narrow,
 * as Nepali. */
static bool leaves_ra_whole(const co_trial *trial, const sy_drawing *own, const sy_drawing *usual)
{
    const sy_letter *last = &trial->letters[trial->count - 1];
    return ak_character_of(last->id).kind == AK_RA && sy_has_glyph(own, last->glyph) &&
           !sy_has_glyph(usual, last->glyph);
}

static bool is_reph_on_top(const co_trial *trial)
{
    const sy_judge *judge = &trial->shaper->judge;
    sy_drawing drawing;
    judge->draw(judge->data, trial->letters, trial->count, &drawing);
    const sy_glyph *reph = &drawing.glyphs[1];
    return drawing.count == 2 && reph->y + judge->ink_of(judge->data, reph->glyph)->box.top >
                                     sy_letter_height(judge) + SY_FAR;
}

/* The language's rphf makes an eyelash Ra, which then moves as a reph does and is printed through
 * the letter: 0930 094D 0915 in Sahitya, as Marathi. Only the outlines show this. */
static bool has_false_reph(const co_trial trials[2], const sy_drawing *own, const sy_drawing *usual)
{
    return own->count == 2 && usual->count == 2 && !own->glyphs[1].letter &&
           own->glyphs[1].glyph != usual->glyphs[1].glyph && is_reph_on_top(&trials[1]) &&
           !is_reph_on_top(&trials[0]);
}

static bool breaks(co_shaper *language, co_shaper *standard, const ak_script *script,
                   Conjunct conjunct)
{
    co_trial trials[] = {{.shaper = language}, {.shaper = standard}};
    sy_drawing own;
    sy_drawing usual;
    if (!draw_conjunct(&trials[0], script, conjunct, &own) ||
        !draw_conjunct(&trials[1], script, conjunct, &usual) || sy_same_glyphs(&own, &usual))
        return false;
    const unsigned usual_halants = co_count_halants(&trials[1], &usual);
    if (co_count_halants(&trials[0], &own) > usual_halants)
        return true;
    if (usual_halants || !sy_conventions_of(language->judge.script)->has_stems)
        return false;
    if (conjunct.required == NOT_REQUIRED)
        return leaves_ra_whole(&trials[0], &own, &usual);
    return is_unformed(&own, &usual) ||
           (conjunct.required == AK_RPHF && has_false_reph(trials, &own, &usual));
}

/* Once one conjunct has failed, only those that name a feature are still worth shaping. */
bool co_language_is_broken(co_shaper *language, co_shaper *standard, const ak_script *script,
                           uint32_t *failing)
{
    const bool sinhala = script->joins_by_zwj;
    const Conjunct *conjuncts = sinhala ? sinhala_conjuncts : common_conjuncts;
    const size_t size = sinhala ? sizeof sinhala_conjuncts : sizeof common_conjuncts;
    bool broken = false;
    for (const Conjunct *each = conjuncts; each < conjuncts + size / sizeof *each; each++) {
        const bool required = each->required != NOT_REQUIRED;
        if ((!script->reformed_language || each->in_every_spelling) && (required || !broken) &&
            breaks(language, standard, script, *each)) {
            broken = true;
            *failing |= required ? 1U << each->required : 0;
        }
    }
    return broken;
}
