//! A number that stands for a layout, the same on every machine and in every version.

use crate::{City, Point};

impl City {
    /// Sixteen hexadecimal digits. Two cities with the same ones have the same land, roads,
    /// buildings, plants and cues, whatever their names.
    pub fn fingerprint(&self) -> String {
        let mut hash = Hash(0xcbf2_9ce4_8422_2325);
        hash.numbers([self.land.cell_m]);
        hash.numbers(self.land.heights_dm.iter().map(|&height| height.into()));
        hash.numbers(self.land.moisture_percent.iter().map(|&moisture| moisture.into()));
        hash.numbers(self.nodes.iter().flat_map(|&node| <[f64; 3]>::from(node)));
        for road in &self.roads {
            hash.numbers([
                road.from as f64,
                road.to as f64,
                road.width,
                u8::from(road.bridge).into(),
            ]);
            hash.text(road.kind.name());
        }
        self.blocks.iter().for_each(|block| hash.points(block));
        for building in &self.buildings {
            hash.points(&building.footprint);
            let district = building.district.map_or(-1.0, f64::from);
            hash.numbers([building.height, building.variant.into(), district]);
            hash.text(&building.grammar);
        }
        for plant in &self.plants {
            hash.numbers([plant.at.x, plant.at.y, plant.look.into()]);
            hash.text(&plant.species);
        }
        hash.numbers(self.lamps.iter().flat_map(|lamp| [lamp.at.x, lamp.at.y, lamp.facing]));
        for mark in &self.landmarks {
            hash.numbers([mark.x, mark.y, mark.facing, mark.node as f64, mark.visibility]);
            hash.text(&format!("{} {} {}", mark.kind.name(), mark.model, mark.colour));
        }
        for district in &self.districts {
            hash.points(&[district.at]);
            hash.text(&format!("{} {}", district.wall, district.roof));
        }
        hash.numbers(self.sun.iter().flat_map(|sun| [sun.bearing, sun.elevation]));
        format!("{:016x}", hash.0)
    }
}

/// FNV-1a, but fed 64 bits at a time. A crate feeds it bytes, and would fail every stored city.
struct Hash(u64);

impl Hash {
    fn numbers(&mut self, numbers: impl IntoIterator<Item = f64>) {
        for thousandths in numbers.into_iter().map(|number| (number * 1000.0).round() as i64) {
            self.0 = (self.0 ^ thousandths as u64).wrapping_mul(0x0100_0000_01b3);
        }
    }

    fn points(&mut self, points: &[Point]) {
        self.numbers(points.iter().flat_map(|at| [at.x, at.y]).chain([points.len() as f64]));
    }

    fn text(&mut self, text: &str) {
        self.numbers(text.bytes().map(f64::from));
    }
}
