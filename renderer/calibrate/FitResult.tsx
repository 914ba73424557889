import { percent, verdictText, type Calibration } from '../../shared/calibrate/fit';
import { unitOf, WEIGHT_LABELS } from '../routing/weight-labels';
import { updateSettings, useApp } from '../state/app';
import { notify } from '../state/notices';
import { Button, Notice } from '../ui';

function BeforeAndAfter({ heading, rows }: { heading: string; rows: string[][] }) {
  return (
    <table className="calibrate-table">
      <thead>
        <tr>
          <th scope="col">{heading}</th>
          <th scope="col">Before</th>
          <th scope="col">After</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(([label, before, after]) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td>{before}</td>
            <td>{after}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function FitResult({ result, onDone }: { result: Calibration; onDone: () => void }) {
  const { weights, profile } = useApp((app) => app.settings);
  const { heldOut, fitted, changes, verdict, skipped, unexplained } = result;
  const isBetter = verdict === 'better';

  async function accept() {
    await updateSettings({ weights: { ...weights, response: result.weights } });
    // A save that fails is taken back, and has its own notice.
    if (changes.some(({ name, after }) => useApp.getState().saved.weights.response[name] !== after)) return;
    notify({ tone: 'good', message: 'The fitted weights are in use. Routing has them, with a reset.' });
    onDone();
  }

  return (
    <>
      <Notice tone={isBetter ? 'good' : fitted.before === 1 ? 'info' : 'warn'}>{verdictText(result)}</Notice>
      {result.routes > 0 && (
        <BeforeAndAfter
          heading="Agreement, by length"
          rows={[
            ...(heldOut ? [['Routes left out of the fit', percent(heldOut.before), percent(heldOut.after)]] : []),
            ['The fitted routes themselves', percent(fitted.before), percent(fitted.after)],
          ]}
        />
      )}
      {changes.length > 0 && (
        <BeforeAndAfter
          heading="Weight"
          rows={changes.map(({ name, before, after }) => [
            WEIGHT_LABELS.response[name],
            ...[before, after].map((value) => `${value}${unitOf(name) === 'seconds' ? ' s' : ''}`),
          ])}
        />
      )}
      {unexplained.length > 0 && (
        <p className="muted">
          Turnout would still go another way for: {unexplained.join('; ')}. Check the lanes and signals there.
        </p>
      )}
      {skipped.map(({ name, reason }, i) => (
        <Notice key={i} tone="warn">
          {name} was skipped. {reason}
        </Notice>
      ))}
      {changes.length > 0 && profile !== 'response' && (
        <Notice tone="warn">These weights are for the Response profile, which is not the default in Routing.</Notice>
      )}
      {changes.length > 0 && (
        <div className="row">
          <Button variant={isBetter ? 'primary' : 'secondary'} onClick={accept}>
            {isBetter ? 'Use these weights' : 'Use them anyway'}
          </Button>
          <Button onClick={onDone}>Keep the present weights</Button>
        </div>
      )}
    </>
  );
}
