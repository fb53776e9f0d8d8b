/* Where one script's text ends and the next one's begins. */
#ifndef AK_SCRIPT_RUNS_H
#define AK_SCRIPT_RUNS_H

#include <hb.h>
#include <stdbool.h>
#include <stddef.h>

/* A run that is being read. Places are in the caller's own units. */
typedef struct {
    hb_unicode_funcs_t *unicode;
    hb_script_t given;  /* What the program says that all the text is, if anything. */
    hb_script_t script; /* HB_SCRIPT_COMMON until a character has told. */
    size_t placeholder; /* Of the last base, if that has no script and is not first; else zero. */
} ak_run_reader;

/* HB_SCRIPT_COMMON for a character that takes the script of its neighbours. One that several
 * scripts use is of the run's script if it may be, or else of the given one. */
hb_script_t ak_script_in_run(const ak_run_reader *reader, hb_codepoint_t character);

/* Takes in the character at `place`. If it ends the run, returns where the next run starts, and is
 * then reading that one. Else returns zero. */
size_t ak_read_into_run(ak_run_reader *reader, hb_codepoint_t character, size_t place);

/* The bracket or quotation mark that closes what the character opens, or zero. */
hb_codepoint_t ak_closer_of(hb_unicode_funcs_t *unicode, hb_codepoint_t before,
                            hb_codepoint_t character);
/* Whether what looks like a closing quotation mark is inside a word. */
bool ak_is_apostrophe(hb_unicode_funcs_t *unicode, hb_codepoint_t character, hb_codepoint_t after);

bool ak_is_combining(hb_unicode_funcs_t *unicode, hb_codepoint_t character);
/* Whether a mark could be on it. */
bool ak_is_base_character(hb_unicode_funcs_t *unicode, hb_codepoint_t character);

#endif
