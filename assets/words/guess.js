// What Predict says of a guess.

import { dueTime } from "../frame/readouts.js";
import { num, say } from "../frame/words.js";

/** The recorded event and everything recorded as tied with it are right. */
export function judge(state, guess) {
  const { run, frame } = state;
  const event = run.events[frame];
  const will = (subject) => `${run.name(subject)} goes ${subject.edge ? "tight" : "neutral"}`;
  const same = (subject) => run.identity(subject) === run.identity(guess);
  if (same(event)) return { right: true, why: say`Right: ${will(event)} at time ${num(event.time)}.` };
  if (run.tiedWith(frame).some(same)) {
    return {
      right: true,
      why: say`Right: ${run.name(guess)} ties with ${run.name(event)} at time ${num(event.time)}. This run takes the other first.`,
    };
  }
  const due = dueTime(state, guess);
  const stalled = guess.edge
    ? `${run.name(guess)} is not filling: no active set has just one of its ends`
    : `${run.name(guess)} is not growing`;
  const theirs = due ? say`at present rates ${will(guess)} at time ${num(due)}` : stalled;
  return { right: false, why: say`Not quite: ${theirs}. First ${will(event)}, at time ${num(event.time)}.` };
}
