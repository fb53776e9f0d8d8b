# The Debian package, which `./run package` makes with CPack.

set(debian "${PROJECT_BINARY_DIR}/debian")
set(CPACK_PACKAGE_CONTACT "The Akshara project <maintainers@akshara.invalid>")

foreach(file postinst prerm postrm triggers finish.cmake)
    configure_file("${packaging}/debian/${file}" "${debian}/${file}" @ONLY)
endforeach()
file(READ LICENSE own_licence)
file(READ "${HB_ORIGINAL}/COPYING" hb_licence)
file(WRITE "${debian}/copyright" "${own_licence}\nThe package contains HarfBuzz:\n\n${hb_licence}")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME akshara)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Indic shaper that plugs into HarfBuzz")
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS "${debian}/finish.cmake")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ
    GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION text)
# The package names no version of the system's HarfBuzz, and so can never hold back an update.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA "${debian}/postinst" "${debian}/prerm" "${debian}/postrm"
    "${debian}/triggers")
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "It holds a private HarfBuzz ${HB_VERSION}, and changes no \
program until it is\nturned on with 'akshara enable' or 'akshara run'.")
# A build for another system library is another package, which apt must not take for this one.
if(SYSTEM_HB_PACKAGE)
    string(REGEX REPLACE "[^A-Za-z0-9.+~]" "." revision "${SYSTEM_HB_PACKAGE}")
    set(CPACK_DEBIAN_PACKAGE_VERSION "${PROJECT_VERSION}+hb${revision}")
else()
    set(CPACK_DEBIAN_PACKAGE_VERSION "${PROJECT_VERSION}")
endif()
string(TIMESTAMP package_date "%a, %d %b %Y %H:%M:%S +0000" UTC)
configure_file("${packaging}/debian/changelog" "${debian}/changelog" @ONLY)
include(CPack)
