/* From the JSON of a call by JavaScript or Python to its request. The other sides are
 * tools/web/library/akshara.js and tools/python/akshara/_session.py. */
#ifndef WASM_REQUEST_H
#define WASM_REQUEST_H

#include "jobs/request.h"

/* A setting that the job does not have is passed over, so that one object of them can serve every
 * call. A fault is left in the request's pool, and a warning is added to the array. */
void read_settings(ai_request *request, const ai_json *settings, ai_json *warnings);

#endif
