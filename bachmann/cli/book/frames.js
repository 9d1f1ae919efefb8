// Load the frames that frames.py has packed, and draw the ghost of a frozen one.

/**
 * @typedef {[number[], number[]] | null} Curves A plot's scale, and the indices of its paths.
 * @typedef {object} Frames
 * @property {{value: number, text?: string}[][]} stops For each control, and last for the turn.
 * @property {number[][]} boxes Each plot's left, top, right and bottom.
 * @property {string[]} pieces
 * @property {{at: number[][], svg: number[][], caption: string[], plots: (Curves[] | null)[]}}
 *   frames A refused setting has no plots, and the cause as its caption.
 */

const SVG = "http://www.w3.org/2000/svg";
const CURVES = ":scope > g[transform]";
/** @type {Map<string, string>} */
const arrived = new Map();
Object.assign(window, { bachmannFrames: arrived.set.bind(arrived) });

/**
 * As a script, since a page on disk may not fetch.
 * @param {string} file
 * @returns {Promise<Frames>}
 */
export async function loadFrames(file) {
  await new Promise((onload, onerror) => {
    const script = Object.assign(document.createElement("script"), { src: file, onload, onerror });
    document.head.append(script);
  });
  const text = atob(arrived.get(file) ?? "");
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).json();
}

/** @param {Frames} data @param {number} frame */
export function svgOf({ pieces, frames }, frame) {
  return frames.svg[frame].map((piece) => pieces[piece]).join("");
}

/**
 * Lays the curves of the frame `frozen` under those of `frame`, which `svg` shows, on its scales.
 * @param {SVGElement} svg @param {Frames} data @param {number} frozen @param {number} frame
 */
export function addGhost(svg, data, frozen, frame) {
  const parsed = Object.assign(document.createElement("template"), {
    innerHTML: svgOf(data, frozen),
  });
  const old = parsed.content.querySelector("svg")?.querySelector(CURVES);
  const ghost = document.createElementNS(SVG, "g");
  ghost.classList.add("bachmann-ghost");
  data.boxes.forEach(([left, top, right, bottom], plot) => {
    const [was, is] = [frozen, frame].map((index) => data.frames.plots[index]?.[plot]);
    if (!old || !was || !is) return;
    const [[x0, y0, perX0, perY0], [x, y, perX, perY]] = [was[0], is[0]];
    const [kx, ky, width, height] = [perX / perX0, perY / perY0, right - left, bottom - top];
    const matrix = `matrix(${kx} 0 0 ${ky} ${x - kx * x0} ${y - ky * y0})`;
    // An svg of its own cuts the curves off at the plot's frame.
    ghost.innerHTML +=
      `<svg x="${left}" y="${top}" width="${width}" height="${height}" ` +
      `viewBox="${left} ${top} ${width} ${height}">` +
      `<g transform="${matrix} ${old.getAttribute("transform")}">` +
      `${was[1].map((path) => old.children[path].outerHTML).join("")}</g></svg>`;
  });
  svg.querySelector(CURVES)?.before(ghost);
}
