import { scratchFile } from './scratch';

export const VILLAGE = {
  west: 'Mill St @ Alder Ln',
  middle: 'Mill St @ Birch Rd',
  north: 'Birch Rd @ Cedar Ct',
  /** On a road that joins no other. */
  island: 'Quay Rd @ Ferry Ln',
};

/** A small JSON network, south of the equator so that its latitudes start with a dash. `fault` changes its first road. */
export function villageFile(fault = {}) {
  const road = (source, target) => ({ source, target, speed: 25, distance: 3000, lanes: 2, median: 'no' });
  return scratchFile('village.json', {
    intersections: [
      { name: VILLAGE.west, controlType: 'stop', lat: -35, lon: 149 },
      { name: VILLAGE.middle, controlType: 'signal', lat: -35, lon: 149.01 },
      { name: VILLAGE.north, controlType: 'stop', lat: -34.992, lon: 149.01 },
      { name: VILLAGE.island, controlType: 'stop', lat: -34.97, lon: 149.03 },
      { name: 'Quay Rd @ Light Ln', controlType: 'stop', lat: -34.97, lon: 149.04 },
    ],
    roads: [
      { ...road(VILLAGE.west, VILLAGE.middle), ...fault },
      road(VILLAGE.middle, VILLAGE.north),
      road(VILLAGE.island, 'Quay Rd @ Light Ln'),
    ],
  });
}
