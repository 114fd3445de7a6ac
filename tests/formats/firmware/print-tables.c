/* Prints what a generated tables.h picks and sends: a line of band choices, then each band as a
 * register listing. It builds as C99 or C++, for the host or for an ATmega, where it prints to the
 * UART. */
#include "tables.h"

#ifdef __AVR__
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

static void
print (int character)
{
    UCSR0B = _BV (TXEN0);
    loop_until_bit_is_set (UCSR0A, UDRE0);
    UDR0 = (uint8_t) character;
}

/* Sleeping with interrupts off ends a simulation. */
static void
finish (void)
{
    cli ();
    sleep_mode ();
}
#else
#include <stdio.h>

static void
print (int character)
{
    putchar (character);
}

static void
finish (void)
{
    fflush (stdout);
}
#endif

static void
print_byte (int byte)
{
    int shift;

    for (shift = 4; shift >= 0; shift -= 4) {
        const int digit = (byte >> shift) & 15;

        print (digit < 10 ? '0' + digit : 'A' + digit - 10);
    }
}

/* A simulator may wrap long lines, so a semicolon stands for a line's end. */
static void
put (void *user, int is_data, uint8_t byte)
{
    ++*(unsigned *) user;
    print (is_data ? ' ' : ';');
    print_byte (byte);
    if (!is_data)
        print (':');
}

int
main (void)
{
    unsigned n_sent = 0;
    int i;

    print ('<');
    for (i = -130; i <= 130; i++) {
        print_byte (tables_band (i) & 0xFF);
        print (' ');
    }
    for (i = -1; i <= TABLES_BANDS; i++) {
        print ('|');
        tables_load (i, put, &n_sent);
#ifdef WITH_EXTRA
        tables_load_extra (i, put, &n_sent);
#endif
    }
    print ('>');
    print ('\n');
    finish ();
    return n_sent == 0;
}
