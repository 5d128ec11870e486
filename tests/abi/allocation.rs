//! Nothing allocates while a block is stepped, read, set, saved or restored, unless it has a message to log.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::null_mut;

use fmi::schema::fmi2::Causality;
use heatblocks::fmi::*;

use crate::host::{Fmu, descriptions};

struct Counting;

thread_local!(static ALLOCATIONS: Cell<u64> = const { Cell::new(0) });

unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn no_step_allocates() {
    for description in descriptions() {
        let (before_creation, fmu, mut state) = (ALLOCATIONS.get(), Fmu::busy(&description), null_mut());
        unsafe { fmi2GetFMUstate(fmu.raw, &mut state) };
        let before = ALLOCATIONS.get();
        assert!(before > before_creation, "the count works");
        let mut time = 0.0;
        for (beat, length) in (0..40).zip([60.0, 1e-3, 3600.0, 10_000.0].into_iter().cycle()) {
            fmu.stir(&description, beat);
            assert_eq!(fmu.step(time, length), fmi2OK);
            assert!(description.with(Causality::Output).all(|output| fmu.get(output).is_some()));
            assert_eq!(unsafe { [fmi2GetFMUstate(fmu.raw, &mut state), fmi2SetFMUstate(fmu.raw, state)] }, [fmi2OK; 2]);
            time += length;
        }
        assert_eq!(ALLOCATIONS.get() - before, 0, "{}: {:?}", description.name, fmu.log);
        unsafe { fmi2FreeFMUstate(fmu.raw, &mut state) };
    }
}

#[test]
fn no_step_of_model_exchange_allocates() {
    for description in descriptions().into_iter().filter(|description| description.model_exchange) {
        let (fmu, count) = (Fmu::new(&description, fmi2ModelExchange), description.states);
        let (mut states, mut derivatives, mut event, mut end) = (vec![0.0; count], vec![0.0; count], 0, 0);
        assert!(fmu.initialize() && unsafe { fmi2EnterContinuousTimeMode(fmu.raw) } == fmi2OK);
        let before = ALLOCATIONS.get();
        for beat in 1..10 {
            let statuses = unsafe {
                [
                    fmi2SetTime(fmu.raw, f64::from(beat)),
                    fmi2GetContinuousStates(fmu.raw, states.as_mut_ptr(), count),
                    fmi2SetContinuousStates(fmu.raw, states.as_ptr(), count),
                    fmi2GetDerivatives(fmu.raw, derivatives.as_mut_ptr(), count),
                    fmi2CompletedIntegratorStep(fmu.raw, fmi2True, &mut event, &mut end),
                ]
            };
            assert_eq!(statuses, [fmi2OK; 5], "{}: {:?}", description.name, fmu.log);
            fmu.stir(&description, beat);
        }
        assert_eq!(ALLOCATIONS.get() - before, 0, "{}", description.name);
    }
}
