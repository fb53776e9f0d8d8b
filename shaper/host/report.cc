#include "report.hh"

#include "hb-ot.h"

#include "atomic.hh"
#include "include/akshara.h"
#include "settings.hh"

namespace akshara
{

#if defined(HB_NO_GETENV) || defined(HB_NO_OPEN) || defined(HB_NO_NAME)

void report_call(hb_font_t *, const hb_buffer_t *, Features, ak_profile) {}

#else

namespace
{

// A process writes each line once, as far as this table has room.
bool is_new_line(const char *line)
{
    constexpr unsigned room = 1021;
    constexpr unsigned most_tries = 16;
    static Atomic<uint32_t> written[room];
    const uint32_t hash = hb_bytes_t(line, strlen(line)).hash() | 1;
    for (unsigned i = 0; i < most_tries; i++) {
        Atomic<uint32_t> &cell = written[(hash % room + i) % room];
        if (cell.replace(0, hash))
            return true;
        if (cell.get() == hash)
            return false;
    }
    return true;
}

// A sandboxed process, such as Chromium's renderer, can open no file, but has its standard error.
void write_line(const char *subject, const char *fact)
{
    char line[512];
    (void)snprintf(line, sizeof line, "akshara-report\t%s\t%s\n", fact, subject);
    const char *path = settings::report();
    if (!path || !is_new_line(line))
        return;
    FILE *file = fopen(path, "a");
    (void)fputs(line, file ? file : stderr);
    if (file)
        (void)fclose(file);
}

struct Subject {
    Subject(hb_font_t *font, const hb_buffer_t *buffer, const ak_script *script)
    {
        char name[128] = "";
        unsigned length = sizeof name;
        hb_ot_name_get_utf8(font->face, HB_OT_NAME_ID_FULL_NAME, HB_LANGUAGE_INVALID, &length,
                            name);
        for (char &byte : hb_array(name, length))
            byte = static_cast<uint8_t>(byte) < ' ' ? ' ' : byte;
        char scripts[2][5] = {};
        hb_tag_to_string(script->tag, scripts[0]);
        hb_tag_to_string(buffer->props.script, scripts[1]);
        const char *language = hb_language_to_string(buffer->props.language);
        (void)snprintf(text, sizeof text, "%s\t%s\t%.40s\t%s", scripts[0], scripts[1],
                       language ? language : "", name);
    }

    char text[256];
};

// The caller's text, shaped aside under some rules.
class Result
{
public:
    Result(hb_font_t *font, const hb_buffer_t *text, Features features, ak_rules rules)
        : buffer(hb_buffer_create_similar(text))
    {
        hb_buffer_append(buffer, text, 0, text->len);
        akshara_shape(font, buffer, features.arrayZ, features.length, rules, nullptr, nullptr);
    }
    ~Result() { hb_buffer_destroy(buffer); }
    Result(const Result &) = delete;
    Result &operator=(const Result &) = delete;

    bool differs_from(const Result &other, bool in_clusters) const
    {
        const unsigned unseen = HB_BUFFER_DIFF_FLAG_GLYPH_FLAGS_MISMATCH |
                                (in_clusters ? 0 : HB_BUFFER_DIFF_FLAG_CLUSTER_MISMATCH);
        return buffer->successful && other.buffer->successful &&
               (hb_buffer_diff(buffer, other.buffer, UINT32_MAX, 0) & ~unseen);
    }

private:
    hb_buffer_t *buffer;
};

// Clusters show on the page only where the program spaces them.
ak_rules rules_that_change(hb_font_t *font, const hb_buffer_t *buffer, Features features,
                           ak_profile profile)
{
    const ak_rules rules = settings::rules_of(profile);
    const ak_rules stock = settings::rules_of(AK_PROFILE_STOCK);
    const Result ours(font, buffer, features, rules);
    ak_rules found = 0;
    if (!ours.differs_from(Result(font, buffer, features, stock), true))
        return found;
    for (unsigned rule = 0; rule < AK_RULE_COUNT; rule++)
        if ((rules & ~stock & AK_RULE_BIT(rule)) &&
            ours.differs_from(Result(font, buffer, features, rules & ~AK_RULE_BIT(rule)),
                              rule == AK_RULE_LETTER_SPACING))
            found |= AK_RULE_BIT(rule);
    return found;
}

// The line's other Indic text is blanked, so that its corrections are not counted for this script.
void report_script(hb_font_t *font, const hb_buffer_t *buffer, Features features,
                   ak_profile profile, const ak_script *script)
{
    hb_buffer_t *own = hb_buffer_create_similar(buffer);
    hb_buffer_append(own, buffer, 0, buffer->len);
    bool drawn = false;
    for (hb_glyph_info_t &info : hb_array(own->info, own->len)) {
        const ak_script *owner = ak_script_that_owns(info.codepoint);
        drawn |= owner == script && font->has_glyph(info.codepoint);
        info.codepoint = owner && owner != script ? ' ' : info.codepoint;
    }
    const Subject subject(font, buffer, script);
    write_line(subject.text, drawn ? "drawn" : "not-in-font");
    if (drawn && buffer->len == 1 && !ak_starts_piece(buffer->info[0].codepoint))
        write_line(subject.text, "lone-sign");
    const ak_rules changed = drawn ? rules_that_change(font, own, features, profile) : 0;
    for (unsigned rule = 0; rule < AK_RULE_COUNT; rule++)
        if (changed & AK_RULE_BIT(rule))
            write_line(subject.text, ak_rule_table[rule].name);
    hb_buffer_destroy(own);
}

} // namespace

void report_call(hb_font_t *font, const hb_buffer_t *buffer, Features features, ak_profile profile)
{
    unsigned reported = 0; // A bit for each script.
    for (const hb_glyph_info_t &info : hb_array(buffer->info, buffer->len)) {
        const ak_script *script = ak_script_that_owns(info.codepoint);
        const unsigned bit =
            script ? 1U << (script->block - AK_FIRST_CHARACTER) / AK_BLOCK_SIZE : 0;
        if (bit & ~reported)
            report_script(font, buffer, features, profile, script);
        reported |= bit;
    }
    if (!reported)
        write_line("", "other-text");
}

#endif

} // namespace akshara
