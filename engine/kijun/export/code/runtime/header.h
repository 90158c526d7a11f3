#ifndef ${PREFIX}_H
#define ${PREFIX}_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#define ${PREFIX}_ID ${id}
#define ${PREFIX}_EDITION ${edition}
#define ${PREFIX}_FINGERPRINT ${fingerprint}

#ifndef KIJUN_TYPES
#define KIJUN_TYPES

/* Write a value as {1.5, true}. One that is left as zeros isn't given, so it can't be taken for 0. */
typedef struct { double value; bool given; } kijun_number;
typedef struct { bool value; bool given; } kijun_boolean;

typedef enum {
    KIJUN_OK,
    KIJUN_CAUTION,      /* the outputs stand, with a warning */
    KIJUN_FAILED,       /* the outputs stand, and the verdict is NG */
    KIJUN_OUT_OF_RANGE, /* a limit is broken, and the outputs that it guards are withheld */
    KIJUN_BAD_INPUT,    /* there are no outputs, and the message says why */
    KIJUN_NO_ROOM       /* there are no outputs: call again with more room */
} kijun_status;

#endif

${structs}

typedef struct {
    kijun_status status;
    /* An output that is withheld, absent or not asked for isn't given. Its number is NAN, or its pointer null. */
    ${prefix}_outputs outputs;
    /* The checks that aren't met and the rules that don't cover the case, worst first. */
    const char *findings[${findings}];
    size_t finding_count;
    char message[400];
} ${prefix}_result;

/*
 * Evaluates a case, fills the result, and gives its status.
 *
 * inputs   Start from zeros, and set what the case gives. Numbers are in the units above, and choices are their
 *          names. A text or a table that is a null pointer isn't given; an empty table has a pointer and a count of 0.
 * outputs  NULL for all, or some names and then NULL. Naming some needs only their inputs, and runs only their checks.
 * room     `size` bytes for the rows of tables, as from malloc. A row takes about 100 bytes, and 8 for each of
 *          its rules; a method with no tables needs 100 for each check. If a table outgrows the room, the status is
 *          KIJUN_NO_ROOM, and the message names the table.
 *
 * The result's rows point into the room, and its texts may point into the inputs. Nothing else is allocated or kept,
 * so threads may call this at once, each with its own room and result.
 */
kijun_status ${prefix}_evaluate(const ${prefix}_inputs *inputs, const char *const *outputs,
    ${prefix}_result *result, void *room, size_t size);

/* Such as "out_of_range". */
const char *${prefix}_status_name(kijun_status status);

#ifdef __cplusplus
}
#endif

#endif
