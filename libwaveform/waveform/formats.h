/* Reading and writing sets. Each call takes a list for its warnings and notes, or NULL. */
#pragma once

#include "waveform/base.h"

G_BEGIN_DECLS

/**
 * WfFormat:
 * @WF_FORMAT_AUTO: by the file's name, or failing that by its content
 * @WF_FORMAT_XML: the XML set
 * @WF_FORMAT_OTP: a raw OTP or flash image
 * @WF_FORMAT_HEX: an image as Intel HEX
 * @WF_FORMAT_SREC: an image as Motorola S-records
 * @WF_FORMAT_REGS: a register listing, which holds one band
 * @WF_FORMAT_C: written as a C header; read from C, C++, Arduino or Dart
 * @WF_FORMAT_PYTHON: written as a MicroPython module; read from any Python, or JSON
 * @WF_FORMAT_RUST: Rust
 * @WF_FORMAT_DEVICETREE: Zephyr devicetree, where a profile holds one band
 * @WF_FORMAT_DUMP: an image or tables as hex text: a serial log, xxd, hexdump, or bare hex
 *
 * The forms of a set in a file.
 */
typedef enum {
    WF_FORMAT_AUTO,
    WF_FORMAT_XML,
    WF_FORMAT_OTP,
    WF_FORMAT_HEX,
    WF_FORMAT_SREC,
    WF_FORMAT_REGS,
    WF_FORMAT_C,
    WF_FORMAT_PYTHON,
    WF_FORMAT_RUST,
    WF_FORMAT_DEVICETREE,
    WF_FORMAT_DUMP,
} WfFormat;

/**
 * wf_format_find:
 * @name: such as "otp"
 *
 * Gives the format with this name or ending; else %WF_FORMAT_AUTO and an error.
 *
 * Returns: the format
 */
WF_API WfFormat wf_format_find (const char *name, GError **error);

/**
 * wf_format_for_path:
 * @path: (type filename): a file's name
 *
 * Gives the format that the file's ending names, or %WF_FORMAT_AUTO.
 *
 * Returns: the format
 */
WF_API WfFormat wf_format_for_path (const char *path);

/**
 * wf_format_get_extension:
 * @format: a format
 *
 * Gives its usual ending, with the dot.
 *
 * Returns: the extension
 */
WF_API const char *wf_format_get_extension (WfFormat format);

/**
 * wf_format_is_image:
 * @format: a format
 *
 * Tells whether the format holds an OTP or flash image.
 *
 * Returns: %TRUE if so
 */
WF_API gboolean wf_format_is_image (WfFormat format);

/**
 * WF_COMPANION_SUFFIX:
 *
 * Some chips keep part of their OTP in a register. wf_set_save() lists that register in a file
 * named as the image with this suffix, and wf_set_load() reads it from there.
 */
#define WF_COMPANION_SUFFIX ".regs"

/**
 * WfReadOptions:
 *
 * Says what a file does not. An option that contradicts the file is an error.
 */
typedef struct WfReadOptions WfReadOptions;

/**
 * wf_read_options_new:
 *
 * Makes options that say nothing.
 *
 * Returns: (transfer full): the read options
 */
WF_API WfReadOptions *wf_read_options_new (void);

/**
 * wf_read_options_free: (skip)
 *
 * Frees it, once nothing else of this library reads it. Takes %NULL.
 */
WF_API void wf_read_options_free (WfReadOptions *options);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfReadOptions, wf_read_options_free)

/**
 * wf_read_options_set_format:
 * @format: a format
 *
 * Says what format the input has, whatever its name.
 */
WF_API void wf_read_options_set_format (WfReadOptions *options, WfFormat format);

/**
 * wf_read_options_set_controller:
 * @controller: (nullable): %NULL to say nothing
 *
 * Says which chip the input is for.
 */
WF_API void wf_read_options_set_controller (WfReadOptions *options, const WfController *controller);

/**
 * wf_read_options_set_panel:
 * @panel: (nullable): %NULL to say nothing
 *
 * Says which panel, and so which chip, the input is for.
 */
WF_API void wf_read_options_set_panel (WfReadOptions *options, const WfPanel *panel);

/**
 * wf_read_options_set_mode:
 * @mode: (nullable): "kw" or "kwr"; %NULL to say nothing
 *
 * Says which mode the input is for.
 */
