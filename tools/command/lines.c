#include "lines.h"

#include "files.h"
#include "support/encoding.h"

#include <string.h>

enum {
    LONGEST_LINE = 16 << 20,
    BLOCK_SIZE = 1 << 16,
    END = -1
};

struct Input {
    const char *text;   /* What is left of it. */
    const char **files; /* Those not yet opened. */
    bool one_paragraph;
    uint64_t total_size;
    uint64_t total_read;
    ai_text line;

    /* The open file. */
    const char *name;
    int descriptor;
    ai_encoding encoding;
    unsigned long number;
    bool after_cr;
    bool at_end;
    size_t start;
    size_t end;
    uint8_t block[BLOCK_SIZE];
};

Input *input_open(ai_pool *pool, const char *text, ai_list files, bool one_paragraph)
{
    if (!files.count)
        ai_list_add(pool, &files, "-");
    Input *input = must_allocate(pool, 1, sizeof *input);
    input->text = text;
    input->files = files.items;
    input->one_paragraph = one_paragraph;
    input->descriptor = -1;
    input->line.pool = pool;
    bool sizes_known = true;
    /* A missing file is better known before the work than after it. */
    for (const char **file = files.items; !text && *file; file++) {
        platform_facts facts = {0};
        if (strcmp(*file, "-") == 0)
            platform_look_at_standard(0, &facts);
        else if ((facts = facts_of(*file)).kind == PLATFORM_ABSENT)
            fail("cannot read %s: %s", *file, platform_error());
        if (is_font_file(*file))
            fail("%s is a font, not text; 'compare' takes a second font with --other-font", *file);
        protect_input(pool, strcmp(*file, "-") == 0 ? NULL : *file, facts);
        sizes_known &= facts.kind == PLATFORM_FILE;
        input->total_size += facts.size;
    }
    if (!sizes_known)
        input->total_size = 0;
    return input;
}

static void close_file(Input *input)
{
    if (input->descriptor > 0)
        platform_close(input->descriptor);
    input->descriptor = -1;
}

double input_progress(const Input *input)
{
    return input->total_size ? (double)input->total_read / (double)input->total_size : -1;
}

static void read_more(Input *input)
{
    for (size_t i = input->start; i < input->end; i++)
        input->block[i - input->start] = input->block[i];
    input->end -= input->start;
    input->start = 0;
    const long count =
        platform_read(input->descriptor, input->block + input->end, BLOCK_SIZE - input->end);
    if (count < 0)
        fail("cannot read %s: %s", input->name, platform_error());
    input->at_end = count == 0;
    input->end += (size_t)count;
    input->total_read += (uint64_t)count;
}

static void open_next_file(Input *input)
{
    const char *path = *input->files++;
    bool standard = strcmp(path, "-") == 0;
    input->name = standard ? "standard input" : path;
    input->descriptor = standard ? 0 : platform_open(path);
    if (input->descriptor < 0)
        fail("cannot read %s: %s", path, platform_error());
    input->number = input->start = input->end = 0;
    input->after_cr = false;
    do {
        read_more(input);
        input->encoding = ai_encoding_detect(input->block, input->end, input->at_end);
    } while (input->encoding == AI_UNDECIDED);
}

static int next_character(Input *input)
{
    for (;;) {
        const uint8_t *bytes = input->block + input->start;
        size_t available = input->end - input->start;
        uint32_t character = 0;
        int length =
            available ? ai_encoding_decode(input->encoding, bytes, available, &character) : 0;
        if (length > 0 && character) {
            input->start += (size_t)length;
            return (int)character;
        }
        if (!length && !input->at_end) {
            read_more(input);
        } else if (available) {
            ai_pool pool = {0};
            fail("%s:%lu: %s", input->name, input->number + 1,
                 ai_encoding_likely_cause(&pool, input->encoding, bytes, available, length));
        } else {
            return END;
        }
    }
}

static bool read_line(Input *input)
{
    enum {
        BYTE_ORDER_MARK = 0xFEFF
    };
    for (int character; (character = next_character(input)) != END;) {
        bool ends_crlf = input->after_cr && character == '\n';
        input->after_cr = character == '\r';
        /* Files that were joined together have a mark at the start of a later line too. */
        if (ends_crlf || (character == BYTE_ORDER_MARK && !input->line.length))
            continue;
        if (character == '\r')
            character = '\n';
        if (character == '\n' && !input->one_paragraph)
            return true;
        ai_append_character(&input->line, (uint32_t)character);
        if (input->line.length > LONGEST_LINE)
            fail("%s:%lu: the line is longer than 16 MiB; break the text into lines", input->name,
                 input->number + 1);
    }
    return input->line.length > 0;
}

static bool take_line_of_text(Input *input)
{
    if (!*input->text)
        return false;
    size_t length = strcspn(input->text, input->one_paragraph ? "" : "\n");
    ai_append_bytes(&input->line, input->text, length);
    input->text += length + (input->text[length] == '\n');
    return true;
}

static bool take_line_of_files(Input *input)
{
    while (input->descriptor < 0 || !read_line(input)) {
        close_file(input);
        if (!*input->files)
            return false;
        open_next_file(input);
    }
    return true;
}

bool input_next(Input *input, ai_line *line)
{
    ai_empty(&input->line);
    if (!(input->text ? take_line_of_text(input) : take_line_of_files(input)))
        return false;
    require_success(input->line.pool);
    *line = (ai_line){input->name, ++input->number, ai_string(&input->line), input->line.length};
    return true;
}
