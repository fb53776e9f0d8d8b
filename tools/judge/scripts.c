#include "scripts.h"

#include "fonts/coverage.h"
#include "judge/generated/common-text.h"
#include "running-words.h"
#include "support/characters.h"
#include "symptoms/conventions.h"

#include <akshara.h>
#include <hb-ot.h>
#include <stdio.h>
#include <string.h>

#define TEXT_OF(name) name##_characters, name##_syllables, name##_pairs

/* A letter without a stem, such as U+091F, has no half form, and a halant after it is normal. */
static const char devanagari_conjuncts[] = " क् ख् ग् घ् च् ज् झ् ञ् ण् त् थ् ध् "
                                           "न् प् फ् ब् भ् म् य् ल् व् श् ष् "
                                           "स् र द्द द्ध द्य द्व ";
static const char gujarati_conjuncts[] = " ક્ ખ્ ગ્ ઘ્ ચ્ જ્ ઞ્ ણ્ ત્ થ્ ધ્ "
                                         "ન્ પ્ ફ્ બ્ ભ્ મ્ ય્ લ્ વ્ શ્ ષ્ "
                                         "સ્ ર ";
/* Those that schools teach. Others, most of them in loanwords, are written with a halant. */
static const char bengali_conjuncts[] = " র য ক্ক ক্ট ক্ত ক্ম ক্ল ক্ষ ক্স গ্ধ গ্ন "
                                        "গ্ম গ্ল ঘ্ন ঙ্ক ঙ্খ ঙ্গ ঙ্ঘ চ্চ চ্ছ জ্জ জ্ঝ জ্ঞ "
                                        "ঞ্চ ঞ্ছ ঞ্জ ঞ্ঝ ট্ট ড্ড ণ্ট ণ্ঠ ণ্ড ণ্ণ ত্ত ত্থ "
                                        "ত্ন ত্ম দ্দ দ্ধ দ্ভ দ্ম ন্ট ন্ড ন্ত ন্থ ন্দ ন্ধ "
                                        "ন্ন ন্ম ন্স প্ট প্ত প্ন প্প প্ল ব্জ ব্দ ব্ধ ব্ল "
                                        "ম্ন ম্প ম্ফ ম্ভ ম্ম ম্ল ল্ক ল্গ ল্ট ল্ড ল্প ল্ম "
                                        "ল্ল শ্চ শ্ন শ্ম শ্ল ষ্ক ষ্ট ষ্ঠ ষ্ণ ষ্প ষ্ফ ষ্ম "
                                        "স্ক স্খ স্ট স্ত স্থ স্ন স্প স্ফ স্ম স্ল হ্ন হ্ম "
                                        "ক্ব জ্ব ত্ব দ্ব ধ্ব ন্ব ব্ব ম্ব শ্ব স্ব হ্ব ";
static const char oriya_conjuncts[] = " ର ୟ ଯ ୱ କ୍କ କ୍ତ କ୍ମ କ୍ଲ କ୍ଷ ଗ୍ଧ ଗ୍ନ "
                                      "ଗ୍ମ ଗ୍ଲ ଘ୍ନ ଙ୍କ ଙ୍ଖ ଙ୍ଗ ଙ୍ଘ ଚ୍ଚ ଚ୍ଛ ଜ୍ଜ ଜ୍ଝ ଜ୍ଞ "
                                      "ଞ୍ଚ ଞ୍ଛ ଞ୍ଜ ଞ୍ଝ ଟ୍ଟ ଡ୍ଡ ଣ୍ଟ ଣ୍ଠ ଣ୍ଡ ଣ୍ଣ ତ୍ତ ତ୍ଥ "
                                      "ତ୍ନ ତ୍ମ ଦ୍ଦ ଦ୍ଧ ଦ୍ଭ ଦ୍ମ ନ୍ତ ନ୍ଥ ନ୍ଦ ନ୍ଧ ନ୍ନ ନ୍ମ "
                                      "ପ୍ତ ପ୍ନ ପ୍ପ ପ୍ଲ ବ୍ଜ ବ୍ଦ ବ୍ଧ ବ୍ଲ ମ୍ନ ମ୍ପ ମ୍ଫ ମ୍ଭ "
                                      "ମ୍ମ ମ୍ଲ ଲ୍କ ଲ୍ପ ଲ୍ମ ଲ୍ଲ ଶ୍ଚ ଶ୍ନ ଶ୍ମ ଶ୍ଲ ଷ୍କ ଷ୍ଟ "
                                      "ଷ୍ଠ ଷ୍ଣ ଷ୍ପ ଷ୍ଫ ଷ୍ମ ସ୍କ ସ୍ଖ ସ୍ତ ସ୍ଥ ସ୍ନ ସ୍ପ ସ୍ଫ "
                                      "ସ୍ମ ସ୍ଲ ହ୍ନ ହ୍ମ କ୍ବ ଜ୍ବ ତ୍ବ ଦ୍ବ ଧ୍ବ ନ୍ବ ବ୍ବ ମ୍ବ "
                                      "ଶ୍ବ ସ୍ବ ହ୍ବ ";
