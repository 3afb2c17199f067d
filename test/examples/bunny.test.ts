import bunny from 'bunny';
import { execFileSync } from 'node:child_process';
import { Matrix4, Triangle, BufferAttribute, BufferGeometry, Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import { measure, placement } from '../../examples/mesh-figures.js';
import { expectClose } from '../support/close.js';

// The same figures from three.js and plain loops, in doubles.
const transform = new Matrix4()
  .makeTranslation(1, 2, 3)
  .multiply(new Matrix4().makeRotationY(Math.PI / 6))
  .scale(new Vector3(0.5, 0.5, 0.5));
const points = bunny.positions.map((position) => new Vector3(...position).applyMatrix4(transform));
const triangles = bunny.cells.map((corners) => new Triangle(...corners.map((corner) => points[corner])));
const sum = (values) => values.reduce((total, value) => total + value, 0);
const area = sum(triangles.map((triangle) => triangle.getArea()));
const AXES = ['x', 'y', 'z'];

describe('the bunny example', () => {
  const figures = measure(bunny, placement());

  it('finds the area and the centroid', () => {
    const moment = (axis) =>
      sum(triangles.map((triangle) => triangle.getMidpoint(new Vector3())[axis] * triangle.getArea()));
    expectClose(figures.area, area, 1e-6);
    expectClose(
      figures.centroid,
      AXES.map((axis) => moment(axis) / area),
      1e-6,
    );
  });

  it('finds the covariance', () => {
    const mean = (valueOf) => sum(points.map(valueOf)) / points.length;
    const covariance = AXES.map((u) =>
      AXES.map((v) => mean((p) => p[u] * p[v]) - mean((p) => p[u]) * mean((p) => p[v])),
    );
    expectClose(figures.covariance, covariance, 1e-6);
  });

  it('finds the normals', () => {
    const geometry = new BufferGeometry().setIndex(bunny.cells.flat());
    geometry.setAttribute(
      'position',
      new BufferAttribute(new Float32Array(points.flatMap((point) => point.toArray())), 3),
    );
    geometry.computeVertexNormals();
    expectClose(
      figures.normals.map((normal) => normal.toArray()),
      geometry.getAttribute('normal').array,
      1e-3,
    );
  });

  it('prints them with the time taken', () => {
    const printed = execFileSync(process.execPath, ['--import', 'tsx', 'examples/bunny.ts'], {
      encoding: 'utf8',
    });
    expect(printed).toContain('1839 vertices, 3674 triangles');
    expectClose(Number(/Area\n(.*)/.exec(printed)[1]), area, 1e-5);
    expect(printed).toMatch(/Took \d+\.\d ms/);
  });
});
