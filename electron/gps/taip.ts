import { MPS_PER_MPH } from '../../shared/units';
import { DAY_MS, headingOf, positionAt, xorOf, type Report } from './report';

const GPS_EPOCH_MS = Date.UTC(1980, 0, 6);
const NO_FIX_SOURCE = '9';
const [UNUSABLE_AGE, OLD_AGE] = ['0', '1'];

const PV = String.raw`(?<time>\d{5})(?<lat>[+-]\d{7})(?<lon>[+-]\d{8})(?<mph>\d{3})(?<heading>\d{3})`;
const layout = (data: string) => new RegExp(String.raw`^${data}(?<source>\d)(?<age>\d)$`);

/** Each type's data, and how many of its units make a second, a degree of arc, and a mile an hour or a degree of heading. */
const LAYOUTS: Record<string, { data: RegExp; perSecond: number; perDegree: number; perMph: number } | undefined> = {
  PV: { data: layout(PV), perSecond: 1, perDegree: 1e5, perMph: 1 },
  EV: { data: layout(String.raw`\d\d(?<week>\d{4})(?<day>[0-6])${PV}`), perSecond: 1, perDegree: 1e5, perMph: 1 },
  CP: {
    data: layout(String.raw`(?<time>\d{5})(?<lat>[+-]\d{6})(?<lon>[+-]\d{7})`),
    perSecond: 1,
    perDegree: 1e4,
    perMph: 1,
  },
  LN: {
    data: layout(
      String.raw`(?<time>\d{8})(?<lat>[+-]\d{9})(?<lon>[+-]\d{10})[+-]\d{8}(?<mph>\d{4})[+-]\d{4}(?<heading>\d{4})\d\d[\dA-F]{10,}`,
    ),
    perSecond: 1000,
    perDegree: 1e7,
    perMph: 10,
  },
};

/** The checksum is optional. Makers differ on whether it takes in the star. */
function isIntact(message: string): boolean {
  const star = message.indexOf('*');
  if (star < 0) return true;
  const stated = message.slice(star + 1);
  const sums = [xorOf(message.slice(0, star + 1)), xorOf(message.slice(0, star))];
  return /^[\da-f]{2}$/i.test(stated) && sums.includes(parseInt(stated, 16));
}

/** Reads `>R…`, without its closing `<`. Undefined if it is damaged. */
export function readTaip(message: string): Report | undefined {
  const [, type, data] = /^>R([A-Z]{2})([^;*]*)/.exec(message) ?? [];
  if (!type || !isIntact(message)) return undefined;
  const known = LAYOUTS[type];
  if (!known) return { type };
  const fields: Partial<Record<string, string>> | undefined = known.data.exec(data)?.groups;
  if (!fields) return undefined;
  const { time, lat, lon, mph, heading, source, age, week, day } = fields;
  const msOfDay = Number(time) * (1000 / known.perSecond);
  const isGood = source !== NO_FIX_SOURCE && age !== UNUSABLE_AGE && msOfDay <= DAY_MS;
  const position = isGood ? positionAt(Number(lat) / known.perDegree, Number(lon) / known.perDegree) : undefined;
  return {
    type,
    msOfDay,
    dayMs: Number(week) > 0 ? GPS_EPOCH_MS + (7 * Number(week) + Number(day)) * DAY_MS : undefined,
    position,
    isVoid: !position,
    isOld: age === OLD_AGE,
    speedMps: mph ? (Number(mph) / known.perMph) * MPS_PER_MPH : undefined,
    headingDeg: heading ? headingOf(Number(heading) / known.perMph) : undefined,
    unit: /;ID=([^;*]*)/.exec(message)?.[1],
  };
}
