import type { Bbox } from '../../shared/geometry';
import type { MapMeta } from '../../shared/map-info';
import type { Hydrant, Place } from '../../shared/place';
import type { District } from '../importers/facts';
import type { AddressTable } from './addresses';
import type { RoadGraph } from './graph';
import type { ShapeTable } from './shapes';

export const PACK_VERSION = 1;

/** A whole map. It holds facts only, as plain data and typed arrays, and is never changed once built. */
export interface MapPack {
  meta: MapMeta;
  importedAt: string;
  /** Of the roads. */
  bbox: Bbox;
  graph: RoadGraph;
  addresses: AddressTable;
  shapes: ShapeTable;
  hydrants: Hydrant[];
  places: Place[];
  districts: District[];
}
