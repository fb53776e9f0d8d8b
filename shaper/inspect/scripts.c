#include "scripts.h"

#include "inspect/generated/common-text.h"

#include <akshara.h>
#include <hb-ot.h>
#include <stdio.h>
#include <string.h>

#define TEXT_OF(name) name##_characters, name##_syllables

const ai_script ai_scripts[AI_SCRIPT_COUNT] = {
    {HB_SCRIPT_DEVANAGARI, "Devanagari", "hi", TEXT_OF(devanagari), true, NULL},
    {HB_SCRIPT_BENGALI, "Bengali", "bn", TEXT_OF(bengali), true, NULL},
    {HB_SCRIPT_GURMUKHI, "Gurmukhi", "pa", TEXT_OF(gurmukhi), false, " ਰ ਹ ਵ "},
    {HB_SCRIPT_GUJARATI, "Gujarati", "gu", TEXT_OF(gujarati), true, NULL},
    {HB_SCRIPT_ORIYA, "Oriya", "or", TEXT_OF(oriya), true, NULL},
    {HB_SCRIPT_TAMIL, "Tamil", "ta", TEXT_OF(tamil), false, NULL},
    {HB_SCRIPT_TELUGU, "Telugu", "te", TEXT_OF(telugu), false, NULL},
    {HB_SCRIPT_KANNADA, "Kannada", "kn", TEXT_OF(kannada), true, NULL},
    {HB_SCRIPT_MALAYALAM, "Malayalam", "ml", TEXT_OF(malayalam), false,
     " യ ര വ ല ങ്ക ഞ്ച ണ്ട ന്ത മ്പ ന്റ ക്ഷ "},
    {HB_SCRIPT_SINHALA, "Sinhala", "si", TEXT_OF(sinhala), true, NULL},
};

bool ai_has_class(uint32_t character, const char *class_name)
{
    return strcmp(akshara_character_get_class(character), class_name) == 0;
}

uint32_t ai_next_of_class(const ai_script *script, const char *class_name, uint32_t after)
{
    const char *commonest = script->characters;
    const uint32_t block = ai_next(&commonest) & ~0x7FU;
    for (uint32_t character = after ? after + 1 : block; character < block + 0x80; character++)
        if (ai_has_class(character, class_name))
            return character;
    return 0;
}

const ai_script *ai_find_script(hb_script_t code)
{
    for (unsigned i = 0; i < AI_SCRIPT_COUNT; i++)
        if (ai_scripts[i].code == code)
            return &ai_scripts[i];
    return NULL;
}

/* HarfBuzz lists dev3, dev2 and deva, but only sinh. */
ai_script_tags ai_tags_of(const ai_script *script)
{
    hb_tag_t tags[HB_OT_MAX_TAGS_PER_SCRIPT];
    unsigned count = AI_COUNT(tags);
    hb_ot_tags_from_script_and_language(script->code, HB_LANGUAGE_INVALID, &count, tags, NULL,
                                        NULL);
    return count > 1 ? (ai_script_tags){tags[count - 2], tags[count - 1]}
                     : (ai_script_tags){tags[0], HB_TAG_NONE};
}

bool ai_has_script_tag(hb_font_t *font, hb_tag_t tag)
{
    return tag && hb_ot_layout_table_find_script(hb_font_get_face(font), HB_OT_TAG_GSUB, tag, NULL);
}

hb_language_t ai_language_forcing(hb_language_t language, hb_tag_t tag)
{
    const char *name = language ? hb_language_to_string(language) : "und";
    const char *forced = strstr(name, "x-hbsc");
    char forcing[128];
    (void)snprintf(forcing, sizeof forcing, "%.*s%sx-hbsc%c%c%c%c",
                   forced && forced - name < 100 ? (int)(forced - name) : 100, name,
                   forced ? "" : "-", HB_UNTAG(tag));
    return hb_language_from_string(forcing, -1);
}
