#include "usual-glyphs.hh"

namespace akshara
{

// Glyph zero is never usual, since it stands for none here.
inline bool UsualGlyphs::is_usual(unsigned place, hb_codepoint_t glyph)
{
    const hb_codepoint_t usual = glyphs[place].get();
    return glyph && (likely(usual == glyph) || (!usual && glyphs[place].replace(0, glyph)));
}

bool UsualGlyphs::hold_for(hb_font_t *font, const hb_buffer_t *buffer)
{
    // Each character is asked for once. This loop does not branch on the text.
    bool seen[elsewhere + 1] = {};
    seen[elsewhere] = true;
    hb_codepoint_t characters[elsewhere + 1];
    unsigned count = 0;
    for (const hb_glyph_info_t &info : hb_array(buffer->info, buffer->len)) {
        const unsigned place = place_of(info.codepoint);
        characters[count] = info.codepoint;
        count += !seen[place];
        seen[place] = true;
    }

    hb_codepoint_t found[elsewhere];
    for (unsigned done = 0; done < count;) {
        done += font->get_nominal_glyphs(count - done, characters + done, sizeof *characters,
                                         found + done, sizeof *found);
        if (done < count)
            found[done++] = Mapping::missing;
    }
    for (unsigned i = 0; i < count; i++)
        if (!is_usual(place_of(characters[i]), found[i]))
            return false;
    return true;
}

bool UsualGlyphs::suffice_for(const Entry &entry)
{
    for (const Mapping &mapping : hb_array(entry.mappings(), entry.mapping_count))
        if (place_of(mapping.character) == elsewhere ||
            !is_usual(place_of(mapping.character), mapping.glyph))
            return false;
    return entry.mapping_count == entry.length;
}

} // namespace akshara
