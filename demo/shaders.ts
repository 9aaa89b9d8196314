const COMMON = `#version 300 es
precision highp float;
uniform float aspect;
const vec3 EYE = vec3(0, 1.15, -4.6), HAZE = vec3(0.16, 0.12, 0.30);
vec4 project(vec3 p) {
  p -= EYE;
  // The scene keeps clear of the panel, which is at the left of a wide page and the foot of a tall one.
  vec2 shift = aspect > 1. ? vec2(0.16, 0.14) : vec2(0, 0.42);
  return vec4(2.1 * min(aspect, 1.) * p.xy / vec2(aspect, 1) + shift * p.z, p.z - 0.2, p.z);
}`;

const fragment = (body: string): string => `${COMMON} out vec4 color; ${body}`;

export const SKY = [
  `${COMMON} out float up;
  void main() {
    gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0.9999, 1);
    up = gl_Position.y;
  }`,
  fragment(`in float up;
  void main() { color = vec4(mix(vec3(0.02, 0.03, 0.09), HAZE, exp(-3.5 * max(up - 0.2, 0.))), 1); }`),
];

/** A triangle strip for each row of the height map. */
export const TERRAIN = [
  `${COMMON} uniform highp sampler2D heights; out vec3 place, facing;
  vec3 at(ivec2 cell) {
    ivec2 size = textureSize(heights, 0);
    vec2 ground = vec2(cell.x - size.x / 2, cell.y) * 0.06 - vec2(0, 2.8);
    float height = 0.5 + 0.5 * texelFetch(heights, clamp(cell, ivec2(0), size - 1), 0).r;
    float relief = 0.45 + 2.4 * smoothstep(0.8, 8., abs(ground.x));
    return vec3(ground.x, relief * height * height - 0.35, ground.y);
  }
  void main() {
    ivec2 cell = ivec2(gl_VertexID / 2, gl_InstanceID + gl_VertexID % 2);
    place = at(cell);
    facing = cross(at(cell + ivec2(0, 1)) - place, at(cell + ivec2(1, 0)) - place);
    gl_Position = project(place);
  }`,
  fragment(`in vec3 place, facing;
  uniform vec3 source;
  void main() {
    vec3 normal = normalize(facing), toFire = source + vec3(0, 0.8, 0) - place;
    float moon = max(dot(normal, normalize(vec3(-0.7, 0.6, 0.35))), 0.);
    float fire = max(dot(normal, normalize(toFire)), 0.) / (0.6 + dot(toFire, toFire));
    vec3 lit = vec3(0.015, 0.02, 0.06) + vec3(0.07, 0.27, 0.38) * moon * moon * moon
      + vec3(1.25, 0.48, 0.16) * fire;
    color = vec4(mix(lit, HAZE, smoothstep(1., 12.4, place.z)), 1);
  }`),
];

export const PARTICLES = [
  `${COMMON} uniform float brightness;
out vec3 glow;
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 tint;
layout(location = 2) in float life;
void main() {
  gl_Position = project(position);
  gl_PointSize = 1.;
  glow = tint * brightness * smoothstep(0., 0.7, life);
}`,
  fragment(`in vec3 glow; void main() { color = vec4(glow, 1); }`),
];
