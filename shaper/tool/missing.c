#include "missing.h"

#include "output.h"

enum {
    MOST_NAMED = 20
};

typedef struct {
    const Font *font;
    hb_set_t *seen;
    hb_set_t *lacking;
} Record;

struct Missing {
    GArray *records;
};

gboolean needs_glyph(gunichar character)
{
    gboolean selector = (character >= 0xFE00 && character <= 0xFE0F) || character == 0x034F;
    GUnicodeType type = g_unichar_type(character);
    return !selector && type != G_UNICODE_CONTROL && type != G_UNICODE_FORMAT &&
           (type != G_UNICODE_SPACE_SEPARATOR || character == ' ');
}

gboolean font_lacks(hb_font_t *font, gunichar character)
{
    hb_codepoint_t glyph = 0;
    if (hb_font_get_nominal_glyph(font, character, &glyph) || !needs_glyph(character))
        return FALSE;
    gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
    gsize count = g_unichar_fully_decompose(character, FALSE, parts, G_N_ELEMENTS(parts));
    for (gsize i = 0; i < count; i++)
        if (!hb_font_get_nominal_glyph(font, parts[i], &glyph))
            return TRUE;
    return FALSE;
}

Missing *missing_new(void)
{
    Missing *missing = g_new(Missing, 1);
    missing->records = g_array_new(FALSE, FALSE, sizeof(Record));
    return missing;
}

static Record *record_for(Missing *missing, const Font *font)
{
    unsigned i = 0;
    while (i < missing->records->len && g_array_index(missing->records, Record, i).font != font)
        i++;
    if (i == missing->records->len) {
        Record record = {font, hb_set_create(), hb_set_create()};
        g_array_append_val(missing->records, record);
    }
    return &g_array_index(missing->records, Record, i);
}

void missing_note(Missing *missing, const Font *font, const char *text, size_t length)
{
    const Record *record = record_for(missing, font);
    for (const char *p = text; p < text + length; p = g_utf8_next_char(p)) {
        gunichar character = g_utf8_get_char(p);
        if (hb_set_has(record->seen, character))
            continue;
        hb_set_add(record->seen, character);
        if (font_lacks(font->hb, character))
            hb_set_add(record->lacking, character);
    }
}

void missing_add_to_json(const Missing *missing, JsonBuilder *json)
{
    json_begin_array(json, "missing");
    for (unsigned i = 0; i < missing->records->len; i++) {
        const Record *record = &g_array_index(missing->records, Record, i);
        for (hb_codepoint_t character = HB_SET_VALUE_INVALID;
             hb_set_next(record->lacking, &character);) {
            json_builder_begin_object(json);
            json_add_string(json, "font", record->font->path);
            json_take_string(json, "code_point", g_strdup_printf("%04X", character));
            json_take_string(json, "name", character_name(character));
            json_builder_end_object(json);
        }
    }
    json_builder_end_array(json);
}

static void report(const Record *record)
{
    g_autoptr(GString) names = g_string_new(NULL);
    hb_codepoint_t character = HB_SET_VALUE_INVALID;
    for (unsigned i = 0; i < MOST_NAMED && hb_set_next(record->lacking, &character); i++) {
        g_autofree char *name = character_name(character);
        g_string_append_printf(names, "%sU+%04X %s", i ? ", " : "", character, name);
    }
    unsigned count = hb_set_get_population(record->lacking);
    if (count > MOST_NAMED)
        g_string_append_printf(names, " and %u more", count - MOST_NAMED);
    if (count)
        warn("%s lacks %s", record->font->path, names->str);
}

void missing_report(Missing *missing)
{
    for (unsigned i = 0; i < missing->records->len; i++) {
        const Record *record = &g_array_index(missing->records, Record, i);
        report(record);
        hb_set_destroy(record->seen);
        hb_set_destroy(record->lacking);
    }
    g_array_unref(missing->records);
    g_free(missing);
}
