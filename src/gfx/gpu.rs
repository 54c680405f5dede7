//! Shows a [`Canvas`]: one shader, two textures, and a handful of draw calls.

use std::ops::Range;

use macroquad::math::{Rect, Vec2};
use macroquad::miniquad::{
    Bindings, BlendFactor, BlendState, BlendValue, BufferLayout, BufferSource, BufferType,
    BufferUsage, Equation, FilterMode, MipmapFilterMode, PassAction, Pipeline, PipelineParams,
    RenderPass, RenderingBackend, ShaderMeta, ShaderSource, TextureId, TextureParams,
    UniformBlockLayout, UniformDesc, UniformType, UniformsSource, VertexAttribute, VertexFormat,
    window,
};
use macroquad::texture::Image;

use super::Canvas;
use super::Colour;
use super::atlas::{LETTERS_PNG, SPRITES_PNG};
use super::canvas::{BRUSHES, Vertex};
use super::solid::Solids;

/// Indices are 16-bit on ES 2.
const QUADS_PER_CALL: usize = 8192;
/// Quads of one brush that together cover this share of the screen get a draw call of their own.
const LARGE_SHARE: f32 = 0.15;

/// The GPU's side of the canvas. It lives inside macroquad's window.
pub struct Gpu {
    /// One for each brush, then one that takes them all.
    pipelines: [Pipeline; BRUSHES + 1],
    bindings: Bindings,
    solids: Solids,
}

impl Gpu {
    pub fn new() -> Self {
        let gl = backend();
        let indices: Vec<u16> = (0..QUADS_PER_CALL as u16)
            .flat_map(|quad| [0, 1, 2, 0, 2, 3].map(|corner| quad * 4 + corner))
            .collect();
        let (indices, vertices) =
            (BufferSource::slice(&indices), BufferSource::empty::<Vertex>(QUADS_PER_CALL * 4));
        let bindings = Bindings {
            vertex_buffers: vec![gl.new_buffer(
                BufferType::VertexBuffer,
                BufferUsage::Stream,
                vertices,
            )],
            index_buffer: gl.new_buffer(BufferType::IndexBuffer, BufferUsage::Immutable, indices),
            images: vec![texture(gl, SPRITES_PNG, true), texture(gl, LETTERS_PNG, false)],
        };
        let solids = Solids::new(gl);
        Self { pipelines: std::array::from_fn(|brush| pipeline(gl, brush)), bindings, solids }
    }

    /// Draws `canvas` over the whole of `target`, or of the window. Returns the number of draw calls.
    pub fn show(&self, canvas: &Canvas, target: Option<RenderPass>) -> usize {
        let gl = backend();
        let (width_px, height_px) = target.map_or_else(window::screen_size, |pass| {
            let (width, height) = gl.texture_size(gl.render_pass_texture(pass));
            (width as f32, height as f32)
        });
        self.solids.sweep(gl);
        let clear =
            |ground: Colour| PassAction::clear_color(ground.0.x, ground.0.y, ground.0.z, 1.0);
        gl.begin_pass(target, canvas.ground.map_or(PassAction::Nothing, clear));
        let mut calls = 0;
        let ends = canvas.clips.iter().skip(1).map(|clip| clip.0).chain([canvas.vertices.len()]);
        for (place, (&(start, clip), end)) in canvas.clips.iter().zip(ends).enumerate() {
            for (_, diorama) in canvas.dioramas.iter().filter(|(before, _)| *before == place) {
                let target_px = [width_px as i32, height_px as i32];
                calls += self.solids.show(gl, diorama, width_px / canvas.size.x, target_px);
            }
            let Rect { x, y, w, h } = clip.unwrap_or(canvas.bounds());
            let px = |dp: f32| (dp * width_px / canvas.size.x).round() as i32;
            for vertices in canvas.vertices[start..end].chunks(QUADS_PER_CALL * 4) {
                gl.buffer_update(self.bindings.vertex_buffers[0], BufferSource::slice(vertices));
                for (pipeline, run) in runs(vertices, canvas.size) {
                    gl.apply_pipeline(&self.pipelines[pipeline]);
                    gl.apply_scissor_rect(px(x), height_px as i32 - px(y + h), px(w), px(h));
                    gl.apply_bindings(&self.bindings);
                    gl.apply_uniforms(UniformsSource::table(&canvas.size.to_array()));
                    gl.draw((run.start / 4 * 6) as i32, (run.len() / 4 * 6) as i32, 1);
                    calls += 1;
                }
            }
        }
        gl.apply_scissor_rect(0, 0, width_px as i32, height_px as i32);
        gl.end_render_pass();
        calls
    }
}

