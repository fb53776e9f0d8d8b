/* The faults of a font that break real text. docs/check-font.md lists the report's fields. */
#ifndef AI_FONT_CHECK_H
#define AI_FONT_CHECK_H

#include "json.h"
#include "shaping.h"

ai_json *ai_check_font(ai_pool *pool, const ai_font *font);

/* The feature that makes a form of the report, such as "half". */
const char *ai_feature_of_form(const char *form);

#endif
