import { FolderOpen } from 'lucide-react';
import type { MapInfo } from '../../shared/map-info';
import { useMapInfo } from '../state/app';
import { chooseMap, openSample } from '../state/maps';
import { Button, Facts, Notice, Section } from '../ui';

const COUNT_LABELS = [
  ['roads', 'Road segments'],
  ['addresses', 'Addresses'],
  ['hydrants', 'Hydrants'],
  ['stations', 'Fire stations'],
  ['signals', 'Signals'],
  ['restrictions', 'Turn restrictions'],
] as const;

const dateOf = (iso: string, timeZone?: string) =>
  new Date(iso).toLocaleDateString('en-US', { dateStyle: 'long', timeZone });

function datesOf({ dataDate, importedAt, sample }: MapInfo): string {
  const data = dataDate ? `Data of ${dateOf(dataDate, 'UTC')}.` : 'The data states no date.';
  return sample ? 'The sample that comes with Turnout.' : `${data} Imported ${dateOf(importedAt)}.`;
}

export function MapPanel() {
  const map = useMapInfo();
  const skipped = Object.entries(map.skipped).filter(([, count]) => count > 0);
  return (
    <>
      <Section title={map.name} description={datesOf(map)}>
        {map.positions === 'approximate' && (
          <Notice tone="warn">Positions on this map are approximate. Do not drive by it.</Notice>
        )}
        {map.positions === 'schematic' && (
          <Notice tone="warn">
            This map has no coordinates. It is drawn as a schematic, and its turns say neither left nor right.
          </Notice>
        )}
        <Facts facts={COUNT_LABELS.map(([key, label]) => [label, map.counts[key].toLocaleString('en-US')])} />
        {map.credits.length > 0 && <p className="station-credits">{map.credits.join(' · ')}</p>}
      </Section>
      <Section
        title="Open another map"
        description="A Turnout map (.turnout), OpenStreetMap data (.osm.pbf, .osm, .osm.gz) or a road network (.json). You can also drop the file anywhere on this window. If it cannot be read, the map in use stays open."
      >
        <div className="row">
          <Button variant="primary" icon={FolderOpen} onClick={chooseMap}>
            Open or import a map
          </Button>
          {!map.sample && <Button onClick={openSample}>Back to the sample</Button>}
        </div>
      </Section>
      {map.warnings.length + skipped.length > 0 && (
        <Section title="Notes from the import">
          {map.warnings.map((warning) => (
            <Notice key={warning} tone="warn">
              {warning}
            </Notice>
          ))}
          {skipped.length > 0 && (
            <ul aria-label="Skipped or repaired">
              {skipped.map(([phrase, count]) => (
                <li key={phrase}>
                  <strong>{count.toLocaleString('en-US')}</strong> {phrase}
                </li>
              ))}
            </ul>
          )}
        </Section>
      )}
    </>
  );
}
