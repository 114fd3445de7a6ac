#include "core.h"

#include <string.h>

#define MAX_NAME 32
#define SESSION_GAP 0x101

static uint32_t
now (const BridgeCore *core)
{
    return core->board->milliseconds (core->user);
}

static void
set_pin (const BridgeCore *core, BridgePin pin, bool high)
{
    core->board->set_pin (core->user, pin, high);
}

static void
select_flash (BridgeCore *core, bool selected)
{
    core->flash_selected = selected;
    set_pin (core, BRIDGE_PIN_FLASH_CS, !selected);
}

static void
reset_panel (BridgeCore *core)
{
    select_flash (core, false);
    set_pin (core, BRIDGE_PIN_RESET, false);
    core->board->delay (core->user, BRIDGE_RESET_MS);
    set_pin (core, BRIDGE_PIN_RESET, true);
    core->board->delay (core->user, BRIDGE_RESET_MS);
    core->may_be_powered = false;
}

/* The panel sheets ask for CS to rise after every byte; the flash needs its own to stay low. */
static void
select_controller (const BridgeCore *core, bool selected)
{
    if (!core->flash_selected)
        set_pin (core, BRIDGE_PIN_CS, !selected);
}

static void
write_byte (BridgeCore *core, uint8_t byte)
{
    core->may_be_powered = true;
    select_controller (core, true);
    core->board->write_spi (core->user, byte);
    select_controller (core, false);
}

static void
write_command (BridgeCore *core, uint8_t opcode)
{
    set_pin (core, BRIDGE_PIN_DC, false);
    write_byte (core, opcode);
    set_pin (core, BRIDGE_PIN_DC, true);
}

static void
write_data (BridgeCore *core, uint8_t byte)
{
    core->history[core->history_end++ % BRIDGE_HISTORY] = byte;
    write_byte (core, byte);
}

static uint8_t *
grow_reply (BridgeCore *core, uint8_t length)
{
    uint8_t *end = core->reply + BRIDGE_PAYLOAD_AT + core->payload_length;

    core->payload_length = (uint8_t) (core->payload_length + length);
    return end;
}

static void
begin_reply (BridgeCore *core, const BridgeFrame *request, BridgeStatus status)
{
    core->sequence = request->sequence;
    core->type = request->type;
    core->waiting = false;
    core->payload_length = 0;
    *grow_reply (core, 1) = (uint8_t) status;
}

static void
send_reply (BridgeCore *core)
{
    for (uint8_t i = 0; i < core->reply_length; i++)
        core->board->send (core->user, core->reply[i]);
    core->last_heard = now (core);
}

static void
finish_reply (BridgeCore *core)
{
    core->reply_length = bridge_frame_pack (core->reply, core->sequence, core->type | BRIDGE_REPLY,
                                            core->payload_length);
    send_reply (core);
}

static uint16_t
word_at (const uint8_t *bytes)
{
    return (uint16_t) bridge_get_number (bytes, 2);
}

/* Returns 0 for an operation that is unknown or cut short. */
static uint8_t
op_length (const uint8_t *op, uint8_t room)
{
    static const uint8_t fixed[] = {
        [BRIDGE_OP_RESET] = 1, [BRIDGE_OP_COMMAND] = 2, [BRIDGE_OP_DATA] = 2,
        [BRIDGE_OP_FILL] = 4,  [BRIDGE_OP_COPY] = 5,    [BRIDGE_OP_READ] = 2,
        [BRIDGE_OP_FLASH] = 2, [BRIDGE_OP_RELEASE] = 1, [BRIDGE_OP_WAIT] = BRIDGE_WAIT_LENGTH,
    };
    unsigned length = op[0] < sizeof fixed ? fixed[op[0]] : 0;

    if (op[0] == BRIDGE_OP_DATA && room > 1)
        length += op[1];
    return length <= room ? (uint8_t) length : 0;
}

static bool
op_is_in_range (const uint8_t *op, bool is_last)
{
    if (op[0] == BRIDGE_OP_COPY)
        return word_at (op + 3) >= 1 && word_at (op + 3) <= BRIDGE_HISTORY;
    if (op[0] == BRIDGE_OP_WAIT)
        return is_last && word_at (op + 2) <= BRIDGE_MAX_WAIT_MS;
    return true;
}

/* A request runs whole or not at all. */
static bool
request_is_sound (const BridgeFrame *request)
{
    uint32_t written = 0;
    uint16_t read = 0;

    for (uint8_t at = 0; at < request->length;) {
        const uint8_t *op = request->payload + at;
        const uint8_t length = op_length (op, (uint8_t) (request->length - at));

        at = (uint8_t) (at + length);
        if (length == 0 || !op_is_in_range (op, at == request->length))
            return false;
        if (op[0] == BRIDGE_OP_FILL || op[0] == BRIDGE_OP_COPY)
            written += word_at (op + 1);
        else if (op[0] == BRIDGE_OP_READ)
            read = (uint16_t) (read + op[1]);
    }
    return written <= BRIDGE_MAX_OUTPUT && read <= BRIDGE_MAX_READ;
}

static void
copy_data (BridgeCore *core, uint16_t count, uint16_t distance)
{
    while (count-- > 0)
        write_data (core,
                    core->history[(uint16_t) (core->history_end - distance) % BRIDGE_HISTORY]);
}

static void
read_data (BridgeCore *core, uint8_t count)
{
    if (!core->flash_selected)
        core->board->release_data_line (core->user, true);
    while (count-- > 0) {
        select_controller (core, true);
        *grow_reply (core, 1) = core->board->read_spi (core->user, core->flash_selected);
        select_controller (core, false);
    }
    if (!core->flash_selected)
        core->board->release_data_line (core->user, false);
}

