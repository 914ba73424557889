import { boxOfSegment, BoxIndex, isWithin, type Box } from './boxes';
import { clipLine } from './clip';
import { addToGroup } from './groups';
import { distance, distanceToLine, Ruler, type Rect, type XY } from './plane';
import { spotsAlongStreet, spotsNearStreet, spotsOnStreet, type Spot, type TextBlock } from './street-spots';
import { twoRows } from './wording';

/** One unbroken line of a street. Lengths are in any one unit: pixels on a screen, points on a page. */
export interface Street {
  text: string;
  line: XY[];
  fontSize: number;
  /** Lower is placed first. */
  priority: number;
  /** It gets a name beside it or on a leader line, if none fits on it. */
  insist: boolean;
}

export interface StreetLabel<Named extends Street = Street> extends Omit<Spot, 'cost'> {
  street: Named;
}

export interface StreetLabelOptions<Named extends Street> {
  /** The width of a row of this street's name. */
  measure: (row: string, street: Named) => number;
  /** What is on the map already. Each label placed is added. */
  taken: BoxIndex;
  /** The least distance between two labels of one name. */
  repeatEvery: number;
  /** Lines, such as a route, that a name covers only if it has nowhere else to go. */
  keepClear?: { lines: XY[][]; width: number };
  /** Added to a free spot's cost. Infinity rules it out. */
  surcharge?: (spot: Spot, street: Named) => number;
}

export const ROW_HEIGHT_EM = 1.15;
const END_GAP_EM = 0.5;
/** How many of the cheapest free spots are checked for the streets that they would cover. */
const SHORTLIST = 60;
/** With more streets than this left over, the map is simply full. */
const MAX_RESCUES = 20;
const MAX_MOVES_TRIED = 10;
const CALLOUT_COST = 8;
const KEPT_LINE_COST = 30;
const SMALL_TYPE_SCALE = 0.85;

/** The size to write a label in: its street's, or a little less in a crowd. */
export const fontSizeOf = ({ box, rows }: StreetLabel): number => box.height / rows.length / ROW_HEIGHT_EM;

/**
 * Places street names: straight, upright, inside the frame, and clear of each other and of `taken`.
 *
 * Call `name` to give each street one label, then `repeat` for more along the long ones. Both are generators that
 * yield after each street, so a window can spread the work over frames; spread one into an array to run it at once.
 */
export class StreetLabeller<Named extends Street> {
  readonly labels: StreetLabel<Named>[] = [];
  private readonly byText = new Map<string, StreetLabel<Named>[]>();
  private readonly streetsByText = new Map<string, Named[]>();
  private readonly roads = new BoxIndex<string>();
  private readonly keptClear = new BoxIndex();

  constructor(
    private readonly streets: readonly Named[],
    private readonly options: StreetLabelOptions<Named>,
  ) {
    for (const street of streets) {
      const { text, line } = street;
      addToGroup(this.streetsByText, text, street);
      for (let i = 1; i < line.length; i++) this.roads.add(boxOfSegment(line[i - 1], line[i], 2), text);
    }
    const { lines = [], width = 0 } = options.keepClear ?? {};
    for (const line of lines) {
      for (let i = 1; i < line.length; i++) this.keptClear.add(boxOfSegment(line[i - 1], line[i], width));
    }
  }

  hidesKeptLine(box: Box): boolean {
    return this.keptClear.touches(box);
  }

  /** Whether a box would lie over a named street or a line to keep clear. */
  covers(box: Box): boolean {
    return this.roads.touches(box) || this.hidesKeptLine(box);
  }

  /** Keeps a label from an earlier view where it still fits, so names hold still while the map pans. */
  keep(label: StreetLabel<Named>, frame: Rect): void {
    const namesakes = this.streetsByText.get(label.street.text) ?? [];
    const street = namesakes.find(({ line }) => distanceToLine(label.anchor, line) < 2);
    // Its type may have changed, as when a route comes to use it.
    const sameSize = street && this.textsOf(street).some(({ width }) => width === label.box.width);
    if (sameSize && this.isFree(label, frame) && !this.hidesKeptLine(label.box)) this.add(street, label);
  }

