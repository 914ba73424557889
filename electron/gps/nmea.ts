import { MPS_PER_KPH } from '../../shared/units';
import { headingOf, positionAt, xorOf, type Report } from './report';

const MPS_PER_KNOT = 1852 / 3600;
/** Not valid, entered by hand, or simulated. Dead reckoning counts as a fix. */
const VOID_MODES = /^[NMS]+$/;
const GOOD_QUALITIES = /^0?[1-69]$/;

const numberOf = (field = '') => (/^(\d+\.?\d*|\.\d+)$/.test(field) ? Number(field) : undefined);
const scaled = (value: number | undefined, factor: number) => (value === undefined ? undefined : value * factor);

function msOfDayOf(field = ''): number | undefined {
  const [, hours, minutes, seconds] = /^([01]\d|2[0-3])([0-5]\d)((?:[0-5]\d|60)(?:\.\d*)?)$/.exec(field) ?? [];
  return hours ? Math.round((Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000) : undefined;
}

const timeOf = (field = '') => ({ msOfDay: msOfDayOf(field), isWholeSecond: !field.includes('.') });

function dayMsOf(day = '', month = '', year = ''): number | undefined {
  if (!/^\d\d,\d\d,(\d\d){1,2}$/.test([day, month, year].join())) return undefined;
  const century = year.length === 4 ? 0 : Number(year) < 80 ? 2000 : 1900;
  const date = new Date(Date.UTC(century + Number(year), Number(month) - 1, Number(day)));
  return date.getUTCMonth() === Number(month) - 1 ? date.getTime() : undefined;
}

/** From degrees and minutes run together, as in 4808.9993. */
function degreesOf(field: string, side: string, [positive, negative]: string): number {
  const packed = numberOf(field) ?? NaN;
  if (packed % 100 >= 60 || (side !== positive && side !== negative)) return NaN;
  return (Math.floor(packed / 100) + (packed % 100) / 60) * (side === positive ? 1 : -1);
}

function located(time: string, [lat, northSouth, lon, eastWest]: string[], isGood: boolean) {
  const position = isGood ? positionAt(degreesOf(lat, northSouth, 'NS'), degreesOf(lon, eastWest, 'EW')) : undefined;
  return { ...timeOf(time), position, isVoid: !position };
}

/** Fields are numbered as in the standard: 0 is the sentence's name. */
const READERS: Record<string, (fields: string[]) => Omit<Report, 'type'>> = {
  RMC: (fields) => ({
    ...located(fields[1], fields.slice(3), fields[2] === 'A' && !VOID_MODES.test(fields[12] ?? '')),
    speedMps: scaled(numberOf(fields[7]), MPS_PER_KNOT),
    headingDeg: headingOf(numberOf(fields[8])),
    dayMs: dayMsOf(...(fields[9]?.match(/..?/g) ?? [])),
  }),
  GGA: (fields) => located(fields[1], fields.slice(2), GOOD_QUALITIES.test(fields[6] ?? '')),
  GNS: (fields) => located(fields[1], fields.slice(2), Boolean(fields[6]) && !VOID_MODES.test(fields[6])),
  GLL: (fields) => located(fields[5], fields.slice(1), fields[6] === 'A' && !VOID_MODES.test(fields[7] ?? '')),
  VTG: (fields) =>
    fields.length < 9 || VOID_MODES.test(fields[9] ?? '')
      ? {}
      : {
          headingDeg: headingOf(numberOf(fields[1])),
          speedMps: scaled(numberOf(fields[5]), MPS_PER_KNOT) ?? scaled(numberOf(fields[7]), MPS_PER_KPH),
        },
  ZDA: (fields) => ({ ...timeOf(fields[1]), dayMs: dayMsOf(fields[2], fields[3], fields[4]) }),
};

/** Reads `$…*HH`. Undefined unless the checksum is right. */
export function readNmea(sentence: string): Report | undefined {
  const body = sentence.slice(1, -3);
  if (!/^[A-Z][A-Z\d]{3,}(,|$)/.test(body) || xorOf(body) !== parseInt(sentence.slice(-2), 16)) return undefined;
  const fields = body.split(',');
  // A maker's own sentences start with P, and Garmin's PGRMC is no RMC.
  const type = /^[^P].(...)$/.exec(fields[0])?.[1] ?? 'other';
  return { type, ...READERS[type]?.(fields) };
}
