/* The kit's end of the wire. It knows no board and no controller, and uses no heap. */
#pragma once

#include "protocol.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    BRIDGE_PIN_RESET,
    BRIDGE_PIN_DC,
    BRIDGE_PIN_CS,
    BRIDGE_PIN_FLASH_CS,
} BridgePin;

/* What a port to another board supplies. */
typedef struct {
    const char *name;
    uint8_t capabilities;
    void (*send) (void *user, uint8_t byte);
    void (*set_pin) (void *user, BridgePin pin, bool high);
    void (*write_spi) (void *user, uint8_t byte);
    /* Lets go of the data line, or drives it again. No chip is selected meanwhile. */
    void (*release_data_line) (void *user, bool released);
    /* Clocks a byte in: on the flash's own output, or else on the data line. */
    uint8_t (*read_spi) (void *user, bool from_flash);
    bool (*busy_is_high) (void *user);
    uint32_t (*milliseconds) (void *user);
    void (*delay) (void *user, uint8_t milliseconds);
} BridgeBoard;

/* The measuring of one BUSY pulse, which can span many requests. */
typedef struct {
    bool running;
    bool level;
    uint8_t flags;
    uint32_t start;
    uint32_t elapsed;
} BridgeWatch;

typedef struct {
    const BridgeBoard *board;
    void *user;
    BridgeReceiver receiver;

    BridgeStatus session;
    uint16_t expected; /* the number of the next request to run */
    uint16_t sequence; /* of the last request that was answered */
    uint8_t type;
    uint8_t reply[BRIDGE_MAX_FRAME]; /* kept, for a request that comes again */
    uint8_t payload_length;
    uint8_t reply_length;

    bool may_be_powered;
    bool flash_selected;
    uint32_t last_heard;

    BridgeWatch watch;
    bool waiting;
    uint32_t wait_start;
    uint16_t wait_limit;

    uint8_t history[BRIDGE_HISTORY];
    uint16_t history_end;
} BridgeCore;

/* Also resets the panel, which a board that restarted may have left powered. */
void bridge_core_start (BridgeCore *core, const BridgeBoard *board, void *user);

/* Call with each byte from the host. */
void bridge_core_receive (BridgeCore *core, uint8_t byte);

/* Call at least once a millisecond. */
void bridge_core_poll (BridgeCore *core);

#ifdef __cplusplus
}
#endif
