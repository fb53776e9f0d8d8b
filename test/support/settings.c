#include "settings.h"

#include "fonts.h"

#define PICK(list, choice) (list)[(choice) % G_N_ELEMENTS(list)]

/* Few enough that the plans, of which each list of features has its own, stay few. */
static void add_feature(Sample *sample, uint8_t choice, uint8_t range)
{
    static const char *const features[] = {"-half", "-rphf", "-blwf", "-pref", "half",  "blwf",
                                           "pref",  "rphf",  "-akhn", "-pres", "liga",  "-calt",
                                           "init",  "-kern", "ss01",  "-ccmp", "-nukt", "-rand"};
    if (!choice)
        return;
    hb_feature_t *feature = &sample->features[sample->feature_count++];
    hb_feature_from_string(PICK(features, choice), -1, feature);
    if (range) {
        feature->start = range % 4U;
        feature->end = feature->start + 1 + range / 4U % 4U;
    }
}

static hb_language_t language_for(const Script *script, uint8_t choice)
{
    const char *const languages[] = {NULL, script->old_language, "mr", script->old_language, "sa"};
    return hb_language_from_string(PICK(languages, choice), -1);
}

void settings_from_bytes(Sample *sample, const Script *script, const uint8_t bytes[SETTINGS_SIZE])
{
    static const hb_direction_t directions[] = {HB_DIRECTION_LTR, HB_DIRECTION_RTL,
                                                HB_DIRECTION_TTB, HB_DIRECTION_BTT};
    static const hb_buffer_flags_t flags[] = {
        HB_BUFFER_FLAG_DEFAULT,
        HB_BUFFER_FLAG_BOT,
        HB_BUFFER_FLAG_EOT,
        HB_BUFFER_FLAG_PRESERVE_DEFAULT_IGNORABLES,
        HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES,
        HB_BUFFER_FLAG_DO_NOT_INSERT_DOTTED_CIRCLE,
        HB_BUFFER_FLAG_PRODUCE_UNSAFE_TO_CONCAT,
        HB_BUFFER_FLAG_PRODUCE_SAFE_TO_INSERT_TATWEEL,
    };
    unsigned levels = hb_version_atleast(11, 0, 0) ? 4 : 3;

    sample->script = script_code(script);
    sample->language = language_for(script, bytes[0]);
    sample->cluster_level = bytes[1] % levels;
    sample->flags = PICK(flags, bytes[2]) | PICK(flags, bytes[3]) | PICK(flags, bytes[4]);
    sample->direction = PICK(directions, bytes[5]);
    sample->feature_count = 0;
    add_feature(sample, bytes[6], bytes[7]);
    add_feature(sample, bytes[6] ? bytes[8] % 3U : 0, 0);
    sample->before = bytes[9] ? character_for_byte(script, bytes[9], bytes[10]) : 0;
    sample->after = bytes[11] ? character_for_byte(script, bytes[11], bytes[10]) : 0;
    sample->characters_per_cluster = bytes[12] % 4U;
    sample->invisible = bytes[13] % 4U;
    sample->not_found = bytes[14] % 4U;
    sample->unicode = bytes[15] % 2 ? odd_unicode_funcs() : NULL;
}

void random_settings(Sample *sample, const Script *script, GRand *random)
{
    uint8_t bytes[SETTINGS_SIZE];
    for (unsigned i = 0; i < SETTINGS_SIZE; i++) {
        uint32_t bits = g_rand_int(random);
        /* The model and the cluster level vary most. */
        bytes[i] = (bits >> 8) % (i < 2 ? 1 : 6) == 0 ? (uint8_t)bits : 0;
    }
    settings_from_bytes(sample, script, bytes);
}