  *name(frame: Rect): Generator<void> {
    const waiting = this.piecesIn(frame);
    // A short street has few places for its name, so it chooses before a long one of its rank. Among the pieces of
    // one street, the longest goes first and usually speaks for the rest.
    const longest = new Map<string, number>();
    for (const { street, ruler } of waiting) {
      longest.set(street.text, Math.max(ruler.length, longest.get(street.text) ?? 0));
    }
    const order = ({ street }: Piece<Named>) => (street.insist ? 1 : -1) * (longest.get(street.text) ?? 0);
    waiting.sort(
      (a, b) => a.street.priority - b.street.priority || order(a) - order(b) || b.ruler.length - a.ruler.length,
    );

    for (const { street, ruler } of waiting) {
      if (this.isNamed(street, ruler)) continue;
      const texts = this.textsOf(street);
      const onStreet = spotsOnStreet(ruler, texts[0]);
      const clear = onStreet.filter(({ box }) => !this.hidesKeptLine(box));
      if (!this.place(street, clear, frame) && (street.insist || clear.length < onStreet.length)) {
        const isShort = ruler.length < 2 * texts[0].width;
        const along = spotsAlongStreet(ruler, street.insist ? texts : [texts[0]]);
        this.place(street, [...along, ...onStreet], frame, isShort && street.insist ? 1 : Infinity);
      }
      yield;
    }
    let rescues = 0;
    for (const { street, ruler } of waiting) {
      if (!street.insist || this.isNamed(street, ruler)) continue;
      if (!this.place(street, spotsNearStreet(ruler, this.textsOf(street)), frame) && rescues++ < MAX_RESCUES) {
        yield* this.makeRoom({ street, ruler }, waiting, frame);
      }
      yield;
    }
  }

  *repeat(frame: Rect): Generator<void> {
    for (const { street, ruler } of this.piecesIn(frame).sort((a, b) => a.street.priority - b.street.priority)) {
      const texts = this.textsOf(street);
      let spots = spotsOnStreet(ruler, texts[0]).filter(({ box }) => !this.hidesKeptLine(box));
      do {
        const others = this.byText.get(street.text) ?? [];
        spots = spots.filter(({ anchor }) =>
          others.every((other) => distance(anchor, other.anchor) >= this.options.repeatEvery),
        );
      } while (this.place(street, spots, frame));
      yield;
    }
  }

  /** The last resort: take a spot that one or two labels hold, if they can go elsewhere. */
  private *makeRoom(piece: Piece<Named>, pieces: Piece<Named>[], frame: Rect): Generator<void> {
    const plans = new Map<string, { spot: Spot; holders: StreetLabel<Named>[] }>();
    for (const spot of this.everySpot(piece).sort((a, b) => a.cost - b.cost)) {
      if (!isWithin(spot.box, frame)) continue;
      const owners = new Set(boxesOf(spot).flatMap((box) => [...this.options.taken.ownersTouching(box)]));
      const holders = owners.size <= 2 ? this.labels.filter((label) => owners.has(label)) : [];
      const key = holders.map(({ anchor }) => anchor).join();
      if (holders.length === owners.size && !plans.has(key)) plans.set(key, { spot, holders });
    }
    const simplestFirst = [...plans.values()].sort((a, b) => a.holders.length - b.holders.length);
    for (const { spot, holders } of simplestFirst.slice(0, MAX_MOVES_TRIED)) {
      for (const holder of holders) this.remove(holder);
      const before = this.labels.length;
      this.add(piece.street, spot);
      const allMoved = holders.every(({ street, anchor }) => {
        const home = pieces.find((other) => other.street === street && distanceToLine(anchor, other.ruler.line) < 2);
        return home && this.place(street, this.everySpot(home), frame);
      });
      if (allMoved) return;
      for (const label of this.labels.slice(before)) this.remove(label);
      for (const holder of holders) this.insert(holder);
      yield;
    }
  }

