#include "cache/assembler.hh"

#include "cache/learner.hh"
#include "compat.hh"

namespace akshara
{

Assembler::Assembler(Cache *cache, hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer)
    : cache(cache), plan(plan), font(font), buffer(buffer), own_cmap(cache->uses_own_cmap(font))
{
}

Assembler::~Assembler()
{
    if (scratch)
        hb_buffer_destroy(cache->spare_buffer.exchange(scratch, std::memory_order_acq_rel));
}

bool Assembler::assemble()
{
    Piece piece = {};
    bool no_circles = buffer->flags & HB_BUFFER_FLAG_DO_NOT_INSERT_DOTTED_CIRCLE;
    piece.settings = buffer->cluster_level << 1 | no_circles;
    for (unsigned start = 0; start < buffer->len; start += piece.length) {
        if (!cut(start, &piece))
            return false;
        const Entry *entry = cache->entries.find(piece.hash, [&](const Entry &candidate) {
            return candidate.has_key(piece) && font_agrees(candidate);
        });
        if (!entry)
            entry = learn(piece);
        if (!entry || !fits(*entry) || !append(*entry, start))
            return false;
        piece.after_word = entry->traits & Entry::ends_in_word;
    }
    if ((traits & Entry::needs_mark) && !(traits & Entry::has_mark))
        return false;
    if ((traits & Entry::lacks_glyph) && (buffer->not_found || buffer->invisible))
        return false;
    commit();
    return true;
}

// Entries are made for text in which each character has a higher cluster than the last.
inline bool Assembler::cut(unsigned start, Piece *piece) const
{
    const hb_glyph_info_t *text = buffer->info + start;
    unsigned length = ak_piece_length(as_glyphs(text), buffer->len - start);
    bool rising = !start || text[-1].cluster < text[0].cluster;
    constexpr uint32_t golden_ratio = 0x9E3779B1;
    uint32_t hash = text[0].codepoint * golden_ratio;
    for (unsigned i = 1; i < length; i++) {
        rising &= text[i - 1].cluster < text[i].cluster;
        hash = (hash + text[i].codepoint) * golden_ratio;
    }
    piece->text = text;
    piece->length = length;
    piece->hash = hash >> 16 | hash << 16;
    return rising && length <= Piece::most_characters;
}

inline bool Assembler::font_agrees(const Entry &entry) const
{
    if (own_cmap && (entry.traits & Entry::from_own_cmap))
        return true;
    for (const Mapping &mapping : hb_array(entry.mappings(), entry.mapping_count)) {
        hb_codepoint_t glyph = 0;
        if (!font->get_nominal_glyph(mapping.character, &glyph))
            glyph = Mapping::missing;
        if (glyph != mapping.glyph)
            return false;
    }
    return true;
}

const Entry *Assembler::learn(const Piece &piece)
{
    missed += piece.length;
    if (!scratch)
        scratch = cache->spare_buffer.exchange(nullptr, std::memory_order_acq_rel);
    if (!scratch)
        scratch = hb_buffer_create();
    if (scratch == hb_buffer_get_empty()) {
        scratch = nullptr;
        return nullptr;
    }
    scratch->flags = buffer->flags & HB_BUFFER_FLAG_DO_NOT_INSERT_DOTTED_CIRCLE;
    scratch->cluster_level = buffer->cluster_level;

    Entry &entry = Learner(plan, cache->schedule, font, scratch, &space).learn(piece);
    if (own_cmap)
        entry.traits |= Entry::from_own_cmap;
    cache->entries.offer(entry);
    return &entry;
}

// Syllable tags wrap round, so that stock can take a syllable for the 15th before it: when it
// looks for broken ones, and when a lookup has skipped all that lies between.
inline bool Assembler::fits(const Entry &entry)
{
    if (entry.traits & Entry::unservable)
        return false;
    if (entry.traits & Entry::broken) {
        if (!(traits & Entry::broken))
            first_broken = syllables;
        else if (syllables + entry.syllable_count - first_broken > AK_SYLLABLE_NUMBERS)
            return false;
    }
    if (skippable + entry.syllable_count > AK_SYLLABLE_NUMBERS)
        return false;
    skippable = entry.syllable_count + (entry.traits & Entry::stops_lookups ? 0 : skippable);
    return true;
}

// The glyphs gather where HarfBuzz keeps its output: in the positions, which are not yet in use.
inline bool Assembler::append(const Entry &entry, unsigned start)
{
    if (!buffer->ensure(glyphs + entry.glyph_count))
        return false;
    hb_glyph_info_t *out = reinterpret_cast<hb_glyph_info_t *>(buffer->pos) + glyphs;
    const hb_glyph_info_t *text = buffer->info + start;
    const hb_glyph_info_t *remembered = entry.glyphs();
    const unsigned count = entry.glyph_count;
    for (unsigned i = 0; i < count; i++) {
        out[i] = remembered[i];
        out[i].cluster = text[remembered[i].cluster].cluster;
    }
    if (cache->schedule.shared.length)
        for (unsigned i = 0; i < count; i++)
            ak_renumber_syllable(as_glyphs(&out[i]), syllables);
    if (entry.ligature_count)
        for (unsigned i = 0; i < count; i++)
            compat::renumber_ligature(&out[i], ligatures);

    glyphs += count;
    syllables += entry.syllable_count;
    ligatures += entry.ligature_count;
    operations += entry.operations;
    traits |= entry.traits;
    scratch_flags |= entry.scratch_flags;
    return true;
}

void Assembler::commit()
{
    buffer->akshara.cache_hits += buffer->len - missed;
    buffer->akshara.cache_misses += missed;
    buffer->clear_output();
    buffer->out_info = reinterpret_cast<hb_glyph_info_t *>(buffer->pos);
    buffer->out_len = glyphs;
    buffer->idx = buffer->len;
    buffer->sync();
    buffer->serial = ligatures % compat::ligature_numbers;
    buffer->max_ops -= static_cast<int>(operations);
    buffer->scratch_flags |= static_cast<hb_buffer_scratch_flags_t>(scratch_flags);
}

} // namespace akshara
