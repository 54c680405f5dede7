//! Shows a [`Diorama`], from buffers that stay on the GPU for as long as their models live.

use std::cell::RefCell;
use std::rc::Rc;

use macroquad::math::Vec4;
use macroquad::miniquad::{
    BlendFactor, BlendState, BlendValue, BufferId, BufferLayout, BufferSource, BufferType,
    BufferUsage, Comparison, CullFace, Equation, Pipeline, PipelineParams, RenderingBackend,
    ShaderMeta, ShaderSource, TextureId, UniformBlockLayout, UniformDesc, UniformType,
    UniformsSource, VertexAttribute, VertexFormat,
};

use super::diorama::Draw;
use super::model::Part;
use super::{Diorama, Light, Shadows};

/// The wind repeats after this long, which keeps its phase exact in a shader.
const WIND_PERIOD_S: f32 = 10.0 * std::f32::consts::TAU;

/// What the GPU holds of a model.
pub(super) struct Uploaded {
    parts: Vec<Buffers>,
    shadows: Option<TextureId>,
    to_shadows: [f32; 4],
}

struct Buffers {
    vertices: BufferId,
    indices: BufferId,
    index_count: i32,
}

/// In the order of `solid.vert`.
#[repr(C)]
struct Uniforms {
    to_world: [f32; 16],
    to_clip: [f32; 16],
    tint: [f32; 4],
    to_shadows: [f32; 4],
    light: [[f32; 4]; 6],
}

/// The GPU's side of the dioramas.
pub struct Solids {
    opaque: Pipeline,
    /// For a screen on its way in or out.
    fading: Pipeline,
    /// Each is shared with its model, until that is dropped.
    uploaded: RefCell<Vec<Rc<Uploaded>>>,
    no_shadows: TextureId,
}

impl Solids {
    pub fn new(gl: &mut dyn RenderingBackend) -> Self {
        let source = ShaderSource::Glsl {
            vertex: include_str!("../../../assets/shaders/solid.vert"),
            fragment: include_str!("../../../assets/shaders/solid.frag"),
        };
        let matrices =
            ["to_world", "to_clip"].map(|name| UniformDesc::new(name, UniformType::Mat4));
        let vectors = ["tint", "to_shadows", "towards_sun", "sun", "sky", "ground", "wind", "haze"];
        let vectors = vectors.map(|name| UniformDesc::new(name, UniformType::Float4));
        let uniforms =
            UniformBlockLayout { uniforms: matrices.into_iter().chain(vectors).collect() };
        let shader = gl.new_shader(source, ShaderMeta { uniforms, images: vec!["shadows".into()] });
        let shader = shader.expect("the solid shader is plain GLSL 100");
        let attributes = [
            VertexAttribute::new("in_position", VertexFormat::Float3),
            VertexAttribute::new("in_normal", VertexFormat::Byte4),
            VertexAttribute::new("in_colour", VertexFormat::Byte4),
        ];
        let alpha = BlendValue::SourceAlpha;
        let over = BlendState::new(
            Equation::Add,
            BlendFactor::Value(alpha),
            BlendFactor::OneMinusValue(alpha),
        );
        let keep = BlendState::new(Equation::Add, BlendFactor::Zero, BlendFactor::One);
        let [opaque, fading] = [None, Some(over)].map(|color_blend| {
            let params = PipelineParams {
                cull_face: CullFace::Back,
                // So that a window still shows on its wall where the depth buffer is too coarse.
                depth_test: Comparison::LessOrEqual,
                depth_write: true,
                color_blend,
                alpha_blend: color_blend.map(|_| keep),
                ..PipelineParams::default()
            };
            gl.new_pipeline(&[BufferLayout::default()], &attributes, shader, params)
        });
        Self {
            opaque,
            fading,
            uploaded: RefCell::default(),
            no_shadows: gl.new_texture_from_rgba8(1, 1, &[0; 4]),
        }
    }

