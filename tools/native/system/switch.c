#include "switch.h"

#include "system-harfbuzz.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

/* The loader takes its folders in the order of these files' names. */
static const char loader_file[] = "/etc/ld.so.conf.d/00-akshara.conf";
static const char dpkg_file[] = "/etc/dpkg/dpkg.cfg.d/akshara";
static const char owner_line[] = "# Written by: ";

char *switch_owner(void)
{
    g_autofree char *text = NULL;
    if (!g_file_get_contents(loader_file, &text, NULL, NULL))
        return NULL;
    const char *owner = g_str_has_prefix(text, owner_line) ? text + strlen(owner_line) : "";
    return g_strndup(owner, strcspn(owner, "\n"));
}

gboolean switch_is_of_old_form(void)
{
    g_autofree char *text = NULL;
    return g_file_get_contents(loader_file, &text, NULL, NULL) &&
           g_str_has_prefix(text, owner_line) && strstr(text, "\n" OLD_ENABLED_LINK "\n");
}

static void require_ours_or_absent(const char *path)
{
    g_autofree char *text = NULL;
    if (g_file_get_contents(path, &text, NULL, NULL) && !g_str_has_prefix(text, owner_line))
        fail("%s was not written by 'akshara enable', so it is left alone; move it away", path);
}

static void write_setting(const char *path, const char *command, const char *setting)
{
    g_autofree char *text = g_strconcat(owner_line, command, "\n# 'akshara disable' removes it.\n",
                                        setting, "\n", NULL);
    g_autoptr(GError) error = NULL;
    if (!g_file_set_contents_full(path, text, -1, G_FILE_SET_CONTENTS_CONSISTENT, 0644, &error))
        fail("%s", error->message);
}

static void remove_file(const char *path)
{
    if (g_unlink(path) != 0 && errno != ENOENT)
        fail("cannot remove %s: %s", path, g_strerror(errno));
}

gboolean set_link(const char *link, const char *libraries)
{
    g_autofree char *target = g_file_read_link(link, NULL);
    if (g_strcmp0(target, libraries) == 0)
        return FALSE;
    if (!target && g_file_test(link, G_FILE_TEST_EXISTS))
        fail("%s is not a link of Akshara's, so it is left alone; move it away", link);
    remove_file(link);
    g_autofree char *folder = g_path_get_dirname(link);
    if (!libraries)
        (void)g_rmdir(LINKS);
    else if (g_mkdir_with_parents(folder, 0755) != 0 || symlink(libraries, link) != 0)
        fail("cannot make %s: %s", link, g_strerror(errno));
    return TRUE;
}

static char *run_ldconfig(const char *option)
{
    const char *command[] = {"/sbin/ldconfig", option, NULL};
    char *output = NULL;
    int status = 0;
    if (g_spawn_sync(NULL, (char **)command, NULL, G_SPAWN_DEFAULT, NULL, NULL, &output, NULL,
                     &status, NULL) &&
        status == 0)
        return output;
    g_free(output);
    return NULL;
}

/* -X: other libraries' links are none of our business. */
void update_loader_cache(void)
{
    g_autofree char *output = run_ldconfig("-X");
    if (!output)
        fail("ldconfig failed, so the loader's cache is as it was");
}

/* A row is "\tlibharfbuzz.so.0 (libc6,x86-64) => PATH". */
gboolean is_first_in_loader_cache(const char *folder)
{
    g_autofree char *list = run_ldconfig("-p");
    g_autofree char *ending = g_strconcat(") => ", folder, "/" LIBRARY_NAME "\n", NULL);
    const char *end = list ? strstr(list, ending) : NULL;
    const char *row = end ? g_strrstr_len(list, end - list, "\t") : NULL;
    g_autofree char *name_and_kind = row ? g_strndup(row, end + 1 - row) : NULL;
    return row && strstr(list, name_and_kind) == row;
}

/* dpkg runs the hook at the end of each of its runs. apt unpacks in one run and sets up in a later
 * one, so Akshara has stepped aside before a package needs the new library. If the command is gone
 * or fails, Akshara is off. The hook itself must succeed, or it would stop the update. */
void switch_on(const char *command, const char *libraries)
{
    require_ours_or_absent(loader_file);
    require_ours_or_absent(dpkg_file);
    set_link(ENABLED_LINK, libraries);
    g_autofree char *quoted = g_shell_quote(command);
    g_autofree char *hook = g_strdup_printf(
        "post-invoke=test -x %s && %s refresh || rm -f " ENABLED_LINK " || true", quoted, quoted);
    write_setting(dpkg_file, command, hook);
    /* ldconfig drops the comment. dpkg-shlibdeps takes it for part of the folder's name, and so
     * finds the system's library, on whose package a program must depend. */
    write_setting(loader_file, command,
                  ENABLED_LINK " # This comment hides it from dpkg-shlibdeps.");
    update_loader_cache();
    set_link(OLD_ENABLED_LINK, NULL);
}

/* Programs are the system's again as soon as the link is gone. */
void switch_off(void)
{
    set_link(ENABLED_LINK, NULL);
    set_link(OLD_ENABLED_LINK, NULL);
    require_ours_or_absent(loader_file);
    require_ours_or_absent(dpkg_file);
    remove_file(loader_file);
    remove_file(dpkg_file);
    update_loader_cache();
}

char *part_open_to_others(const char *path)
{
    for (char *part = g_strdup(path);;) {
        GStatBuf status;
        if (g_stat(part, &status) != 0 || status.st_uid != 0 || (status.st_mode & S_IWOTH) ||
            ((status.st_mode & S_IWGRP) && status.st_gid != 0))
            return part;
        char *parent = g_str_equal(part, "/") ? NULL : g_path_get_dirname(part);
        g_free(part);
        if (!(part = parent))
            return NULL;
    }
}
