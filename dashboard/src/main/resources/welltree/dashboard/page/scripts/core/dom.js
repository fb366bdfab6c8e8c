/**
 * @fileoverview Views describe elements with `h`, and `render` makes the document match. Elements
 * are kept where they can be, so a live update takes neither the focus nor a click. A string only
 * ever becomes text or an attribute's value: nothing here parses markup.
 */
const SVG = 'http://www.w3.org/2000/svg';

/** The description that each element was last made to match. */
const described = new WeakMap();

/**
 * Describes an element. `selector` is a tag with its classes, as in "td.number". Besides attributes
 * and handlers, `props` may have `style`, an object; `key`, which tells one element from another in
 * the same place; and `draw`, a function that fills the element itself.
 */
export function h(selector, props, ...children) {
  const [tag, ...classes] = selector.split('.');
  const all = [...classes, props.class].filter(Boolean).join(' ');
  return {tag, props: {...props, class: all || null}, children};
}

/** Children that are null or false hold their place with an empty text. */
export function render(parent, children) {
  const wanted = [children].flat(Infinity);
  wanted.forEach((child, index) => {
    if (child?.tag) {
      match(elementAt(parent, index, child), child);
    } else {
      textAt(parent, index, child === false ? '' : String(child ?? ''));
    }
  });
  while (parent.childNodes.length > wanted.length) {
    parent.lastChild.remove();
  }
}

function textAt(parent, index, text) {
  const node = parent.childNodes[index];
  if (node?.nodeType !== Node.TEXT_NODE) {
    place(parent, index, document.createTextNode(text));
  } else if (node.data !== text) {
    node.data = text;
  }
}

function elementAt(parent, index, {tag, props}) {
  const old = described.get(parent.childNodes[index]);
  if (
    old?.tag === tag &&
    old.props.key === props.key &&
    old.props.draw?.name === props.draw?.name
  ) {
    return parent.childNodes[index];
  }
  const namespace = tag === 'svg' ? SVG : parent.namespaceURI;
  return place(parent, index, document.createElementNS(namespace, tag));
}

function place(parent, index, node) {
  if (index < parent.childNodes.length) {
    parent.childNodes[index].replaceWith(node);
  } else {
    parent.append(node);
  }
  return node;
}

function match(element, description) {
  const {draw, value, ...props} = description.props;
  const old = described.get(element)?.props ?? {};
  described.set(element, description);
  for (const name of new Set([...Object.keys(old), ...Object.keys(props)])) {
    if (props[name] !== old[name] && !['key', 'draw', 'value'].includes(name)) {
      set(element, name, props[name]);
    }
  }
  if (draw) {
    // Once the whole document matches, so that the element has its final size.
    queueMicrotask(() => draw(element));
  } else {
    render(element, description.children);
  }
  const beingTypedIn = description.tag === 'input' && element === document.activeElement;
  if (value !== undefined && !beingTypedIn && element.value !== String(value)) {
    element.value = value;
  }
}

function set(element, name, value) {
  if (name.startsWith('on')) {
    element[name] = value ?? null;
  } else if (name === 'style') {
    element.style.cssText = '';
    Object.assign(element.style, value);
  } else if (
    value === null ||
    value === undefined ||
    (value === false && !name.startsWith('aria-'))
  ) {
    element.removeAttribute(name);
  } else {
    element.setAttribute(name, value);
  }
}
