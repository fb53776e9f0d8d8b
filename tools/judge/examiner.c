#include "examiner.h"

#include "fonts/coverage.h"
#include "support/characters.h"
#include "symptoms/conventions.h"

#include <stdlib.h>
#include <string.h>

const char *ai_kind_name(sy_kind kind)
{
    static const char *const names[SY_KIND_COUNT] = {
        [SY_MISSING_GLYPH] = "missing-glyph",     [SY_DOTTED_CIRCLE] = "dotted-circle",
        [SY_VISIBLE_HALANT] = "visible-halant",   [SY_UNJOINED_VOWEL] = "unjoined-vowel",
        [SY_UNATTACHED_MARK] = "unattached-mark", [SY_OVERLAP] = "overlap"};
    return names[kind];
}

static sy_role role_of(uint32_t character)
{
    static const struct {
        const char *class_name;
        sy_role role;
    } roles[] = {{"consonant", SY_CONSONANT}, {"ra", SY_CONSONANT}, {"nukta", SY_NUKTA},
                 {"halant", SY_HALANT},       {"zwj", SY_ZWJ},      {"zwnj", SY_ZWNJ},
                 {"matra", SY_MATRA}};
    const char *class_name = akshara_character_get_class(character);
    for (size_t i = 0; i < AI_COUNT(roles); i++)
        if (strcmp(class_name, roles[i].class_name) == 0)
            return roles[i].role;
    return SY_OTHER;
}

sy_letter ai_letter_for(const ai_examiner *examiner, uint32_t character)
{
    return (sy_letter){character, ai_glyph_of(examiner->font, character), role_of(character)};
}

bool ai_is_spacing_sign(ai_examiner *examiner, const ai_examined *syllable, const sy_glyph *glyph)
{
    uint32_t sign = syllable->letters[syllable->count - 1].id;
    for (unsigned i = 0; i < syllable->count; i++)
        sign = syllable->letters[i].glyph == glyph->glyph ? syllable->letters[i].id : sign;
    const sy_box box = ai_ink_of(&examiner->inks, glyph->glyph)->box;
    const int height = sy_letter_height(&examiner->judge);
    return ai_category(sign) == HB_UNICODE_GENERAL_CATEGORY_SPACING_MARK &&
           box.bottom + glyph->y < height * 2 / 3 && box.top + glyph->y > height / 4;
}

