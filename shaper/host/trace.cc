#include "trace.hh"

#include "compat.hh"
#include "font-tags.hh"
#include "plan.hh"

namespace akshara
{
namespace
{

akshara_event_t make_event(akshara_event_type_t type, const char *step, const char *reason = "")
{
    akshara_event_t event = {};
    event.type = type;
    event.subject = -1;
    event.step = step;
    event.reason = reason;
    return event;
}

akshara_event_t lookup_event(akshara_event_type_t type, unsigned lookup, hb_tag_t feature)
{
    akshara_event_t event = make_event(type, type == AKSHARA_EVENT_POSITIONING ? "GPOS" : "GSUB");
    event.lookup = lookup;
    event.tag = feature;
    return event;
}

// HarfBuzz says "start lookup 12 feature 'blwf'" and "end lookup 12 feature 'blwf'".
bool parse_lookup(const char *message, const char *opening, unsigned *lookup, hb_tag_t *feature)
{
    if (strncmp(message, opening, strlen(opening)) != 0)
        return false;
    char *rest = nullptr;
    *lookup = strtoul(message + strlen(opening), &rest, 10);
    const char *quote = strchr(rest, '\'');
    *feature = quote ? hb_tag_from_string(quote + 1, -1) : HB_TAG_NONE;
    return true;
}

template <typename T> void assign(hb_vector_t<T> &vector, const T *items, unsigned count)
{
    if (vector.resize(count))
        for (unsigned i = 0; i < count; i++)
            vector[i] = items[i];
}

} // namespace

// Without HarfBuzz's messages, a listener hears the core's steps but not the lookups.
Tracer::Tracer(hb_buffer_t *buffer, akshara_trace_func_t listener, void *user_data)
    : buffer(buffer), listener(listener), user_data(user_data)
{
#ifndef HB_NO_BUFFER_MESSAGE
    own_callback = buffer->message_func;
    own_data = buffer->message_data;
    buffer->message_func = on_message;
    buffer->message_data = this;
#endif
}

Tracer::~Tracer()
{
#ifndef HB_NO_BUFFER_MESSAGE
    buffer->message_func = own_callback;
    buffer->message_data = own_data;
#endif
}

bool Tracer::failed() const
{
    return text.in_error() || circle_clusters.in_error() || early_changes.in_error() ||
           spans.in_error() || glyphs.in_error() || old_spans.in_error() || old_infos.in_error() ||
           old_positions.in_error();
}

void Tracer::script_run(hb_script_t script, bool is_shaped, const char *reason)
{
    akshara_event_t event = make_event(AKSHARA_EVENT_SCRIPT_RUN, "script", reason);
    event.script = script;
    event.rule = is_shaped ? AK_RULE_BIT(AK_RULE_SCRIPT_RUNS) : 0;
    listener(&event, user_data);
}

void Tracer::run_done()
{
    phase = idle;
    earlier_syllables += syllable_count;
    syllable_count = 0;
    last_noted = {};
    circle_clusters.clear();
    early_changes.resize(0);
}

void Tracer::forbidden_spelling(const hb_glyph_info_t &circle)
{
    circle_clusters.add(circle.cluster);
}

void Tracer::characters(const hb_ot_shape_plan_t *plan, hb_face_t *face)
{
    phase = before_syllables;
    assign(text, buffer->info, buffer->len);
    const Plan *own = Plan::of(plan);
    akshara_event_t event = make_event(AKSHARA_EVENT_MODEL, own->core.script->one_model ? "Sinhala"
                                                            : own->core.old_model       ? "old"
                                                                                        : "Indic2");
    event.script = plan->props.script;
    event.language = language_system(plan, face);
    if (own->borrowing.offer.is_broken)
        event.rule = AK_RULE_BIT(AK_RULE_DEFAULT_FEATURES);
    else if (own->core.tag_replaced)
        event.rule = AK_RULE_BIT(AK_RULE_WORKING_TAG);
    event.tag = compat::script_tag(plan->map.chosen_script[0]);
    listener(&event, user_data);
}

void Tracer::syllables()
{
    phase = substituting;
    find_spans();
    syllable_count = spans.length;
    for (const Span &span : spans)
        report_syllable(span);
}

void Tracer::report_syllable(const Span &span)
{
    describe(span);
    describe_text(span);
    emit(make_event(AKSHARA_EVENT_SYLLABLE, "1 syllables"), span);

    describe(span);
    for (unsigned i = span.start; i < span.end; i++) {
        if (as_glyphs(buffer->info)[i].kind == AK_DOTTED_CIRCLE &&
            circle_clusters.has(buffer->info[i].cluster)) {
            akshara_event_t event = make_event(
                AKSHARA_EVENT_DOTTED_CIRCLE, "forbidden spelling",
                "with what precedes it, this would look like a vowel that has its own code point");
            event.subject = static_cast<int>(i - span.start);
            emit(event, span);
        }
    }
    for (const EarlyChange &change : early_changes)
        if (change.cluster >= buffer->info[span.start].cluster &&
            change.cluster <= buffer->info[span.end - 1].cluster)
            emit(lookup_event(AKSHARA_EVENT_SUBSTITUTION, change.lookup, change.feature), span);
}

void Tracer::note(unsigned start, unsigned end, const ak_note &note)
{
    static_assert(AKSHARA_EVENT_REMARK - AKSHARA_EVENT_DOTTED_CIRCLE == int{AK_NOTE_REMARK}, "");
    // Notes come in the order of the text, so the search goes on from the last one.
    if (start < last_noted.start)
        last_noted = {};
    while (last_noted.end <= start)
        last_noted = next_span(last_noted);
    last_noted.end = end;

    auto type = static_cast<akshara_event_type_t>(AKSHARA_EVENT_DOTTED_CIRCLE + int{note.type});
    akshara_event_t event = make_event(type, note.step, note.reason);
    event.subject = note.subject < end - start ? static_cast<int>(note.subject) : -1;
    event.rule = note.rule == AK_NO_RULE ? 0 : AK_RULE_BIT(note.rule);
    describe(last_noted);
    emit(event, last_noted);
}

// GPOS may overwrite the syllable tags, but it leaves each glyph where it is.
void Tracer::substitution_done()
{
    find_spans();
    phase = positioning;
}

hb_bool_t Tracer::on_message(hb_buffer_t *buffer, hb_font_t *font, const char *message,
                             void *tracer)
{
    auto *self = static_cast<Tracer *>(tracer);
    unsigned lookup = 0;
    hb_tag_t feature = HB_TAG_NONE;
    self->last_noted = {};
    if (self->phase != idle && !self->failed()) {
        if (parse_lookup(message, "start lookup ", &lookup, &feature))
            self->remember();
        else if (parse_lookup(message, "end lookup ", &lookup, &feature))
            self->report_changes(lookup, feature);
    }
    return !self->own_callback || self->own_callback(buffer, font, message, self->own_data);
}

void Tracer::remember()
{
    if (phase == substituting)
        find_spans();
    assign(old_spans, spans.arrayZ, spans.length);
    assign(old_infos, buffer->info, buffer->len);
    if (phase == positioning)
        assign(old_positions, buffer->pos, buffer->len);
}

void Tracer::keep_early_changes(unsigned lookup, hb_tag_t feature)
{
    for (unsigned i = 0; i < hb_min(buffer->len, old_infos.length); i++) {
        if (buffer->info[i].codepoint == old_infos[i].codepoint)
            continue;
        early_changes.push(EarlyChange{buffer->info[i].cluster, lookup, feature});
        if (buffer->len != old_infos.length)
            return;
    }
}

void Tracer::report_changes(unsigned lookup, hb_tag_t feature)
{
    if (phase == before_syllables) {
        keep_early_changes(lookup, feature);
        return;
    }
    if (phase == substituting)
        find_spans();
    auto type = phase == positioning ? AKSHARA_EVENT_POSITIONING : AKSHARA_EVENT_SUBSTITUTION;
    unsigned next = 0;
    for (const Span &before : old_spans) {
        // A lookup may leave a syllable with no glyph at all.
        Span after = {before.syllable, before.type, 0, 0};
        if (next < spans.length && spans[next].syllable == before.syllable)
            after = spans[next++];
        if (changed(before, after)) {
            describe(after);
            emit(lookup_event(type, lookup, feature), after);
        }
    }
}

bool Tracer::changed(const Span &before, const Span &after) const
{
    unsigned length = after.end - after.start;
    if (length != before.end - before.start)
        return true;
    if (phase == positioning)
        return memcmp(old_positions.arrayZ + before.start, buffer->pos + after.start,
                      length * sizeof(hb_glyph_position_t)) != 0;
    for (unsigned i = 0; i < length; i++)
        if (old_infos[before.start + i].codepoint != buffer->info[after.start + i].codepoint)
            return true;
    return false;
}

void Tracer::find_spans()
{
    spans.resize(0);
    for (Span span = {}; span.end < buffer->len;) {
        span = next_span(span);
        spans.push(span);
    }
}

// The tags count syllables modulo 15, which is enough to go on counting from the one before.
Tracer::Span Tracer::next_span(const Span &span) const
{
    const ak_glyph *first = as_glyphs(buffer->info) + span.end;
    unsigned ahead =
        ak_syllable_number(first) + AK_SYLLABLE_NUMBERS - span.syllable % AK_SYLLABLE_NUMBERS;
    return {span.syllable + ahead % AK_SYLLABLE_NUMBERS,
            static_cast<akshara_syllable_type_t>(ak_syllable_type_of(first)), span.end,
            _hb_next_syllable(buffer, span.end)};
}

void Tracer::describe(const Span &span)
{
    glyphs.resize(0);
    for (unsigned i = span.start; i < span.end; i++) {
        const ak_glyph &from = as_glyphs(buffer->info)[i];
        akshara_glyph_t glyph = {};
        glyph.glyph = from.id;
        glyph.cluster = from.cluster;
        glyph.class_name = ak_class_name(static_cast<ak_class>(from.kind));
        glyph.position = ak_position_name(static_cast<ak_position>(from.position));
        glyphs.push(glyph);
    }
    if (phase == positioning && !glyphs.in_error())
        describe_positions(span);
}

void Tracer::describe_text(const Span &span)
{
    bool aligned = text.length == buffer->len;
    for (unsigned i = 0; i < glyphs.length; i++) {
        // After an early lookup that changed the length, only the cluster leads back to the text.
        unsigned index = aligned ? span.start + i : 0;
        while (!aligned && index + 1 < text.length && text[index].cluster != glyphs[i].cluster)
            index++;
        glyphs[i].character = text[index].codepoint;
        if (aligned)
            glyphs[i].glyph = compat::nominal_glyph(text[index]);
    }
}

// Until GPOS has finished, an attached mark's offset is from its base.
void Tracer::describe_positions(const Span &span)
{
    for (unsigned i = 0; i < glyphs.length; i++) {
        const hb_glyph_position_t &from = buffer->pos[span.start + i];
        akshara_glyph_t &glyph = glyphs[i];
        glyph.x_advance = from.x_advance;
        glyph.y_advance = from.y_advance;
        glyph.x_offset = from.x_offset;
        glyph.y_offset = from.y_offset;
        unsigned back = compat::distance_to_base(from);
        if (!back || back > i)
            continue;
        glyph.x_offset += glyphs[i - back].x_offset;
        glyph.y_offset += glyphs[i - back].y_offset;
        for (unsigned between = i - back; between < i; between++) {
            glyph.x_offset -= glyphs[between].x_advance;
            glyph.y_offset -= glyphs[between].y_advance;
        }
    }
}

void Tracer::emit(akshara_event_t event, const Span &span)
{
    if (failed())
        return;
    event.syllable = earlier_syllables + span.syllable;
    event.syllable_type = span.type;
    event.glyphs = glyphs.arrayZ;
    event.glyph_count = glyphs.length;
    listener(&event, user_data);
}

} // namespace akshara
