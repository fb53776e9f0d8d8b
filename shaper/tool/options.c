#include "options.h"

#include "arguments.h"

typedef struct {
    const char *name;
    unsigned bits;
    const char *help;
} Switch;

static const Switch buffer_switches[] = {
    {"bot", HB_BUFFER_FLAG_BOT, "Treat the text as the start of a paragraph"},
    {"eot", HB_BUFFER_FLAG_EOT, "Treat the text as the end of a paragraph"},
    {"preserve-default-ignorables", HB_BUFFER_FLAG_PRESERVE_DEFAULT_IGNORABLES,
     "Draw joiners and their like"},
    {"remove-default-ignorables", HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES,
     "Drop joiners and their like"},
    {"unsafe-to-concat", HB_BUFFER_FLAG_PRODUCE_UNSAFE_TO_CONCAT, "Produce that glyph flag"},
    {"safe-to-insert-tatweel", HB_BUFFER_FLAG_PRODUCE_SAFE_TO_INSERT_TATWEEL,
     "Produce that glyph flag"},
    {"verify", HB_BUFFER_FLAG_VERIFY, "Have HarfBuzz check the result"},
};

static const Switch output_switches[] = {
    {"no-glyph-names", HB_BUFFER_SERIALIZE_FLAG_NO_GLYPH_NAMES, "Show glyph numbers"},
    {"no-positions", HB_BUFFER_SERIALIZE_FLAG_NO_POSITIONS, "Leave out positions"},
    {"no-advances", HB_BUFFER_SERIALIZE_FLAG_NO_ADVANCES, "Leave out advances"},
    {"no-clusters", HB_BUFFER_SERIALIZE_FLAG_NO_CLUSTERS, "Leave out clusters"},
    {"ned", HB_BUFFER_SERIALIZE_FLAG_NO_CLUSTERS | HB_BUFFER_SERIALIZE_FLAG_NO_ADVANCES,
     "Leave out clusters and advances"},
    {"show-extents", HB_BUFFER_SERIALIZE_FLAG_GLYPH_EXTENTS, "Show glyph extents"},
    {"show-flags", HB_BUFFER_SERIALIZE_FLAG_GLYPH_FLAGS, "Show glyph flags"},
};

/* Options as they were typed. */
typedef struct {
    char *unicodes, *unicodes_before, *unicodes_after;
    char *shapers, *features, *script, *language, *direction, *format;
    gboolean buffer_switches[G_N_ELEMENTS(buffer_switches)];
    gboolean output_switches[G_N_ELEMENTS(output_switches)];
} Typed;

static void add_switches(GOptionContext *context, const Switch *switches, size_t count,
                         gboolean *targets)
{
    for (size_t i = 0; i < count; i++) {
        const GOptionEntry entries[] = {
            FLAG_OPTION(switches[i].name, 0, &targets[i], switches[i].help), {0}};
        g_option_context_add_main_entries(context, entries, NULL);
    }
}

static unsigned bits_of(const Switch *switches, size_t count, const gboolean *chosen)
{
    unsigned bits = 0;
    for (size_t i = 0; i < count; i++)
        bits |= chosen[i] ? switches[i].bits : 0;
    return bits;
}

static void add_font_options(GOptionContext *context, Options *options, Typed *typed)
{
    const GOptionEntry entries[] = {
        TEXT_OPTION("font-file", 0, &options->font, "The font, in place of the argument", "FONT"),
        NUMBER_OPTION("face-index", 'y', &options->font_settings.face_index,
                      "The face of a collection"),
        TEXT_OPTION("variations", 0, &options->font_settings.variations, "Such as wght=700,wdth=80",
                    "LIST"),
        TEXT_OPTION("font-size", 0, &options->font_settings.size, "The scale (default: upem)",
                    "SIZE"),
        TEXT_OPTION("font-ppem", 0, &options->font_settings.ppem, "Pixels to the em", "PIXELS"),
        {"font-ptem", 0, 0, G_OPTION_ARG_DOUBLE, &options->font_settings.ptem, "The point size",
         "POINTS"},
        {"font-slant", 0, 0, G_OPTION_ARG_DOUBLE, &options->font_settings.slant,
         "Synthetic slant, such as 0.2", "RATIO"},
        TEXT_OPTION("font-funcs", 0, &options->font_settings.functions, "ot or ft", "NAME"),
        TEXT_OPTION("output-format", 'O', &typed->format, "text or json", "FORMAT"),
        TEXT_OPTION("output-file", 'o', &options->output_file,
                    "Write there, not to standard output", "FILE"),
        {0},
    };
    g_option_context_add_main_entries(context, entries, NULL);
}

