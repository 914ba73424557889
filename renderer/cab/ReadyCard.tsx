import { BrandMark } from '../app/Brand';
import { showStation, useMapInfo } from '../state/app';
import { Button, Card } from '../ui';

/** What the column shows between calls. */
export function ReadyCard() {
  const { sample, counts } = useMapInfo();
  return (
    <Card className="ready-card" aria-label="Ready">
      <div className="ready-heading">
        <BrandMark size={44} />
        <div>
          <h2>Ready for a call</h2>
          <p className="muted">
            Type {counts.addresses > 0 ? 'an address' : 'a street'} or two cross streets, or touch the map.
          </p>
        </div>
      </div>
      {sample && <Button onClick={() => showStation('map')}>Set up your own map</Button>}
    </Card>
  );
}
