import { distanceM, toLonLat, type Point } from '../../../../shared/geometry';
import type { Hydrant, Place } from '../../../../shared/place';
import { streetKey } from '../../../../shared/street-names';
import { cellNumber, headerKey } from '../../../files/table';
import { countSkipped, type AddressFact, type District, type MapFacts } from '../../facts';
import type { Plan } from '../plan';
import { codeOf, isNo, type Row } from '../schema/columns';
import { splitAddress, streetOf } from '../schema/names';
import { isOff } from '../schema/status';
import { flat, livePoints, liveRows, type Reading } from './rows';

/** Two copies of one layer differ by a little, after a change of projection. */
const SAME_ADDRESS_M = 25;
const SAME_HYDRANT_M = 2;
const SAME_STATION_M = 60;
const LITRES_PER_GALLON = 3.785411784;
const MAX_FLOW_GPM = 20_000;
const MAX_TWINS_CHECKED = 200;

/** Remembers what it is shown, and gives back the earlier item of the same key that stands within reach. */
export function twinFinder<Item extends Point>(keyOf: (item: Item) => string, reachM: number) {
  const seen = new Map<string, Item[]>();
  return (item: Item): Item | undefined => {
    const key = keyOf(item);
    const others = seen.get(key) ?? [];
    const twin = others.find((other) => distanceM(toLonLat(other), toLonLat(item)) <= reachM);
    if (!twin && others.length < MAX_TWINS_CHECKED) seen.set(key, [...others, item]);
    return twin;
  };
}

export function addressKeys(): (address: AddressFact) => string {
  const keys = new Map<string, string>();
  return ({ number, street, unit = '', accessPoint }) => {
    const key = keys.get(street) ?? streetKey(street);
    keys.set(street, key);
    return `${number.toUpperCase()}|${key}|${unit.toUpperCase()}|${accessPoint ?? ''}`;
  };
}

/** A spreadsheet that once held five digits drops the zero of 02139. */
export const postcodeOf = (text: string, { region }: Plan): string | undefined =>
  (region === 'us' && /^\d{4}$/.test(text) ? `0${text}` : text.replace(/^0$/, '')) || undefined;
export const townOf = (text: string): string | undefined => (/^unincorp/i.test(text) ? undefined : text || undefined);

