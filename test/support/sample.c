#include "sample.h"

#include "fonts.h"

#include <string.h>

void sample_fill(const Sample *sample, hb_buffer_t *buffer)
{
    hb_buffer_clear_contents(buffer);
    hb_buffer_set_unicode_funcs(buffer, sample->unicode);
    if (sample->before)
        hb_buffer_add_codepoints(buffer, &sample->before, 1, 1, 0);
    hb_buffer_add_codepoints(buffer, sample->text, (int)sample->length, 0, (int)sample->length);
    if (sample->after)
        hb_buffer_add_codepoints(buffer, &sample->after, 1, 0, 0);
    if (sample->characters_per_cluster) {
        hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, NULL);
        for (unsigned i = 0; i < hb_buffer_get_length(buffer); i++)
            infos[i].cluster /= sample->characters_per_cluster;
    }
    hb_buffer_set_script(buffer, sample->script);
    hb_buffer_set_direction(buffer, sample->direction);
    hb_buffer_set_language(buffer, sample->language);
    hb_buffer_set_flags(buffer, sample->flags);
    hb_buffer_set_cluster_level(buffer, sample->cluster_level);
    hb_buffer_set_invisible_glyph(buffer, sample->invisible);
    hb_buffer_set_not_found_glyph(buffer, sample->not_found);
    hb_buffer_guess_segment_properties(buffer);
}

void sample_shape(const Sample *sample, const char *shaper, hb_buffer_t *buffer)
{
    const char *shapers[] = {shaper, NULL};
    sample_fill(sample, buffer);
    g_assert_true(
        hb_shape_full(sample->font, buffer, sample->features, sample->feature_count, shapers));
}

void sample_shape_by_rules(const Sample *sample, akshara_rules_t rules, hb_buffer_t *buffer)
{
    sample_fill(sample, buffer);
    g_assert_true(akshara_shape(sample->font, buffer, sample->features, sample->feature_count,
                                rules, NULL, NULL));
}

gboolean results_equal(hb_buffer_t *a, hb_buffer_t *b)
{
    unsigned count = hb_buffer_get_length(a);
    if (count != hb_buffer_get_length(b))
        return FALSE;
    const hb_glyph_info_t *x = hb_buffer_get_glyph_infos(a, NULL);
    const hb_glyph_info_t *y = hb_buffer_get_glyph_infos(b, NULL);
    const hb_glyph_position_t *p = hb_buffer_get_glyph_positions(a, NULL);
    const hb_glyph_position_t *q = hb_buffer_get_glyph_positions(b, NULL);
    for (unsigned i = 0; i < count; i++)
        if (x[i].codepoint != y[i].codepoint || x[i].cluster != y[i].cluster ||
            hb_glyph_info_get_glyph_flags(&x[i]) != hb_glyph_info_get_glyph_flags(&y[i]) ||
            p[i].x_advance != q[i].x_advance || p[i].y_advance != q[i].y_advance ||
            p[i].x_offset != q[i].x_offset || p[i].y_offset != q[i].y_offset)
            return FALSE;
    return TRUE;
}

char *result_to_string(hb_buffer_t *buffer, hb_font_t *font, hb_buffer_serialize_flags_t flags)
{
    GString *text = g_string_new(NULL);
    unsigned count = hb_buffer_get_length(buffer);
    for (unsigned start = 0; start < count;) {
        char piece[4096];
        start += hb_buffer_serialize_glyphs(buffer, start, count, piece, sizeof piece, NULL, font,
                                            HB_BUFFER_SERIALIZE_FORMAT_TEXT, flags);
        g_string_append(text, piece);
    }
    return g_string_free(text, FALSE);
}

static void append_number(GString *line, const char *option, unsigned value)
{
    if (value)
        g_string_append_printf(line, " --%s=0x%X", option, value);
}

char *sample_to_string(const Sample *sample)
{
    GString *line = g_string_new(font_label(sample->font));
    g_string_append_c(line, ';');
    if (sample->script)
        g_string_append_printf(line, " --script=%c%c%c%c", HB_UNTAG(sample->script));
    if (sample->direction)
        g_string_append_printf(line, " --direction=%s", hb_direction_to_string(sample->direction));
    if (sample->language)
        g_string_append_printf(line, " --language=%s", hb_language_to_string(sample->language));
    append_number(line, "flags", sample->flags);
    append_number(line, "cluster-level", sample->cluster_level);
    append_number(line, "characters-per-cluster", sample->characters_per_cluster);
    append_number(line, "invisible-glyph", sample->invisible);
    append_number(line, "not-found-glyph", sample->not_found);
    append_number(line, "unicodes-before", sample->before);
    append_number(line, "unicodes-after", sample->after);
    if (sample->unicode)
        g_string_append(line, " --odd-unicode");
    for (unsigned i = 0; i < sample->feature_count; i++) {
        char text[128];
        hb_feature_t feature = sample->features[i];
        hb_feature_to_string(&feature, text, sizeof text);
        g_string_append_printf(line, " --features=%s", text);
    }
    g_string_append_c(line, ';');
    for (unsigned i = 0; i < sample->length; i++)
        g_string_append_printf(line, " %04X", sample->text[i]);
    return g_string_free(line, FALSE);
}

static const char *value_of(const char *option, const char *name)
{
    size_t length = strlen(name);
    return strncmp(option + 2, name, length) == 0 && option[2 + length] == '=' ? option + length + 3
                                                                               : NULL;
}

static gboolean parse_number(const char *option, const char *name, unsigned *number)
{
    const char *value = value_of(option, name);
    if (value)
        *number = (unsigned)g_ascii_strtoull(value, NULL, 0);
    return value != NULL;
}

gboolean sample_parse_option(Sample *sample, const char *option)
{
    if (!g_str_has_prefix(option, "--"))
        return FALSE;
    unsigned flags = 0;
    if (value_of(option, "script"))
        sample->script = hb_script_from_string(value_of(option, "script"), -1);
    else if (value_of(option, "direction"))
        sample->direction = hb_direction_from_string(value_of(option, "direction"), -1);
    else if (value_of(option, "language"))
        sample->language = hb_language_from_string(value_of(option, "language"), -1);
    else if (value_of(option, "features"))
        return sample->feature_count < SAMPLE_FEATURES &&
               hb_feature_from_string(value_of(option, "features"), -1,
                                      &sample->features[sample->feature_count++]);
    else if (g_str_equal(option, "--odd-unicode"))
        sample->unicode = odd_unicode_funcs();
    else if (parse_number(option, "flags", &flags))
        sample->flags = flags;
    else
        return parse_number(option, "cluster-level", &sample->cluster_level) ||
               parse_number(option, "characters-per-cluster", &sample->characters_per_cluster) ||
               parse_number(option, "invisible-glyph", &sample->invisible) ||
               parse_number(option, "not-found-glyph", &sample->not_found) ||
               parse_number(option, "unicodes-before", &sample->before) ||
               parse_number(option, "unicodes-after", &sample->after);
    return TRUE;
}

GArray *parse_code_points(const char *hex)
{
    GArray *text = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    for (char *end = NULL;; hex = end) {
        uint32_t character = (uint32_t)g_ascii_strtoull(hex, &end, 16);
        if (end == hex)
            break;
        g_array_append_val(text, character);
    }
    g_assert_cmpstr(hex, ==, "");
    return text;
}
