/* Prints the seconds that Pango takes to lay out the lines of a file: pango-text FAMILY FILE */
#include <pango/pangocairo.h>

int main(int argc, char **argv)
{
    g_autofree char *text = NULL;
    if (argc != 3 || !g_file_get_contents(argv[2], &text, NULL, NULL))
        return 1;
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    g_autoptr(PangoLayout) layout = pango_layout_new(context);
    g_object_unref(context);
    g_autoptr(PangoFontDescription) font = pango_font_description_from_string("12");
    pango_font_description_set_family(font, argv[1]);
    pango_layout_set_font_description(layout, font);
    gint64 start = 0;
    for (char **line = lines; *line; line++) {
        pango_layout_set_text(layout, *line, -1);
        pango_layout_get_size(layout, NULL, NULL);
        /* The first line loads the font. */
        if (!start)
            start = g_get_monotonic_time();
    }
    g_print("%f\n", (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC);
    return 0;
}
