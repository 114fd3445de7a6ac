# Tables for the uc8176. Made by Waveform: edit the set, not this file.
#   Evidence for the LUT layout (real-data): two dumps and many drivers agree; the gate-on
#   and vcom-hv bytes are inferred from the UC8151C.
#   Set bit 5 of the panel setting (0x00), or the chip plays its OTP instead. Bit 4 selects
#   the mode: set for kw, clear for kwr.
#   Arbitrary values, to test the format. Never send them to a panel.
# waveform-set: controller=uc8176 mode=kwr

# Band 0: T <= 20, mode kwr
# waveform-band: name=UC8176_BAND0 mode=kwr limit=20 registers=01:POWER,20:VCOM,21:WW,22:RED,23:WHITE,24:BLACK,30:RATE,82:VCOM_DC
UC8176_BAND0_POWER = (
    b"\x03"
    b"\x06"  # vcom-hv true, vgh 14.0 V
    b"\x2A"  # vdh 10.8 V
    b"\x0A"  # vdl -4.4 V
    b"\x2A"  # vdhr 10.8 V
)
UC8176_BAND0_VCOM = (
    b"\x50\x01\x08\x00\x00\x03"  # vcom, group 0: 3 x (vdh 1, vdh 8)
    b"\x00\x00\x00\x00\x00\x00"  # vcom, group 1: empty
    b"\x00\x00\x00\x00\x00\x00"  # vcom, group 2: empty
    b"\x00\x00\x00\x00\x00\x00"  # vcom, group 3: empty
    b"\x00\x00\x00\x00\x00\x00"  # vcom, group 4: empty
    b"\x00\x00\x00\x00\x00\x00"  # vcom, group 5: empty
    b"\x00\x00\x00\x00\x00\x00"  # vcom, group 6: empty
    b"\x00"  # gate-on bits
    b"\x01"  # vcom-hv bits
)
UC8176_BAND0_WW = (
    b"\x20\x0A\x02\x00\x00\x03"  # ww, group 0: 3 x (gnd 10, vdl 2)
    b"\x00\x00\x00\x00\x00\x00"  # ww, group 1: empty
    b"\x00\x00\x00\x00\x00\x00"  # ww, group 2: empty
    b"\x00\x00\x00\x00\x00\x00"  # ww, group 3: empty
    b"\x00\x00\x00\x00\x00\x00"  # ww, group 4: empty
    b"\x00\x00\x00\x00\x00\x00"  # ww, group 5: empty
    b"\x00\x00\x00\x00\x00\x00"  # ww, group 6: empty
)
UC8176_BAND0_RED = (
    b"\xA0\x0C\x04\x00\x00\x01"  # red, group 0: 1 x (vdl 12, vdl 4)
    b"\x00\x00\x00\x00\x00\x00"  # red, group 1: empty
    b"\x00\x00\x00\x00\x00\x00"  # red, group 2: empty
    b"\x00\x00\x00\x00\x00\x00"  # red, group 3: empty
    b"\x00\x00\x00\x00\x00\x00"  # red, group 4: empty
    b"\x00\x00\x00\x00\x00\x00"  # red, group 5: empty
    b"\x00\x00\x00\x00\x00\x00"  # red, group 6: empty
)
UC8176_BAND0_WHITE = (
    b"\x90\x0B\x03\x00\x00\x02"  # white, group 0: 2 x (vdl 11, vdh 3)
    b"\x00\x00\x00\x00\x00\x00"  # white, group 1: empty
    b"\x00\x00\x00\x00\x00\x00"  # white, group 2: empty
    b"\x00\x00\x00\x00\x00\x00"  # white, group 3: empty
    b"\x00\x00\x00\x00\x00\x00"  # white, group 4: empty
    b"\x00\x00\x00\x00\x00\x00"  # white, group 5: empty
    b"\x00\x00\x00\x00\x00\x00"  # white, group 6: empty
)
UC8176_BAND0_BLACK = (
    b"\x40\x03\x0F\x00\x00\x01"  # black, group 0: 1 x (vdh 3, gnd 15)
    b"\x00\x00\x00\x00\x00\x00"  # black, group 1: empty
    b"\x00\x00\x00\x00\x00\x00"  # black, group 2: empty
    b"\x00\x00\x00\x00\x00\x00"  # black, group 3: empty
    b"\x00\x00\x00\x00\x00\x00"  # black, group 4: empty
    b"\x00\x00\x00\x00\x00\x00"  # black, group 5: empty
    b"\x00\x00\x00\x00\x00\x00"  # black, group 6: empty
)
UC8176_BAND0_RATE = (
    b"\x3E"  # frame-rate 33 Hz
)
UC8176_BAND0_VCOM_DC = (
    b"\x24"  # vcom-dc -1.9 V
)

