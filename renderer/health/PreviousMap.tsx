import { Undo2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { PreviousMap as Previous } from '../../shared/contract/maps';
import { datesText } from '../../shared/health/map-age';
import { call } from '../bridge';
import { useMapInfo } from '../state/app';
import { dismissAll, notify, notifyError } from '../state/notices';
import { Button, Section } from '../ui';

function goBack(): void {
  dismissAll();
  call('map.openPrevious').then(({ name }) => notify({ tone: 'good', message: `Went back to ${name}.` }), notifyError);
}

export function PreviousMap() {
  const { id } = useMapInfo();
  const [known, setKnown] = useState<{ id: string; previous: Previous | null }>();
  useEffect(() => void call('map.previous').then((previous) => setKnown({ id, previous }), notifyError), [id]);
  if (known?.id !== id || !known.previous) return null;
  return (
    <Section
      title="Previous map"
      description={`${known.previous.name}. ${datesText(known.previous)}`}
      actions={
        <Button icon={Undo2} onClick={goBack}>
          Go back to the previous map
        </Button>
      }
    />
  );
}