WF_API void wf_read_options_set_mode (WfReadOptions *options, const char *mode);

/**
 * wf_read_options_set_bank:
 * @bank: the bank to read from an image, or to put any other input in; -1 for the chip's choice
 *
 * Chooses a bank of the image.
 */
WF_API void wf_read_options_set_bank (WfReadOptions *options, int bank);

/**
 * wf_read_options_set_image_variant:
 * @variant: (nullable): how to read an image, or how any other input is to become one
 *
 * Chooses a variant of the image; see wf_controller_get_image_variant().
 */
WF_API void wf_read_options_set_image_variant (WfReadOptions *options, const char *variant);

/**
 * wf_read_options_set_fill_gaps:
 * @fill_gaps: the new value
 *
 * Takes addresses that a dump skips as erased.
 */
WF_API void wf_read_options_set_fill_gaps (WfReadOptions *options, gboolean fill_gaps);

/**
 * wf_read_options_add_table:
 * @glob: picks tables in a source by name, with * and ?; a final `@LINE` tells namesakes apart
 *
 * Picks tables in a driver's source.
 */
WF_API void wf_read_options_add_table (WfReadOptions *options, const char *glob);

/**
 * wf_read_options_add_role:
 * @role: a LUT's or a register's name, or an opcode in hex
 * @glob: picks the one table that has this role, whatever its name or the code says
 *
 * Says what a table in a driver's source is.
 */
WF_API void wf_read_options_add_role (WfReadOptions *options, const char *role, const char *glob);

/**
 * wf_read_options_add_definition:
 * @definition: `NAME=VALUE` for a name that a source uses; `NAME` is 1, and `NAME=` undefined
 *
 * Defines a name, as a compiler's -D does.
 */
WF_API void wf_read_options_add_definition (WfReadOptions *options, const char *definition);

/**
 * wf_read_options_add_include:
 * @path: (type filename): a file that defines names which a source uses
 *
 * Adds a header to those that lie beside the source.
 */
WF_API void wf_read_options_add_include (WfReadOptions *options, const char *path);

/**
 * wf_set_parse:
 * @bytes: a file's content
 * @options: (nullable): what @bytes do not say
 * @findings: (nullable): gains warnings and notes
 *
 * Reads a set, in any format, from memory.
 *
 * Returns: (transfer full): the set
 */
WF_API WfSet *wf_set_parse (GBytes *bytes, const WfReadOptions *options, WfFindings *findings,
                            GError **error);

/**
 * wf_set_load:
 * @path: (type filename): a file of at most 32 MiB
 * @options: (nullable): what the file does not say
 * @findings: (nullable): gains warnings and notes
 *
 * Reads a set, in any format, from a file.
 *
 * Returns: (transfer full): the set
 */
WF_API WfSet *wf_set_load (const char *path, const WfReadOptions *options, WfFindings *findings,
                           GError **error);

/**
 * wf_image_load:
 * @path: (type filename): a dump, which may be blank or damaged; or any set
 * @options: (nullable): what the file does not say
 *
 * Reads an image without decoding it, as for wf_set_check_over().
 *
 * Returns: (transfer full): the raw image
 */
WF_API GBytes *wf_image_load (const char *path, const WfReadOptions *options, GError **error);

/**
 * wf_set_encode:
 * @format: a format
 * @name: (nullable): the prefix of generated identifiers
 * @findings: (nullable): gains warnings and notes, such as what the format cannot hold
 *
 * Writes a set, in any format, to memory. It does not call wf_set_check().
 *
 * Returns: (transfer full): the file's content, which depends on nothing but the arguments
 */
WF_API GBytes *wf_set_encode (const WfSet *set, WfFormat format, const char *name,
                              WfFindings *findings, GError **error);

/**
 * wf_set_save:
 * @path: (type filename): replaced whole, or left as it was
 * @format: a format
 * @name: (nullable): the prefix of generated identifiers; %NULL to take it from @path
 * @findings: (nullable): gains warnings and notes
 *
 * Writes a set, in any format, to a file. It does not call wf_set_check().
 *
 * Returns: %FALSE on an error
 */
WF_API gboolean wf_set_save (const WfSet *set, const char *path, WfFormat format, const char *name,
                             WfFindings *findings, GError **error);

#define WF_TYPE_READ_OPTIONS (wf_read_options_get_type ())
WF_API GType wf_read_options_get_type (void);

G_END_DECLS
