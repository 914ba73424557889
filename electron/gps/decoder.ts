import type { Fix } from '../../shared/gps/fix';
import { Framer } from './framer';
import { readNmea } from './nmea';
import { DAY_MS, type Report } from './report';
import { readTaip } from './taip';

/** Some receivers print one instant with decimals in one sentence, and without in the next. */
function isSameInstant(a: Report, b: Report): boolean {
  const unitMs = a.isWholeSecond || b.isWholeSecond ? 1000 : 1;
  return Math.floor((a.msOfDay ?? NaN) / unitMs) === Math.floor((b.msOfDay ?? NaN) / unitMs);
}

const rounded = (value: number, decimals: number) => Number(value.toFixed(decimals));

/** The sentences about one instant. */
interface Epoch extends Report {
  msOfDay: number;
  /** What each type of sentence said. */
  heard: Map<string, string>;
  isReported: boolean;
}

export type OnFix = (fix: Fix, unit?: string) => void;

/** Text from a receiver in, valid fixes out: one for each NMEA epoch, and one for each TAIP report. */
export class Decoder {
  /** How many whole, undamaged sentences there have been. */
  sentences = 0;
  private readonly framer = new Framer();
  private epoch?: Epoch;
  private lastTaip?: Report & { text: string };
  /** The last moment whose date the receiver gave, or that follows from one. */
  private datedMs?: number;

  constructor(
    private readonly onFix: OnFix,
    private readonly now = Date.now,
  ) {}

  push(text: string): void {
    for (const sentence of this.framer.push(text)) this.read(sentence);
  }

  /** Reports an epoch that was waiting for more sentences. */
  settle(): void {
    const { epoch } = this;
    if (!epoch || epoch.isReported || epoch.isVoid || !epoch.position) return;
    epoch.isReported = true;
    this.report(epoch);
  }

  /** At the end of a file or a datagram, a TAIP message may be whole with nothing to close it. */
  end(): void {
    if (readTaip(this.framer.pending.trimEnd())?.position) this.push('<');
    this.settle();
  }

  private read(sentence: string): void {
    const isNmea = sentence.startsWith('$');
    const report = isNmea ? readNmea(sentence) : readTaip(sentence);
    if (!report) return;
    this.sentences++;
    if (isNmea) this.merge(report);
    else if (report.position) this.readTaipFix(report, sentence);
  }

  private readTaipFix(report: Report, text: string): void {
    const last = this.lastTaip;
    const isCoarseCopy = report.type === 'CP' && last?.msOfDay === report.msOfDay && last?.unit === report.unit;
    if (isCoarseCopy || last?.text === text) return;
    if (last && last.unit !== report.unit) this.datedMs = undefined;
    this.lastTaip = { ...report, text };
    this.report(report);
  }

  private merge(report: Report): void {
    const { type, msOfDay } = report;
    const said = JSON.stringify([msOfDay, report.position]);
    if (msOfDay !== undefined) {
      const current = this.epoch;
      const belongs = current && isSameInstant(current, report) && (current.heard.get(type) ?? said) === said;
      if (!belongs) {
        this.settle();
        this.epoch = { type, msOfDay, isWholeSecond: report.isWholeSecond, heard: new Map(), isReported: false };
      }
    }
    const { epoch } = this;
    if (!epoch || (msOfDay === undefined && type !== 'VTG')) return;
    epoch.heard.set(type, said);
    epoch.isVoid ||= report.isVoid;
    epoch.position ??= report.position;
    epoch.speedMps ??= report.speedMps;
    epoch.headingDeg ??= report.headingDeg;
    epoch.dayMs ??= report.dayMs;
    if (epoch.isReported && report.dayMs !== undefined) this.datedMs = report.dayMs + epoch.msOfDay;
    // RMC holds all that a fix needs, so nothing is gained by waiting.
    if (type === 'RMC') this.settle();
  }

  private report({ position, msOfDay, dayMs, speedMps, headingDeg, isOld, unit }: Report): void {
    if (!position || msOfDay === undefined) return;
    const nearestDayMs = Math.round(((this.datedMs ?? this.now()) - msOfDay) / DAY_MS) * DAY_MS;
    const timeMs = (dayMs ?? nearestDayMs) + msOfDay;
    if (dayMs !== undefined || this.datedMs !== undefined) this.datedMs = timeMs;
    const fix: Fix = {
      lat: rounded(position.lat, 9),
      lon: rounded(position.lon, 9),
      speedMps: speedMps === undefined ? null : rounded(speedMps, 3),
      headingDeg: headingDeg ?? null,
      time: new Date(timeMs).toISOString(),
    };
    if (this.datedMs === undefined) fix.dateAssumed = true;
    if (isOld) fix.old = true;
    this.onFix(fix, unit);
  }
}
