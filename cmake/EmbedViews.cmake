# Writes the views of shaper/web as two C arrays, so that the command is built without Node:
#     cmake -DVIEWS=FOLDER -DOUTPUT=FILE -P EmbedViews.cmake
# The modules become one script. They import only each other, on single lines and by plain names.

set(view_script "\"use strict\";\n")
foreach(name elements pictures changes explanation differences findings page)
    file(READ "${VIEWS}/${name}.js" text)
    string(REGEX REPLACE "/\\*\\*([^*]|\\*+[^*/])*\\*+/" "" text "${text}")
    string(REGEX REPLACE "\nimport [^\n]*" "" text "${text}")
    string(REPLACE "\nexport " "\n" text "${text}")
    string(APPEND view_script "${text}")
endforeach()
file(READ "${VIEWS}/views.css" view_style)

set(header "")
foreach(name view_script view_style)
    string(HEX "${${name}}" bytes)
    string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
    string(APPEND header "static const unsigned char ${name}[] = {${bytes}0};\n")
endforeach()
file(WRITE "${OUTPUT}" "${header}")
