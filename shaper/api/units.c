/* Fonts draw a visible halant as a glyph of its own or as part of another, under any feature. So
 * we go by the result: the conjunct has the glyphs that the halant makes at a word's end. */
#include "units.h"

#include "core/scripts.h"

#include <stddef.h>

/* No conjunct reaches further, and this keeps an endless one linear. */
enum {
    REACH = 12
};

typedef struct {
    const ak_drawer *drawer;
    const ak_glyph *characters;
    hb_script_t script;
    hb_buffer_t *in_conjunct;
    hb_buffer_t *with_halant;
    hb_buffer_t *without;
} Probe;

static bool shape(const Probe *probe, hb_buffer_t *buffer, unsigned start, unsigned end)
{
    hb_buffer_clear_contents(buffer);
    hb_buffer_set_content_type(buffer, HB_BUFFER_CONTENT_TYPE_UNICODE);
    for (unsigned i = start; i < end; i++)
        hb_buffer_add(buffer, probe->characters[i].id, i);
    hb_buffer_set_direction(buffer, HB_DIRECTION_LTR);
    hb_buffer_set_script(buffer, probe->script);
    hb_buffer_set_flags(buffer, HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
    hb_buffer_set_cluster_level(buffer, HB_BUFFER_CLUSTER_LEVEL_CHARACTERS);
    if (!hb_buffer_allocation_successful(buffer))
        return false;
    return probe->drawer->shape(probe->drawer, buffer) && hb_buffer_allocation_successful(buffer);
}

static bool has_glyph(hb_buffer_t *buffer, hb_codepoint_t glyph, unsigned first, unsigned last)
{
    unsigned count = 0;
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, &count);
    for (unsigned i = 0; i < count; i++)
        if (infos[i].codepoint == glyph && infos[i].cluster >= first && infos[i].cluster <= last)
            return true;
    return false;
}

static bool is_visible(const Probe *probe, unsigned first, unsigned halant)
{
    hb_codepoint_t bare = 0;
    hb_font_get_nominal_glyph(probe->drawer->font, probe->characters[halant].id, &bare);
    if (has_glyph(probe->in_conjunct, bare, halant, halant))
        return true;

    unsigned count = 0;
    const hb_glyph_info_t *at_end = hb_buffer_get_glyph_infos(probe->with_halant, &count);
    bool made_any = false;
    for (unsigned i = 0; i < count; i++) {
        if (has_glyph(probe->without, at_end[i].codepoint, first, halant))
            continue;
        if (!has_glyph(probe->in_conjunct, at_end[i].codepoint, first, halant))
            return false;
        made_any = true;
    }
    return made_any;
}

static bool probe_halants(Probe *probe, unsigned count, bool *starts)
{
    unsigned unit = 0;
    unsigned halant = 0;
    for (unsigned i = 1; i < count; i++) {
        if (probe->characters[i].kind == AK_HALANT)
            halant = i;
        if (!halant || !ak_came_from(&probe->characters[i], AK_TRUE_CONSONANTS))
            continue;
        unsigned from = halant > REACH ? halant - REACH : 0;
        unsigned first = unit > from ? unit : from;
        const ak_script *script = ak_script_for_character(probe->characters[halant].id);
        /* Where a ZWJ cannot ask for a half form, it spells a chillu: 0D30 0D4D 200D. */
        unsigned last =
            halant + (script->no_half_forms && probe->characters[halant + 1].kind == AK_ZWJ);
        probe->script = (hb_script_t)script->tag;
        if (!shape(probe, probe->in_conjunct, from, count - i > REACH ? i + REACH : count) ||
            !shape(probe, probe->with_halant, first, last + 1) ||
            !shape(probe, probe->without, first, halant))
            return false;
        starts[i] = is_visible(probe, first, halant);
        unit = starts[i] ? i : unit;
        halant = 0;
    }
    return true;
}

bool ak_find_visible_halants(const ak_drawer *drawer, const ak_glyph *characters, unsigned count,
                             bool *starts)
{
    bool has_conjunct = false;
    for (unsigned i = 1; i + 1 < count; i++)
        has_conjunct |= characters[i].kind == AK_HALANT;
    if (!has_conjunct)
        return true;
    Probe probe = {drawer,
                   characters,
                   HB_SCRIPT_INVALID,
                   hb_buffer_create(),
                   hb_buffer_create(),
                   hb_buffer_create()};
    bool done = probe_halants(&probe, count, starts);
    hb_buffer_destroy(probe.in_conjunct);
    hb_buffer_destroy(probe.with_halant);
    hb_buffer_destroy(probe.without);
    return done;
}
