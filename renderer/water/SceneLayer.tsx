import { Droplet } from 'lucide-react';
import { useMemo } from 'react';
import { bboxAround, bboxOf, toLonLat, type Point } from '../../shared/geometry';
import { Fit, Line, Marker, useMapContext } from '../map';
import { useRoute, useTrip } from '../state/trip';
import { HydrantChip } from './HydrantChip';
import { HydrantLayer } from './HydrantLayer';
import { rowsOf, type WaterRow } from './rows';
import { useListOpen, useWater } from './water-state';

/** So that the neighbours' numbers are in view. */
const SCENE_RADIUS_M = 45;
const HOSE = { casing: '#16191d', jacket: '#ffd21f' };

function sceneBox(building: Point, row?: WaterRow) {
  const [west, south, east, north] = bboxAround(toLonLat(building), SCENE_RADIUS_M);
  return bboxOf([[west, south], [east, north], ...(row ? (row.line ?? [toLonLat(row.at)]) : [])]);
}

function RowMarker({ row: { at, hydrant, title, tag }, tagged }: { row: WaterRow; tagged: boolean }) {
  return (
    <Marker at={at} order={tagged ? 3 : 2} title={hydrant ? `Hydrant: ${title}` : title}>
      <div className="water-marker">
        {hydrant ? <HydrantChip hydrant={hydrant} /> : <Droplet className="water-drop" size={30} aria-hidden />}
        {tagged && (
          <span className="map-tag" data-obstacle>
            {tag}
          </span>
        )}
      </div>
    </Marker>
  );
}

/** The call's water on the map, and the close view of the scene while the list is open. */
export function SceneLayer() {
  const { units } = useMapContext();
  const { supply, choice, near, picked } = useWater();
  const open = useListOpen();
  const route = useRoute();
  const building = useTrip((trip) => trip.call?.destination);
  const live = useTrip((trip) => trip.progress !== null);
  const viewIsTaken = useTrip((trip) => trip.shownStep !== null || trip.compared !== null);
  const rows = useMemo(() => (supply ? rowsOf(supply, units) : []), [supply, units]);

  const best = rows.find((row) => row.isLayIn) ?? (supply?.status === 'in-reach' ? rows[0] : undefined);
  const chosen = rows.find((row) => row.key === picked) ?? best;
  // On the way, the map belongs to the turns: a look at the list does not move it.
  const showsScene = building && !viewIsTaken && (live ? near : open);
  const showsRoute = route && !viewIsTaken && !live && choice === false;
  return (
    <>
      <HydrantLayer />
      {open && chosen?.line && <Line points={chosen.line} color={HOSE.casing} widthPx={7} pane="routeMarks" />}
      {open && chosen?.line && <Line points={chosen.line} color={HOSE.jacket} widthPx={4} pane="routeMarks" />}
      {rows
        .filter((row) => open || (live && row.isLayIn))
        .map((row) => (
          <RowMarker key={row.key} row={row} tagged={row === chosen || !row.line || !!row.hydrant?.outOfService} />
        ))}
      {showsScene && <Fit bbox={sceneBox(building, chosen)} />}
      {showsRoute && <Fit bbox={bboxOf(route.geometry.coordinates)} />}
    </>
  );
}
