import type { Call } from '../../../shared/call';
import { hasDoubt, type DoubtKind } from '../../../shared/dispatch/doubt';
import { OF_THE_WORDS } from '../../../shared/search-result';
import { displayName } from '../../../shared/labels/display-name';
import { placeName } from '../../ui/place-name';

export interface Headline {
  /** As dispatched. Never another number that the map found near it. */
  address: string;
  /** The house number in `address`. */
  number?: string;
  /** "Apt 3R". */
  unit?: string;
  /** Where the route goes, when that is not `address`. */
  routedTo?: string;
}

const HOUSE_NUMBER = /^\d+(?:-\d+)?[A-Za-z]?(?: 1\/2)?(?= )/;
const LACKS_NUMBER: DoubtKind[] = ['same-building', 'near-number', 'far-number', 'no-numbers'];
const UNIT_AT_END = /[ ,]+(?:(?:apt|unit|ste|suite|lot|rm|room)\b\.? *#?|#) *\w[\w-]*$/i;

/** The crew's own spelling gives way to the map's. Their house number does not. */
function asCorrected(typed: string, destination: Call['destination']): string | undefined {
  const { street, doubts = [] } = destination;
  const number = doubts.find(({ kind }) => LACKS_NUMBER.includes(kind))?.about;
  if (number && street) return `${number} ${displayName(street)}`;
  return doubts.length > 0 && doubts.every(({ kind }) => OF_THE_WORDS.includes(kind)) ? undefined : typed;
}

export function headlineOf({ destination, asTyped, page }: Pick<Call, 'destination' | 'asTyped' | 'page'>): Headline {
  const found = placeName(destination);
  const given = page?.where ?? (asTyped ? asCorrected(asTyped, destination) : undefined);
  const isElsewhere = given !== undefined && destination.match === 'approximate';
  const whole = isElsewhere ? displayName(given === given.toLowerCase() ? given.toUpperCase() : given) : found;
  const door = page?.unit ?? destination.unit;
  const address = door ? whole.replace(UNIT_AT_END, '') : whole;
  const isStandIn = destination.kind === 'street' || hasDoubt(destination, 'placed-by-crew');
  const isAddress = destination.kind === 'address' || (isElsewhere && isStandIn);
  // A unit that names its own kind, such as "BLDG 4", is not an apartment.
  const unit = door && (/^\p{L}{2,}\.? \S|^\p{L}{4,}$/u.test(door) ? displayName(door) : `Apt ${door}`);
  return {
    address,
    number: isAddress ? HOUSE_NUMBER.exec(address)?.[0] : undefined,
    unit: unit || undefined,
    routedTo: isElsewhere && found !== whole ? found : undefined,
  };
}
