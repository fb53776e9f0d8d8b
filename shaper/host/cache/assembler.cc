#include "assembler.hh"

#include "host/compat.hh"
#include "learner.hh"

namespace akshara
{

Assembler::Assembler(PieceCache *cache, hb_ot_shape_plan_t *plan, hb_font_t *font,
                     hb_buffer_t *buffer, Features features, Credit *credit)
    : cache(cache), plan(plan), font(font), buffer(buffer), ranges(plan, buffer, features),
      credit(credit), trusted(cache->uses_own_cmap(font)                   ? Entry::from_own_cmap
                              : cache->usual_glyphs.hold_for(font, buffer) ? Entry::has_usual_glyphs
                                                                           : 0),
      scratch(&cache->spare_buffer)
{
}

bool Assembler::assemble()
{
    const bool whole = gather();
    // A miss wastes about three times what a hit saves, if it is stored for nothing, and a hit in a
    // run that is then refused about a third.
    credit->settle(whole ? buffer->len - missed : 0, 3 * missed + (whole ? 0 : glyphs / 2));
    if (whole)
        commit();
    return whole;
}

inline bool Assembler::gather()
{
    for (unsigned start = 0; start < buffer->len;) {
        const PieceBatch batch(buffer, start);
        if (!batch.count() || !gather(batch, start))
            return false;
        start += batch.end_of(batch.count() - 1);
    }
    return (traits & (Entry::needs_mark | Entry::has_mark)) != Entry::needs_mark &&
           !((traits & Entry::starts_with_numbered_mark) && (traits & Entry::has_components)) &&
           !((traits & Entry::lacks_glyph) && (buffer->not_found || buffer->invisible));
}

inline bool Assembler::gather(const PieceBatch &batch, unsigned offset)
{
    const bool own_unicode = buffer->unicode == cache->default_unicode;
    Piece piece = {};
    for (unsigned i = 0, start = 0; i < batch.count(); start = batch.end_of(i++)) {
        batch.describe(start, batch.end_of(i), &piece);
        piece.text = buffer->info + offset + start; // Appending may have moved it.
        if (!ranges.move_to(piece.text[0].cluster, piece.text[piece.length - 1].cluster))
            return false;
        piece.settings = ranges.settings();
        piece.after_word = after_word;
        const Entry *entry = entry_for(piece, offset + start);
        if (!entry || !fits(*entry) || !(own_unicode || unicode_agrees(*entry)) ||
            !append(*entry, offset + start))
            return false;
    }
    return true;
}

inline const Entry *Assembler::entry_for(const Piece &piece, unsigned start)
{
    const Entry *entry = cache->pieces.find<Entry>(piece.hash, [&](const Entry &candidate) {
        return candidate.has_key(piece) && (candidate.traits & trusted);
    });
    return likely(entry) ? entry : check_or_learn(piece, start);
}

const Entry *Assembler::check_or_learn(Piece piece, unsigned start)
{
    const Entry *entry = cache->pieces.find<Entry>(piece.hash, [&](const Entry &candidate) {
        return candidate.has_key(piece) && font_agrees(candidate);
    });
    return entry ? entry : learn(piece, start);
}

bool Assembler::font_agrees(const Entry &entry) const
{
    for (const Mapping &mapping : hb_array(entry.mappings(), entry.mapping_count)) {
        hb_codepoint_t glyph = 0;
        if (!font->get_nominal_glyph(mapping.character, &glyph))
            glyph = Mapping::missing;
        if (glyph != mapping.glyph)
            return false;
    }
    return true;
}

// Entries are learnt with the default functions. Others must give the same answer, now, to each
// question that shaping would ask them.
bool Assembler::unicode_agrees(const Entry &entry) const
{
    hb_unicode_funcs_t *unicode = buffer->unicode;
    for (const Mapping &mapping : hb_array(entry.mappings(), entry.mapping_count)) {
        const hb_codepoint_t character = mapping.character;
        hb_codepoint_t parts[4];
        if (unicode->general_category(character) != mapping.category ||
            (HB_UNICODE_GENERAL_CATEGORY_IS_MARK(mapping.category) &&
             unicode->combining_class(character) != mapping.combining_class) ||
            (unicode->decompose(character, &parts[0], &parts[1]) != 0) != mapping.decomposes)
            return false;
        if (mapping.decomposes &&
            (!cache->default_unicode->decompose(character, &parts[2], &parts[3]) ||
             parts[0] != parts[2] || parts[1] != parts[3]))
            return false;
    }
    for (const Composition &pair : hb_array(entry.compositions(), entry.composition_count)) {
        hb_codepoint_t whole = 0;
        if ((unicode->compose(pair.first, pair.second, &whole) ? whole : 0) != pair.whole)
            return false;
    }
    return true;
}

// The overdraft lets a line of ordinary length be finished, once there is any credit to begin it.
const Entry *Assembler::learn(Piece piece, unsigned start)
{
    constexpr int overdraft = 64;
    const int available = credit->available();
    const int64_t hits = start - missed;
    if (piece.length > Piece::most_characters || available <= 0 ||
        missed > overdraft + (available + hits) / 3 || !scratch.get())
        return nullptr;
    missed += piece.length;
    scratch.get()->akshara.filters = buffer->akshara.filters;

    Entry &entry = Learner(plan, cache->schedule, font, scratch.get(), &space).learn(piece);
    entry.traits |= (trusted & Entry::from_own_cmap) |
                    (cache->usual_glyphs.suffice_for(entry) ? Entry::has_usual_glyphs : 0);
    cache->pieces.add(entry.hash, entry.size(),
                      [&](Hashed *room) { memcpy(room, &entry, entry.size()); });
    return &entry;
}

// Syllables are numbered modulo 15, so stock can mistake one for the 15th before it: when it looks
// for broken ones, and when a lookup has skipped all that lies between. Such a run is refused.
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
    if (!cache->schedule.numbers_wrap)
        return true;
    if (skippable + entry.syllable_count > AK_SYLLABLE_NUMBERS)
        return false;
    const bool stops = (entry.traits & Entry::stops_lookups) && !cache->schedule.skips_bases;
    skippable = entry.syllable_count + (stops ? 0 : skippable);
    return true;
}

// The glyphs gather where HarfBuzz keeps its output: in the positions, which are not yet in use.
inline bool Assembler::append(const Entry &entry, unsigned start)
{
    const unsigned count = entry.glyph_count;
    if (!buffer->ensure(glyphs + count + Entry::least_room))
        return false;
    hb_glyph_info_t *out = reinterpret_cast<hb_glyph_info_t *>(buffer->pos) + glyphs;
    const hb_glyph_info_t *text = buffer->info + start;
    const bool shared = cache->schedule.shared.length;
    auto copy = [&](unsigned i) {
        const hb_glyph_info_t &remembered = entry.glyphs()[i];
        out[i] = remembered;
        out[i].cluster = text[remembered.cluster].cluster;
        if (shared)
            ak_renumber_syllable(as_glyphs(&out[i]), syllables);
    };
    static_assert(Entry::least_room == 2, "");
    copy(0);
    copy(1);
    for (unsigned i = Entry::least_room; i < count; i++)
        copy(i);
    if (entry.ligature_count)
        for (unsigned i = 0; i < count; i++)
            compat::renumber_ligature(&out[i], ligatures);

    after_word = entry.traits & Entry::ends_in_word;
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
