/* Fuzzes the reading of text files. GLib is the judge of UTF-8. */
#include "fuzz.h"

#include "support/encoding.h"

#include <glib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    ai_pool pool = {0};
    const ai_encoding encoding = ai_encoding_detect(data, size, true);
    g_assert_cmpint(encoding, !=, AI_UNDECIDED);
    for (size_t done = 0; done < size;) {
        uint32_t character = 0;
        const int length = ai_encoding_decode(encoding, data + done, size - done, &character);
        if (length <= 0) {
            const char *cause =
                ai_encoding_likely_cause(&pool, encoding, data + done, size - done, length);
            g_assert_true(*cause && g_utf8_validate(cause, -1, NULL));
            break;
        }
        g_assert_cmpuint(length, <=, size - done);
        g_assert_true(g_unichar_validate(character));
        if (encoding == AI_UTF8 && character)
            g_assert_cmpuint(g_utf8_get_char_validated((const char *)data + done, length), ==,
                             character);
        done += length;
    }
    ai_pool_clear(&pool);
    return 0;
}
