#include "output.h"

#include "tool.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdlib.h>

typedef struct {
    FILE *file;
    char *path;
    char *partial; /* NULL if the file is written in place. */
} Output;

static GSList *unfinished;

static void remove_unfinished(void)
{
    for (const GSList *item = unfinished; item; item = item->next) {
        const Output *output = item->data;
        if (output->partial)
            (void)g_unlink(output->partial);
    }
}

FILE *output_open(const char *path)
{
    if (!path || g_str_equal(path, "-"))
        return stdout;
    Output *output = g_new0(Output, 1);
    output->path = g_strdup(path);
    /* A device or a link must not be replaced. */
    GStatBuf status;
    if (g_lstat(path, &status) == 0 && !S_ISREG(status.st_mode)) {
        output->file = g_fopen(path, "w");
    } else {
        output->partial = g_strconcat(path, ".XXXXXX", NULL);
        int descriptor = g_mkstemp_full(output->partial, O_WRONLY, 0666);
        output->file = descriptor < 0 ? NULL : fdopen(descriptor, "w");
    }
    if (!output->file)
        fail("cannot write %s: %s", path, g_strerror(errno));
    if (!unfinished)
        (void)atexit(remove_unfinished);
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
