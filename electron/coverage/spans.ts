/** A stretch of one segment over which a time changes evenly. The fractions follow the order of its points. */
export interface Span {
  from: number;
  to: number;
  /** The time at fraction f is `baseS + slopeS × f`. */
  baseS: number;
  slopeS: number;
  /** Likewise for what decides between two spans that overlap: the lower wins. */
  baseRank: number;
  slopeRank: number;
  station: number;
}

const SLIVER = 1e-9;

export const timeOn = (span: Span, fraction: number): number => span.baseS + span.slopeS * fraction;

const spanAt = (spans: readonly Span[], fraction: number) =>
  spans.find(({ from, to }) => from <= fraction && fraction <= to);

const rankOn = (span: Span, fraction: number): number => span.baseRank + span.slopeRank * fraction;

const outranks = (a: Span, b: Span): boolean =>
  a.from <= b.from && a.to >= b.to && rankOn(a, b.from) <= rankOn(b, b.from) && rankOn(a, b.to) <= rankOn(b, b.to);

/** The lower-ranked of two runs of spans at each place, in order. A tie goes to the first. */
export function lowerOf(first: Span[], second: Span[]): Span[] {
  if (first.length === 0) return second;
  if (second.length === 0) return first;
  if (first.length === 1 && second.length === 1) {
    if (outranks(first[0], second[0])) return first;
    if (outranks(second[0], first[0])) return second;
  }
  const lower: Span[] = [];
  let last: Span | undefined;
  const keep = (span: Span, from: number, to: number) => {
    if (to - from < SLIVER) return;
    // Spreading the span is slower, and this runs for every segment.
    const { baseS, slopeS, baseRank, slopeRank, station } = span;
    if (span === last) lower[lower.length - 1].to = to;
    else lower.push({ from, to, baseS, slopeS, baseRank, slopeRank, station });
    last = span;
  };
  for (let from = 0, to = 1; from < 1; from = to, to = 1) {
    for (const spans of [first, second]) {
      for (const span of spans) {
        if (span.from > from && span.from < to) to = span.from;
        if (span.to > from && span.to < to) to = span.to;
      }
    }
    const a = spanAt(first, (from + to) / 2);
    const b = spanAt(second, (from + to) / 2);
    if (!a || !b) {
      const only = a ?? b;
      if (only) keep(only, from, to);
      continue;
    }
    const gap = a.baseRank - b.baseRank;
    const slope = a.slopeRank - b.slopeRank;
    const crossing = slope === 0 ? from : Math.min(to, Math.max(from, -gap / slope));
    keep(slope > 0 ? a : b, from, crossing);
    keep(slope < 0 || (slope === 0 && gap <= 0) ? a : b, crossing, to);
  }
  return lower;
}
