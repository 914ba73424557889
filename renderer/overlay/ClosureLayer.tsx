import { Fragment } from 'react';
import type { ClosedRoad } from '../../shared/contract/overlay';
import { lineLengthM, pointAlong, toPoint, type LonLat } from '../../shared/geometry';
import { partsOf } from '../../shared/overlay/edit';
import { phaseAt } from '../../shared/overlay/times';
import { summaryOf, titleOf } from '../../shared/overlay/words';
import { Area, Line, Marker, useMapContext } from '../map';
import { Badge, counted } from '../ui';
import { INKS, KIND_ICONS } from './looks';
import { needsReview, useOverlay } from './overlay-state';
import './overlay.css';

export function middleOf(lines: LonLat[][]): LonLat {
  const [longest] = [...lines].sort((a, b) => lineLengthM(b) - lineLengthM(a));
  return pointAlong(longest, lineLengthM(longest) / 2);
}

function Closed({ edit, lines }: ClosedRoad) {
  const ink = INKS[useMapContext().theme];
  const { geometry } = edit;
  return (
    <>
      {geometry.type.endsWith('Polygon') ? (
        <Area rings={partsOf(geometry)} color={ink.closed} dash="8 6" />
      ) : (
        lines.map((line, index) => (
          <Fragment key={index}>
            <Line points={line} color={ink.casing} widthPx={10} />
            <Line points={line} color={ink.closed} widthPx={7} dash="9 6" />
          </Fragment>
        ))
      )}
      <Marker
        at={toPoint(geometry.type === 'Point' ? geometry.coordinates : middleOf(lines))}
        title={`${titleOf(edit)}: ${summaryOf(edit)}`}
      >
        <div className="no-entry" />
      </Marker>
    </>
  );
}

/** The closures in force. */
export function ClosureLayer() {
  return useOverlay((overlay) => overlay.closed).map((closed) => <Closed key={closed.id} {...closed} />);
}

/** Routes may run through a closure that has lost its road, so the crew is told. */
export function LostClosures() {
  const lost = useOverlay((overlay) => overlay.edits).filter(
    (listed) =>
      needsReview(listed) && listed.edit.kind === 'closure' && phaseAt(listed.edit, new Date()) === 'in-force',
  );
  if (lost.length === 0) return null;
  return (
    <Badge tone="warn" icon={KIND_ICONS.closure}>
      {counted(lost.length, 'closure')} not on the map
    </Badge>
  );
}
