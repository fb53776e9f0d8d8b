#include "face-memory.hh"

#include "hb-font.hh"
#include "hb-ot.h"

namespace akshara
{
namespace
{

// Past this, a face's memory is dropped when the trial in hand is over.
constexpr size_t most_face_bytes = 1 << 20;
// About what the fonts, the buffer and the reader's tables hold.
constexpr size_t fixed_face_bytes = 16 << 10;

// Followed in memory by the words of its key, and by its value.
struct KeyedEntry : Hashed {
    uint32_t word_count;
    const uint32_t *words() const { return &word_count + 1; }
};

// The face owns its plans, and they own this font. So the font must not own the face in turn.
hb_font_t *create_font_without_reference(hb_face_t *face)
{
    hb_font_t *font = create_unscaled_font(face);
    if (font->face == face)
        hb_face_destroy(face);
    return font;
}

} // namespace

FaceMemory::FaceMemory(hb_face_t *face)
    : font(create_font_without_reference(face)), buffer(hb_buffer_create()),
      budget(most_face_bytes, true), table(&budget), outlines(font)
{
    budget.take(fixed_face_bytes);
    out_of_memory = buffer == hb_buffer_get_empty() || font == hb_font_get_empty() ||
                    font->klass == hb_font_funcs_get_empty();
}

FaceMemory::~FaceMemory()
{
    hb_buffer_destroy(buffer);
    if (font != hb_font_get_empty())
        font->face = hb_face_get_empty();
    hb_font_destroy(font);
}

const void *FaceMemory::find(const Key &key) const
{
    const KeyedEntry *entry = table.find<KeyedEntry>(key.mix >> 32, [&](const KeyedEntry &other) {
        return other.word_count == key.count &&
               memcmp(other.words(), key.words, key.count * sizeof *key.words) == 0;
    });
    return entry ? entry->words() + key.count : nullptr;
}

const void *FaceMemory::add(const Key &key, const void *value, size_t size)
{
    if (out_of_memory)
        return nullptr;
    const size_t key_size = key.count * sizeof *key.words;
    const Hashed *stored =
        table.add(key.mix >> 32, sizeof(KeyedEntry) + key_size + size, [&](Hashed *room) {
            uint32_t *words = &static_cast<KeyedEntry *>(room)->word_count;
            *words++ = key.count;
            memcpy(words, key.words, key_size);
            memcpy(words + key.count, value, size);
        });
    out_of_memory = !stored;
    return stored ? static_cast<const KeyedEntry *>(stored)->words() + key.count : nullptr;
}

const sy_ink *FaceMemory::ink_of(hb_codepoint_t glyph)
{
    Key key(Key::ink);
    key.add(glyph);
    const void *ink = find(key);
    if (!ink && !out_of_memory) {
        sy_tracing *tracing = outlines.trace(glyph);
        out_of_memory = !tracing;
        ink = tracing ? add(key, tracing, sy_size_of_ink(&tracing->ink)) : nullptr;
        hb_free(tracing);
    }
    return ink ? static_cast<const sy_ink *>(ink) : &sy_unknown_ink;
}

FaceMemoryUse::~FaceMemoryUse()
{
    if (taken && taken != use.get<FaceMemory>())
        taken->destroy(taken);
    else if (taken && (taken->failed() || taken->budget.is_overdrawn()))
        use.drop();
    else if (taken)
        taken->busy.set(false);
}

const void *FaceMemoryUse::find(const Key &key) const
{
    return use.get<FaceMemory>() ? use.get<FaceMemory>()->find(key) : nullptr;
}

FaceMemory *FaceMemoryUse::take()
{
    if (!use.get<FaceMemory>())
        use.keep(Memory::create<FaceMemory>(face));
    taken = use.get<FaceMemory>();
    if (taken && taken->busy.exchange(true))
        taken = Memory::create<FaceMemory>(face);
    return taken && !taken->failed() ? taken : nullptr;
}

} // namespace akshara
