/* A made-up driver with two sets, a table that cannot be read, and one with two roles. */
#pragma once

#define DRIVER_TEXT                                                                                \
    "#define T 12\n"                                                                               \
    "const unsigned char lut_vcom_full[44] = { 0x00, T, T, 0, 0, 2 };\n"                           \
    "const unsigned char lut_ww_full[42] = { 0x60, T, T, 0, 0, 2 };\n"                             \
    "const unsigned char lut_bw_full[42] = { 0x60, T, T, 0, 0, 2 };\n"                             \
    "const unsigned char lut_wb_full[42] = { 0x90, T, T, 0, 0, 2 };\n"                             \
    "const unsigned char lut_bb_full[42] = { 0x90, T, T, 0, 0, 2 };\n"                             \
    "const unsigned char lut_vcom_fast[44] = { 0x00, 7, 0, 0, 0, 1 };\n"                           \
    "const unsigned char lut_ww_fast[42] = { 0x00, 7, 0, 0, 0, 1 };\n"                             \
    "const unsigned char lut_bw_fast[42] = { 0x80, 7, 0, 0, 0, 1 };\n"                             \
    "const unsigned char lut_wb_fast[42] = { 0x40, 7, 0, 0, 0, 1 };\n"                             \
    "const unsigned char lut_bb_fast[42] = { 0x00, 7, 0, 0, 0, 1 };\n"                             \
    "const unsigned char lut_ww_cold[42] = { 0x60, T_COLD, 0, 0, 0, 1 };\n"                        \
    "const unsigned char lut_bw_wb_odd[42] = { 0x60, 3, 3, 0, 0, 1 };\n"

#define NO_GROUP " 00 00 00 00 00 00"
/* One LUT of a UC8176. */
#define PAYLOAD_TEXT                                                                               \
    "60 15 15 00 00 03 90 04 04 00 00 01" NO_GROUP NO_GROUP NO_GROUP NO_GROUP NO_GROUP
