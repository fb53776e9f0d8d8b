/* Files that appear only when they are whole. */
#include "system/own-files.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

typedef struct {
    FILE *file;
    char *path;
    char *partial; /* NULL if the file is written in place. */
} Output;

static GSList *unfinished;

/* For a signal's handler, which cannot walk a list that may be changing. */
static const char *volatile partial_files[4];

static void remove_partial_files(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(partial_files); i++)
        if (partial_files[i])
            (void)unlink(partial_files[i]);
}

static void replace_partial_file(const char *old, const char *new)
{
    size_t i = 0;
    while (i + 1 < G_N_ELEMENTS(partial_files) && partial_files[i] != old)
        i++;
    partial_files[i] = new;
}

static void end_by_signal(int number)
{
    remove_partial_files();
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

/* A signal that the parent has had ignored, as nohup does, stays so. */
static void clean_up_on_signals(void)
{
    static const int numbers[] = {SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM};
    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++)
        if (signal(numbers[i], end_by_signal) == SIG_IGN)
            (void)signal(numbers[i], SIG_IGN);
}

void platform_give_up(void)
{
    remove_partial_files();
    /* The callers' memory is still in use, perhaps by other threads, so nothing is torn down. */
    quick_exit(STATUS_BAD);
}

static char *destination_of(const char *path)
{
    char *real = real_path(path);
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *real_folder = real_path(folder);
    g_autofree char *name = g_path_get_basename(path);
    return real ? real : real_folder ? g_build_filename(real_folder, name, NULL) : g_strdup(path);
}

const char *platform_destination(ai_pool *pool, const char *path)
{
    g_autofree char *destination = destination_of(path);
    return ai_format(pool, "%s", destination);
}

static void open_beside(Output *output, const GStatBuf *old)
{
    if (old && access(output->path, W_OK) != 0)
        return;
    output->partial = g_strconcat(output->path, ".XXXXXX", NULL);
    clean_up_on_signals();
    replace_partial_file(NULL, output->partial);
    int descriptor = g_mkstemp_full(output->partial, O_WRONLY, 0666);
    if (descriptor >= 0 && old)
        (void)fchmod(descriptor, old->st_mode & 0777);
    output->file = descriptor < 0 ? NULL : fdopen(descriptor, "w");
}

FILE *platform_create(const char *path)
{
    GStatBuf status;
    Output *output = g_new0(Output, 1);
    output->path = destination_of(path);
    unfinished = g_slist_prepend(unfinished, output);
    /* A device, a pipe or an open descriptor must not be replaced. */
    const gboolean exists = g_stat(path, &status) == 0;
    if (exists ? !S_ISREG(status.st_mode) ||
                     g_regex_match_simple("^/dev/(fd/|std)", path, G_REGEX_RAW, 0)
               : g_file_test(path, G_FILE_TEST_IS_SYMLINK))
        output->file = g_fopen(path, "a");
    else
        open_beside(output, exists ? &status : NULL);
    return output->file;
}

bool platform_finish(FILE *file)
{
    GSList *item = unfinished;
    while (((Output *)item->data)->file != file)
        item = item->next;
    Output *output = item->data;
    if (fclose(file) != 0 || (output->partial && g_rename(output->partial, output->path) != 0))
        return false;
    if (output->partial)
        replace_partial_file(output->partial, NULL);
    unfinished = g_slist_delete_link(unfinished, item);
    g_free(output->path);
    g_free(output->partial);
    g_free(output);
    return true;
}
