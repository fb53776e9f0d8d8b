# The first python3 on the path may not be the one that the system's packages are installed for.
foreach(candidate "${AKSHARA_PYTHON}" python3 /usr/bin/python3)
    execute_process(COMMAND "${candidate}" -c "import fontTools, sys; print(sys.executable)"
                    RESULT_VARIABLE failed OUTPUT_VARIABLE python ERROR_QUIET
                    OUTPUT_STRIP_TRAILING_WHITESPACE)
    if(NOT failed)
        set(AKSHARA_PYTHON "${python}" CACHE FILEPATH "A Python with fontTools" FORCE)
        break()
    endif()
endforeach()
if(failed)
    message(FATAL_ERROR "The tests need Python's fontTools; or configure with -DAKSHARA_TESTS=OFF")
endif()

file(GLOB sources CONFIGURE_DEPENDS *.py *.fea parts/*.fea)
add_custom_command(OUTPUT built
    COMMAND "${AKSHARA_PYTHON}" -B "${CMAKE_CURRENT_SOURCE_DIR}/build.py" "${CMAKE_CURRENT_BINARY_DIR}"
    COMMAND "${CMAKE_COMMAND}" -E touch built
    DEPENDS ${sources} COMMENT "Building the test fonts")
add_custom_target(test_fonts ALL DEPENDS built)
