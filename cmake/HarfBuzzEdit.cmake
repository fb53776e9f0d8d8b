# Copies HarfBuzz's src/ into the build folder and makes the whole of Akshara's edit there. Sets
# HB_SRC. What the added lines call is declared in shaper/host/hooks.hh.

set(HB_SRC "${HB_WORK}/src")
set(hb_edited_files "")

# Replaces `old`, which must stand exactly once in the file, with `new`. In `new`, @ is `old`.
function(hb_edit file old new)
    if(NOT file IN_LIST hb_edited_files)
        if(NOT EXISTS "${HB_ORIGINAL}/src/${file}")
            message(FATAL_ERROR "Akshara's edit needs src/${file}, which HarfBuzz ${HB_VERSION} lacks")
        endif()
        file(READ "${HB_ORIGINAL}/src/${file}" "hb_text_${file}")
        set(hb_edited_files ${hb_edited_files} "${file}" PARENT_SCOPE)
    endif()
    set(text "${hb_text_${file}}")
    string(FIND "${text}" "${old}" first)
    string(FIND "${text}" "${old}" last REVERSE)
    if(first EQUAL -1 OR NOT first EQUAL last)
        message(FATAL_ERROR "Akshara's edit does not apply to src/${file} of HarfBuzz "
                            "${HB_VERSION}: expected exactly one \"${old}\"")
    endif()
    string(REPLACE "@" "${old}" new "${new}")
    string(REPLACE "${old}" "${new}" text "${text}")
    set("hb_text_${file}" "${text}" PARENT_SCOPE)
endfunction()

# The shapers.
hb_edit(hb-shaper-list.hh "HB_SHAPER_IMPLEMENT (ot)" "HB_SHAPER_IMPLEMENT (akshara)
@
HB_SHAPER_IMPLEMENT (akshara_stock)
HB_SHAPER_IMPLEMENT (akshara_windows)")

# The choice of a shaper. Plans that answer to different names are different plans.
hb_edit(hb-shape-plan.cc "this->shaper_func == other->shaper_func"
        "@ && 0 == strcmp (this->shaper_name, other->shaper_name)")
hb_edit(hb-shape-plan.cc "this->shaper_name = #shaper;" "@ akshara::redirect (this, !shaper_list);")

# The verifier shapes parts of the text again, and must do so under the same rules.
hb_edit(hb-buffer-verify.cc "#define BUFFER_VERIFY_ERROR"
        "#define hb_shape_full(...) akshara::shape_part (buffer, __VA_ARGS__)\n@")
hb_edit(hb-buffer-verify.cc "hb_buffer_t::verify (" "#undef hb_shape_full\n@")

# Plans for Indic text get our hooks in place of the stock ones.
hb_edit(hb-ot-shape.cc "hb_ot_shape_collect_features (&planner," "akshara::adopt (&planner, key);\n  @")

# A buffer carries the state of the call that is shaping it.
hb_edit(hb-buffer.hh "#include \"hb-unicode.hh\"" "@\n#include \"host/hooks.hh\"")
hb_edit(hb-buffer.hh "  /* Methods */" "  akshara::BufferState akshara;\n\n@")

# The cache walks a plan's lookups, and skips those that cannot apply.
hb_edit(hb-ot-map.hh "friend struct hb_ot_map_builder_t;" "@\n  friend struct akshara::Map;")
hb_edit(hb-ot-shape.cc "map.position (this, font, buffer);" "akshara::position (this, font, buffer);")

# For our plans only, a lookup's context ends with the syllable, as it does for all since 12.2.
if(HB_VERSION VERSION_LESS 12.2.0)
    hb_edit(hb-ot-layout-gsubgpos.hh "start_index_ == c->buffer->idx ?"
            "c->buffer->akshara.confine_context || @")
endif()

# The rest keep our plans, and only ours, linear in hosts that are not yet so themselves: a merge
# does not walk over a cluster that keeps its value, nor a mark back over all the marks before it.
file(READ "${HB_ORIGINAL}/src/hb-buffer.cc" merging)
if(NOT merging MATCHES "cluster != info\\[end - 1\\].cluster")
    hb_edit(hb-buffer.cc "while (end < len && info[end - 1].cluster == info[end].cluster)"
            "if (!akshara.confine_context || cluster != info[end - 1].cluster) @")
    foreach(walk "while (idx < start && info[start - 1]" "if (idx == start)")
        hb_edit(hb-buffer.cc "${walk}" "if (!akshara.confine_context || cluster != info[start].cluster) @")
    endforeach()
endif()
file(STRINGS "${HB_ORIGINAL}/src/hb-ot-layout-gsubgpos.hh" remembers_base REGEX "last_base")
if(NOT remembers_base)
    foreach(file MarkBasePosFormat1.hh MarkLigPosFormat1.hh)
        hb_edit(OT/Layout/GPOS/${file} "skippy_iter.set_lookup_props (LookupFlag::IgnoreMarks);" "@
    if (buffer->akshara.long_run) skippy_iter.idx = akshara::start_of_marks (buffer, c->auto_zwj);")
    endforeach()
endif()
if(NOT hb_text_hb-buffer.hh MATCHES "end - start > 255")
    hb_edit(hb-buffer.hh "end = hb_min (end, len);" "@
    if (akshara.long_run && akshara::extend_flags (this, mask, start, end, interior))
    { scratch_flags |= HB_BUFFER_SCRATCH_FLAG_HAS_GLYPH_FLAGS; return; }")
endif()
set(hb_not_copied "")
foreach(file IN LISTS hb_edited_files)
    list(APPEND hb_not_copied REGEX "/src/${file}$" EXCLUDE)
    get_filename_component(folder "${HB_SRC}/${file}" DIRECTORY)
    file(MAKE_DIRECTORY "${folder}")
    # Written only when changed, so that configuring again rebuilds nothing.
    file(WRITE "${HB_WORK}/edited" "${hb_text_${file}}")
    file(COPY_FILE "${HB_WORK}/edited" "${HB_SRC}/${file}" ONLY_IF_DIFFERENT)
endforeach()
file(COPY "${HB_ORIGINAL}/src" DESTINATION "${HB_WORK}" NO_SOURCE_PERMISSIONS ${hb_not_copied})
