// @ts-check
// This console's position, and what is its to do.

/** @import { Position } from "../lib/shapes.js" */
import { centre, state } from "../lib/typed.js";

/** @returns {Position[]} */
export const everyoneOn = () => state.positions?.on ?? [];

/** @returns {Position} */
export const myPosition = () =>
  everyoneOn().find(({ name }) => name === centre.me.name) ?? {
    name: centre.me.name,
    channels: [],
    number: centre.me.dispatcher_number,
    watch_words: [],
    lists_commands: true,
  };

/** @returns {string[]} */
export const allChannels = () => state.positions?.channels ?? [];

/**
 * Somebody who has taken no channel sees everything.
 * @param {{ to: string[] }} work
 */
export const isMine = ({ to }) =>
  to.length === 0 || to.includes(centre.me.name) || myPosition().channels.length === 0;

/**
 * A channel that nobody else has is also this position's.
 * @param {string} channel
 */
export const isMyChannel = (channel) =>
  isMine({
    to: everyoneOn().flatMap((each) => (each.channels.includes(channel) ? each.name : [])),
  });
