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
    static constexpr unsigned most_tokens = 384;

    // A word, or one space.
    struct Token {
        const Word::Record *records; // Null until it is learnt.
        uint32_t hash;
        uint16_t start;
        uint8_t length;
        uint8_t glyph_count;
    };

    bool has_space() const;
    bool is_eligible() const;
    bool find_style();
    bool cut(unsigned start, Token *token);
    void look_up(Token *token);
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
    unsigned token_count = 0;
    Token tokens[most_tokens];
    uint32_t clusters[most_characters];
};

} // namespace akshara

#endif
