/*
 * Finds the shallowest tip, in steps of 0.1 m, at which a pile on an invented site carries a load in kN.
 *
 *     kijun export me-a-1 -o me_a_1.c
 *     gcc -std=c99 -O2 main.c me_a_1.c -lm -o pile
 *     ./pile 20000
 */
#include <stdio.h>
#include <stdlib.h>

#include "me_a_1.h"

static const me_a_1_ground_row GROUND[] = {
    {.bottom = {3, true}, .soil = "fill", .N = {4, true}},
    {.bottom = {8, true}, .soil = "sand", .N = {9, true}, .liquefiable = {true, true}},
    {.bottom = {15, true}, .soil = "clay", .N = {6, true}, .qu = {90, true}},
    {.bottom = {17, true}, .soil = "sand", .N = {22, true}, .liquefiable = {false, true}},
    {.bottom = {23, true}, .soil = "sand", .N = {45, true}, .liquefiable = {false, true}},
    {.bottom = {30, true}, .soil = "clay", .N = {20, true}, .qu = {320, true}},
    {.bottom = {36, true}, .soil = "sand", .N = {52, true}, .liquefiable = {false, true}},
    {.bottom = {50, true}, .soil = "gravel", .N = {75, true}, .liquefiable = {false, true}},
};
static const me_a_1_nodes_row NODE = {.top = {16, true}, .D2 = {2.4, true}, .rise = {0.5, true}};

int main(int count, char **arguments) {
    static char room[1 << 18];
    char *rest = NULL;
    const double load = count == 2 ? strtod(arguments[1], &rest) : 0;
    const char *const wanted[] = {"Ra_long", NULL};
    me_a_1_result result;
    me_a_1_inputs pile = {
        .head = {2, true},
        .D1 = {1.5, true},
        .nodes = {&NODE, 1},
        .D3 = {2.6, true},
        .bell_rise = {0.3, true},
        .ground = {GROUND, sizeof GROUND / sizeof *GROUND},
    };
    if (!(load > 0) || *rest != '\0') {
        fputs("Give the long-term load in kN, such as 20000.\n", stderr);
        return 2;
    }
    for (int step = 230; step <= 470; step++) {
        pile.tip = (kijun_number){step / 10.0, true};
        const kijun_status status = me_a_1_evaluate(&pile, wanted, &result, room, sizeof room);
        if (status == KIJUN_BAD_INPUT || status == KIJUN_NO_ROOM) {
            fprintf(stderr, "%s\n", result.message);
            return 2;
        }
        if ((status == KIJUN_OK || status == KIJUN_CAUTION) && result.outputs.Ra_long.value >= load) {
            printf("A tip at %.1f m carries %.1f kN.\n", pile.tip.value, result.outputs.Ra_long.value);
            for (size_t index = 0; index < result.finding_count; index++) printf("Caution: %s\n", result.findings[index]);
            return 0;
        }
    }
    puts("No tip from 23 m to 47 m carries the load.");
    return 1;
}