    /// Frees the buffers of models that are gone.
    pub fn sweep(&self, gl: &mut dyn RenderingBackend) {
        for gone in
            self.uploaded.borrow_mut().extract_if(.., |buffers| Rc::strong_count(buffers) == 1)
        {
            gone.shadows.inspect(|&texture| gl.delete_texture(texture));
            (gone.parts.iter())
                .flat_map(|part| [part.vertices, part.indices])
                .for_each(|id| gl.delete_buffer(id));
        }
    }

    /// Draws within a pass on a target of this size. Returns the number of draw calls.
    pub fn show(
        &self,
        gl: &mut dyn RenderingBackend,
        diorama: &Diorama,
        px_per_dp: f32,
        [width, height]: [i32; 2],
    ) -> usize {
        let (rect, px) = (diorama.rect, |dp: f32| (dp * px_per_dp).round() as i32);
        let (x, y, w, h) =
            (px(rect.x), height - px(rect.bottom()), px(rect.w).max(0), px(rect.h).max(0));
        gl.apply_pipeline(if diorama.opacity < 1.0 { &self.fading } else { &self.opaque });
        gl.apply_viewport(x, y, w, h);
        gl.apply_scissor_rect(x, y, w, h);
        gl.clear(None, Some(1.0), None);
        for Draw { model, to_world, to_clip, tint, haze_m } in &diorama.draws {
            let uploaded = model.0.uploaded.get_or_init(|| self.upload(gl, model.0.waiting.take()));
            let (to_world, to_clip) = (to_world.to_cols_array(), to_clip.to_cols_array());
            gl.apply_uniforms(UniformsSource::table(&Uniforms {
                to_world,
                to_clip,
                tint: tint.to_array(),
                to_shadows: uploaded.to_shadows,
                light: packed(&Light { haze_m: *haze_m, ..diorama.light }, diorama.opacity),
            }));
            let images = [uploaded.shadows.unwrap_or(self.no_shadows)];
            for part in &uploaded.parts {
                gl.apply_bindings_from_slice(&[part.vertices], part.indices, &images);
                gl.draw(0, part.index_count, 1);
            }
        }
        gl.apply_viewport(0, 0, width, height);
        diorama.draw_calls()
    }

    fn upload(
        &self,
        gl: &mut dyn RenderingBackend,
        (parts, shadows): (Vec<Part>, Option<Shadows>),
    ) -> Rc<Uploaded> {
        let mut buffer = |kind, source| gl.new_buffer(kind, BufferUsage::Immutable, source);
        let parts = (parts.iter())
            .map(|part| Buffers {
                vertices: buffer(BufferType::VertexBuffer, BufferSource::slice(&part.vertices)),
                indices: buffer(BufferType::IndexBuffer, BufferSource::slice(&part.indices)),
                index_count: part.indices.len() as i32,
            })
            .collect();
        let to_shadows =
            shadows.as_ref().map_or([0.0; 4], |&Shadows { corners: [first, last], .. }| {
                let scale = (last - first).recip();
                [scale.x, scale.z, -first.x * scale.x, -first.z * scale.z]
            });
        // ES 2 and desktop GL share no format of one channel.
        let shadows = shadows.map(|Shadows { side, texels, .. }| {
            let rgba: Vec<_> = texels.into_iter().map(|texel| [texel; 4]).collect();
            gl.new_texture_from_rgba8(side, side, rgba.as_flattened())
        });
        let uploaded = Rc::new(Uploaded { parts, shadows, to_shadows });
        self.uploaded.borrow_mut().push(Rc::clone(&uploaded));
        uploaded
    }
}

/// The light's uniforms. Their fourth numbers carry the scalars that `solid.vert` names.
fn packed(light: &Light, opacity: f32) -> [[f32; 4]; 6] {
    let with = |colour: Vec4, fourth: f32| colour.truncate().extend(fourth);
    let [clear_m, hidden_m] = light.haze_m;
    [
        light.towards_sun.extend(0.0),
        light.sun.0,
        with(light.sky.0, clear_m),
        with(light.ground.0, 1.0 / (hidden_m - clear_m).max(1e-3)),
        light.wind_m.extend(light.time_s % WIND_PERIOD_S),
        with(light.haze.0, opacity),
    ]
    .map(|vector| vector.to_array())
}
