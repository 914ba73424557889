import { appendFileSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writePack } from '../../electron/map/pack-file';
import { at, inventedTown } from '../support/invented-town';
import { emailOf, pdfOf, scanPdf } from '../support/page-documents';
import { scratchDir } from '../support/scratch';
import { launch } from './launch';
import { layoutFaults } from './layout-faults';

async function cabWithFolder(options = {}) {
  const [folder, pack] = [scratchDir(), join(scratchDir(), 'elmstead.turnout')];
  await writePack(pack, inventedTown());
  const cab = await launch(options);
  await cab.call('map.open', { paths: [pack] });
  await cab.call('settings.update', { homeStation: at(600, 0), dispatch: { folder } });
  // What is in the folder at its first look is not new.
  await expect.poll(() => existsSync(join(cab.dataDir, 'page-folder.json'))).toBe(true);
  return { ...partsOf(cab), folder };
}

function partsOf(cab) {
  const region = (name) => cab.page.getByRole('region', { name, exact: true });
  const textOf = (name) => async () => (await region(name).allInnerTexts()).join('');
  const touch = (name) => cab.page.getByRole('button', { name }).first().click();
  return { ...cab, region, touch, card: textOf('Call'), question: textOf('New page'), message: textOf('Message') };
}

const FORM = [
  'Incident: 26-000412',
  'Nature: STRUCTURE FIRE',
  'Address: 418 QUILLFEATHER DR',
  'Apt: 4B',
  'Canceled: No',
  'Notes: CHILD TRAPPED, GATE CODE 4412',
];

test('one call gives one card, as text, JSON, XML, e-mail and PDF, and a scan sounds', async () => {
  const { folder, call, card, message, touch } = await cabWithFolder();
  const [pdf, notes] = [await pdfOf(FORM), 'CHILD TRAPPED, GATE CODE 4412'];
  const location = { houseNumber: 418, streetName: 'QUILLFEATHER', streetType: 'DR', unit: '4B' };
  const files = {
    'a.txt': FORM.join('\r\n'),
    'b.json': JSON.stringify({
      incident: { id: '26-000412', nature: 'STRUCTURE FIRE', location, canceled: false, notes },
    }),
    'c.xml': `<Call><IncidentNumber>26-000412</IncidentNumber><Nature>STRUCTURE FIRE</Nature><Location Apt="4B">
      <Address>418 QUILLFEATHER DR</Address></Location><Canceled>false</Canceled><Notes>${notes}</Notes></Call>`,
    'd.eml': emailOf({ subject: 'Dispatch', html: FORM.join('<br>') }),
    'e.eml': emailOf({
      subject: 'Dispatch',
      attachments: [{ name: 'run.pdf', type: 'application/pdf', content: pdf }],
    }),
    'f.pdf': pdf,
  };
  const cards = [];
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(folder, name), content);
    await expect.poll(card, { message: name }).toMatch(/Between.*Book page/s);
    cards.push((await card()).replace(/\d\d:\d\d.*/, ''));
    await touch('End call');
    await call('calls.forget');
  }
  expect(cards[0]).toMatch(/STRUCTURE FIRE.*418 Quillfeather Drive.*Apt 4B.*CHILD TRAPPED, GATE CODE 4412/s);
  expect(cards).toEqual(cards.map(() => cards[0]));

  writeFileSync(join(folder, 'scan.pdf'), await scanPdf());
  await expect.poll(message).toMatch(/scan\.pdf is a scan/);
  expect((await call('call.state')).missed).toMatchObject({ tone: 'call' });
});

test('a log’s pages reach the crew through questions, undoing and a restart, on half a screen', async () => {
  const first = await cabWithFolder({ size: [683, 768] });
  const { folder, dataDir, page, touch, card, question, message, region } = first;
  const send = (text) => appendFileSync(join(folder, 'pages.log'), `${text}\r\n`);

  // The reader's word is not the last: a page that reads as a notice is still a touch from its route.
  send('Inc# 26-000101 TEST CALL 8 MCADAM LN');
  await expect.poll(question).toMatch(/Reads as a notice.*TEST CALL 8 MCADAM LN/s);
  await touch(/Go to 8 McAdam/);

  send('Inc# 26-000102 CARDIAC ARREST 8 MCADAM LN CPR');
  await touch('Same call');
  await expect.poll(card).toMatch(/CARDIAC ARREST.*CPR/s);
  await touch('Undo');
  await expect.poll(question).toContain('CARDIAC ARREST');
  expect(await card()).not.toContain('CPR');
  await touch('Stay on this call');

  send('Inc# 26-000103 FALL 100 MAIN ST');
  await expect.poll(question).toContain('More than one place fits');
  expect(await question()).not.toContain('Same call');
  send('E1 CANCEL PER PD');
  await expect.poll(message).toContain('E1 CANCEL PER PD');
  expect(await page.evaluate(layoutFaults)).toEqual([]);
  await region('Message').getByRole('button', { name: 'Dismiss' }).click();
  await touch('Stay on this call');

  send('Inc# 26-000104 BARN FIRE 77 NOWHERE RD HORSES INSIDE');
  await expect.poll(question).toContain('Type a place for it');
  const box = page.getByRole('combobox', { name: 'Destination' });
  await box.pressSequentially('n main st');
  send('Inc# 26-000105 CHOKING 5 ZORBLAT WAY');
  await expect.poll(question).toContain('CHOKING');
  await box.pressSequentially(' & 6th ave');
  await box.press('Enter');
  await region('Call').getByText('BARN FIRE').waitFor();
  await touch('Stay on this call');
  await expect.poll(card).toMatch(/BARN FIRE.*77 Nowhere Rd.*Approximate.*Routed to North Main.*HORSES INSIDE/s);
  await first.close();

  send('Inc# 26-000104 CORRECT ADDRESS IS 16 OLD COURT RD');
  const again = partsOf(await launch({ dataDir, size: [683, 768] }));
  await again.touch('Keep the first address');
  await again.touch('Go to 16 Old Court Road instead');
  await expect.poll(again.card).toMatch(/BARN FIRE.*16 Old Court Road.*Exact.*HORSES INSIDE/s);
  expect((await again.call('dispatch.status')).received).toHaveLength(1);

  // On the road, a pasted page leaves the call in sight.
  await again.touch(/^Next$/);
  await again.app.evaluate(({ clipboard }) => clipboard.writeText('Inc# 26-000104 SCENE NOT SECURE'));
  await again.page.keyboard.press('Control+V');
  await again.page.getByRole('status').filter({ hasText: 'SCENE NOT SECURE' }).waitFor();
  await again.region('Call').waitFor();
});
