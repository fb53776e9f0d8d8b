// Shapes single syllables aside, to look at what comes out.
#ifndef AKSHARA_PROOF_HH
#define AKSHARA_PROOF_HH

#include "call.hh"
#include "plan.hh"

extern "C" {
#include "symptoms/symptoms.h"
}

namespace akshara
{

// It draws with the face's own outlines and metrics, unscaled, since not every caller's font can.
class Proof
{
public:
    struct Result {
        sy_drawing drawing;
        sy_symptoms symptoms;
    };

    Proof(const hb_ot_shape_plan_t *plan, hb_face_t *face);
    ~Proof();
    Proof(const Proof &) = delete;
    Proof &operator=(const Proof &) = delete;

    // The syllable: glyphs as they are just before the initial reordering, or characters.
    void set_glyphs(const hb_glyph_info_t *infos, unsigned length);
    bool set_characters(const hb_codepoint_t *characters, unsigned length);

    // Every correction among the rules applies. The first leaves the glyphs in result().
    sy_drawing draw(ak_rules rules);
    Result examine(ak_rules rules);

    bool crowds(const sy_drawing &drawing, const sy_drawing &before)
    {
        return sy_count_crowded(&judge, &drawing, &before) > 0;
    }
    unsigned gaps(const sy_drawing &drawing) { return sy_count_gaps(&judge, &drawing); }

    // Clusters are indices into the syllable.
    hb_array_t<const hb_glyph_info_t> result() const { return {buffer->info, buffer->len}; }
    bool failed() const { return out_of_memory || judge.inks.out_of_memory; }

private:
    static void draw_letters(void *proof, const sy_letter *some, unsigned length,
                             sy_drawing *drawing);
    static bool find_letter(void *proof, uint32_t character, sy_role role, sy_letter *letter);
    hb_glyph_info_t info_for(const sy_letter &letter);
    void shape();

    const hb_ot_shape_plan_t *plan;
    hb_font_t *font;
    hb_buffer_t *buffer;
    sy_judge judge = {};
    Call call = {};
    const hb_glyph_info_t *given = nullptr;
    sy_letter letters[SY_MOST_LETTERS] = {};
    unsigned count = 0;
    bool out_of_memory = false;
};

} // namespace akshara

#endif
