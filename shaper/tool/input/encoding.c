#include "encoding.h"

#include <string.h>

enum {
    ENOUGH_TO_JUDGE = 512
};

static gboolean starts_with(const guint8 *bytes, size_t count, const char *mark, size_t length)
{
    return count >= length && memcmp(bytes, mark, length) == 0;
}

/* The high bytes of Latin, the Indic blocks, Vedic signs, punctuation and the dotted circle. */
static gboolean has_high_bytes_at(const guint8 *bytes, size_t count, size_t first)
{
    size_t likely = 0;
    for (size_t i = first; i < count; i += 2)
        likely += bytes[i] <= 0x0D || bytes[i] == 0x1C || bytes[i] == 0x20 || bytes[i] == 0x25 ||
                  bytes[i] == 0xA8;
    return count >= 2 && likely * 10 >= count / 2 * 9;
}

/* Indic UTF-16 is often valid UTF-8 too, but full of control characters. */
static gboolean has_odd_bytes(const guint8 *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (bytes[i] < 0x20 && !g_ascii_isspace(bytes[i]))
            return TRUE;
    const char *end = NULL;
    return !g_utf8_validate_len((const char *)bytes, count, &end) &&
           g_utf8_get_char_validated(end, (const char *)bytes + count - end) == (gunichar)-1;
}

static size_t count_low_at(const guint8 *bytes, size_t count, size_t first)
{
    size_t low = 0;
    for (size_t i = first; i < count; i += 2)
        low += bytes[i] <= 0x0D;
    return low;
}

static Encoding detect_without_mark(const guint8 *bytes, size_t count, gboolean complete)
{
    gboolean little = has_high_bytes_at(bytes, count, 1);
    gboolean big = has_high_bytes_at(bytes, count, 0);
    gboolean whole_line = memchr(bytes, '\n', count) && !little && !big;
    if (!complete && count < ENOUGH_TO_JUDGE && !whole_line)
        return ENCODING_UNDECIDED;
    /* Runs of zeros make a binary file, not UTF-16. */
    if ((!little && !big) || !has_odd_bytes(bytes, count) || memmem(bytes, count, "\0\0\0", 3))
        return ENCODING_UTF8;
    if (little && big)
        little = count_low_at(bytes, count, 1) >= count_low_at(bytes, count, 0);
    return little ? ENCODING_UTF16LE : ENCODING_UTF16BE;
}

Encoding encoding_detect(const guint8 *bytes, size_t count, gboolean complete)
{
    if (count < 4 && !complete)
        return ENCODING_UNDECIDED;
    if (starts_with(bytes, count, "\xFF\xFE\0\0", 4))
        return ENCODING_UTF32LE;
    if (starts_with(bytes, count, "\0\0\xFE\xFF", 4))
        return ENCODING_UTF32BE;
    if (starts_with(bytes, count, "\xFF\xFE", 2))
        return ENCODING_UTF16LE;
    if (starts_with(bytes, count, "\xFE\xFF", 2))
        return ENCODING_UTF16BE;
    return detect_without_mark(bytes, MIN(count, ENOUGH_TO_JUDGE), complete);
}

static gunichar unit_at(const guint8 *bytes, size_t size, gboolean big_endian)
{
    gunichar unit = 0;
    for (size_t i = 0; i < size; i++)
        unit = unit << 8 | bytes[big_endian ? i : size - 1 - i];
    return unit;
}

static int decode_utf8(const guint8 *bytes, size_t count, gunichar *character)
{
    *character = bytes[0];
    if (bytes[0] < 0x80)
        return 1;
    int length = (unsigned char)g_utf8_skip[bytes[0]];
    if (count < (size_t)length)
        return memchr(bytes, '\n', count) ? -1 : 0;
    *character = g_utf8_get_char_validated((const char *)bytes, length);
    return g_unichar_validate(*character) ? length : -1;
}

static int decode_utf16(const guint8 *bytes, size_t count, gboolean big_endian, gunichar *character)
{
    if (count < 2)
        return 0;
    *character = unit_at(bytes, 2, big_endian);
    if (g_unichar_validate(*character))
        return 2;
    if (count < 4)
        return 0;
    gunichar low = unit_at(bytes + 2, 2, big_endian);
    if (*character >= 0xDC00 || low < 0xDC00 || low > 0xDFFF)
        return -1;
    *character = 0x10000 + ((*character - 0xD800) << 10) + (low - 0xDC00);
    return 4;
}

int encoding_decode(Encoding encoding, const guint8 *bytes, size_t count, gunichar *character)
{
    if (encoding == ENCODING_UTF8)
        return decode_utf8(bytes, count, character);
    if (encoding == ENCODING_UTF16LE || encoding == ENCODING_UTF16BE)
        return decode_utf16(bytes, count, encoding == ENCODING_UTF16BE, character);
    if (count < 4)
        return 0;
    *character = unit_at(bytes, 4, encoding == ENCODING_UTF32BE);
    return g_unichar_validate(*character) ? 4 : -1;
}

char *encoding_likely_cause(Encoding encoding, const guint8 *bytes, size_t count, int decoded)
{
    const char *name = encoding == ENCODING_UTF8      ? "UTF-8"
                       : encoding <= ENCODING_UTF16BE ? "UTF-16"
                                                      : "UTF-32";
    if (decoded > 0 || (encoding == ENCODING_UTF8 && memchr(bytes, 0, count)))
        return g_strdup_printf("not %s text: it has zero bytes, so it is probably a binary file",
                               name);
    if (decoded == 0)
        return g_strdup_printf(
            "invalid %s: the text ends inside a character, so it was probably cut off", name);
    if (encoding != ENCODING_UTF8)
        return g_strdup_printf("invalid %s: half a surrogate pair or no character at all, so the "
                               "file is probably damaged",
                               name);
    return g_strdup_printf(
        "invalid UTF-8 at byte 0x%02X: probably a legacy encoding such as ISCII or "
        "Windows-1252; save the text as UTF-8",
        bytes[0]);
}
