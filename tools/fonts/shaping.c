#include "shaping.h"

#include "names.h"

#include <string.h>

void ai_fill(const ai_settings *settings, hb_buffer_t *buffer, const char *text, size_t length,
             hb_script_t script)
{
    hb_buffer_clear_contents(buffer);
    if (settings->before)
        hb_buffer_add_utf8(buffer, settings->before, -1, (unsigned)strlen(settings->before), 0);
    hb_buffer_add_utf8(buffer, text, (int)length, 0, (int)length);
    if (settings->after)
        hb_buffer_add_utf8(buffer, settings->after, -1, 0, 0);
    unsigned count = 0;
    hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, &count);
    for (unsigned i = 0; !settings->utf8_clusters && i < count; i++)
        infos[i].cluster = i;

    hb_buffer_set_segment_properties(buffer, &settings->properties);
    if (script && script != HB_SCRIPT_COMMON)
        hb_buffer_set_script(buffer, script);
    hb_buffer_set_flags(buffer, settings->flags);
    hb_buffer_set_cluster_level(buffer, (hb_buffer_cluster_level_t)settings->cluster_level);
    hb_buffer_set_invisible_glyph(buffer, (hb_codepoint_t)settings->invisible_glyph);
    hb_buffer_set_not_found_glyph(buffer, (hb_codepoint_t)settings->not_found_glyph);
    hb_buffer_guess_segment_properties(buffer);
}

bool ai_shape(ai_pool *pool, const ai_settings *settings, hb_font_t *font, hb_buffer_t *buffer,
              const char *const *shapers)
{
    return ai_require(
               pool,
               hb_shape_full(font, buffer, settings->features, settings->feature_count, shapers),
               settings->flags & HB_BUFFER_FLAG_VERIFY
                   ? "shaping failed: the result did not verify"
                   : "shaping failed: no shaper that was asked for takes this font") &&
           ai_require(pool, hb_buffer_allocation_successful(buffer),
                      "shaping failed: memory ran out, or the font makes too many glyphs of this "
                      "text");
}

const char *ai_serialize(ai_pool *pool, hb_buffer_t *buffer, hb_font_t *font,
                         hb_buffer_serialize_format_t format, hb_buffer_serialize_flags_t flags)
{
    ai_text text = {.pool = pool};
    unsigned count = hb_buffer_get_length(buffer);
    unsigned written = 1;
    for (unsigned start = 0; start < count && written;) {
        char piece[8192];
        start += hb_buffer_serialize(buffer, start, count, piece, sizeof piece, &written, font,
                                     format, flags);
        ai_append_bytes(&text, piece, written);
    }
    return ai_string(&text);
}

const char *ai_serialize_for_report(ai_pool *pool, hb_buffer_t *buffer, hb_font_t *font,
                                    hb_buffer_serialize_flags_t flags)
{
    unsigned count = 0;
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, &count);
    for (unsigned i = 0; i < count; i++)
        if (ai_has_borrowed_name(font, infos[i].codepoint))
            flags |= HB_BUFFER_SERIALIZE_FLAG_NO_GLYPH_NAMES;
    return ai_serialize(pool, buffer, font, HB_BUFFER_SERIALIZE_FORMAT_TEXT, flags);
}
