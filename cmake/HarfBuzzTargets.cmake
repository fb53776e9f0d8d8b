# Compiles the edited HarfBuzz, with the integrations that distributions give theirs. Sets HB_SRC,
# the edited copy of its src/.

set(HB_SRC "${HB_WORK}/src")
hb_write_edited("${HB_WORK}")
set(hb_not_copied "")
foreach(file IN LISTS hb_edited_files)
    list(APPEND hb_not_copied REGEX "/${file}$" EXCLUDE)
endforeach()
file(COPY "${HB_ORIGINAL}/src" DESTINATION "${HB_WORK}" NO_SOURCE_PERMISSIONS ${hb_not_copied})
# The patch has copies of our files here.
if(IS_SYMLINK "${HB_SRC}/akshara")
    file(REMOVE "${HB_SRC}/akshara")
endif()
# Each of these stands for ours, since Windows allows few users a symbolic link.
foreach(file host/hooks.hh host/host.cc host/shared/lookups.cc)
    file(CONFIGURE OUTPUT "${HB_SRC}/akshara/${file}" @ONLY
         CONTENT "#include \"@PROJECT_SOURCE_DIR@/shaper/@file@\"\n")
endforeach()

add_library(hb_dependencies INTERFACE)
if(AKSHARA_WASM)
    set(hb_features HB_NO_MT HB_NO_GETENV HB_NO_OPEN HB_NO_MMAP HB_NO_SETLOCALE HB_NO_ATEXIT)
else()
    pkg_check_modules(HB_DEPS REQUIRED IMPORTED_TARGET freetype2 glib-2.0 graphite2)
    find_package(Threads REQUIRED)
    target_link_libraries(hb_dependencies INTERFACE PkgConfig::HB_DEPS Threads::Threads m
                          ${CMAKE_DL_LIBS})
    set(hb_features HAVE_FREETYPE HAVE_GLIB HAVE_GRAPHITE2 HAVE_PTHREAD HAVE_ATEXIT HAVE_GETPAGESIZE
        HAVE_ISATTY HAVE_MMAP HAVE_MPROTECT HAVE_NEWLOCALE HAVE_SYSCONF HAVE_SYS_MMAN_H HAVE_UNISTD_H
        HAVE_USELOCALE HAVE_FT_DONE_MM_VAR HAVE_FT_GET_TRANSFORM HAVE_FT_GET_VAR_BLEND_COORDINATES
        HAVE_FT_SET_VAR_BLEND_COORDINATES)
endif()

# How to compile anything that includes HarfBuzz's private headers.
add_library(hb_private INTERFACE)
target_include_directories(hb_private SYSTEM INTERFACE "${HB_SRC}")
target_include_directories(hb_private INTERFACE "${PROJECT_SOURCE_DIR}/shaper")
target_compile_definitions(hb_private INTERFACE ${hb_features}
    HB_NO_PRAGMA_GCC_DIAGNOSTIC_ERROR HB_NO_PRAGMA_GCC_DIAGNOSTIC_WARNING)
target_compile_options(hb_private INTERFACE -fno-strict-aliasing
    $<$<NOT:$<BOOL:${AKSHARA_WASM}>>:-fno-semantic-interposition>
    "$<$<COMPILE_LANGUAGE:CXX>:-fno-exceptions;-fno-rtti;-fno-threadsafe-statics>"
    "$<$<COMPILE_LANGUAGE:CXX>:-fvisibility-inlines-hidden>")
target_link_libraries(hb_private INTERFACE hb_dependencies)

# Newer hosts tell programs of those integrations in a header that their own build writes.
if(EXISTS "${HB_SRC}/hb-features.h.in")
    file(READ "${HB_SRC}/hb-features.h.in" hb_features)
    string(REGEX REPLACE "#mesondefine (HB_HAS_(FREETYPE|GLIB|GRAPHITE))" "#define \\1 1"
           hb_features "${hb_features}")
    string(REPLACE "#mesondefine" "#undef" hb_features "${hb_features}")
    file(CONFIGURE OUTPUT "${HB_SRC}/hb-features.h" CONTENT "${hb_features}" @ONLY)
endif()

