/* Fits the library's functions to Modelica's calling convention. Everything is static, since a tool may include this file in
   several of its own. ModelicaError jumps, so it is called only from here, after the library has returned. */
#ifndef HEATBLOCKS_MODELICA_C
#define HEATBLOCKS_MODELICA_C

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ModelicaUtilities.h"
#define HEATBLOCKS_NO_FMI
#include "heatblocks.h"

typedef struct {
    char *component;
    /* A handle for each choice of inputs and outputs. The first takes all inputs. */
    heatblocks **views;
    size_t view_count;
    int *input_counts, *output_counts;
    /* No block has more inputs and outputs. */
    double u[256], y[256];
    /* The library's whole state. Modelica holds its continuous and its discrete entries, and the rest is not used. */
    double *x;
    int continuous, discrete;
    char error[1024];
} hbm_block;

static void *hbm_allocate(size_t count, size_t size) {
    void *memory = calloc(count + 1, size);
    if (!memory) ModelicaError("heatblocks: out of memory");
    return memory;
}

static int hbm_count_names(const char *names) {
    int count = *names != 0;
    for (; *names; names++) count += *names == ' ';
    return count;
}

static void hbm_report(hbm_block *block, size_t view, int status) {
    if (status == HEATBLOCKS_OK) return;
    if (status == HEATBLOCKS_ERROR) ModelicaFormatError("%s: %s", block->component, heatblocks_message(block->views[view]));
    /* Every view would give the same warnings. */
    if (view == 0) ModelicaFormatWarning("%s: %s", block->component, heatblocks_message(block->views[view]));
}

static void *hbm_new(const char *component, const char *kind, const char *texts, const char **names, const int *counts,
                     size_t name_count, const double *values, const char **inputs, const char **outputs, size_t view_count,
                     int state_count) {
    hbm_block *block = (hbm_block *)hbm_allocate(1, sizeof *block);
    int size = 0, view_size, element;
    size_t view, index;
    block->component = strcpy((char *)hbm_allocate(strlen(component), 1), component);
    block->views = (heatblocks **)hbm_allocate(view_count, sizeof *block->views);
    block->view_count = view_count;
    block->input_counts = (int *)hbm_allocate(2 * view_count, sizeof(int));
    block->output_counts = block->input_counts + view_count;
    for (view = 0; view < view_count; view++) {
        block->views[view] = heatblocks_create(kind, texts, inputs[view], outputs[view]);
        block->input_counts[view] = hbm_count_names(inputs[view]);
        block->output_counts[view] = hbm_count_names(outputs[view]);
    }
    for (index = 0; index < name_count; index++) {
        for (element = 1; element <= counts[index]; element++, values++) {
            const char *name = names[index], *mark = strchr(name, '#');
            char numbered[128];
            if (mark) snprintf(numbered, sizeof numbered, "%.*s%d%s", (int)(mark - name), name, element, mark + 1);
            for (view = 0; view < view_count; view++)
                hbm_report(block, view, heatblocks_set(block->views[view], mark ? numbered : name, *values));
        }
    }
    for (view = 0; view < view_count; view++) {
        hbm_report(block, view, heatblocks_sizes(block->views[view], &view_size, &block->continuous, &block->discrete, NULL));
        if (view_size > size) size = view_size;
    }
    if (block->continuous != state_count)
        ModelicaFormatError("%s: these parameters need %d states, and the model was translated with %d; translate it again",
                            component, block->continuous, state_count);
    block->x = (double *)hbm_allocate((size_t)size, sizeof *block->x);
    return block;
}

static void hbm_free(void *handle) {
    hbm_block *block = (hbm_block *)handle;
    size_t view;
    if (!block) return;
    for (view = 0; view < block->view_count; view++) heatblocks_free(block->views[view]);
    free(block->views);
    free(block->input_counts);
    free(block->component);
    free(block->x);
    free(block);
}

static double hbm_setting(void *handle, const char *name) {
    hbm_block *block = (hbm_block *)handle;
    double value = 0;
    hbm_report(block, 0, heatblocks_get(block->views[0], name, &value));
    return value;
}

/* The functions below take the time, the discrete states and the view's inputs as scalars. Then come pointers to scalar results,
   or one array with its length. A tool may pass an empty `x` as NULL. */
static void hbm_take(hbm_block *block, int view, int has_states, const double *x, va_list *scalars) {
    int entry;
    for (entry = 0; has_states && entry < block->continuous; entry++) block->x[entry] = x[entry];
    for (; has_states && entry < block->continuous + block->discrete; entry++) block->x[entry] = va_arg(*scalars, double);
    for (entry = 0; entry < block->input_counts[view]; entry++) block->u[entry] = va_arg(*scalars, double);
}

static void hbm_give_entries(const double *entries, va_list *scalars) {
    double *array = va_arg(*scalars, double *);
    memcpy(array, entries, (size_t)va_arg(*scalars, int) * sizeof *array);
}

/* Opens a function with `block`, `library`, `scalars` and `status`, at the point that its arguments give. */
#define HBM_AT(has_states)                    \
    hbm_block *block = (hbm_block *)handle;   \
    heatblocks *library = block->views[view]; \
    int status;                               \
    va_list scalars;                          \
    va_start(scalars, time);                  \
    hbm_take(block, view, has_states, x, &scalars)

#define HBM_END      \
    va_end(scalars); \
    hbm_report(block, (size_t)view, status)

static void hbm_start(void *handle, int view, const double *x, double time, ...) {
    HBM_AT(0);
    status = heatblocks_start(library, time, block->u, block->x);
    hbm_give_entries(block->x, &scalars);
    HBM_END;
}

static void hbm_outputs(void *handle, int view, const double *x, double time, ...) {
    int entry;
    HBM_AT(1);
    status = heatblocks_outputs(library, time, block->x, block->u, block->y);
    for (entry = 0; entry < block->output_counts[view]; entry++) *va_arg(scalars, double *) = block->y[entry];
    HBM_END;
}

static void hbm_rates(void *handle, int view, const double *x, double time, ...) {
    double *rates;
    HBM_AT(1);
    rates = va_arg(scalars, double *);
    status = heatblocks_rates(library, time, block->x, block->u, rates, rates + block->continuous);
    HBM_END;
}

static void hbm_indicators(void *handle, int view, const double *x, double time, ...) {
    HBM_AT(1);
    status = heatblocks_indicators(library, time, block->x, block->u, va_arg(scalars, double *));
    HBM_END;
}

static void hbm_switch(void *handle, int view, const double *x, double time, ...) {
    HBM_AT(1);
    status = heatblocks_switch(library, time, block->x, block->u, block->x);
    hbm_give_entries(block->x + block->continuous, &scalars);
    HBM_END;
}

/* An assertion raises the error, because the tool knows whether the point is only a trial. */
static void hbm_check(void *handle, int view, const double *x, double time, ...) {
    HBM_AT(1);
    status = heatblocks_check(library, time, block->x, block->u);
    *va_arg(scalars, double *) = status == HEATBLOCKS_ERROR ? -1 : 1;
    if (status == HEATBLOCKS_ERROR) {
        snprintf(block->error, sizeof block->error, "%s: %s", block->component, heatblocks_message(library));
        status = HEATBLOCKS_OK;
    }
    HBM_END;
}

static const char *hbm_message(void *handle) {
    const char *error = ((hbm_block *)handle)->error;
    return strcpy(ModelicaAllocateString(strlen(error)), error);
}

#endif
