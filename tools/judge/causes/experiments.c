#include "experiments.h"

#include "fonts/language-systems.h"
#include "judge/scripts.h"
#include "symptoms/conventions.h"

#include <string.h>

static bool is_mended(const ai_case *c, const ai_examined *again)
{
    if (c->remains)
        return !c->remains(c, again);
    if (!c->symptom)
        return !sy_same_glyphs(&again->drawing, &c->syllable->drawing);
    return sy_count_kind(&again->symptoms, c->symptom->kind) <
               sy_count_kind(&c->syllable->symptoms, c->symptom->kind) &&
           !sy_count_kind(&again->symptoms, SY_DOTTED_CIRCLE);
}

static bool mended_under(const ai_case *c, ai_settings settings)
{
    const ai_settings own = c->examiner->settings;
    c->examiner->settings = settings;
    const ai_examined again =
        ai_examine_letters(c->examiner, c->syllable->letters, c->syllable->count);
    const bool mended = is_mended(c, &again);
    c->examiner->settings = own;
    return mended;
}

bool ai_is_mended_in(const ai_case *c, hb_language_t language)
{
    ai_settings settings = c->examiner->settings;
    settings.properties.language = language;
    return mended_under(c, settings);
}

/* With the caller's features, but for those that turn off `dropped`, and with `added`. */
static bool mended_with_features(const ai_case *c, hb_tag_t dropped, hb_tag_t added)
{
    ai_settings settings = c->examiner->settings;
    hb_feature_t *features = ai_allocate(c->pool, settings.feature_count + 1, sizeof *features);
    if (!features)
        return false;
    unsigned count = 0;
    for (const hb_feature_t *own = settings.features;
         own && own < settings.features + settings.feature_count; own++)
        if (own->value || (own->tag != dropped && dropped != HB_TAG_MAX))
            features[count++] = *own;
    if (added)
        features[count++] =
            (hb_feature_t){added, 1, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END};
    settings.features = features;
    settings.feature_count = count;
    return mended_under(c, settings);
}

bool ai_is_indic_feature(const char *name)
{
    return strstr("nukt akhn rphf rkrf pref blwf abvf half pstf vatu cjct pres abvs blws psts haln",
                  name) != NULL;
}

bool ai_try_features_turned_off(const ai_case *c, ai_diagnosis *diagnosis)
{
    const ai_settings *settings = &c->examiner->settings;
    ai_text all = {.pool = c->pool};
    for (unsigned i = 0; i < settings->feature_count; i++) {
        const char *name = ai_tag_name(c->pool, settings->features[i].tag);
        if (settings->features[i].value ||
            (!c->symptom && !c->remains && !ai_is_indic_feature(name)))
            continue;
        ai_append(&all, "%s%s", all.length ? " and " : "", name);
        if (mended_with_features(c, settings->features[i].tag, HB_TAG_NONE)) {
            diagnosis->cause =
                ai_format(c->pool, "the feature %s, which takes care of this, is turned off", name);
            diagnosis->remedy = ai_format(c->pool, "Leave %s on.", name);
            return true;
        }
    }
    if (!all.length || (!c->symptom && !c->remains) ||
        !mended_with_features(c, HB_TAG_MAX, HB_TAG_NONE))
        return false;
    diagnosis->cause = ai_format(c->pool, "the features %s are turned off", ai_string(&all));
    diagnosis->remedy = "Leave them on.";
    return true;
}

ai_examined ai_examine_without(const ai_case *c, unsigned index)
{
    sy_letter letters[SY_MOST_LETTERS];
    for (unsigned i = 0; i + 1 < c->syllable->count; i++)
        letters[i] = c->syllable->letters[i + (i >= index)];
    return ai_examine_letters(c->examiner, letters, c->syllable->count - 1);
}

const char *ai_consonant_near(const ai_case *c, unsigned index, int step, hb_codepoint_t *glyph)
{
    for (unsigned i = index; i < c->syllable->count; i += (unsigned)step) {
        const sy_letter *letter = &c->syllable->letters[i];
        if (letter->role == SY_CONSONANT || (i == 0 && step < 0)) {
            if (glyph)
                *glyph = letter->glyph;
            return ai_short_name(c->pool, letter->id);
        }
    }
    return "the letter";
}

