# Puts the records into the library, so that an installed copy needs no data files. For each n,
# data/records holds the table in the raw format, and the commands that found it.
function(wpb_embed_records target)
  set(entries "")
  foreach(n RANGE 4 20)
    set(stem ${PROJECT_SOURCE_DIR}/data/records/n${n})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${stem}.raw ${stem}.txt)
    file(READ ${stem}.raw bytes HEX)
    string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
    file(READ ${stem}.txt commands)
    string(APPEND entries "{\"${bytes}\"sv, R\"(${commands})\"sv},\n")
  endforeach()
  set(folder ${CMAKE_CURRENT_BINARY_DIR}/generated)
  file(CONFIGURE OUTPUT ${folder}/records.inc CONTENT "@entries@" @ONLY)
  target_include_directories(${target} PRIVATE ${folder})
endfunction()

wpb_embed_records(wpb)
