// Shapes a buffer's text from remembered words, and learns those that it lacks.
#ifndef AKSHARA_WORD_RUN_HH
#define AKSHARA_WORD_RUN_HH

#include "cache/cache.hh"
#include "cache/scratch.hh"
#include "cache/word.hh"

namespace akshara
{

// Good for one run.
class WordRun
{
public:
    WordRun(Cache *cache, hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer);

    // False, with the text as it was, if it has to be shaped as a whole.
    bool shape();

private:
    static constexpr unsigned most_characters = 1024;
    static constexpr unsigned most_words = 256;

    // A word, which may be empty, or the space.
    struct Token {
        const Word::Record *records; // Null until it is learnt.
        uint32_t hash;
        uint16_t start;
        uint16_t length;
        uint8_t glyph_count;
        uint8_t record_count; // If it is learnt in this run.
    };

    bool has_space() const;
    bool is_eligible() const;
    bool find_style();
    bool cut();
    bool look_up(Token *token);
    bool find_words();
    bool may_learn() const;
    bool shape_missing(hb_buffer_t *missing);
    bool is_untouched_space(const hb_glyph_info_t &info, unsigned cluster) const;
    bool harvest(hb_buffer_t *missing);
    void remember(const Token &token);
    bool write();

    Cache *cache;
    hb_ot_shape_plan_t *plan;
    hb_font_t *font;
    hb_buffer_t *buffer;
    Scratch scratch;
    uint32_t style = 0;
    unsigned missed = 0; // Characters.
    unsigned word_count = 0;
    unsigned token_count = 0;
    Token tokens[most_words + 1]; // One space stands between each two words, and comes last here.
    uint16_t text[most_characters + 1];
    uint32_t clusters[most_characters];
};

} // namespace akshara

#endif
