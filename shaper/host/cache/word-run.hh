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
        const Word *word; // Null if it is missing.
        uint32_t hash;
        uint16_t start;
        uint16_t length;
        uint32_t first_glyph; // In the buffer of the missing ones.
        uint32_t glyph_count;
    };

    bool has_space() const;
    bool is_eligible() const;
    bool find_style();
    bool cut();
    Token token_at(unsigned start, unsigned end, uint32_t sum) const;
    bool look_up(Token *token);
    bool find_words();
    bool may_learn() const;
    bool shape_missing(hb_buffer_t *missing);
    bool is_untouched_space(const hb_glyph_info_t &info, unsigned cluster) const;
    bool find_glyphs(const hb_buffer_t *missing);
    void remember(const Token &token, const hb_buffer_t *missing);
    bool learn();
    void write(const Token &token, unsigned start, hb_glyph_info_t *info,
               hb_glyph_position_t *places);
    bool write();

    Cache *cache;
    hb_ot_shape_plan_t *plan;
    hb_font_t *font;
    hb_buffer_t *buffer;
    Scratch scratch;
    uint16_t style = 0;
    unsigned missed = 0; // Characters.
    unsigned word_count = 0;
    unsigned token_count = 0;
    Token tokens[most_words + 1]; // One space stands between each two words, and comes last here.
    uint16_t text[most_characters];
    uint32_t clusters[most_characters];
};

} // namespace akshara

#endif
