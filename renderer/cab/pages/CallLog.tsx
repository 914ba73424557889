import type { Incident, LogEntry } from '../../../shared/call';
import { clockTime } from '../../../shared/clock-time';
import { act, useCall } from '../../state/call';
import { Button } from '../../ui';
import { NoteTile } from '../call/NoteTile';
import './pages.css';

const KIND_WORDS: Record<LogEntry['kind'], string> = {
  call: 'Dispatched',
  update: 'Update',
  correction: 'Correction',
  cancel: 'Canceled',
  close: 'Closing report',
  notice: 'Notice',
};

const linesOf = ({ kind, lines }: LogEntry) =>
  kind === 'cancel' || kind === 'close' ? [KIND_WORDS[kind], ...lines] : lines;

/** The first page's notes lead, since they say why the rig is going. Then the latest, which a clamp would cut off. */
export function LogSummary({ log }: Pick<Incident, 'log'>) {
  const [first, ...later] = log;
  if (!first) return null;
  return [first, ...later.reverse()].map(
    (entry, index) =>
      linesOf(entry).length > 0 && (
        <span key={index} className="log-line">
          {index > 0 && <time>{clockTime(entry.at)}</time>} {linesOf(entry).join(' · ')}{' '}
        </span>
      ),
  );
}

/** What dispatch has said of the call. A touch shows every line with its time, and each page as it came. */
export function CallLog() {
  const call = useCall((state) => state.call);
  if (!call?.page || (call.log.length === 1 && call.page.text === call.asTyped)) return null;
  const { log } = call;
  const title = log.length > 1 ? `Dispatch, ${log.length} pages` : 'Dispatch page';
  return (
    <NoteTile label="Page" title={title} summary={<LogSummary log={log} />}>
      {call.joined?.map(({ id, headline }) => (
        <Button key={id} onClick={() => act({ type: 'unjoin', id })}>
          Not the same call: {headline || 'no address'}
        </Button>
      ))}
      <ol className="call-log" aria-label="Log">
        {log.map((entry, index) => (
          <li key={index} data-kind={entry.kind}>
            <time>{clockTime(entry.at)}</time>
            <div>
              <p className="eyebrow">{KIND_WORDS[entry.kind]}</p>
              {entry.lines.map((line, row) => (
                <p key={row} className="call-log-news">
                  {line}
                </p>
              ))}
              <p className="page-text muted">{entry.text}</p>
            </div>
          </li>
        ))}
      </ol>
    </NoteTile>
  );
}
