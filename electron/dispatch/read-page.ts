import { doubtsToAsk } from '../../shared/dispatch/action';
import { hasDoubt, type Doubt } from '../../shared/dispatch/doubt';
import type { PageFormat } from '../../shared/dispatch/format';
import { MAX_PAGE_BYTES, type PageReading } from '../../shared/dispatch/page';
import { TurnoutError } from '../../shared/errors';
import type { Point } from '../../shared/geometry';
import type { SearchResult } from '../../shared/place';
import type { Search } from '../search';
import { withDoubt } from '../search/candidate';
import { bestName, chooseMention, phrasesFor, type Choice } from './choose-mention';
import { disagreements, streetNames, type Clues } from './clues';
import { findCoordinates } from './coordinates';
import { splitFields, type Field } from './fields';
import { withoutHeaders, withoutWrapping } from './headers';
import { incidentOf } from './incident';
import { kindOf, natureLeft } from './kind';
import { namesIn, startsAddress } from './mentions';
import { readParticulars } from './particulars';
import { plainText } from './plain-text';
import { equalFits, settle } from './settle';
import { stampsIn } from './stamps';
import { taughtFields, withTaught, type TaughtField } from './taught-format';
import { tidy, Unread } from './unread';
import { blankOut, phrasesOf } from './words';

export interface ReadOptions {
  /** The format that the station has taught. */
  format?: PageFormat | null;
}

const MUTUAL_AID = /\b(?:mutual|mut|auto(?:matic)?)[ -]?aid\b|\bm\/a\b|\bout of (?:county|district|town|area)\b/i;
const MAX_ADDRESS_CHARACTERS = 80;
/** A position further than this from any road is beyond the map's edge. */
const ROADLESS_M = 1500;

/** For a page whose own location is missing or not on the map. */
function standIns(search: Search, masked: string, fields: Field[], clues: Clues): SearchResult[] {
  const names = phrasesFor(masked, fields, ['place', 'location']).flatMap((phrase) => namesIn(search, phrase));
  const name = bestName(names);
  if (name) return settle(search, name, clues).map((place) => withDoubt(place, { kind: 'name-alone' }));
  const [first, second] = streetNames(search, clues.crossStreets);
  return (second ? equalFits(search, `${first} & ${second}`, clues.near) : [])
    .filter(({ kind, match }) => kind === 'intersection' && match === 'exact')
    .map((corner) => withDoubt(corner, { kind: 'cross-streets-alone' }));
}

/** The places that the page may mean, the likeliest first, and every doubt about the first. */
function locate(search: Search, page: Unread, masked: string, choice: Choice, clues: Clues): Omit<PageReading, 'page'> {
  const { mention, rival, inPassing } = choice;
  const { coordinates } = clues;
  const doubts: Doubt[] = [];
  // A street that stands alone is sure enough once a cross street meets it.
  const isInOpen = mention?.role === 'text' || mention?.role === 'nature';
  let places = mention?.query ? settle(search, mention, clues) : [];
  if (coordinates && !hasDoubt(coordinates, 'off-map') && (places.length === 0 || inPassing)) places = [coordinates];
  else if (places.length === 0) places = standIns(search, masked, page.fields, clues);
  else if (
    inPassing &&
    !(mention?.street === mention?.query && hasDoubt(places[0], 'at-cross-street', 'mid-block') && isInOpen)
  )
    doubts.push({ kind: 'in-passing' });
  if (places.length === 0) return { places, doubts };

  const [first] = places;
  if (first.kind === 'coordinates' && !search.hasRoadWithin(first, ROADLESS_M)) doubts.push({ kind: 'off-map' });
  if (places.length > 1) doubts.push({ kind: 'several-places' });
  const against = disagreements(search, first, clues);
  if (rival) {
    against.unshift({ kind: 'two-addresses', about: page.text.slice(rival.start, rival.end) });
    places = [...places, ...(rival.query ? equalFits(search, rival.query, clues.near) : [])];
  }
  // Coordinates that disagree may be the ones that are right.
  if (coordinates && hasDoubt({ doubts: against }, 'coordinates-far') && search.hasRoadWithin(coordinates, ROADLESS_M))
    places = [...places, coordinates];
  const all = [...against, ...doubts, ...(first.doubts ?? [])];
  const grave = doubtsToAsk(all);
  return { places, doubts: [...grave, ...all.filter((doubt) => !grave.includes(doubt))] };
}

