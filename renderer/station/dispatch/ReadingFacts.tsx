import { actionFor, doubtsToAsk } from '../../../shared/dispatch/action';
import { doubtWords } from '../../../shared/dispatch/doubt-words';
import type { PageKind, PageReading } from '../../../shared/dispatch/page';
import { useUnits } from '../../state/app';
import { Badge } from '../../ui';
import { placeName } from '../../ui/place-name';

const KIND_WORDS: Record<PageKind, string> = {
  call: 'No location on this map',
  update: 'Update',
  cancel: 'Cancellation',
  close: 'Closing report',
  notice: 'Notice or test',
};

/** What an idle cab does with a page, and why. */
export function Verdict({ reading }: { reading: PageReading }) {
  const units = useUnits();
  const { kind = 'call' } = reading.page;
  const action = actionFor(reading);
  if (action === 'route') return <Badge tone="good">Routes to {placeName(reading.places[0])}</Badge>;
  if (action === 'none' && reading.places.length > 0)
    return <Badge tone="neutral">{KIND_WORDS[kind]}: offered if no call matches it</Badge>;
  if (action === 'none') return <Badge tone={kind === 'call' ? 'warn' : 'neutral'}>{KIND_WORDS[kind]}</Badge>;
  const [doubt] = doubtsToAsk(reading.doubts);
  return <Badge tone="warn">Asks: {doubt ? doubtWords(doubt, units) : KIND_WORDS[kind]}</Badge>;
}

export function ReadingFacts({ label, reading }: { label: string; reading: PageReading }) {
  const { where, nature, unit, crossStreets, incident, responding, notes } = reading.page;
  const facts = {
    Address: where,
    Nature: nature,
    Apartment: unit,
    'Cross streets': crossStreets.join(' / '),
    Incident: incident,
    Rigs: responding,
    Notes: notes,
  };
  return (
    <div className="page-reading" role="group" aria-label={label}>
      <p className="row">
        <Verdict reading={reading} />
        <span className="muted">{reading.isTaught ? 'Read by your marks' : 'Read the general way'}</span>
      </p>
      <dl>
        {Object.entries(facts).map(([name, value]) => (
          <div key={name} hidden={!value}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