bool ai_try_without_blockers(const ai_case *c, ai_diagnosis *diagnosis)
{
    /* Sinhala's conjuncts are spelt with a ZWJ. */
    const bool zwj_blocks = !sy_conventions_of(c->examiner->judge.script)->joins_by_zwj;
    for (unsigned i = 1; i < c->syllable->count; i++) {
        const sy_letter *letter = &c->syllable->letters[i];
        if (letter->role != SY_NUKTA && letter->role != SY_ZWNJ &&
            (letter->role != SY_ZWJ || !zwj_blocks))
            continue;
        const ai_examined again = ai_examine_without(c, i);
        if (!is_mended(c, &again))
            continue;
        const char *consonant = ai_consonant_near(c, i, -1, NULL);
        diagnosis->cause = ai_format(
            c->pool, "the %s (U+%04X) after %s blocks a form that the font makes without it",
            letter->role == SY_NUKTA ? "nukta" : ai_short_name(c->pool, letter->id), letter->id,
            consonant);
        diagnosis->asked_for = letter->role != SY_NUKTA;
        diagnosis->remedy = diagnosis->asked_for
                                ? "Delete the joiner from the text, unless it is meant."
                                : ai_format(c->pool,
                                            "Give %s with a nukta the same forms, or have the "
                                            "lookups pass over the nukta.",
                                            consonant);
        return true;
    }
    return false;
}

static ai_system system_of(const ai_case *c)
{
    return ai_system_for(c->examiner->font, c->examiner->judge.script,
                         c->examiner->settings.properties.language);
}

hb_language_t ai_language_for_system(ai_pool *pool, hb_tag_t script, hb_tag_t language)
{
    return hb_language_from_string(ai_format(pool, "x-hbot-%08x-hbsc-%08x", language, script), -1);
}

bool ai_try_other_languages(const ai_case *c, ai_diagnosis *diagnosis)
{
    const ai_system system = system_of(c);
    hb_tag_t tags[AI_MOST_TAGS + 1] = {HB_OT_TAG_DEFAULT_LANGUAGE};
    const unsigned count = 1 + ai_languages_of(&system, tags + 1);
    for (unsigned i = 0; system.tag && count > 1 && i < count; i++) {
        if (!ai_is_mended_in(c, ai_language_for_system(c->pool, system.tag, tags[i])))
            continue;
        const char *name = ai_tag_name(c->pool, tags[i]);
        if (i == 0) {
            diagnosis->cause =
                "the font has the form under its default language system, but not under this one";
            diagnosis->remedy =
                "Give this language system the default one's lookups for it, in place of its own.";
            diagnosis->repair = "language";
            return true;
        }
        diagnosis->cause =
            ai_format(c->pool, "the font has the form only under another language, %.*s",
                      (int)strcspn(name, " "), name);
        diagnosis->remedy =
            "Register the lookup for this language system too, or tag the text with that "
            "language.";
        return true;
    }
    return false;
}

const char *ai_order_name(bool old)
{
    return old ? "Consonant Halant" : "Halant Consonant";
}

const char *ai_order_remedy(ai_pool *pool, hb_tag_t tag, bool old)
{
    return ai_format(pool, "Under %s, write blwf, pstf and pref rules as %s.",
                     ai_tag_name(pool, tag), ai_order_name(old));
}

bool ai_try_other_tag(const ai_case *c, ai_diagnosis *diagnosis)
{
    const ai_script *script = ai_find_script(c->examiner->judge.script);
    if (!script)
        return false;
    const hb_tag_t own = system_of(c).tag;
    const hb_tag_t other =
        own == ai_tags_of(script).old ? ai_tags_of(script).indic2 : ai_tags_of(script).old;
    if (!ai_has_script_tag(c->examiner->font, other) ||
        !ai_is_mended_in(c, ai_language_forcing(c->examiner->settings.properties.language, other)))
        return false;
    diagnosis->cause =
        ai_format(c->pool, "the font has the form only under its other script tag, %s",
                  ai_tag_name(c->pool, other));
    const char *name = ai_tag_name(c->pool, own);
    diagnosis->root = ai_format(c->pool, "%s, and not under %s", diagnosis->cause, name);
    diagnosis->remedy = ai_format(
        c->pool, "Give the tag %s the rules that make the form under %s. %s", name,
        ai_tag_name(c->pool, other), ai_order_remedy(c->pool, own, own == ai_tags_of(script).old));
    diagnosis->repair = other == ai_tags_of(script).old ? "model" : NULL;
    return true;
}

bool ai_try_optional_features(const ai_case *c, ai_diagnosis *diagnosis)
{
    const ai_system system = system_of(c);
    hb_tag_t tags[AI_MOST_TAGS];
    const unsigned count = ai_features_of(&system, tags);
    for (unsigned i = 0; i < count; i++) {
        const char *name = ai_tag_name(c->pool, tags[i]);
        if (ai_is_indic_feature(name) || tags[i] == HB_TAG('a', 'a', 'l', 't') ||
            !mended_with_features(c, HB_TAG_NONE, tags[i]))
            continue;
        diagnosis->cause = ai_format(
            c->pool, "the font has the form only under %s, a feature that is off by default", name);
        diagnosis->remedy =
            "Turn that feature on, or move the lookup to one of the Indic features.";
        return true;
    }
    return false;
}
