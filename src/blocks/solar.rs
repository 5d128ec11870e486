//! The variables that blocks in the sun share.

use crate::model::{
    Energy, Parameter, Parameters, Signal, Signals, Situation, choice, input, integral, output, parameter, variables,
};
use crate::physics::sky::{Plane, SkyModel, Sunlight};
use crate::physics::sun::Direction;

/// For lists of dependencies.
pub const SUN: &str = "sun.DNI sun.DHI sun.GHI sun.zenith sun.azimuth";

variables! {
    pub struct SunInputs(): Sun {
        /// Direct normal irradiance
        0 DNI: Signal = input("W/m2", 0.0, -50.0, 2500.0);
        /// Diffuse horizontal irradiance
        1 DHI: Signal = input("W/m2", 0.0, -50.0, 2500.0);
        /// Global horizontal irradiance
        2 GHI: Signal = input("W/m2", 0.0, -50.0, 2500.0);
        /// Zenith angle
        3 zenith: Signal = input("deg", 45.0, 0.0, 180.0);
        /// Azimuth, 0 south and +90 west
        4 azimuth: Signal = input("deg", 0.0, -360.0, 360.0);
    }
}

impl SunInputs {
    /// `None` in the dark, which spares the trigonometry. A sensor's negative reading at night is no light.
    #[inline(always)]
    pub fn light(&self, io: &Signals) -> Option<Sunlight> {
        let [direct, diffuse, global] = [self.DNI, self.DHI, self.GHI].map(|input| io[input].max(0.0));
        if direct + diffuse + global == 0.0 {
            return None;
        }
        Some(Sunlight { direct, diffuse, global, sun: Direction::from_angles(io[self.zenith], io[self.azimuth]) })
    }

    pub fn all(&self) -> [Signal; 5] {
        [self.DNI, self.DHI, self.GHI, self.zenith, self.azimuth]
    }
}

variables! {
    pub struct Solar() {
        /// Sun
        0 sun: SunInputs = SunInputs::declare();
        /// Sunlight absorbed (step mean)
        5 Q_solar: Signal = output("W").needs(SUN).summed();
        /// Sunlight absorbed since the start
        6 E_solar: Signal = integral("J", Q_solar).counts_as(Energy::Sunlight);
        /// Irradiance on the absorber's plane (step mean)
        7 G_plane: Signal = output("W/m2").needs(SUN).summed();
        /// Irradiation on the absorber's plane since the start
        8 H_plane: Signal = integral("J/m2", G_plane);
        /// Reflectance of the ground
        10 albedo: Parameter = parameter("1", 0.2, 0.0, 1.0);
        /// Diffuse sky: 1 isotropic (Liu-Jordan), 2 Hay-Davies, 3 Perez
        11 skyModel: Parameter = choice(1, 1, 3);
    }
}

variables! {
    pub struct Orientation(slope: f64, turn: f64) {
        /// Tilt from the horizontal
        0 tilt: Parameter = parameter("deg", slope, 0.0, 180.0);
        /// Azimuth, 0 south and +90 west
        1 azimuth: Parameter = parameter("deg", turn, -360.0, 360.0);
    }
}

impl Solar {
    pub fn advice(&self, ambient: Signal, faces: &[Orientation], situation: &Situation) -> Vec<String> {
        let is_lit = situation.gives(self.sun.DHI) || situation.gives(self.sun.GHI);
        let mut advice =
            situation.forgotten([(!is_lit).then_some(self.sun.DNI), situation.outdoors(ambient)].into_iter().flatten());
        // Near the equator, and for a plane that is nearly flat, the direction matters little.
        if let Some(latitude) = situation.site.map(|site| site.latitude).filter(|latitude| latitude.abs() > 10.0) {
            let faces_pole = |face: &Orientation| {
                (10.0..170.0).contains(&situation[face.tilt])
                    && situation[face.azimuth].to_radians().cos() * latitude.signum() < -0.5
            };
            if faces.iter().all(faces_pole) {
                let azimuth = if latitude < 0.0 { 180 } else { 0 };
                advice.push(format!("it faces the pole, away from the sun; at latitude {latitude}, azimuth = {azimuth} faces the equator"));
            }
        }
        advice
    }

    pub fn plane(&self, p: &Parameters, orientation: Orientation) -> Plane {
        let model = [SkyModel::Isotropic, SkyModel::HayDavies, SkyModel::Perez][p.whole(self.skyModel) - 1];
        Plane::new(p[orientation.tilt], p[orientation.azimuth], p[self.albedo], model)
    }
}
