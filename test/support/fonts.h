/* The fonts that tests shape with. */
#ifndef TEST_FONTS_H
#define TEST_FONTS_H

#include "scripts.h"

#include <glib.h>
#include <hb.h>

/* Opens a font by its label, on a fresh face: the name of one in fonts/, or a path. After that,
 * each of these changes it:
 *
 *     @wght=700   a variation
 *     @no-GSUB    without that table
 *     @no-094D    with font functions that hide that character
 *     @swapped    with font functions that exchange neighbouring consonants
 */
hb_font_t *font_open(const char *label);
/* The same changes to a font, apart from those to its face, which the two then share. */
hb_font_t *font_derive(hb_font_t *parent, const char *change);
const char *font_label(hb_font_t *font);
char *font_path(const char *name);

/* The paths of the installed fonts that cover the script. */
GPtrArray *installed_fonts(const Script *script);

/* The same for the fonts of the shared folder; none if it is absent. */
GPtrArray *shared_fonts(const Script *script);

/* The path of a family's regular face, which must be installed. */
char *installed_font(const char *family);

/* Unicode functions that disagree with Unicode about a few Indic characters. */
hb_unicode_funcs_t *odd_unicode_funcs(void);

#endif
