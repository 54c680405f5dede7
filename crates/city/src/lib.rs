//! Cities whose difficulty of navigation is under control.
//!
//! [`Params`] and a seed give a [`City`], which is a *layout*: plain data, in metres, with x to the
//! east and y to the north. It is made in six stages:
//!
//! 1. `land`: heights, water, biomes and population centres.
//! 2. `roads`: *primary* roads, in a [`Pattern`].
//! 3. `roads`: *streets*, which grow from them and *snap* to what they meet. Roads are straight
//!    *segments* between *nodes*, and each has two *sides*, one for each way along it.
//! 4. `town`: *blocks*, the ground that the sides go round, behind a *verge* of flower bed and
//!    pavement.
//! 5. `town`: buildings on *plots*, plants and lamps.
//! 6. `town`: *cues* to find the way by. A *proximal* landmark stands by the road and a *distal*
//!    one rises above the roofs; *districts* and the sun are cues too.
//!
//! A layout gives its [`Measures`], a file that opens unchanged ([`City::to_json`]), a map
//! ([`City::to_svg`]) and, later and apart, its [`Scenery`]. Slow work is a [`Job`], done in small steps.

mod catalogue;
mod chance;
mod colour;
mod continent;
mod file;
mod generator;
mod graph;
mod grid;
mod job;
mod land;
mod layout;
mod map;
mod measures;
mod named;
mod params;
mod point;
mod roads;
mod scenery;
mod shapes;
mod town;

pub use continent::Continent;
pub use generator::Stage;
pub use grammar::{Colour, Detail};
pub use graph::{Graph, Side};
pub use job::Job;
pub use land::{Biome, Centre, Land};
pub use layout::{Building, City, District, Lamp, Landmark, LandmarkKind, Plant, Sun};
pub use map::Caption;
pub use measures::Measures;
pub use params::{Changes, Control, Dial, Params, Pattern, Size, Sky, Style};
pub use point::{Area, Point};
pub use roads::{Node, Road, RoadKind};
pub use scenery::{Chunk, Scenery, Viewpoint, in_space};
