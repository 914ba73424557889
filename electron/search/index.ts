import { toLonLat, type LonLat, type Point } from '../../shared/geometry';
import type { SearchAnswer } from '../../shared/place';
import type { MapPack } from '../map/pack';
import { buildGazetteer, type Gazetteer } from './gazetteer';
import { readCoordinates } from './query/coordinates';
import { queryWords } from './query/words';
import { rank } from './rank';
import { Readings } from './readings';

export interface SearchOptions {
  /** Of results that fit equally, the nearest to this comes first. The middle of the map, if left out. */
  near?: Point;
  limit?: number;
}

export interface Search {
  find(text: string, options?: SearchOptions): SearchAnswer;
  /** Builds the index now, so that the first keystroke does not wait for it. */
  warm(): void;
}

const DEFAULT_LIMIT = 8;
/** No location is longer than this. */
const MAX_CHARACTERS = 500;
const MAX_WORDS = 24;

export function createSearch(pack: MapPack): Search {
  let built: Gazetteer | undefined;
  let hasNamedJunctions: boolean | undefined;
  const gazetteer = () => (built ??= buildGazetteer(pack));
  const [west, south, east, north] = pack.bbox;
  const middle: LonLat = [(west + east) / 2, (south + north) / 2];

  function find(text: string, { near, limit = DEFAULT_LIMIT }: SearchOptions = {}): SearchAnswer {
    if (text.length > MAX_CHARACTERS) return { results: [], ambiguous: false };
    // Coordinates need no index, unless an intersection might have them for its name.
    hasNamedJunctions ??= Object.keys(pack.graph.junctionNames).length > 0;
    const junction = hasNamedJunctions ? gazetteer().places.exactJunction(text) : undefined;
    const coordinates = junction ? undefined : readCoordinates(text, pack.bbox);
    if (coordinates) return { results: [coordinates], ambiguous: false };

    const origin = near ? toLonLat(near) : middle;
    const words = queryWords(text);
    const candidates =
      words.tokens.length > MAX_WORDS ? [] : new Readings(gazetteer(), words, origin, limit).candidates();
    if (!junction) return rank(gazetteer(), candidates, origin, limit);
    const others = rank(gazetteer(), candidates, origin, limit).results.filter(
      ({ node }) => node !== junction.result.node,
    );
    return { results: [junction.result, ...others].slice(0, limit), ambiguous: false };
  }

  return { find, warm: () => void gazetteer() };
}
