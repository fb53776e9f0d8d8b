#include "encoding.h"

#include <string.h>

enum {
    ENOUGH_TO_JUDGE = 512
};

static bool starts_with(const uint8_t *bytes, size_t count, const char *mark, size_t length)
{
    return count >= length && memcmp(bytes, mark, length) == 0;
}

/* The high bytes of Latin, the Indic blocks, Vedic signs, punctuation and the dotted circle. */
static bool has_high_bytes_at(const uint8_t *bytes, size_t count, size_t first)
{
    size_t likely = 0;
    for (size_t i = first; i < count; i += 2)
        likely += bytes[i] <= 0x0D || bytes[i] == 0x1C || bytes[i] == 0x20 || bytes[i] == 0x25 ||
                  bytes[i] == 0xA8;
    return count >= 2 && likely * 10 >= count / 2 * 9;
}

/* Indic UTF-16 is often valid UTF-8 too, but full of control characters. */
static bool has_odd_bytes(const uint8_t *bytes, size_t count)
{
    uint32_t character = 0;
    for (size_t i = 0; i < count;) {
        int length = ai_decode((const char *)bytes + i, count - i, &character);
        if (length <= 0)
            return length < 0;
        if (character < 0x20 && (!character || !strchr("\t\n\f\r", (int)character)))
            return true;
        i += (size_t)length;
    }
    return false;
}

static bool has_zeros(const uint8_t *bytes, size_t count)
{
    for (size_t i = 2; i < count; i++)
        if (!bytes[i] && !bytes[i - 1] && !bytes[i - 2])
            return true;
    return false;
}

static size_t count_low_at(const uint8_t *bytes, size_t count, size_t first)
{
    size_t low = 0;
    for (size_t i = first; i < count; i += 2)
        low += bytes[i] <= 0x0D;
    return low;
}

static ai_encoding detect_without_mark(const uint8_t *bytes, size_t count, bool complete)
{
    bool little = has_high_bytes_at(bytes, count, 1);
    bool big = has_high_bytes_at(bytes, count, 0);
    bool whole_line = count && memchr(bytes, '\n', count) && !little && !big;
    if (!complete && count < ENOUGH_TO_JUDGE && !whole_line)
        return AI_UNDECIDED;
    /* Runs of zeros make a binary file, not UTF-16. */
    if ((!little && !big) || !has_odd_bytes(bytes, count) || has_zeros(bytes, count))
        return AI_UTF8;
    if (little && big)
        little = count_low_at(bytes, count, 1) >= count_low_at(bytes, count, 0);
    return little ? AI_UTF16LE : AI_UTF16BE;
}

ai_encoding ai_encoding_detect(const uint8_t *bytes, size_t count, bool complete)
{
    if (count < 4 && !complete)
        return AI_UNDECIDED;
    if (starts_with(bytes, count, "\xFF\xFE\0\0", 4))
        return AI_UTF32LE;
    if (starts_with(bytes, count, "\0\0\xFE\xFF", 4))
        return AI_UTF32BE;
    if (starts_with(bytes, count, "\xFF\xFE", 2))
        return AI_UTF16LE;
    if (starts_with(bytes, count, "\xFE\xFF", 2))
        return AI_UTF16BE;
    return detect_without_mark(bytes, count < ENOUGH_TO_JUDGE ? count : ENOUGH_TO_JUDGE, complete);
}

static uint32_t unit_at(const uint8_t *bytes, size_t size, bool big_endian)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < size; i++)
        unit = unit << 8 | bytes[big_endian ? i : size - 1 - i];
    return unit;
}

static bool is_scalar(uint32_t character)
{
    return character <= 0x10FFFF && (character & ~0x7FFU) != 0xD800;
}

static int decode_utf16(const uint8_t *bytes, size_t count, bool big_endian, uint32_t *character)
{
    if (count < 2)
        return 0;
    *character = unit_at(bytes, 2, big_endian);
    if (is_scalar(*character))
        return 2;
    if (count < 4)
        return 0;
    uint32_t low = unit_at(bytes + 2, 2, big_endian);
    if (*character >= 0xDC00 || low < 0xDC00 || low > 0xDFFF)
        return -1;
    *character = 0x10000 + ((*character - 0xD800) << 10) + (low - 0xDC00);
    return 4;
}

int ai_encoding_decode(ai_encoding encoding, const uint8_t *bytes, size_t count,
                       uint32_t *character)
{
    if (encoding == AI_UTF8)
        return ai_decode((const char *)bytes, count, character);
    if (encoding == AI_UTF16LE || encoding == AI_UTF16BE)
        return decode_utf16(bytes, count, encoding == AI_UTF16BE, character);
    if (count < 4)
        return 0;
    *character = unit_at(bytes, 4, encoding == AI_UTF32BE);
    return is_scalar(*character) ? 4 : -1;
}

const char *ai_encoding_likely_cause(ai_pool *pool, ai_encoding encoding, const uint8_t *bytes,
                                     size_t count, int decoded)
{
    const char *name = encoding == AI_UTF8 ? "UTF-8" : encoding <= AI_UTF16BE ? "UTF-16" : "UTF-32";
    if (decoded > 0 || (encoding == AI_UTF8 && memchr(bytes, 0, count)))
        return ai_format(pool, "not %s text: it has zero bytes, so it is probably a binary file",
                         name);
    if (decoded == 0)
        return ai_format(
            pool, "invalid %s: the text ends inside a character, so it was probably cut off", name);
    if (encoding != AI_UTF8)
        return ai_format(pool,
                         "invalid %s: half a surrogate pair or no character at all, so the "
                         "file is probably damaged",
                         name);
    return ai_format(pool,
                     "invalid UTF-8 at byte 0x%02X: probably a legacy encoding such as ISCII or "
                     "Windows-1252; save the text as UTF-8",
                     bytes[0]);
}

const char *ai_decode_text(ai_pool *pool, const uint8_t *bytes, size_t size)
{
    enum {
        BYTE_ORDER_MARK = 0xFEFF
    };
    const ai_encoding encoding = ai_encoding_detect(bytes, size, true);
    ai_text text = {.pool = pool};
    unsigned long line = 1;
    for (size_t i = 0; i < size && !pool->failure;) {
        uint32_t character = 0;
        const int length = ai_encoding_decode(encoding, bytes + i, size - i, &character);
        if (length <= 0 || !character)
            ai_require(
                pool, false,
                ai_format(pool, "line %lu: %s", line,
                          ai_encoding_likely_cause(pool, encoding, bytes + i, size - i, length)));
        else if (character != BYTE_ORDER_MARK ||
                 (text.length && text.bytes[text.length - 1] != '\n'))
            ai_append_character(&text, character);
        line += character == '\n';
        i += (size_t)length;
    }
    return ai_string(&text);
}
