import { openQuestion } from '../../../shared/call-view';
import { useCall } from '../../state/call';
import { LatestUpdate } from './LatestUpdate';
import { Messages } from './Messages';
import { Question } from './Question';
import { StandDown } from './StandDown';
import { WaitingCalls } from './WaitingCalls';
import './pages.css';

/** Whatever from dispatch needs the crew, the most pressing first. The run goes on behind it. */
export function PagePrompt() {
  const call = useCall((state) => state.call);
  const question = useCall(openQuestion);
  const isCalledOff = call?.standDown && !call.standDown.seen;
  return (
    <>
      {call?.standDown && <StandDown call={call} />}
      <Messages onlyUrgent={Boolean(isCalledOff || question)} />
      {!isCalledOff && question && <Question key={question.id} question={question} />}
      {!isCalledOff && !call?.correction && <LatestUpdate />}
      {(isCalledOff || !question) && <WaitingCalls />}
    </>
  );
}
