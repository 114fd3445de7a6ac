T = const(7 // 2)
START = (b"\x20\x06\x00\x05\x05\0\0\1"  # packed
         b'\x21\x86\x60\x05\x05\0\0\1\n')
luts = {'vcom': [0, T] + [0] * 4, "ww": bytearray.fromhex('60 05 05 00 00 01')}
class EPD:
    """lut = [9]"""
    lut_bw = bytes([0xA0, 5, 5, 0, 0, 1, 7])[0:6]
    def write(self, op, table):
        self.send_command(op)
        for i in range(0, len(table)):
            self.send_data(table[i])
    def load(self, fast=False):
        if fast:
            self.write(0x22, self.lut_bw)
        else:
            self.write(0x30, (0x3A,))
