import { cpus, freemem, release, totalmem } from 'node:os';
import { version } from '../../../package.json';
import type { Events } from '../../../shared/contract';
import type { Session } from '../session';
import { changedSettings } from './setting-paths';

const megabytes = (bytes: number) => Math.round(bytes / 2 ** 20);

const software = () => ({
  version,
  electron: process.versions.electron,
  node: process.versions.node,
  system: `${process.platform}-${process.arch}-${release()}`,
});

/** Logs what support needs to know of a shift. Each entry picks its own fields, so that no payload is copied whole. */
export function logSession(session: Session): void {
  const { log, fleet } = session;
  const logMap = () => log.write('map', { sample: session.map.info.sample, ...session.map.info.counts });
  log.write('started', { ...software(), notices: session.state.notices.length, fleetFaults: fleet.faults.length });
  logMap();
  let { base } = session.map;
  session.onMapChange((map) => {
    if (map.base !== base) logMap();
    base = map.base;
  });
  session.onSettingsChange((now, before) => {
    const changed = changedSettings(before, now);
    if (changed.length > 0) log.write('settings', { changed: changed.join(',') });
  });
  session.onEvent((name, payload) => {
    if (name === 'gps.status') log.write('gps', { state: (payload as Events[typeof name]).state });
    if (name === 'dispatch.arrived') log.write('page', { located: (payload as Events[typeof name]).located });
  });
  session.onDispose(() => log.write('stopped'));
}

/** Plain text, so that whoever sends it can read it first. It holds no call, position, path or host name. */
export function diagnosticsText({ map, settings, fleet, log, overlay }: Session): string {
  const { sample, formatVersion, positions, dataDate, importedAt, counts } = map.info;
  const { units, theme, profile, apparatus, weights, laptop, gps, dispatch } = settings;
  const facts = {
    savedAt: new Date().toISOString(),
    software: software(),
    computer: {
      processor: cpus().at(0)?.model,
      cores: cpus().length,
      memoryMb: megabytes(totalmem()),
      freeMb: megabytes(freemem()),
      engineMb: megabytes(process.memoryUsage.rss()),
      runningS: Math.round(process.uptime()),
    },
    map: { sample, formatVersion, positions, dataDate, importedAt, counts, edits: overlay.edits.length },
    settings: {
      ...{ units, theme, profile, apparatus, weights, laptop },
      gpsSource: gps.source?.kind ?? null,
      watchesFolder: dispatch.folder !== null,
      hasHomeStation: settings.homeStation !== null,
    },
    fleetFile: {
      found: fleet.found,
      defaults: [...fleet.defaults.keys()],
      locked: [...fleet.locked.keys()],
      faults: fleet.faults.length,
    },
  };
  return `Turnout diagnostics\n\n${JSON.stringify(facts, null, 2)}\n\nLog\n\n${log.read()}`;
}
