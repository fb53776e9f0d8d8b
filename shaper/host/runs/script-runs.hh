// The rule script-runs: Indic text that a program hands over under another script is shaped under
// its own.
#ifndef AKSHARA_SCRIPT_RUNS_HH
#define AKSHARA_SCRIPT_RUNS_HH

#include "hb-buffer.hh"

#include "host/core.hh"

namespace akshara
{

// Every call of the default shaper comes here, whatever its script, so this is all that most pay.
inline bool may_have_foreign_run(const hb_buffer_t *buffer, const ak_script *own)
{
    const uint32_t own_block = own ? own->block : 0;
    for (const hb_glyph_info_t *info = buffer->info, *end = info + buffer->len; info < end; info++)
        if (unlikely(info->codepoint - AK_FIRST_CHARACTER <=
                     AK_LAST_CHARACTER - AK_FIRST_CHARACTER) &&
            info->codepoint - own_block >= AK_BLOCK_SIZE && ak_script_that_owns(info->codepoint))
            return buffer->props.direction == HB_DIRECTION_LTR && buffer->successful;
    return false;
}

// False, with the text as it was, if it is to be shaped whole under the plan after all. If memory
// runs out, the buffer says so.
bool shape_script_runs(hb_shape_plan_t *plan, hb_font_t *font, hb_buffer_t *buffer,
                       hb_array_t<const hb_feature_t> features);

} // namespace akshara

#endif
