/* Runs and steps in words, which every view shares. */
#include "explanation.h"
#include "judge/scripts.h"

static const ai_script *script_in(const ai_json *object)
{
    return ai_find_script(hb_script_from_string(ai_get_string(object, "script"), -1));
}

/* `script` is that of the first text that was shaped. */
static const char *describe_shaping(const ai_json *run, const ai_script *script)
{
    const char *code = ai_get_string(run, "script");
    const char *tag = ai_get_string(run, "script_tag");
    if (!script)
        return ai_format(run->pool, "script %s is not Indic, so HarfBuzz shapes it by itself",
                         code);
    if (ai_get_string(run, "model"))
        return ai_format(
            run->pool, "%s; %s model, script tag %s, language system %s; shaper %s%s%s",
            script->name, ai_get_string(run, "model"), tag ? tag : "none",
            tag ? ai_get_string(run, "language_system") : "none", ai_get_string(run, "shaper"),
            ai_get(run, "rule") ? ", with the rule " : "",
            ai_get(run, "rule") ? ai_get_string(run, "rule") : "");
    return ai_format(run->pool, "%s; left to HarfBuzz, since %s", script->name,
                     !ai_tags_of(script).old && ai_is(run, "shaper", "akshara_stock")
                         ? "akshara_stock does not shape this script"
                         : "the font has no Indic script tag for it (only DFLT, latn, a "
                           "dev3-style tag or AAT tables)");
}

static const char *describe_run(const ai_json *run)
{
    const ai_json *others = ai_get(run, "other_scripts");
    const ai_json *first = ai_first(ai_get(run, "syllables"));
    const ai_script *script = script_in(ai_get(first, "script") ? first : run);
    if (!others)
        return describe_shaping(run, script);
    ai_text text = {.pool = run->pool};
    AI_FOR_EACH (other, others)
        ai_append(&text,
                  "%sthe text has %s, but is given as script %s, under which stock HarfBuzz does "
                  "not shape that: %s",
                  text.length ? "; " : "", script_in(other)->name, ai_get_string(run, "script"),
                  ai_get_string(other, "reason"));
    if (script)
        ai_append(&text, ". %s", describe_shaping(run, script));
    return ai_string(&text);
}

static const char *describe_lookup(const ai_json *step)
{
    ai_text text = {.pool = step->pool};
    ai_append(&text, "%s: %s lookup %ld", ai_get_string(step, "feature"),
              ai_get_string(step, "step"), ai_get_number(step, "lookup"));
    if (ai_get(step, "lookup_name"))
        ai_append(&text, " %s", ai_get_string(step, "lookup_name"));
    if (ai_get(step, "source"))
        ai_append(&text, " (%s)", ai_get_string(step, "source"));
    return ai_string(&text);
}

static const char *describe_step(const ai_json *step)
{
    ai_pool *pool = step->pool;
    const char *name = ai_get_string(step, "step");
    const char *reason = ai_get_string(step, "reason");
    const char *subject =
        ai_get(step, "subject")
            ? ai_get_string(ai_at(ai_get(step, "glyphs"), (unsigned)ai_get_number(step, "subject")),
                            "glyph")
            : NULL;
    if (!reason)
        return describe_lookup(step);
    if (ai_is(step, "type", "dotted-circle"))
        return ai_format(pool, "%s: a dotted circle is inserted, because %s", name, reason);
    if (ai_is(step, "type", "base"))
        return ai_format(pool, "%s: the base is %s: %s", name, subject ? subject : "none", reason);
    if (!subject)
        return ai_format(pool, "%s: %s", name, reason);
    return ai_format(pool, "%s: %s%s: %s", name, subject,
                     ai_is(step, "type", "move") ? " moves" : "", reason);
}

void ai_add_summaries(ai_json *run)
{
    ai_add_string(run, "summary", describe_run(run));
    AI_FOR_EACH (syllable, ai_get(run, "syllables"))
        AI_FOR_EACH (step, ai_get(syllable, "steps"))
            ai_add_string(step, "summary", describe_step(step));
}
