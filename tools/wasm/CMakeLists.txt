add_executable(akshara_wasm $<TARGET_OBJECTS:akshara_module>)
target_link_libraries(akshara_wasm PRIVATE akshara_tools akshara_linked akshara_warnings)
# What is left undefined is imported from JavaScript or Python. Zig puts the stack first, so running
# off its end is a trap, and spoils no data.
target_link_options(akshara_wasm PRIVATE -mexec-model=reactor -s
    LINKER:--import-symbols,-z,stack-size=1048576,--max-memory=2147483648)
# HarfBuzz needs no C++ runtime, which Zig would first have to compile.
set_target_properties(akshara_wasm PROPERTIES OUTPUT_NAME akshara SUFFIX .wasm LINKER_LANGUAGE C)
file(COPY_FILE "${HB_ORIGINAL}/COPYING" "${PROJECT_BINARY_DIR}/harfbuzz-licence.txt")
