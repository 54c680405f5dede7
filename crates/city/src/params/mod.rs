//! What a city is asked to be.

mod checks;
mod controls;
mod dials;
mod file;

use serde::{Deserialize, Serialize};

pub use self::controls::Control;
pub use self::dials::Dial;
use crate::named::named;
use crate::{Biome, Continent, Point};

named! {
    /// The layout of the primary roads. The first six run from easy to hard.
    Pattern, "pattern" {
        Cross = "cross",
        /// One road crossed by two.
        DoubleCross = "double-cross",
        CrookedCross = "crooked-cross",
        DoubleCrookedCross = "double-crooked-cross",
        Y = "y",
        /// One road that forks at both ends.
        DoubleY = "double-y",
        /// A grid.
        Roman = "roman",
        /// Rings and spokes.
        Radial = "radial",
        /// Rings and spokes inside a grid.
        Mixed = "mixed",
        /// Highways that seek population.
        Organic = "organic",
        /// The lines in [`Params::drawn`].
        Drawn = "drawn",
    }
}

named! {
    /// How the buildings look.
    Style, "style" {
        /// All alike, one a block, so that none can serve as a landmark.
        Plain = "plain",
        /// Roadside lots in the continent's style, and vegetation.
        Varied = "varied",
    }
}

named! {
    /// Whether the sky gives direction.
    Sky, "sky" {
        /// A low sun in the west, with its shadows.
        Sunset = "sunset",
        /// The same light from every side.
        None = "none",
    }
}

named! {
    /// The usual numbers of road segments.
    Size, "size" {
        Small = "small",
        Medium = "medium",
        Large = "large",
    }
}

impl Size {
    /// How many road segments it stands for.
    pub fn segments(self) -> u32 {
        [100, 400, 2000][self as usize]
    }
}

/// Declares each parameter once, for both [`Params`] and [`Changes`].
macro_rules! parameters {
    ($($(#[$meaning:meta])+ $key:ident: $kind:ty = $usual:expr,)+) => {
        /// Everything that decides a city, besides its seed. [`Dial::ALL`] has the ranges.
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        #[serde(default, deny_unknown_fields)]
        pub struct Params {
            $($(#[$meaning])+ pub $key: $kind,)+
        }

        impl Default for Params {
            fn default() -> Self {
                Self { $($key: $usual,)+ }
            }
        }

        /// Some parameters, as a file or the command line gives them.
        #[derive(Clone, Debug, Default, PartialEq, Deserialize)]
        #[serde(deny_unknown_fields)]
        pub struct Changes {
            /// The format of the file, which is 1.
            pub format: Option<u32>,
            /// The seed, which is no parameter but may be kept with them.
            pub seed: Option<u64>,
            /// Stands for `segments`.
            pub size: Option<Size>,
            /// From 1 to 10. Stands for what [`Control::Streets`] sets.
            pub difficulty: Option<u8>,
            $($(#[$meaning])+ pub $key: Option<$kind>,)+
        }

        impl Changes {
            fn set_each(&self, params: &mut Params) {
                $(if let Some(value) = &self.$key {
                    params.$key.clone_from(value);
                })+
            }
        }
    };
}

parameters! {
    /// About how many road segments there are.
    segments: u32 = Size::Medium.segments(),
    /// Whose plants, buildings and landmarks the city has.
    continent: Continent = Continent::Europe,
    /// Level land with no water, whatever `relief`, `water`, `coast` and `river` say.
    flat: bool = false,
    /// How high the hills are, in metres.
    relief: f64 = 40.0,
    /// The share of the land that lies under lakes and sea.
    water: f64 = 0.1,
    /// Whether the water lies in lakes (0) or along one side (1).
    coast: f64 = 0.3,
    /// Whether a river runs past the centre, if there is any water.
    river: bool = true,
    /// How many population centres there are.
    centres: u32 = 3,
    /// The layout of the primary roads.
    pattern: Pattern = Pattern::CrookedCross,
    /// The usual length of a segment, in metres.
    street_length: f64 = 64.0,
    /// The chance that a street which meets another is kept.
    connectivity: f64 = 0.8,
    /// How far a street may turn from the grid, in degrees.
    angle_variation: f64 = 5.0,
    /// The share by which a street may be longer or shorter than usual.
    length_variation: f64 = 0.1,
    /// How near a street must end to a junction or a road to join it, in metres.
    snap_size: f64 = 30.0,
    /// The least angle between two roads, in degrees.
    min_angle: f64 = 45.0,
    /// The most roads at a junction.
    junction_roads: u32 = 4,
    /// How the buildings look.
    style: Style = Style::Varied,
    /// Multiplies the biomes' density of plants.
    vegetation: f64 = 1.0,
    /// How many landmarks stand by the road.
    proximal: u32 = 8,
    /// How many landmarks rise above the roofs.
    distal: u32 = 2,
    /// How far a distal landmark can be seen, in metres.
    visibility: f64 = 600.0,
    /// How many districts there are. With 0 or 1 the city looks the same all over.
    districts: u32 = 3,
    /// Whether the sky gives direction.
    sky: Sky = Sky::Sunset,
    /// The lines of [`Pattern::Drawn`], from −1 to 1 across the city: see [`crate::City::radius`].
    drawn: Vec<Vec<Point>> = Vec::new(),
    /// Takes the place of the continent's biomes, unless it is empty.
    biomes: Vec<Biome> = Vec::new(),
}

impl Changes {
    /// Makes the changes. A parameter that is given itself wins over `continent`, `size` and
    /// `difficulty`, which each stand for several.
    pub fn apply_to(&self, params: &mut Params) {
        if let Some(continent) = self.continent {
            continent.preset().params.set_each(params);
        }
        if let Some(size) = self.size {
            params.segments = size.segments();
        }
        if let Some(difficulty) = self.difficulty {
            Control::Streets.set(params, difficulty);
        }
        if self.drawn.as_ref().is_some_and(|lines| !lines.is_empty()) {
            params.pattern = Pattern::Drawn;
        }
        self.set_each(params);
    }
}

impl Params {
    /// The usual city of a continent.
    pub fn of(continent: Continent) -> Self {
        let mut params = Self::default();
        Changes { continent: Some(continent), ..Changes::default() }.apply_to(&mut params);
        params
    }
}
