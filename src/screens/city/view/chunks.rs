//! Keeps the models of the chunks round the camera, and builds a few more in each frame.

use std::collections::BTreeMap;

use city::{Area, Detail, Scenery, Viewpoint};
use macroquad::math::Affine3A;

use crate::game::Game;
use crate::gfx::{Colour, Diorama, Model, Shadows};

/// The side of a chunk's picture of shadows, at each detail.
const SHADOW_TEXELS: [u16; 3] = [32, 128, 256];
/// A model is dropped once the camera is this far from it, at each detail.
const KEPT_M: [f64; 3] = [Scenery::SIGHT_M + 120.0, 220.0, 90.0];
/// While driving, no chunk is begun after this much of a frame has gone on them.
const BUDGET_MS: f64 = 1.0;
const LOADING_BUDGET_MS: f64 = 6.0;
/// Browsers coarsen the clock, so it cannot be the only limit.
const MOST_A_FRAME: usize = 8;

pub struct Chunks {
    scenery: Scenery,
    built: BTreeMap<(usize, Detail), Model>,
    in_view: Vec<(usize, Detail)>,
}

impl Chunks {
    pub fn new(scenery: Scenery) -> Self {
        Self { scenery, built: BTreeMap::new(), in_view: Vec::new() }
    }

    /// Builds what is in view, and then the outline of what a turn would bring into it. True if
    /// nothing was left to build.
    pub fn build(&mut self, view: Viewpoint, game: &Game, is_loading: bool) -> bool {
        let deadline_ms =
            game.platform.now_ms() + if is_loading { LOADING_BUDGET_MS } else { BUDGET_MS };
        let chunks = self.scenery.chunks();
        let away_m = |index: usize| chunks[index].area().distance(view.at);
        self.built.retain(|&(index, detail), _| {
            chunks[index].square.is_none() || away_m(index) < KEPT_M[detail as usize]
        });
        self.in_view = self.scenery.visible(view);
        let outlines = self.in_view.iter().map(|&(index, _)| (index, Detail::Far));
        let around = (0..chunks.len()).filter(|&index| away_m(index) < chunks[index].sight_m);
        let wanted = outlines
            .chain(self.in_view.iter().copied())
            .chain(around.map(|index| (index, Detail::Far)));
        let missing: Vec<_> =
            wanted.filter(|key| !self.built.contains_key(key)).take(MOST_A_FRAME).collect();
        for &key @ (index, detail) in &missing {
            self.built.entry(key).or_insert_with(|| model(&self.scenery, index, detail));
            if game.platform.now_ms() > deadline_ms {
                break;
            }
        }
        missing.is_empty()
    }

    /// Draws each chunk in view, at the finest detail that is both wanted and built.
    pub fn draw(&self, diorama: &mut Diorama) {
        for &(index, wanted) in &self.in_view {
            let Some((_, model)) =
                self.built.range((index, Detail::Far)..=(index, wanted)).next_back()
            else {
                continue;
            };
            let chunk = &self.scenery.chunks()[index];
            match chunk.square {
                Some(_) => diorama.draw(model, Affine3A::IDENTITY, Colour::WHITE),
                None => diorama.draw_distant(model, chunk.sight_m as f32),
            }
        }
    }
}

fn model(scenery: &Scenery, index: usize, detail: Detail) -> Model {
    let (area @ Area { low, high }, side) =
        (scenery.chunks()[index].area(), SHADOW_TEXELS[detail as usize]);
    let mesh = scenery.mesh(index, detail);
    let texels = scenery.shadows(area, side.into());
    let corners = [low, high].map(|corner| city::in_space(corner, 0.0));
    Model::shaded(mesh, Shadows { corners, side, texels })
}
