# All that the native command and the WebAssembly module share. Whoever links it chooses the
# library under it.
file(GLOB_RECURSE tool_sources CONFIGURE_DEPENDS support/*.c fonts/*.c judge/*.c jobs/*.c command/*.c)
add_library(akshara_tools STATIC EXCLUDE_FROM_ALL ${tool_sources})
target_include_directories(akshara_tools SYSTEM PUBLIC "${HB_SRC}")
target_include_directories(akshara_tools PUBLIC . ../shaper ../shaper/include)
target_link_libraries(akshara_tools PRIVATE akshara_symptoms akshara_warnings)

file(GLOB views CONFIGURE_DEPENDS web/views/*)
add_custom_command(OUTPUT embedded-views.h
    COMMAND "${CMAKE_COMMAND}" "-DVIEWS=${PROJECT_SOURCE_DIR}/tools/web/views"
            -DOUTPUT=embedded-views.h -P "${PROJECT_SOURCE_DIR}/cmake/EmbedViews.cmake"
    DEPENDS ${views} "${PROJECT_SOURCE_DIR}/cmake/EmbedViews.cmake" VERBATIM)
target_sources(akshara_tools PRIVATE embedded-views.h)
target_include_directories(akshara_tools PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")

# The WebAssembly module's own code. Native builds have it only for clang-tidy.
file(GLOB module_sources CONFIGURE_DEPENDS wasm/*.c)
add_library(akshara_module OBJECT EXCLUDE_FROM_ALL ${module_sources})
target_link_libraries(akshara_module PRIVATE akshara_tools akshara_warnings)
target_compile_definitions(akshara_module PRIVATE _POSIX_C_SOURCE=200809L)
