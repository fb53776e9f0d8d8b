# Writes Akshara as one patch for a source tree of HarfBuzz, from the drop-in's own edit and files:
#     cmake -DHARFBUZZ_SOURCE=… -DWORK=EMPTY_FOLDER -DOUTPUT=FILE -P cmake/Patch.cmake
cmake_minimum_required(VERSION 3.22)

get_filename_component(PROJECT_SOURCE_DIR "${CMAKE_CURRENT_LIST_DIR}/.." ABSOLUTE)
set(PROJECT_BINARY_DIR "${WORK}")
set(AKSHARA_CACHE ON)
include("${CMAKE_CURRENT_LIST_DIR}/HarfBuzzSource.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/HarfBuzzMirror.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/HarfBuzzEdit.cmake")

# HarfBuzz's own builds compile one more file. A copy that is kept inside another project may lack them.
if(EXISTS "${HB_ORIGINAL}/src/meson.build")
    hb_edit(meson.build "library('harfbuzz', hb_sources" "@, 'akshara.c'")
endif()
if(EXISTS "${HB_ORIGINAL}/CMakeLists.txt")
    hb_edit(../CMakeLists.txt "add_library(harfbuzz \${project_sources}" "@ src/akshara.c")
endif()
hb_write_edited("${WORK}/edit/b")
foreach(file IN LISTS hb_edited_files)
    get_filename_component(folder "${WORK}/edit/a/${file}" DIRECTORY)
    file(COPY "${HB_ORIGINAL}/${file}" DESTINATION "${folder}" NO_SOURCE_PERMISSIONS)
endforeach()

set(shaper "${PROJECT_SOURCE_DIR}/shaper")
set(copy "${WORK}/ours/b/src/akshara")

# Writes one of our files into the copy. Each include of ours or HarfBuzz's becomes a path from the
# file's own folder, so that the file compiles with no search path at all.
function(add_to_copy file text)
    get_filename_component(folder "${file}" DIRECTORY)
    string(REGEX REPLACE "[^/]+" ".." up "${folder}")
    string(REGEX REPLACE "#include [\"<](hb[.-][^\">]*)[\">]" "#include \"${up}/../\\1\"" text "${text}")
    string(REGEX REPLACE "#include \"((api|common|core|corrections|host|include|symptoms)/)"
           "#include \"${up}/\\1" text "${text}")
    file(WRITE "${copy}/${file}" "${text}")
endfunction()

set(c_files "")
foreach(folder core common symptoms corrections api host include)
    file(GLOB_RECURSE files RELATIVE "${shaper}" "${shaper}/${folder}/*.[ch]"
         "${shaper}/${folder}/*.cc" "${shaper}/${folder}/*.hh")
    foreach(file IN LISTS files)
        file(READ "${shaper}/${file}" text)
        add_to_copy("${file}" "${text}")
    endforeach()
    list(FILTER files INCLUDE REGEX "\\.c$")
    list(APPEND c_files ${files})
endforeach()

set(machines ${c_files})
list(FILTER machines INCLUDE REGEX "-machine\\.c$")
list(REMOVE_ITEM c_files ${machines})

foreach(files c_files machines)
    list(TRANSFORM ${files} REPLACE ".+" "#include \"akshara/\\0\"")
    list(JOIN ${files} "\n" ${files})
endforeach()
configure_file("${PROJECT_SOURCE_DIR}/packaging/akshara.c.in" "${copy}.c" @ONLY)
file(COPY "${PROJECT_SOURCE_DIR}/LICENSE" DESTINATION "${copy}" NO_SOURCE_PERMISSIONS)
file(MAKE_DIRECTORY "${WORK}/ours/a")

# The changes to HarfBuzz's own files come first, since those are what a maintainer must read.
file(STRINGS "${shaper}/include/akshara.h" version REGEX "define AKSHARA_VERSION_STRING")
string(REGEX MATCH "[0-9.]+" version "${version}")
set(patch "Description: Shape Indic text with Akshara ${version}
 For HarfBuzz ${HB_VERSION}. The shaper akshara serves default requests and requests for ot.
 AKSHARA_SHAPER=ot in the environment gives stock's shaper again.
 All files from src/akshara/ on are new, and under the MIT licence.\n\n")
foreach(part edit ours)
    execute_process(COMMAND "${CMAKE_COMMAND}" -E env LC_ALL=C TZ=UTC0 diff -ruN a b
                    WORKING_DIRECTORY "${WORK}/${part}" OUTPUT_VARIABLE text ERROR_VARIABLE error)
    if(error OR text STREQUAL "")
        message(FATAL_ERROR "diff failed: ${error}")
    endif()
    if(part STREQUAL ours)
        string(REGEX REPLACE "\n--- a/[^\n]*" "\n--- /dev/null" text "${text}")
    endif()
    string(REGEX REPLACE "(\n(---|\\+\\+\\+) [ab]/[^\t\n]*)\t[^\n]*" "\\1" text "${text}")
    string(APPEND patch "${text}")
endforeach()
file(WRITE "${WORK}/akshara.patch" "${patch}")
file(RENAME "${WORK}/akshara.patch" "${OUTPUT}")
