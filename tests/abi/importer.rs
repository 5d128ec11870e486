//! The exported files in the `fmi` crate, an importer that shares no code with them.

use fmi::fmi2::import::Fmi2Import;
use fmi::fmi2::instance::{CoSimulation, Common};
use fmi::traits::FmiImport;

use crate::host::descriptions;

#[test]
fn the_fmi_crate_drives_every_fmu() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("importer");
    let settings = [
        "Tank.nLayers=1",
        "Tank.U_top=0",
        "Tank.U_side=0",
        "Tank.U_bottom=0",
        "Tank.UA_zone[1]=12",
        "Tank.T_start=60 degC",
    ];
    let mut export = std::process::Command::new(env!("CARGO_BIN_EXE_heatblocks"));
    export.arg("export").arg("--out").arg(&folder).args(settings.map(|setting| format!("--set={setting}")));
    assert!(export.output().unwrap().status.success());

    for name in descriptions().into_iter().map(|description| description.name) {
        let import: Fmi2Import = fmi::import::from_path(folder.join(format!("{name}.fmu"))).unwrap();
        let mut instance = import.instantiate_cs("instance", false, true).unwrap();
        instance.setup_experiment(None, 0.0, Some(86_400.0)).unwrap();
        instance.enter_initialization_mode().unwrap();
        instance.exit_initialization_mode().unwrap();
        for hour in 0..24 {
            instance.do_step(f64::from(hour) * 3600.0, 3600.0, true).unwrap();
        }
        if name == "Tank" {
            let mut mean = [0.0];
            instance
                .get_real(
                    &[import.model_description().model_variable_by_name("T_mean").unwrap().value_reference],
                    &mut mean,
                )
                .unwrap();
            let exact = 293.15 + 40.0 * f64::exp(-12.0 * 86_400.0 / (300.0 * 4186.0));
            assert!((mean[0] - exact).abs() < 0.01, "{mean:?} against {exact}");
        }
        instance.terminate().unwrap();
    }
}
