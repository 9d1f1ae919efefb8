// Read a typed number and mark it, by the rules and in the words of live/marking.py.

/**
 * @typedef {{EXACT: number, CLOSE: number, RIGHT: string, NEARLY: string, WRONG: string,
 *   SLIPS: [number, string][]}} Rules
 * @typedef {object} Question
 * @property {string} key
 * @property {string} request
 * @property {number} answer
 * @property {number} tolerance
 * @property {string} unit
 * @property {Record<string, number | string>} units Each one's factor, or why it does not fit.
 */

const DIGITS = String.raw`[1-9]\d{0,2}(?:[ '_]\d{3}(?!\d))+(?:[.,]\d+)?|\d*(?:[.,]\d+)+|\d+\.?`;
const POWER = String.raw`(?:e| ?[*x] ?10\^)\(?([-+]?\d{1,3})\)?`;
const NUMBER = new RegExp(`^([-+]?) ?(${DIGITS})(?:${POWER})?(?: ?/ ?(${DIGITS}))?(.*)$`, "i");

class Unreadable extends Error {}

/** The text in plain signs, less what stands before an equals sign. @param {string} text */
function tidy(text) {
  const plain = text
    .replace(/[⁺⁻]?[⁰¹²³⁴-⁹]+/g, "^$&")
    .replace(/(?<=\d)[¼-¾⅐-⅞]/g, " $&")
    .replace(/[’‘`´ʼ]/g, "'")
    .replace(/[º˚]/g, "°")
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[−–—‐‑‒]/g, "-")
    .replace(/[×·⋅∙•∗]/g, "*")
    .replace(/[÷⁄∕]/g, "/")
    .replace(/per ?cent/g, "%");
  const last = plain.split(/[=≈~]|\b(?:ca|approx|about)\b\.?/).pop() ?? "";
  return last.replace(/\s+/g, " ").trim().replace(/[.; ]+$/, "");
}

/** @param {string} digits @param {string} [power] */
function decimal(digits, power) {
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits) && !power) {
    const ways = `${digits.replace(",", "")} or ${digits.replace(",", ".")}`;
    throw new Unreadable(`${digits} can be read in two ways. Write ${ways}`);
  }
  let plain = digits.replace(/[ '_]/g, "");
  if (plain.replace(/\d/g, "").length > 1) {
    const grouped = plain.match(/^[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?$/);
    if (!grouped) {
      throw new Unreadable(`${digits} is not one number. Write it with one decimal mark`);
    }
    plain = plain.replaceAll(grouped[1], "");
  }
  return Number(`${plain.replace(",", ".")}e${power ?? 0}`);
}

/** @param {string} unit */
function spelling(unit) {
  return tidy(unit).replace(/[\s*^()[\]']/g, "").toLowerCase();
}

/** The value in the exercise's unit. @param {string} text @param {Question} question */
function read(text, { units, unit }) {
  const [, sign, digits, power, divisor, rest] = tidy(text).match(NUMBER) ?? [];
  const known = Object.entries(units).find(([name]) => spelling(name) === spelling(rest ?? ""));
  const factor = rest === "" ? 1 : known?.[1];
  if (typeof factor === "string") throw new Unreadable(factor);
  if (factor === undefined) {
    throw new Unreadable(`Work it out, and give one number${unit ? ` in ${unit}` : ""}`);
  }
  const size = (factor * decimal(digits, power)) / (divisor ? decimal(divisor) : 1);
  if (!Number.isFinite(size)) throw new Unreadable("That has no finite value");
  return sign === "-" ? -size : size;
}

/**
 * The verdict, and how the text was read.
 * @param {string} text @param {Question} question @param {Rules} rules
 * @returns {{look: "right" | "wrong" | "unread" | "open", message: string, reading?: string}}
 */
export function mark(text, question, rules) {
  if (!text.trim()) return { look: "open", message: "" };
  const { answer, tolerance, unit } = question;
  let given = 0;
  try {
    given = read(text, question);
  } catch (error) {
    if (error instanceof Unreadable) return { look: "unread", message: `? ${error.message}.` };
    throw error;
  }
  const reading = `Read as ${Number(given.toPrecision(7))} ${unit}`.replace("-", "−");
  /** @type {(factor: number, tolerances?: number) => boolean} */
  const isMultiple = (factor, tolerances = 1) =>
    Math.abs(given - factor * answer) <=
    (answer ? tolerances * tolerance * Math.abs(factor * answer) : rules.EXACT);
  if (isMultiple(1)) return { look: "right", message: `✓ ${rules.RIGHT}`, reading };
  const [factor, slip] = rules.SLIPS.find(([factor]) => isMultiple(factor)) ?? [];
  const parts = [slip ?? (isMultiple(1, rules.CLOSE) ? rules.NEARLY : rules.WRONG)];
  const [point] = text.match(/(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,])/) ?? [];
  if (factor === 0.001 && point) {
    parts.push(`${point} was read with a decimal point: a thousand is 1000 here.`);
  }
  if (unit) parts.push(`Answer in ${unit}.`);
  return { look: "wrong", message: `✗ ${parts.join(" ")}`, reading };
}
