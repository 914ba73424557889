import { useState } from 'react';
import type { Finding } from '../../shared/health/report';
import { useMapInfo } from '../state/app';
import { StationMap } from '../station/StationMap';
import { Button, Notice } from '../ui';
import { FindingLayer } from './FindingLayer';
import { ReportList } from './ReportList';
import { useReport } from './use-report';
import './health.css';

function Health() {
  const { report, error, retry } = useReport();
  const [shown, setShown] = useState<Finding>();
  return (
    <div className="health">
      <section className="health-report scroll" aria-label="Health report" tabIndex={0}>
        <h2>Health of {useMapInfo().name}</h2>
        {report && <ReportList report={report} shown={shown} onShow={setShown} />}
        {!report && !error && <Notice>Checking the map…</Notice>}
        {error && (
          <Notice tone="warn" actions={<Button onClick={retry}>Check again</Button>}>
            {error}
          </Notice>
        )}
      </section>
      <StationMap>{shown && <FindingLayer finding={shown} />}</StationMap>
    </div>
  );
}

export function HealthPanel() {
  return <Health key={useMapInfo().id} />;
}
