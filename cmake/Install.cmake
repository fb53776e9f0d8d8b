# What `cmake --install` puts where. Every path in it is relative, so the tree can move.

include(CMakePackageConfigHelpers)

set(private_lib "${AKSHARA_PRIVATE_LIB}")
set(private_include "${CMAKE_INSTALL_INCLUDEDIR}/akshara")
set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/Akshara")
set(packaging "${PROJECT_SOURCE_DIR}/packaging")

set_target_properties(akshara_harfbuzz PROPERTIES EXPORT_NAME akshara)
# A program that links it keeps this path when it is installed, as it does not keep CMake's own.
target_link_options(akshara_harfbuzz INTERFACE
                    "$<INSTALL_INTERFACE:LINKER:-rpath,$<TARGET_FILE_DIR:Akshara::akshara>>")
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
# hb-ft.h includes FreeType's headers. As a flag, and not as a requirement, that does not stop a
# program that lacks them.
set(pc_other_includes ${HB_DEPS_CFLAGS})
list(FILTER pc_other_includes INCLUDE REGEX freetype)
list(JOIN pc_other_includes " " pc_other_includes)
configure_file("${packaging}/akshara.pc.in" akshara.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/akshara.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

set(doc_dir "${CMAKE_INSTALL_DATADIR}/doc/akshara")
install(FILES LICENSE DESTINATION "${doc_dir}")
install(FILES "${HB_ORIGINAL}/COPYING" RENAME LICENSE.HarfBuzz DESTINATION "${doc_dir}")

if(AKSHARA_COMMAND)
    install(TARGETS akshara)
    install(FILES "${packaging}/akshara.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
    install(FILES "${packaging}/completion.bash" RENAME akshara
            DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
    install(FILES README.md DESTINATION "${doc_dir}")
    install(DIRECTORY docs examples DESTINATION "${doc_dir}")
endif()
