/* default-features: a language system that breaks common conjuncts takes the features that it lacks
 * from the default one. 0915 094D 0937 in Yatra, as Marathi.
 *
 * A feature file gives a language only the features that name it, so such gaps are nearly always
 * an accident. But a language may also leave out a feature on purpose, and then still has to draw
 * its conjuncts somehow. So this is decided by the result, once for the plan. It needs no outlines.
 */
#include "symptoms/conventions.h"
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

typedef struct {
    unsigned halants;
    sy_drawing drawing;
} Sample;

static bool draw_sample(co_shaper *shaper, const ak_script *script, Conjunct conjunct,
                        Sample *sample)
{
    uint32_t characters[] = {script->block + conjunct.first, script->halant, 0x200D, 0};
    const unsigned last = script->joins_by_zwj ? 3 : 2;
    characters[last] = script->block + conjunct.second;
    co_trial trial = {.shaper = shaper};
    if (!co_set_characters(&trial, characters, last + 1))
        return false;
    shaper->judge.draw(shaper->judge.data, trial.letters, trial.count, &sample->drawing);
    sample->halants =
        sy_count_visible_halants(&shaper->judge, trial.letters, trial.count, &sample->drawing);
    return true;
}

/* The reph has stayed in front, or the ligature is in parts. */
static bool is_unformed(const sy_drawing *own, const sy_drawing *usual)
{
    return usual->count && own->count &&
           (own->count > usual->count || (!own->glyphs[0].letter && usual->glyphs[0].letter));
}

bool co_language_is_broken(co_shaper *language, co_shaper *standard, const ak_script *script,
                           uint32_t *failing)
{
    const bool sinhala = script->joins_by_zwj;
    const Conjunct *conjuncts = sinhala ? sinhala_conjuncts : common_conjuncts;
    const size_t size = sinhala ? sizeof sinhala_conjuncts : sizeof common_conjuncts;
    const bool has_half_forms = sy_conventions_of(language->judge.script)->has_stems;
    bool broken = false;
    for (const Conjunct *each = conjuncts; each < conjuncts + size / sizeof *each; each++) {
        Sample own;
        Sample usual;
        if ((script->reformed_language && !each->in_every_spelling) ||
            !draw_sample(language, script, *each, &own) ||
            !draw_sample(standard, script, *each, &usual))
            continue;
        const bool required = each->required != NOT_REQUIRED;
        if (own.halants > usual.halants || (required && has_half_forms && !usual.halants &&
                                            is_unformed(&own.drawing, &usual.drawing))) {
            broken = true;
            *failing |= required ? 1U << each->required : 0;
        }
    }
    return broken;
}

/* Each consonant is tried before Pa, and after it: 0932 094D 092A in Yatra, as Marathi. */
bool co_local_letters_lack_forms(co_shaper *language, co_shaper *standard, const ak_script *script)
{
    enum {
        KA_PLACE = 0x15,
        PA_PLACE = 0x2A,
        HA_PLACE = 0x39
    };
    for (unsigned i = 2 * KA_PLACE; i < 2 * (HA_PLACE + 1); i++) {
        const uint8_t places[] = {PA_PLACE, (uint8_t)(i / 2), PA_PLACE};
        const Conjunct conjunct = {places[i % 2], places[i % 2 + 1], NOT_REQUIRED, true};
        Sample own;
        Sample usual;
        if (draw_sample(language, script, conjunct, &own) && own.halants &&
            draw_sample(standard, script, conjunct, &usual) && own.halants > usual.halants)
            return true;
    }
    return false;
}
