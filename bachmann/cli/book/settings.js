// Find the frame that is nearest to what the reader asks for.

/**
 * A frame's place: for each control, and last for the turn, the index of its value.
 * @typedef {number[]} Place
 * @typedef {object} Axis
 * @property {number[]} shares Where each of its values lies, from 0 to 1.
 * @property {number} weight How much the reader would mind if it moved by itself.
 * @property {number[]} named The shares that presets give it: what a lesson has the reader find.
 * @property {number} least The number of frames that make a line along it.
 */

const NAMED_WEIGHT = 5;

/** The settings that were drawn. Each method gives the index of a frame. */
export class Settings {
  /** @param {Place[]} places @param {Axis[]} axes */
  constructor(places, axes) {
    this.places = places;
    this.axes = axes;
    this.lines = axes.map((_, axis) => this.linesAlong(axis));
  }

  /** @param {number} axis Runs of frames in which it alone changes, from end to end. */
  linesAlong(axis) {
    /** @type {Map<string, number[]>} */
    const groups = new Map();
    this.places.forEach((place, frame) => {
      const others = place.filter((_, index) => index !== axis).join();
      if (!groups.get(others)?.push(frame)) groups.set(others, [frame]);
    });
    const { shares, least } = this.axes[axis];
    // A preset may lie beyond a slider's last step, so a line need only come near the ends.
    return [...groups.values()].filter(
      (line) =>
        line.length >= Math.min(least, shares.length) &&
        this.share(line[0], axis) < shares[0] + 0.1 &&
        this.share(line[line.length - 1], axis) > shares[shares.length - 1] - 0.1,
    );
  }

  /** @param {number} frame @param {number} axis */
  share(frame, axis) {
    return this.axes[axis].shares[this.places[frame][axis]];
  }

  /** @param {number} frame @param {number[]} shares @param {number} [except] */
  distance(frame, shares, except) {
    return this.axes.reduce((sum, { weight, named }, axis) => {
      const gap = axis === except ? 0 : Math.abs(this.share(frame, axis) - shares[axis]);
      return sum + weight * gap * (named.includes(shares[axis]) ? NAMED_WEIGHT : 1);
    }, 0);
  }

  /** @param {number[]} shares */
  nearest(shares) {
    return leastOf([...this.places.keys()], (frame) => this.distance(frame, shares));
  }

  /** The line through the frame, or else the nearest. @param {number} frame @param {number} axis */
  line(frame, axis) {
    const shares = this.axes.map((_, other) => this.share(frame, other));
    return leastOf(this.lines[axis], (line) => this.distance(line[0], shares, axis));
  }

  /** @param {number} frame @param {number} axis @param {number} share */
  moved(frame, axis, share) {
    return leastOf(this.line(frame, axis), (other) => Math.abs(this.share(other, axis) - share));
  }

  /**
   * Like `moved`, but by one stop at least: a key's small step must not fall back.
   * @param {number} frame @param {number} axis @param {number} share
   */
  stepped(frame, axis, share) {
    const from = this.share(frame, axis);
    const line = this.line(frame, axis);
    const ahead = line.filter((other) => (this.share(other, axis) - from) * (share - from) > 0);
    return leastOf(ahead, (other) => Math.abs(this.share(other, axis) - share)) ?? frame;
  }
}

/** @template T @param {T[]} items @param {(item: T) => number} cost */
function leastOf(items, cost) {
  const costs = items.map(cost);
  return items[costs.indexOf(Math.min(...costs))];
}
