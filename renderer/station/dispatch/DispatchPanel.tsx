import { FolderOpen } from 'lucide-react';
import { useState } from 'react';
import { isDesktop, pickFolder } from '../../bridge';
import { updateSettings, useApp } from '../../state/app';
import { notifyError } from '../../state/notices';
import { Badge, Button, Notice, Section, TextField } from '../../ui';
import { forgetRecent, usePages } from '../../state/pages';
import { timeWords } from '../../ui/time-words';
import { FormatSection, HomeTownsSection } from './FormatSection';
import { Verdict } from './ReadingFacts';
import './dispatch.css';

const SOURCES = { paste: 'Pasted', folder: 'From the folder', launch: 'From a link or another program' };

const watch = (folder: string | null) => updateSettings({ dispatch: { folder } });

function FolderSection() {
  const folder = useApp((app) => app.settings.dispatch.folder);
  const fault = usePages((pages) => pages.folderFault);
  const [draft, setDraft] = useState<string>();
  const commit = () => {
    // Windows puts quotes round a path that it copies.
    if (draft !== undefined) void watch(draft.trim().replace(/^"(.*)"$/, '$1') || null);
    setDraft(undefined);
  };
  const choose = () => pickFolder().then((picked) => (picked ? watch(picked) : undefined), notifyError);
  return (
    <Section
      title="Watched folder"
      description="Have the dispatch client save each page here: as text, JSON, XML, e-mail or PDF, or added to a log. Turnout only reads the folder, and files already in it start nothing."
      actions={
        <>
          {isDesktop && (
            <Button variant={folder ? 'secondary' : 'primary'} icon={FolderOpen} onClick={choose}>
              Choose a folder
            </Button>
          )}
          {folder && <Button onClick={() => watch(null)}>Stop watching</Button>}
        </>
      }
    >
      <TextField
        label="Folder"
        placeholder="None"
        value={draft ?? folder ?? ''}
        onChange={setDraft}
        onBlur={commit}
        onKeyDown={(event) => event.key === 'Enter' && commit()}
      />
      {folder && fault && <Notice tone="danger">{fault} Turnout keeps trying.</Notice>}
      {folder && !fault && <Notice tone="good">Watching for pages.</Notice>}
    </Section>
  );
}

export function DispatchPanel() {
  const received = usePages((pages) => pages.received);
  return (
    <>
      <FolderSection />
      <FormatSection />
      <HomeTownsSection />
      <Section
        title="Pages received"
        description="A page can also be pasted on the cab screen, or sent as a turnout:// or geo: link."
      >
        {received.length === 0 && <p className="muted">None since Turnout started.</p>}
        <ul className="page-log">
          {received.map((incoming, index) => (
            <li key={index}>
              <p>
                {incoming.fault ? <Badge tone="danger">Not opened</Badge> : <Verdict reading={incoming} />}{' '}
                <span className="muted">
                  {timeWords(incoming.at)} · {SOURCES[incoming.source]}
                </span>
              </p>
              <p className="page-text">{incoming.fault ?? incoming.page.text}</p>
            </li>
          ))}
        </ul>
      </Section>
      <Section
        title="Recent calls"
        description="The last 20 are kept on this computer, with their pages. Clearing them also empties Pages received."
        actions={<Button onClick={forgetRecent}>Clear recent calls</Button>}
      />
    </>
  );
}
