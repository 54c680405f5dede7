#version 100
attribute vec2 in_position;
attribute vec4 in_coords;
attribute vec4 in_params;
attribute vec4 in_colour;
attribute float in_brush;

uniform vec2 screen_dp;

varying vec4 coords;
varying vec4 params;
varying lowp vec4 colour;
varying mediump float brush;

void main() {
    vec2 clip = in_position / screen_dp * 2.0 - 1.0;
    gl_Position = vec4(clip.x, -clip.y, 0.0, 1.0);
    coords = in_coords;
    params = in_params;
    colour = in_colour / 255.0;
    brush = in_brush;
}
