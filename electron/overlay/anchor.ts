import { partsOf, type Edit, type EditOf } from '../../shared/overlay/edit';
import { attributesOf, isAgainstOneWay, streetOf, type RoadGraph } from '../map/graph';
import type { MapPack } from '../map/pack';
import { AT_JUNCTION_M } from './closures';
import { isMisfit, streetsOf } from './fit/names';
import { bearingAt, fitJunction, fitSpot, forkAt, junctionStreets, type Anchor } from './fit/points';
import { edgeOf } from './fit/walk';
import { joinAt } from './new-roads';
import { fitLines, levelFor } from './roads';

function roadAnchor(graph: RoadGraph, edit: EditOf<'road' | 'closure'>): Anchor & { junction?: boolean } {
  const { geometry } = edit;
  if (geometry.type === 'Polygon' || geometry.type === 'MultiPolygon') return {};
  if (geometry.type !== 'Point') {
    const paths = fitLines(graph, edit);
    if (isMisfit(paths)) return {};
    const pieces = paths.flat();
    const segments = pieces.map(({ segment }) => segment);
    const isOneWay = segments.some((segment) => attributesOf(graph, segment).oneWay);
    const withTraffic = isOneWay && !pieces.some((piece) => isAgainstOneWay(graph, edgeOf(piece)));
    return { streets: streetsOf(graph, segments), carriageway: withTraffic || undefined };
  }
  const spot = fitSpot(graph, geometry.coordinates, {}, levelFor(edit));
  if (isMisfit(spot)) return {};
  const fork = edit.kind === 'closure' ? forkAt(graph, spot, AT_JUNCTION_M) : undefined;
  if (fork !== undefined) return { junction: true, streets: junctionStreets(graph, fork) };
  const { oneWay } = attributesOf(graph, spot.segment);
  const streets = [streetOf(graph, spot.segment)];
  // A bearing would lend a one-way edit a direction that nobody gave.
  if (edit.kind === 'road' && edit.oneWay && edit.bearingDeg === undefined) return { streets };
  if (edit.bearingDeg !== undefined) return { streets };
  const bearingDeg = Math.round(bearingAt(graph, spot) + (oneWay === 'backward' ? 180 : 0)) % 360;
  return { streets, bearingDeg, carriageway: oneWay && true };
}

/** Notes the names and directions of the roads that an edit is on now, so that it never moves to others. */
export function anchored(edit: Edit, ground: RoadGraph, base: MapPack): Edit {
  if (edit.kind === 'hydrant' || edit.kind === 'place' || edit.kind === 'station' || edit.streets) return edit;
  if (edit.kind === 'new-road') {
    const joins = partsOf(edit.geometry).flatMap((line) => line.map((_, i) => joinAt(base.graph, line, i)));
    const segments = joins.flatMap((spot) => (spot ? [spot.segment] : []));
    return { ...edit, streets: streetsOf(base.graph, segments) };
  }
  if (edit.geometry.type === 'Point' && (edit.kind === 'control' || (edit.kind === 'closure' && edit.junction))) {
    const junction = fitJunction(ground, edit.geometry.coordinates);
    return isMisfit(junction) ? edit : { ...edit, streets: junctionStreets(ground, junction.node) };
  }
  return edit.kind === 'control' ? edit : { ...edit, ...roadAnchor(ground, edit) };
}