# Band 1: T > 20, mode kwr
# waveform-band: name=UC8176_BAND1 mode=kwr registers=01:POWER,20:VCOM,21:WW,22:RED,23:WHITE,24:BLACK,30:RATE,82:VCOM_DC
UC8176_BAND1_POWER = (
    b"\x03"
    b"\x04"  # vcom-hv true, vgh 16.0 V
    b"\x26"  # vdh 10.0 V
    b"\x26"  # vdl -10.0 V
    b"\x03"  # vdhr 3.0 V
)
UC8176_BAND1_VCOM = (
    b"\x10\x08\x0B\x00\x00\x01"  # vcom, group 0: 1 x (dc 8, vdh 11)
    b"\x00\x00\x00\x00\x00\x00"  # vcom, group 1: empty
    b"\x00\x00\x00\x00\x00\x00"  # vcom, group 2: empty
    b"\x00\x00\x00\x00\x00\x00"  # vcom, group 3: empty
    b"\x00\x00\x00\x00\x00\x00"  # vcom, group 4: empty
    b"\x00\x00\x00\x00\x00\x00"  # vcom, group 5: empty
    b"\x00\x00\x00\x00\x00\x00"  # vcom, group 6: empty
    b"\x00"  # gate-on bits
    b"\x01"  # vcom-hv bits
)
UC8176_BAND1_WW = (
    b"\x90\x0B\x08\x00\x00\x03"  # ww, group 0: 3 x (vdl 11, vdh 8)
    b"\x00\x00\x00\x00\x00\x00"  # ww, group 1: empty
    b"\x00\x00\x00\x00\x00\x00"  # ww, group 2: empty
    b"\x00\x00\x00\x00\x00\x00"  # ww, group 3: empty
    b"\x00\x00\x00\x00\x00\x00"  # ww, group 4: empty
    b"\x00\x00\x00\x00\x00\x00"  # ww, group 5: empty
    b"\x00\x00\x00\x00\x00\x00"  # ww, group 6: empty
)
UC8176_BAND1_RED = (
    b"\x80\x0F\x09\x00\x00\x03"  # red, group 0: 3 x (vdl 15, gnd 9)
    b"\x00\x00\x00\x00\x00\x00"  # red, group 1: empty
    b"\x00\x00\x00\x00\x00\x00"  # red, group 2: empty
    b"\x00\x00\x00\x00\x00\x00"  # red, group 3: empty
    b"\x00\x00\x00\x00\x00\x00"  # red, group 4: empty
    b"\x00\x00\x00\x00\x00\x00"  # red, group 5: empty
    b"\x00\x00\x00\x00\x00\x00"  # red, group 6: empty
)
UC8176_BAND1_WHITE = (
    b"\x00\x0F\x09\x00\x00\x03"  # white, group 0: 3 x (gnd 15, gnd 9)
    b"\x00\x00\x00\x00\x00\x00"  # white, group 1: empty
    b"\x00\x00\x00\x00\x00\x00"  # white, group 2: empty
    b"\x00\x00\x00\x00\x00\x00"  # white, group 3: empty
    b"\x00\x00\x00\x00\x00\x00"  # white, group 4: empty
    b"\x00\x00\x00\x00\x00\x00"  # white, group 5: empty
    b"\x00\x00\x00\x00\x00\x00"  # white, group 6: empty
)
UC8176_BAND1_BLACK = (
    b"\x20\x0E\x07\x00\x00\x02"  # black, group 0: 2 x (gnd 14, vdl 7)
    b"\x00\x00\x00\x00\x00\x00"  # black, group 1: empty
    b"\x00\x00\x00\x00\x00\x00"  # black, group 2: empty
    b"\x00\x00\x00\x00\x00\x00"  # black, group 3: empty
    b"\x00\x00\x00\x00\x00\x00"  # black, group 4: empty
    b"\x00\x00\x00\x00\x00\x00"  # black, group 5: empty
    b"\x00\x00\x00\x00\x00\x00"  # black, group 6: empty
)
UC8176_BAND1_RATE = (
    b"\x3C"  # frame-rate 50 Hz
)
UC8176_BAND1_VCOM_DC = (
    b"\x00"  # vcom-dc -0.1 V
)

BANDS = (
    (
        (0x01, UC8176_BAND0_POWER),
        (0x20, UC8176_BAND0_VCOM),
        (0x21, UC8176_BAND0_WW),
        (0x22, UC8176_BAND0_RED),
        (0x23, UC8176_BAND0_WHITE),
        (0x24, UC8176_BAND0_BLACK),
        (0x30, UC8176_BAND0_RATE),
        (0x82, UC8176_BAND0_VCOM_DC),
    ),
    (
        (0x01, UC8176_BAND1_POWER),
        (0x20, UC8176_BAND1_VCOM),
        (0x21, UC8176_BAND1_WW),
        (0x22, UC8176_BAND1_RED),
        (0x23, UC8176_BAND1_WHITE),
        (0x24, UC8176_BAND1_BLACK),
        (0x30, UC8176_BAND1_RATE),
        (0x82, UC8176_BAND1_VCOM_DC),
    ),
)

EXTRAS = (
    (
    ),
    (
    ),
)


def band(celsius, display_mode=1):
    """The band that the chip would choose at a whole number of degrees, or None."""
    if display_mode == 1:
        if celsius <= 20:
            return 0
        return 1
    return None


def load(band, send):
    """Calls send(opcode, data) for the band's rate, voltages and LUTs."""
    for opcode, data in BANDS[band]:
        send(opcode, data)


def load_extra(band, send):
    """The same for the other registers that the set carries, if any."""
    for opcode, data in EXTRAS[band]:
        send(opcode, data)
