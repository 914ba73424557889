import { Pencil } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { StretchToSurvey } from '../../shared/calibrate/survey';
import { formatDistance, formatSpeed, type Units } from '../../shared/units';
import { call } from '../bridge';
import { Focus, Pin } from '../map';
import { openEditor } from '../overlay/open-editor';
import { showStation, useApp, useMapInfo, useUnits } from '../state/app';
import { StationMap } from '../station/StationMap';
import { placeName } from '../trip/place-name';
import { Button, ListRow, Notice, Section, Segmented } from '../ui';
import { counted } from '../ui/words';
import { Highlight } from './Highlight';
import { useAnswer } from './use-answer';

const TITLE = 'What to survey first';
const SIGNAL_ZOOM = 17;
const MEDIAN_WORDS = { soft: 'flush median', no: 'no median', hard: 'raised median' };
const KINDS = [
  { value: 'stretches', label: 'Roads' },
  { value: 'signals', label: 'Signals' },
] as const;

function stretchDetail({ between, lengthM, guessed: { lanes, speedMps, median } }: StretchToSurvey, units: Units) {
  const guesses = [
    lanes && counted(lanes, 'lane'),
    speedMps && formatSpeed(speedMps, units),
    median && MEDIAN_WORDS[median],
  ];
  const where = between.length === 1 ? `At ${between[0]}` : between.join(' to ');
  return [where, formatDistance(lengthM, units), `Guessed: ${guesses.filter(Boolean).join(', ')}`]
    .filter(Boolean)
    .join(' · ');
}

export function SurveySection() {
  const home = useApp((app) => app.settings.homeStation);
  const units = useUnits();
  const [kind, setKind] = useState<'stretches' | 'signals'>('stretches');
  const [index, setIndex] = useState(0);
  const { id } = useMapInfo();
  const subject = home && [id, home.lat, home.lon].join();
  const { value: survey, fault } = useAnswer(
    useMemo(() => (subject ? () => call('survey.rank') : undefined), [subject]),
  );

  if (!home) {
    const action = <Button onClick={() => showStation('home')}>Set the home station</Button>;
    return <Section title={TITLE} description="The list counts routes from the home station." actions={action} />;
  }
  if (!survey) return <Section title={TITLE}>{fault && <Notice tone="warn">{fault}</Notice>}</Section>;

  const items = survey[kind];
  const chosen = items.at(index);
  const stretch = kind === 'stretches' ? survey.stretches.at(index) : undefined;
  const places =
    survey.destinations === 'addresses'
      ? counted(survey.routes, 'address', 'addresses')
      : counted(survey.routes, 'block');
  return (
    <Section
      title={TITLE}
      description={`What the map only guesses, busiest first, on the routes from ${placeName(home)} to ${places}.`}
    >
      <div className="row">
        <Segmented
          label="What to survey"
          value={kind}
          options={KINDS}
          onChange={(next) => {
            setKind(next);
            setIndex(0);
          }}
        />
        {chosen && (
          <Button
            variant="primary"
            icon={Pencil}
            onClick={() => openEditor({ tool: stretch ? 'road' : 'control', at: chosen.at, to: stretch?.to })}
          >
            Open in the editor
          </Button>
        )}
      </div>
      {items.length === 0 ? (
        <Notice tone="good">
          {kind === 'signals' ? 'No signal on these routes is in doubt.' : 'No road on these routes is guessed.'}
        </Notice>
      ) : (
        <div className="calibrate-pair">
          <ol className="calibrate-list calibrate-beside-map scroll" aria-label="Busiest first">
            {items.map((item, i) => (
              <ListRow
                key={i}
                title={item.name}
                detail={
                  <>
                    <span className="calibrate-count">{counted(item.routes, 'route')}</span> ·{' '}
                    {kind === 'stretches' ? stretchDetail(survey.stretches[i], units) : 'Pre-emption unknown'}
                  </>
                }
                selected={i === index}
                onClick={() => setIndex(i)}
              />
            ))}
          </ol>
          <StationMap>
            <Pin kind="station" at={home} />
            {stretch && <Highlight line={stretch.line} />}
            {chosen && !stretch && <Pin kind="turn" at={chosen.at} />}
            {chosen && !stretch && <Focus at={chosen.at} zoom={SIGNAL_ZOOM} />}
          </StationMap>
        </div>
      )}
    </Section>
  );
}
