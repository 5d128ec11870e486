//! A block that no code outside its module knows of takes part in everything. `blocks/radiator.rs` is that block.

use std::io::{Cursor, Read};

use super::{Description, System, pack, run};
use crate::package::Binaries;

const HEATED_ROOM: &str = r#"
stop = "2 h"
connections = ["room.water -> tank.discharge -> room.water"]
room = { type = "Radiator", water.m_flow = 0.1 }
tank = { type = "Tank", nLayers = 1, U_top = 0, U_side = 0, U_bottom = 0 }
"#;

fn assembled(text: &str) -> Result<System, String> {
    System::assemble(&Description::parse(text, "room".as_ref()).unwrap())
}

#[test]
fn a_new_block_connects_balances_and_is_reported() {
    let (mut system, folder) = (assembled(HEATED_ROOM).unwrap(), tempfile::tempdir().unwrap());
    run::into_folder(&mut system, folder.path(), |_, _| {}).unwrap();
    let read = |name| std::fs::read_to_string(folder.path().join(name)).unwrap();
    let summary: serde_json::Value = serde_json::from_str(&read("summary.json")).unwrap();

    // A mixed tank of 300 kg cools from 30 K above the room, through 50 W/K behind a flow of 0.1 kg/s.
    let (capacity, conductance) = (300.0 * 4186.0, 418.6 * (1.0 - f64::exp(-50.0 / 418.6)));
    let lost = capacity * 30.0 * (1.0 - f64::exp(-conductance * 7200.0 / capacity));
    let terms = summary["energy_balance"].as_object().unwrap();
    assert_eq!(Vec::from_iter(terms.keys()), ["room: heat lost", "tank: heat stored"]);
    assert!((terms["room: heat lost"].as_f64().unwrap() / -lost - 1.0).abs() < 1e-3);
    assert!(summary["energy_balance_error"].as_f64().unwrap() < 1e-3);
    for part in ["room.water → tank.discharge", "<td>room: heat lost</td>", "\"room loss\"", "room (Radiator)"] {
        assert!(read("report.html").contains(part), "{part}");
    }
}

#[test]
fn a_new_block_gets_the_checks_of_its_connector_and_gives_its_own_advice() {
    let glycol = assembled(&HEATED_ROOM.replace("0.1 }", "0.1, water.cp = 3700 }")).err().unwrap();
    assert!(glycol.contains("room.water has cp = 3700"), "{glycol}");
    let alone = assembled("room.type = 'Radiator'").unwrap();
    assert_eq!(alone.warnings, ["room: water.m_flow is neither connected nor set, and keeps its default"]);
}

#[test]
fn a_new_block_is_packed_with_its_terminal() {
    fn entry(archive: Vec<u8>, name: &str) -> Vec<u8> {
        let mut contents = Vec::new();
        zip::ZipArchive::new(Cursor::new(archive)).unwrap().by_name(name).unwrap().read_to_end(&mut contents).unwrap();
        contents
    }
    let ssp = pack(assembled(HEATED_ROOM).unwrap()).unwrap().archive(&Binaries::with(&[]).unwrap()).unwrap();
    let structure = String::from_utf8(entry(ssp.clone(), "SystemStructure.ssd")).unwrap();
    assert!(
        structure.contains(r#"startConnector="water.m_flow_out" endElement="tank" endConnector="discharge.m_flow""#)
    );
    let terminals = entry(entry(ssp, "resources/01_room.fmu"), "terminalsAndIcons/terminalsAndIcons.xml");
    assert!(String::from_utf8(terminals).unwrap().contains(r#"<Terminal name="water""#));
}
