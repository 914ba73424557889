import { expect, test } from 'vitest';
import { actionFor } from '../../shared/dispatch/action';
import { inventedTown } from '../../tests/support/invented-town';
import { createSearch } from '../search';
import { readPage } from './read-page';

const search = createSearch(inventedTown());
const read = (text) => readPage(search, text.replace('@', '8 MCADAM LN'));

const PAGES = {
  'cancel none': [
    'CANCEL @',
    'CAD:{E4} CANCEL FURTHER RESPONSE;@',
    '**CANCELED** FALL @',
    'CANCEL: FALL @',
    'Nature: CANCELRUN\nAddress: @',
    'Type: 10-22 Loc: @',
    '@; CANCEL',
    '{"nature":"FALL","address":"@","isCancelled":true}',
    '<CallCanceled><Nature>FALL</Nature><Address>@</Address></CallCanceled>',
    'Type: FALL\nLoc: @\nCanceled: 10/22/27 14:03',
    'Nature\tFALL\nAddress\t@\nCanceled\t[X]',
    'E1 CANCEL PER PD',
    'Subject: Disregard\nType: FALL\nLoc: @',
    'E4 stand down, @',
    'Type: FALL\nLoc: @\nStatus: Cancelled',
    'Call 26-1234 has been cancelled',
  ],
  'close none': [
    'Event Closed: F26001\nLOC: @',
    'Call cleared: FALL @',
    'CLEAR @',
    'FALL @ E4 DISP 07:30 ENR 07:31 OS 07:36 AVL 07:58',
    'Type: FALL\nLoc: @\nDispatch - 14:26:32  En-route- 14:27:47  Cleared - 15:31:05',
    'Type: FALL Loc: @ PAGED >09:10 ENRT >09:11 CLEAR >09:44',
    'FALL @\nUnit Disp Enrt Arr Clear\nE4 0910 0911 0915 0944',
    '{"nature":"FALL","address":"@","closedAt":"2027-10-22T14:03:00Z"}',
    'FALL @\nUNIT  DISP      ARRV      TRAN      CLEAR\nM4    03:09:51  03:17:02  03:34:19  04:20:55',
    '{"type":"FALL","address":"@","closed_at":1798180000}',
    'FALL @\nUnit Dispatched Enroute Arrived Cleared\nE1 14:03:00 14:04:10 14:09:00 14:40:00',
    '(Unit Times) FALL @ Dispatched: 07:30',
    'ID#:26-05-04321 - UNIT:L2 - DISP: 09:16:05 - ER: - OUT:',
  ],
  'notice none': [
    'TEST PAGE @',
    'Type: TEST Loc: @',
    'FIRE DRILL @',
    'Training tonight 1900 hrs at @',
    'Live burn training Saturday, @',
    'Fire hydrant testing on N Main St today',
    'Hydrant out of service at @',
    'N MAIN ST closed at 5TH AV until 5pm',
  ],
  'update ask': [
    'UPDATE @ PD ON SCENE',
    'CAD:Update: ;FALL;@',
    'CAD:UNDER CONTROL;@',
    'FALL @\nUNIT  DISP      ARRV      TRAN      CLEAR\nM4    03:09:51  03:17:02  03:34:19',
    'FALL|@|D:0347|E:0350|A:0355|C:0412',
    'Additional info: @, dog in yard',
  ],
  'call ask': [
    'Type: SICK Loc: @ Notes: PT CANCELLED DIALYSIS',
    'FIRE @ Notes: E9 canceled, M2 continue',
    'MEDIC CANCELED, ENGINE CONTINUE; FIRE; @',
    'FALL @ CANCELLED',
    'Type: FALL Loc: @ Notes: CANCEL PER PD',
    'Type: FALL\nLoc: @\nNotes: no further units needed',
    'Type: FALL\nLoc: @\nTriage case cancelled: caller hung up',
    'Type: STRUCTURE FIRE Loc: @ Notes: THIS IS A TEST',
    '10-22 FALL @',
    'RECALL BOX 14 FIRE @',
    'thumb caught in a drill @',
    'FIRE @\nE4 Disp: 09:10 Clear: 09:20\nL2 Disp: 09:21 Clear:',
  ],
  'call route': [
    'Type: ALARM Loc: @ Notes: DO NOT CANCEL, SMOKE SEEN',
    'Type: FALL\nLoc: @\nCanceled:\nCleared:',
    'Type: FALL\nLoc: @\nDispatch Time: 02:29:26\nClear Time: 00:00:00\nCall Closed: 00/00/0000 00:00:00',
    'Type: FALL\nLoc: @\nLast updated: 07:31',
    'Type: SICK Loc: @ Notes: had a blood test today, airway is clear',
    'FALL AT TRAINING CENTER @',
    'Type: MEDICAL CLASS 2 Loc: @',
    'CHOKING @ AT DINNER',
    'HEAD INJURY @ CLOSED HEAD INJ',
    'STRUCTURE FIRE @ THIS IS NOT A DRILL',
    'ELEVATOR RECALL ALARM @',
    '2027-10-22 14:03 STRUCTURE FIRE @',
    'Type: FALL\nLoc: @\nBox: 10-22\nUnits: E2 CX12',
    'Station 32 Rip & Run Report\nNature: FALL\nAddress: @',
    'Canceled: No\nType: FALL\nLoc: @\nClosed:     Taken by: desk 3',
    'Type: FALL\nLoc: @\nClosed: 01/01/1900 12:00 AM\nRoad Status: Closed',
    'Type: FALL\nLoc: @\nCancel Reason:\nCancel Time:',
    'FALL @ Status: DISPATCHED Cancel Reason: none',
    'FALL\n@\nDispatch 14:51\nEnroute\nClear',
    'FALL\n@\n\nIf you received this in error, disregard it.',
    'Nature: CLOSED FRACTURE\nAddress: @\nOpen: 09:00\nClose: 17:00',
    'TREE DOWN @; ROAD CLOSED 14:00',
    'Canceled\t[ ]\nNature\tFALL\nAddress\t@\nCleared\nTest\tNo',
    '6D2, @\nPhone service class: WIRELESS',
  ],
};

test.each(Object.entries(PAGES).flatMap(([outcome, texts]) => texts.map((text) => [text, outcome])))(
  '%j: %s',
  (text, outcome) => expect(`${read(text).page.kind} ${actionFor(read(text))}`).toBe(outcome),
);

test('a cancellation keeps its place, so that it can be matched to its call', () => {
  expect(read('CANCEL @').places).toMatchObject([{ label: '8 McAdam Lane' }]);
});

test.each([
  ['FALL @ Inc# f26-001234', 'F26-001234'],
  ['CALL: FALL\nADDR: @\nID: 260010002', '260010002'],
  ['CAD #1469684: FALL @', '1469684'],
  ['Run: 412345 Incident Number: 2026-77 FALL @', '2026-77'],
  ['Event Closed: F26001 @', 'F26001'],
  ['EF26001234;FALL;@', 'EF26001234'],
  ['FALL @ 4345550100 21999-1234 20260502', undefined],
  ['Unit ID: 4101 Call: 17B01 FALL @', undefined],
  ['FALL @ X: 11489000 Y: 3898000', undefined],
  ['CAD:1400 KESTREL PIKE;FALL', undefined],
])('the incident of %j is %s', (text, incident) => expect(read(text).page.incident).toBe(incident));
