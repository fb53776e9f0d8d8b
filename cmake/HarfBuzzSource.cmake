# Obtains HarfBuzz's source. Sets HB_ORIGINAL (the untouched tree), HB_WORK (a folder of the build
# that belongs to this source alone) and HB_VERSION.

set(HARFBUZZ_SOURCE "" CACHE STRING
    "HarfBuzz's source: a folder, tarball or URL. Empty: the machine's own source package")

function(hb_unpack archive destination)
    set(staging "${destination}.partial")
    file(REMOVE_RECURSE "${staging}")
    file(MAKE_DIRECTORY "${staging}")
    execute_process(COMMAND "${CMAKE_COMMAND}" -E tar xf "${archive}"
                    WORKING_DIRECTORY "${staging}" RESULT_VARIABLE failed OUTPUT_QUIET ERROR_QUIET)
    file(GLOB header "${staging}/src/hb-version.h" "${staging}/*/src/hb-version.h")
    if(failed OR NOT header)
        message(FATAL_ERROR "${HARFBUZZ_SOURCE} is no archive of HarfBuzz's source")
    endif()
    get_filename_component(root "${header}/../.." ABSOLUTE)
    file(RENAME "${root}" "${destination}")
    file(REMOVE_RECURSE "${staging}")
endfunction()

function(hb_obtain source destination)
    if(source STREQUAL "")
        message(STATUS "Fetching this machine's source package of HarfBuzz")
        execute_process(COMMAND bash "${PROJECT_SOURCE_DIR}/scripts/fetch-harfbuzz" "${destination}"
                        RESULT_VARIABLE failed)
        if(failed)
            message(FATAL_ERROR "Cannot fetch HarfBuzz's source package. Name a source with "
                                "-DHARFBUZZ_SOURCE=<folder, tarball or URL>.")
        endif()
    elseif(source MATCHES "^[a-z]+://")
        file(DOWNLOAD "${source}" "${destination}.archive" STATUS status TLS_VERIFY ON)
        list(POP_FRONT status failed)
        if(failed)
            message(FATAL_ERROR "Cannot download ${source}: ${status}")
        endif()
        hb_unpack("${destination}.archive" "${destination}")
        file(REMOVE "${destination}.archive")
    elseif(EXISTS "${source}")
        hb_unpack("${source}" "${destination}")
    else()
        message(FATAL_ERROR "HARFBUZZ_SOURCE: ${source} does not exist")
    endif()
endfunction()

set(hb_source "${HARFBUZZ_SOURCE}")
if(hb_source AND NOT hb_source MATCHES "^[a-z]+://")
    get_filename_component(hb_source "${hb_source}" ABSOLUTE BASE_DIR "${CMAKE_SOURCE_DIR}")
endif()

# Unpacked files keep their old dates, so only new paths make another source rebuild everything.
# The machine's own source is another whenever the machine's library is.
if(hb_source)
    string(SHA1 hb_id "${hb_source}")
else()
    string(SHA1 hb_id "${SYSTEM_HB_PACKAGE} ${SYSTEM_HB_SHA256}")
endif()
string(SUBSTRING "${hb_id}" 0 8 hb_id)
set(HB_WORK "${PROJECT_BINARY_DIR}/harfbuzz/${hb_id}")

if(IS_DIRECTORY "${hb_source}")
    set(HB_ORIGINAL "${hb_source}")
else()
    set(HB_ORIGINAL "${HB_WORK}/original")
    if(NOT EXISTS "${HB_ORIGINAL}")
        hb_obtain("${hb_source}" "${HB_ORIGINAL}")
    endif()
endif()

if(NOT EXISTS "${HB_ORIGINAL}/src/hb-version.h")
    message(FATAL_ERROR "${HB_ORIGINAL} is not HarfBuzz's source: it has no src/hb-version.h")
endif()
file(STRINGS "${HB_ORIGINAL}/src/hb-version.h" hb_line REGEX "define HB_VERSION_STRING")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" HB_VERSION "${hb_line}")
if(HB_VERSION VERSION_LESS 6.0.0)
    message(FATAL_ERROR "Akshara needs HarfBuzz 6.0.0 or later; src/hb-version.h says ${HB_VERSION}")
endif()
set(hb_newest_tried 14.3.1)
if(HB_VERSION VERSION_GREATER hb_newest_tried)
    message(WARNING "HarfBuzz ${HB_VERSION} is newer than ${hb_newest_tried}, the newest that Akshara "
                    "has been tried on. Run './run test --all' before you turn this build on.")
endif()
message(STATUS "HarfBuzz ${HB_VERSION}: ${HB_ORIGINAL}")
