cmake_minimum_required(VERSION 3.18)
project(firmware C)

# The host's program, even in a cross build.
find_program(WAVEFORM waveform REQUIRED NO_CMAKE_FIND_ROOT_PATH)

add_custom_command(
  OUTPUT refresh.h
  COMMAND ${WAVEFORM} convert ${CMAKE_CURRENT_SOURCE_DIR}/refresh.xml -o refresh.h
  DEPENDS refresh.xml
  VERBATIM
)

add_executable(firmware main.c refresh.h)
target_include_directories(firmware PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
