# The whole of Akshara's edit to HarfBuzz's own files, for the drop-in and for the patch. It reads
# HB_ORIGINAL and changes no file: hb_write_edited() does that. What the added lines call is declared
# in shaper/host/hooks.hh.

set(hb_edited_files "")

# Replaces `old`, which must stand in the file exactly once, or at least once with EVERYWHERE. In
# `new`, @ is `old`.
function(hb_edit file old new)
    cmake_path(SET file NORMALIZE "src/${file}")
    if(NOT file IN_LIST hb_edited_files)
        if(NOT EXISTS "${HB_ORIGINAL}/${file}")
            message(FATAL_ERROR "Akshara's edit needs ${file}, which HarfBuzz ${HB_VERSION} lacks")
        endif()
        file(READ "${HB_ORIGINAL}/${file}" "hb_text_${file}")
        set(hb_edited_files ${hb_edited_files} "${file}" PARENT_SCOPE)
    endif()
    set(text "${hb_text_${file}}")
    string(FIND "${text}" "${old}" first)
    string(FIND "${text}" "${old}" last REVERSE)
    if(first EQUAL -1 OR NOT (first EQUAL last OR ARGN STREQUAL EVERYWHERE))
        message(FATAL_ERROR "Akshara's edit does not apply to ${file} of HarfBuzz "
                            "${HB_VERSION}: expected exactly one \"${old}\"")
    endif()
    string(REPLACE "@" "${old}" new "${new}")
    string(REPLACE "${old}" "${new}" text "${text}")
    set("hb_text_${file}" "${text}" PARENT_SCOPE)
endfunction()

# Adds lines at the end of a file that has been edited, inside its last #endif.
function(hb_append file lines)
    set(text "${hb_text_src/${file}}")
    string(FIND "${text}" "\n#endif" end REVERSE)
    string(SUBSTRING "${text}" 0 ${end} before)
    string(SUBSTRING "${text}" ${end} -1 after)
    set("hb_text_src/${file}" "${before}\n${lines}\n${after}" PARENT_SCOPE)
endfunction()

# Writes the edited files below `root`. One that is already right is left alone, so that configuring
# again rebuilds nothing.
function(hb_write_edited root)
    foreach(file IN LISTS hb_edited_files)
        get_filename_component(folder "${root}/${file}" DIRECTORY)
        file(MAKE_DIRECTORY "${folder}")
        file(WRITE "${root}/edited" "${hb_text_${file}}")
        file(COPY_FILE "${root}/edited" "${root}/${file}" ONLY_IF_DIFFERENT)
    endforeach()
    file(REMOVE "${root}/edited")
endfunction()

# Our C++ is compiled as part of the two files whose static functions it calls.
hb_edit(hb-ot-shape.cc "hb_ot_shape_collect_features (&planner," "akshara::adopt (&planner, key);\n  @")
hb_edit(hb-ot-shape.cc "shaper->data_create (this)"
        "planner.map.akshara_plan ? akshara::finish_plan (&planner.map, this) : @")
