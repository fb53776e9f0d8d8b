# docs/testing.md says what each test shows.

set(AKSHARA_CORPUS "${PROJECT_BINARY_DIR}/corpus" CACHE PATH "Where the tests keep real text")
pkg_check_modules(TEST_DEPS REQUIRED IMPORTED_TARGET glib-2.0 fontconfig)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
set(python "${AKSHARA_PYTHON}" -B)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support SYSTEM PUBLIC "${HB_SRC}")
target_include_directories(test_support PUBLIC . "${PROJECT_SOURCE_DIR}/shaper/include")
target_link_libraries(test_support PUBLIC PkgConfig::TEST_DEPS akshara_warnings m)
target_compile_definitions(test_support PUBLIC _GNU_SOURCE TEST_WILD_FONTS=6
    TEST_FONTS="${PROJECT_BINARY_DIR}/fonts" TEST_CORPUS="${AKSHARA_CORPUS}"
    TEST_SOURCE="${CMAKE_CURRENT_SOURCE_DIR}" TEST_SHARED="${PROJECT_SOURCE_DIR}/../shared")
target_compile_definitions(test_support PUBLIC TEST_HAS_TRIALS=$<BOOL:${AKSHARA_TRIALS}>)
add_dependencies(test_support test_fonts)

function(test_program name)
    add_executable(${name} ${ARGN})
    target_link_libraries(${name} PRIVATE test_support akshara_harfbuzz)
endfunction()

# In a build without one of the layers, the tests that need it show as not run.
set(left_out "")
if(NOT AKSHARA_CACHE)
    list(APPEND left_out cache callers memory)
endif()
if(NOT AKSHARA_TRIALS)
    list(APPEND left_out trials split-syllables ledger-installed ledger-shared memory corrections other-model subsets compare explain
         symptoms released variables run diagnose install)
endif()

# test(NAME COMMAND ... [ENV ...] [LABEL heavy] [REAL_TEXT]). Status 77 means skipped.
function(test name)
    cmake_parse_arguments(test REAL_TEXT LABEL "COMMAND;ENV" ${ARGN})
    add_test(NAME ${name} COMMAND ${test_COMMAND})
    set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 1200 LABELS "${test_LABEL}"
        ENVIRONMENT "G_SLICE=always-malloc;${test_ENV}"
        ENVIRONMENT_MODIFICATION
        "AKSHARA_SHAPER=unset:;AKSHARA_DEBUG=unset:;AKSHARA_RULES_OFF=unset:;HB_SHAPER_LIST=unset:;LD_LIBRARY_PATH=unset:")
    if(name IN_LIST left_out)
        set_tests_properties(${name} PROPERTIES DISABLED ON)
    endif()
    if(test_REAL_TEXT)
        set_tests_properties(${name} PROPERTIES FIXTURES_REQUIRED corpus)
    endif()
endfunction()

set(prepare_corpus ${python} "${CMAKE_CURRENT_SOURCE_DIR}/support/corpus.py" "${AKSHARA_CORPUS}")
add_custom_target(corpus COMMAND ${prepare_corpus} USES_TERMINAL)
test(corpus COMMAND ${prepare_corpus})
set_tests_properties(corpus PROPERTIES FIXTURES_SETUP corpus)

# The core, without HarfBuzz.
add_executable(test-core core/test-core.c core/fake-host.c)
add_executable(test-machines core/test-machines.c ${AKSHARA_MACHINES})
set_source_files_properties(${AKSHARA_MACHINES} PROPERTIES
    COMPILE_OPTIONS "-w;-include;${CMAKE_CURRENT_SOURCE_DIR}/core/count-steps.h")
foreach(name core machines)
    target_link_libraries(test-${name} PRIVATE akshara_core PkgConfig::TEST_DEPS akshara_warnings)
    test(${name} COMMAND test-${name})
