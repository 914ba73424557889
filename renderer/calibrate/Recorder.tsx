import { Check, FileUp, Undo2 } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { Draft, Recorded } from '../../shared/calibrate/recorded';
import { bboxOf, toLonLat, type Bbox, type Point } from '../../shared/geometry';
import type { Waypoint } from '../../shared/place';
import type { Route } from '../../shared/route';
import { formatDistance, formatDuration } from '../../shared/units';
import { call, pickFiles } from '../bridge';
import { Fit, Pin, RouteLine } from '../map';
import { PlaceSearch } from '../search/PlaceSearch';
import { useApp, useUnits } from '../state/app';
import { notify, notifyError } from '../state/notices';
import { StationMap } from '../station/StationMap';
import { placeName } from '../trip/place-name';
import { Button, Notice, Section } from '../ui';
import { RouteHandles, withVia } from './RouteHandles';
import { useAnswer } from './use-answer';

type Sketch = Partial<Draft> & Pick<Draft, 'via'>;

function hintFor({ from, to }: Sketch): string {
  if (!from) return 'Type where the run starts, or touch it on the map.';
  if (!to) return 'Type the destination, or touch it on the map.';
  return 'Drag the route, or touch a street, until it goes the way the drivers do. Touch a point to remove it.';
}

export function Recorder({ onRecorded }: { onRecorded: (routes: Recorded[]) => void }) {
  const home = useApp((app) => app.settings.homeStation) ?? undefined;
  const units = useUnits();
  const blank: Sketch = { from: home, via: [] };
  const [steps, setSteps] = useState<Sketch[]>([blank]);
  const [frame, setFrame] = useState<Bbox>();
  const [saving, setSaving] = useState(false);
  const sketch = steps[steps.length - 1];
  const { from, to, via } = sketch;
  const draft = useMemo(() => from && to && { from, to, via }, [from, to, via]);
  const traced = useAnswer(useMemo(() => draft && (() => call('drivers.trace', draft)), [draft]));
  const { route, own } = traced.value ?? {};
  const line = route?.geometry.coordinates;

  const change = (next: Partial<Sketch>) => setSteps([...steps, { ...sketch, ...next }]);
  function show(next: Partial<Sketch>) {
    change(next);
    const shown = { ...sketch, ...next };
    if (shown.from && shown.to) setFrame(bboxOf([shown.from, shown.to, ...shown.via].map(toLonLat)));
  }
  function touch(point: Point) {
    if (!from) change({ from: point });
    else change(to ? { via: withVia(via, line, point) } : { to: point });
  }
  async function loadLog() {
    const [path] = await pickFiles();
    if (!path) return;
    const { draft: driven, note } = await call('drivers.readLog', { path });
    show(driven);
    if (note) notify({ tone: 'warn', message: note });
  }
  async function save(shown: Draft) {
    setSaving(true);
    try {
      onRecorded(await call('drivers.record', shown));
      setSteps([blank]);
      notify({ tone: 'good', message: 'Route recorded.' });
    } finally {
      setSaving(false);
    }
  }
  const totals = ({ distanceM, durationS }: Route) =>
    `${formatDistance(distanceM, units)}, ${formatDuration(durationS)}`;
  const named = (place?: Waypoint) => (place ? `: ${placeName(place)}` : '');

  return (
    <Section
      title="Record a route"
      description={hintFor(sketch)}
      actions={
        <Button icon={FileUp} onClick={() => loadLog().catch(notifyError)}>
          Load a GPS log
        </Button>
      }
    >
      <div className="calibrate-pair">
        <div>
          <span className="muted">From{named(from)}</span>
          <PlaceSearch label="From" placeholder="Start" onPick={(place) => show({ from: place, via: [] })} />
        </div>
        <div>
          <span className="muted">To{named(to)}</span>
          <PlaceSearch label="To" placeholder="Destination" onPick={(place) => show({ to: place, via: [] })} />
        </div>
      </div>
      <StationMap onTouch={touch}>
        {frame && <Fit bbox={frame} />}
        {own && route && <RouteLine route={own} dash="10 8" label="Turnout now" among={[route]} />}
        {route && <RouteLine route={route} selected />}
        {from && <Pin kind="start" at={from} />}
        {to && <Pin kind="destination" at={to} />}
        <RouteHandles line={line} via={via} onChange={(next) => change({ via: next })} />
      </StationMap>
      {traced.fault && <Notice tone="warn">{traced.fault}</Notice>}
      {route && (
        <p role="status">
          <strong>{totals(route)}</strong> by {route.streets.filter(Boolean).join(', ') || 'unnamed roads'}.{' '}
          <span className="muted">{own ? `Turnout's way is ${totals(own)}.` : 'Turnout goes this way too.'}</span>
        </p>
      )}
      <div className="row">
        <Button
          variant="primary"
          icon={Check}
          disabled={!route || traced.waiting || saving}
          onClick={() => draft && save(draft).catch(notifyError)}
        >
          Drivers go this way
        </Button>
        <Button icon={Undo2} disabled={steps.length === 1} onClick={() => setSteps(steps.slice(0, -1))}>
          Undo
        </Button>
        <Button disabled={steps.length === 1} onClick={() => setSteps([blank])}>
          Start again
        </Button>
      </div>
      {to && (
        <PlaceSearch
          label="Via"
          placeholder="Or type an intersection on the way"
          onPick={(place) => change({ via: withVia(via, line, place) })}
        />
      )}
    </Section>
  );
}