static void
start_wait (BridgeCore *core, bool level, uint16_t limit)
{
    if (!core->watch.running)
        core->watch = (BridgeWatch){ true, level, 0, now (core), 0 };
    core->waiting = true;
    core->wait_start = now (core);
    core->wait_limit = limit;
}

static void
run_op (BridgeCore *core, const uint8_t *op)
{
    if (op[0] != BRIDGE_OP_WAIT)
        core->watch.running = false;
    switch (op[0]) {
    case BRIDGE_OP_RESET:
        reset_panel (core);
        break;
    case BRIDGE_OP_COMMAND:
        write_command (core, op[1]);
        break;
    case BRIDGE_OP_DATA:
        for (uint8_t i = 0; i < op[1]; i++)
            write_data (core, op[2 + i]);
        break;
    case BRIDGE_OP_FILL:
        for (uint16_t count = word_at (op + 1); count > 0; count--)
            write_data (core, op[3]);
        break;
    case BRIDGE_OP_COPY:
        copy_data (core, word_at (op + 1), word_at (op + 3));
        break;
    case BRIDGE_OP_READ:
        read_data (core, op[1]);
        break;
    case BRIDGE_OP_FLASH:
        select_flash (core, op[1] != 0);
        break;
    case BRIDGE_OP_WAIT:
        start_wait (core, op[1] != 0, word_at (op + 2));
        break;
    default:
        core->may_be_powered = false;
    }
}

static void
run_request (BridgeCore *core, const BridgeFrame *request)
{
    BridgeStatus status = core->session;

    if (status == BRIDGE_OK && (request->type != BRIDGE_RUN || !request_is_sound (request)))
        status = BRIDGE_MALFORMED;
    begin_reply (core, request, status);
    for (uint8_t at = 0; status == BRIDGE_OK && at < request->length;) {
        run_op (core, request->payload + at);
        at = (uint8_t) (at + op_length (request->payload + at, (uint8_t) (request->length - at)));
    }
    if (core->waiting)
        bridge_core_poll (core);
    else
        finish_reply (core);
}

/* A greeting ends whatever went before, so it is also how the host aborts. The kit chooses the
 * numbers that follow, so that not even an echo of an old greeting lets an old request run again.
 */
static void
greet (BridgeCore *core, const BridgeFrame *request)
{
    const char *name = core->board->name;
    uint8_t *fields;

    if (core->may_be_powered || core->flash_selected)
        reset_panel (core);
    core->session = BRIDGE_OK;
    core->expected = (uint16_t) (core->expected + SESSION_GAP);
    core->watch.running = false;
    begin_reply (core, request, BRIDGE_OK);
    fields = grow_reply (core, BRIDGE_HELLO_LENGTH - 1);
    fields[0] = BRIDGE_VERSION;
    fields[1] = core->board->capabilities;
    fields[2] = BRIDGE_MAX_PAYLOAD;
    fields[3] = BRIDGE_MAX_READ;
    bridge_put_number (fields + 4, 2, BRIDGE_HISTORY);
    bridge_put_number (fields + 6, 2, BRIDGE_SILENCE_MS);
    bridge_put_number (fields + 8, 2, core->expected);
    for (uint8_t i = 0; i < MAX_NAME && name[i] != '\0'; i++)
        *grow_reply (core, 1) = (uint8_t) name[i];
    finish_reply (core);
}

void
bridge_core_start (BridgeCore *core, const BridgeBoard *board, void *user)
{
    memset (core, 0, sizeof *core);
    core->board = board;
    core->user = user;
    core->session = BRIDGE_NO_SESSION;
    set_pin (core, BRIDGE_PIN_CS, true);
    set_pin (core, BRIDGE_PIN_DC, true);
    reset_panel (core);
}

void
bridge_core_receive (BridgeCore *core, uint8_t byte)
{
    BridgeFrame request;

    if (!bridge_receiver_take (&core->receiver, byte, &request) ||
        (request.type & BRIDGE_REPLY) != 0)
        return;
    if (request.sequence == core->sequence && request.type == core->type) {
        if (!core->waiting)
            send_reply (core);
    } else if (request.type == BRIDGE_HELLO) {
        greet (core, &request);
    } else if (request.sequence == core->expected || core->session != BRIDGE_OK) {
        core->expected++;
        run_request (core, &request);
    }
}

static void
watch_busy (BridgeCore *core)
{
    BridgeWatch *watch = &core->watch;

    if (!watch->running || (watch->flags & BRIDGE_BUSY_OVER) != 0)
        return;
    watch->elapsed = now (core) - watch->start;
    if (core->board->busy_is_high (core->user) == watch->level)
        watch->flags |= BRIDGE_BUSY_SEEN;
    else if ((watch->flags & BRIDGE_BUSY_SEEN) != 0 || watch->elapsed >= BRIDGE_BUSY_GRACE_MS)
        watch->flags |= BRIDGE_BUSY_OVER;
}

static void
finish_wait (BridgeCore *core)
{
    uint8_t *fields = grow_reply (core, BRIDGE_WAIT_REPLY_LENGTH);

    fields[0] = core->watch.flags;
    bridge_put_number (fields + 1, 4, core->watch.elapsed);
    core->waiting = false;
    finish_reply (core);
}

void
bridge_core_poll (BridgeCore *core)
{
    watch_busy (core);
    if (core->waiting) {
        if ((core->watch.flags & BRIDGE_BUSY_OVER) != 0 ||
            now (core) - core->wait_start >= core->wait_limit)
            finish_wait (core);
    } else if (core->may_be_powered && now (core) - core->last_heard >= BRIDGE_SILENCE_MS) {
        reset_panel (core);
        core->session = BRIDGE_EXPIRED;
    }
}
