#include "output.h"

#include "file-kinds.h"
#include "system/own-files.h"
#include "tool.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

typedef struct {
    FILE *file;
    char *path;
    char *partial; /* NULL if the file is written in place. */
} Output;

static GSList *unfinished;
static GArray *inputs; /* Of GStatBuf. */

static void remove_unfinished(void)
{
    for (const GSList *item = unfinished; item; item = item->next) {
        const Output *output = item->data;
        if (output->partial)
            (void)g_unlink(output->partial);
    }
}

void output_protect(const char *input)
{
    GStatBuf status;
    if (!inputs)
        inputs = g_array_new(FALSE, FALSE, sizeof status);
    if ((g_str_equal(input, "-") ? fstat(STDIN_FILENO, &status) : g_stat(input, &status)) == 0)
        g_array_append_val(inputs, status);
}

static void refuse_input(const char *name, const GStatBuf *status)
{
    for (unsigned i = 0; S_ISREG(status->st_mode) && inputs && i < inputs->len; i++) {
        const GStatBuf *input = &g_array_index(inputs, GStatBuf, i);
        if (input->st_dev == status->st_dev && input->st_ino == status->st_ino)
            fail("will not write to %s, which is also an input", name);
    }
}

static void refuse_mistakes(const char *path)
{
    GStatBuf status;
    if (path[0] == '-')
        fail("'%s' looks like an option, but stands where an output file must be named", path);
    if (g_stat(path, &status) == 0)
        refuse_input(path, &status);
    if (is_font_file(path) || has_font_suffix(path))
        fail("will not write to %s, which is a font or named like one; --html and -o take the file "
             "to write",
             path);
}

/* Where the path leads, through any links; the file need not exist. */
static char *destination_of(const char *path)
{
    char *real = real_path(path);
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *real_folder = real_path(folder);
    g_autofree char *name = g_path_get_basename(path);
    return real ? real : real_folder ? g_build_filename(real_folder, name, NULL) : g_strdup(path);
}

static void open_beside(Output *output, const GStatBuf *old)
{
    for (const GSList *item = unfinished; item; item = item->next)
        if (g_str_equal(((const Output *)item->data)->path, output->path))
            fail("%s is named for two outputs", output->path);
    if (old && access(output->path, W_OK) != 0)
        return;
    output->partial = g_strconcat(output->path, ".XXXXXX", NULL);
    int descriptor = g_mkstemp_full(output->partial, O_WRONLY, 0666);
    if (descriptor >= 0 && old)
        (void)fchmod(descriptor, old->st_mode & 0777);
    output->file = descriptor < 0 ? NULL : fdopen(descriptor, "w");
}

FILE *output_open(const char *path)
{
    GStatBuf status;
    if (!path || g_str_equal(path, "-") || g_str_equal(path, "/dev/stdout")) {
        if (fstat(STDOUT_FILENO, &status) == 0)
            refuse_input("standard output", &status);
        return stdout;
    }
    refuse_mistakes(path);
    Output *output = g_new0(Output, 1);
    output->path = destination_of(path);
    /* A device, a pipe or an open descriptor must not be replaced. */
    const gboolean exists = g_stat(path, &status) == 0;
    if (exists ? !S_ISREG(status.st_mode) ||
                     g_regex_match_simple("^/dev/(fd/|std)", path, G_REGEX_RAW, 0)
               : g_file_test(path, G_FILE_TEST_IS_SYMLINK))
        output->file = g_fopen(path, "a");
    else
        open_beside(output, exists ? &status : NULL);
    if (!output->file)
        fail("cannot write %s: %s", path, g_strerror(errno));
    if (!unfinished)
        (void)at_quick_exit(remove_unfinished);
    unfinished = g_slist_prepend(unfinished, output);
    return output->file;
}

void output_flush(FILE *file, const char *name)
{
    if (fflush(file) != 0 || ferror(file))
        fail("cannot write %s: %s", name, g_strerror(errno));
}

void output_close(FILE *file)
{
    for (GSList *item = unfinished; item; item = item->next) {
        Output *output = item->data;
        if (output->file != file)
            continue;
        output_flush(file, output->path);
        if (fclose(file) != 0 || (output->partial && g_rename(output->partial, output->path) != 0))
            fail("cannot write %s: %s", output->path, g_strerror(errno));
        unfinished = g_slist_delete_link(unfinished, item);
        g_free(output->path);
        g_free(output->partial);
        g_free(output);
        return;
    }
}
