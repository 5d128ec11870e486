/* Times any block through the C ABI.
 *
 *     day LIBRARY GUID RESOURCES FILE DAYS
 *
 * Sets inputs, steps and gets an output every minute. FILE holds the output's value reference, the number of inputs,
 * their value references, and then their values for each minute of a day. Prints the CPU seconds.
 */
#include <time.h>

#include "fmu.h"

enum { MINUTES = 1440, MOST_INPUTS = 4 };

int main(int count, char **arguments) {
    static double values[MINUTES][MOST_INPUTS];
    fmi2ValueReference output, inputs[MOST_INPUTS];
    size_t used;
    REQUIRE(count == 6);
    FILE *file = fopen(arguments[4], "r");
    REQUIRE(file && fscanf(file, "%u %zu", &output, &used) == 2 && used <= MOST_INPUTS);
    for (size_t at = 0; at < used; at++) REQUIRE(fscanf(file, "%u", &inputs[at]) == 1);
    for (size_t at = 0; at < MINUTES * used; at++) REQUIRE(fscanf(file, "%lf", &values[at / used][at % used]) == 1);
    fclose(file);

    Fmu fmu = load(arguments[1]);
    const int minutes = MINUTES * atoi(arguments[5]);
    const clock_t started = clock();
    fmi2Component block = start(&fmu, arguments[2], arguments[3], 0);
    for (int minute = 0; minute < minutes; minute++) {
        double result;
        OK(fmu.SetReal(block, inputs, used, values[minute % MINUTES]));
        OK(fmu.DoStep(block, 60.0 * minute, 60, fmi2True));
        OK(fmu.GetReal(block, &output, 1, &result));
    }
    printf("%g\n", (double)(clock() - started) / CLOCKS_PER_SEC);
    fmu.FreeInstance(block);
    return 0;
}
