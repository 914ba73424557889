import { bboxAround, distanceM, toLonLat, type LonLat } from '../../shared/geometry';
import { nameWords } from '../../shared/street-names/parts';
import { tokenize } from '../../shared/street-names/tokens';
import type { MapPack } from '../map/pack';
import { searchIndex } from '../map/spatial-index';
import { stringAt } from '../map/string-table';
import { townsAt } from '../map/towns';
import type { Locality } from './candidate';
import { addTo, memoize } from './collections';
import { NameIndex } from './names/name-index';
import { isPostalTown, postalAreasAround, type PostalArea } from './postal-towns';

/** How a town or a ZIP code stands to a place. `unknown` is a name that no list has; `silent` says nothing. */
export type TownFit = 'here' | 'neighbor' | 'far' | 'unknown' | 'silent';

const KIND_OF_TOWN = /^(?:city|town|village|borough|township) of |\s(?:twp|township|boro|borough|vlg|city|town)\.?$/gi;
const NO_TOWN = /\b(?:county|cnty|co|parish|uninc\w*|rural|unknown|unk|none|n\/a)\b|^(?:city|town)$|\d/i;

export const townKey = (town: string): string =>
  tokenize(town.trim().replace(KIND_OF_TOWN, ''))
    .map((token) => token.standard)
    .join('');

const NEARBY_RADII_M = [120, 500];
const NEIGHBORHOOD_M = 1500;
const VILLAGE_M = 3000;
/** The middle of a ZIP code is a rough guide, so those this much further off than the nearest may hold a place too. */
const POSTAL_RATIO = 1.5;
const POSTAL_SLACK_M = 1500;
const FAR_TOWN_M = 10_000;
const MAX_CODE_LETTERS = 4;

const lettersOf = (text: string) => text.toLowerCase().replace(/[^\p{L}]/gu, '');

/** "OM", "PIKESV" and "RNDLSTWN": the first letter, then some of the rest in order. */
function isShortFor(code: string, town: string): boolean {
  const [short, whole] = [lettersOf(code.replace(KIND_OF_TOWN, '')), lettersOf(town)];
  return short.length > 1 && short.length < whole.length && new RegExp(`^${[...short].join('.*?')}`).test(whole);
}

/** The towns that a map's addresses and boundaries name, and the postal towns on and around it. */
export class Towns {
  /** The map's own. */
  readonly names: NameIndex<string>;
  private readonly ownKeys: Set<string>;
  private readonly ownLetters: string[];
  private readonly keyOf = memoize(townKey);
  private readonly text = memoize((id: number) => stringAt(this.pack.addresses.strings, id));
  private readonly areas: PostalArea[];
  private areasByTown?: Map<string, PostalArea[]>;

  constructor(private readonly pack: MapPack) {
    const ids = new Set(pack.addresses.points.town);
    for (const id of pack.addresses.ranges.town) ids.add(id);
    ids.delete(0);
    const towns = [...new Set([...[...ids].map(this.text), ...pack.towns.map(({ name }) => name)])];
    this.ownKeys = new Set(towns.map(townKey));
    this.ownLetters = towns.map(lettersOf);
    this.names = new NameIndex(towns.map((town) => [nameWords(tokenize(town)), town]));
    this.areas = pack.meta.positions === 'schematic' ? [] : postalAreasAround(pack.bbox);
  }

  isOnMap(town: string): boolean {
    return this.ownKeys.has(this.keyOf(town));
  }

  /** Whether the name of one of the map's towns starts so. */
  startsName(text: string): boolean {
    return this.ownLetters.some((letters) => letters.startsWith(lettersOf(text))) && !/\d/.test(text);
  }

  isKnown(town: string): boolean {
    return this.isOnMap(town) || this.areasOf(town).length > 0;
  }

  /** Short names are left out, since they are as often dispatch's codes. */
  readonly isAnywhere = memoize(
    (town: string): boolean => this.areas.length > 0 && town.length > MAX_CODE_LETTERS && isPostalTown(town),
  );

  isZipNearby(zip: string): boolean {
    return this.areas.some((area) => area.zip === zip);
  }

  /** The one to show for a place. Nothing, where the map does not say and two post offices are about as near. */
  nameAt(location: LonLat, own: Locality = {}): string | undefined {
    const [stated] = own.town ? [own.town] : this.stated(location, own);
    if (stated) return stated;
    const likely = new Set(this.nearestAreas(location).map(({ town }) => town));
    return likely.size === 1 ? [...likely][0] : undefined;
  }

