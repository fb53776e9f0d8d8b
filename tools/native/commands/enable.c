/* akshara enable, disable and status; and refresh, which dpkg calls. */
#include "system/own-files.h"
#include "system/switch.h"
#include "system/system-harfbuzz.h"

#include <string.h>
#include <sys/stat.h>
#include <syslog.h>
#include <unistd.h>

static const char packaged_command[] = "/usr/bin/akshara";

static void parse(char **arguments, const char *summary, const GOptionEntry *own)
{
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_summary(context, summary);
    if (own)
        g_option_context_add_main_entries(context, own, NULL);
    g_auto(GStrv) rest = g_strdupv(arguments);
    g_autoptr(GError) error = NULL;
    if (!g_option_context_parse_strv(context, &rest, &error))
        fail("%s; '%s --help' lists the options", error->message, g_get_prgname());
    if (rest[1])
        fail("unexpected argument '%s'", rest[1]);
}

static void require_root(void)
{
    if (geteuid() != 0)
        fail("this changes the whole system, and needs root: sudo %s", g_get_prgname());
    umask(022);
}

/* Root's own programs will load what is there. */
static void require_safe(const char *path)
{
    g_autofree char *real = real_path(path);
    g_autofree char *weak = part_open_to_others(real ? real : path);
    if (weak)
        fail("others than root can change %s, and so could take over every program; install "
             "Akshara first ('./run package'), and enable that copy",
             weak);
}

static void require_fit_to_enable(const char *command, const char *libraries)
{
    if (!g_file_test("/etc/dpkg/dpkg.cfg.d", G_FILE_TEST_IS_DIR))
        fail("without dpkg, Akshara could not step aside when the system's HarfBuzz is updated; "
             "use 'akshara run --env'");
    if (strchr(command, '\n') || strlen(command) > 400)
        fail("dpkg's settings cannot name the command %s; install Akshara elsewhere", command);
    require_safe(command);
    require_safe(libraries);
    g_autoptr(GDir) folder = g_dir_open(libraries, 0, NULL);
    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *path = g_build_filename(libraries, name, NULL);
        require_safe(path);
    }
    g_autofree char *subset = g_build_filename(libraries, "libharfbuzz-subset.so.0", NULL);
    if (!g_file_test(subset, G_FILE_TEST_EXISTS))
        fail("%s was not built, so programs that subset fonts would crash", subset);
    g_auto(Library) system = system_library();
    g_autofree char *stale = why_stale(&system);
    if (stale)
        fail("%s; %s", stale, how_to_rebuild());
}

int command_enable(char **arguments)
{
    parse(arguments, "Turns Akshara on for every program that uses the system's HarfBuzz.", NULL);
    require_root();
    g_autofree char *command = own_command();
    g_autofree char *libraries = own_libraries();
    require_fit_to_enable(command, libraries);
    switch_on(command, libraries);
    put(stdout, "Akshara is on for the programs that start from now. 'akshara disable' undoes "
                "that.\n");
    return STATUS_FINE;
}

int command_disable(char **arguments)
{
    parse(arguments, "Undoes 'akshara enable'.", NULL);
    g_autofree char *owner = switch_owner();
    if (owner || g_file_test(ENABLED_LINK, G_FILE_TEST_IS_SYMLINK) ||
        g_file_test(OLD_ENABLED_LINK, G_FILE_TEST_IS_SYMLINK)) {
        require_root();
        switch_off();
    }
    put(stdout, "Akshara is off for the programs that start from now.\n");
    return STATUS_FINE;
}

/* Under unattended-upgrades nobody reads standard error, so the system's log hears it too. */
static void announce_stepping_aside(const char *stale)
{
    g_autofree char *remedy = how_to_rebuild();
    g_autofree char *message = g_strdup_printf("%s, so programs use that one; %s", stale, remedy);
    warn("%s", message);
    openlog("akshara", 0, LOG_USER);
    syslog(LOG_WARNING, "%s", message);
    closelog();
}

