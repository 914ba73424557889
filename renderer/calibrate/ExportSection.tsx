import { Download } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import type { Bbox } from '../../shared/geometry';
import { call, saveFile } from '../bridge';
import { useMap } from '../map';
import { notify, notifyError } from '../state/notices';
import { StationMap } from '../station/StationMap';
import { Button, Notice, Section } from '../ui';
import { counted } from '../ui/words';
import { useAnswer } from './use-answer';

function WatchView({ onView }: { onView: (bbox: Bbox) => void }) {
  const map = useMap();
  useEffect(() => {
    const report = () => {
      const view = map.getBounds();
      onView([view.getWest(), view.getSouth(), view.getEast(), view.getNorth()]);
    };
    report();
    map.on('moveend', report);
    return () => void map.off('moveend', report);
  }, [map, onView]);
  return null;
}

export function ExportSection() {
  const [bbox, setBbox] = useState<Bbox>();
  const { value: report, fault } = useAnswer(useMemo(() => bbox && (() => call('network.export', { bbox })), [bbox]));

  async function save() {
    const isSaved = await saveFile('network.json', (path) => call('network.export', { path, bbox }));
    if (isSaved) notify({ tone: 'good', message: 'Exported the network.' });
  }

  return (
    <Section
      title="Export a small network"
      description="The public roads in view, with your edits, in the JSON format of Brady and Park's paper. Move and zoom the map to choose them."
      actions={
        <Button variant="primary" icon={Download} disabled={!report} onClick={() => save().catch(notifyError)}>
          Export this view
        </Button>
      }
    >
      <StationMap>
        <WatchView onView={setBbox} />
      </StationMap>
      {fault && <Notice tone="warn">{fault}</Notice>}
      {report && (
        <p role="status">
          <strong>
            {counted(report.intersections, 'intersection')} and {counted(report.roads, 'road')}.
          </strong>{' '}
          {report.notes.length > 0 && 'The format cannot hold everything, so do not drive by the export.'}
        </p>
      )}
      <ul className="muted">
        {report?.notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
    </Section>
  );
}
