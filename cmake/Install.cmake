# What `cmake --install` and CPack put where. Every path in it is relative, so the tree can move.

include(CMakePackageConfigHelpers)

# Not a folder that the dynamic loader searches: installing turns nothing on.
set(private_lib "${CMAKE_INSTALL_LIBDIR}/akshara")
set(private_include "${CMAKE_INSTALL_INCLUDEDIR}/akshara")
set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/Akshara")
set(packaging "${PROJECT_SOURCE_DIR}/packaging")

function(relative_path result from to)
    cmake_path(ABSOLUTE_PATH from BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}")
    cmake_path(ABSOLUTE_PATH to BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}")
    cmake_path(RELATIVE_PATH to BASE_DIRECTORY "${from}" OUTPUT_VARIABLE path)
    set(${result} "${path}" PARENT_SCOPE)
endfunction()

relative_path(bin_to_lib "${CMAKE_INSTALL_BINDIR}" "${private_lib}")
set_target_properties(akshara PROPERTIES INSTALL_RPATH "$ORIGIN/${bin_to_lib}")
set_target_properties(akshara_harfbuzz PROPERTIES EXPORT_NAME akshara)
install(TARGETS akshara)
install(TARGETS akshara_harfbuzz EXPORT Akshara LIBRARY DESTINATION "${private_lib}"
        INCLUDES DESTINATION "${private_include}")
if(HB_SIBLINGS)
    install(TARGETS ${HB_SIBLINGS} LIBRARY DESTINATION "${private_lib}")
endif()

# akshara.h includes hb.h, which must be that of the HarfBuzz inside the library.
file(GLOB hb_headers "${HB_SRC}/hb*.h")
list(FILTER hb_headers EXCLUDE REGEX "hb-(coretext|directwrite|gdi|gobject|icu|uniscribe|wasm)[^/]*$")
install(FILES shaper/include/akshara.h ${hb_headers} DESTINATION "${private_include}")

install(EXPORT Akshara NAMESPACE Akshara:: FILE AksharaConfig.cmake DESTINATION "${package_dir}")
write_basic_package_version_file(AksharaConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${PROJECT_BINARY_DIR}/AksharaConfigVersion.cmake" DESTINATION "${package_dir}")

relative_path(pc_to_lib "${CMAKE_INSTALL_LIBDIR}/pkgconfig" "${private_lib}")
relative_path(pc_to_include "${CMAKE_INSTALL_LIBDIR}/pkgconfig" "${private_include}")
configure_file("${packaging}/akshara.pc.in" akshara.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/akshara.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

install(FILES "${packaging}/akshara.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES "${packaging}/completion.bash" RENAME akshara
        DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")

set(doc_dir "${CMAKE_INSTALL_DATADIR}/doc/akshara")
install(FILES LICENSE README.md DESTINATION "${doc_dir}")
install(DIRECTORY docs examples DESTINATION "${doc_dir}")
install(FILES "${HB_ORIGINAL}/COPYING" RENAME LICENSE.HarfBuzz DESTINATION "${doc_dir}")

if(PROJECT_IS_TOP_LEVEL)
    set(CPACK_GENERATOR DEB)
    set(CPACK_PACKAGE_NAME akshara)
    set(CPACK_PACKAGE_CONTACT "The Akshara project")
    set(CPACK_STRIP_FILES ON)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION text)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "It holds a private HarfBuzz ${HB_VERSION}, and changes no \
program until that is\nstarted with 'akshara run'.")
    include(CPack)
endif()
