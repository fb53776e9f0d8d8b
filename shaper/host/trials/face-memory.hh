// What the trials keep for a face: their tools, and one table of outlines, drawings and verdicts.
#ifndef AKSHARA_FACE_MEMORY_HH
#define AKSHARA_FACE_MEMORY_HH

#include "hb-buffer.hh"

#include "host/shared/entry-table.hh"
#include "outline-reader.hh"

namespace akshara
{

// All that a remembered value depends on. Keys are compared in full.
class Key
{
public:
    enum Kind : uint32_t {
        ink,
        drawing,
        substitution,
        verdict
    };

    explicit Key(Kind kind) { add(kind); }

    void add(uint32_t word)
    {
        words[count++] = word;
        mix = scatter(mix + word + 1);
    }
    void add_wide(uint64_t value)
    {
        add(static_cast<uint32_t>(value));
        add(static_cast<uint32_t>(value >> 32));
    }
    // With its Unicode properties and its class.
    void add_glyph(const hb_glyph_info_t &info)
    {
        add(info.codepoint);
        add(info.var2.u32);
    }

private:
    friend class FaceMemory;

    uint64_t mix = 0;
    uint32_t count = 0;
    uint32_t words[8 + 2 * SY_MOST_LETTERS];
};

// One thread at a time works in it, but any number may look values up.
class FaceMemory : public Memory
{
public:
    explicit FaceMemory(hb_face_t *face);
    ~FaceMemory();

    // Null if there is none. A value is aligned to four bytes.
    const void *find(const Key &key) const;
    // Returns the stored copy. Nothing is stored once memory has run out, as it might be wrong.
    const void *add(const Key &key, const void *value, size_t size);

    // Never null. It stays where it is for as long as this does.
    const sy_ink *ink_of(hb_codepoint_t glyph);

    void fail() { out_of_memory = true; }
    bool failed() const { return out_of_memory; }

    // Unscaled and with HarfBuzz's own functions, since a verdict must not depend on the caller's.
    hb_font_t *const font;
    hb_buffer_t *const buffer;

private:
    friend class FaceMemoryUse;

    Budget budget;
    EntryTable table;
    OutlineReader outlines;
    bool out_of_memory = false;
    Atomic<bool> busy;
};

// While it exists, a face's memory is not freed.
class FaceMemoryUse
{
public:
    FaceMemoryUse(MemoryOwner *owner, hb_face_t *face) : use(owner), face(face) {}
    ~FaceMemoryUse();
    FaceMemoryUse(const FaceMemoryUse &) = delete;
    FaceMemoryUse &operator=(const FaceMemoryUse &) = delete;

    const void *find(const Key &key) const;
    // Memory to work in; null if none can be had. If another thread is working in the face's, this
    // one gets fresh memory for the while, and does not wait.
    FaceMemory *take();

private:
    MemoryUse use;
    hb_face_t *face;
    FaceMemory *taken = nullptr;
};

} // namespace akshara

#endif