/** Text that is a corner, a place or a position, and nothing else. */
function bareLocation(search: Search, text: string, near?: Point): PageReading | undefined {
  // Digits alone are an incident number sooner than a local grid reference.
  const places = /[\n;:]|^[\d /-]+$/.test(text) ? [] : equalFits(search, text, near);
  const [first] = places;
  if (!first || first.match === 'approximate' || first.kind === 'address' || first.kind === 'coordinates')
    return undefined;
  const doubts: Doubt[] = places.length > 1 ? [{ kind: 'several-places' }] : [];
  return { page: { text, kind: 'call', where: text, crossStreets: [], cautions: [] }, places, doubts };
}

/** Cuts a page into fields and picks its location: as the station taught, unless that misses a location that it has. */
function layOut(
  search: Search,
  { text, body, masked }: Record<'text' | 'body' | 'masked', string>,
  format?: PageFormat | null,
) {
  const laidOut = (fields: Field[], taught: TaughtField[] = []) => ({
    fields,
    taught,
    choice: chooseMention(search, masked, fields),
  });
  const marked = format ? taughtFields(text, format) : [];
  const asTaught = marked.length > 0 ? laidOut(withTaught(body, marked), marked) : undefined;
  const mention = asTaught?.choice.mention;
  const isInPlace = mention?.role === 'location' || !marked.some(({ role }) => role === 'location');
  if (asTaught && mention?.query && isInPlace) return asTaught;
  const general = laidOut(
    splitFields(body, (start) => {
      const rest: Field = { role: 'text', labelStart: start, start, end: start + MAX_ADDRESS_CHARACTERS };
      return masked[start] !== '\0' && startsAddress(search, phrasesOf(masked, rest).at(0));
    }),
  );
  // Another town's address in the taught field is still the call's, whatever else the page names.
  const isAddressOffMap = isInPlace && mention && /^\d+ \p{L}/u.test(text.slice(mention.start, mention.end));
  return asTaught && (isAddressOffMap || !general.choice.mention?.query) ? asTaught : general;
}

/** Reads a dispatch page of any shape, or a link, by matching its words against the map. */
export function readPage(search: Search, source: string, near?: Point, { format }: ReadOptions = {}): PageReading {
  if (source.length > MAX_PAGE_BYTES)
    throw new TurnoutError('bad-input', `That is too long for a page: the limit is ${MAX_PAGE_BYTES} characters.`);
  const text = plainText(source);
  const bare = bareLocation(search, text, near);
  if (bare) return bare;

  const positions = findCoordinates(text, search);
  const known = positions.filter(({ place }) => place);
  const position = known.find(({ place }) => place && !hasDoubt(place, 'off-map')) ?? known.at(0);
  const unplaced = positions.reduce(blankOut, text);
  const body = positions.reduce(blankOut, withoutHeaders(text));
  const stamps = stampsIn(unplaced);
  const masked = stamps.reduce(blankOut, body);
  const { fields, choice, taught } = layOut(search, { text, body, masked }, format);
  const span = choice.mention ?? position;
  const unread = new Unread(text, body, stamps, fields);
  const { locality, narrative, ...particulars } = readParticulars(search, unread, span);
  const names = [choice.mention ?? [], ...unread.names].flat();
  const layout = { text: names.reduce(blankOut, withoutWrapping(unplaced)), fields, stamps, location: span };
  const { kind, doubt } = kindOf(layout);
  const clues: Clues = {
    ...particulars,
    locality,
    coordinates: position?.place,
    isMutualAid: MUTUAL_AID.test(text),
    homeTowns: format?.homeTowns,
    near,
  };
  const { places, doubts } = locate(search, unread, masked, choice, clues);
  const number = taught.find(({ role }) => role === 'incident');
  const written = number && tidy(text.slice(number.start, number.end)).toUpperCase();
  const incident =
    written && /^\S*\d\S*$/.test(written) ? written : incidentOf(span ? blankOut(unplaced, span) : unplaced);
  const where = span && text.slice(span.start, span.end);
  const nature = kind === 'call' ? particulars.nature : natureLeft(particulars.nature);
  return {
    page: { text, kind, incident, where, ...particulars, nature, cautions: [] },
    places,
    doubts: doubt ? [doubt, ...doubts] : doubts,
    narrative,
    ...(taught.length > 0 && { isTaught: true }),
  };
}