/* Those that the reformed spelling kept. */
static const char malayalam_conjuncts[] = " യ ര വ ക്ല ഗ്ല പ്ല ബ്ല മ്ല ല്ല ശ്ല സ്ല ങ്ക ഞ്ച ണ്ട ന്ത മ്പ ന്റ ക്ഷ ക്ക "
                                          "ഗ്ഗ ങ്ങ ച്ച ജ്ജ ഞ്ഞ ട്ട ഡ്ഡ ണ്ണ ത്ത ദ്ദ ന്ന പ്പ "
                                          "ബ്ബ മ്മ റ്റ ള്ള ശ്ശ സ്സ ";

const ai_script ai_scripts[AI_SCRIPT_COUNT] = {
    {HB_SCRIPT_DEVANAGARI, "Devanagari", NULL, "hi", TEXT_OF(devanagari), .words = devanagari_words,
     .i_sign = 0x093F, .needs_reph = true, .ligatures = "क्ष ज्ञ त्र प्र क्र श्र ",
     .needed_conjuncts = devanagari_conjuncts, .languages_drop_ligatures = true,
     .stemmed = "कखगघचजञणतथधनपफबभमयलवशषस", .i_is_hooked = true, .signs_above = "ँंॅेै",
     .signs_below = "़ुूृ्", .signs_right = "ःाीोौ", .alike_by_custom = "ँ ॅं ॅँ |ाँ ॉं ॉँ |"},
    {HB_SCRIPT_BENGALI, "Bengali", "Bangla", "bn", TEXT_OF(bengali), .words = bengali_words,
     .i_sign = 0x09BF, .needs_reph = true, .ligatures = "ক্ষ জ্ঞ ত্র প্র ",
     .needed_conjuncts = bengali_conjuncts, .stemmed = "কখগণথনপবমযরসষ", .signs_above = "ঁ",
     .signs_below = "়ুূৃ", .signs_right = "ংঃাী", .alike_by_custom = "্য ্\u09DF |র ব় |"},
    {HB_SCRIPT_GURMUKHI, "Gurmukhi", NULL, "pa", TEXT_OF(gurmukhi), .words = gurmukhi_words,
     .i_sign = 0x0A3F, .needed_conjuncts = " ਰ ਹ ਵ ", .signs_above = "ਂੇੈੋੌੰੱ", .signs_below = "਼ੁੂ",
     .signs_right = "ਃਾੀ", .alike_by_custom = "ੜ ਡ਼ |"},
    {HB_SCRIPT_GUJARATI, "Gujarati", NULL, "gu", TEXT_OF(gujarati), .words = gujarati_words,
     .i_sign = 0x0ABF, .needs_reph = true, .ligatures = "ક્ષ જ્ઞ ત્ર પ્ર શ્ર ",
     .needed_conjuncts = gujarati_conjuncts, .stemmed = "ખગઘચઞણતથધનપબભમયલવશષસ", .i_is_hooked = true,
     .signs_above = "ઁંૅેૈ", .signs_below = "઼ુૂૃ્", .signs_right = "ઃાીોૌ",
     .alike_by_custom = "ઁ ૅં ૅઁ |ાઁ ૉં ૉઁ |"},
    {HB_SCRIPT_ORIYA, "Oriya", "Odia", "or", TEXT_OF(oriya), .words = oriya_words,
     .sound_family = "Lohit Odia", .sound_package = "fonts-lohit-orya", .i_sign = 0x0B3F,
     .needs_reph = true, .ligatures = "କ୍ଷ ", .needed_conjuncts = oriya_conjuncts, .signs_above = "ଁ",
     .signs_below = "଼ୁୂୃ", .signs_right = "ଃାୀ", .signs_aside = "ଂ",
     .alike_by_custom = "୍ବ ୍ଵ ୍ୱ |ଣ୍ଡ ଣ୍ତ |୍ଯ ୍ୟ |"},
    {HB_SCRIPT_TAMIL, "Tamil", NULL, "ta", TEXT_OF(tamil), .words = tamil_words, .i_sign = 0x0BBF,
     .ligatures = "க்ஷ ஸ்ரீ ஶ்ரீ ", .signs_above = "்", .signs_right = "ா", .alike_by_custom = "ஸ்ரீ ஶ்ரீ |",
     .rare_syllables = "ஶ்ரீ0 "},
    {HB_SCRIPT_TELUGU, "Telugu", NULL, "te", TEXT_OF(telugu), .words = telugu_words,
     .i_sign = 0x0C3F, .signs_right = "ంః", .signs_aside = "్", .below_signs_may_advance = true},
    {HB_SCRIPT_KANNADA, "Kannada", NULL, "kn", TEXT_OF(kannada), .words = kannada_words,
     .i_sign = 0x0CBF, .needs_reph = true, .signs_right = "ಂಃ", .signs_aside = "್",
     .below_signs_may_advance = true, .rare_pairs = "ಆ್ಯಕ್ಷಿ0 ಆ್ಯಕ್ಟಿ0 ಆ್ಯಪ್ಲಿ0 "},
    {HB_SCRIPT_MALAYALAM, "Malayalam", NULL, "ml", TEXT_OF(malayalam), .words = malayalam_words,
     .i_sign = 0x0D3F, .ligatures = "ക്ഷ ക്ക പ്ല ക്ല ", .needed_conjuncts = malayalam_conjuncts,
     .ligatures_stay_bare = true, .takes_no_rakar = 0x0D2F, .subjoined_la = 0x0D32,
     .ra_sign_goes_left = true, .zwj_spells = true, .signs_right = "ംഃാ", .signs_aside = "്",
     .below_signs_may_advance = true},
    {HB_SCRIPT_SINHALA, "Sinhala", NULL, "si", TEXT_OF(sinhala), .words = sinhala_words,
     .i_sign = 0x0DD2, .needs_reph = true, .zwj_spells = true, .signs_right = "ංඃා",
     .alike_by_custom = "ෘ ්\u200Dරු |ෲ ්\u200Dරූ |", .signs_aside = "්",
     .below_signs_may_advance = true},
};

