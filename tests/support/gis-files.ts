import { execFileSync, spawnSync } from 'node:child_process';
import { describe } from 'vitest';
import { offsetBy } from '../../shared/geometry';

export const ORIGIN = [-78.5, 38];

/** Metres east and north of the origin, with any height left as it is. */
export const at = (eastM, northM, ...height) => [...offsetBy(ORIGIN, eastM, northM), ...height];

const feature = (type, coordinates, properties) => ({ type: 'Feature', properties, geometry: { type, coordinates } });
const placed = (points) => points.map((position) => at(...position));

export const point = (position, properties = {}) => feature('Point', at(...position), properties);
export const line = (points, properties = {}) => feature('LineString', placed(points), properties);
export const lines = (parts, properties = {}) => feature('MultiLineString', parts.map(placed), properties);
export const area = (ring, properties = {}) => feature('Polygon', [placed([...ring, ring[0]])], properties);
export const geoJson = (features, more = {}) => JSON.stringify({ type: 'FeatureCollection', ...more, features });

export const ogr2ogr = (...args) => execFileSync('ogr2ogr', args, { stdio: 'pipe' });

/** A suite whose files GDAL writes. Without GDAL it is skipped, and says so. */
export function describeWithGdal(name, suite) {
  if (!spawnSync('ogr2ogr', ['--version']).error) return describe(name, suite);
  if (process.env.TURNOUT_REAL_DATA === 'required') throw new Error(`"${name}" needs ogr2ogr, from gdal-bin`);
  console.warn(`Skipped "${name}": ogr2ogr (gdal-bin) is not installed`);
  return describe.skip(`${name} (needs gdal-bin)`, () => {});
}
