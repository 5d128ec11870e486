/* A small co-simulation host.
 *
 *     host LIBRARY GUID RESOURCES LOADS STEPS OUTPUT...
 *
 * Loads the library LOADS times. Each time it takes STEPS steps of 10 minutes from 1 June, going through a serialised
 * state and a refused call on the way. Then it prints the outputs, given by value reference. RESOURCES is a URI, or
 * "-" for NULL. Invalid, divide-by-zero and overflow exceptions fail it, as they would in a Fortran or Delphi host.
 */
#include <fenv.h>
#include <string.h>

#include "fmu.h"

static void go_through_serialised_state(const Fmu *fmu, fmi2Component instance) {
    fmi2FMUstate state = NULL;
    size_t size;
    OK(fmu->GetFMUstate(instance, &state));
    OK(fmu->SerializedFMUstateSize(instance, state, &size));
    char *bytes = malloc(size);
    OK(fmu->SerializeFMUstate(instance, state, bytes, size));
    OK(fmu->FreeFMUstate(instance, &state));

    int logged = errors_logged;
    REQUIRE(fmu->DoStep(instance, 0, -1, fmi2True) == fmi2Error && errors_logged == logged + 1);
    OK(fmu->Reset(instance));

    OK(fmu->DeSerializeFMUstate(instance, bytes, size, &state));
    OK(fmu->SetFMUstate(instance, state));
    OK(fmu->FreeFMUstate(instance, &state));
    free(bytes);
}

int main(int count, char **arguments) {
    REQUIRE(count >= 6);
    const char *resources = strcmp(arguments[3], "-") ? arguments[3] : NULL;
    const int loads = atoi(arguments[4]), steps = atoi(arguments[5]);
    const double june = 151 * 86400.0, step = 600;
    feclearexcept(FE_ALL_EXCEPT);
    for (int round = 1; round <= loads; round++) {
        Fmu fmu = load(arguments[1]);
        fmi2Component instance = start(&fmu, arguments[2], resources, june);
        for (int taken = 0; taken < steps; taken++) {
            if (taken == steps / 2) go_through_serialised_state(&fmu, instance);
            OK(fmu.DoStep(instance, june + taken * step, step, fmi2True));
        }
        REQUIRE(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
        for (int output = 6; output < count && round == loads; output++) {
            fmi2ValueReference reference = atoi(arguments[output]);
            double value;
            OK(fmu.GetReal(instance, &reference, 1, &value));
            printf("%.17g\n", value);
        }
        OK(fmu.Terminate(instance));
        fmu.FreeInstance(instance);
        close_library(fmu.library);
    }
    return 0;
}
