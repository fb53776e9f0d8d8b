# What Debian's policy asks of a package beyond the installed tree. CPack runs this before it packs.

set(share "${CPACK_TEMPORARY_DIRECTORY}/usr/share")
file(COPY "@debian@/copyright" "@debian@/changelog" DESTINATION "${share}/doc/akshara"
     FILE_PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
file(REMOVE "${share}/doc/akshara/LICENSE")
execute_process(COMMAND gzip -9n "${share}/doc/akshara/changelog" "${share}/man/man1/akshara.1"
                COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND chmod -R u=rwX,go=rX "${CPACK_TEMPORARY_DIRECTORY}/usr")
