/* Loading an FMU's library on Linux or Windows, with the types of the generated header. */
#ifndef FMU_H
#define FMU_H

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "heatblocks.h"

#ifdef _WIN32
#include <windows.h>
#define open_library(path) ((void *)LoadLibraryA(path))
#define find_symbol(library, name) ((void *)GetProcAddress((HMODULE)(library), name))
#define close_library(library) FreeLibrary((HMODULE)(library))
#else
#include <dlfcn.h>
#define open_library(path) dlopen(path, RTLD_NOW | RTLD_LOCAL)
#define find_symbol dlsym
#define close_library dlclose
#endif

#define REQUIRE(condition)                                                          \
    do {                                                                            \
        if (!(condition)) {                                                         \
            fprintf(stderr, "%s:%d: failed: %s\n", __FILE__, __LINE__, #condition); \
            exit(1);                                                                \
        }                                                                           \
    } while (0)
#define OK(call) REQUIRE((call) == fmi2OK)

#define FUNCTIONS(X)                                                                                       \
    X(Instantiate) X(FreeInstance) X(SetupExperiment) X(EnterInitializationMode) X(ExitInitializationMode) \
    X(Terminate) X(Reset) X(GetReal) X(SetReal) X(SetInteger) X(DoStep) X(GetFMUstate) X(SetFMUstate)      \
    X(FreeFMUstate) X(SerializedFMUstateSize) X(SerializeFMUstate) X(DeSerializeFMUstate)

typedef struct {
    void *library;
#define FIELD(name) __typeof__(fmi2##name) *name;
    FUNCTIONS(FIELD)
} Fmu;

static int errors_logged;

static void count_errors(void *environment, fmi2String name, fmi2Status status, fmi2String category, fmi2String format, ...) {
    (void)environment, (void)name, (void)category;
    errors_logged += status == fmi2Error;
    if (getenv("FMU_LOG")) {
        va_list arguments;
        va_start(arguments, format);
        vfprintf(stderr, format, arguments);
        va_end(arguments);
    }
}

static inline Fmu load(const char *path) {
    Fmu fmu = {.library = open_library(path)};
    REQUIRE(fmu.library);
#define FIND(name) REQUIRE(fmu.name = find_symbol(fmu.library, "fmi2" #name));
    FUNCTIONS(FIND)
    return fmu;
}

/* An instance that is ready to step. */
static inline fmi2Component start(const Fmu *fmu, const char *guid, const char *resources, double time) {
    fmi2CallbackFunctions callbacks = {.logger = count_errors};
    fmi2Component instance = fmu->Instantiate("host", fmi2CoSimulation, guid, resources, &callbacks, fmi2False, fmi2False);
    REQUIRE(instance);
    OK(fmu->SetupExperiment(instance, fmi2False, 0, time, fmi2False, 0));
    OK(fmu->EnterInitializationMode(instance));
    OK(fmu->ExitInitializationMode(instance));
    return instance;
}

#endif
