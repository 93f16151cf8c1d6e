// @ts-check
// Plays one recording, or a run of them one after another.

import { Refusal } from "../lib/api.js";
import { playClip } from "../lib/transmission.js";
import { state } from "../lib/typed.js";

export class Player {
  /** @type {string[] | null} */
  #run = null;
  /** @type {string | null} */
  #clip = null;
  #redraw;

  /** @param {() => void} redraw */
  constructor(redraw) {
    this.#redraw = redraw;
  }

  get isRunning() {
    return this.#run !== null;
  }

  /** Or stop it, if it is playing. @param {string} clip */
  playOne(clip) {
    this.#run = null;
    this.#clip = clip;
    return playClip(clip);
  }

  /** @param {string[]} clips @param {() => void} began Called as each one begins. */
  async playAll(clips, began) {
    this.stop();
    this.#run = clips;
    let gone = 0;
    try {
      for (const clip of clips) {
        this.#clip = clip;
        const playing = playClip(clip);
        began();
        await playing.catch((error) => {
          if (error.status !== 404) throw error;
          gone += 1;
        });
        // Something else that is playing has taken the headset.
        if (this.#run !== clips || state.listening) return;
      }
      if (gone) throw new Refusal(`The audio of ${gone} of these is no longer kept`);
    } finally {
      if (this.#run === clips) this.#run = null;
      this.#redraw();
    }
  }

  stop() {
    this.#run = null;
    if (this.#clip && state.listening === this.#clip) playClip(this.#clip);
  }
}
