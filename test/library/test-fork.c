/* A child that is forked while other threads shape can shape too. */
#include "support/fonts.h"
#include "support/sample.h"

#include <sys/wait.h>
#include <unistd.h>

enum {
    FACES = 1000,
    PATIENCE = 20 /* Seconds, after which a child counts as hung. */
};

static hb_font_t *fonts[FACES];
static int finished;

/* Twice, so that it makes a cache; and with a conjunct that is put on trial. */
static unsigned shape_twice(hb_font_t *font, hb_buffer_t *buffer)
{
    static const uint32_t text[] = {0x092A, 0x094D, 0x0930, 0x0947, 0x092E};
    for (unsigned call = 0; call < 2; call++)
        sample_shape(&(Sample){.font = font,
                               .text = text,
                               .length = G_N_ELEMENTS(text),
                               .script = HB_SCRIPT_DEVANAGARI},
                     "akshara", buffer);
    return hb_buffer_get_length(buffer);
}

/* There is too little memory for all the faces, so each call drops another's. */
static void *keep_shaping(void *first)
{
    hb_buffer_t *buffer = hb_buffer_create();
    for (unsigned i = GPOINTER_TO_UINT(first); !g_atomic_int_get(&finished); i++)
        shape_twice(fonts[i % FACES], buffer);
    hb_buffer_destroy(buffer);
    return NULL;
}

static void test_fork(void)
{
    for (unsigned i = 0; i < FACES; i++)
        fonts[i] = font_open("devanagari-mixed");
    hb_buffer_t *buffer = hb_buffer_create();
    const unsigned expected = shape_twice(fonts[0], buffer);
    GThread *threads[] = {g_thread_new(NULL, keep_shaping, NULL),
                          g_thread_new(NULL, keep_shaping, GUINT_TO_POINTER(FACES / 2))};
    for (unsigned round = 0; round < 300; round++) {
        const pid_t child = fork();
        if (child == 0) {
            alarm(PATIENCE);
            for (unsigned i = round; i < FACES; i += 50) {
                if (shape_twice(fonts[i], buffer) != expected)
                    _exit(1);
                hb_font_destroy(fonts[i]);
            }
            _exit(0);
        }
        int status = -1;
        g_assert_cmpint(waitpid(child, &status, 0), ==, child);
        g_assert_cmpint(status, ==, 0);
    }
    g_atomic_int_set(&finished, 1);
    for (size_t i = 0; i < G_N_ELEMENTS(threads); i++)
        g_thread_join(threads[i]);
    for (unsigned i = 0; i < FACES; i++)
        hb_font_destroy(fonts[i]);
    hb_buffer_destroy(buffer);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_setenv("AKSHARA_CACHE_TOTAL_KIB", "4096", TRUE);
    g_test_add_func("/fork", test_fork);
    return g_test_run();
}
