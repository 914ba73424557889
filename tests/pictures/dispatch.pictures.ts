import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writePack } from '../../electron/map/pack-file';
import { launch } from '../e2e/launch';
import { startRouter } from '../e2e/router';
import { driveAlong } from '../support/drives';
import { realPack } from '../support/real-packs';
import { scratchDir } from '../support/scratch';
import { picture } from './picture';

const CRASH = 'CALL: VEHICLE FIRE\nADDR: I-795 AT OWINGS MILLS BLVD\nID: 260010001';
const aboutFirst = (more) => `CALL: VEHICLE FIRE\nID: 260010001\n${more}`;

test('pages, questions and GPS', async () => {
  const pack = join(scratchDir(), 'Reisterstown.turnout');
  await writePack(pack, await realPack('us-md-reisterstown'));
  const { page, call, clickMenu, resize } = await launch({ size: [1280, 720] });
  await call('map.open', { paths: [pack] });
  const [homeStation] = (await call('search.find', { text: 'Garrison Fire Department' })).results;
  await call('settings.update', { homeStation, theme: 'day' });
  const region = (name) => page.getByRole('region', { name, exact: true });
  const touch = (name) => page.getByRole('button', { name }).first().click();
  const send = (text) => call('dispatch.paste', { text, surely: true });

  await send(`${CRASH}\nINFO: DRIVER STILL INSIDE`);
  await region('New page').waitFor();
  await picture(page, 'dispatch-question');
  await touch(/^1 Go to/);
  await send(aboutFirst('INFO: PD ON SCENE'));
  await send(aboutFirst('INFO: DRIVER IS OUT, FUEL ON ROAD'));
  await touch(/^Dispatch, 3 pages/);
  await picture(region('Page'), 'dispatch-log');
  await touch('Close the page');

  await send('CALL: GAS LEAK\nADDR: OWINGS MILLS BLVD / RED RUN BLVD\nID: 260010002\nINFO: STRUCK MAIN');
  await picture(region('New page'), 'dispatch-another-call');
  await touch('Stay on this call');
  await touch(/^Next$/);
  await picture(page, 'gps-next');

  const { port, send: sendFixes } = await startRouter();
  await call('settings.update', { gps: { source: { kind: 'udp', host: '127.0.0.1', port }, muted: false } });
  await expect.poll(async () => (await call('gps.state')).status.state).toBe('no-data');
  const { coordinates } = (await call('call.state')).view.outcome.route.geometry;
  await sendFixes(driveAlong(coordinates, { cruiseMps: 20 }).filter(({ alongM }) => alongM < 400));
  await send(aboutFirst('ADDR: REISTERSTOWN RD / PAINTERS MILL RD'));
  await picture(region('New page'), 'dispatch-correction');
  await touch('Keep the first address');
  await send('CALL CANCELED\nID: 260010001\nINFO: FIRE OUT, PER PD');
  await picture(region('Canceled'), 'dispatch-canceled');
  await touch('End the call');
  await send('CANCEL\nCALL: BRUSH FIRE\nADDR: REISTERSTOWN RD / PAINTERS MILL RD\nID: 260010003');
  await picture(region('New page'), 'dispatch-not-a-call');
  await region('New page').getByRole('button', { name: 'Dismiss' }).click();

  await resize([1280, 1000]);
  await clickMenu('station');
  await page.getByText('GPS and voice').click();
  await page.getByText('Receiving fixes').waitFor();
  await picture(region('Receiver'), 'gps-receiver');
});
