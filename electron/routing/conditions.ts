/** A moment as a wall clock shows it. */
export interface Clock {
  /** Monday is 0. */
  weekday: number;
  minuteOfDay: number;
}

const DAYS = ['mo', 'tu', 'we', 'th', 'fr', 'sa', 'su'];
const DAY_MIN = 1440;

export function clockAt(at: Date, utcOffsetMin = -at.getTimezoneOffset()): Clock {
  const local = new Date(at.getTime() + utcOffsetMin * 60_000);
  return { weekday: (local.getUTCDay() + 6) % 7, minuteOfDay: local.getUTCHours() * 60 + local.getUTCMinutes() };
}

interface Period {
  days: number[];
  /** A span that runs past midnight ends after minute 1440. */
  spans: [fromMin: number, toMin: number][];
}

const DAY = `(?:${DAYS.join('|')})`;
const DAY_RANGE = `${DAY}(?:-${DAY})?`;
const SPAN = String.raw`\d{1,2}:[0-5]\d-\d{1,2}:[0-5]\d`;
const PERIOD = new RegExp(`^(${DAY_RANGE}(?:,${DAY_RANGE})*)?(${SPAN}(?:,${SPAN})*)?$`);

function daysOf(range: string): number[] {
  const [first, last = first] = range.split('-').map((day) => DAYS.indexOf(day));
  return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, i) => (first + i) % 7);
}

function spanOf(text: string): [number, number] {
  const [fromHour, fromMinute, toHour, toMinute] = text.split(/[:-]/).map(Number);
  const [fromMin, toMin] = [fromHour * 60 + fromMinute, toHour * 60 + toMinute];
  return [fromMin, toMin > fromMin ? toMin : toMin + DAY_MIN];
}

function parsePeriods(condition: string): Period[] | undefined {
  const periods: Period[] = [];
  const texts = condition
    .toLowerCase()
    .replace(/[\s()]/g, '')
    .split(/;|(?<=\d),(?=[a-z])/)
    .filter(Boolean);
  for (const text of texts) {
    // Days off only ever lift a restriction, and we have no calendar of holidays, so it is kept on them.
    if (/^[a-z,-]+off$/.test(text)) continue;
    const match = PERIOD.exec(text);
    if (!match) return undefined;
    const spans = match[2] ? match[2].split(',').map(spanOf) : [spanOf('00:00-24:00')];
    if (spans.some(([fromMin, toMin]) => fromMin > DAY_MIN || toMin > 2 * DAY_MIN)) return undefined;
    periods.push({ days: (match[1] ?? 'mo-su').split(',').flatMap(daysOf), spans });
  }
  return periods.length > 0 ? periods : undefined;
}

/** Reads weekdays and hours, as in "Mo-Fr 07:00-09:00,16:00-18:00". A condition that cannot be read always holds. */
export function conditionHolds(condition: string, { weekday, minuteOfDay }: Clock): boolean {
  const covers = ({ days, spans }: Period, day: number, minute: number) =>
    days.includes(day) && spans.some(([fromMin, toMin]) => minute >= fromMin && minute < toMin);
  return (
    parsePeriods(condition)?.some(
      (period) => covers(period, weekday, minuteOfDay) || covers(period, (weekday + 6) % 7, minuteOfDay + DAY_MIN),
    ) ?? true
  );
}
