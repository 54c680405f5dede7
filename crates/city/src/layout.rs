//! A city as data. These types are also its file, so their lengths are all in metres.

use serde::{Deserialize, Serialize};
use textfile::Problem;

use crate::named::named;
use crate::{Area, Centre, Colour, Graph, Land, Measures, Node, Params, Point, Road};

/// A whole layout. It needs no generator to be drawn or driven.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct City {
    pub(crate) format: u32,
    #[serde(default)]
    pub(crate) name: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) errand: Option<serde_json::Value>,
    /// The seed that it was made from.
    pub seed: u64,
    /// Set while the city is in a file: see [`City::fingerprint`].
    #[serde(default, rename = "fingerprint", skip_serializing)]
    pub(crate) stored_fingerprint: Option<String>,
    /// The parameters that it was made from.
    pub params: Params,
    /// How hard it is to navigate.
    pub measures: Measures,
    /// Half the width of the square that [`Params::drawn`] spans, round the first centre.
    pub radius: f64,
    /// Where people live. The main centre is first.
    pub centres: Vec<Centre>,
    /// The sun, if the sky gives direction.
    pub sun: Option<Sun>,
    /// None, or at least two.
    pub districts: Vec<District>,
    /// The distal ones, and then the proximal ones.
    pub landmarks: Vec<Landmark>,
    /// The ends of the roads.
    pub nodes: Vec<Node>,
    /// One connected network.
    pub roads: Vec<Road>,
    /// The ground behind each closed ring of pavement, anticlockwise.
    pub blocks: Vec<Vec<Point>>,
    /// Every building that is not a landmark.
    pub buildings: Vec<Building>,
    /// Trees and shrubs.
    pub plants: Vec<Plant>,
    /// Street lamps.
    pub lamps: Vec<Lamp>,
    /// The ground.
    pub land: Land,
}

impl City {
    /// The most letters in a name.
    pub const MOST_NAME_LETTERS: usize = 200;

    /// What its owner calls it. It may be empty.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Gives it any name that is not too long.
    pub fn rename(&mut self, name: &str) -> Result<(), Problem> {
        if name.chars().count() > Self::MOST_NAME_LETTERS {
            let fix = format!("use at most {} letters", Self::MOST_NAME_LETTERS);
            return Err(Problem::new("the city's name is too long").fix(fix));
        }
        name.clone_into(&mut self.name);
        Ok(())
    }

    /// The box round its roads' centre lines.
    pub fn area(&self) -> Area {
        Area::around(self.nodes.iter().map(|node| node.at))
    }

    /// A road's centre line.
    pub fn line(&self, road: &Road) -> [Point; 2] {
        [self.nodes[road.from].at, self.nodes[road.to].at]
    }

    /// Its roads as a graph, for finding routes. Keep it: this builds it each time.
    pub fn graph(&self) -> Graph {
        Graph::new(&self.nodes, &self.roads)
    }

    /// The index of the district that a point lies in, which is that of the nearest middle.
    pub(crate) fn district_at(&self, at: Point) -> Option<usize> {
        let away_m = |&index: &usize| self.districts[index].at.distance(at);
        (0..self.districts.len()).min_by(|a, b| away_m(a).total_cmp(&away_m(b)))
    }
}

/// Where the sun stands.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Sun {
    /// Degrees clockwise from north.
    pub bearing: f64,
    /// Degrees above the horizon.
    pub elevation: f64,
}

/// A part of the city with a colour and an architecture of its own.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct District {
    /// The name of its colour.
    pub name: String,
    /// Its middle.
    pub at: Point,
    /// The colour of its walls.
    #[serde(with = "crate::colour")]
    pub wall: Colour,
    /// The colour of its roofs.
    #[serde(with = "crate::colour")]
    pub roof: Colour,
}

named! {
    /// The two kinds of landmark.
    LandmarkKind, "kind of landmark" {
        /// By the road, to mark a junction.
        Proximal = "proximal",
        /// Above the roofs, to give a direction.
        Distal = "distal",
    }
}

/// Something to find the way by.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Landmark {
    /// Proximal or distal.
    pub kind: LandmarkKind,
    /// Unlike any other in the city: `fountain`, or `blue fountain` if there are several.
    pub name: String,
    /// Its middle, to the east.
    pub x: f64,
    /// Its middle, to the north.
    pub y: f64,
    /// The name of its model.
    pub model: String,
    /// Its own colour.
    #[serde(with = "crate::colour")]
    pub colour: Colour,
    /// The bearing from it to its road, in degrees.
    pub facing: f64,
    /// The index of the node from which it is reached.
    pub node: usize,
    /// How far off it can be seen.
    pub visibility: f64,
}

impl Landmark {
    /// Its middle.
    pub fn at(&self) -> Point {
        Point::new(self.x, self.y)
    }
}

/// A building, which a grammar turns into a mesh.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Building {
    /// Anticlockwise. Its front runs from the first corner to the second.
    pub footprint: Vec<Point>,
    /// To the top of its roof.
    pub height: f64,
    /// The name of its grammar.
    pub grammar: String,
    /// The seed for that grammar.
    pub variant: u8,
    /// The index of its district.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub district: Option<u8>,
}

/// A tree or a shrub.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Plant {
    /// The name of its grammar.
    pub species: String,
    /// Where it stands.
    pub at: Point,
    /// Picks its seed, its size and the way that it faces. All of look 0 are alike.
    pub look: u8,
}

/// A street lamp.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lamp {
    /// Where it stands.
    pub at: Point,
    /// The bearing from it to its road, in degrees.
    pub facing: f64,
}
