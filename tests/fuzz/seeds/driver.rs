#[cfg(feature = "a")]
pub(crate) const LUT_FULL: [u8; 30] = [0x_50u8; 30];
const N: usize = 1 << 2;
static FAST: Luts = Luts { vcom: [1, N as u8], ww: &[3, 4], raw: *b"\x01\x02" };
/* /* nested */ */
fn load<'a>(&mut self, spi: &'a mut Spi) -> Result<(), E> {
    self.cmd_with_data(spi, 0x2C, &[0xA8])?;
    match mode { Full => self.cmd_with_data(spi, 0x32, &LUT_FULL[..30]), _ => Ok(()) }
}
