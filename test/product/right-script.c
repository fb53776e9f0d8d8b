/* Preloaded into a program, this makes it name Devanagari for all its text. Stock HarfBuzz then
 * gives the picture that the program should have drawn. */
#include <hb.h>
#include <stddef.h>

void hb_shape(hb_font_t *font, hb_buffer_t *buffer, const hb_feature_t *features,
              unsigned int num_features)
{
    hb_buffer_set_script(buffer, HB_SCRIPT_DEVANAGARI);
    hb_shape_full(font, buffer, features, num_features, NULL);
}