  private everySpot({ street, ruler }: Piece<Named>): Spot[] {
    const costlier = (spots: Spot[], extra: number) => spots.map((spot) => ({ ...spot, cost: spot.cost + extra }));
    return [1, SMALL_TYPE_SCALE].flatMap((scale) => {
      const texts = this.textsOf(street, scale);
      const callouts = costlier(spotsNearStreet(ruler, texts), CALLOUT_COST);
      return costlier(
        [...spotsOnStreet(ruler, texts[0]), ...spotsAlongStreet(ruler, texts), ...callouts],
        scale < 1 ? 2 : 0,
      );
    });
  }

  private piecesIn(frame: Rect): Piece<Named>[] {
    return this.streets
      .flatMap((street) => clipLine(street.line, frame).map((line) => ({ street, ruler: new Ruler(line) })))
      .filter(({ ruler }) => ruler.length > 0);
  }

  /** A label on this piece or on a nearby one of the same name, such as the other carriageway, will do. */
  private isNamed({ text }: Named, { line }: Ruler): boolean {
    const nearEnough = this.options.repeatEvery * 0.6;
    return (this.byText.get(text) ?? []).some(({ anchor }) => distanceToLine(anchor, line) < nearEnough);
  }

  private textsOf(street: Named, scale = 1): TextBlock[] {
    const split = twoRows(street.text);
    return (split.length > 1 ? [[street.text], split] : [split]).map((rows) => ({
      rows,
      width: scale * (Math.max(...rows.map((row) => this.options.measure(row, street))) + END_GAP_EM * street.fontSize),
      height: scale * rows.length * ROW_HEIGHT_EM * street.fontSize,
    }));
  }

  /** Takes the best free spot. One that lies across other streets is worse, since it could be read as theirs. */
  private place(street: Named, spots: Spot[], frame: Rect, maxCrossed = Infinity): boolean {
    let best: Spot | undefined;
    let bestCost = Infinity;
    let tried = 0;
    for (const spot of spots.sort((a, b) => a.cost - b.cost)) {
      if (spot.cost >= bestCost || (best && tried >= SHORTLIST)) break;
      if (!this.isFree(spot, frame)) continue;
      const surcharge = this.options.surcharge?.(spot, street) ?? 0;
      if (surcharge === Infinity) continue;
      const hidesLine = this.hidesKeptLine(spot.box);
      if (!hidesLine) tried++;
      const ownCost = spot.cost + surcharge + (hidesLine ? KEPT_LINE_COST : 0);
      if (ownCost >= bestCost) continue;
      const under = this.roads.ownersTouching(spot.box);
      if (spot.leaderEnd) {
        // The leader's dot and line should be clear of other streets too.
        const dot = { centre: spot.anchor, width: street.fontSize, height: street.fontSize, angle: 0 };
        for (const part of [dot, boxOfSegment(spot.anchor, spot.leaderEnd, 1)]) {
          for (const other of this.roads.ownersTouching(part)) if (other !== street.text) under.add(other);
        }
      } else under.delete(street.text);
      const cost = ownCost + under.size * (spot.leaderEnd ? 3 : 1.2);
      if (under.size <= maxCrossed && cost < bestCost) [best, bestCost] = [spot, cost];
    }
    if (best) this.add(street, best);
    return best !== undefined;
  }

  private isFree(spot: Omit<Spot, 'cost'>, frame: Rect): boolean {
    return isWithin(spot.box, frame) && !boxesOf(spot).some((box) => this.options.taken.touches(box));
  }

  private add(street: Named, { box, rows, anchor, leaderEnd }: Omit<Spot, 'cost'>): void {
    this.insert({ street, box, rows, anchor, leaderEnd });
  }

  private insert(label: StreetLabel<Named>): void {
    for (const part of boxesOf(label)) this.options.taken.add(part, label);
    this.labels.push(label);
    addToGroup(this.byText, label.street.text, label);
  }

  private remove(label: StreetLabel<Named>): void {
    for (const part of boxesOf(label)) this.options.taken.remove(part, label);
    for (const list of [this.labels, this.byText.get(label.street.text) ?? []]) list.splice(list.indexOf(label), 1);
  }
}

interface Piece<Named> {
  street: Named;
  ruler: Ruler;
}

function boxesOf({ box, anchor, leaderEnd }: Omit<Spot, 'cost'>): Box[] {
  return leaderEnd ? [box, boxOfSegment(anchor, leaderEnd, 1)] : [box];
}
