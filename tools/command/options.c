#include "options.h"

#include "arguments.h"

#include <string.h>

/* Options as they were typed. */
typedef struct {
    const char *unicodes, *unicodes_before, *unicodes_after;
    const char *shapers, *features, *script, *language, *direction, *format;
    bool utf8_clusters;
    unsigned flags, detail;
} Typed;

static const Option *keep(ai_pool *pool, const Option *table, size_t size)
{
    return memcpy(must_allocate(pool, size + sizeof *table, 1), table, size);
}

static const Option *font_options(Options *options, Typed *typed)
{
    FontSettings *font = &options->font_settings;
    const Option table[] = {
        {"font-file", 0, "FONT", "The font, in place of the argument", .text = &options->font},
        {"face-index", 'y', "N", "The face of a collection", .number = &font->face_index},
        {"variations", 0, "LIST", "Such as wght=700,wdth=80", .text = &font->variations},
        {"features", 0, "LIST", "Such as -half,ss01,kern[3:5]=0", .text = &typed->features},
        {"language", 0, "TAG", "Such as mr, or x-hbscdeva for the old model",
         .text = &typed->language},
        {"font-size", 0, "SIZE", "The scale (default: upem)", .text = &font->size},
        {"font-ppem", 0, "PIXELS", "Pixels to the em", .text = &font->ppem},
        {"font-ptem", 0, "POINTS", "The point size", .real = &font->ptem},
        {"font-slant", 0, "RATIO", "Synthetic slant, such as 0.2", .real = &font->slant},
        {"font-funcs", 0, "NAME", "ot or ft", .text = &font->functions},
        {"output-format", 'O', "FORMAT", "text or json", .text = &typed->format},
        {"output-file", 'o', "FILE", "Write there, not to standard output",
         .text = &options->output_file},
    };
    return keep(options->pool, table, sizeof table);
}

static const Option *text_options(Options *options, Typed *typed)
{
    ai_settings *shaping = &options->shaping;
    const Option table[] = {
        {"text", 0, "TEXT", "The text, in place of the argument", .text = &options->text},
        {"text-file", 0, "FILE", "Read the text from a file; - is standard input",
         .list = &options->files},
        {"unicodes", 'u', "LIST", "The text as code points in hex", .text = &typed->unicodes},
        {"text-before", 0, "TEXT", "Context before each line", .text = &shaping->before},
        {"text-after", 0, "TEXT", "Context after each line", .text = &shaping->after},
        {"unicodes-before", 0, "LIST", "The same as code points", .text = &typed->unicodes_before},
        {"unicodes-after", 0, "LIST", "The same as code points", .text = &typed->unicodes_after},
        {"shapers", 0, "LIST", "akshara, akshara_stock, akshara_windows, ot",
         .text = &typed->shapers},
        {"shaper", 0, "LIST", NULL, .text = &typed->shapers},
        {"script", 0, "TAG", "Such as Deva, Kannada or knd2 (default: from the text)",
         .text = &typed->script},
        {"direction", 0, "DIRECTION", "ltr, rtl, ttb or btt", .text = &typed->direction},
        {"cluster-level", 0, "N", "0, 1 or 2", .number = &shaping->cluster_level},
        {"single-par", 0, NULL, "Take the text whole, not line by line",
         .flag = &options->one_paragraph},
        {"num-iterations", 'n', "N", "Have 'shape' shape each line so often",
         .number = &options->iterations},
        {"utf8-clusters", 0, NULL, "Count clusters in bytes", .flag = &typed->utf8_clusters},
        {"invisible-glyph", 0, "N", "The glyph for joiners and their like",
         .number = &shaping->invisible_glyph},
        {"not-found-glyph", 0, "N", "The glyph for missing characters",
         .number = &shaping->not_found_glyph},
    };
    return keep(options->pool, table, sizeof table);
}

static const Option *switches(ai_pool *pool, Typed *typed)
{
#define BUFFER(flag) .bits = &typed->flags, .mask = HB_BUFFER_FLAG_##flag
#define OUTPUT(flag) .bits = &typed->detail, .mask = HB_BUFFER_SERIALIZE_FLAG_##flag
    const Option table[] = {
        {"bot", 0, NULL, "Treat the text as the start of a paragraph", BUFFER(BOT)},
        {"eot", 0, NULL, "Treat the text as the end of a paragraph", BUFFER(EOT)},
        {"preserve-default-ignorables", 0, NULL, "Draw joiners and their like",
         BUFFER(PRESERVE_DEFAULT_IGNORABLES)},
        {"remove-default-ignorables", 0, NULL, "Drop joiners and their like",
         BUFFER(REMOVE_DEFAULT_IGNORABLES)},
        {"unsafe-to-concat", 0, NULL, "Produce that glyph flag", BUFFER(PRODUCE_UNSAFE_TO_CONCAT)},
        {"safe-to-insert-tatweel", 0, NULL, "Produce that glyph flag",
         BUFFER(PRODUCE_SAFE_TO_INSERT_TATWEEL)},
        {"verify", 0, NULL, "Have HarfBuzz check the result", BUFFER(VERIFY)},
        {"no-glyph-names", 0, NULL, "Show glyph numbers", OUTPUT(NO_GLYPH_NAMES)},
        {"no-positions", 0, NULL, "Leave out positions", OUTPUT(NO_POSITIONS)},
        {"no-advances", 0, NULL, "Leave out advances", OUTPUT(NO_ADVANCES)},
        {"no-clusters", 0, NULL, "Leave out clusters", OUTPUT(NO_CLUSTERS)},
        {"ned", 0, NULL, "Leave out clusters and advances",
         OUTPUT(NO_CLUSTERS) | HB_BUFFER_SERIALIZE_FLAG_NO_ADVANCES},
        {"show-extents", 0, NULL, "Show glyph extents", OUTPUT(GLYPH_EXTENTS)},
        {"show-flags", 0, NULL, "Show glyph flags", OUTPUT(GLYPH_FLAGS)},
    };
    return keep(pool, table, sizeof table);
}

