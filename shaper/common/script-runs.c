#include "script-runs.h"

#include "generated/script-extensions.h"

static bool is_listed(const char *scripts, hb_script_t script)
{
    for (const char *tag = scripts; *tag; tag += 4)
        if (HB_TAG(tag[0], tag[1], tag[2], tag[3]) == (hb_tag_t)script)
            return true;
    return false;
}

hb_script_t ak_script_in_run(const ak_run_reader *reader, hb_codepoint_t character)
{
    const unsigned rows = sizeof script_extensions / sizeof *script_extensions;
    for (unsigned i = 0; i < rows && character >= script_extensions[i].first; i++) {
        if (character > script_extensions[i].last)
            continue;
        if (is_listed(script_extensions[i].scripts, reader->script))
            return reader->script;
        if (is_listed(script_extensions[i].scripts, reader->given))
            return reader->given;
    }
    const hb_script_t script = hb_unicode_script(reader->unicode, character);
    return script == HB_SCRIPT_INHERITED || script == HB_SCRIPT_UNKNOWN ? HB_SCRIPT_COMMON : script;
}

bool ak_is_combining(hb_unicode_funcs_t *unicode, hb_codepoint_t character)
{
    const hb_unicode_general_category_t category = hb_unicode_general_category(unicode, character);
    return category == HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK ||
           category == HB_UNICODE_GENERAL_CATEGORY_SPACING_MARK ||
           category == HB_UNICODE_GENERAL_CATEGORY_ENCLOSING_MARK;
}

bool ak_is_base_character(hb_unicode_funcs_t *unicode, hb_codepoint_t character)
{
    return !ak_is_combining(unicode, character) &&
           hb_unicode_general_category(unicode, character) != HB_UNICODE_GENERAL_CATEGORY_FORMAT;
}

/* Spaces, digits and punctuation go with the text before them, or else with the first run. A mark
 * stays with the letter that it is on, but takes a placeholder into a run of its own script. */
size_t ak_read_into_run(ak_run_reader *reader, hb_codepoint_t character, size_t place)
{
    const hb_script_t script = ak_script_in_run(reader, character);
    size_t next_start = 0;
    if (reader->script != HB_SCRIPT_COMMON && script != HB_SCRIPT_COMMON &&
        script != reader->script)
        next_start = ak_is_combining(reader->unicode, character) ? reader->placeholder : place;
    if (next_start || reader->script == HB_SCRIPT_COMMON)
        reader->script = script;
    if (next_start || ak_is_base_character(reader->unicode, character))
        reader->placeholder = script == HB_SCRIPT_COMMON ? place : 0;
    return next_start;
}

static bool may_start_quotation(hb_unicode_funcs_t *unicode, hb_codepoint_t before)
{
    const hb_unicode_general_category_t category = hb_unicode_general_category(unicode, before);
    return category == HB_UNICODE_GENERAL_CATEGORY_SPACE_SEPARATOR ||
           category == HB_UNICODE_GENERAL_CATEGORY_OPEN_PUNCTUATION;
}

hb_codepoint_t ak_closer_of(hb_unicode_funcs_t *unicode, hb_codepoint_t before,
                            hb_codepoint_t character)
{
    if (character == 0x201A || character == 0x201E) /* The low marks of German and its kin. */
        return character - 2;
    if (character == 0x2018 || character == 0x201C) /* Unicode gives these no mirror image. */
        return character + 1;
    const hb_unicode_general_category_t category = hb_unicode_general_category(unicode, character);
    const hb_codepoint_t mirrored = hb_unicode_mirroring(unicode, character);
    /* These open only at a word's start, as 00BB does in Danish. */
    if (character == '"' || character == '\'' ||
        category == HB_UNICODE_GENERAL_CATEGORY_FINAL_PUNCTUATION)
        return may_start_quotation(unicode, before) ? mirrored : 0;
    const bool opens = category == HB_UNICODE_GENERAL_CATEGORY_OPEN_PUNCTUATION ||
                       category == HB_UNICODE_GENERAL_CATEGORY_INITIAL_PUNCTUATION;
    return opens && mirrored != character ? mirrored : 0;
}

bool ak_is_apostrophe(hb_unicode_funcs_t *unicode, hb_codepoint_t character, hb_codepoint_t after)
{
    if (character != '\'' && character != 0x2019)
        return false;
    const hb_unicode_general_category_t next = hb_unicode_general_category(unicode, after);
    return next >= HB_UNICODE_GENERAL_CATEGORY_LOWERCASE_LETTER &&
           next <= HB_UNICODE_GENERAL_CATEGORY_UPPERCASE_LETTER;
}
