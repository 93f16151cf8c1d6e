// @ts-check
// A key acts only on what a person can see all of.

import { Refusal } from "./api.js";

/** For the rounding of fractional pixels. */
const SLACK = 1.5;

/** @param {Element | null | undefined} element */
export function isWhollyInView(element) {
  if (!element?.checkVisibility()) return false;
  const box = element.getBoundingClientRect();
  /** @param {DOMRect} frame */
  const isWithin = (frame) =>
    box.top >= frame.top - SLACK &&
    box.bottom <= frame.bottom + SLACK &&
    box.left >= frame.left - SLACK &&
    box.right <= frame.right + SLACK;
  for (let frame = element.parentElement; frame; frame = frame.parentElement) {
    const { overflowY, display } = getComputedStyle(frame);
    const clips = overflowY !== "visible" && display !== "contents";
    if (clips && !isWithin(frame.getBoundingClientRect())) return false;
    if (frame.matches(":modal")) break;
  }
  const middle = (box.left + box.right) / 2;
  const isUncovered = [box.top + SLACK, box.bottom - SLACK].every((y) =>
    element.contains(document.elementFromPoint(middle, y)),
  );
  return isUncovered && isWithin(new DOMRect(0, 0, innerWidth, innerHeight));
}

/**
 * Refuses, and brings it into view for the next try.
 * @param {Element | null | undefined} element
 */
export function insistOnSight(element) {
  if (isWhollyInView(element)) return;
  element?.scrollIntoView({ block: "nearest" });
  throw new Refusal("That was not all on the screen. Check it, then press again");
}
