/* akshara explain: listens to the shaper, and hands what it heard to one of the three views. */
#include "explanation.h"
#include "missing.h"
#include "output.h"

static void clear_step(void *step)
{
    g_free((void *)((akshara_event_t *)step)->glyphs);
}

static void clear_syllable(void *data)
{
    Syllable *syllable = data;
    clear_step(&syllable->found);
    g_array_unref(syllable->steps);
}

static void listen(const akshara_event_t *event, void *data)
{
    Explanation *explanation = data;
    if (event->type == AKSHARA_EVENT_MODEL) {
        explanation->model = event->step;
        explanation->tag = event->tag;
        return;
    }
    akshara_event_t kept = *event;
    kept.glyphs = g_memdup2(event->glyphs, event->glyph_count * sizeof *event->glyphs);
    if (event->type == AKSHARA_EVENT_SYLLABLE) {
        Syllable syllable = {kept, g_array_new(FALSE, FALSE, sizeof kept)};
        g_array_set_clear_func(syllable.steps, clear_step);
        g_array_append_val(explanation->syllables, syllable);
    } else if (event->syllable < explanation->syllables->len) {
        g_array_append_val(g_array_index(explanation->syllables, Syllable, event->syllable).steps,
                           kept);
    } else {
        clear_step(&kept);
    }
}

typedef struct {
    const Options *options;
    const char *shaper;
    FILE *file; /* NULL if there is only the page. */
    Page *page;
    unsigned long runs;
} Session;

/* A plan for the default list of shapers says who would take this font. */
static const char *note_on_default(hb_font_t *font, hb_buffer_t *buffer)
{
    hb_segment_properties_t properties;
    hb_buffer_get_segment_properties(buffer, &properties);
    hb_shape_plan_t *plan =
        hb_shape_plan_create_cached(hb_font_get_face(font), &properties, NULL, 0, NULL);
    gboolean graphite = g_strcmp0(hb_shape_plan_get_shaper(plan), "graphite2") == 0;
    hb_shape_plan_destroy(plan);
    return graphite ? "the font has Graphite tables, and default shaping uses those, which may give "
                      "another result; this explains its OpenType tables"
                    : NULL;
}

static void explain_run(Session *session, const Line *line, const Run *run, const Font *font)
{
    const Options *options = session->options;
    g_autoptr(hb_buffer_t) buffer = hb_buffer_create();
    g_autoptr(GArray) syllables = g_array_new(FALSE, FALSE, sizeof(Syllable));
    g_array_set_clear_func(syllables, clear_syllable);
    g_autofree char *text = g_strndup(run->text, run->length);
    Explanation explanation = {.line = line,
                               .text = text,
                               .script = run->script,
                               .font = font,
                               .shaper = session->shaper,
                               .syllables = syllables,
                               .result = buffer,
                               .serialize_flags = options->serialize_flags};

    options_fill(options, buffer, run->text, run->length, run->script);
    explanation.note = note_on_default(font->hb, buffer);
    if (!akshara_shape(font->hb, buffer, (const hb_feature_t *)options->features->data,
                       options->features->len, akshara_shaper_get_rules(session->shaper), listen,
                       &explanation))
        fail("shaping failed on line %lu", line->number);

    if (session->page)
        explanation_draw(&explanation, session->page);
    if (session->file && options->json) {
        put(session->file, "%s\n", session->runs ? "," : "");
        explanation_print_json(&explanation, session->file);
    } else if (session->file) {
        put(session->file, "%s", session->runs ? "\n" : "");
        explanation_print(&explanation, session->file);
    }
    session->runs++;
}

static const char *chosen_shaper(const Options *options)
{
    const char *shaper = options->shapers ? options->shapers[0] : "akshara";
    if (options->shapers && options->shapers[1])
        fail("explain takes one shaper");
    if (!akshara_shaper_get_rules(shaper))
        fail("%s gives no reasons; akshara_stock explains the result of stock HarfBuzz", shaper);
    return shaper;
}

int command_explain(char **arguments)
{
    g_autofree char *html = NULL;
    const GOptionEntry own[] = {
        TEXT_OPTION("html", 0, &html, "Write a page with the glyphs drawn at every step", "FILE"),
        {0}};
    g_auto(Options) options = options_parse(
        arguments, TAKES_TEXT, "Tells, for each syllable, what the shaper did and why.", own);
    Session session = {.options = &options, .shaper = chosen_shaper(&options)};
    g_autoptr(FontSource) fonts = font_source_new(options.font, &options.font_settings);
    g_autoptr(Input) input = input_open(options.text, options.files);
    Missing *missing = missing_new();
    session.page = html ? page_open(html, "Akshara explains") : NULL;
    session.file =
        !html || options.json || options.output_file ? output_open(options.output_file) : NULL;

    if (options.json)
        put(session.file, "{\"runs\":[");
    for (Line line; input_next(input, &line);) {
        for (Run run = {0}; next_run(line.text, options.properties.script, &run);) {
            const Font *font = font_source_get(fonts, run.text, run.length);
            missing_note(missing, font, run.text, run.length);
            explain_run(&session, &line, &run, font);
        }
    }
    if (options.json)
        put(session.file, "\n]}\n");

    output_close(session.file);
    if (session.page)
        page_close(session.page);
    missing_report(missing);
    return STATUS_FINE;
}
