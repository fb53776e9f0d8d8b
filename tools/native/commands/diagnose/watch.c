/* Runs a program, and gathers the library's report. That comes in a file, or, from a sandboxed
 * process, on standard error, which is therefore passed through here. */
#include "diagnose.h"

#include <errno.h>
#include <fcntl.h>
#include <glib-unix.h>
#include <glib/gstdio.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>

static const char marker[] = "akshara-report\t";

static volatile sig_atomic_t child;

static void pass_on(int number)
{
    kill(child, number);
}

/* A program that draws a status line must still find a terminal there. */
static void open_channel(int ends[2])
{
    struct termios settings;
    struct winsize size;
    if (tcgetattr(STDERR_FILENO, &settings) == 0 &&
        (ends[0] = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC)) >= 0 && unlockpt(ends[0]) == 0 &&
        (ends[1] = ioctl(ends[0], TIOCGPTPEER, O_RDWR | O_NOCTTY | O_CLOEXEC)) >= 0) {
        cfmakeraw(&settings);
        tcsetattr(ends[1], TCSANOW, &settings);
        if (ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0)
            ioctl(ends[1], TIOCSWINSZ, &size);
    } else if (!g_unix_open_pipe(ends, FD_CLOEXEC, NULL)) {
        fail("cannot make a pipe: %s", g_strerror(errno));
    }
}

/* The length of the text that cannot be part of a line of the report. */
static gsize plain_length(const GString *text)
{
    for (gsize i = 0; i < text->len; i++)
        if (memcmp(text->str + i, marker, MIN(text->len - i, sizeof marker - 1)) == 0)
            return i;
    return text->len;
}

static void flush(GString *pending, gsize length)
{
    (void)fwrite(pending->str, 1, length, stderr);
    g_string_erase(pending, 0, (gssize)length);
}

/* Waits so long for something to pass on. Negative once no process has the channel any more. */
static gssize relay(Watch *watch, int channel, GString *pending, int milliseconds)
{
    char bytes[4096];
    const gboolean ready = poll(&(struct pollfd){channel, POLLIN, 0}, 1, milliseconds) > 0;
    const gssize count = ready ? TEMP_FAILURE_RETRY(read(channel, bytes, sizeof bytes)) : 0;
    if (count <= 0) {
        flush(pending, pending->len);
        return ready ? -1 : 0;
    }
    g_string_append_len(pending, bytes, count);
    for (;;) {
        flush(pending, plain_length(pending));
        const char *end = memchr(pending->str, '\n', pending->len);
        if (!end)
            return count;
        g_string_append_len(watch->lines, pending->str, end + 1 - pending->str);
        g_string_erase(pending, 0, end + 1 - pending->str);
    }
}

/* Processes that outlive the program would be killed by their next message, had it no reader. */
static gboolean hand_over(Watch *watch, int channel, GString *pending)
{
    enum {
        MOST_READS = 64,
        MOMENT = 100
    };
    gssize count = 1;
    for (int i = 0; i < MOST_READS && count > 0; i++)
        count = relay(watch, channel, pending, MOMENT);
    if (count >= 0 && fork() == 0) {
        close(STDOUT_FILENO);
        while (relay(watch, channel, pending, -1) >= 0)
            continue;
        _exit(0);
    }
    return count >= 0;
}

/* Processes are looked at often at first, and then ever more seldom. */
static void wait_for_child(Watch *watch, int channel, const char *mark)
{
    enum {
        SHORTEST = 5,
        LONGEST = 500,
        SHARE_OF_AGE = 20
    };
    g_autoptr(GString) pending = g_string_new(NULL);
    const double start = platform_clock();
    double next_look = start;
    while (waitpid(child, &watch->status, WNOHANG) == 0) {
        const double now = platform_clock();
        const int pause = CLAMP((int)((now - start) * 1000 / SHARE_OF_AGE), SHORTEST, LONGEST);
        if (now >= next_look) {
            look_at_processes(watch, child, mark);
            next_look = platform_clock() + pause / 1000.0;
        }
        if (relay(watch, channel, pending, pause) < 0)
            g_usleep(SHORTEST * 1000UL);
    }
    watch->still_runs = hand_over(watch, channel, pending);
}

void watch_program(Watch *watch, char **command, gboolean quiet)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *folder = g_dir_make_tmp("akshara-XXXXXX", &error);
    if (!folder)
        fail("%s", error->message);
    g_autofree char *path = g_build_filename(folder, "report", NULL);
    g_auto(GStrv) variables = g_environ_setenv(g_get_environ(), "AKSHARA_REPORT", path, TRUE);
    int channel[2];
    open_channel(channel);
    GPid started = 0;
    (void)signal(SIGCHLD, SIG_DFL);
    if (g_spawn_async_with_fds(NULL, command, variables,
                               G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD |
                                   G_SPAWN_CHILD_INHERITS_STDIN | G_SPAWN_LEAVE_DESCRIPTORS_OPEN,
                               NULL, NULL, &started, -1, quiet ? channel[1] : -1, channel[1],
                               &error)) {
        child = started;
        /* The terminal sends the first two to the program as well. The report still follows. */
        (void)signal(SIGINT, SIG_IGN);
        (void)signal(SIGQUIT, SIG_IGN);
        (void)signal(SIGPIPE, SIG_IGN);
        (void)signal(SIGTERM, pass_on);
        (void)signal(SIGHUP, pass_on);
        close(channel[1]);
        wait_for_child(watch, channel[0], path);
    }
    g_autofree char *written = NULL;
    if (g_file_get_contents(path, &written, NULL, NULL))
        g_string_append(watch->lines, written);
    (void)g_unlink(path);
    (void)g_rmdir(folder);
    if (error)
        fail("%s", error->message);
}
