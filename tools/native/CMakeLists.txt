pkg_check_modules(TOOL_DEPS REQUIRED IMPORTED_TARGET glib-2.0>=2.68 fontconfig)
find_library(UNISTRING unistring REQUIRED)

# The command has the library linked in. So it needs no search path, and no /proc to expand one, and
# it works whatever has become of the system's HarfBuzz.
file(GLOB_RECURSE tool_sources CONFIGURE_DEPENDS *.c)
add_executable(akshara ${tool_sources})
target_link_libraries(akshara PRIVATE akshara_tools akshara_linked PkgConfig::TOOL_DEPS "${UNISTRING}"
                      akshara_warnings)
target_link_options(akshara PRIVATE LINKER:--as-needed)
target_include_directories(akshara PRIVATE .)
target_compile_definitions(akshara PRIVATE _GNU_SOURCE)

relative_path(bin_to_lib "${CMAKE_INSTALL_BINDIR}" "${AKSHARA_PRIVATE_LIB}")
string(JOIN ":" system_folders ${SYSTEM_HB_FOLDERS})
set(source_was_named 0)
if(HARFBUZZ_SOURCE)
    set(source_was_named 1)
endif()
string(REGEX REPLACE "[\\\"]" "\\\\\\0" source_folder "${PROJECT_SOURCE_DIR}")
configure_file(system/build-facts.h.in build-facts.h @ONLY)
target_include_directories(akshara PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
