/* An FMU as another tool might write it: a mixed volume that water heats, in units of its own. validation/mock.py describes it.
 * It refuses what the standard forbids a master, and fails on request. */
#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

enum { OK, WARNING, DISCARD, ERROR, FATAL, CRASH, END };
enum { FLOW, SUPPLY, RETURN, ROOM, OUTSIDE, UA, CAPACITY, HEAT, FAIL_AT, PRESSURE, REALS };
enum { FAILURE, CALLS };

typedef struct {
    void (*logger)(void *, const char *, int, const char *, const char *, ...);
    void *(*allocate)(size_t, size_t);
    void (*release)(void *);
    void *step_finished, *environment;
} Callbacks;

typedef struct {
    double real[REALS], time;
} State;

typedef struct {
    State now;
    const Callbacks *callbacks;
    const char *name, *greeting;
    int integer[2], is_open, is_running, was_set, logs;
} House;

#define LOG(house, status, ...) house->callbacks->logger(house->callbacks->environment, house->name, status, "", __VA_ARGS__)
#define REQUIRE(house, condition) \
    if (!(condition)) return LOG(house, ERROR, "the master broke a rule: %s", #condition), ERROR

House *fmi2Instantiate(const char *name, int type, const char *guid, const char *resources, const Callbacks *callbacks) {
    /* The environment outlasts a library that is loaded again. */
    if (!strcmp(guid, "once") && (getenv("HOUSE_WAS_HERE") || setenv("HOUSE_WAS_HERE", "1", 1))) return NULL;
    if (type != 1 || strncmp(resources, "file:///", 8)) return NULL;
    House *house = callbacks->allocate(1, sizeof(House));
    *house = (House){{{0, 20, 0, 20, 0, 0.1, 2e6, 0, 1e30, 1}, 0}, callbacks, name, .is_open = 1};
    return house;
}

void fmi2FreeInstance(House *house) { house->callbacks->release(house); }
int fmi2SetDebugLogging(House *house, int is_on) { return house->logs = is_on, OK; }
int fmi2SetupExperiment(House *house, int has_tolerance, double tolerance, double start) { return house->now.time = start, OK; }
int fmi2EnterInitializationMode(House *house) { return OK; }
int fmi2Terminate(House *house) { return OK; }

int fmi2ExitInitializationMode(House *house) {
    if (house->greeting) LOG(house, OK, "%s, #r5# is %.2f in room ##%d of %s", house->greeting, house->now.real[UA], 7, "ours");
    return house->is_running = 1, house->was_set = 0, OK;
}

int fmi2GetReal(House *house, const unsigned *references, size_t count, double *values) {
    REQUIRE(house, !(house->is_running && house->was_set));
    for (size_t i = 0; i < count; i++)
        values[i] = references[i] < REALS ? house->now.real[references[i]] : references[i] + house->now.time;
    return OK;
}

int fmi2SetReal(House *house, const unsigned *references, size_t count, const double *values) {
    for (size_t i = 0; i < count; i++) {
        REQUIRE(house, !house->is_running || references[i] == FLOW || references[i] == SUPPLY || references[i] == OUTSIDE);
        house->now.real[references[i]] = values[i];
    }
    return house->was_set |= count > 0, OK;
}

#define ACCESS(name, type, statement)                                                      \
    int fmi2##name(House *house, const unsigned *references, size_t count, type *values) { \
        for (size_t i = 0; i < count; i++) statement;                                      \
        return OK;                                                                         \
    }
ACCESS(GetInteger, int, values[i] = house->integer[references[i]])
ACCESS(SetInteger, const int, house->integer[references[i]] = values[i])
ACCESS(GetBoolean, int, values[i] = house->is_open)
ACCESS(SetBoolean, const int, house->is_open = values[i])
ACCESS(GetString, const char *, values[i] = house->greeting)
ACCESS(SetString, const char *const, house->greeting = strdup(values[i]))
int fmi2GetBooleanStatus(House *house, int kind, int *value) { return *value = house->integer[FAILURE] == END, OK; }

int fmi2GetFMUstate(House *house, State **state) {
    if (!*state) *state = malloc(sizeof(State));
    return **state = house->now, OK;
}

int fmi2SetFMUstate(House *house, State *state) { return house->now = *state, OK; }
int fmi2FreeFMUstate(House *house, State **state) { return free(*state), *state = NULL, OK; }

int fmi2DoStep(House *house, double start, double length) {
    double *real = house->now.real;
    REQUIRE(house, house->is_running && fabs(start - house->now.time) < 1e-6);
    int failure = start >= real[FAIL_AT] ? house->integer[FAILURE] : OK;
    if (failure == CRASH) raise(SIGKILL);
    if (failure && house->logs) LOG(house, failure == END ? DISCARD : failure, "the pipes froze at %g s", start);
    if (failure > WARNING) return failure == END ? DISCARD : failure;

    double rate = house->is_open * real[FLOW] / 3600 * 4186, sum = rate + 1000 * real[UA], x = sum * length / real[CAPACITY];
    double steady = (rate * real[SUPPLY] + 1000 * real[UA] * real[OUTSIDE]) / sum, mean = steady - (real[ROOM] - steady) * expm1(-x) / x;
    real[ROOM] = steady + (real[ROOM] - steady) * exp(-x);
    real[RETURN] = house->is_open ? mean : real[SUPPLY];
    real[HEAT] += rate * (real[SUPPLY] - mean) * length / 3.6e6;
    house->now.time += length, house->integer[CALLS]++, house->was_set = 0;
    return failure;
}

/* Other masters look for every function. */
#define UNUSED(name) int fmi2##name(void) { return ERROR; }
UNUSED(Reset) UNUSED(SerializedFMUstateSize) UNUSED(SerializeFMUstate) UNUSED(DeSerializeFMUstate)
UNUSED(GetDirectionalDerivative) UNUSED(SetRealInputDerivatives) UNUSED(GetRealOutputDerivatives) UNUSED(CancelStep)
UNUSED(GetStatus) UNUSED(GetRealStatus) UNUSED(GetIntegerStatus) UNUSED(GetStringStatus)
const char *fmi2GetTypesPlatform(void) { return "default"; }
const char *fmi2GetVersion(void) { return "2.0"; }
