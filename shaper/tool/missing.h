/* Characters that a font lacks. */
#ifndef TOOL_MISSING_H
#define TOOL_MISSING_H

#include "font.h"

#include <json-glib/json-glib.h>

/* False for controls, joiners and the like, and for spaces that HarfBuzz makes of the plain one. */
gboolean needs_glyph(gunichar character);
gboolean font_lacks(hb_font_t *font, gunichar character);

/* Collects them over a whole text. */
typedef struct Missing Missing;

Missing *missing_new(void);
void missing_note(Missing *missing, const Font *font, const char *text, size_t length);
void missing_add_to_json(const Missing *missing, JsonBuilder *json);
/* Names them on standard error, and frees the collection. */
void missing_report(Missing *missing);

#endif