endforeach()
# The library has the core as one unit. The test of layers needs to see which file calls which.
get_target_property(core_files akshara_core SOURCES)
list(FILTER core_files EXCLUDE REGEX /generated/)
add_library(core_files OBJECT ${core_files})
target_include_directories(core_files PRIVATE "${PROJECT_SOURCE_DIR}/shaper")
target_compile_options(core_files PRIVATE -O0)
foreach(table characters names graphemes script_extensions common_text machines)
    test(table-${table} COMMAND ${python} "${PROJECT_SOURCE_DIR}/gen/${table}.py" --check)
endforeach()

# The library.
foreach(name cases api script-runs spacing split-syllables trials callers damaged-fonts recorded)
    test_program(test-${name} library/test-${name}.c)
    test(${name} COMMAND test-${name} REAL_TEXT)
endforeach()
test_program(test-cache library/test-cache.c)
test(cache COMMAND test-cache --skip-prefix /threads REAL_TEXT)
test(threads COMMAND test-cache -p /threads REAL_TEXT)

find_package(Freetype REQUIRED)
target_include_directories(test-callers SYSTEM PRIVATE ${FREETYPE_INCLUDE_DIRS})

test_program(test-no-harm library/test-no-harm.c)
target_link_libraries(test-no-harm PRIVATE akshara_tools)
test(no-harm COMMAND test-no-harm REAL_TEXT)

# The ledger needs every word, which takes too long under sanitizers; and those have locks of their
# own, which a forked child may find taken.
test_program(test-ledger library/test-ledger.c)
test_program(test-fork library/test-fork.c)
if(NOT AKSHARA_SANITIZE)
    test(fork COMMAND test-fork)
    foreach(part installed shared)
        test(ledger-${part} COMMAND test-ledger -p /${part} REAL_TEXT)
    endforeach()
    set_tests_properties(ledger-shared PROPERTIES SKIP_REGULAR_EXPRESSION "# SKIP")
endif()

test_program(test-random library/test-random.c)
foreach(part sequences words settings odd-fonts other-profiles verifier four-classes every-character
        every-pair long-syllables)
    test(random-${part} COMMAND test-random -p /${part})
endforeach()

test_program(test-real-text library/test-real-text.c)
foreach(part sentences aspell wikipedia sinhala)
    test(real-${part} COMMAND test-real-text -p /${part} REAL_TEXT)
endforeach()

# GLib's runner exits with 0 although it skips parts of these, without the shared folder or Unicode.
set_tests_properties(api recorded real-wikipedia real-sinhala PROPERTIES SKIP_REGULAR_EXPRESSION "# SKIP")

set(cache_off AKSHARA_CACHE_KIB=0)
set(cache_full AKSHARA_CACHE_KIB=64)
foreach(state off full)
    test(cache-${state}-random COMMAND test-random -p /settings -p /odd-fonts
         ENV ${cache_${state}} AKSHARA_TEST_STRIDE=23)
    test(cache-${state}-real COMMAND test-real-text -p /sentences REAL_TEXT
         ENV ${cache_${state}} AKSHARA_TEST_STRIDE=23)
endforeach()

# Two programs have the library linked in, to replace a part of it.
function(linked_test_program name)
    add_executable(${name} ${ARGN} $<TARGET_OBJECTS:hb_main> $<TARGET_OBJECTS:akshara_host>)
    target_link_libraries(${name} PRIVATE test_support akshara_corrections hb_dependencies)
endfunction()

linked_test_program(test-without-stock library/test-cases.c)
target_compile_definitions(test-without-stock PRIVATE TEST_STOCK_ABORTS)
test(without-stock COMMAND test-without-stock)

linked_test_program(test-memory library/test-memory.c $<TARGET_OBJECTS:hb_stock_indic>)
target_link_options(test-memory PRIVATE LINKER:--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free)
test(memory COMMAND test-memory REAL_TEXT)