static void require_shaper(ai_pool *pool, const char *name)
{
    ai_text known = {.pool = pool};
    for (const char **shaper = hb_shape_list_shapers(); *shaper; shaper++) {
        if (strcmp(*shaper, name) == 0)
            return;
        ai_append(&known, "%s%s", known.length ? ", " : "", *shaper);
    }
    fail("unknown shaper '%s'; there are %s", name, ai_string(&known));
}

static void settle_features(Options *options, const char *typed)
{
    List items = {0};
    list_split(options->pool, &items, typed, ", ");
    hb_feature_t *features = must_allocate(options->pool, items.count + 1, sizeof *features);
    for (unsigned i = 0; i < items.count; i++)
        if (!hb_feature_from_string(items.items[i], -1, &features[i]))
            fail("'%s' is no feature; write one as ss01, -half or kern[3:5]=0", items.items[i]);
    options->font_settings.features = options->shaping.features = features;
    options->font_settings.feature_count = options->shaping.feature_count = items.count;
}

static void settle_shaping(Options *options, const Typed *typed)
{
    ai_settings *shaping = &options->shaping;
    if (typed->shapers) {
        platform_keep_ot_stock();
        list_split(options->pool, &options->shapers, typed->shapers, ",");
        for (unsigned i = 0; i < options->shapers.count || !i; i++)
            require_shaper(options->pool, options->shapers.count ? options->shapers.items[i] : "");
    }
    settle_features(options, typed->features);
    shaping->properties.script = script_named(typed->script);
    shaping->properties.language = hb_language_from_string(typed->language, -1);
    shaping->properties.direction = hb_direction_from_string(typed->direction, -1);
    if (typed->direction && !shaping->properties.direction)
        fail("unknown direction '%s'; there are ltr, rtl, ttb and btt", typed->direction);
    if (shaping->cluster_level < 0 || shaping->cluster_level > 2 + hb_version_atleast(11, 0, 0))
        fail("there is no cluster level %d", shaping->cluster_level);
    shaping->flags = typed->flags;
    shaping->utf8_clusters = typed->utf8_clusters;
}

static void settle_output(Options *options, const Typed *typed)
{
    options->shaping.detail = typed->detail;
    if (!typed->format)
        options->json = options->output_file && ai_ends_with(options->output_file, ".json");
    else if (ai_equal_in_any_case(typed->format, "json"))
        options->json = true;
    else if (!ai_equal_in_any_case(typed->format, "text"))
        fail("unknown output format '%s'; there are text and json", typed->format);
}

bool options_parse(Options *options, ai_pool *pool, char **arguments, Takes takes,
                   const char *summary, const Option *own)
{
    *options = (Options){.pool = pool, .font_settings.face_index = NO_FACE_GIVEN, .iterations = 1};
    Typed typed = {0};
    const bool has_text = takes != TAKES_MANY_FONTS;
    const Option *const tables[] = {own, font_options(options, &typed),
                                    has_text ? text_options(options, &typed) : NULL,
                                    switches(pool, &typed), NULL};
    const char *usage =
        ai_format(pool,
                  "Usage: akshara %s [OPTION...] %s\n\n%s\nFONT is a file; or, for the native "
                  "command, an installed font's name or a fontconfig pattern.",
                  arguments[0], has_text ? "[FONT] [TEXT]" : "FONT...", summary);
    List rest = {0};
    if (!parse_options(pool, arguments, tables, usage, &rest))
        return false;

    take_arguments(options, rest, takes, options->text || options->files.count || typed.unicodes);
    settle_text(pool, &options->text, typed.unicodes);
    settle_text(pool, &options->shaping.before, typed.unicodes_before);
    settle_text(pool, &options->shaping.after, typed.unicodes_after);
    if (options->text && options->files.count)
        fail("give either a text or --text-file, not both");
    settle_shaping(options, &typed);
    settle_output(options, &typed);
    return true;
}