# The source files that one of HarfBuzz's all-in-one files includes.
function(hb_listed_in file result)
    file(STRINGS "${HB_SRC}/${file}" lines REGEX "^#include \".*\\.cc\"")
    list(TRANSFORM lines REPLACE "#include \"(.*)\"" "\\1")
    set(${result} ${lines} PARENT_SCOPE)
endfunction()

# One translation unit of the given files: parsing HarfBuzz's headers once saves minutes.
function(hb_unit name)
    list(TRANSFORM ARGN REPLACE "(.+)" "#include \"\\1\"\n")
    string(JOIN "" text ${ARGN})
    file(CONFIGURE OUTPUT "${HB_WORK}/${name}.cc" CONTENT "${text}")
endfunction()

# Like HarfBuzz's own libraries, these need no C++ runtime and export only their C interface.
function(hb_shared_library target name)
    add_library(${target} SHARED ${ARGN})
    set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name} SOVERSION 0 LINKER_LANGUAGE CXX
                          LINK_DEPENDS "${PROJECT_SOURCE_DIR}/cmake/exports.map")
    target_link_libraries(${target} PRIVATE hb_private)
    target_link_options(${target} PRIVATE -static-libgcc "LINKER:--as-needed,-Bsymbolic-functions"
                        "LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/exports.map")
endfunction()

hb_listed_in(harfbuzz.cc hb_files)
set(hb_main_files ${hb_files})
# The first two are compiled with shaper/host. The stock Indic shaper is
# an object of its own, so that a test can link the library without it.
list(REMOVE_ITEM hb_main_files hb-ot-layout.cc hb-ot-shape.cc hb-ot-shaper-indic.cc)
hb_unit(main ${hb_main_files})

add_library(hb_main OBJECT "${HB_WORK}/main.cc")
add_library(hb_stock_indic OBJECT "${HB_SRC}/hb-ot-shaper-indic.cc")
foreach(target hb_main hb_stock_indic)
    target_link_libraries(${target} PRIVATE hb_private)
    target_compile_options(${target} PRIVATE -w)
endforeach()

# The libraries that read HarfBuzz's private structs, and so must be of its very version.
function(hb_sibling name)
    hb_unit(${name} ${ARGN} hb-static.cc)
    hb_shared_library(akshara_${name} harfbuzz-${name} "${HB_WORK}/${name}.cc")
    target_compile_options(akshara_${name} PRIVATE -w)
    target_link_libraries(akshara_${name} PRIVATE akshara_harfbuzz)
    # Else CMake pads the path with empty entries, each of which means the current folder.
    set_target_properties(akshara_${name} PROPERTIES INSTALL_RPATH "$ORIGIN" BUILD_WITH_INSTALL_RPATH ON)
    set(HB_SIBLINGS ${HB_SIBLINGS} akshara_${name} PARENT_SCOPE)
endfunction()

set(HB_SIBLINGS "")
if(AKSHARA_SIBLINGS)
    hb_listed_in(harfbuzz-subset.cc hb_subset_files)
    list(REMOVE_ITEM hb_subset_files ${hb_files})
    hb_sibling(subset ${hb_subset_files} hb-number.cc hb-ot-cff1-table.cc hb-ot-cff2-table.cc)

    if(EXISTS "${HB_SRC}/hb-cairo.cc")
        pkg_check_modules(CAIRO REQUIRED IMPORTED_TARGET cairo)
        hb_sibling(cairo hb-cairo.cc hb-cairo-utils.cc)
        target_link_libraries(akshara_cairo PRIVATE PkgConfig::CAIRO)
        target_compile_definitions(akshara_cairo PRIVATE HAVE_CAIRO)
        if(CAIRO_VERSION VERSION_GREATER_EQUAL 1.18)
            target_compile_definitions(akshara_cairo PRIVATE
                HAVE_CAIRO_FONT_OPTIONS_GET_CUSTOM_PALETTE_COLOR
                HAVE_CAIRO_USER_FONT_FACE_SET_RENDER_COLOR_GLYPH_FUNC
                HAVE_CAIRO_USER_SCALED_FONT_GET_FOREGROUND_SOURCE)
        endif()
    endif()
endif()
