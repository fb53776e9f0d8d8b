file(GLOB sources CONFIGURE_DEPENDS *.py *.fea parts/*.fea)
add_custom_command(OUTPUT built
    COMMAND "${AKSHARA_PYTHON}" -B "${CMAKE_CURRENT_SOURCE_DIR}/build.py" "${CMAKE_CURRENT_BINARY_DIR}"
    COMMAND "${CMAKE_COMMAND}" -E touch built
    DEPENDS ${sources} COMMENT "Building the test fonts")
add_custom_target(test_fonts ALL DEPENDS built)
