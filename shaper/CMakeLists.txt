find_program(RAGEL ragel REQUIRED)

set(machines "")
foreach(grammar syllables windows)
    set(machine "${CMAKE_CURRENT_BINARY_DIR}/${grammar}-machine.c")
    add_custom_command(OUTPUT "${machine}"
        COMMAND "${RAGEL}" -G2 -o "${machine}" "${PROJECT_SOURCE_DIR}/ragel/${grammar}.rl"
        DEPENDS "${PROJECT_SOURCE_DIR}/ragel/${grammar}.rl" "${PROJECT_SOURCE_DIR}/ragel/common.rl")
    list(APPEND machines "${machine}")
endforeach()
set_source_files_properties(${machines} PROPERTIES COMPILE_OPTIONS -w)
set(AKSHARA_MACHINES ${machines} PARENT_SCOPE)

file(GLOB core_sources CONFIGURE_DEPENDS core/*.c)
add_library(akshara_core STATIC ${core_sources} ${machines})
target_include_directories(akshara_core PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(akshara_core PRIVATE akshara_warnings)
set_target_properties(akshara_core PROPERTIES C_VISIBILITY_PRESET hidden
                      ARCHIVE_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")

file(GLOB host_sources CONFIGURE_DEPENDS host/*.cc host/cache/*.cc api/*.c)
add_library(akshara_host OBJECT ${host_sources})
target_link_libraries(akshara_host PRIVATE hb_private akshara_warnings)
target_include_directories(akshara_host PRIVATE host)
# GCC reports this from inside HarfBuzz's templates.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    set_source_files_properties(host/lookups.cc PROPERTIES COMPILE_OPTIONS -Wno-maybe-uninitialized)
endif()
target_compile_definitions(akshara_host PRIVATE AKSHARA_VERSION="${PROJECT_VERSION}")

hb_shared_library(akshara_harfbuzz harfbuzz $<TARGET_OBJECTS:hb_main> $<TARGET_OBJECTS:hb_stock_indic>
                  $<TARGET_OBJECTS:akshara_host>)
target_link_libraries(akshara_harfbuzz PRIVATE akshara_core)
target_include_directories(akshara_harfbuzz SYSTEM INTERFACE "$<BUILD_INTERFACE:${HB_SRC}>")
target_include_directories(akshara_harfbuzz INTERFACE
                           "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")
add_library(Akshara::akshara ALIAS akshara_harfbuzz)

pkg_check_modules(TOOL_DEPS REQUIRED IMPORTED_TARGET glib-2.0>=2.68 json-glib-1.0 fontconfig)
find_library(UNISTRING unistring REQUIRED)
file(GLOB tool_sources CONFIGURE_DEPENDS tool/*.c)
add_executable(akshara ${tool_sources})
target_link_libraries(akshara PRIVATE akshara_harfbuzz PkgConfig::TOOL_DEPS "${UNISTRING}" ${CMAKE_DL_LIBS}
                      akshara_warnings)
string(JOIN ":" system_path /usr/local/lib "/usr/local/lib/${CMAKE_LIBRARY_ARCHITECTURE}"
       "/usr/lib/${CMAKE_LIBRARY_ARCHITECTURE}" /usr/lib64 /usr/lib)
target_compile_definitions(akshara PRIVATE _GNU_SOURCE SYSTEM_LIBRARY_PATH="${system_path}")
# An RPATH, unlike a RUNPATH, wins over another HarfBuzz on the user's LD_LIBRARY_PATH.
target_link_options(akshara PRIVATE LINKER:--disable-new-dtags)
