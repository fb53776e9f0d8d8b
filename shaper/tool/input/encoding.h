/* Unicode's encodings: telling them apart, and saying what is wrong with bytes that fit none. */
#ifndef TOOL_ENCODING_H
#define TOOL_ENCODING_H

#include <glib.h>

typedef enum {
    ENCODING_UNDECIDED,
    ENCODING_UTF8,
    ENCODING_UTF16LE,
    ENCODING_UTF16BE,
    ENCODING_UTF32LE,
    ENCODING_UTF32BE
} Encoding;

/* From a file's first bytes; undecided if it takes more and there may be more. */
Encoding encoding_detect(const guint8 *bytes, size_t count, gboolean complete);

/* The length of the first character; zero if it is cut off, and negative if it is ill-formed. */
int encoding_decode(Encoding encoding, const guint8 *bytes, size_t count, gunichar *character);

/* Why these bytes are no text; `decoded` is what encoding_decode() said of them. */
char *encoding_likely_cause(Encoding encoding, const guint8 *bytes, size_t count, int decoded);

#endif
