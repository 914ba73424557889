import { app } from 'electron';
import { faultFields, type Log } from '../app/fleet/log';

export function logCrashes(log: Log): void {
  // With no listener, Electron puts an error box over the map and waits for it to be answered.
  process.on('uncaughtException', (error) => {
    log.write('uncaught', faultFields(error));
    console.error(error);
  });
  process.on('unhandledRejection', (error) => {
    log.write('unhandled', faultFields(error));
    console.error(error);
  });
  app.on('render-process-gone', (_event, _contents, { reason, exitCode }) =>
    log.write('window-gone', { reason, exitCode }),
  );
  app.on('child-process-gone', (_event, { type, reason, exitCode }) =>
    log.write('helper-gone', { type, reason, exitCode }),
  );
}
