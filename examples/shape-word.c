/* Prints the glyphs of a word, and how many syllables it has: shape-word FONT WORD */
#include <akshara.h>
#include <stdio.h>

int main(int argc, char **argv)
{
    hb_blob_t *blob = argc == 3 ? hb_blob_create_from_file_or_fail(argv[1]) : NULL;
    if (!blob) {
        (void)fputs("usage: shape-word FONT WORD\n", stderr);
        return 2;
    }
    hb_face_t *face = hb_face_create(blob, 0);
    hb_font_t *font = hb_font_create(face);
    hb_buffer_t *buffer = hb_buffer_create();
    hb_buffer_add_utf8(buffer, argv[2], -1, 0, -1);
    hb_buffer_guess_segment_properties(buffer);
    hb_shape(font, buffer, NULL, 0); /* Akshara is the default shaper. */

    char glyphs[4096];
    hb_buffer_serialize(buffer, 0, hb_buffer_get_length(buffer), glyphs, sizeof glyphs, NULL, font,
                        HB_BUFFER_SERIALIZE_FORMAT_TEXT, HB_BUFFER_SERIALIZE_FLAG_NO_POSITIONS);
    printf("%s\n%d syllables\n", glyphs, akshara_find_syllables_utf8(NULL, argv[2], -1, NULL, 0));

    hb_buffer_destroy(buffer);
    hb_font_destroy(font);
    hb_face_destroy(face);
    hb_blob_destroy(blob);
    return 0;
}
