/* default-features, for a language system as a whole: whether its own rphf or akhn must give way to
 * the default one's. borrowed-forms.c then decides for each syllable.
 *
 * Each is tried on letters that any text which needs it has, so a subset of the font fares as the
 * whole does. */
#include "symptoms/conventions.h"
#include "trial.h"

/* Whether the two draw it with different glyphs. Only those may be read. */
static bool draw_both(co_trial trials[2], const ak_script *script, uint32_t first, uint32_t second,
                      sy_drawing drawings[2])
{
    for (unsigned i = 0; i < 2; i++) {
        const sy_judge *judge = &trials[i].shaper->judge;
        if (!co_set_conjunct(&trials[i], script, first, second))
            return false;
        judge->substitute(judge->data, trials[i].letters, trials[i].count, &drawings[i]);
    }
    return !sy_same_glyphs(&drawings[0], &drawings[1]);
}

static sy_reph_fault reph_fault_of(co_trial *trial)
{
    return sy_find_reph_fault(&trial->shaper->judge, trial->letters, trial->count);
}

static bool reph_fails(co_trial trials[2], const ak_script *script)
{
    const uint32_t ra = sy_conventions_of(script->tag)->ra;
    uint32_t consonant = 0;
    sy_drawing drawings[2];
    return co_list_consonants(trials[0].shaper, script, &consonant, 1) &&
           draw_both(trials, script, ra, consonant, drawings) &&
           reph_fault_of(&trials[0]) > reph_fault_of(&trials[1]);
}

/* Where letters have half forms, no halant shows that Kssa or Jnya is in parts. */
static bool akhand_fails(co_trial trials[2], const ak_script *script, uint8_t first, uint8_t second)
{
    sy_drawing drawings[2];
    return draw_both(trials, script, script->block + first, script->block + second, drawings) &&
           (sy_conventions_of(script->tag)->has_stems
                ? drawings[1].count && drawings[0].count > drawings[1].count
                : co_count_halants(&trials[0], &drawings[0]) >
                      co_count_halants(&trials[1], &drawings[1]));
}

unsigned co_find_failures(co_shaper *language, co_shaper *standard, const ak_script *script)
{
    co_trial trials[] = {{.shaper = language}, {.shaper = standard}};
    const bool akhand = akhand_fails(trials, script, 0x15, 0x37) ||
                        (!script->reformed_language && akhand_fails(trials, script, 0x1C, 0x1E));
    return (reph_fails(trials, script) ? CO_REPH_FAILS : 0) | (akhand ? CO_AKHAND_FAILS : 0);
}
