import { Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { MIN_ROUTES_TO_JUDGE, type Calibration } from '../../shared/calibrate/fit';
import type { Recorded } from '../../shared/calibrate/recorded';
import { lineLengthM } from '../../shared/geometry';
import { formatDistance } from '../../shared/units';
import { call } from '../bridge';
import { Pin } from '../map';
import { useUnits } from '../state/app';
import { notify, notifyError } from '../state/notices';
import { StationMap } from '../station/StationMap';
import { Button, ListRow, Section } from '../ui';
import { counted } from '../ui/words';
import { FitResult } from './FitResult';
import { Highlight } from './Highlight';
import { Recorder } from './Recorder';

export function LearnPanel() {
  const units = useUnits();
  const [routes, setRoutes] = useState<Recorded[]>([]);
  const [shownId, setShownId] = useState<string>();
  const [fit, setFit] = useState<{ of: Recorded[]; result?: Calibration }>();
  const shown = routes.find(({ id }) => id === shownId);
  const result = fit?.of === routes ? fit.result : undefined;

  useEffect(() => {
    call('drivers.list').then(({ routes: stored, notice }) => {
      setRoutes(stored);
      if (notice) notify({ tone: 'warn', message: notice });
    }, notifyError);
  }, []);

  async function runFit() {
    setFit({ of: routes });
    try {
      setFit({ of: routes, result: await call('drivers.fit') });
    } catch (error) {
      setFit(undefined);
      notifyError(error);
    }
  }

  return (
    <>
      <Recorder onRecorded={setRoutes} />
      <Section
        title="Fit the weights"
        description={`It takes ${MIN_ROUTES_TO_JUDGE} different trips to test a fit, and 40 are advised. Include those that Turnout gets right. Nothing changes until you accept.`}
        actions={
          <Button variant="primary" disabled={routes.length === 0 || (fit && !fit.result)} onClick={runFit}>
            Fit to {counted(routes.length, 'route')}
          </Button>
        }
      >
        {result && <FitResult result={result} onDone={() => setFit(undefined)} />}
      </Section>
      {routes.length > 0 && (
        <Section
          title="Recorded routes"
          actions={
            shown && (
              <Button
                variant="danger"
                icon={Trash2}
                onClick={() => call('drivers.remove', { id: shown.id }).then(setRoutes, notifyError)}
              >
                Remove this route
              </Button>
            )
          }
        >
          <ul className="calibrate-list scroll">
            {routes.map(({ id, name, line, recordedAt }) => (
              <ListRow
                key={id}
                title={name}
                detail={`${formatDistance(lineLengthM(line), units)} · ${new Date(recordedAt).toLocaleDateString('en-US', { dateStyle: 'medium' })}`}
                selected={id === shownId}
                onClick={() => setShownId(id === shownId ? undefined : id)}
              />
            ))}
          </ul>
          {shown && (
            <StationMap>
              <Highlight line={shown.line} />
              <Pin kind="start" at={shown.from} />
              <Pin kind="destination" at={shown.to} />
            </StationMap>
          )}
        </Section>
      )}
    </>
  );
}
