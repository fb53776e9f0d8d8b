/* What the commands need of the system. The native command has it from GLib, fontconfig and
 * FreeType, in tools/native/platform; the wheel from Python, through tools/wasm/platform.c. */
#ifndef AI_PLATFORM_H
#define AI_PLATFORM_H

#include "support/text.h"

#include <hb.h>
#include <stdio.h>

/* Ends the program with status 2, and removes the outputs that are not finished. */
_Noreturn void platform_give_up(void);
/* Why the last of these functions failed, as strerror() would say it. */
const char *platform_error(void);
/* Has a request for ot get stock HarfBuzz, whatever the environment says. */
void platform_keep_ot_stock(void);
/* `run`, `enable` and the others that work on the system's HarfBuzz. */
int platform_run_system_command(char **arguments);

typedef enum {
    PLATFORM_ABSENT,
    PLATFORM_FILE,
    PLATFORM_FOLDER,
    PLATFORM_STREAM
} platform_kind;

typedef struct {
    uint64_t kind; /* A platform_kind. */
    uint64_t size;
    uint64_t device, number; /* Together, they tell one file from another. */
} platform_facts;

void platform_look_at(const char *path, platform_facts *facts);
/* The same for standard input, 0, or standard output, 1. */
void platform_look_at_standard(int descriptor, platform_facts *facts);

/* These return -1 on failure. Standard input is 0. */
int platform_open(const char *path);
long platform_read(int descriptor, void *bytes, size_t size);
void platform_close(int descriptor);

/* The path without links, for telling whether two lead to one place. The file need not exist. */
const char *platform_destination(ai_pool *pool, const char *path);
/* A file that takes the place of the old one only when it is finished. NULL on failure. */
FILE *platform_create(const char *path);
bool platform_finish(FILE *file);

/* Whether standard error is a terminal, and the time in seconds. */
bool platform_has_terminal(void);
double platform_clock(void);

/* Work that other threads may do, if there are any. `platform_start` returns what `platform_wait`
 * takes. */
unsigned platform_threads(void);
void *platform_start(void *(*work)(void *data), void *data);
void platform_wait(void *job);

typedef struct {
    const char *path; /* NULL if there is no such font. It lasts as long as the program. */
    int index;
} platform_font;

/* By a family, full or PostScript name, or a pattern such as "Noto Sans:bold". */
platform_font platform_find_font(const char *name);
/* The best for this text. Ends the program if there is none. */
platform_font platform_font_for(const char *text, size_t length);
/* What to tell a user whose font was not found, after its name in quotes. */
const char *platform_why_no_font(ai_pool *pool, const char *name);
/* One face of a WOFF or WOFF2 file, as a plain font; NULL if it is damaged. */
hb_blob_t *platform_unpack(hb_blob_t *packed, int index, unsigned *faces);
void platform_use_freetype(hb_font_t *font);

/* From its English name; invalid if there is none. */
hb_script_t platform_script_named(const char *name);
/* As ai_set_name_source() takes it. */
char *platform_character_name(uint32_t character, char *buffer);

#endif
