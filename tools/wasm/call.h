/* One call from JavaScript or Python: a JSON object in, and one out. */
#ifndef WASM_CALL_H
#define WASM_CALL_H

#include "support/json.h"

#include <hb.h>

/* The call has a `question`, the fonts' `names`, and `settings`. The reply gets the `result` and
 * any `warnings`; a failure is left in its pool. Either face may be NULL. */
void answer(const ai_json *call, hb_face_t *const faces[2], ai_json *reply);

/* The caller's side of these is in the engine. A part is one run of an explanation. */
void caller_takes_progress(double done);
void caller_takes_part(const char *json, size_t size);

/* describe.c: the module, or what a font offers to choose from. */
ai_json *describe(ai_pool *pool, hb_font_t *font);
/* The common text of each script that the font has, with its consonants, for mend. */
ai_json *describe_common_text(ai_pool *pool, hb_font_t *font);

#endif
