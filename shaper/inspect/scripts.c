#include "scripts.h"

#include <hb-ot.h>
#include <stdio.h>

#define ZWJ "\u200D"

const ai_script ai_scripts[AI_SCRIPT_COUNT] = {
    {HB_SCRIPT_DEVANAGARI, "Devanagari", "hi", 0x0900, 0x0915, 0x0939, 0x0930, 0x094D, 0x094C,
     "\u094D", true, "प्र त्र क्र ग्र श्र क्ष ज्ञ स्त स्थ न्द न्त त्त द्ध क्त म्ब च्छ व्य स्व स्त्र"},
    {HB_SCRIPT_BENGALI, "Bengali", "bn", 0x0980, 0x0995, 0x09B9, 0x09B0, 0x09CD, 0x09CC, "\u09CD",
     true, "প্র ত্র ক্র গ্র ক্ষ জ্ঞ ন্ত ন্দ স্ত স্থ ঙ্গ ত্ত দ্ধ ক্ত ম্ব চ্ছ ব্য স্ব ষ্ট"},
    {HB_SCRIPT_GURMUKHI, "Gurmukhi", "pa", 0x0A00, 0x0A15, 0x0A39, 0x0A30, 0x0A4D, 0x0A4C, "\u0A4D",
     false, "ਪ੍ਰ ਕ੍ਰ ਗ੍ਰ ਤ੍ਰ ਨ੍ਹ ਲ੍ਹ ਸ੍ਵ"},
    {HB_SCRIPT_GUJARATI, "Gujarati", "gu", 0x0A80, 0x0A95, 0x0AB9, 0x0AB0, 0x0ACD, 0x0ACC, "\u0ACD",
     true, "પ્ર ત્ર ક્ર ગ્ર શ્ર ક્ષ જ્ઞ સ્ત સ્થ ન્ય ત્ત ચ્છ વ્ય સ્વ"},
    {HB_SCRIPT_ORIYA, "Oriya", "or", 0x0B00, 0x0B15, 0x0B39, 0x0B30, 0x0B4D, 0x0B4C, "\u0B4D", true,
     "ପ୍ର ତ୍ର କ୍ର କ୍ଷ ଜ୍ଞ ନ୍ତ ନ୍ଦ ସ୍ତ ସ୍ଥ ଙ୍କ ଙ୍ଗ ଣ୍ଡ ମ୍ବ ଷ୍ଟ ଦ୍ଧ"},
    {HB_SCRIPT_TAMIL, "Tamil", "ta", 0x0B80, 0x0B95, 0x0BB9, 0x0BB0, 0x0BCD, 0x0BCC, "\u0BCD",
     false, "க்ஷ"},
    {HB_SCRIPT_TELUGU, "Telugu", "te", 0x0C00, 0x0C15, 0x0C39, 0x0C30, 0x0C4D, 0x0C4C, "\u0C4D",
     false, "ప్ర త్ర క్క న్న ల్ల ట్ట త్త మ్మ స్త క్ష వ్య స్వ ర్మ"},
    {HB_SCRIPT_KANNADA, "Kannada", "kn", 0x0C80, 0x0C95, 0x0CB9, 0x0CB0, 0x0CCD, 0x0CCC, "\u0CCD",
     true, "ಪ್ರ ತ್ರ ಕ್ಕ ನ್ನ ಲ್ಲ ಟ್ಟ ತ್ತ ದ್ದ ಮ್ಮ ಸ್ತ ಕ್ಷ ವ್ಯ ಸ್ವ"},
    {HB_SCRIPT_MALAYALAM, "Malayalam", "ml", 0x0D00, 0x0D15, 0x0D39, 0x0D30, 0x0D4D, 0x0D4C,
     "\u0D4D", false, "ക്ക ങ്ങ ച്ച ഞ്ഞ ട്ട ണ്ട ത്ത ന്ന ന്ത പ്പ മ്മ ല്ല പ്ര ക്ഷ വ്യ സ്വ"},
    {HB_SCRIPT_SINHALA, "Sinhala", "si", 0x0D80, 0x0D9A, 0x0DC6, 0x0DBB, 0x0DCA, 0x0DDE,
     "\u0DCA" ZWJ, true, "ප්" ZWJ "ර ක්" ZWJ "ර ත්" ZWJ "ර ශ්" ZWJ "ර ව්" ZWJ "ය ත්" ZWJ "ය"},
};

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
    char forcing[128];
    (void)snprintf(forcing, sizeof forcing, "%.100s-x-hbsc%c%c%c%c",
                   language ? hb_language_to_string(language) : "und", HB_UNTAG(tag));
    return hb_language_from_string(forcing, -1);
}
