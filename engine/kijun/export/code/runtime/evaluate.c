/* Whether any of these outputs is wanted and not withheld. */
static bool bears_on_any(const Run *run, const int *outputs) {
    while (*outputs >= 0 && (!run->wanted[*outputs] || run->withheld[*outputs])) outputs++;
    return *outputs >= 0;
}

/* Limits come first among the findings, each once. */
static void withhold(Run *run, const char *finding, const int *outputs) {
    Result *result = run->result;
    size_t index = 0;
    for (; *outputs >= 0; outputs++) run->withheld[*outputs] = run->wanted[*outputs];
    run->any_withheld = true;
    while (index < run->limits_broken && !same(result->findings[index], finding)) index++;
    if (index < run->limits_broken) return;
    memmove(result->findings + index + 1, result->findings + index, (result->finding_count++ - index) * sizeof finding);
    result->findings[run->limits_broken++] = finding;
    result->status = KIJUN_OUT_OF_RANGE;
}

static void set_aside(Run *run, const int *outputs) {
    Aside *last = run->last_aside;
    if (last != NULL && last->outputs == outputs && last->stop.name == run->stop.name &&
        last->stop.reason == run->stop.reason) {
        return;
    }
    const Stop stop = run->stop;
    Aside *aside = run->last_aside = take(&run->row, 1, sizeof *aside, "the checks");
    *aside = (Aside){stop, outputs, false, NULL};
    *(last != NULL ? &last->next : &run->first_aside) = aside;
}

/* A refusal withholds the outputs that it bears on. Any other stop on an output that stands is an error. */
static void settle(Run *run) {
    Aside *aside;
    for (aside = run->first_aside; aside != NULL; aside = aside->next) aside->counts = bears_on_any(run, aside->outputs);
    for (aside = run->first_aside; aside != NULL; aside = aside->next) {
        if (aside->counts && aside->stop.reason == NULL) withhold(run, aside->stop.name, aside->outputs);
    }
    for (aside = run->first_aside; aside != NULL; aside = aside->next) {
        if (!bears_on_any(run, aside->outputs)) continue;
        run->stop = aside->stop;
        longjmp(*run->escape, 1);
    }
    run->first_aside = run->last_aside = NULL;
}

static bool is_due(Run *run, const Check *check) {
    if (check->level <= LEVEL_LIMIT || !run->any_withheld) return any_wanted(&run->row, check->guards);
    for (const int *output = check->reads; output != NULL && *output >= 0; output++) {
        if (run->withheld[*output]) return false;
    }
    return bears_on_any(run, check->guards);
}

/* Goes on with the check at hand, from the row after any that stopped. */
static void check_rows(void *on) {
    Run *run = on;
    Truth (*const holds)(Row *) = run->check->holds;
    Row *root = &run->row;
    const Rows rows = run->check->rows != NULL ? run->check->rows(root) : (Rows){&root, 1};
    run->has_rows = true;
    for (size_t index = run->next_row; index < rows.count; index++) {
        run->next_row = index + 1;
        if (holds(rows.at[index]) == false) run->failed = true;
    }
}

/* Runs the checks that are left, up to those of this level. */
static void check_up_to(Run *run, Level level) {
    for (; run->check->level <= level; run->check++) {
        const Check *check = run->check;
        Result *result = run->result;
        if (!is_due(run, check)) continue;
        run->next_row = 0;
        run->has_rows = run->failed = false;
        while (!attempt(run, check_rows, run)) {
            set_aside(run, check->guards);
            if (!run->has_rows) break;
        }
        if (!run->failed) continue;
        if (check->level == LEVEL_ERROR) halt(&run->row, "", check->message, NOWHERE);
        if (check->level == LEVEL_LIMIT) {
            withhold(run, check->name, check->guards);
            continue;
        }
        result->findings[result->finding_count++] = check->name;
        if (result->status == KIJUN_OK) result->status = check->level == LEVEL_VERIFY ? KIJUN_FAILED : KIJUN_CAUTION;
    }
}

