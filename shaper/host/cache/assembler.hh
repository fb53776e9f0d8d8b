// Replaces a buffer's text with the remembered glyphs of its pieces.
#ifndef AKSHARA_ASSEMBLER_HH
#define AKSHARA_ASSEMBLER_HH

#include "entry.hh"
#include "piece-cache.hh"
#include "ranges.hh"
#include "scratch.hh"

namespace akshara
{

// Good for one run.
class Assembler
{
public:
    Assembler(PieceCache *cache, hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer,
              Features features, Credit *credit);

    // False, with the text as it was, if the pieces do not add up to the run's result.
    bool assemble();
    // Afterwards: whether a shared lookup may match within one of the pieces.
    bool meets_shared() const { return traits & Entry::meets_shared; }

private:
    bool gather();
    bool gather(const PieceBatch &batch, unsigned offset);
    const Entry *entry_for(const Piece &piece, unsigned start);
    const Entry *check_or_learn(Piece piece, unsigned start);
    bool font_agrees(const Entry &entry) const;
    bool unicode_agrees(const Entry &entry) const;
    const Entry *learn(Piece piece, unsigned start);
    bool fits(const Entry &entry);
    bool append(const Entry &entry, unsigned start);
    void commit();

    PieceCache *cache;
    hb_ot_shape_plan_t *plan;
    hb_font_t *font;
    hb_buffer_t *buffer;
    Ranges ranges;
    Credit *credit;
    unsigned trusted; // An entry with one of these traits needs no check of its mappings.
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
    unsigned first_broken = 0; // The syllable count before it.
    unsigned skippable = 0;    // Syllables since a piece last stopped lookups.

    EntrySpace space; // For the piece just learnt.
};

} // namespace akshara

#endif
