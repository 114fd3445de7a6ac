#define PLL 0x30
const uint8_t p_init_code[]{ PLL, 1, 0x3A, 4, 0, 0xFF, 200, 0, 1, 0x3F, 0xFE };
const uint8_t p_lut_code[] = { 0x20, 6, 0, 5, 5, 0, 0, 1, 0x21, 6, 0x60, 5, 5, 0, 0, 1, 0xFE };
const uint8_t sequence[] = { 7,    0x20, 0, 5, 5, 0, 0, 1,    7,    0x21,
                             0x60, 5,    5, 0, 0, 1, 2, 0x30, 0x3A, 0 };
