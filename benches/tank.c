/* Times a tank through the C ABI.
 *
 *     tank LIBRARY GUID RESOURCES CASE DAYS
 *
 * "draws" sets the flow, steps and gets the outlet every minute, with three draws a day. "flowing" does the same with
 * all four ports flowing. "state" saves and restores the state instead of stepping. Prints the CPU seconds, and the
 * heaters' and the delivered energy in joules.
 */
#include <string.h>
#include <time.h>

#include "fmu.h"

enum { E_EL = 11, CHARGE = 100, DISCHARGE = 120, CHARGE2 = 140, DISCHARGE2 = 160, T_OUT = 2, ENERGY = 4 };

static double draw(int minute) {
    return (minute >= 420 && minute < 430) || (minute >= 720 && minute < 725) || (minute >= 1200 && minute < 1215) ? 0.1 : 0;
}

int main(int count, char **arguments) {
    REQUIRE(count == 6);
    Fmu fmu = load(arguments[1]);
    const int flowing = !strcmp(arguments[4], "flowing"), stepping = strcmp(arguments[4], "state"), days = atoi(arguments[5]);
    const fmi2ValueReference flows[] = {DISCHARGE, CHARGE, CHARGE2, DISCHARGE2}, outlet = DISCHARGE + T_OUT;
    const fmi2ValueReference totals[] = {E_EL, DISCHARGE + ENERGY};
    double values[] = {0, 0.03, 0.02, 0.015}, temperature, energies[2];
    fmi2FMUstate state = NULL;
    double draws[1440];
    for (int minute = 0; minute < 1440; minute++) draws[minute] = flowing ? 0.01 + draw(minute) : draw(minute);

    clock_t started = clock();
    fmi2Component tank = start(&fmu, arguments[2], arguments[3], 0);
    const size_t ports = flowing ? 4 : 1;
    double now = 0;
    for (int day = 0; stepping && day < days; day++) {
        for (int minute = 0; minute < 1440; minute++, now += 60) {
            values[0] = draws[minute];
            OK(fmu.SetReal(tank, flows, ports, values));
            OK(fmu.DoStep(tank, now, 60, fmi2True));
            OK(fmu.GetReal(tank, &outlet, 1, &temperature));
        }
    }
    for (int minute = 0; !stepping && minute < days * 1440; minute++) {
        OK(fmu.GetFMUstate(tank, &state));
        OK(fmu.SetFMUstate(tank, state));
    }
    OK(fmu.GetReal(tank, totals, 2, energies));
    printf("%g %.10g %.10g\n", (double)(clock() - started) / CLOCKS_PER_SEC, energies[0], -energies[1]);
    OK(fmu.FreeFMUstate(tank, &state));
    fmu.FreeInstance(tank);
    return 0;
}
