/* Loads the waveform for a temperature. The build makes refresh.h from refresh.xml.
 *
 * So that it runs anywhere, put() prints each byte. On a board it would set the D/C pin and write
 * the byte to SPI. */
#include "refresh.h"

#include <stdio.h>

static void
put (void *user, int is_data, uint8_t byte)
{
    (void) user;
    printf (is_data ? " %02X" : "\n%02X:", byte);
}

int
main (void)
{
    const int celsius = 23;
    const int band = refresh_band (celsius);

    if (band < 0)
        return 1;
    printf ("# band %d, for %d degrees", band, celsius);
    refresh_load (band, put, NULL);
    printf ("\n");
    return 0;
}