  fitOfTown(town: string, location: LonLat, own: Locality = {}): TownFit {
    const county = /^(.+) (?:county|parish)$/i.exec(town)?.[1];
    if (county) {
      // No list here has counties, but many are named for a town in them.
      const fit = this.isKnown(county) ? this.fitOfTown(county, location, own) : 'unknown';
      return fit === 'far' || fit === 'unknown' ? 'unknown' : 'silent';
    }
    const key = this.keyOf(town);
    const stated = this.stated(location, own);
    const close = this.pack.towns.filter(({ rank, rings, fromAddresses, ...at }) => {
      const reachM = rank === 'neighborhood' || rank === 'hamlet' ? NEIGHBORHOOD_M : stated.length > 0 ? 0 : VILLAGE_M;
      return !rings && !fromAddresses && distanceM(toLonLat(at), location) < reachM;
    });
    // A boundary gives the municipality, and mail often goes by another name.
    const isAddressed = [own.town, own.postcode, ...this.around(location, 'postcode')].some(Boolean);
    const postal = isAddressed ? [] : this.nearestAreas(location).map((area) => area.town);
    const names = [...stated, ...close.map(({ name }) => name), ...postal];
    if (names.some((name) => this.keyOf(name) === key)) return 'here';
    if (this.isOnMap(town)) return 'neighbor';
    const isOwnCode = names.some((name) => isShortFor(town, name));
    if (this.isKnown(town) && !(isOwnCode && town.length <= MAX_CODE_LETTERS))
      return this.fitOfAreas(this.areasOf(town), location);
    if (isOwnCode) return 'here';
    if (NO_TOWN.test(town)) return 'silent';
    if (this.isAnywhere(town)) return 'far';
    const isOthersCode = this.pack.towns.some(({ name }) => town.length > 2 && isShortFor(town, name));
    return lettersOf(town).length > MAX_CODE_LETTERS || isOthersCode ? 'unknown' : 'silent';
  }

  fitOfPostcode(postcode: string, location: LonLat, own: Locality = {}): TownFit {
    const zip = zipOf(postcode);
    const stated = this.postcodesAt(location, own);
    const likely = stated.length > 0 ? stated : this.nearestAreas(location).map((area) => area.zip);
    if (likely.includes(zip)) return 'here';
    if (this.areas.length === 0) return stated.length > 0 ? 'neighbor' : 'silent';
    const areas = this.areas.filter((area) => area.zip === zip);
    if (areas.length === 0) return 'far';
    const fit = this.fitOfAreas(areas, location);
    // With no code of its own, a place may be in any of its town's.
    const isOwnTown = stated.length === 0 && this.fitOfTown(areas[0].town, location, own) === 'here';
    return fit === 'neighbor' && isOwnTown ? 'here' : fit;
  }

  private fitOfAreas(areas: PostalArea[], location: LonLat): TownFit {
    const nearestM = (among: PostalArea[]) => Math.min(...among.map(({ middle }) => distanceM(middle, location)));
    return nearestM(areas) > nearestM(this.areas) + FAR_TOWN_M ? 'far' : 'neighbor';
  }

  private areasOf(town: string): PostalArea[] {
    if (!this.areasByTown) {
      this.areasByTown = new Map();
      for (const area of this.areas) addTo(this.areasByTown, this.keyOf(area.town), area);
    }
    return this.areasByTown.get(this.keyOf(town)) ?? [];
  }

  private nearestAreas(location: LonLat): PostalArea[] {
    const awayM = this.areas.map(({ middle }) => distanceM(middle, location));
    const reachM = Math.min(...awayM) * POSTAL_RATIO + POSTAL_SLACK_M;
    return this.areas.filter((_, i) => awayM[i] < Math.min(reachM, 4 * FAR_TOWN_M));
  }

  private postcodesAt(location: LonLat, own: Locality): string[] {
    return (own.postcode ? [own.postcode] : this.around(location, 'postcode')).map(zipOf);
  }

  /** What the map gives for a place: by its address or its neighbors', its boundaries and its ZIP code. */
  private stated(location: LonLat, own: Locality): string[] {
    const zips = this.postcodesAt(location, own);
    return [
      ...(own.town ? [own.town] : this.around(location, 'town')),
      ...townsAt(this.pack.towns, location).map(({ name }) => name),
      ...this.areas.filter(({ zip }) => zips.includes(zip)).map(({ town }) => town),
    ];
  }

  /** What the addresses round a place give as their town or postcode, the commonest first. */
  private around(location: LonLat, field: keyof Locality): string[] {
    const { points } = this.pack.addresses;
    for (const radiusM of NEARBY_RADII_M) {
      const counts = new Map<number, number>();
      for (const point of searchIndex(points.index, bboxAround(location, radiusM))) {
        const id = points[field][point];
        if (id) counts.set(id, (counts.get(id) ?? 0) + 1);
      }
      if (counts.size > 0) return [...counts].sort((a, b) => b[1] - a[1]).map(([id]) => this.text(id));
    }
    return [];
  }
}

const zipOf = (postcode: string) => postcode.replace(/\D/g, '').slice(0, 5);

/** Whether a town and a ZIP code, taken together, speak against a place. One that agrees excuses a near miss. */
export function isElsewhere(town: TownFit, postcode: TownFit): boolean {
  const fits = [town, postcode];
  if (fits.includes('far')) return true;
  return !fits.includes('here') && fits.some((fit) => fit !== 'silent');
}
