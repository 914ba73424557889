import { formatDistance, type Units } from '../units';
import type { Doubt, DoubtKind } from './doubt';

const WORDS: Record<DoubtKind, (about: string) => string> = {
  'name-begun': () => 'Only part of the name was given',
  'other-name': () => 'Not the name given',
  'two-streets': () => 'Read as two streets',
  'ignored-words': (words) => `Ignored "${words}"`,
  'other-town': (town) => `Not in ${town}`,
  'unknown-town': (town) => `The map cannot tell whether this is in ${town}`,
  'same-building': (number) => `No ${number} on its own in the map`,
  'near-number': (number) => `No ${number} in the map; this is the closest number`,
  'confirmed-block': (number) => `No ${number} in the map; this is its block`,
  'far-number': (number) => `No number near ${number} in the map`,
  'no-numbers': (number) => `No ${number} in the map; this is the middle of the street`,
  'whole-street': () => 'Only the street is known',
  'mid-block': () => 'Midway between the cross streets',
  'at-cross-street': () => 'The spot is not in the map; this is its cross street',
  overpass: (street) => `They cross without joining; this is on ${street}`,
  'near-miss': () => 'They come close, but do not join in the map',
  'nearest-marker': (miles) => `No ${miles} in the map; this is the closest marker`,
  'no-marker': (marker) => `No ${marker} in the map`,
  'side-unknown': () => 'The map cannot tell which side',
  'sign-guessed': () => 'Longitude read as west',
  'rough-position': (radius) => `Only good to ${radius}`,
  'off-map': () => 'Off this map',
  'placed-by-crew': () => 'The crew chose this place',
  'several-places': () => 'More than one place fits',
  'two-addresses': (other) => `The page also names ${other}`,
  'in-passing': () => 'The page only mentions this place',
  'name-alone': () => 'Found by the place’s name alone',
  'cross-streets-alone': () => 'Found by the cross streets alone',
  'cross-streets-far': () => 'The cross streets are not near here',
  'cross-streets-unknown': () => 'The cross streets are not on this map',
  'coordinates-far': () => 'The coordinates are not near here',
  'mutual-aid': () => 'Mutual aid: it may be another town',
  'maybe-not-a-call': (word) => `The page says "${word}"`,
  late: () => 'The page is over ten minutes old',
  missed: () => 'It came while Turnout was not running',
};

/** A doubt in a few words, with no full stop. */
export const doubtWords = ({ kind, about = '', radiusM }: Doubt, units?: Units): string =>
  WORDS[kind](radiusM === undefined ? about : formatDistance(radiusM, units));
