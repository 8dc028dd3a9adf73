// Makes some kinds of shape stand out, by deepening their fills and fading the others towards the paper.

const channels = (colour) => [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));

function mix(colour, other, share) {
  const target = channels(other);
  return `rgb(${channels(colour).map((value, i) => Math.round(value + share * (target[i] - value)))})`;
}

/** Colours are mixed, not made translucent, because a moat is painted over the wider ones around it. */
export function emphasised(shapes, keys, { paper }, fading = 0.78) {
  return shapes.map((shape) => {
    if (!shape.key) return shape;
    const lit = keys.includes(shape.key);
    const shade = (colour) =>
      colour && (lit ? mix(colour, paper, shape.stroke ? 0 : -0.9) : mix(colour, paper, fading));
    return { ...shape, fill: shape.stroke ? shape.fill : shade(shape.fill), stroke: shade(shape.stroke) };
  });
}
