/* What both ends of the wire share: its numbers, and its framing. docs/protocol.md explains it. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define BRIDGE_VERSION 1
#define BRIDGE_BAUD 115200

#define BRIDGE_MAX_PAYLOAD 240
#define BRIDGE_MAX_READ 224
#define BRIDGE_HISTORY 512
#define BRIDGE_MAX_OUTPUT 8192 /* bytes to the panel from one request */
#define BRIDGE_MAX_WAIT_MS 2000
#define BRIDGE_SILENCE_MS 3000
#define BRIDGE_RESET_MS 10     /* RST is low for this long, and the chip then gets as long again */
#define BRIDGE_BUSY_GRACE_MS 5 /* a chip may take this long to raise BUSY */

/* A frame is a delimiter, a stuffing byte, the sequence number, the type, the payload, the CRC and
 * a delimiter. */
#define BRIDGE_PAYLOAD_AT 5
#define BRIDGE_FRAME_OVERHEAD 10
#define BRIDGE_MAX_FRAME (BRIDGE_MAX_PAYLOAD + BRIDGE_FRAME_OVERHEAD)

#define BRIDGE_WAIT_LENGTH 4
#define BRIDGE_WAIT_REPLY_LENGTH 5
#define BRIDGE_HELLO_LENGTH 11 /* of the reply, up to the board's name */

enum {
    BRIDGE_HELLO = 0x01,
    BRIDGE_RUN = 0x02,
    BRIDGE_REPLY = 0x80,
};

typedef enum {
    BRIDGE_OK,
    BRIDGE_MALFORMED,
    BRIDGE_NO_SESSION,
    BRIDGE_EXPIRED,
} BridgeStatus;

enum {
    BRIDGE_OP_RESET = 0x01,
    BRIDGE_OP_COMMAND,
    BRIDGE_OP_DATA,
    BRIDGE_OP_FILL,
    BRIDGE_OP_COPY,
    BRIDGE_OP_READ,
    BRIDGE_OP_FLASH,
    BRIDGE_OP_WAIT,
    BRIDGE_OP_RELEASE,
};

enum {
    BRIDGE_CAN_READ = 1 << 0,
    BRIDGE_CAN_FLASH = 1 << 1,
};

enum {
    BRIDGE_BUSY_SEEN = 1 << 0,
    BRIDGE_BUSY_OVER = 1 << 1,
};

typedef struct {
    uint16_t sequence;
    uint8_t type;
    uint8_t length;
    const uint8_t *payload;
} BridgeFrame;

typedef struct {
    uint8_t length;
    uint8_t bytes[BRIDGE_MAX_FRAME];
} BridgeReceiver;

uint32_t bridge_crc32 (const uint8_t *bytes, uint8_t length);

/* Numbers are little-endian. */
uint32_t bridge_get_number (const uint8_t *bytes, uint8_t size);
void bridge_put_number (uint8_t *bytes, uint8_t size, uint32_t number);

/* Makes a frame round the payload that lies at BRIDGE_PAYLOAD_AT. Returns the frame's length. */
uint8_t bridge_frame_pack (uint8_t *frame, uint16_t sequence, uint8_t type, uint8_t length);

/* Returns true if `byte` ends a sound frame, which is valid until the next call. */
bool bridge_receiver_take (BridgeReceiver *receiver, uint8_t byte, BridgeFrame *frame);

#ifdef __cplusplus
}
#endif
