file(GLOB machines core/syllables/generated/*-machine.c)
set_source_files_properties(${machines} PROPERTIES COMPILE_OPTIONS -w)
set(AKSHARA_MACHINES ${machines} PARENT_SCOPE)

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.c)
add_library(akshara_core STATIC ${core_sources})
target_include_directories(akshara_core PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(akshara_core PRIVATE akshara_warnings)
# As one unit, as in the patch, the short steps are inlined.
set_target_properties(akshara_core PROPERTIES C_VISIBILITY_PRESET hidden UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0
                      ARCHIVE_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")

# What the library and the tools share, over HarfBuzz's public interface.
file(GLOB symptom_sources CONFIGURE_DEPENDS common/*.c symptoms/*.c)
add_library(akshara_symptoms STATIC ${symptom_sources})
target_include_directories(akshara_symptoms SYSTEM PRIVATE "${HB_SRC}")
target_link_libraries(akshara_symptoms PRIVATE akshara_warnings)

file(GLOB correction_sources CONFIGURE_DEPENDS corrections/*.c)
add_library(akshara_corrections STATIC ${correction_sources})
target_include_directories(akshara_corrections SYSTEM PRIVATE "${HB_SRC}")
target_link_libraries(akshara_corrections PRIVATE akshara_core akshara_symptoms akshara_warnings)

# Two of HarfBuzz's files end by including ours. Here ours are held back by their guards and included
# afterwards, since the compiler would otherwise keep as quiet about them as about HarfBuzz's.
function(host_unit name theirs guard ours)
    set(text "#define ${guard}\n#include \"${theirs}\"\n#undef ${guard}\n")
    file(CONFIGURE OUTPUT "${HB_WORK}/${name}.hh" CONTENT "${text}")
    file(CONFIGURE OUTPUT "${HB_WORK}/${name}.cc" CONTENT "${text}#include \"${ours}\"\n")
    set(host_units ${host_units} "${HB_WORK}/${name}.cc" PARENT_SCOPE)
endfunction()
host_unit(shape-unit hb-ot-shape.cc AKSHARA_HOST_CC host/host.cc)
host_unit(layout-unit hb-ot-layout.cc AKSHARA_LOOKUPS_CC host/shared/lookups.cc)
# GCC reports this from inside HarfBuzz's templates.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    set_source_files_properties("${HB_WORK}/layout-unit.cc" PROPERTIES
                                COMPILE_OPTIONS -Wno-maybe-uninitialized)
endif()
file(GLOB api_sources CONFIGURE_DEPENDS api/*.c)
add_library(akshara_host OBJECT ${host_units} ${api_sources})

# Never built: it tells clang-tidy how to read each file by itself.
file(GLOB_RECURSE host_sources CONFIGURE_DEPENDS host/*.cc)
add_library(akshara_host_files OBJECT EXCLUDE_FROM_ALL ${host_sources})
set_source_files_properties(host/host.cc host/shared/pipeline.cc host/cache/piece-cache.cc
                            host/runs/script-runs.cc host/spacing.cc PROPERTIES
                            COMPILE_OPTIONS "-include;${HB_WORK}/shape-unit.hh")
set_source_files_properties(host/shared/lookups.cc PROPERTIES
                            COMPILE_OPTIONS "-include;${HB_WORK}/layout-unit.hh")

foreach(target akshara_host akshara_host_files)
    target_link_libraries(${target} PRIVATE hb_private akshara_warnings)
    target_compile_definitions(${target} PRIVATE AKSHARA_EXPORTS
        AKSHARA_KEEP_OT AKSHARA_OLD_SWITCH="${AKSHARA_LINKS}/enabled/"
        $<$<NOT:$<BOOL:${AKSHARA_WASM}>>:AKSHARA_SWITCH="${AKSHARA_ENABLED_LINK}/">
        $<$<NOT:$<BOOL:${AKSHARA_CACHE}>>:AKSHARA_NO_CACHE>
        $<$<NOT:$<BOOL:${AKSHARA_TRIALS}>>:AKSHARA_NO_TRIALS>)
endforeach()

# The library's code, for programs that have it linked in.
add_library(akshara_linked INTERFACE)
target_sources(akshara_linked INTERFACE $<TARGET_OBJECTS:hb_main> $<TARGET_OBJECTS:hb_stock_indic>
               $<TARGET_OBJECTS:akshara_host>)
target_link_libraries(akshara_linked INTERFACE akshara_corrections akshara_core akshara_symptoms
                      hb_dependencies)
target_include_directories(akshara_linked SYSTEM INTERFACE "${HB_SRC}")
target_include_directories(akshara_linked INTERFACE include)

if(NOT AKSHARA_WASM)
    hb_shared_library(akshara_harfbuzz harfbuzz)
    target_link_libraries(akshara_harfbuzz PRIVATE akshara_linked)
    target_include_directories(akshara_harfbuzz SYSTEM INTERFACE "$<BUILD_INTERFACE:${HB_SRC}>")
    target_include_directories(akshara_harfbuzz INTERFACE
                               "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")
    add_library(Akshara::akshara ALIAS akshara_harfbuzz)
endif()
