# Akshara replaces a library that parses untrusted fonts, so it is built as the distribution builds
# that one: optimised, hardened, and with HarfBuzz's asserts. The flags reach our targets only.

include(CheckCCompilerFlag)
include(CheckPIESupported)

# Debian's own, without those that speak of optimisation, debugging and the build's folder.
function(distribution_flags result)
    set(flags "")
    foreach(kind IN LISTS ARGN)
        execute_process(COMMAND "${CMAKE_COMMAND}" -E env DEB_BUILD_MAINT_OPTIONS=hardening=+all
                                dpkg-buildflags --get ${kind}
                        WORKING_DIRECTORY / OUTPUT_VARIABLE text ERROR_QUIET)
        separate_arguments(words UNIX_COMMAND "${text}")
        list(APPEND flags ${words})
    endforeach()
    list(FILTER flags EXCLUDE REGEX "^-(g|O.|f.*-prefix-map=.*|f.*lto.*|Wdate-time)$")
    set(${result} ${flags} PARENT_SCOPE)
endfunction()

function(harden)
    distribution_flags(compiling CPPFLAGS CXXFLAGS)
    distribution_flags(linking LDFLAGS)
    if(NOT compiling)
        set(compiling -D_FORTIFY_SOURCE=2 -Wformat -Werror=format-security)
        foreach(flag -fstack-protector-strong -fstack-clash-protection -fcf-protection
                -mbranch-protection=standard)
            string(MAKE_C_IDENTIFIER "has${flag}" supported)
            check_c_compiler_flag(${flag} ${supported})
            if(${supported})
                list(APPEND compiling ${flag})
            endif()
        endforeach()
    endif()
    # Fortified calls need optimisation, and a packager's level of them stands.
    if(CMAKE_BUILD_TYPE STREQUAL Debug OR CMAKE_CXX_FLAGS MATCHES _FORTIFY_SOURCE)
        list(FILTER compiling EXCLUDE REGEX _FORTIFY_SOURCE)
    else()
        list(PREPEND compiling -U_FORTIFY_SOURCE)
    endif()
    add_compile_options(${compiling})
    add_link_options(${linking} LINKER:-z,relro,-z,now,-z,noexecstack)
endfunction()

foreach(language C CXX)
    foreach(kind RELEASE RELWITHDEBINFO MINSIZEREL)
        string(REPLACE -DNDEBUG "" CMAKE_${language}_FLAGS_${kind} "${CMAKE_${language}_FLAGS_${kind}}")
    endforeach()
    string(REPLACE -O3 -O2 CMAKE_${language}_FLAGS_RELEASE "${CMAKE_${language}_FLAGS_RELEASE}")
endforeach()
# A project that fetches Akshara and names no kind of build would get none of the speed.
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES AND NOT CMAKE_CXX_FLAGS MATCHES "-O")
    add_compile_options(-O2)
endif()

check_pie_supported()
if(AKSHARA_SANITIZE)
    add_compile_options(-fsanitize=${AKSHARA_SANITIZE} -fno-sanitize-recover=all
                        -fno-omit-frame-pointer -O1 -g1)
    add_link_options(-fsanitize=${AKSHARA_SANITIZE})
elseif(AKSHARA_COVERAGE)
    add_compile_options(--coverage "-fprofile-filter-files=^${PROJECT_SOURCE_DIR}/shaper/" -O1)
    add_link_options(--coverage)
else()
    harden()
endif()
# With all of HarfBuzz instrumented, and every comparison, a fuzzer spends its time on counters.
if(AKSHARA_SANITIZE MATCHES fuzzer)
    set(ignored "${PROJECT_SOURCE_DIR}/test/fuzz/harfbuzz.ignore")
    add_compile_options(-O2 "-fsanitize-ignorelist=${ignored}"
                        "-fsanitize-coverage-ignorelist=${ignored}"
                        -fno-sanitize-coverage=trace-cmp,indirect-calls,stack-depth)
endif()
