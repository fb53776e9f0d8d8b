set(AKSHARA_CORPUS "${PROJECT_BINARY_DIR}/corpus" CACHE PATH "Where the tests keep real text")
pkg_check_modules(TEST_DEPS REQUIRED IMPORTED_TARGET glib-2.0 fontconfig)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")

file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support SYSTEM PUBLIC "${HB_SRC}")
target_include_directories(test_support PUBLIC "${PROJECT_SOURCE_DIR}/shaper/include")
target_link_libraries(test_support PUBLIC PkgConfig::TEST_DEPS akshara_warnings m)
target_compile_definitions(test_support PUBLIC
    _GNU_SOURCE TEST_FONTS="${PROJECT_BINARY_DIR}/fonts" TEST_WILD_FONTS=6 TEST_CORPUS="${AKSHARA_CORPUS}"
    TEST_SOURCE="${CMAKE_CURRENT_SOURCE_DIR}" TEST_SHARED="${PROJECT_SOURCE_DIR}/../shared")
add_dependencies(test_support test_fonts)

function(test_program name)
    add_executable(${name} ${ARGN})
    target_link_libraries(${name} PRIVATE test_support akshara_harfbuzz)
endfunction()

test_program(test-real-text test-real-text.c)
test_program(test-random test-random.c)
test_program(bench bench.c)
test_program(test-recorded test-recorded.c)
