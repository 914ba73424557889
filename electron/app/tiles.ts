import type { HandlersOf } from '../../shared/contract/define';
import type { tileRequests } from '../../shared/contract/tiles';
import { basemapTile } from '../basemap/basemap-tile';
import { viewNames } from '../basemap/names';
import { inspect, networkTile } from '../basemap/network';
import type { MapPack } from '../map/pack';

export function tileHandlers(session: { readonly map: { pack: MapPack } }): HandlersOf<typeof tileRequests> {
  return {
    'tiles.basemap': (address) => basemapTile(session.map.pack, address),
    'tiles.network': (address) => networkTile(session.map.pack.graph, address),
    'tiles.names': (view) => viewNames(session.map.pack, view),
    'tiles.inspect': ({ at, zoom }) => inspect(session.map.pack.graph, at, zoom),
  };
}
