#ifndef GUARD
#define GUARD
#include "other.h"
#define T (2 * 2 - ~0 % 3 << 1)
#define ROW T, 0, 0, 0 /* c */, 0, 0, 1
#define CALL(x) x
#if defined(FAST) && T > 2
#define LEVEL 0x80
#elif 0
#else
#undef LEVEL
#define LEVEL 0x40
#endif
#define SMALL ((uint8_t[]){ 1, 2 })
const unsigned char WS_20_30[159] = {
    0x60, [60] = ROW, [153] = 0x22, 0x17, 0x41, 0xA8, 0x32, 0x28
};
const char *hex = "804000"
                  "0aFF01"; // text
#endif
