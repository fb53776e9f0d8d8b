#include "files.h"

#include <stdlib.h>
#include <string.h>

enum {
    LARGEST_FILE = 1 << 30
};

typedef struct Known {
    platform_facts facts; /* An input's. */
    const char *path;     /* Without links; NULL for standard input. */
    FILE *file;
    struct Known *next;
} Known;

static Known *inputs;
static Known *outputs;

platform_facts facts_of(const char *path)
{
    platform_facts facts = {0};
    platform_look_at(path, &facts);
    return facts;
}

bool has_font_suffix(const char *path)
{
    static const char *const suffixes[] = {".ttf", ".otf", ".ttc", ".otc", ".woff", ".woff2"};
    const char *suffix = strrchr(path, '.');
    for (size_t i = 0; suffix && i < AI_COUNT(suffixes); i++)
        if (ai_equal_in_any_case(suffix, suffixes[i]))
            return true;
    return false;
}

bool is_font_file(const char *path)
{
    static const char starts[][4] = {{0, 1, 0, 0},         {'O', 'T', 'T', 'O'},
                                     {'t', 't', 'c', 'f'}, {'w', 'O', 'F', 'F'},
                                     {'w', 'O', 'F', '2'}, {'t', 'r', 'u', 'e'}};
    char bytes[6] = "";
    const int file = facts_of(path).kind == PLATFORM_FILE ? platform_open(path) : -1;
    /* Text may start with those words, but the fifth byte of a font is zero. */
    const bool plausible = file >= 0 && platform_read(file, bytes, sizeof bytes) == sizeof bytes &&
                           (!bytes[4] || bytes[0] == 'w');
    if (file >= 0)
        platform_close(file);
    for (size_t i = 0; plausible && i < AI_COUNT(starts); i++)
        if (memcmp(bytes, starts[i], 4) == 0)
            return true;
    return false;
}

void protect_input(ai_pool *pool, const char *path, platform_facts facts)
{
    Known *input = must_allocate(pool, 1, sizeof *input);
    *input = (Known){facts, path ? platform_destination(pool, path) : NULL, NULL, inputs};
    inputs = input;
}

hb_blob_t *read_file(ai_pool *pool, const char *path)
{
    const platform_facts facts = facts_of(path);
    const int file = platform_open(path);
    if (file < 0)
        return NULL;
    protect_input(pool, path, facts);
    char *bytes = NULL;
    size_t size = 0;
    long count = 1;
    for (size_t room = 0; count > 0; size += (size_t)count) {
        if (size >= LARGEST_FILE || facts.size >= LARGEST_FILE)
            fail("%s is too large: it has 1 GiB or more", path);
        if (size == room && !(bytes = realloc(bytes, room += room + facts.size + 4096)))
            fail("%s", ai_out_of_memory);
        count = platform_read(file, bytes + size, room - size);
    }
    platform_close(file);
    if (count == 0)
        return hb_blob_create(bytes, (unsigned)size, HB_MEMORY_MODE_WRITABLE, bytes, free);
    free(bytes);
    return NULL;
}

/* Some file systems give every file the number zero. Then only paths can be compared. */
static bool is_same_file(const Known *input, const char *destination, platform_facts facts)
{
    if (!facts.number)
        return destination && input->path && strcmp(destination, input->path) == 0;
    return input->facts.device == facts.device && input->facts.number == facts.number;
}

static void refuse_input(const char *name, const char *destination, platform_facts facts)
{
    for (const Known *input = inputs; input && facts.kind == PLATFORM_FILE; input = input->next)
        if (is_same_file(input, destination, facts))
            fail("will not write to %s, which is also an input", name);
}

static void refuse_mistakes(const char *path, const char *destination, bool is_font)
{
    const platform_facts facts = facts_of(path);
    if (path[0] == '-')
        fail("'%s' looks like an option, but stands where an output file must be named", path);
    refuse_input(path, destination, facts);
    if (!is_font && (is_font_file(path) || has_font_suffix(path)))
        fail("will not write to %s, which is a font or named like one; --html and -o take the file "
             "to write",
             path);
    for (const Known *output = outputs; output; output = output->next)
        if (facts.kind != PLATFORM_STREAM && strcmp(output->path, destination) == 0)
            fail("%s is named for two outputs", destination);
}

static FILE *create(ai_pool *pool, const char *path, bool is_font)
{
    Known *output = must_allocate(pool, 1, sizeof *output);
    *output = (Known){.path = platform_destination(pool, path), .next = outputs};
    refuse_mistakes(path, output->path, is_font);
    if (!(output->file = platform_create(path)))
        fail("cannot write %s: %s", path, platform_error());
    outputs = output;
    return output->file;
}

FILE *output_open(ai_pool *pool, const char *path)
{
    if (!path || strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0) {
        platform_facts facts = {0};
        platform_look_at_standard(1, &facts);
        refuse_input("standard output", NULL, facts);
        return stdout;
    }
    return create(pool, path, false);
}

FILE *output_open_font(ai_pool *pool, const char *path)
{
    return create(pool, path, true);
}

void output_close(FILE *file)
{
    const Known *output = outputs;
    while (output && output->file != file)
        output = output->next;
    if (fflush(file) != 0 || ferror(file) || (output && !platform_finish(file)))
        fail("cannot write %s: %s", output ? output->path : "standard output", platform_error());
}
