#include "protocol.h"

#define HEADER_SIZE 3
#define CRC_SIZE 4

uint32_t
bridge_crc32 (const uint8_t *bytes, uint8_t length)
{
    uint32_t crc = UINT32_MAX;

    for (uint8_t i = 0; i < length; i++) {
        crc ^= bytes[i];
        for (uint8_t bit = 0; bit < 8; bit++)
            crc = (crc & 1) != 0 ? crc >> 1 ^ UINT32_C (0xEDB88320) : crc >> 1;
    }
    return ~crc;
}

uint32_t
bridge_get_number (const uint8_t *bytes, uint8_t size)
{
    uint32_t number = 0;

    while (size > 0)
        number = number << 8 | bytes[--size];
    return number;
}

void
bridge_put_number (uint8_t *bytes, uint8_t size, uint32_t number)
{
    for (uint8_t i = 0; i < size; i++, number >>= 8)
        bytes[i] = (uint8_t) number;
}

/* COBS, in place: each zero becomes the distance to the next. No frame reaches its 254 bytes. */
static void
stuff (uint8_t *bytes, uint8_t length)
{
    uint8_t next_zero = length;

    bytes[0] = 0;
    for (uint8_t i = length; i-- > 0;) {
        if (bytes[i] == 0) {
            bytes[i] = (uint8_t) (next_zero - i);
            next_zero = i;
        }
    }
}

static bool
unstuff (uint8_t *bytes, uint8_t length)
{
    unsigned at = 0;

    while (at < length) {
        const uint8_t distance = bytes[at];

        bytes[at] = 0;
        at += distance;
    }
    return at == length;
}

uint8_t
bridge_frame_pack (uint8_t *frame, uint16_t sequence, uint8_t type, uint8_t length)
{
    uint8_t *body = frame + BRIDGE_PAYLOAD_AT - HEADER_SIZE;
    const uint8_t checked = (uint8_t) (HEADER_SIZE + length);

    bridge_put_number (body, 2, sequence);
    body[2] = type;
    bridge_put_number (body + checked, CRC_SIZE, bridge_crc32 (body, checked));
    stuff (frame + 1, (uint8_t) (1 + checked + CRC_SIZE));
    frame[0] = body[checked + CRC_SIZE] = 0;
    return (uint8_t) (length + BRIDGE_FRAME_OVERHEAD);
}

bool
bridge_receiver_take (BridgeReceiver *receiver, uint8_t byte, BridgeFrame *frame)
{
    const uint8_t length = receiver->length;
    const uint8_t *body = receiver->bytes + 1;
    const uint8_t checked = (uint8_t) (length - 1 - CRC_SIZE);

    if (byte != 0) {
        if (length < sizeof receiver->bytes)
            receiver->bytes[receiver->length++] = byte;
        return false;
    }
    receiver->length = 0;
    if (length < 1 + HEADER_SIZE + CRC_SIZE || checked > HEADER_SIZE + BRIDGE_MAX_PAYLOAD ||
        !unstuff (receiver->bytes, length) ||
        bridge_crc32 (body, checked) != bridge_get_number (body + checked, CRC_SIZE))
        return false;
    frame->sequence = (uint16_t) bridge_get_number (body, 2);
    frame->type = body[2];
    frame->length = (uint8_t) (checked - HEADER_SIZE);
    frame->payload = body + HEADER_SIZE;
    return true;
}