static void add_text_options(GOptionContext *context, Options *options, Typed *typed)
{
    const GOptionEntry entries[] = {
        TEXT_OPTION("text", 0, &options->text, "The text, in place of the argument", "TEXT"),
        {"text-file", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options->files,
         "Read the text from a file; - is standard input", "FILE"},
        TEXT_OPTION("unicodes", 'u', &typed->unicodes, "The text as code points in hex", "LIST"),
        TEXT_OPTION("text-before", 0, &options->shaping.before, "Context before each line", "TEXT"),
        TEXT_OPTION("text-after", 0, &options->shaping.after, "Context after each line", "TEXT"),
        TEXT_OPTION("unicodes-before", 0, &typed->unicodes_before, "The same as code points",
                    "LIST"),
        TEXT_OPTION("unicodes-after", 0, &typed->unicodes_after, "The same as code points", "LIST"),
        TEXT_OPTION("shapers", 0, &typed->shapers, "akshara, akshara_stock, akshara_windows, ot",
                    "LIST"),
        {"shaper", 0, G_OPTION_FLAG_HIDDEN, G_OPTION_ARG_FILENAME, &typed->shapers, NULL, NULL},
        TEXT_OPTION("features", 0, &typed->features, "Such as -half,ss01,kern[3:5]=0", "LIST"),
        TEXT_OPTION("script", 0, &typed->script,
                    "Such as Deva, Kannada or knd2 (default: from the text)", "TAG"),
        TEXT_OPTION("language", 0, &typed->language, "Such as mr, or x-hbscdeva for the old model",
                    "TAG"),
        TEXT_OPTION("direction", 0, &typed->direction, "ltr, rtl, ttb or btt", "DIRECTION"),
        NUMBER_OPTION("cluster-level", 0, &options->shaping.cluster_level, "0, 1 or 2"),
        FLAG_OPTION("single-par", 0, &options->one_paragraph,
                    "Take the text whole, not line by line"),
        NUMBER_OPTION("num-iterations", 'n', &options->iterations,
                      "Have 'shape' shape each line so often"),
        FLAG_OPTION("utf8-clusters", 0, &options->shaping.utf8_clusters, "Count clusters in bytes"),
        NUMBER_OPTION("invisible-glyph", 0, &options->shaping.invisible_glyph,
                      "The glyph for joiners and their like"),
        NUMBER_OPTION("not-found-glyph", 0, &options->shaping.not_found_glyph,
                      "The glyph for missing characters"),
        {0},
    };
    g_option_context_add_main_entries(context, entries, NULL);
    add_switches(context, buffer_switches, G_N_ELEMENTS(buffer_switches), typed->buffer_switches);
    add_switches(context, output_switches, G_N_ELEMENTS(output_switches), typed->output_switches);
}

static void require_shaper(const char *name)
{
    const char **known = hb_shape_list_shapers();
    if (!g_strv_contains(known, name))
        fail("unknown shaper '%s'; there are %s", name, g_strjoinv(", ", (char **)known));
}

static void settle_features(ai_settings *settings, const char *list)
{
    GArray *features = g_array_new(FALSE, FALSE, sizeof(hb_feature_t));
    g_auto(GStrv) items = g_strsplit_set(list ? list : "", ", ", -1);
    for (char **item = items; *item; item++) {
        hb_feature_t feature;
        if (!**item)
            continue;
        if (!hb_feature_from_string(*item, -1, &feature))
            fail("'%s' is no feature; write one as ss01, -half or kern[3:5]=0", *item);
        g_array_append_val(features, feature);
    }
    settings->feature_count = features->len;
    settings->features = (void *)g_array_free(features, FALSE);
}

