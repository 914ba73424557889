import { TurnoutError } from '../../shared/errors';
import { pointSchema, toLonLat, type Point } from '../../shared/geometry';
import type { SearchResult, Waypoint } from '../../shared/place';
import type { RouteWarning } from '../../shared/route';
import type { OpenMap } from '../app/open-map';
import { findPlace } from '../app/search';
import { decimal } from './options';

export const describeResult = ({ label, detail }: SearchResult) => (detail ? `${label} (${detail})` : label);

export const resultText = (result: SearchResult) =>
  `${describeResult(result)}  [${result.kind}, ${result.match}]  ${result.lat.toFixed(6)},${result.lon.toFixed(6)}`;

export const mapName = ({ info }: OpenMap) => (info.sample ? 'the sample map (choose yours with --map)' : info.name);

export function nothingFound(map: OpenMap, text: string): TurnoutError {
  return new TurnoutError('not-found', `Nothing called "${text}" is on ${mapName(map)}.`);
}

function parseLatLon(text: string): Point | undefined {
  const numbers = text.split(',').map(decimal);
  if (numbers.length !== 2 || numbers.some(Number.isNaN)) return undefined;
  const { data } = pointSchema.safeParse({ lat: numbers[0], lon: numbers[1] });
  if (data) return data;
  throw new TurnoutError('bad-input', `"${text}" is not LAT,LON: they run from -90 to 90 and from -180 to 180.`);
}

/** A script cannot be asked which place it meant, so the best one is taken and any doubt is told. */
export function resolvePlace(map: OpenMap, text: string, near?: Point): { place: Waypoint; doubts: RouteWarning[] } {
  const { results, ambiguous } = findPlace(map, text, { near });
  const best = results.at(0);
  if (!best) {
    // Off the map, where the route can still say how far it is from any road.
    const place = parseLatLon(text);
    if (!place) throw nothingFound(map, text);
    return { place, doubts: [] };
  }
  const location = toLonLat(best);
  const doubts: RouteWarning[] = [];
  if (ambiguous && results.length > 1) {
    const choice = `Took ${describeResult(best)}, but it could be ${describeResult(results[1])}.`;
    doubts.push({ kind: 'ambiguous', message: `"${text}" fits more than one place. ${choice}`, location });
  }
  if (best.match !== 'exact') {
    const message = `The place for "${text}" is ${best.match}: ${describeResult(best)}.`;
    doubts.push({ kind: 'approximate', message, location });
  }
  return { place: best, doubts };
}
