// The answer boxes of the book, and the reader's progress, which the browser keeps.

import { add, all } from "./dom.js";
import { mark } from "./marking.js";

/**
 * What is kept of a lesson: how many exercises it has, and for each the last answer.
 * @typedef {{count: number, answers: Record<string, {text: string, solved: boolean}>}} Kept
 */

const UNSAVED = " This browser does not let the page keep your answer.";

/** Its page's name without the number, which may change. @param {string} address */
function storageKey(address) {
  return `bachmann-progress-1:${new URL(address).pathname.replace(/^.*\/[\d_]*|\.html$/g, "")}`;
}

/** @param {string} address @returns {Kept} */
function kept(address) {
  try {
    const { count, answers } = JSON.parse(localStorage.getItem(storageKey(address)) ?? "");
    return { count, answers: { ...answers } };
  } catch {
    return { count: 0, answers: {} };
  }
}

/** @param {string} key @param {string} text @param {boolean} isRight @returns {boolean} */
function keep(key, text, isRight) {
  const old = kept(location.href).answers;
  const answers = { ...old, [key]: { text, solved: isRight || old[key]?.solved === true } };
  // Those of an earlier edition's questions would count for ever.
  const keys = all(".bachmann-exercise").map((box) => questionOf(box).key);
  const present = Object.fromEntries(Object.entries(answers).filter(([key]) => keys.includes(key)));
  try {
    const lesson = JSON.stringify({ count: keys.length, answers: present });
    localStorage.setItem(storageKey(location.href), lesson);
    return true;
  } catch {
    return false;
  }
}

/** @param {HTMLElement} box @returns {import("./marking.js").Question} */
function questionOf(box) {
  return JSON.parse(box.dataset.exercise ?? "");
}

/** @param {HTMLElement} box @param {import("./marking.js").Rules} rules */
export function makeAnswerBox(box, rules) {
  const question = questionOf(box);
  const form = add(box, "form");
  const label = add(form, "label", { textContent: question.request });
  const field = add(label, "input", {
    value: String(kept(location.href).answers[question.key]?.text ?? ""),
    placeholder: "Your answer, then Enter",
    maxLength: 200,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: false,
  });
  add(form, "button", { textContent: "Check" });
  const verdict = add(box, "p", { role: "status" });
  const readAs = add(box, "p");
  const check = () => {
    const { look, message, reading = "" } = mark(field.value, question, rules);
    Object.assign(verdict, { className: `bachmann-verdict ${look}`, textContent: message });
    readAs.textContent = reading;
    return look;
  };
  check();
  form.onsubmit = (event) => {
    event.preventDefault();
    if (!keep(question.key, field.value, check() === "right")) verdict.append(UNSAVED);
  };
}

/** Lists the lessons in which an exercise has been tried. @param {HTMLElement} place */
export function showProgress(place) {
  const list = add(place, "ul");
  for (const link of /** @type {HTMLAnchorElement[]} */ (all(".sidebar-tree a"))) {
    const { count, answers } = kept(link.href);
    if (!count) continue;
    const solved = Object.values(answers).filter((answer) => answer?.solved).length;
    const row = add(list, "li");
    add(row, "a", { href: link.href, textContent: link.textContent });
    row.append(`: ${solved} of ${count} solved`);
  }
  if (!list.children.length) place.textContent = "You have not answered an exercise yet.";
}
