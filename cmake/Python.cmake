# Sets AKSHARA_PYTHON to a Python with fontTools, which only the tests need. The first python3 on
# the path may not be the one that the system's packages are installed for.
foreach(candidate "${AKSHARA_PYTHON}" python3 /usr/bin/python3)
    execute_process(COMMAND "${candidate}" -c "import fontTools, sys; print(sys.executable)"
                    RESULT_VARIABLE failed OUTPUT_VARIABLE python ERROR_QUIET
                    OUTPUT_STRIP_TRAILING_WHITESPACE)
    if(NOT failed)
        set(AKSHARA_PYTHON "${python}" CACHE FILEPATH "A Python with fontTools" FORCE)
        break()
    endif()
endforeach()
