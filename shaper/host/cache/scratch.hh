// A buffer to learn in, borrowed from a place where the last learner left it.
#ifndef AKSHARA_SCRATCH_HH
#define AKSHARA_SCRATCH_HH

#include "hb-buffer.hh"

#include "host/atomic.hh"

namespace akshara
{

class Scratch
{
public:
    // One that has grown past so many glyphs is not kept.
    static constexpr unsigned most_glyphs = 256;
    static constexpr size_t most_bytes = 512 + sizeof(hb_glyph_info_t) * 2 * most_glyphs;

    explicit Scratch(Atomic<hb_buffer_t *> *place) : place(place) {}
    ~Scratch()
    {
        if (buffer && buffer->allocated <= most_glyphs)
            buffer = place->exchange(buffer);
        if (buffer)
            hb_buffer_destroy(buffer);
    }
    Scratch(const Scratch &) = delete;
    Scratch &operator=(const Scratch &) = delete;

    // Null if memory ran out.
    hb_buffer_t *get()
    {
        if (!buffer)
            buffer = place->exchange(nullptr);
        if (!buffer)
            buffer = hb_buffer_create();
        if (buffer == hb_buffer_get_empty())
            buffer = nullptr;
        return buffer;
    }

private:
    Atomic<hb_buffer_t *> *place;
    hb_buffer_t *buffer = nullptr;
};

} // namespace akshara

#endif
