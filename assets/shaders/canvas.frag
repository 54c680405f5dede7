#version 100
// Everything flat is drawn by this one shader, so that a whole screen takes few draw calls.
// Colours are premultiplied: one with no alpha adds light. src/gfx/canvas.rs lists the brushes.
#ifdef GL_FRAGMENT_PRECISION_HIGH
precision highp float;
#else
precision mediump float;
#endif

varying vec4 coords;
varying vec4 params;
varying lowp vec4 colour;
varying mediump float brush;

uniform sampler2D sprites;
uniform sampler2D letters;

// A software renderer, or a cheap GPU, pays for every branch. So this is also compiled once for
// each brush, with BRUSH fixed, and those copies draw whatever covers much of the screen.
#ifndef BRUSH
#define BRUSH brush
#endif

const float TAU = 6.2831853;

void main() {
    vec2 local = coords.zw;
    if (BRUSH < 0.5) {
        // The wobble dies out at the border, where it would sample a neighbour in the atlas.
        vec2 inside = 1.0 - local * local * local * local;
        vec2 wobble = params.xy * inside * sin(local.yx * 4.0 + params.z * vec2(1.0, 1.3));
        vec4 texel = texture2D(sprites, coords.xy + wobble, -0.6);
        gl_FragColor = mix(texel, texel.aaaa, params.w) * colour;
    } else if (BRUSH < 1.5) {
        float field = texture2D(letters, coords.xy).r;
        gl_FragColor = colour * clamp((field - params.x) * params.y + 0.5, 0.0, 1.0);
    } else if (BRUSH < 2.5) {
        vec2 corner = abs(local) - coords.xy + params.x;
        float outside = length(max(corner, 0.0)) + min(max(corner.x, corner.y), 0.0) - params.x;
        if (params.z > 0.0) {
            outside = abs(outside + params.z) - params.z;
        }
        float cover = 1.0 - smoothstep(-params.y, params.y, outside);
        if (params.w < 1.0) {
            float turn = fract(atan(local.x, -local.y) / TAU);
            cover *= clamp((params.w - turn) * TAU * length(local) / params.y, 0.0, 1.0);
        }
        gl_FragColor = colour * cover;
    } else {
        float lit = exp(-dot(local, local));
        // A little noise hides the bands of a dark gradient.
        float grain = fract(52.98 * fract(dot(gl_FragCoord.xy, vec2(0.0671, 0.00584)))) - 0.5;
        gl_FragColor = vec4(mix(params.rgb, colour.rgb, lit) + grain / 160.0, 1.0);
    }
}
