import { ClipboardList, FileText, KeyRound, TriangleAlert, X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import type { Output } from '../../shared/contract';
import { messageOf } from '../../shared/errors';
import type { Attachment, EditOf } from '../../shared/overlay/edit';
import { titleOf } from '../../shared/overlay/words';
import { call, saveFile } from '../bridge';
import { useMapInfo } from '../state/app';
import { notifyError } from '../state/notices';
import { replan, useTrip } from '../state/trip';
import { Button, Card, IconButton, Notice } from '../ui';
import './overlay.css';

type Known = Output<'overlay.placesAt'>;
type Place = EditOf<'place'>;

/** A call that came by position or by page, or before the entrance was set, goes to the entrance too. */
function steerToEntrance(known: Known): void {
  const active = useTrip.getState().call;
  const entrance = known.find(({ nearby, place }) => !nearby && place.entrance)?.place.entrance;
  const now = active?.destination.entrance;
  if (!active || !entrance || (now?.lat === entrance.lat && now.lon === entrance.lon)) return;
  useTrip.setState({ call: { ...active, destination: { ...active.destination, entrance } } });
  void replan();
}

function usePlacesAtCall(): Known {
  const { lat, lon, label } = useTrip((trip) => trip.call?.destination) ?? {};
  const mapId = useMapInfo().id;
  const key = JSON.stringify([lat, lon, label]);
  const [answer, setAnswer] = useState<{ key: string; known: Known }>();
  useEffect(() => {
    if (lat === undefined || lon === undefined) return;
    let wanted = true;
    call('overlay.placesAt', { lat, lon, label }).then((known) => {
      if (!wanted) return;
      setAnswer({ key, known });
      steerToEntrance(known);
    }, notifyError);
    return () => void (wanted = false);
  }, [key, lat, lon, label, mapId]);
  return answer?.key === key ? answer.known : [];
}

async function openOutside(attachment: Attachment): Promise<void> {
  if (await call('overlay.openAttachment', attachment)) return;
  await saveFile(attachment.name, (path) => call('overlay.copyAttachment', { attachment, path }));
}

function Picture({ name, file }: Attachment) {
  const [loaded, setLoaded] = useState<{ url?: string; fault?: string }>({});
  useEffect(() => {
    call('overlay.picture', { name, file }).then(
      (url) => setLoaded({ url }),
      (error) => setLoaded({ fault: messageOf(error) }),
    );
  }, [name, file]);
  if (loaded.fault) return <Notice tone="warn">{loaded.fault}</Notice>;
  return (
    <figure>
      <figcaption className="muted">{name}</figcaption>
      {loaded.url && <img src={loaded.url} alt={name} />}
    </figure>
  );
}

function Lines({ place: { hazards, keyBox, notes } }: { place: Place }) {
  const lines = [
    { text: hazards, label: 'Hazards', Icon: TriangleAlert },
    { text: keyBox, label: 'Gate and key box', Icon: KeyRound },
    { text: notes, label: 'Notes', Icon: ClipboardList },
  ];
  return lines.map(
    ({ text, label, Icon }) =>
      text && (
        <span key={label} className="place-line" data-hazard={label === 'Hazards' || undefined}>
          <Icon size={17} role="img" aria-label={label} />
          <span>{text}</span>
        </span>
      ),
  );
}

/** Everything on file, over the map and clear of the turns where there is room. */
function PrePlan({ place, onClose }: { place: Place; onClose: () => void }) {
  const isPdf = ({ file }: Attachment) => file.endsWith('.pdf');
  const { attachments = [] } = place;
  return createPortal(
    <Card className="pre-plan" aria-label="Pre-plan" onKeyDown={(event) => event.key === 'Escape' && onClose()}>
      <header>
        <h2>{titleOf(place)}</h2>
        <IconButton icon={X} label="Close the pre-plan" autoFocus onClick={onClose} />
      </header>
      <div className="stack scroll" tabIndex={0}>
        <Lines place={place} />
        {attachments.filter(isPdf).map((pdf) => (
          <Button key={pdf.file} icon={FileText} onClick={() => void openOutside(pdf).catch(notifyError)}>
            Open {pdf.name}
          </Button>
        ))}
        {attachments
          .filter((each) => !isPdf(each))
          .map((picture) => (
            <Picture key={picture.file} {...picture} />
          ))}
      </div>
    </Card>,
    document.body,
  );
}

function PlaceSummary({ place, nearby }: Known[number]) {
  const [open, setOpen] = useState(false);
  const label = useTrip((trip) => trip.call?.destination.label);
  const files = place.attachments?.length ?? 0;
  const heading = [
    nearby ? `Nearby: ${titleOf(place)}` : place.name !== label && place.name,
    files > 0 && `Pre-plan (${files})`,
  ].filter(Boolean);
  return (
    <>
      <button type="button" className="place-notes" aria-expanded={open} onClick={() => setOpen(!open)}>
        {heading.length > 0 && <strong>{heading.join(' · ')}</strong>}
        <Lines place={place} />
      </button>
      {open && <PrePlan place={place} onClose={() => setOpen(false)} />}
    </>
  );
}

/** What the department knows of the place that the call is at. A touch shows all of it. */
export function PlaceNotes() {
  const known = usePlacesAtCall().filter(
    ({ place }) => place.hazards || place.keyBox || place.notes || place.attachments?.length,
  );
  const own = known.filter(({ nearby }) => !nearby);
  return (own.length > 0 ? own : known.slice(0, 1)).map((each) => <PlaceSummary key={each.id} {...each} />);
}
