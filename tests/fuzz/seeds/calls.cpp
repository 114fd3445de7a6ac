enum class R : uint8_t { PSR, PWR, VCOM = 0x20, WW, BW = WW + 1 };
static const uint8_t Epd::lut_vcom[44] PROGMEM = { 0x00, 5, 05, 0b0, 0, 1u };
constexpr std::array<uint8_t, 42> lut_ww{ 0x60, 5, 5, 0, 0, static_cast<uint8_t>(1) };
uint8_t lut_bw[] = { 0xA0, 5, 5, 0, 0, 1 }, lut_wb[] = { 0x50, 5, 5, 0, 0, 1 };
const char *lut_bb = "\x90\x05\x05\0\0\001";
uint8_t by_band[2][45] = { { 0x20, 1 }, { 0x21, [3] = 'A' } };
struct row rows[] = { { .cmd = 0x30, .data = { 0x3A } }, { 0x21, { 1, 2 } } };
void init() { cmd(R::PSR); data(0x3F); command(0x01, { 3, 0, 0x2B, 0x2B }); }
void send(int op, const uint8_t *t, int n) { cmd(op); for (int i = 0; i < n; i++) data(t[i]); }
void load(int warm)
{
    init();
    if (warm) { cmd(0x30); data(0x3A); } else { cmd(0x30); data(warm ? 1 : 2); }
    switch (warm) { case 1: lut_bw[1] = 9; break; default: return; }
    send(R::VCOM, lut_vcom, sizeof(lut_vcom));
    send(R::WW, lut_ww, 42);
    cmd(0x22); data(&lut_bw[0], 6);
}
