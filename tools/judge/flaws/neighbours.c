/* An outline that leaves its syllable's room: sideways into the next one, or beyond the line. */
#include "flaws.h"
#include "fonts/bytes.h"
#include "geometry.h"
#include "symptoms/conventions.h"

#include <hb-ot.h>
#include <limits.h>
#include <string.h>

static unsigned characters_in_first_syllable(const char *text)
{
    akshara_syllable_t first = {0};
    akshara_find_syllables_utf8(NULL, text, -1, &first, 1);
    unsigned count = 0;
    for (const char *p = text; p < text + first.length; ai_next(&p))
        count++;
    return count;
}

/* A sign with no advance, whose whole body is inside the next letter's. */
static bool is_swallowed(ai_examiner *examiner, const sy_glyph *first, const sy_glyph *second)
{
    enum {
        NARROWEST = 20
    };
    const sy_box a = ai_body_of(examiner, first);
    const sy_box b = ai_body_of(examiner, second);
    const int shared = ai_least(a.right, b.right) - ai_most(a.left, b.left);
    return !first->attached && shared > NARROWEST && b.right > a.right &&
           (shared * 10 >= (a.right - a.left) * 6 || first->advance < NARROWEST);
}

/* An advance would leave a rakar alone between two letters. It suits only what reaches the
 * headline. */
static const char *remedy_for_swallowed(ai_examiner *examiner, const sy_glyph *glyph)
{
    const bool is_mark = sy_conventions_of(examiner->judge.script)->has_stems &&
                         ai_box_at(examiner, glyph).top < ai_letter_height(examiner) * 2 / 3;
    return ai_format(examiner->pool,
                     is_mark ? "Anchor %s on its letter in blwm, or add a ligature of the two."
                             : "Give %s an advance as wide as it is.",
                     ai_name_at(examiner, glyph));
}

static ai_diagnosis judge_pair(ai_examiner *examiner, const sy_glyph *first, const sy_glyph *second)
{
    const sy_box a = ai_box_at(examiner, first);
    const sy_box b = ai_box_at(examiner, second);
    const int smaller =
        ai_least(ai_ink_at(examiner, first)->area, ai_ink_at(examiner, second)->area);
    if (a.right <= b.left || a.top <= b.bottom || b.top <= a.bottom || !smaller)
        return (ai_diagnosis){0};
    const int height = ai_letter_height(examiner);
    const int shared =
        ai_shared_outside(examiner, first, second, height - AI_HEADLINE, height + 3 * AI_ROW);
    const bool swallowed = shared > 0 && is_swallowed(examiner, first, second);
    const bool crossed = sy_conventions_of(examiner->judge.script)->hangs_right &&
                         ai_shared_outside(examiner, first, second, 0, INT_MAX) >= AI_CROSSING_AREA;
    if (!swallowed && !crossed &&
        (shared < AI_COLLISION_AREA || 100 * shared < AI_COLLISION_SHARE * smaller))
        return (ai_diagnosis){0};
    return (ai_diagnosis){
        "collision",
        ai_format(examiner->pool, "%s runs into %s, of the next syllable",
                  ai_name_at(examiner, first), ai_name_at(examiner, second)),
        swallowed ? remedy_for_swallowed(examiner, first)
                  : "Make room with a dist lookup, or choose narrower forms where the two meet.",
        .glaring = swallowed || 100 * shared >= 2 * AI_COLLISION_SHARE * smaller,
        .at_fault = {first->glyph, second->glyph},
        .to_change = swallowed ? first->glyph : 0};
}

ai_diagnosis ai_look_for_collision(ai_examiner *examiner, const char *text)
{
    const sy_drawing drawing = ai_draw_text(examiner, text, strlen(text));
    const unsigned border = characters_in_first_syllable(text);
    const sy_glyph *end = drawing.glyphs + drawing.count;
    ai_diagnosis worst = {0};
    for (const sy_glyph *first = drawing.glyphs; first < end && first->letter < border; first++) {
        for (const sy_glyph *second = first + 1; second < end && !worst.glaring; second++) {
            const ai_diagnosis found = second->letter >= border && first->glyph && second->glyph
                                           ? judge_pair(examiner, first, second)
                                           : (ai_diagnosis){0};
            worst = found.kind ? found : worst;
        }
    }
    return worst;
}

