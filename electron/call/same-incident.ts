import { isSamePlace, type Call, type Destination, type WaitingCall } from '../../shared/call';
import { hasDoubt } from '../../shared/dispatch/doubt';
import { startsNothing, type IncomingPage, type PageReading } from '../../shared/dispatch/page';
import { differ, lastHeardAt, plain } from './incident-log';
import { HOUR_MS } from './state';

type Known = Call | WaitingCall;

/** With no number to go by, a later page for the same address is another call. */
const SAME_CALL_MS = 2 * HOUR_MS;

export const placesOf = (known: Known): Destination[] =>
  'places' in known
    ? known.places
    : [...(known.correction?.places ?? []), known.destination, ...(known.declined?.places ?? [])];

const numberOf = (incident?: string) => plain(incident).replaceAll(' ', '');
const sinceMs = (known: Known, { at }: IncomingPage) => Math.abs(Date.parse(at) - Date.parse(lastHeardAt(known)));

/** Two addresses that the map lacks can fall on one guessed place, so only sure places are compared. */
function isAt({ page, places }: PageReading, known: Destination[], where?: string): boolean {
  const sharesPlace = (isSure: boolean) =>
    places.some((place) =>
      known.some(
        (other) => isSamePlace(place, other) && (!isSure || ![place.match, other.match].includes('approximate')),
      ),
    );
  if (page.where === undefined || plain(page.where) !== plain(where)) return sharesPlace(true);
  const isUnplaced = known.length === 0 || known.some((place) => hasDoubt(place, 'placed-by-crew'));
  return places.length === 0 || isUnplaced || sharesPlace(false);
}

function isSamePage({ log }: Known, { page, follows }: IncomingPage): boolean {
  return log.some(
    ({ text, incident }) =>
      text === page.text || (text === follows && !(page.incident && incident && !page.text.startsWith(text))),
  );
}

/** Two that the crew has joined answer to both numbers. */
function hasSameNumber({ log }: Known, { page }: IncomingPage): boolean {
  return numberOf(page.incident) !== '' && log.some(({ incident }) => numberOf(incident) === numberOf(page.incident));
}

/** Another number, apartment or nature makes it another call, even in the same building. */
function hasSameParticulars(known: Known, incoming: IncomingPage, hasEnded: boolean): boolean {
  const { kind = 'call', incident, unit, nature } = incoming.page;
  const { page } = known;
  if ((incident && page?.incident) || sinceMs(known, incoming) > SAME_CALL_MS) return false;
  // A place that was only looked up, or named in a notice, was never this call.
  if ('reason' in known ? known.reason === 'not-a-call' : hasEnded && !page && !startsNothing(incoming)) return false;
  // A cancellation in other words may be for the call that the rig is on. For one that has ended, it may be a new call.
  const isNatureWeighed = kind === 'call' || (hasEnded && kind !== 'update');
  const isOtherNature = [known, ...(known.joined ?? [])].every((each) => differ(nature, each.page?.nature));
  return (
    !differ(unit, page?.unit) && !(isNatureWeighed && isOtherNature) && isAt(incoming, placesOf(known), page?.where)
  );
}

/** The incident that a page belongs to. The surest sign wins, and then the earliest in the list. */
export function incidentOf(incoming: IncomingPage, live: Known[], ended: Call[]): Known | undefined {
  const known = [...live, ...ended];
  const sure = known.find((each) => hasSameNumber(each, incoming)) ?? known.find((each) => isSamePage(each, incoming));
  if (sure) return sure;
  const { kind, nature } = incoming.page;
  const alike = known.filter((each) => hasSameParticulars(each, incoming, !live.includes(each)));
  const ofItsNature = alike.filter(({ page }) => nature !== undefined && plain(page?.nature) === plain(nature));
  const fits = ofItsNature.length > 0 ? ofItsNature : alike;
  // Of two calls at one address, a guess must not call off the wrong one.
  return kind === 'cancel' && fits.filter((each) => live.includes(each)).length > 1 ? undefined : fits.at(0);
}

/** Of the calls that the crew has joined to this one, the one that a page is about. */
export function joinedFor({ joined = [], log, page: own }: Known, { page, follows }: IncomingPage) {
  const entry = log.find(({ incident, text }) =>
    page.incident ? numberOf(incident) === numberOf(page.incident) : text === page.text || text === follows,
  );
  const isOfNature = (nature?: string) => differ(page.nature, own?.nature) && plain(page.nature) === plain(nature);
  return joined.find((each) => (entry ? each.id === entry.joinedId : isOfNature(each.page?.nature)));
}

export const namesPlace = ({ page, places }: PageReading): boolean => page.where !== undefined || places.length > 0;

/** Whether anything in a page that belongs to no known incident shows that it is not about this call. */
export function isPlainlyNotAbout(call: Call, incoming: IncomingPage): boolean {
  const { page } = incoming;
  if (page.incident && call.page?.incident) return true;
  return (
    differ(page.unit, call.page?.unit) || (namesPlace(incoming) && !isAt(incoming, placesOf(call), call.page?.where))
  );
}

/** A page as it bears on a place other than its incident's own, whether it gives that as the address or in its notes. */
export function otherPlaceIn(incoming: IncomingPage, known: Known): PageReading | undefined {
  const { page, places, doubts } = incoming;
  if (startsNothing(incoming) || !namesPlace(incoming)) return undefined;
  const own = 'places' in known ? known.places : [known.destination];
  const isElsewhere = (place: Destination[], where?: string) => !isAt(incoming, place, where);
  if (isElsewhere(own, known.page?.where))
    return (known.joined ?? []).every((each) => isElsewhere(each.places, each.page?.where)) ? incoming : undefined;
  const second = doubts.find(({ kind }) => kind === 'two-addresses');
  const others = places.filter((place) => !own.some((each) => isSamePlace(place, each)));
  const isFirstOwn = !others.includes(places[0]) || plain(page.where) === plain(known.page?.where);
  const rest = isFirstOwn ? others.filter((place) => place.label !== places[0].label) : others;
  // Both are among the choices already.
  if (!second || (rest.length === 0 && 'places' in known)) return undefined;
  const given = isFirstOwn ? { ...page, where: second.about, unit: undefined, crossStreets: [] } : page;
  return { page: given, places: rest, doubts: [second] };
}
