#include "glyphs.h"

#include "names.h"

ai_json *ai_add_glyph(ai_json *array, hb_font_t *font, const akshara_glyph_t *glyph)
{
    ai_json *object = ai_add_object(array, NULL);
    if (object)
        ai_add_string(object, "glyph", ai_glyph_name(object->pool, font, glyph->glyph));
    ai_add_number(object, "glyph_id", glyph->glyph);
    ai_add_number(object, "cluster", glyph->cluster);
    return object;
}

void ai_add_position(ai_json *object, const akshara_glyph_t *glyph)
{
    ai_add_number(object, "dx", glyph->x_offset);
    ai_add_number(object, "dy", glyph->y_offset);
    ai_add_number(object, "ax", glyph->x_advance);
    ai_add_number(object, "ay", glyph->y_advance);
}

void ai_add_result(ai_json *array, hb_font_t *font, hb_buffer_t *buffer)
{
    unsigned count = 0;
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, &count);
    const hb_glyph_position_t *at = hb_buffer_get_glyph_positions(buffer, NULL);
    for (unsigned i = 0; i < count; i++) {
        const akshara_glyph_t glyph = {.glyph = infos[i].codepoint,
                                       .cluster = infos[i].cluster,
                                       .x_advance = at[i].x_advance,
                                       .y_advance = at[i].y_advance,
                                       .x_offset = at[i].x_offset,
                                       .y_offset = at[i].y_offset};
        ai_add_position(ai_add_glyph(array, font, &glyph), &glyph);
    }
}
