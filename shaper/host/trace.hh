// Turns what happens to a buffer into the events of akshara.h.
#ifndef AKSHARA_TRACE_HH
#define AKSHARA_TRACE_HH

#include "hb-set.hh"

#include "core.hh"
#include "include/akshara.h"

namespace akshara
{

// While it exists, it gets the buffer's messages, and passes them on to the buffer's own callback.
class Tracer
{
public:
    Tracer(hb_buffer_t *buffer, akshara_trace_func_t listener, void *user_data);
    ~Tracer();
    Tracer(const Tracer &) = delete;
    Tracer &operator=(const Tracer &) = delete;

    // In the order in which they happen.
    void script_run(hb_script_t script, bool is_shaped, const char *reason);
    void forbidden_spelling(const hb_glyph_info_t &circle);
    void characters(const hb_ot_shape_plan_t *plan, hb_face_t *face);
    void syllables();
    void note(unsigned start, unsigned end, const ak_note &note);
    void substitution_done();
    void run_done(); // Only if the buffer is shaped a run at a time.

    // Whether memory ran out, so that events are missing.
    bool failed() const;

private:
    struct Span {
        unsigned syllable;
        akshara_syllable_type_t type;
        unsigned start;
        unsigned end;
    };

    // A change made before the text was split into syllables, as by rvrn.
    struct EarlyChange {
        uint32_t cluster;
        unsigned lookup;
        hb_tag_t feature;
    };

    static hb_bool_t on_message(hb_buffer_t *buffer, hb_font_t *font, const char *message,
                                void *tracer);
    void remember();
    void report_changes(unsigned lookup, hb_tag_t feature);
    void keep_early_changes(unsigned lookup, hb_tag_t feature);
    bool changed(const Span &before, const Span &after) const;
    void find_spans();
    Span next_span(const Span &span) const;
    void describe(const Span &span);
    void describe_text(const Span &span);
    void describe_positions(const Span &span);
    void emit(akshara_event_t event, const Span &span);
    void report_syllable(const Span &span);

    hb_buffer_t *buffer;
    akshara_trace_func_t listener;
    void *user_data;
    hb_buffer_message_func_t own_callback = nullptr;
    void *own_data = nullptr;

    enum {
        idle, // It stays so if HarfBuzz shapes the text by itself.
        before_syllables,
        substituting,
        positioning
    } phase = idle;
    unsigned earlier_syllables = 0; // Those of the runs before this one.
    unsigned syllable_count = 0;
    hb_vector_t<hb_glyph_info_t> text; // As classified.
    hb_set_t circle_clusters;          // Of the forbidden spellings.
    hb_vector_t<EarlyChange> early_changes;
    hb_vector_t<Span> spans;
    Span last_noted = {};
    hb_vector_t<akshara_glyph_t> glyphs; // Of the event in hand.

    // The buffer as it was before the lookup in hand.
    hb_vector_t<Span> old_spans;
    hb_vector_t<hb_glyph_info_t> old_infos;
    hb_vector_t<hb_glyph_position_t> old_positions;
};

} // namespace akshara

#endif