/* Goes on with the outputs that stand. */
static void put_outputs(void *on) {
    Run *run = on;
    for (; run->output < OUTPUT_COUNT; run->output++) {
        if (run->wanted[run->output] && !run->withheld[run->output]) put(&run->row, run->output, &run->result->outputs);
    }
}

/* Contradictions among the inputs, then limits, then outputs, then design checks and cautions. */
static void work_out(void *on) {
    Run *run = on;
    Case__read(&run->row, run->inputs);
    check_up_to(run, LEVEL_LIMIT);
    settle(run);
    for (; !attempt(run, put_outputs, run); run->output++) set_aside(run, OUTPUTS[run->output].itself);
    settle(run);
    check_up_to(run, LEVEL_CAUTION);
    settle(run);
    if (run->any_withheld) {
        run->result->outputs = NO_OUTPUTS;
        run->output = 0;
        put_outputs(run);
    }
}

/* The length of a name, without what the macros add to it. */
static int length_of(const char *name) {
    const char *added = strstr(name, "__");
    return (int)(added != NULL ? (size_t)(added - name) : strlen(name));
}

static void say_why(const Stop *stop, char *message, size_t size) {
    const char *name = stop->name, *column = strchr(name, '.');
    if (stop->start != stop->end) {
        snprintf(message, size, "%s %s from %.10g to %.10g, where they are needed", name, stop->reason, stop->start,
                 stop->end);
    } else if (stop->row != NOWHERE && column != NULL) {
        snprintf(message, size, "%.*s[%lu]%s %s", (int)(column - name), name, (unsigned long)stop->row, column,
                 stop->reason);
    } else {
        snprintf(message, size, "%.*s%s%s", length_of(name), name, *name != '\0' ? " " : "", stop->reason);
    }
}

static Status give_up(Result *result, Status status) {
    result->outputs = NO_OUTPUTS;
    result->finding_count = 0;
    return result->status = status;
}

Status evaluate(const Inputs *inputs, const char *const *outputs, Result *result, void *room, size_t size) {
    Case root;
    Run *run = &root.run__;
    const size_t skipped = (sizeof(double) - (uintptr_t)room % sizeof(double)) % sizeof(double);
    give_up(result, KIJUN_OK);
    result->message[0] = '\0';
    memset(&root.known__, 0, sizeof root.known__);
    *run = (Run){.inputs = inputs, .result = result, .check = CHECKS};
    run->row.root = run->row.parent = &run->row;
    run->row.entry = NOWHERE;
    run->unused = run->end = (char *)run;
    if (room != NULL && size > skipped) run->unused = (char *)room + skipped, run->end = (char *)room + size;
    for (int index = 0; index < OUTPUT_COUNT; index++) run->wanted[index] = outputs == NULL || *outputs == NULL;
    for (; outputs != NULL && *outputs != NULL; outputs++) {
        int index = 0;
        while (index < OUTPUT_COUNT && !same(OUTPUTS[index].name, *outputs)) index++;
        if (index == OUTPUT_COUNT) {
            snprintf(result->message, sizeof result->message, "there is no output %s", *outputs);
            return give_up(result, KIJUN_BAD_INPUT);
        }
        run->wanted[index] = true;
    }
    const bool ended = attempt(run, work_out, run);
    if (run->outgrown != NULL) {
        snprintf(result->message, sizeof result->message, "%.*s outgrows the room of %lu bytes",
                 length_of(run->outgrown), run->outgrown, (unsigned long)size);
        return give_up(result, KIJUN_NO_ROOM);
    }
    if (ended) return result->status;
    say_why(&run->stop, result->message, sizeof result->message);
    return give_up(result, KIJUN_BAD_INPUT);
}

const char *status_name(Status status) {
    static const char *const names[] = {"ok", "caution", "failed", "out_of_range", "bad_input", "no_room"};
    return (size_t)status < sizeof names / sizeof *names ? names[status] : "";
}
