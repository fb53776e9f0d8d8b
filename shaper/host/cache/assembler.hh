// Replaces a buffer's text with the remembered glyphs of its pieces.
#ifndef AKSHARA_ASSEMBLER_HH
#define AKSHARA_ASSEMBLER_HH

#include "cache/cache.hh"
#include "cache/entry.hh"
#include "cache/scratch.hh"

namespace akshara
{

// Good for one run.
class Assembler
{
public:
    // `by_words` also asks that each word would be served by itself.
    Assembler(Cache *cache, hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer,
              bool by_words);

    // False, with the text as it was, if the pieces do not add up to the run's result.
    bool assemble();

private:
    bool gather();
    bool gather(const Stretch &stretch, unsigned offset);
    const Entry *entry_for(const Piece &piece, unsigned start);
    bool has_its_mark() const;
    bool font_agrees(const Entry &entry) const;
    bool unicode_agrees(const Entry &entry) const;
    const Entry *learn(Piece piece, unsigned start);
    bool fits(const Entry &entry);
    bool append(const Entry &entry, unsigned start);
    void commit();

    Cache *cache;
    hb_ot_shape_plan_t *plan;
    hb_font_t *font;
    hb_buffer_t *buffer;
    bool own_cmap;
    bool by_words;
    Scratch scratch;

    // Of the pieces so far.
    bool after_word = false;
    unsigned missed = 0; // Characters that had to be learnt.
    unsigned glyphs = 0;
    unsigned syllables = 0;
    unsigned ligatures = 0;
    unsigned operations = 0;
    unsigned traits = 0;
    unsigned scratch_flags = 0;
    unsigned first_broken = 0;    // The syllable count before it.
    unsigned skippable = 0;       // Syllables since a piece last stopped lookups.
    unsigned only_bases = 0;      // Likewise, for those that skip bases,
    unsigned traits_of_bases = 0; // and the traits of those pieces.

    EntrySpace space; // For the piece just learnt.
};

} // namespace akshara

#endif
