// Where in a playlist we are, and the clock that moves it on. Sends "frame", and "tick" between frames.
import { float } from "../frame/numbers.js";

const HOLD = 1100; // milliseconds on each frame at least, at speed 1
const GROW = 800; // and for the moats to grow to the next
const WORD = 300; // to read a word: 200 a minute
const FASTEST_READER = 2; // the speed beyond which nobody is reading

const smooth = () => !matchMedia("(prefers-reduced-motion: reduce)").matches;

export class Player extends EventTarget {
  playlist = [];
  index = 0;
  /** An exact time after the frame's own that is being looked at, or null. */
  at = null;
  playing = false;
  speed = 1;
  /** Asked before each step forwards. It may hold the player back by returning false. */
  mayAdvance = () => true;
  /** Asked after each frame while playing. */
  shouldStop = () => false;
  /** How many words are said of this frame. */
  words = 0;
  #elapsed = 0;
  #gliding = null;
  #request = 0;

  get frame() {
    return this.playlist[this.index];
  }

  get #hold() {
    return HOLD + (this.speed > FASTEST_READER ? 0 : WORD * this.words);
  }

  /** How much of the time to read this frame has gone, from 0 to 1, while playing. */
  get read() {
    return this.playing ? Math.min(1, this.#elapsed / this.#hold) : 0;
  }

  /** How far the moats have grown towards the next frame, from 0 to 1. */
  get progress() {
    return Math.max(0, Math.min(1, (this.#elapsed - this.#hold) / GROW));
  }

  get time() {
    if (this.#gliding !== null) return this.#gliding;
    const from = this.at === null ? this.frame.time : float(this.at);
    return this.progress && from !== null && this.playlist[this.index + 1]?.time > from
      ? from + this.progress * (this.playlist[this.index + 1].time - from)
      : from;
  }

  load(playlist, { index = 0, at = null } = {}) {
    this.playlist = playlist;
    this.dispatchEvent(new Event("playlist"));
    this.go(index, at);
  }

  go(index, at = null) {
    this.#stop();
    this.#show(Math.max(0, Math.min(this.playlist.length - 1, index)), at);
  }

  /** Go to a later frame of the same growth, with time running smoothly until then. */
  glide(index, at, milliseconds) {
    const [from, { run, time }] = [this.time, this.playlist[index]];
    const to = at === null ? time : float(at);
    if (!smooth() || from === null || run !== this.frame.run || !(to > from)) return this.go(index, at);
    this.#stop();
    const start = performance.now();
    const tick = (now) => {
      const share = Math.max(0, now - start) / milliseconds;
      if (share >= 1) return this.go(index, at);
      this.#request = requestAnimationFrame(tick);
      this.#gliding = from + share * (to - from);
      let reached = this.index;
      while (reached < index && this.playlist[reached + 1].time <= this.#gliding) reached++;
      if (reached !== this.index) this.#show(reached);
      this.dispatchEvent(new Event("tick"));
    };
    this.#gliding = from;
    this.#request = requestAnimationFrame(tick);
  }

  get gliding() {
    return this.#gliding !== null;
  }

  step(by) {
    if (by < 0 || this.mayAdvance()) this.go(this.index + by);
  }

  toggle() {
    if (this.playing) this.#stop();
    else {
      const again = this.index === this.playlist.length - 1;
      if (again || this.gliding) this.go(again ? 0 : this.index);
      this.playing = true;
      // The sentence on show has been read already.
      if (!again) this.#elapsed = Math.max(this.#elapsed, this.#hold);
      this.#run(performance.now());
    }
    this.dispatchEvent(new Event("tick"));
  }

  #stop() {
    [this.playing, this.#gliding] = [false, null];
    cancelAnimationFrame(this.#request);
  }

  #show(index, at = null) {
    Object.assign(this, { index, at });
    this.#elapsed = 0;
    this.dispatchEvent(new Event("frame"));
  }

  #run(before) {
    this.#request = requestAnimationFrame((now) => {
      let elapsed = this.#elapsed + Math.max(0, Math.min(now - before, 200)) * this.speed;
      const [from, hold] = [this.index, this.#hold];
      while (this.playing) {
        const next = this.playlist[this.index + 1];
        const grows = smooth() && next && this.frame.time !== null && next.time > this.frame.time;
        if (!next || (elapsed >= hold && !this.mayAdvance())) this.playing = false;
        else if (elapsed < hold + (grows ? GROW : 0)) break;
        else {
          elapsed -= hold + (grows ? GROW : 0);
          this.index += 1;
          this.playing = !this.shouldStop();
        }
      }
      if (this.index !== from) this.#show(this.index);
      // A frame that has just been reached gets all its time to be read.
      this.#elapsed = this.playing && (this.index === from || this.speed > FASTEST_READER) ? elapsed : 0;
      this.dispatchEvent(new Event("tick"));
      if (this.playing) this.#run(now);
    });
  }
}
