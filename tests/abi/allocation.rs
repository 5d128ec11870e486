//! Nothing allocates while a block is stepped, read, set, saved or restored.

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