# Each fuzzer is replayed on its seeds: the checked-in texts, or the project's fonts.
add_custom_target(fuzzers)
foreach(name text font lookups font-file ink encoding)
    if(AKSHARA_SANITIZE MATCHES fuzzer)
        test_program(fuzz-${name} fuzz/fuzz-${name}.c)
        target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
        set_target_properties(fuzz-${name} PROPERTIES LINKER_LANGUAGE CXX)
    else()
        test_program(fuzz-${name} fuzz/fuzz-${name}.c fuzz/replay.c)
    endif()
    target_link_libraries(fuzz-${name} PRIVATE akshara_tools akshara_symptoms)
    add_dependencies(fuzzers fuzz-${name})
    set(seeds "${PROJECT_BINARY_DIR}/fonts")
    if(name STREQUAL text)
        set(seeds "${CMAKE_CURRENT_SOURCE_DIR}/fuzz/corpus")
    endif()
    test(fuzz-${name} COMMAND fuzz-${name} "${seeds}" -runs=0)
endforeach()
target_sources(fuzz-lookups PRIVATE fuzz/fuzz-font.c)

test_program(released-interface product/released/interface.c)
test_program(bench bench/bench.c bench/toolkits.c)
target_compile_definitions(bench PRIVATE TEST_BUILD="${PROJECT_BINARY_DIR}")
test_program(shape-lines consumers/shape-lines.c)
test_program(shape-word "${PROJECT_SOURCE_DIR}/examples/shape-word.c")

# The product as its users meet it, from Python. The host's own hb-shape is the model for our
# command, and runs the host's own suite.
add_executable(hb-shape "${HB_ORIGINAL}/util/hb-shape.cc")
target_link_libraries(hb-shape PRIVATE hb_private akshara_harfbuzz)
target_compile_definitions(hb-shape PRIVATE PACKAGE_NAME="HarfBuzz" PACKAGE_VERSION="${HB_VERSION}")
target_compile_options(hb-shape PRIVATE -w -O0)

function(product_test name)
    string(REPLACE - _ file "test_${name}.py")
    set(folder product)
    if(consumers IN_LIST ARGN)
        set(folder consumers)
    endif()
    test(${name} COMMAND ${python} "${CMAKE_CURRENT_SOURCE_DIR}/${folder}/${file}" ${ARGN}
         ENV "AKSHARA_BUILD=${PROJECT_BINARY_DIR}" "AKSHARA_CORPUS=${AKSHARA_CORPUS}"
             "AKSHARA_HOST_SOURCE=${HB_ORIGINAL}")
endfunction()

foreach(name corrections words other-model subsets variables shape input files compare explain symptoms check-font appearance
        audit spelling seeded-faults modern-fonts remedies layers host-suite released)
    product_test(${name} REAL_TEXT)
endforeach()

# The machine's programs can load only a whole build, without sanitizers.
if(AKSHARA_SIBLINGS AND NOT AKSHARA_SANITIZE)
    foreach(name run diagnose drop-in hardening install build patch)
        product_test(${name})
    endforeach()
    add_library(right-script MODULE product/right-script.c)
    target_include_directories(right-script SYSTEM PRIVATE "${HB_SRC}")
    target_link_libraries(right-script PRIVATE akshara_warnings)
    foreach(name applications wrong-script fresh-builds run-systemd lintian debian-13)
        product_test(${name} LABEL heavy)
    endforeach()
    foreach(name own-builds debian-source configurations cross uharfbuzz pip)
        product_test(${name} LABEL consumers)
        set_tests_properties(${name} PROPERTIES TIMEOUT 7200)
    endforeach()
    set_tests_properties(debian-13 PROPERTIES TIMEOUT 2400 COST 1000)
    set_tests_properties(fresh-builds PROPERTIES COST 900)
    pkg_check_modules(PANGO QUIET IMPORTED_TARGET pangocairo)
    if(PANGO_FOUND)
        add_executable(pango-text bench/pango-text.c)
        target_link_libraries(pango-text PRIVATE PkgConfig::PANGO akshara_warnings)
        add_dependencies(bench pango-text akshara_product)
    endif()
    pkg_check_modules(GTK QUIET IMPORTED_TARGET gtk+-3.0)
    if(GTK_FOUND)
        add_executable(gtk-labels product/gtk-labels.c)
        target_link_libraries(gtk-labels PRIVATE PkgConfig::GTK akshara_warnings)
    endif()
endif()
