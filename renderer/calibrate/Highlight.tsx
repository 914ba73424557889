import { bboxOf, type LonLat } from '../../shared/geometry';
import { Fit, Line, useMapContext } from '../map';
import { PALETTES } from '../map/palette';

/** Draws a line boldly, and brings it into view. */
export function Highlight({ line }: { line: readonly LonLat[] }) {
  const [fill, casing] = PALETTES[useMapContext().theme].route;
  return (
    <>
      <Line points={line} color={casing} widthPx={11} />
      <Line points={line} color={fill} widthPx={8} />
      <Fit bbox={bboxOf(line)} />
    </>
  );
}