static void fill(ai_examiner *examiner, const char *before, const sy_letter *letters,
                 unsigned count)
{
    hb_buffer_t *buffer = examiner->buffer;
    hb_buffer_clear_contents(buffer);
    if (before)
        hb_buffer_add_utf8(buffer, before, -1, (unsigned)strlen(before), 0);
    for (unsigned i = 0; i < count; i++)
        hb_buffer_add(buffer, letters[i].id, examiner->first_cluster + i);
    if (hb_buffer_get_length(buffer))
        hb_buffer_set_content_type(buffer, HB_BUFFER_CONTENT_TYPE_UNICODE);
    hb_buffer_set_direction(buffer, HB_DIRECTION_LTR);
    hb_buffer_set_script(buffer, examiner->judge.script);
    hb_buffer_set_language(buffer, examiner->settings.properties.language);
    hb_buffer_set_flags(buffer, HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
}

static void shape(ai_examiner *examiner, hb_font_t *font, const sy_letter *letters, unsigned count)
{
    fill(examiner, NULL, letters, count);
    ai_shape(examiner->pool, &examiner->settings, font, examiner->buffer,
             (const char *const[]){examiner->shaper, NULL});
}

akshara_rules_t ai_rules_of(const ai_examiner *examiner)
{
    const akshara_rules_t rules = akshara_shaper_get_rules(examiner->shaper);
    return rules ? rules : akshara_shaper_get_rules("akshara_stock");
}

void ai_trace(ai_examiner *examiner, const sy_letter *letters, unsigned count,
              akshara_rules_t rules, akshara_trace_func_t listener, void *data)
{
    fill(examiner, examiner->text_before, letters, count);
    ai_require(examiner->pool,
               akshara_shape(examiner->font, examiner->buffer, examiner->settings.features,
                             examiner->settings.feature_count, rules, listener, data),
               "shaping failed");
}

static hb_position_t widened_advance(hb_font_t *font, void *data, hb_codepoint_t glyph,
                                     void *unused)
{
    (void)data, (void)unused;
    return hb_font_get_glyph_h_advance(hb_font_get_parent(font), glyph) + 1;
}

/* No shaper says which marks it attached, but those stay on their base when that gets wider. */
static void find_attached(ai_examiner *examiner, const sy_letter *letters, unsigned count,
                          sy_drawing *drawing)
{
    hb_position_t offsets[SY_MOST_GLYPHS];
    const hb_glyph_position_t *at = hb_buffer_get_glyph_positions(examiner->buffer, NULL);
    for (unsigned i = 0; i < drawing->count; i++)
        offsets[i] = at[i].x_offset;
    shape(examiner, examiner->widened, letters, count);
    unsigned length = 0;
    at = hb_buffer_get_glyph_positions(examiner->buffer, &length);
    for (unsigned i = 0; at && i < drawing->count && i < length; i++)
        drawing->glyphs[i].attached = at[i].x_offset != offsets[i];
}

static void draw_afresh(ai_examiner *examiner, const sy_letter *letters, unsigned count,
                        sy_drawing *drawing)
{
    shape(examiner, examiner->font, letters, count);
    sy_read_buffer(examiner->font, examiner->buffer, drawing);
    if (drawing->count > 1)
        find_attached(examiner, letters, count, drawing);
}

enum {
    SHORT = 3, /* Letters, and glyphs. */
    SHORT_DRAWINGS = 1024
};

typedef struct {
    uint32_t letters[SHORT];
    unsigned first_cluster;
    const void *language, *features, *shaper;
} Request;

struct ai_short_drawing {
    Request request;
    unsigned count;
    sy_glyph glyphs[SHORT];
};

static bool same_request(const Request *a, const Request *b)
{
    return memcmp(a->letters, b->letters, sizeof a->letters) == 0 &&
           a->first_cluster == b->first_cluster && a->language == b->language &&
           a->features == b->features && a->shaper == b->shaper;
}

static void draw(void *data, const sy_letter *letters, unsigned count, sy_drawing *drawing)
{
    ai_examiner *examiner = data;
    if (!examiner->short_drawings)
        examiner->short_drawings = calloc(SHORT_DRAWINGS, sizeof *examiner->short_drawings);
    if (!count || count > SHORT || !examiner->short_drawings) {
        draw_afresh(examiner, letters, count, drawing);
        return;
    }
    const ai_settings *settings = &examiner->settings;
    Request request = {{0},
                       settings->feature_count ? examiner->first_cluster : 0,
                       settings->properties.language,
                       settings->features,
                       examiner->shaper};
    uint32_t hash = 0;
    for (unsigned i = 0; i < count; i++)
        hash = (hash + (request.letters[i] = letters[i].id)) * 0x9E3779B1;
    struct ai_short_drawing *known = &examiner->short_drawings[(hash >> 16) % SHORT_DRAWINGS];
    if (known->count && same_request(&known->request, &request)) {
        drawing->count = known->count;
        memcpy(drawing->glyphs, known->glyphs, sizeof known->glyphs);
        return;
    }
    draw_afresh(examiner, letters, count, drawing);
    if (drawing->count <= SHORT) {
        *known = (struct ai_short_drawing){.request = request, .count = drawing->count};
        memcpy(known->glyphs, drawing->glyphs, drawing->count * sizeof(sy_glyph));
    }
}

static void substitute(void *data, const sy_letter *letters, unsigned count, sy_drawing *drawing)
{
    ai_examiner *examiner = data;
    if (count <= SHORT) {
        draw(examiner, letters, count, drawing);
        return;
    }
    shape(examiner, examiner->font, letters, count);
    sy_read_buffer(examiner->font, examiner->buffer, drawing);
}

sy_drawing ai_draw(ai_examiner *examiner, const sy_letter *letters, unsigned count)
{
    sy_drawing drawing = {0};
    draw(examiner, letters, count, &drawing);
    return drawing;
}

sy_drawing ai_draw_text(ai_examiner *examiner, const char *text, size_t length)
{
    sy_letter letters[SY_MOST_GLYPHS];
    unsigned count = 0;
    for (const char *p = text; p < text + length && count < SY_MOST_GLYPHS;)
        letters[count++].id = ai_next(&p);
    sy_drawing drawing;
    shape(examiner, examiner->font, letters, count);
    sy_read_buffer(examiner->font, examiner->buffer, &drawing);
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(examiner->buffer, NULL);
    for (unsigned i = 0; i < drawing.count; i++)
        drawing.glyphs[i].letter = (uint8_t)(infos[i].cluster - examiner->first_cluster);
    return drawing;
}

bool ai_drawn_the_same(const sy_drawing *first, const sy_drawing *second)
{
    for (unsigned i = 0; i < first->count && i < second->count; i++)
        if (first->glyphs[i].x != second->glyphs[i].x || first->glyphs[i].y != second->glyphs[i].y)
            return false;
    return sy_same_glyphs(first, second);
}

static bool find_letter(void *data, uint32_t character, sy_role role, sy_letter *letter)
{
    *letter = (sy_letter){character, ai_glyph_of(((ai_examiner *)data)->font, character), role};
    return letter->glyph != 0;
}

static const sy_ink *ink_of(void *data, hb_codepoint_t glyph)
{
    return ai_ink_of(&((ai_examiner *)data)->inks, glyph);
}

void ai_examiner_init(ai_examiner *examiner, ai_pool *pool, hb_font_t *font,
                      const ai_settings *settings, const char *shaper, hb_script_t script)
{
    *examiner = (ai_examiner){
        .pool = pool,
        .font = font,
        .settings = *settings,
        .shaper = shaper,
        .inks = {.font = font},
        .judge = {script, draw, substitute, find_letter, ink_of, examiner, 0, 0, false},
        .buffer = hb_buffer_create(),
        .widened = hb_font_create_sub_font(font)};
    examiner->settings.flags = HB_BUFFER_FLAG_DEFAULT;
    hb_font_funcs_t *functions = hb_font_funcs_create();
    hb_font_funcs_set_glyph_h_advance_func(functions, widened_advance, NULL, NULL);
    hb_font_set_funcs(examiner->widened, functions, NULL, NULL);
    hb_font_funcs_destroy(functions);
}

void ai_examiner_set_script(ai_examiner *examiner, hb_script_t script)
{
    if (script == examiner->judge.script)
        return;
    examiner->judge.script = script;
    examiner->language_causes = NULL;
    examiner->habits = NULL;
    examiner->kinships = NULL;
    free(examiner->short_drawings);
    examiner->short_drawings = NULL;
}

void ai_examiner_clear(ai_examiner *examiner)
{
    ai_require(examiner->pool, !examiner->inks.out_of_memory, ai_out_of_memory);
    ai_inks_clear(&examiner->inks);
    free(examiner->short_drawings);
    hb_set_destroy(examiner->unreached);
    hb_buffer_destroy(examiner->buffer);
    hb_font_destroy(examiner->widened);
}

ai_examined ai_examine_letters(ai_examiner *examiner, const sy_letter *letters, unsigned count)
{
    ai_examined result = {.count = count};
    memcpy(result.letters, letters, count * sizeof *letters);
    draw(examiner, letters, count, &result.drawing);
    result.symptoms = sy_find_symptoms(&examiner->judge, letters, count, &result.drawing);
    return result;
}

ai_examined ai_examine(ai_examiner *examiner, const char *text, size_t length)
{
    sy_letter letters[SY_MOST_LETTERS + AI_MOST_PARTS];
    unsigned count = 0;
    for (const char *p = text; p < text + length && count <= SY_MOST_LETTERS;) {
        uint32_t parts[AI_MOST_PARTS] = {ai_next(&p)};
        /* Sinhala's split matras have parts that are signs of their own, such as the halant. */
        const bool splits = ai_is_mark(parts[0])
                                ? !sy_conventions_of(ai_script_of(parts[0]))->signs_with_halant[0]
                                : !ai_glyph_of(examiner->font, parts[0]);
        const unsigned part_count = splits ? ai_decompose(parts[0], parts) : 1;
        for (unsigned i = 0; i < part_count; i++)
            letters[count++] = ai_letter_for(examiner, parts[i]);
    }
    return ai_examine_letters(examiner, letters, count <= SY_MOST_LETTERS ? count : 0);
}