export function addressOf(row: Row): Pick<AddressFact, 'number' | 'street' | 'unit'> | undefined {
  const whole = splitAddress(row('address'));
  const [digits, suffix, street] = [
    codeOf(row('number')).replace(/^(\d+)[,. ](\d{3})$/, '$1$2'),
    row('numberSuffix'),
    streetOf(row),
  ];
  const unit =
    row('unit').replace(/^(# ?|(apt|apartment|unit|ste|suite)\b\.? ?#? ?)(?=.)/i, '') || whole?.unit || undefined;
  if (!/[1-9]/.test(digits) || !street) return whole && { ...whole, unit };
  // The whole address is the surer of the two when the parts found are only some of it.
  if (whole && whole.number.startsWith(digits) && whole.street.includes(street) && !row('type'))
    return { ...whole, unit };
  return { number: `${row('numberPrefix')}${digits}${/^\d/.test(suffix) ? ' ' : ''}${suffix}`, street, unit };
}

export function readAddresses(plans: Plan[], reading: Reading): AddressFact[] {
  const twinOf = twinFinder(addressKeys(), SAME_ADDRESS_M);
  const addresses: AddressFact[] = [];
  for (const plan of plans) {
    for (const [row, point] of livePoints(plan, 'addresses', reading)) {
      const written = addressOf(row);
      if (!written || isOff(row)) {
        countSkipped(reading.meta, written ? 'inactive addresses' : 'addresses with no number or no street');
        continue;
      }
      const address: AddressFact = {
        ...point,
        ...written,
        town: townOf(row('town')),
        postcode: postcodeOf(row('postcode'), plan),
      };
      if (/access|driveway/i.test(row('placement'))) address.accessPoint = true;
      const twin = twinOf(address);
      if (!twin) addresses.push(address);
      else {
        countSkipped(reading.meta, 'repeated addresses');
        twin.town ??= address.town;
        twin.postcode ??= address.postcode;
      }
    }
  }
  return addresses;
}

const FLOW_UNITS: [RegExp, number][] = [
  [/gpm|gal/, 1],
  [/lpm|lmin/, 1 / LITRES_PER_GALLON],
  [/lps|ls$|lsec/, 60 / LITRES_PER_GALLON],
  [/m3h/, 1000 / 60 / LITRES_PER_GALLON],
];

/** A range such as "1000-1499" is read at its low end. With no unit, a flow is known only in the US. */
export function flowGpmOf(text: string, { fields, region }: Plan): number | undefined {
  const [, digits = '', unit = ''] = /^>?=? ?([\d.,' \u00a0\u202f]+)(?:[-+][\d., ]*)?(\D.*)?$/.exec(text) ?? [];
  const factorIn = (name: string) => FLOW_UNITS.find(([pattern]) => pattern.test(headerKey(name)))?.[1];
  const factor = factorIn(unit) ?? factorIn(fields.flow ?? '') ?? (region === 'us' ? 1 : 0);
  // No hydrant gives 1.5 gallons a minute: that point groups thousands.
  const amount = cellNumber(factor <= 1 ? digits.replace(/^(\d)\.(\d{3}) ?$/, '$1$2') : digits) ?? 0;
  const flowGpm = Math.round(amount * factor);
  return flowGpm > 0 && flowGpm <= MAX_FLOW_GPM && amount !== 9999 ? flowGpm : undefined;
}

function waterKind(text: string): Hydrant['kind'] {
  if (/dry(?!.?barrel).?hyd|draft|suction/i.test(text)) return 'suction-point';
  return /tank|cistern/i.test(text) ? 'tank' : /pond|lake/i.test(text) ? 'pond' : 'hydrant';
}

export function readHydrants(plans: Plan[], reading: Reading): Hydrant[] {
  const twinOf = twinFinder<Hydrant>(({ id, lon, lat }) => id || `${lon.toFixed(5)},${lat.toFixed(5)}`, SAME_HYDRANT_M);
  const hydrants: Hydrant[] = [];
  for (const plan of plans) {
    for (const [row, point] of livePoints(plan, 'hydrants', reading)) {
      const hydrant: Hydrant = { ...point, id: row('id'), kind: waterKind(row('kind')) };
      // Where rows disagree, the crew is told the worse.
      const kept = twinOf(hydrant) ?? hydrant;
      const flowGpm = flowGpmOf(row('flow'), plan);
      if (flowGpm) kept.flowGpm = Math.min(flowGpm, kept.flowGpm ?? Infinity);
      else if (/[1-9]/.test(row('flow')) && row('flow') !== '-1')
        countSkipped(reading.meta, 'hydrant flows that cannot be read');
      if (isOff(row) || /^(oos\b|out of (service|order)|removed\.?$)/i.test(row('notes'))) kept.outOfService = true;
      if (kept === hydrant) hydrants.push(hydrant);
      else countSkipped(reading.meta, 'repeated hydrants');
    }
  }
  const uses = new Map<string, number>();
  return hydrants.map((hydrant) => {
    const use = (uses.get(hydrant.id) ?? 0) + 1;
    uses.set(hydrant.id, use);
    // A row's number would pass for the number painted on another hydrant.
    if (!hydrant.id) return { ...hydrant, id: `unnumbered-${use}` };
    return use > 1 ? { ...hydrant, id: `${hydrant.id} (${use})` } : hydrant;
  });
}

export const stationName = (row: Row): string => row('name').replace(/^(?=\d+$)/, 'Station ') || 'Fire station';

export function readStations(plans: Plan[], reading: Reading): Place[] {
  const twinOf = twinFinder<Place>(({ name }) => name.toLowerCase(), SAME_STATION_M);
  const stations: Place[] = [];
  for (const plan of plans) {
    for (const [row, point] of livePoints(plan, 'stations', reading)) {
      const address = row('address') || undefined;
      const station: Place = {
        ...point,
        kind: 'station',
        name: stationName(row),
        address,
        street: splitAddress(row('address'))?.street,
      };
      if (row('kind') && !/fire|ems|rescue/i.test(row('kind')))
        countSkipped(reading.meta, 'facilities that are not fire stations');
      else if (isOff(row)) countSkipped(reading.meta, 'closed stations');
      else if (twinOf(station)) countSkipped(reading.meta, 'repeated stations');
      else stations.push(station);
    }
  }
  return stations;
}

export function readSignals(plans: Plan[], reading: Reading): MapFacts['signalPoints'] {
  const signals: MapFacts['signalPoints'] = [];
  for (const plan of plans) {
    for (const [row, point] of livePoints(plan, 'signals', reading)) {
      const stated = row('preemption');
      const preempts = stated
        ? !isNo(stated) && !/^(no|unk|tbd|plan|prop|rail|rr|transit|bus|\?)/i.test(stated)
        : /^(?!no).*(pre.?empt|opticom)/i.test(row('kind'));
      if (isOff(row) || /flash|beacon|rrfb|\b(stop|sign|yield|none)\b(?!.?light)/i.test(row('kind')))
        countSkipped(reading.meta, 'signal points that are not working traffic signals');
      else signals.push({ ...point, control: preempts ? 'preemptionSignal' : 'signal' });
    }
  }
  return signals;
}

export function readDistricts(plans: Plan[], reading: Reading): District[] {
  const rows = plans.flatMap((plan) => [...liveRows(plan, 'districts', reading)]);
  const districts = rows.map(([row, { parts }]) => ({ name: row('name'), rings: parts.map((ring) => ring.map(flat)) }));
  const keyOf = ({ name, rings }: District) =>
    [
      name,
      rings[0].length,
      ...rings[0]
        .slice(0, 3)
        .flat()
        .map((n) => n.toFixed(5)),
    ].join();
  const distinct = [...new Map(districts.map((district) => [keyOf(district), district])).values()];
  countSkipped(reading.meta, 'repeated districts', districts.length - distinct.length);
  return distinct.map(({ name, rings }, i) => ({ name: name || `District ${i + 1}`, rings }));
}
