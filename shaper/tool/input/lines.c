#include "lines.h"

#include "file-kinds.h"
#include "inspect/support/encoding.h"
#include "output.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    LONGEST_LINE = 16 << 20,
    BLOCK_SIZE = 1 << 16,
    END = -1
};

struct Input {
    const char *text; /* What is left of it. */
    char **files;     /* Those not yet opened. */
    gboolean one_paragraph;
    guint64 total_size;
    guint64 total_read;
    GString *line;

    /* The open file. */
    const char *name;
    int descriptor;
    ai_encoding encoding;
    unsigned long number;
    gboolean after_cr;
    gboolean at_end;
    size_t start;
    size_t end;
    guint8 block[BLOCK_SIZE];
};

Input *input_open(const char *text, char **files, gboolean one_paragraph)
{
    Input *input = g_new0(Input, 1);
    input->text = text;
    input->files = files;
    input->one_paragraph = one_paragraph;
    input->descriptor = -1;
    input->line = g_string_new(NULL);
    gboolean sizes_known = TRUE;
    /* A missing file is better known before the work than after it. */
    for (char **file = files; !text && *file; file++) {
        struct stat status;
        if ((g_str_equal(*file, "-") ? fstat(STDIN_FILENO, &status) : stat(*file, &status)) != 0)
            fail("cannot read %s: %s", *file, g_strerror(errno));
        if (is_font_file(*file))
            fail("%s is a font, not text; 'compare' takes a second font with --other-font", *file);
        output_protect(*file);
        sizes_known &= S_ISREG(status.st_mode);
        input->total_size += (guint64)status.st_size;
    }
    if (!sizes_known)
        input->total_size = 0;
    return input;
}

static void close_file(Input *input)
{
    if (input->descriptor > STDIN_FILENO)
        close(input->descriptor);
    input->descriptor = -1;
}

void input_close(Input *input)
{
    close_file(input);
    g_string_free(input->line, TRUE);
    g_free(input);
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
    ssize_t count;
    do
        count = read(input->descriptor, input->block + input->end, BLOCK_SIZE - input->end);
    while (count < 0 && errno == EINTR);
    if (count < 0)
        fail("cannot read %s: %s", input->name, g_strerror(errno));
    input->at_end = count == 0;
    input->end += (size_t)count;
    input->total_read += (guint64)count;
}

static void open_next_file(Input *input)
{
    const char *path = *input->files++;
    gboolean standard = g_str_equal(path, "-");
    input->name = standard ? "standard input" : path;
    input->descriptor = standard ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
    if (input->descriptor < 0)
        fail("cannot read %s: %s", path, g_strerror(errno));
    input->number = input->start = input->end = 0;
    input->after_cr = FALSE;
    do {
        read_more(input);
        input->encoding = ai_encoding_detect(input->block, input->end, input->at_end);
    } while (input->encoding == AI_UNDECIDED);
}

static int next_character(Input *input)
{
    for (;;) {
        const guint8 *bytes = input->block + input->start;
        size_t available = input->end - input->start;
        gunichar character = 0;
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

static gboolean read_line(Input *input)
{
    enum {
        BYTE_ORDER_MARK = 0xFEFF
    };
    for (int character; (character = next_character(input)) != END;) {
        gboolean ends_crlf = input->after_cr && character == '\n';
        input->after_cr = character == '\r';
        /* Files that were joined together have a mark at the start of a later line too. */
        if (ends_crlf || (character == BYTE_ORDER_MARK && !input->line->len))
            continue;
        if (character == '\r')
            character = '\n';
        if (character == '\n' && !input->one_paragraph)
            return TRUE;
        g_string_append_unichar(input->line, (gunichar)character);
        if (input->line->len > LONGEST_LINE)
            fail("%s:%lu: the line is longer than 16 MiB; break the text into lines", input->name,
                 input->number + 1);
    }
    return input->line->len > 0;
}

static gboolean take_line_of_text(Input *input)
{
    if (!*input->text)
        return FALSE;
    size_t length = strcspn(input->text, input->one_paragraph ? "" : "\n");
    g_string_append_len(input->line, input->text, (gssize)length);
    input->text += length + (input->text[length] == '\n');
    return TRUE;
}

static gboolean take_line_of_files(Input *input)
{
    while (input->descriptor < 0 || !read_line(input)) {
        close_file(input);
        if (!*input->files)
            return FALSE;
        open_next_file(input);
    }
    return TRUE;
}

gboolean input_next(Input *input, Line *line)
{
    g_string_truncate(input->line, 0);
    if (!(input->text ? take_line_of_text(input) : take_line_of_files(input)))
        return FALSE;
    *line = (Line){input->name, ++input->number, input->line};
    return TRUE;
}
