cmake_minimum_required(VERSION 3.22)
project(Akshara VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "An Indic shaper that plugs into HarfBuzz")

include(cmake/Python.cmake)
set(can_test OFF)
if(PROJECT_IS_TOP_LEVEL AND AKSHARA_PYTHON)
    set(can_test ON)
endif()
option(AKSHARA_TESTS "Build the tests and the benchmark" ${can_test})
option(AKSHARA_SIBLINGS "Build libharfbuzz-subset and its kin, which applications need" ON)
option(AKSHARA_WERROR "Make warnings in Akshara's own code errors" OFF)
set(AKSHARA_SANITIZE "" CACHE STRING "Sanitizers to build with, as for -fsanitize=")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
# Distributions build HarfBuzz with -O2.
string(REPLACE -O3 -O2 CMAKE_C_FLAGS_RELEASE "${CMAKE_C_FLAGS_RELEASE}")
string(REPLACE -O3 -O2 CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

if(AKSHARA_SANITIZE)
    add_compile_options(-fsanitize=${AKSHARA_SANITIZE} -fno-sanitize-recover=all
                        -fno-omit-frame-pointer -O1 -g1)
    add_link_options(-fsanitize=${AKSHARA_SANITIZE})
endif()

add_library(akshara_warnings INTERFACE)
target_compile_options(akshara_warnings INTERFACE -Wall -Wextra
    "$<$<COMPILE_LANGUAGE:C>:-Wshadow;-Wmissing-prototypes>" $<$<BOOL:${AKSHARA_WERROR}>:-Werror>)

include(GNUInstallDirs)
find_package(PkgConfig REQUIRED)
include(cmake/HarfBuzzSource.cmake)
include(cmake/HarfBuzzEdit.cmake)
include(cmake/HarfBuzzTargets.cmake)

add_subdirectory(shaper)
add_custom_target(akshara_product DEPENDS akshara ${HB_SIBLINGS})
include(cmake/Install.cmake)

if(AKSHARA_TESTS)
    if(NOT AKSHARA_PYTHON)
        message(FATAL_ERROR "The tests need Python's fontTools; or set -DAKSHARA_TESTS=OFF")
    endif()
    enable_testing()
    add_subdirectory(fonts)
    add_subdirectory(test)
endif()
