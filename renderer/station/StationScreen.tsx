import { ArrowLeft } from 'lucide-react';
import { BrandMark } from '../app/Brand';
import { useFleet } from '../fleet/fleet-state';
import { PinGate } from '../fleet/PinGate';
import { showCab, showStation, useApp } from '../state/app';
import { Button } from '../ui';
import { PANELS } from './panels';
import './station.css';

export function StationScreen() {
  const openId = useApp((app) => app.panel);
  const pin = useFleet((fleet) => fleet.pin);
  if (!pin) return null;
  if (pin.locked) return <PinGate status={pin} />;
  const open = PANELS.find((panel) => panel.id === openId) ?? PANELS[0];
  return (
    <div className="station">
      <header className="station-side">
        <div className="station-brand">
          <BrandMark size={40} />
          <p>
            <strong>Turnout</strong> <span className="eyebrow">Station</span>
          </p>
        </div>
        <Button variant="primary" icon={ArrowLeft} autoFocus onClick={showCab}>
          Back to cab
        </Button>
        <nav className="scroll" aria-label="Station">
          {PANELS.map(({ id, title, icon: Icon }) => (
            <button key={id} type="button" aria-current={id === open.id && 'page'} onClick={() => showStation(id)}>
              <Icon size={21} aria-hidden />
              {title}
            </button>
          ))}
        </nav>
      </header>
      <main key={open.id} className={open.fill ? 'station-fill' : 'station-page scroll'}>
        <h1 className={open.fill ? 'visually-hidden' : undefined}>{open.title}</h1>
        <open.Panel />
      </main>
    </div>
  );
}
