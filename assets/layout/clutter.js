// How cluttered a small drawing is, and a search that moves one vertex at a time to clear it.
// Clutter is a sum over crowding, strain, crossings and grazes.
import { edgesAt, endsAt, otherEnd } from "./edges.js";
import { heading, power, square, sum } from "./numbers.js";
import { confined, cornerFor, distance, distanceToSegment, parts, squaredDistance } from "./plane.js";

const [CROWDING, STRAIN, GRAZING, TOUCHING, CROSSING] = [0.8, 7, 20, 25, 40];
const OFFERS = 23;

export class Clutter {
  constructor({ n, edges }) {
    this.edges = edges.map(({ a, b, length, weight }) => ({
      a,
      b,
      length,
      stiffness: STRAIN * square(weight),
      crossing: power(weight, 1.3),
      grazing: GRAZING * power(weight, 0.85),
      // An edge of the tree needs room for an outline around it; another has only to miss the vertex.
      room: 0.35 + 0.5 * weight,
      // Nearer than this, a vertex seems to lie on the tree, which is not worth a few crossings of other edges.
      touch: weight === 1 ? 0.4 : 0,
    }));
    this.own = edgesAt(n, this.edges);
    this.sides = new Float64Array(n);
  }

  of(points) {
    return sum(points.map((point, v) => this.at(points, v, point, this.passing(points, v, 0))));
  }

  /** Offer each vertex some places around it, nearer with each sweep, and move it to the best. */
  *tidied(start, random) {
    const points = [...start];
    const sweeps = Math.min(16, Math.floor(800 / points.length));
    for (let sweep = 0; sweep < sweeps; sweep++) {
      const reach = 2.7 * power(1 / 8, sweep / (sweeps - 1));
      for (let v = 0; v < points.length; v++) {
        yield;
        points[v] = this.bestPlace(points, v, reach, random);
      }
    }
    return points;
  }

  bestPlace(points, v, reach, random) {
    const [here, corner] = [points[v], cornerFor(points.length)];
    const passing = this.passing(points, v, reach);
    let best = here;
    let lowest = this.at(points, v, here, passing);
    for (let offer = 1; offer <= OFFERS; offer++) {
      const jump = reach * square(offer / OFFERS);
      const { x, y } = heading(random());
      const place = confined(here.x + jump * x, here.y + jump * y, corner);
      const penalty = this.at(points, v, place, passing, lowest);
      if (penalty < lowest) [best, lowest] = [place, penalty];
    }
    return best;
  }

  /** The edges that v can graze, if it moves no further than `reach`. */
  passing(points, v, reach) {
    const near = (edge) => distanceToSegment(points[v], points[edge.a], points[edge.b]) < reach + edge.room;
    return this.edges.filter((edge) => !endsAt(edge, v) && near(edge));
  }

  /** The penalties that involve v, if it were at the place. The count stops once it has reached `enough`. */
  at(points, v, place, passing, enough = Infinity) {
    const own = this.own[v];
    let total = strain(points, v, place, own);
    if (total < enough) total += crowding(points, v, place);
    for (let i = 0; i < passing.length && total < enough; i++) {
      total += graze(passing[i], place, points[passing[i].a], points[passing[i].b]);
    }
    for (let i = 0; i < own.length && total < enough; i++) total += this.along(points, v, place, own[i]);
    return total;
  }

  /** The grazes and crossings of one edge of v. Where each vertex is from the edge's line rules most of both out. */
  along(points, v, place, edge) {
    const { sides, edges } = this;
    const far = points[otherEnd(edge, v)];
    const length = distance(place, far) + 1e-30;
    const acrossX = (place.y - far.y) / length;
    const acrossY = (far.x - place.x) / length;
    const offset = acrossX * place.x + acrossY * place.y;
    let total = 0;
    for (let u = 0; u < points.length; u++) {
      sides[u] = acrossX * points[u].x + acrossY * points[u].y - offset;
      if (Math.abs(sides[u]) < edge.room && !endsAt(edge, u)) total += graze(edge, points[u], place, far);
    }
    sides[edge.a] = sides[edge.b] = 0;
    for (let i = 0; i < edges.length; i++) {
      const { a, b } = edges[i];
      if (sides[a] * sides[b] < 0 && parts(points[a], points[b], place, far)) {
        total += CROSSING * edge.crossing * edges[i].crossing;
      }
    }
    return total;
  }
}

function crowding(points, v, place) {
  let total = 0;
  for (let u = 0; u < points.length; u++) {
    if (u !== v) total += CROWDING / (square(squaredDistance(place, points[u])) + 1e-9);
  }
  return total;
}

function strain(points, v, place, own) {
  let total = 0;
  for (let i = 0; i < own.length; i++) {
    total += own[i].stiffness * square(distance(place, points[otherEnd(own[i], v)]) - own[i].length);
  }
  return total;
}

function graze(edge, point, from, to) {
  const gap = distanceToSegment(point, from, to);
  if (gap >= edge.room) return 0;
  return edge.grazing * square(1 - gap / edge.room) + (gap < edge.touch ? TOUCHING : 0);
}
