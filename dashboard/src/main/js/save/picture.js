/**
 * @fileoverview A card as a picture, with its title, keys and caption. The SVG has only shapes and
 * text, since office programs do not show HTML within one.
 */
const SVG = 'http://www.w3.org/2000/svg';

const FONT = ['font-family', 'font-size', 'font-style', 'font-weight'];

/** What the style sheets may say of a shape, which a file must say by itself. */
const PAINT = [
  ...['fill', 'fill-opacity', 'fill-rule', 'opacity', 'paint-order', 'stroke', 'stroke-dasharray'],
  ...['stroke-linecap', 'stroke-linejoin', 'stroke-opacity', 'stroke-width'],
];

const LETTERING = [...FONT, 'dominant-baseline', 'text-anchor'];

/** @type {Record<string, string>} */
const DASHES = {dashed: '6 3', dotted: '2 2'};

const MARGIN = 16;
const PNG_SCALE = 2;

/** @typedef {{x: number, y: number, width: number, height: number}} Box */

/** @param {HTMLElement} card */
export function svgOf(card) {
  // This unrolls what scrolls, and hides the buttons.
  card.classList.add('pictured');
  const {x, y} = card.getBoundingClientRect();
  const box = {x, y, width: card.scrollWidth + MARGIN, height: card.scrollHeight};
  const content = [...card.childNodes].flatMap(shapesOf);
  card.classList.remove('pictured');
  const frame = {width: box.width, height: box.height, viewBox: Object.values(box).join(' ')};
  const picture = shape('svg', frame, shape('rect', {...box, fill: '#fff'}), ...content);
  return new XMLSerializer().serializeToString(picture);
}

/**
 * @param {string} svg
 * @returns {Promise<Blob | null>}
 */
export async function pngOf(svg) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = document.createElement('canvas');
  canvas.width = PNG_SCALE * image.width;
  canvas.height = PNG_SCALE * image.height;
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

/**
 * @param {Node} node
 * @returns {Element[]}
 */
function shapesOf(node) {
  if (node instanceof Text) {
    return lettering(node);
  }
  if (!(node instanceof Element && node.checkVisibility({visibilityProperty: true}))) {
    return [];
  }
  const {x, y, width, height} = node.getBoundingClientRect();
  const box = {x, y, width, height};
  if (node instanceof SVGSVGElement) {
    return [withAttributes(copyOf(node), box)];
  } else if (node instanceof HTMLCanvasElement) {
    return [shape('image', {...box, href: node.toDataURL()})];
  } else if (node instanceof HTMLSelectElement) {
    return [text(node.selectedOptions[0]?.text ?? '', box, node)];
  }
  return [
    ...decoration(getComputedStyle(node), box),
    ...['::before', '::after'].flatMap((part) => twig(getComputedStyle(node, part), box)),
    ...[...node.childNodes].flatMap(shapesOf),
  ];
}

/**
 * @param {Element} source an element of an SVG
 * @returns {Element}
 */
function copyOf(source) {
  const own = [...source.attributes].filter(({name}) => !/^(style|class|xmlns.*)$/.test(name));
  const attributes = {
    ...Object.fromEntries(own.map(({name, value}) => [name, value])),
    ...styles(source, source.tagName === 'text' ? [...PAINT, ...LETTERING] : PAINT),
  };
  const children = [...source.childNodes].map((child) =>
    child instanceof Element ? copyOf(child) : (child.textContent ?? ''),
  );
  return shape(source.tagName, attributes, ...children);
}

/**
 * A box's background and borders. Hatching becomes its first colour.
 *
 * @param {CSSStyleDeclaration} style
 * @param {Box} box
 */
function decoration(style, box) {
  const {x, y, width, height} = box;
  const fill = style.backgroundImage.match(/rgb\(.*?\)/)?.[0] ?? style.backgroundColor;
  const sides = {
    top: `M${x} ${y}h${width}`,
    bottom: `M${x} ${y + height}h${width}`,
    left: `M${x} ${y}v${height}`,
    right: `M${x + width} ${y}v${height}`,
  };
  const borders = Object.entries(sides).flatMap(([side, d]) => {
    const [thickness, colour, kind] = ['width', 'color', 'style'].map((aspect) =>
      style.getPropertyValue(`border-${side}-${aspect}`),
    );
    const pen = {
      'stroke': colour,
      'stroke-width': thickness,
      'stroke-dasharray': DASHES[kind] ?? 0,
    };
    return parseFloat(thickness) > 0 ? [shape('path', {d, ...pen})] : [];
  });
  const rounded = {...box, fill, rx: style.borderRadius === '50%' ? width / 2 : 0};
  return fill.endsWith(', 0)') && fill.startsWith('rgba')
    ? borders
    : [shape('rect', rounded), ...borders];
}

/**
 * A pseudo-element that is placed within its parent, as the lines of the tree are.
 *
 * @param {CSSStyleDeclaration} style
 * @param {Box} parent
 */
function twig(style, parent) {
  const [left, top, width, height] = [style.left, style.top, style.width, style.height].map(
    parseFloat,
  );
  return style.content !== 'none' && style.position === 'absolute'
    ? decoration(style, {x: parent.x + left, y: parent.y + top, width, height})
    : [];
}

/**
 * One element for each line, broken where the browser has broken it.
 *
 * @param {Text} node
 */
function lettering(node) {
  /** @type {{words: string[], box: Box}[]} */
  const lines = [];
  const range = document.createRange();
  for (const {0: word, index} of node.data.matchAll(/[^\s-]+-?\s*|-\s*/g)) {
    range.setStart(node, index);
    range.setEnd(node, index + word.trimEnd().length);
    const box = range.getBoundingClientRect();
    const last = lines.at(-1);
    if (last?.box.y === box.y) {
      last.words.push(word);
    } else {
      lines.push({words: [word], box});
    }
  }
  const parent = /** @type {Element} */ (node.parentElement);
  return lines.map(({words, box}) => text(words.join(''), box, parent));
}

/**
 * @param {string} words
 * @param {Box} box
 * @param {Element} source whose font and colour it has
 */
function text(words, {x, y, height}, source) {
  const look = {...styles(source, FONT), fill: getComputedStyle(source).color};
  return shape('text', {x, y: y + height / 2, dy: '0.35em', ...look}, words);
}

/**
 * @param {Element} element
 * @param {string[]} names
 */
function styles(element, names) {
  const style = getComputedStyle(element);
  return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Element | string)} children
 */
function shape(tag, attributes, ...children) {
  const element = document.createElementNS(SVG, tag);
  element.append(...children);
  return withAttributes(element, attributes);
}

/**
 * @param {Element} element
 * @param {Record<string, string | number>} attributes
 */
function withAttributes(element, attributes) {
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, String(value)));
  return element;
}