int command_refresh(char **arguments)
{
    gboolean removing = FALSE;
    const GOptionEntry own[] = {
        FLAG_OPTION("removing", 0, &removing, "This copy of Akshara is about to be removed"), {0}};
    parse(arguments, "Steps aside if the system's HarfBuzz has changed, and back in if not.", own);
    require_root();
    g_autofree char *command = own_command();
    g_autofree char *libraries = own_libraries();
    g_autofree char *owner = switch_owner();
    g_auto(Library) system = system_library();
    g_autofree char *stale = why_stale(&system);
    const char *target = stale || removing ? NULL : libraries;

    gboolean changed = same_file(command, packaged_command) && set_link(PACKAGED_LINK, target);
    if (same_file(owner, command) && removing) {
        switch_off();
    } else if (same_file(owner, command) && switch_is_of_old_form()) {
        changed |= g_file_test(OLD_ENABLED_LINK, G_FILE_TEST_IS_SYMLINK);
        switch_on(command, target);
    } else if (same_file(owner, command) && set_link(ENABLED_LINK, target)) {
        changed = TRUE;
        update_loader_cache();
    }
    if (changed && stale && !removing)
        announce_stepping_aside(stale);
    return STATUS_FINE;
}

static gboolean is_in_library_path(const char *libraries)
{
    const char *path = g_getenv("LD_LIBRARY_PATH");
    g_auto(GStrv) folders = g_strsplit(path ? path : "", ":", -1);
    for (char **folder = folders; *folder; folder++)
        if (same_file(*folder, libraries))
            return TRUE;
    return FALSE;
}

static gboolean is_serving(const char *libraries)
{
    const char *link = switch_is_of_old_form() ? OLD_ENABLED_LINK : ENABLED_LINK;
    return is_first_in_loader_cache(link) && same_file(link, libraries);
}

/* WebKitGTK's sandbox sees /usr, and little else. */
static gboolean sandboxes_see(const char *libraries)
{
    return !switch_is_of_old_form() && g_str_has_prefix(libraries, "/usr/");
}

int command_status(char **arguments)
{
    parse(arguments, "Says whether Akshara is on. Exits with 0 if it is on and current.", NULL);
    g_autofree char *command = own_command();
    g_autofree char *libraries = own_libraries();
    g_autofree char *owner = switch_owner();
    g_auto(Library) system = system_library();
    g_autofree char *stale = why_stale(&system);
    gboolean everywhere = is_serving(libraries);
    gboolean here = is_in_library_path(libraries);

    g_autofree char *remedy = how_to_rebuild();
    g_autofree char *theirs = describe_library(&system);
    g_autofree char *ours = describe_own_harfbuzz();
    put(stdout, "Akshara is %s.\n",
        everywhere && !sandboxes_see(libraries)
            ? "on for every program but those in a sandbox that sees only /usr"
        : everywhere     ? "on for every program"
        : here           ? "on for this session, through LD_LIBRARY_PATH"
        : owner && stale ? "off: it has stepped aside for the system's HarfBuzz"
                         : "off");
    put(stdout, "  The system's HarfBuzz: %s\n  Akshara's HarfBuzz:    %s (%s)\n", theirs, ours,
        libraries);
    if (stale)
        put(stdout, "It is out of date: %s.\nWhat to do: %s%s.\n", stale,
            everywhere ? "run 'sudo akshara refresh' at once; then "
            : here     ? "take Akshara out of LD_LIBRARY_PATH; then "
                       : "",
            remedy);
    else if (owner && !same_file(owner, command))
        put(stdout, "The switch belongs to another copy, %s; ask that one.\n", owner);
    else if (!everywhere && !here)
        put(stdout, "What to do: 'sudo akshara enable' turns it on.\n");
    return (everywhere || here) && !stale ? STATUS_FINE : STATUS_FOUND;
}
