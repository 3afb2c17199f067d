import type { Matrix4f } from 'orthant';
import { useShaders } from './program.js';

const VERTEX_SHADER = `#version 300 es
uniform mat4 camera;
in vec3 position, velocity;
out vec3 tint;

void main() {
  gl_Position = camera * vec4(position, 1);
  gl_PointSize = 1.0;
  tint = mix(vec3(0.1, 0.9, 0.7), vec3(1.0, 0.55, 0.2), smoothstep(0.5, 2.0, length(velocity)));
}`;

const FRAGMENT_SHADER = `#version 300 es
precision mediump float;
in vec3 tint;
out vec4 color;

void main() {
  color = 0.4 * vec4(tint, 1);
}`;

/** Gives the function that draws `vertices` as they then are. Each has a position and a velocity, `stride` floats apart. */
export function createPointRenderer(
  gl: WebGL2RenderingContext,
  vertices: Float32Array,
  stride: number,
): (camera: Matrix4f) => void {
  const program = useShaders(gl, VERTEX_SHADER, FRAGMENT_SHADER);
  const bytes = vertices.BYTES_PER_ELEMENT;
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  ['position', 'velocity'].forEach((name, k) => {
    const location = gl.getAttribLocation(program, name);
    gl.vertexAttribPointer(location, 3, gl.FLOAT, false, stride * bytes, 3 * k * bytes);
    gl.enableVertexAttribArray(location);
  });
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);

  return (camera) => {
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.bufferData(gl.ARRAY_BUFFER, vertices, gl.STREAM_DRAW);
    gl.uniformMatrix4fv(gl.getUniformLocation(program, 'camera'), false, camera.toArray());
    gl.drawArrays(gl.POINTS, 0, vertices.length / stride);
  };
}