const ai_script *ai_traits_of(hb_script_t code)
{
    static const ai_script none;
    const ai_script *script = ai_find_script(code);
    return script ? script : &none;
}

bool ai_is_among(const char *characters, uint32_t character)
{
    return characters && ai_contains(characters, character);
}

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

unsigned ai_consonants_of(const ai_script *script, hb_font_t *font,
                          uint32_t consonants[AI_MOST_CONSONANTS])
{
    unsigned count = 0;
    /* The alphabet ends before the signs begin. */
    for (uint32_t letter = sy_conventions_of(script->code)->ka; !ai_is_mark(letter); letter++)
        if ((ai_has_class(letter, "ra") || ai_has_class(letter, "consonant")) &&
            ai_glyph_of(font, letter))
            consonants[count++] = letter;
    return count;
}

const char *ai_spell_conjunct(ai_pool *pool, const ai_script *script, uint32_t first,
                              uint32_t second, uint32_t sign)
{
    uint32_t letters[5] = {first, ai_next_of_class(script, "halant", 0)};
    unsigned count = 2;
    if (sy_conventions_of(script->code)->joins_by_zwj)
        letters[count++] = 0x200D;
    letters[count++] = second;
    letters[count] = sign;
    return ai_encode(pool, letters, count + (sign != 0));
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

ai_settings ai_under_chosen_tag(ai_settings settings, hb_font_t *font, hb_script_t script)
{
    const ai_script *known = ai_find_script(script);
    if (!known || !settings.tag)
        return settings;
    const hb_tag_t tag =
        settings.tag == AI_OLD_TAG ? ai_tags_of(known).old : ai_tags_of(known).indic2;
    if (ai_has_script_tag(font, tag))
        settings.properties.language = ai_language_forcing(settings.properties.language, tag);
    return settings;
}
