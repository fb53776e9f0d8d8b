/* Whether an installed font breaks common words, by the errors that check-font finds. */
#include "diagnose.h"
#include "fonts/language-systems.h"
#include "jobs/check/font-check.h"

/* An error in fewer words than this is no reason for a reader to change fonts. */
static const double common_share = 0.001;

uint32_t first_letter_of(const ai_script *script)
{
    return ai_next_of_class(script, "consonant", 0);
}

static double commonest_error(ai_pool *pool, const ai_font *font, const ai_check_options *options,
                              const ai_json **examples)
{
    ai_pool work = {0};
    const ai_json *report = ai_check_font(&work, font, options);
    const ai_json *worst = ai_first(ai_get(ai_first(ai_get(report, "scripts")), "findings"));
    double share = worst && ai_is(worst, "severity", "error") ? ai_get(worst, "share")->number : 0;
    share = share < common_share ? 0 : share;
    if (share && examples)
        *examples = ai_json_copy(pool, ai_get(worst, "examples"));
    ai_pool_end(&work, pool);
    return share;
}

static Verdict check(ai_pool *pool, const ai_font *font, const ai_script *script,
                     hb_language_t language)
{
    /* A short hook or an idle ligature offends a designer, but the word reads well. */
    static const char *const unseen[] = {"short-i-sign", "unreached-glyph", NULL};
    ai_check_options options = {.ignored = unseen, .shaper = "akshara_stock", .one_instance = true};
    options.settings.properties.script = script->code;
    options.settings.properties.language = language;
    Verdict verdict = {0};
    verdict.share = commonest_error(pool, font, &options, &verdict.examples);
    options.shaper = "akshara";
    verdict.share_with_akshara = verdict.share ? commonest_error(pool, font, &options, NULL) : 0;
    return verdict;
}

Verdict verdict_on(ai_pool *pool, const FcPattern *font, const ai_script *script,
                   const char *language)
{
    static GHashTable *known;
    if (!known)
        known = g_hash_table_new(g_str_hash, g_str_equal);
    int index = 0;
    FcPatternGetInteger(font, FC_INDEX, 0, &index);
    const char *path = text_of(font, FC_FILE, 0);
    hb_blob_t *blob = hb_blob_create_from_file(path);
    hb_face_t *face = hb_face_create(blob, (unsigned)index);
    const ai_font opened = {path, hb_font_create(face), NULL, (unsigned)index, NULL};
    hb_language_t tag = hb_language_from_string(language, -1);
    const char *key = ai_format(pool, "%s %d %s %u", path, index, script->name,
                                ai_system_for(opened.hb, script->code, tag).language_index);
    Verdict *verdict = g_hash_table_lookup(known, key);
    if (!verdict) {
        verdict = must_allocate(pool, 1, sizeof *verdict);
        /* A bitmap font has no conjuncts at all. */
        *verdict = hb_face_get_glyph_count(face) ? check(pool, &opened, script, tag)
                                                 : (Verdict){1, 1, NULL};
        g_hash_table_insert(known, (char *)key, verdict);
    }
    hb_font_destroy(opened.hb);
    hb_face_destroy(face);
    hb_blob_destroy(blob);
    return *verdict;
}
