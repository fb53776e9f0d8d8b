# pipeline.cc and lookups.cc in shaper/host/shared take the same steps as a few private functions of
# HarfBuzz. This stops the build where those are not as we know them. Sets HB_MIRROR_HOLDS,
# and HB_SHAPING_LEAVES if HarfBuzz resets a buffer's limits at the end of its own shaper.

# Appends to `hb_mirrored` the body of a function, without comments and layout.
function(hb_read_mirrored file name)
    file(READ "${HB_ORIGINAL}/src/${file}" text)
    string(REGEX MATCH "[\n ]${name} \\([^;{]*{.*" text "${text}")
    string(FIND "${text}" "\n}" end)
    if(end EQUAL -1)
        set(text "${name}_is_gone ()")
    endif()
    string(SUBSTRING "${text}" 0 ${end} text)
    string(REGEX REPLACE "/\\*([^*]|\\*+[^*/])*\\*+/|//[^\n]*|\"[^\"\n]*\"" "" text "${text}")
    string(REGEX REPLACE "[ \t\r\n;]+" " " text "${text}")
    set(hb_mirrored "${hb_mirrored}${text}" PARENT_SCOPE)
endfunction()

set(hb_mirrored "")
hb_read_mirrored(hb-ot-shape.cc hb_ot_shape_internal)
set(HB_SHAPING_LEAVES false)
if(hb_mirrored MATCHES "leave")
    set(HB_SHAPING_LEAVES true)
endif()
foreach(name hb_ot_substitute_pre hb_ot_substitute_plan hb_ot_position hb_propagate_flags)
    hb_read_mirrored(hb-ot-shape.cc ${name})
endforeach()
foreach(name hb_ot_map_t::apply apply_forward)
    hb_read_mirrored(hb-ot-layout.cc ${name})
endforeach()

# On the hosts that CI tests, those functions must be the same to the letter.
string(SHA1 hb_fingerprint "${hb_mirrored}")
string(SUBSTRING "${hb_fingerprint}" 0 12 hb_fingerprint)
set(hb_fingerprint_6.0.0 40d22176142b)
set(hb_fingerprint_10.2.0 c9345481424c)
set(hb_fingerprint_12.3.2 14958e300dea)
set(hb_fingerprint_15.0.0 d7d32267722d)

# On others, they may call only what has been accounted for, and must take these steps in order.
set(hb_steps _hb_buffer_allocate_unicode_vars hb_ot_shape_initialize_masks hb_set_unicode_props
    hb_insert_dotted_circle hb_form_clusters hb_ensure_native_direction preprocess_text
    hb_ot_substitute_pre hb_ot_position hb_ot_substitute_post hb_propagate_flags
    hb_ot_substitute_default _hb_buffer_allocate_gsubgpos_vars hb_ot_substitute_plan
    hb_ot_layout_substitute_start hb_synthesize_glyph_classes substitute clear_positions
    hb_ot_position_default hb_ot_position_plan)
# Newer hosts set the masks with the Unicode properties, and make a digest as GSUB starts.
set(hb_newer_steps ${hb_steps})
list(REMOVE_ITEM hb_newer_steps hb_ot_shape_initialize_masks)
set(hb_other_calls get_global_mask hb_ot_layout_substitute_start_with_digest if else for while likely unlikely void c HB_UNTAG HB_DIRECTION_IS_BACKWARD
    hb_ot_shape_internal _hb_buffer_deallocate_unicode_vars _hb_buffer_deallocate_gsubgpos_vars
    hb_aat_layout_substitute hb_aat_layout_remove_deleted_glyphs hb_buffer_reverse leave message
    messaging digest update_digest apply apply_forward get get_accel get_blob get_lookup may_have
    may_intersect pause_func set_auto_zwj set_auto_zwnj set_lookup_index set_lookup_mask
    set_per_syllable set_random set_recurse_func cache_enter cache_leave check_glyph_property cur
    next_glyph next_glyphs foreach_cluster)

set(hb_drift "")
if(DEFINED hb_fingerprint_${HB_VERSION})
    if(NOT hb_fingerprint STREQUAL hb_fingerprint_${HB_VERSION})
        set(hb_drift "they are patched (fingerprint ${hb_fingerprint})")
    endif()
endif()
string(REGEX MATCHALL "[A-Za-z_0-9]+ ?\\(" hb_calls "${hb_mirrored}")
list(TRANSFORM hb_calls REPLACE " ?\\(" "")
list(REMOVE_DUPLICATES hb_calls)
list(REMOVE_ITEM hb_calls ${hb_other_calls})
if(NOT hb_calls STREQUAL hb_steps AND NOT hb_calls STREQUAL hb_newer_steps)
    list(REMOVE_ITEM hb_calls ${hb_steps})
    set(hb_drift "their steps are other than we know, or in another order (new: ${hb_calls})")
endif()

# Akshara 0.2 built on these, so they get a warning and not an error.
set(hb_once_accepted 7.3.0 8.3.0 11.5.1 14.3.1)
set(HB_MIRROR_HOLDS ON)
if(hb_drift AND (AKSHARA_CACHE OR AKSHARA_TRIALS))
    string(CONCAT hb_drift "Akshara's cache mirrors private functions of HarfBuzz, in "
           "shaper/host/shared/pipeline.cc and lookups.cc. In this ${HB_VERSION}, ${hb_drift}. ")
    if(AKSHARA_ACCEPT_DRIFT)
        set(HB_MIRROR_HOLDS OFF)
        message(WARNING "${hb_drift}This build has no cache: it is exact, but no faster than stock.")
    elseif(HB_VERSION IN_LIST hb_once_accepted)
        message(WARNING "${hb_drift}Run './run test --all' before you turn this build on.")
    else()
        message(FATAL_ERROR "${hb_drift}Bring those files and cmake/HarfBuzzMirror.cmake up to date, "
                            "or build without the cache: -DAKSHARA_ACCEPT_DRIFT=ON")
    endif()
endif()
