# A project of its own. It uses an installed Akshara, or builds one from -DAKSHARA_GIT=URL.
cmake_minimum_required(VERSION 3.22)
project(ShapeWord C)

if(AKSHARA_GIT)
    include(FetchContent)
    FetchContent_Declare(Akshara GIT_REPOSITORY "${AKSHARA_GIT}" GIT_TAG main)
    FetchContent_MakeAvailable(Akshara)
else()
    find_package(Akshara REQUIRED)
endif()

add_executable(shape-word shape-word.c)
target_link_libraries(shape-word PRIVATE Akshara::akshara)
install(TARGETS shape-word)
