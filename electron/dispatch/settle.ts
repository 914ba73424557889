import { hasDoubt } from '../../shared/dispatch/doubt';
import { projectOnLine, sliceLine, toLonLat, toPoint, type Point } from '../../shared/geometry';
import type { SearchResult } from '../../shared/place';
import { asPicked } from '../../shared/search-result';
import type { Search } from '../search';
import { withDoubt } from '../search/candidate';
import { least } from '../search/collections';
import { isElsewhere } from '../search/towns';
import { apartM, FAR_M, fitsOf, isOnMap, isVouchedFor, SAME_BLOCK_M, streetNames, type Clues } from './clues';
import type { Mention } from './mentions';

const CLEAR_LEAD_M = 100;
const CLEAR_RATIO = 1.5;
const NEXT_DOOR_M = 150;
const AROUND_POSITION_M = 400;
/** A trailer park or a campus has one address from end to end. */
const ONE_PROPERTY_M = 2000;

export function equalFits(search: Search, query: string, near?: Point): SearchResult[] {
  const { results, ties = 1 } = search.find(query, { finished: true, near });
  return results.slice(0, ties);
}

function breakTie(search: Search, places: SearchResult[], { crossStreets, coordinates }: Clues): SearchResult[] {
  const known = streetNames(search, crossStreets).filter((name) => isOnMap(search, name));
  const offsets = places.map((place) => [
    ...known.map((name) => search.distanceToStreetM(name, place, FAR_M)),
    ...(coordinates ? [Math.min(FAR_M, apartM(place, coordinates))] : []),
  ]);
  const telling = (i: number) => offsets.some((own) => own[i] < FAR_M);
  const totals = offsets.map((own) => own.reduce((sum, offsetM, i) => sum + (telling(i) ? offsetM : 0), 0));
  const bestM = Math.min(...totals);
  return places.filter((_, i) => totals[i] < Math.max(bestM + CLEAR_LEAD_M, bestM * CLEAR_RATIO));
}

/** Where the map lacks the number, the cross streets still give the block. */
function blockBetween(search: Search, street: string, { crossStreets, near }: Clues): SearchResult[] {
  const [firsts = [], seconds = []] = streetNames(search, crossStreets)
    .map((name) => equalFits(search, `${street} & ${name}`, near))
    .map((corners) => corners.filter(({ kind, match }) => kind === 'intersection' && match === 'exact'))
    .filter((corners) => corners.length > 0);
  const pair = least(
    firsts.flatMap((a) => seconds.map((b) => [a, b])),
    ([a, b]) => apartM(a, b),
  );
  if (!pair || apartM(pair[0], pair[1]) > FAR_M)
    return firsts.map((corner) => withDoubt(corner, { kind: 'at-cross-street' }));
  const [a, b] = pair;
  const [own] = equalFits(search, street, a);
  const middle = { lat: (a.lat + b.lat) / 2, lon: (a.lon + b.lon) / 2 };
  const place = { ...middle, label: own?.label ?? street, street: own?.street, town: a.town };
  return [withDoubt({ ...place, kind: 'street', match: 'approximate' }, { kind: 'mid-block' })];
}

/** Where on a highway, from the cross streets or the coordinates. A position never picks the side. */
function alongHighway(
  search: Search,
  road: string,
  sides: SearchResult[],
  { crossStreets, coordinates }: Clues,
): SearchResult[] {
  const [first, second] = crossStreets;
  const byStreets = [...(second ? [`between ${first} and ${second}`] : []), ...crossStreets.map((name) => `at ${name}`)]
    .map((words) => search.onHighway(`${road} ${words}`))
    .find((places) => places.length > 0 && !places[0].doubts);
  if (byStreets) return byStreets;
  return sides.flatMap((side) => {
    const spot =
      coordinates &&
      !hasDoubt(coordinates, 'rough-position') &&
      side.stretch &&
      projectOnLine(side.stretch, toLonLat(coordinates));
    if (!spot || spot.offsetM > NEXT_DOOR_M) return [];
    const stretch = sliceLine(
      side.stretch ?? [],
      Math.max(0, spot.alongM - AROUND_POSITION_M),
      spot.alongM + AROUND_POSITION_M,
    );
    return {
      ...asPicked(side, ['whole-street', 'no-marker']),
      ...toPoint(spot.location),
      stretch,
      entrance: toPoint(stretch[0]),
    };
  });
}

function inTown(search: Search, query: string, places: SearchResult[], clues: Clues): SearchResult[] {
  const { town = '', postcode = '' } = clues.locality;
  const fitting = (among: SearchResult[]) => among.filter((place) => !isElsewhere(...fitsOf(search, place, clues)));
  const here = places.filter((place) => fitsOf(search, place, clues).includes('here'));
  if (fitting(here).length > 0) return fitting(here);
  if (fitting(places).length > 0) return fitting(places);
  // The town's own street may have the number only within a range.
  const others = fitting(equalFits(search, `${query}, ${town} ${postcode}`, clues.near)).filter(
    ({ doubts }) => !doubts,
  );
  return others.length > 0 ? others : places;
}

/** A door picks its own position within a property, however wide, and never another property. */
function atDoor(places: SearchResult[], found: SearchResult[]): SearchResult[] {
  const isDoorOf = (place: SearchResult) => (door: SearchResult) =>
    door.isAtUnit && door.label === place.label && door.match === place.match && apartM(door, place) < ONE_PROPERTY_M;
  return [...new Set(places.flatMap((place) => (found.some(isDoorOf(place)) ? found.filter(isDoorOf(place)) : place)))];
}

/** The places that a mention means, once the rest of the page has had its say. */
export function settle(search: Search, { query = '', street }: Mention, clues: Clues): SearchResult[] {
  const { unit, coordinates, near } = clues;
  let places = equalFits(search, query, near);
  if (places.length === 0) return places;
  if (hasDoubt(places[0], 'whole-street', 'no-marker') || (street === query && search.isHighway(query))) {
    const found = alongHighway(search, query, places, clues);
    if (found.length > 0) return found;
  }
  if (places[0].stretch) return places;

  places = inTown(search, query, places, clues);
  if (places.length > 1) places = breakTie(search, places, clues);
  if (unit && street && /^\d/.test(query))
    places = atDoor(places, search.find(`${query} #${unit}`, { finished: true, near }).results);

  const [first] = places;
  if (first.match !== 'approximate') return places;
  const lacksNumber = first.kind === 'street' || hasDoubt(first, 'near-number', 'far-number');
  const isGuessed = hasDoubt(first, 'other-name', 'name-begun');
  const isUsable = coordinates && !hasDoubt(coordinates, 'off-map', 'rough-position');
  if (isUsable && (lacksNumber || (isGuessed && apartM(first, coordinates) > SAME_BLOCK_M))) return [coordinates];
  const block = lacksNumber && street ? blockBetween(search, street, clues) : [];
  const number = first.doubts?.find(({ kind }) => kind === 'near-number')?.about;
  const isCloser =
    block.length > 0 && hasDoubt(block[0], 'mid-block')
      ? apartM(block[0], first) < NEXT_DOOR_M
      : isVouchedFor(search, first, clues);
  if (number && isCloser)
    return [withDoubt(asPicked(first, ['near-number']), { kind: 'confirmed-block', about: number })];
  if (block.length > 0) return block;
  return places.map((place) =>
    place.kind === 'street' && !place.doubts ? withDoubt(place, { kind: 'whole-street' }) : place,
  );
}