hb_append(hb-ot-shape.cc "#define AKSHARA_SHAPING_LEAVES ${HB_SHAPING_LEAVES}
#include \"akshara/host/host.cc\"")
hb_edit(hb-ot-layout.cc "#include \"hb-ot-layout.hh\"" "@")
hb_append(hb-ot-layout.cc "#include \"akshara/host/shared/lookups.cc\"")

# The shapers. They keep no data with a face or a font, so only the two files that choose a shaper
# see them in the list. The structs that libharfbuzz-subset reads then stay as they are.
file(STRINGS "${HB_ORIGINAL}/src/hb-shaper-list.hh" ot_line REGEX "^HB_SHAPER_IMPLEMENT \\(ot\\)")
if(ot_line STREQUAL "")
    set(ot_line "HB_SHAPER_IMPLEMENT (ot)") # For the message.
endif()
hb_edit(hb-shaper-list.hh "${ot_line}" "#ifdef AKSHARA_LISTED
HB_SHAPER_IMPLEMENT (akshara)
#endif
@
#ifdef AKSHARA_LISTED
HB_SHAPER_IMPLEMENT (akshara_stock)
HB_SHAPER_IMPLEMENT (akshara_windows)
#endif")
hb_edit(hb-shaper.hh "#include \"hb-machinery.hh\"" "@\n#include \"akshara/host/hooks.hh\"")
hb_edit(hb-shaper.hh "_HB_SHAPERS_COUNT_PLUS_ONE - 1" "@ + 3 /* Akshara's */")
hb_edit(hb-shaper.hh "  Object *parent_data;"
        "  enum { akshara = 1, akshara_stock = 1, akshara_windows = 1 }; /* Always ready. */\n@")
hb_edit(hb-shaper.cc "static const hb_shaper_entry_t _hb_all_shapers" "#define AKSHARA_LISTED\n@")
hb_edit(hb-shape-plan.cc "#define HB_SHAPER_PLAN(shaper)" "#define AKSHARA_LISTED\n@")
if(NOT HB_MIRROR_HOLDS)
    hb_edit(hb-shaper.hh "#include \"akshara/host/hooks.hh\"" "#define AKSHARA_NO_CACHE\n@")
endif()

# The choice of a shaper. Plans that answer to different names or options are different plans.
hb_edit(hb-shape-plan.hh "  hb_shape_func_t         *shaper_func;" "  akshara::PlanOptions     akshara;\n@")
hb_edit(hb-shape-plan.cc "this->shaper_func == other->shaper_func"
        "@ && 0 == strcmp (this->shaper_name, other->shaper_name) && this->akshara == other->akshara")
hb_edit(hb-shape-plan.cc "this->shaper_name = #shaper;" "@ \\\n\t    akshara::redirect (this, shaper_list);")

# The verifier shapes parts of the text again, and must do so under the same rules.
hb_edit(hb-buffer-verify.cc "#define BUFFER_VERIFY_ERROR"
        "#define hb_shape_full(...) akshara::shape_part (buffer, __VA_ARGS__)\n@")
hb_edit(hb-buffer-verify.cc "hb_buffer_t::verify (" "#undef hb_shape_full\n@")

# A buffer carries the state of the call that is shaping it, after all of HarfBuzz's own fields.
hb_edit(hb-buffer.hh "#include \"hb-unicode.hh\"" "@\n#include \"akshara/host/hooks.hh\"")
hb_edit(hb-buffer.hh "  /* Methods */" "  akshara::BufferState akshara;\n\n@")

# The runs of the rule script-runs share one allowance, which older hosts would renew for each.
if(HB_SHAPING_LEAVES)
    hb_edit(hb-ot-shape.cc "c->buffer->leave ();" "if (!c->buffer->akshara.more_runs) @")
endif()

# The layers walk a plan's lookups, and skip those that cannot apply.
hb_edit(hb-ot-map.hh "friend struct hb_ot_map_builder_t;" "@\n  friend struct akshara::Map;")
hb_edit(hb-ot-shape.cc "map.substitute (this, font, buffer);" "akshara::substitute (this, font, buffer);")
hb_edit(hb-ot-shape.cc "hb_ot_layout_kern (this, font, buffer);" "{ if (akshara::may_kern (buffer)) @ }")
hb_edit(hb-ot-shape.cc "map.position (this, font, buffer);" "akshara::position (this, font, buffer);")
if(HB_VERSION VERSION_LESS 7.0.0)
    hb_edit(hb-ot-layout.cc "_hb_ot_layout_set_glyph_props (font, buffer);"
            "if (!akshara::set_glyph_properties (font, buffer)) @")
endif()

# For our plans only, a lookup's context ends with the syllable, as it does for all since 12.2.
if(HB_VERSION VERSION_LESS 12.2.0)
    hb_edit(hb-ot-layout-gsubgpos.hh "start_index_ == c->buffer->idx ?"
            "c->buffer->akshara.confine_context || @")
endif()

# While one of our plans is made, its map's builder points to it, for the rule default-features.
hb_edit(hb-ot-map.hh "  hb_tag_t chosen_script[2];\n  bool found_script[2];\n  unsigned int script_index"
        "  akshara::Plan *akshara_plan = nullptr;\n  bool akshara_failed = false; /* For want of memory. */\n@")
hb_edit(hb-ot-map.cc "/* Sort features and merge duplicates */"
        "akshara_failed = feature_infos.in_error () || stages[0].in_error ();\n\n  @")
hb_edit(hb-ot-map.cc "unsigned int next_bit = hb_popcount (HB_GLYPH_FLAG_DEFINED) + 1;"
        "@\n  if (akshara_plan) next_bit = akshara::reserve_mask_bits (this, next_bit);")
hb_edit(hb-ot-map.cc "if (!found && (info->flags & F_GLOBAL_SEARCH))"
        "if (akshara_plan) found |= akshara::borrow_feature (this, info->tag, feature_index);\n    @")
hb_edit(hb-ot-map.cc "map->needs_fallback = !found;"
        "@\n    if (akshara_plan) akshara::confine_feature (this, &m);")

# Newer hosts look a plan's features up in a table, and go on without those that it had no room for.
if(hb_text_src/hb-ot-map.cc MATCHES "hb_map_t feature_indices")
    hb_edit(hb-ot-map.cc "if (!found && (info->flags & F_GLOBAL_SEARCH))"
            "akshara_failed |= feature_indices[0].in_error () || feature_indices[1].in_error ();\n    @")
endif()

# A face remembers which of its script tags and language systems work, after all of its own fields.
hb_edit(hb-face.hh "  hb_blob_t *reference_table (hb_tag_t tag) const" "  akshara::FaceState akshara;\n\n@")

# The rule stay-in-syllable. Syllables are numbered modulo 15, so a lookup that has skipped a glyph of
# another syllable looks from then on for a number that none has.
hb_edit(hb-ot-layout-gsubgpos.hh "enum may_skip_t {" "void pass (const hb_buffer_t *buffer, const hb_glyph_info_t &info)
  { if (buffer->akshara.stay_in_syllable && syllable && syllable != info.syllable ()) syllable = 0xFF; }

  @")
hb_edit(hb-ot-layout-gsubgpos.hh "matcher_t::may_skip_t skip = matcher.may_skip (c, info);" "@
    if (unlikely (skip != matcher_t::SKIP_NO)) matcher.pass (c->buffer, info);" EVERYWHERE)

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
if(NOT hb_text_src/hb-buffer.hh MATCHES "end - start > 255")
    hb_edit(hb-buffer.hh "end = hb_min (end, len);" "@
    if (akshara.long_run && akshara::extend_flags (this, mask, start, end, interior))
    { scratch_flags |= HB_BUFFER_SCRATCH_FLAG_HAS_GLYPH_FLAGS; return; }")
endif()
