import { addToGroup } from './groups';
import { heading, type XY } from './plane';

const keyOf = (point: XY): number => Math.round(point[0] * 64) * 2 ** 26 + Math.round(point[1] * 64);

/** Sharper than this, two pieces are the two sides of a divided road meeting, not one road going on. */
const MAX_TURN_RADIANS = 2.1;

interface End {
  piece: number;
  atStart: boolean;
}

/**
 * Joins the pieces of one street end to end, taking the straightest way on at a fork.
 * With `keepDirection`, no piece is turned round.
 */
export function joinLines(pieces: readonly XY[][], keepDirection = false): XY[][] {
  if (pieces.length < 2) return [...pieces];
  const ends = new Map<number, End[]>();
  pieces.forEach((line, piece) => {
    for (const atStart of [true, false]) {
      addToGroup(ends, keyOf(line[atStart ? 0 : line.length - 1]), { piece, atStart });
    }
  });
  const used = new Uint8Array(pieces.length);

  const extend = (chain: XY[], forward: boolean) => {
    for (;;) {
      const tip = chain[chain.length - 1];
      const arriving = heading(chain[chain.length - 2], tip);
      let best: End | undefined;
      let straightest = Math.cos(MAX_TURN_RADIANS);
      for (const end of ends.get(keyOf(tip)) ?? []) {
        if (used[end.piece] || (keepDirection && end.atStart !== forward)) continue;
        const line = pieces[end.piece];
        const straightness = Math.cos(heading(tip, line[end.atStart ? 1 : line.length - 2]) - arriving);
        if (straightness > straightest) [best, straightest] = [end, straightness];
      }
      if (!best) return chain;
      used[best.piece] = 1;
      const line = pieces[best.piece];
      for (let i = 1; i < line.length; i++) chain.push(line[best.atStart ? i : line.length - 1 - i]);
    }
  };

  const chains: XY[][] = [];
  pieces.forEach((line, piece) => {
    if (used[piece]) return;
    used[piece] = 1;
    chains.push(extend(extend([...line], true).reverse(), false).reverse());
  });
  return chains;
}
