#include "cache/word-run.hh"

#include "compat.hh"
#include "core.hh"

namespace akshara
{
namespace
{

// Returns how many records it takes.
unsigned pack(const hb_glyph_info_t &info, unsigned first_cluster, const hb_glyph_position_t &place,
              Word::Record *records)
{
    Word::Record packed[2];
    packed[0].glyph = {static_cast<uint16_t>(info.codepoint),
                       static_cast<uint8_t>(info.cluster - first_cluster),
                       static_cast<uint8_t>(info.mask & HB_GLYPH_FLAG_DEFINED),
                       (place.x_offset | place.y_offset) != 0, place.x_advance};
    packed[1].offsets[0] = place.x_offset;
    packed[1].offsets[1] = place.y_offset;
    memcpy(records, packed, sizeof packed);
    return 1 + packed[0].glyph.has_offsets;
}

// Returns the next glyph's record.
inline const Word::Record *unpack(const Word::Record *record, const uint32_t *clusters,
                                  hb_glyph_info_t *info, hb_glyph_position_t *place)
{
    static constexpr hb_position_t none[2] = {};
    const auto glyph = record->glyph;
    const hb_position_t *offsets = glyph.has_offsets ? record[1].offsets : none;
    *info = {glyph.id, glyph.flags, clusters[glyph.cluster], {}, {}};
    *place = {glyph.advance, 0, offsets[0], offsets[1], {}};
    return record + 1 + glyph.has_offsets;
}

} // namespace

WordRun::WordRun(Cache *cache, hb_ot_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer)
    : cache(cache), plan(plan), font(font), buffer(buffer), scratch(&cache->spare_buffers[1])
{
}

bool WordRun::shape()
{
    Credit &credit = cache->keeper->word_credit;
    const unsigned length = buffer->len;
    if (credit.available() <= 0) {
        credit.pass(length);
        return false;
    }
    if ((!cache->words.count() && !has_space()) || !is_eligible() || !find_style() || !cut() ||
        !find_words() || (missed && !may_learn()))
        return false;
    const bool whole =
        (!missed || (scratch.get() && shape_missing(scratch.get()) && harvest(scratch.get()))) &&
        write();
    // A hit saves about twice what a miss wastes, and a font whose words often fail is best left.
    credit.settle(whole ? 2 * (length - missed) : 0, whole ? missed : 16 * missed);
    if (whole) {
        const unsigned learnt = missed ? hb_min(scratch.get()->akshara.cache_misses, missed) : 0;
        buffer->akshara.cache_hits += length - learnt;
        buffer->akshara.cache_misses += learnt;
        cache->keeper->syllable_credit.settle(length - missed, 0);
    }
    return whole;
}

bool WordRun::has_space() const
{
    for (const hb_glyph_info_t &info : hb_array(buffer->info, buffer->len))
        if (info.codepoint == ' ')
            return true;
    return false;
}

// Only HarfBuzz's own functions are sure to say tomorrow what they said today.
bool WordRun::is_eligible() const
{
    return buffer->len <= most_characters && !cache->schedule.any_skips_bases &&
           cache->uses_own_cmap(font) && font->parent == hb_font_get_empty() &&
           font->num_coords <= Style::most_axes && buffer->unicode == cache->default_unicode &&
           !buffer->invisible && !buffer->not_found &&
           cache->spaces.survey(plan, font, cache->shared_filter, cache->gpos_filter);
}

bool WordRun::find_style()
{
    // The text starts with a letter, so it does not matter where in a paragraph it is.
    constexpr unsigned idle_flags = HB_BUFFER_FLAG_BOT | HB_BUFFER_FLAG_EOT | HB_BUFFER_FLAG_VERIFY;
    Style wanted;
    Style::Key &key = wanted.key;
    key = {buffer->flags & ~idle_flags,
           buffer->cluster_level,
           {font->x_scale, font->y_scale},
           {font->x_ppem, font->y_ppem},
           0,
           {},
           font->num_coords,
           {}};
    memcpy(&key.slant, &font->slant, sizeof key.slant);
    compat::read_boldness(font, key.boldness, hb_prioritize);
    uint32_t hash = add_to_hash(add_to_hash(key.buffer_flags, key.scale[0]), key.ppem[0]);
    for (unsigned i = 0; i < key.axis_count; i++)
        hash = add_to_hash(hash, key.coordinates[i] = font->coords[i]);
    wanted.hash = finish_hash(hash);

    const Style *found = cache->styles.find<Style>(wanted.hash, [&](const Style &candidate) {
        return memcmp(&candidate.key, &key, sizeof key) == 0;
    });
    if (found) {
        style = found->number;
        return true;
    }
    // Its words wait for the next call, so that a size or weight used once costs little.
    wanted.number = cache->style_count.fetch_add(1, std::memory_order_relaxed);
    cache->styles.offer(wanted, sizeof wanted);
    return false;
}

// It does not branch on the text. Each character must have a higher cluster than the last.
bool WordRun::cut()
{
    const hb_glyph_info_t *info = buffer->info;
    const unsigned length = buffer->len;
    const uint32_t seed = style;
    uint16_t ends[most_characters + 1];
    uint32_t hashes[most_characters + 1];
    unsigned spaces = 0;
    uint32_t hash = 0;
    hb_codepoint_t all_bits = 0;
    int64_t cluster = -1;
    int64_t rises = 0; // Negative once one does not.
    for (unsigned i = 0; i < length; i++) {
        const hb_codepoint_t character = info[i].codepoint;
        all_bits |= character;
        text[i] = character;
        rises |= info[i].cluster - cluster - 1;
        cluster = clusters[i] = info[i].cluster;
        ends[spaces] = i;
        hashes[spaces] = hash;
        const uint32_t is_space = character == ' ';
        spaces += is_space;
        hash = add_to_hash(hash, character) & (is_space - 1);
    }
    if (rises < 0 || all_bits > UINT16_MAX || spaces >= most_words)
        return false;
    ends[spaces] = length;
    hashes[spaces] = hash;
    text[length] = 0;

    token_count = word_count = spaces + 1;
    for (unsigned i = 0, start = 0; i < word_count; start = ends[i++] + 1) {
        tokens[i] = {nullptr,
                     finish_hash(add_to_hash(hashes[i], seed)),
                     static_cast<uint16_t>(start),
                     static_cast<uint16_t>(ends[i] - start),
                     0,
                     0};
        cache->words.prefetch(tokens[i].hash);
    }
    if (spaces)
        tokens[token_count++] = {nullptr, finish_hash(add_to_hash(' ', seed)), ends[0], 1, 0, 0};
    return true;
}

// False if it is missing and cannot be learnt.
inline bool WordRun::look_up(Token *token)
{
    static constexpr Word::Record nothing = {};
    if (!token->length) {
        token->records = &nothing;
        return true;
    }
    const Word *word = cache->words.find<Word>(token->hash, [&](const Word &candidate) {
        return candidate.has_key(style, text + token->start, token->length);
    });
    if (!word) {
        missed += token->length;
        return token->length <= Word::most_characters && ak_starts_piece(text[token->start]);
    }
    token->records = word->records();
    token->glyph_count = word->glyph_count;
    return true;
}

bool WordRun::find_words()
{
    for (Token &token : hb_array(tokens, token_count))
        if (!look_up(&token))
            return false;
    return true;
}

// Lone words are as a rule from a list, or from a program that remembers them itself.
bool WordRun::may_learn() const
{
    return token_count > 1 || cache->keeper->word_credit.has_earned();
}

// Each stands between spaces, and its clusters count on from the one before.
bool WordRun::shape_missing(hb_buffer_t *missing)
{
    // So that no number of these words can use up a run's allowance.
    constexpr int most_operations = 1024;
    missing->clear();
    missing->akshara = {};
    missing->props = buffer->props;
    missing->flags = buffer->flags;
    missing->cluster_level = buffer->cluster_level;
    missing->content_type = HB_BUFFER_CONTENT_TYPE_UNICODE;
    if (!missing->ensure(missed + token_count + 1))
        return false;
    hb_glyph_info_t *info = missing->info;
    uint32_t count = 0;
    auto add = [&](hb_codepoint_t character) {
        info[count] = {character, 0, count, {}, {}};
        count++;
    };
    add(' ');
    for (const Token &token : hb_array(tokens, token_count)) {
        if (token.records)
            continue;
        for (const uint16_t character : hb_array(text + token.start, token.length))
            add(character);
        add(' ');
    }
    missing->len = count;
    missing->enter();
    const int allowance = missing->max_ops;
    const bool apart = cache->shape_pieces(plan, font, missing, true) && missing->successful &&
                       missing->max_ops >= allowance - most_operations &&
                       !(missing->scratch_flags & HB_BUFFER_SCRATCH_FLAG_HAS_SPACE_FALLBACK);
    missing->leave();
    return apart;
}

// A pair that moves its second glyph flags the one after that too, though it never looked at it.
bool WordRun::is_untouched_space(const hb_glyph_info_t &info, unsigned cluster) const
{
    return info.codepoint == cache->spaces.glyph() && info.cluster == cluster &&
           !(info.mask & HB_GLYPH_FLAG_DEFINED);
}

// The records take the place of the positions that they are made from, which are larger.
bool WordRun::harvest(hb_buffer_t *missing)
{
    static_assert(2 * sizeof(Word::Record) <= sizeof(hb_glyph_position_t));
    const hb_glyph_info_t *info = missing->info;
    auto *const records = reinterpret_cast<Word::Record *>(missing->pos);
    Word::Record *end = records;
    unsigned next = 0;
    unsigned first_cluster = 1;
    for (Token &token : hb_array(tokens, token_count)) {
        if (token.records)
            continue;
        if (next + 1 >= missing->len || !is_untouched_space(info[next], first_cluster - 1) ||
            info[next + 1].cluster != first_cluster ||
            (info[next + 1].mask & HB_GLYPH_FLAG_DEFINED))
            return false;
        token.records = end;
        const unsigned first = ++next;
        for (; next < missing->len && info[next].cluster - first_cluster < token.length; next++) {
            const hb_glyph_position_t place = missing->pos[next];
            if (info[next].codepoint > UINT16_MAX || place.y_advance ||
                next - first == Word::most_glyphs)
                return false;
            end += pack(info[next], first_cluster, place, end);
        }
        token.glyph_count = next - first;
        token.record_count = end - token.records;
        first_cluster += token.length + 1;
    }
    if (next + 1 != missing->len || !is_untouched_space(info[next], first_cluster - 1))
        return false;
    for (const Token &token : hb_array(tokens, token_count))
        if (token.record_count)
            remember(token);
    return true;
}

void WordRun::remember(const Token &token)
{
    // It may be in the run twice.
    if (cache->words.find<Word>(token.hash,
                                [&](const Word &other) { return other.hash == token.hash; }))
        return;
    WordSpace space;
    Word &word = space.word;
    word = {{token.hash},
            style,
            static_cast<uint8_t>(token.length),
            token.glyph_count,
            token.record_count};
    memcpy(word.text(), text + token.start, word.text_room() * sizeof *text);
    memcpy(word.records(), token.records, word.record_count * sizeof(Word::Record));
    cache->words.offer(word, word.size());
}

bool WordRun::write()
{
    const Token &space = tokens[token_count - 1];
    unsigned count = word_count - 1;
    for (const Token &word : hb_array(tokens, word_count))
        count += word.glyph_count;
    if ((word_count > 1 && space.glyph_count != 1) || count > buffer->max_len ||
        !buffer->ensure(count))
        return false;
    buffer->len = 0;
    buffer->clear_positions();
    hb_glyph_info_t *info = buffer->info;
    hb_glyph_position_t *place = buffer->pos;
    for (const Token &word : hb_array(tokens, word_count)) {
        const uint32_t *own_clusters = clusters + word.start;
        if (word.start)
            unpack(space.records, own_clusters - 1, info++, place++);
        const Word::Record *record = word.records;
        for (const hb_glyph_info_t *end = info + word.glyph_count; info < end;)
            record = unpack(record, own_clusters, info++, place++);
    }
    buffer->len = count;
    buffer->content_type = HB_BUFFER_CONTENT_TYPE_GLYPHS;
    return true;
}

} // namespace akshara
