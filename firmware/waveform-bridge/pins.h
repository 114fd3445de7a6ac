/* The wiring. Any free GPIO will do for any signal.
 *
 * THE PANEL TAKES 3.3 V, FOR ITS SUPPLY AND ITS LOGIC. An UNO's 5 V pins destroy it: put a level
 * shifter between them, and one that passes SDA both ways if the panel is to be read.
 *
 * MFCSB and FMSDO are on panels with an external flash. Define NO_FLASH_PINS to free their pins. */
#pragma once

#if defined(ARDUINO_ARCH_AVR)
#define BOARD_NAME "Arduino UNO"
#define PANEL_BUSY 7
#define PANEL_RST 8
#define PANEL_DC 9
#define PANEL_CS 10
#define PANEL_SCK 13
#define PANEL_SDA 11
#define PANEL_MFCSB 6
#define PANEL_FMSDO 12

#elif defined(ARDUINO_ARCH_ESP32)
#define BOARD_NAME "ESP32"
#define PANEL_BUSY 25
#define PANEL_RST 26
#define PANEL_DC 14
#define PANEL_CS 27
#define PANEL_SCK 18
#define PANEL_SDA 23
#define PANEL_MFCSB 33
#define PANEL_FMSDO 19

#elif defined(ARDUINO_ARCH_ESP8266)
#define BOARD_NAME "ESP8266"
#define PANEL_BUSY 5
#define PANEL_RST 2
#define PANEL_DC 4
#define PANEL_CS 15
#define PANEL_SCK 14
#define PANEL_SDA 13
#define PANEL_MFCSB 0
#define PANEL_FMSDO 12

#elif defined(ARDUINO_ARCH_STM32)
#define BOARD_NAME "STM32"
#define PANEL_BUSY PA1
#define PANEL_RST PB1
#define PANEL_DC PB0
#define PANEL_CS PA4
#define PANEL_SCK PA5
#define PANEL_SDA PA7
#define PANEL_MFCSB PA0
#define PANEL_FMSDO PA6

#else
#error "Add this board's pins to pins.h"
#endif
