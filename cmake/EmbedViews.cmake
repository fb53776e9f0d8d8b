# Writes the views of tools/web as two C arrays, so that the commands are built without Node:
#     cmake -DVIEWS=FOLDER -DOUTPUT=FILE -P EmbedViews.cmake
# The modules become one script. They import only each other, on single lines and by plain names.

set(view_script "\"use strict\";\n")
foreach(name elements pictures changes explanation differences findings proof overlays page)
    file(READ "${VIEWS}/${name}.js" text)
    string(REGEX REPLACE "/\\*\\*([^*]|\\*+[^*/])*\\*+/" "" text "${text}")
    string(REGEX REPLACE "\nimport [^\n]*" "" text "${text}")
    string(REPLACE "\nexport " "\n" text "${text}")
    string(APPEND view_script "${text}")
endforeach()
file(READ "${VIEWS}/views.css" view_style)

# The page's security policy names the script by its hash, in Base64, which CMake lacks.
string(SHA256 hex "${view_script}")
set(digits "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/")
string(REGEX MATCHALL "..." twelves "${hex}00")
set(hash "")
foreach(twelve IN LISTS twelves)
    foreach(shift 6 0)
        math(EXPR six "(0x${twelve} >> ${shift}) & 63")
        string(SUBSTRING "${digits}" ${six} 1 digit)
        string(APPEND hash "${digit}")
    endforeach()
endforeach()
string(SUBSTRING "${hash}" 0 43 hash)

set(header "static const char view_script_hash[] = \"${hash}=\";\n")
foreach(name view_script view_style)
    string(HEX "${${name}}" bytes)
    string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
    string(APPEND header "static const unsigned char ${name}[] = {${bytes}0};\n")
endforeach()
file(WRITE "${OUTPUT}" "${header}")