static void settle_shaping(Options *options, const Typed *typed)
{
    if (typed->shapers) {
        /* Or ot would not be stock. */
        g_unsetenv("AKSHARA_SHAPER");
        options->shapers = g_strsplit(typed->shapers, ",", -1);
        require_shaper(*options->shapers ? *options->shapers : "");
        for (char **shaper = options->shapers; *shaper; shaper++)
            require_shaper(*shaper);
    }
    settle_features(&options->shaping, typed->features);
    options->font_settings.features = options->shaping.features;
    options->font_settings.feature_count = options->shaping.feature_count;
    options->shaping.properties.script = script_named(typed->script);
    options->shaping.properties.language = hb_language_from_string(typed->language, -1);
    options->shaping.properties.direction = hb_direction_from_string(typed->direction, -1);
    if (typed->direction && !options->shaping.properties.direction)
        fail("unknown direction '%s'; there are ltr, rtl, ttb and btt", typed->direction);
    if (options->shaping.cluster_level < 0 ||
        options->shaping.cluster_level > 2 + hb_version_atleast(11, 0, 0))
        fail("there is no cluster level %d", options->shaping.cluster_level);
    options->shaping.flags =
        bits_of(buffer_switches, G_N_ELEMENTS(buffer_switches), typed->buffer_switches);
}

static void settle_output(Options *options, const Typed *typed)
{
    options->shaping.detail =
        bits_of(output_switches, G_N_ELEMENTS(output_switches), typed->output_switches);
    if (!typed->format)
        options->json = options->output_file && g_str_has_suffix(options->output_file, ".json");
    else if (g_ascii_strcasecmp(typed->format, "json") == 0)
        options->json = TRUE;
    else if (g_ascii_strcasecmp(typed->format, "text") != 0)
        fail("unknown output format '%s'; there are text and json", typed->format);
}

static void typed_clear(Typed *typed)
{
    char *values[] = {typed->unicodes, typed->unicodes_before, typed->unicodes_after,
                      typed->shapers,  typed->features,        typed->script,
                      typed->language, typed->direction,       typed->format};
    for (size_t i = 0; i < G_N_ELEMENTS(values); i++)
        g_free(values[i]);
}

Options options_parse(char **arguments, Takes takes, const char *summary, const GOptionEntry *own)
{
    Options options = {.font_settings.face_index = NO_FACE_GIVEN, .iterations = 1};
    Typed typed = {0};
    g_autoptr(GOptionContext) context =
        g_option_context_new(takes == TAKES_MANY_FONTS ? "FONT..." : "[FONT] [TEXT]");
    g_option_context_set_summary(context, summary);
    g_option_context_set_description(
        context,
        "FONT is a file, an installed font's name or a fontconfig pattern. See also: man akshara");
    if (own)
        g_option_context_add_main_entries(context, own, NULL);
    add_font_options(context, &options, &typed);
    if (takes != TAKES_MANY_FONTS)
        add_text_options(context, &options, &typed);

    g_auto(GStrv) rest = g_strdupv(arguments);
    g_autoptr(GError) error = NULL;
    if (!g_option_context_parse_strv(context, &rest, &error))
        fail("%s; '%s --help' lists the options", error->message, g_get_prgname());
    /* GLib leaves the "--" in if something after it looks like an option. */
    for (char **item = rest + 1; *item; item++) {
        if (g_str_equal(*item, "--")) {
            for (g_free(*item); (item[0] = item[1]);)
                item++;
            break;
        }
    }

    take_arguments(&options, rest + 1, takes, options.text || options.files || typed.unicodes);
    settle_text(&options.text, typed.unicodes);
    settle_text(&options.shaping.before, typed.unicodes_before);
    settle_text(&options.shaping.after, typed.unicodes_after);
    if (options.text && options.files)
        fail("give either a text or --text-file, not both");
    if (!options.files)
        options.files = g_strsplit("-", " ", 1);
    settle_shaping(&options, &typed);
    settle_output(&options, &typed);
    typed_clear(&typed);
    return options;
}

void options_clear(Options *options)
{
    char *values[] = {options->font,
                      options->font_settings.ppem,
                      options->font_settings.functions,
                      options->font_settings.variations,
                      options->font_settings.size,
                      options->text,
                      options->shaping.before,
                      options->shaping.after,
                      options->output_file};
    for (size_t i = 0; i < G_N_ELEMENTS(values); i++)
        g_free(values[i]);
    g_strfreev(options->files);
    g_strfreev(options->more_fonts);
    g_strfreev(options->shapers);
    g_free((void *)options->shaping.features);
}
