/* Keeps an object alive for a language binding, or for another object that reads it.
 *
 * An object counts its holders besides the first, so zeroed memory has one. Its free function lets
 * one go, and frees the object only for the last. */
#pragma once

#include <glib-object.h>

static inline void
wf_hold (int *holds)
{
    g_atomic_int_inc (holds);
}

/* Whether that was the last holder. */
static inline gboolean
wf_let_go (int *holds)
{
    return g_atomic_int_add (holds, -1) == 0;
}

/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses. */

/* Defines name_hold() and name_get_type() for a struct with the field `holds`. */
#define WF_DEFINE_HELD_TYPE(Type, name)                                                            \
    static Type *name##_hold (Type *object)                                                        \
    {                                                                                              \
        wf_hold (&object->holds);                                                                  \
        return object;                                                                             \
    }                                                                                              \
    G_DEFINE_BOXED_TYPE (Type, name, name##_hold, name##_free)

/* Defines name_get_type() for a part that lives as long as the object in its field `owner`. */
#define WF_DEFINE_PART_TYPE(Type, name, owner, owner_type)                                         \
    static Type *name##_hold_owner (Type *part)                                                    \
    {                                                                                              \
        g_boxed_copy (owner_type, part->owner);                                                    \
        return part;                                                                               \
    }                                                                                              \
    static void name##_let_owner_go (Type *part)                                                   \
    {                                                                                              \
        g_boxed_free (owner_type, (gpointer) part->owner);                                         \
    }                                                                                              \
    G_DEFINE_BOXED_TYPE (Type, name, name##_hold_owner, name##_let_owner_go)

/* NOLINTEND(bugprone-macro-parentheses) */
