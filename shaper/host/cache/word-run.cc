#include "cache/word-run.hh"

#include "compat.hh"
#include "core.hh"

namespace akshara
{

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
    const bool whole = (!missed || learn()) && write();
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
    uint64_t mix = scatter(uint64_t{key.ppem[0] ^ key.buffer_flags << 16} << 32 |
                           static_cast<uint32_t>(key.scale[0]));
    for (unsigned i = 0; i < key.axis_count; i++)
        mix = scatter(mix + static_cast<uint32_t>(key.coordinates[i] = font->coords[i]));
    wanted.hash = mix >> 32;

    const Style *found = cache->styles.find<Style>(wanted.hash, [&](const Style &candidate) {
        return memcmp(&candidate.key, &key, sizeof key) == 0;
    });
    if (found) {
        style = found->number;
        return true;
    }
    // Its words wait for the next call, so that a size or weight used once costs little.
    if (cache->style_count.load(std::memory_order_relaxed) <= UINT16_MAX) {
        const uint32_t number = cache->style_count.fetch_add(1, std::memory_order_relaxed);
        wanted.number = number;
        if (number <= UINT16_MAX)
            cache->styles.offer(wanted, sizeof wanted);
    }
    return false;
}

// It does not branch on the text. Each character must have a higher cluster than the last.
bool WordRun::cut()
{
    const hb_glyph_info_t *info = buffer->info;
    const unsigned length = buffer->len;
    uint16_t ends[most_characters + 1];
    uint32_t sums[most_characters + 1];
    uint32_t sum = 0;
    size_t spaces = 0;
    hb_codepoint_t all_bits = 0;
    uint32_t cluster = info[0].cluster;
    unsigned rises = 0;
    for (size_t i = 0; i < length; i++) {
        const hb_codepoint_t character = info[i].codepoint;
        const uint32_t next_cluster = info[i].cluster;
        all_bits |= character;
        text[i] = character;
        rises += cluster < next_cluster;
        clusters[i] = cluster = next_cluster;
        ends[spaces] = i;
        sums[spaces] = sum;
        const uint32_t is_space = character == ' ';
        spaces += is_space;
        sum = (sum * 31 + character) & (is_space - 1);
    }
    if (rises != length - 1 || all_bits > UINT16_MAX || spaces >= most_words)
        return false;
    ends[spaces] = length;
    sums[spaces] = sum;

    token_count = word_count = spaces + 1;
    for (unsigned i = 0, start = 0; i < word_count; start = ends[i++] + 1)
        tokens[i] = token_at(start, ends[i], sums[i]);
    if (spaces)
        tokens[token_count++] = token_at(ends[0], ends[0] + 1, ' ');
    return true;
}

inline WordRun::Token WordRun::token_at(unsigned start, unsigned end, uint32_t sum) const
{
    const uint32_t hash = scatter(uint64_t{style} << 32 | sum) >> 32;
    return {nullptr, hash, static_cast<uint16_t>(start), static_cast<uint16_t>(end - start), 0, 0};
}

// False if it is missing and cannot be learnt.
[[gnu::always_inline]] inline bool WordRun::look_up(Token *token)
{
    static constexpr Word empty = {};
    token->word =
        !token->length ? &empty : cache->words.find<Word>(token->hash, [&](const Word &candidate) {
            return candidate.has_key(style, text + token->start, token->length);
        });
    if (!token->word) {
        missed += token->length;
        return token->length <= Word::most_characters && ak_starts_piece(text[token->start]);
    }
    token->glyph_count = token->word->glyph_count;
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
        if (token.word)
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

// False unless each stands between untouched spaces, and starts with its first cluster.
bool WordRun::find_glyphs(const hb_buffer_t *missing)
{
    const hb_glyph_info_t *info = missing->info;
    const unsigned length = missing->len;
    unsigned next = 0;
    unsigned first_cluster = 1;
    for (Token &token : hb_array(tokens, token_count)) {
        if (token.word)
            continue;
        if (next + 1 >= length || !is_untouched_space(info[next], first_cluster - 1) ||
            info[next + 1].cluster != first_cluster ||
            (info[next + 1].mask & HB_GLYPH_FLAG_DEFINED))
            return false;
        token.first_glyph = ++next;
        while (next < length && info[next].cluster - first_cluster < token.length)
            next++;
        token.glyph_count = next - token.first_glyph;
        first_cluster += token.length + 1;
    }
    return next + 1 == length && is_untouched_space(info[next], first_cluster - 1);
}

void WordRun::remember(const Token &token, const hb_buffer_t *missing)
{
    // It may be in the run twice.
    if (token.glyph_count > Word::most_glyphs ||
        cache->words.find<Word>(token.hash, [&](const Word &candidate) {
            return candidate.has_key(style, text + token.start, token.length);
        }))
        return;
    WordSpace space;
    Word &word = space.word;
    word = {{token.hash},
            style,
            static_cast<uint8_t>(token.length),
            false,
            static_cast<uint8_t>(token.glyph_count)};
    memcpy(word.text(), text + token.start, token.length * sizeof *text);
    if (const size_t size =
            word.pack(missing->info + token.first_glyph, missing->pos + token.first_glyph))
        cache->words.offer(word, size);
}

bool WordRun::learn()
{
    hb_buffer_t *missing = scratch.get();
    if (!missing || !shape_missing(missing) || !find_glyphs(missing))
        return false;
    for (const Token &token : hb_array(tokens, token_count))
        if (!token.word)
            remember(token, missing);
    return true;
}

// `start` is where in the text it stands this time.
[[gnu::always_inline]] inline void WordRun::write(const Token &token, unsigned start,
                                                  hb_glyph_info_t *info,
                                                  hb_glyph_position_t *places)
{
    if (token.word) {
        token.word->unpack(clusters + start, info, places);
        return;
    }
    const hb_glyph_info_t *learnt = scratch.get()->info + token.first_glyph;
    const hb_glyph_position_t *learnt_places = scratch.get()->pos + token.first_glyph;
    const uint32_t shift = start - learnt->cluster;
    for (unsigned i = 0, count = token.glyph_count; i < count; i++) {
        info[i] = {
            learnt[i].codepoint, learnt[i].mask, clusters[learnt[i].cluster + shift], {}, {}};
        places[i] = learnt_places[i];
    }
}

bool WordRun::write()
{
    const Token &space = tokens[token_count - 1];
    unsigned count = (word_count - 1) * space.glyph_count;
    for (const Token &word : hb_array(tokens, word_count))
        count += word.glyph_count;
    if (count > buffer->max_len || !buffer->ensure(count))
        return false;
    buffer->len = 0;
    buffer->clear_positions();
    buffer->len = count;
    hb_glyph_info_t *const info = buffer->info;
    hb_glyph_position_t *const places = buffer->pos;
    size_t done = 0;
    for (const Token &word : hb_array(tokens, word_count)) {
        if (word.start) {
            write(space, word.start - 1, info + done, places + done);
            done += space.glyph_count;
        }
        write(word, word.start, info + done, places + done);
        done += word.glyph_count;
    }
    buffer->content_type = HB_BUFFER_CONTENT_TYPE_GLYPHS;
    return true;
}

} // namespace akshara
