/** Weights that no real search undercuts: no turn costs, limits, closures or restrictions. */
export interface Floor {
  /** By attributes record. */
  perMetre: Float64Array;
  /** By control. */
  controlDelay: Float64Array;
}

/** The most that weights on one floor may be multiplied by, and still lie under another. */
export function scaleBetween(built: Floor, wanted: Floor): number {
  let scale = Infinity;
  for (const key of ['perMetre', 'controlDelay'] as const) {
    built[key].forEach((price, i) => price > 0 && (scale = Math.min(scale, wanted[key][i] / price)));
  }
  return scale;
}
