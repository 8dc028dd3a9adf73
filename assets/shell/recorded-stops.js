// Where the λ₁ slider can stop in a recording.

import { splitLambda } from "../frame/numbers.js";

/** `stepOf(value, side)` is a λ₁'s place on the slider. Those off its `steps` are left out. */
export function stopsOf(lambdas, stepOf, steps) {
  const stops = lambdas.map((lambda) => {
    const { value, side } = splitLambda(lambda);
    return { lambda, step: stepOf(value, side) };
  });
  return stops.filter(({ step }) => step > -2 && step < steps + 2).sort((a, b) => a.step - b.step);
}

export const nearestStop = (stops, step) =>
  stops.reduce((best, stop) => (Math.abs(stop.step - step) < Math.abs(best.step - step) ? stop : best)).lambda;

/** Undefined at the end. */
export const nextStop = (stops, from, upwards) =>
  (upwards ? stops.find(({ step }) => step > from) : stops.findLast(({ step }) => step < from))?.lambda;
