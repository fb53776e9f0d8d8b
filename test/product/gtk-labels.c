/* Draws labels in an offscreen GTK window: gtk-labels PNG MARKUP... */
#include <gtk/gtk.h>

int main(int argc, char **argv)
{
    gtk_init(&argc, &argv);
    GtkWidget *window = gtk_offscreen_window_new();
    GtkWidget *column = gtk_box_new(GTK_ORIENTATION_VERTICAL, 8);
    for (int i = 2; i < argc; i++) {
        GtkWidget *label = gtk_label_new(NULL);
        gtk_label_set_markup(GTK_LABEL(label), argv[i]);
        gtk_container_add(GTK_CONTAINER(column), label);
    }
    gtk_container_add(GTK_CONTAINER(window), column);
    gtk_widget_show_all(window);
    while (gtk_events_pending())
        gtk_main_iteration();
    g_autoptr(GdkPixbuf) picture = gtk_offscreen_window_get_pixbuf(GTK_OFFSCREEN_WINDOW(window));
    return argc > 2 && gdk_pixbuf_save(picture, argv[1], "png", NULL, NULL) ? 0 : 1;
}