#[expect(unsafe_code)]
fn backend() -> &'static mut dyn RenderingBackend {
    // SAFETY: macroquad asserts that this is its thread, and each caller drops the reference
    // before anything else calls into macroquad's context.
    unsafe { macroquad::window::get_internal_gl() }.quad_context
}

fn texture(gl: &mut dyn RenderingBackend, png: &[u8], mipmaps: bool) -> TextureId {
    let image = Image::from_file_with_format(png, None).expect("the build script wrote a PNG");
    let params = TextureParams {
        width: image.width.into(),
        height: image.height.into(),
        allocate_mipmaps: mipmaps,
        ..TextureParams::default()
    };
    let texture = gl.new_texture_from_data_and_format(&image.bytes, params);
    if mipmaps {
        gl.texture_generate_mipmaps(texture);
        gl.texture_set_min_filter(texture, FilterMode::Linear, MipmapFilterMode::Linear);
    }
    texture
}

/// Splits quads into runs, each with its index into the pipelines.
fn runs(vertices: &[Vertex], screen: Vec2) -> Vec<(usize, Range<usize>)> {
    let area = |quad: &[Vertex]| {
        let [a, b, _, d] = [0, 1, 2, 3].map(|corner| Vec2::from(quad[corner].position));
        (b - a).perp_dot(d - a).abs()
    };
    let mut runs: Vec<(usize, Range<usize>)> = Vec::new();
    for alike in vertices.chunk_by(|a, b| a.brush == b.brush) {
        let is_large = alike.chunks(4).map(area).sum::<f32>() > LARGE_SHARE * screen.x * screen.y;
        let pipeline = if is_large { alike[0].brush as usize } else { BRUSHES };
        let start = runs.last().map_or(0, |(_, range)| range.end);
        match runs.last_mut() {
            Some((last, range)) if *last == pipeline => range.end += alike.len(),
            _ => runs.push((pipeline, start..start + alike.len())),
        }
    }
    runs
}

fn pipeline(gl: &mut dyn RenderingBackend, brush: usize) -> Pipeline {
    let fixed = if brush < BRUSHES { format!("\n#define BRUSH {brush}.0\n") } else { "\n".into() };
    let fragment = &include_str!("../../assets/shaders/canvas.frag").replacen('\n', &fixed, 1);
    let source =
        ShaderSource::Glsl { vertex: include_str!("../../assets/shaders/canvas.vert"), fragment };
    let uniforms = vec![UniformDesc::new("screen_dp", UniformType::Float2)];
    let meta = ShaderMeta {
        uniforms: UniformBlockLayout { uniforms },
        images: vec!["sprites".into(), "letters".into()],
    };
    let shader = gl.new_shader(source, meta).expect("the canvas shader is plain GLSL 100");
    let attributes = [
        VertexAttribute::new("in_position", VertexFormat::Float2),
        VertexAttribute::new("in_coords", VertexFormat::Float4),
        VertexAttribute::new("in_params", VertexFormat::Float4),
        VertexAttribute::new("in_colour", VertexFormat::Byte4),
        VertexAttribute::new("in_brush", VertexFormat::Float1),
    ];
    let premultiplied = BlendState::new(
        Equation::Add,
        BlendFactor::One,
        BlendFactor::OneMinusValue(BlendValue::SourceAlpha),
    );
    let params = PipelineParams { color_blend: Some(premultiplied), ..PipelineParams::default() };
    gl.new_pipeline(&[BufferLayout::default()], &attributes, shader, params)
}
