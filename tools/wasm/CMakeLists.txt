add_executable(akshara_wasm $<TARGET_OBJECTS:akshara_module>)
target_link_libraries(akshara_wasm PRIVATE akshara_tools akshara_linked akshara_warnings)
# With the stack first, running off its end is a trap, and spoils no data.
target_link_options(akshara_wasm PRIVATE -mexec-model=reactor -fno-exceptions
    "LINKER:--allow-undefined-file=${CMAKE_CURRENT_SOURCE_DIR}/imports.txt"
    LINKER:--strip-all,--stack-first,-z,stack-size=1048576,--max-memory=2147483648)
set_target_properties(akshara_wasm PROPERTIES OUTPUT_NAME akshara SUFFIX .wasm LINKER_LANGUAGE CXX)
file(COPY_FILE "${HB_ORIGINAL}/COPYING" "${PROJECT_BINARY_DIR}/harfbuzz-licence.txt")