static int limit_of(hb_font_t *font, hb_ot_metrics_tag_t tag)
{
    hb_position_t limit = 0;
    int em = 0;
    hb_font_get_scale(font, NULL, &em);
    return em && hb_ot_metrics_get_position(font, tag, &limit) ? (int)(1000LL * limit / em) : 0;
}

/* HarfBuzz gives no metric that is always this one. */
static int field_of(hb_font_t *font, const char *table, unsigned offset)
{
    hb_blob_t *blob = hb_face_reference_table(hb_font_get_face(font), hb_tag_from_string(table, 4));
    unsigned size = 0;
    const char *bytes = hb_blob_get_data(blob, &size);
    const int16_t value =
        (int16_t)ai_number_at((ai_bytes){(const uint8_t *)bytes, size}, offset, 2);
    hb_blob_destroy(blob);
    return value;
}

static int hhea_limit(hb_font_t *font, bool above)
{
    return 1000 * field_of(font, "hhea", above ? 4 : 6) /
           (int)hb_face_get_upem(hb_font_get_face(font));
}

/* Then the clipping metrics can grow, and the lines keep their spacing. */
static bool has_typo_spacing(hb_font_t *font)
{
    enum {
        SELECTION = 62,
        USE_TYPO_METRICS = 1 << 7,
        ASCENDER = 68,
        DESCENDER = 70,
        GAP = 72,
        WIN_ASCENT = 74,
        WIN_DESCENT = 76
    };
    return field_of(font, "OS/2", SELECTION) & USE_TYPO_METRICS ||
           (field_of(font, "OS/2", ASCENDER) == field_of(font, "OS/2", WIN_ASCENT) &&
            -field_of(font, "OS/2", DESCENDER) == field_of(font, "OS/2", WIN_DESCENT) &&
            !field_of(font, "OS/2", GAP));
}

static ai_json *extent_of(ai_examiner *examiner, const sy_drawing *drawing)
{
    int bottom = 0;
    for (unsigned i = 0; i < drawing->count; i++)
        bottom = ai_least(bottom, ai_box_at(examiner, &drawing->glyphs[i]).bottom);
    ai_json *extent = ai_json_new(examiner->pool, AI_OBJECT);
    ai_add_number(extent, "top", ai_most(0, ai_top_of(examiner, drawing)));
    ai_add_number(extent, "bottom", bottom);
    return extent;
}

static const char *clipping_remedy(ai_examiner *examiner, bool above, int reach)
{
    const bool hhea_clips = (reach - hhea_limit(examiner->font, above)) * (above ? 1 : -1) > 0;
    return ai_format(examiner->pool,
                     "Raise %s, and set USE_TYPO_METRICS so that the lines keep their spacing; or "
                     "make the stack shallower.%s",
                     above ? "usWinAscent" : "usWinDescent",
                     hhea_clips ? ai_format(examiner->pool,
                                            " It passes the %s of hhea too, where Android and "
                                            "macOS may clip; that one also sets the line spacing.",
                                            above ? "ascender" : "descender")
                                : "");
}

ai_diagnosis ai_find_clipping(ai_examiner *examiner, const ai_examined *syllable)
{
    const int top = limit_of(examiner->font, HB_OT_METRICS_TAG_HORIZONTAL_CLIPPING_ASCENT);
    const int bottom = -limit_of(examiner->font, HB_OT_METRICS_TAG_HORIZONTAL_CLIPPING_DESCENT);
    const sy_drawing *drawing = &syllable->drawing;
    for (const sy_glyph *glyph = drawing->glyphs;
         top > 0 && glyph < drawing->glyphs + drawing->count; glyph++) {
        const sy_box box = ai_box_at(examiner, glyph);
        const bool above = box.top - top > bottom - box.bottom;
        const int beyond = above ? box.top - top : bottom - box.bottom;
        const char *field = above ? "usWinAscent" : "usWinDescent";
        if (beyond >= AI_CLIPPED_LENGTH && ai_ink_at(examiner, glyph)->area)
            return (ai_diagnosis){"clipped",
                                  ai_format(examiner->pool,
                                            "%s reaches %.2f em beyond the %s of the OS/2 table",
                                            ai_name_at(examiner, glyph), beyond / 1000., field),
                                  clipping_remedy(examiner, above, above ? box.top : box.bottom),
                                  .repair = has_typo_spacing(examiner->font) ? "metrics" : NULL,
                                  .evidence = extent_of(examiner, drawing),
                                  .at_fault = {glyph->glyph}};
    }
    return (ai_diagnosis){0};
}
