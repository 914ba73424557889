import type { Box } from './boxes';
import { distance, heading, mix, step, type Ruler, type XY } from './plane';

/** A block of text, measured. */
export interface TextBlock {
  rows: string[];
  width: number;
  height: number;
}

/** Somewhere a street's name could go. */
export interface Spot {
  box: Box;
  rows: string[];
  /** The point of the street that it names. */
  anchor: XY;
  /** Where a leader line from the anchor meets the text, for a name set away from its street. */
  leaderEnd?: XY;
  /** Lower is better. */
  cost: number;
}

/** The same direction, turned so that text along it is never upside down. Near-vertical text reads upwards. */
export function upright(angle: number): number {
  const steepest = Math.PI / 2 - 0.06;
  return angle - Math.PI * Math.ceil((angle - steepest) / Math.PI);
}

interface Stretch {
  centre: XY;
  anchor: XY;
  angle: number;
  /** How far the street strays from a straight line. */
  wobble: number;
  /** From the middle of the street, 0 to 1. */
  offCentre: number;
}

const MAX_STRETCHES = 60;

function stretchesOf(ruler: Ruler, length: number, spacing: number): Stretch[] {
  const slack = Math.max(0, ruler.length - length);
  const count = 2 * Math.min(MAX_STRETCHES / 2, Math.ceil(slack / spacing / 2));
  const stretches: Stretch[] = [];
  for (let i = 0; i <= count; i++) {
    const from = count ? (slack * i) / count : 0;
    const [a, b] = [ruler.at(from), ruler.at(from + length)];
    const chord = distance(a, b);
    if (chord === 0 || chord < 0.8 * Math.min(length, ruler.length)) continue;
    let [least, most] = [0, 0];
    for (const [x, y] of ruler.between(from, from + length)) {
      const aside = ((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0])) / chord;
      least = Math.min(least, aside);
      most = Math.max(most, aside);
    }
    const angle = heading(a, b);
    stretches.push({
      centre: step(mix(a, b, 0.5), angle + Math.PI / 2, (least + most) / 2),
      anchor: ruler.at(from + Math.min(length, ruler.length) / 2),
      angle: upright(angle),
      wobble: (most - least) / 2,
      offCentre: count ? Math.abs((2 * i) / count - 1) : 0,
    });
  }
  return stretches;
}

function spotAt({ rows, width, height }: TextBlock, stretch: Stretch, cost: number, centre = stretch.centre): Spot {
  const box = { centre, width, height, angle: stretch.angle };
  return { box, rows, anchor: stretch.anchor, cost: cost + stretch.offCentre + (4 * stretch.wobble) / height };
}

/** On the street itself, where it runs straight for the whole name. */
export function spotsOnStreet(ruler: Ruler, text: TextBlock): Spot[] {
  if (ruler.length < text.width) return [];
  return stretchesOf(ruler, text.width, text.height)
    .filter((stretch) => stretch.wobble <= 0.3 * text.height)
    .map((stretch) => spotAt(text, stretch, 0));
}

/** Along a street too short, bent or crowded for that: overhanging its end, on two rows, or beside it. */
export function spotsAlongStreet(ruler: Ruler, texts: TextBlock[]): Spot[] {
  const rowHeight = texts[0].height;
  return texts.flatMap((text, variant) => {
    const length = Math.min(ruler.length, 0.7 * text.width);
    if (length < 0.35 * text.width) return [];
    const overhang = Math.max(0, text.width - ruler.length);
    const cost = variant * 0.6 + (3 * overhang) / text.width;
    return stretchesOf(ruler, length, rowHeight)
      .filter((stretch) => stretch.wobble <= 0.55 * rowHeight)
      .flatMap((stretch) => {
        const slides = overhang ? [0, overhang / 2 + rowHeight / 2, -overhang / 2 - rowHeight / 2] : [0];
        const beside = text.height / 2 + stretch.wobble + rowHeight / 2;
        return slides.flatMap((slide) =>
          [0, -beside, beside].map((aside) => {
            const centre = step(step(stretch.centre, stretch.angle, slide), stretch.angle + Math.PI / 2, aside);
            return spotAt(text, stretch, cost + (aside ? 1 : 0), centre);
          }),
        );
      });
  });
}

const CALLOUT_DIRECTIONS = 12;
/** In rows of text. */
const CALLOUT_GAPS = [0.8, 1.7, 2.8, 4, 5.5];

/** Off the street, level where it can be, and tied to it by a leader line. */
export function spotsNearStreet(ruler: Ruler, texts: TextBlock[]): Spot[] {
  const spots: Spot[] = [];
  // Never from an end, which could be a junction with another street.
  for (const share of [0.5, 0.25, 0.75]) {
    const anchor = ruler.at(ruler.length * share);
    for (const gap of CALLOUT_GAPS) {
      for (let i = 0; i < CALLOUT_DIRECTIONS; i++) {
        const direction = (2 * Math.PI * i) / CALLOUT_DIRECTIONS;
        const leaderEnd = step(anchor, direction, gap * texts[0].height);
        texts.forEach(({ rows, width, height }, variant) => {
          const [cos, sin] = [Math.cos(direction), Math.sin(direction)];
          const centre: XY = [leaderEnd[0] + (Math.round(cos * 1.2) * width) / 2, leaderEnd[1]];
          if (Math.abs(sin) > 0.8) centre[1] += (Math.sign(sin) * height) / 2;
          const cost = gap + variant * 0.3 + Math.abs(share - 0.5);
          spots.push({ box: { centre, width, height, angle: 0 }, rows, anchor, leaderEnd, cost });
          // In line with its leader, a name fits between others that run the same way.
          if (variant > 0 || Math.abs(sin) < 0.1) return;
          const box = { centre: step(leaderEnd, direction, width / 2), width, height, angle: upright(direction) };
          spots.push({ box, rows, anchor, leaderEnd, cost: cost + 4 });
        });
      }
    }
  }
  return spots;
}
