# Notes which HarfBuzz the system has now, so that the command can tell when that changes. Sets
# SYSTEM_HB_FOLDERS (where to look), and SYSTEM_HB_SHA256 and SYSTEM_HB_PACKAGE, which are empty
# where there is none. tools/native/system/system-harfbuzz.c looks in the same way.

set(SYSTEM_HB_FOLDERS /usr/local/lib "/usr/local/lib/${CMAKE_LIBRARY_ARCHITECTURE}"
    "/usr/lib/${CMAKE_LIBRARY_ARCHITECTURE}" /usr/lib64 /usr/lib)
set(SYSTEM_HB_SHA256 "")
foreach(folder IN LISTS SYSTEM_HB_FOLDERS)
    if(EXISTS "${folder}/libharfbuzz.so.0")
        file(SHA256 "${folder}/libharfbuzz.so.0" SYSTEM_HB_SHA256)
        break()
    endif()
endforeach()

execute_process(COMMAND dpkg --print-architecture OUTPUT_VARIABLE SYSTEM_ARCHITECTURE ERROR_QUIET
                OUTPUT_STRIP_TRAILING_WHITESPACE)
execute_process(COMMAND dpkg-query --show "--showformat=\${Version}\\n"
                        "libharfbuzz0b:${SYSTEM_ARCHITECTURE}"
                OUTPUT_VARIABLE SYSTEM_HB_PACKAGE ERROR_QUIET)
string(REGEX REPLACE "\n.*" "" SYSTEM_HB_PACKAGE "${SYSTEM_HB_PACKAGE}")
