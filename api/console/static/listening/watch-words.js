// @ts-check
// The dispatcher's own words to look out for.

/** @import { Transmission } from "../lib/shapes.js" */
import { correctionOf } from "../lib/transmission.js";
import { myPosition } from "../positions/position.js";

/**
 * With a space at each end and between its words, so that "gas" is not found in "gasket".
 * @param {string} text
 */
const spaced = (text) =>
  ` ${
    text
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join(" ") ?? ""
  } `;

/** @param {Transmission} heard */
export function watchWordsIn(heard) {
  const { watch_words } = myPosition();
  if (watch_words.length === 0 || heard.own_voice) return [];
  const said = spaced(correctionOf(heard) ?? heard.text);
  return watch_words.filter((word) => spaced(word).trim() && said.includes(spaced(word)));
}
