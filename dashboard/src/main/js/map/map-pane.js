/** @fileoverview A map on the page: it zooms, pans and says what is pointed at. */
/** @import {Column, FieldMap, Layer, XY} from '../study/types.js' */
/** @import {Scene} from './overlay.js' */
import {h, render} from '../core/dom.js';
import {column, number} from '../core/format.js';
import {latticeOf} from './lattice.js';
import {overlay} from './overlay.js';
import {paint} from './underlay.js';
import {Viewport} from './viewport.js';

const MOST_ZOOM = 64;
const CLICK_PIXELS = 4;
const KEY_PIXELS = 60;

/** @type {Record<string, XY>} */
const ARROWS = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1]};

export class MapPane {
  /**
   * @param {HTMLElement} element
   * @param {FieldMap} map
   * @param {Scene} scene
   */
  constructor(element, map, scene) {
    this.element = element;
    this.lattice = latticeOf(map);
    this.scene = scene;
    this.zoom = 1;
    /** @type {XY | null} */
    this.centre = null;
    /** @type {Column | null} */
    this.pointedAt = null;
    /** @type {{last: XY, travelled: number} | null} */
    this.drag = null;
    /** @type {{view: string, layer: Layer} | null} */
    this.painted = null;
    new ResizeObserver(() => element.isConnected && this.draw()).observe(element);
  }

  /** @param {Scene} scene */
  show(scene) {
    this.scene = scene;
    this.draw();
  }

  get viewport() {
    const {clientWidth, clientHeight} = this.element;
    return new Viewport(clientWidth, clientHeight, this.lattice.bounds, this.zoom, this.centre);
  }

  draw() {
    const {element, lattice, scene, viewport} = this;
    /** @type {(text: string, label: string, factor: number) => preact.VNode} */
    const button = (text, label, factor) =>
      h(
        'button',
        {
          'aria-label': label,
          'title': label,
          'onclick': () => this.zoomBy(factor),
        },
        text,
      );
    const content = [
      h('canvas', {}),
      h(
        'svg.overlay',
        {
          'class': scene.onmark && 'markable',
          'role': 'img',
          'aria-label': `Map of the wells of ${scene.plan.name}. When zoomed in, arrow keys pan.`,
          'tabindex': 0,
          'onpointerdown': this.grab.bind(this),
          'onpointermove': this.move.bind(this),
          'onpointerup': this.release.bind(this),
          'onpointerleave': () => this.pointAt(null),
          'onkeydown': this.press.bind(this),
        },
        overlay(lattice, viewport, scene),
      ),
      h('div.zoom', {}, button('+', 'Zoom in', 2), button('−', 'Zoom out', 0.5)),
      this.readout(),
    ];
    render(content, element);
    const view = JSON.stringify([viewport, window.devicePixelRatio]);
    if (view !== this.painted?.view || scene.layer !== this.painted.layer) {
      this.painted = {view, layer: scene.layer};
      paint(/** @type {HTMLCanvasElement} */ (element.firstChild), lattice, scene.layer, viewport);
    }
  }

  readout() {
    const {
      pointedAt,
      scene: {layer},
    } = this;
    return (
      pointedAt &&
      h(
        'div.readout',
        {},
        `Column ${column(pointedAt)} · `,
        `${number(layer.values[this.lattice.slot(pointedAt)])} ${layer.unit}`,
      )
    );
  }

  /** @param {number} factor */
  zoomBy(factor) {
    this.zoom = Math.min(MOST_ZOOM, Math.max(1, this.zoom * factor));
    this.panBy(0, 0);
  }

  /**
   * In pixels. The middle of the frame stays over the reservoir's bounds.
   *
   * @param {number} right
   * @param {number} down
   */
  panBy(right, down) {
    const {west, east, south, north} = this.lattice.bounds;
    const {
      centre: [x, y],
      scale,
    } = this.viewport;
    this.centre =
      this.zoom === 1
        ? null
        : [
            Math.min(east, Math.max(west, x + right / scale)),
            Math.min(north, Math.max(south, y - down / scale)),
          ];
    this.draw();
  }

  /** @param {PointerEvent} event */
  grab(event) {
    if (event.button === 0) {
      /** @type {Element} */ (event.currentTarget).setPointerCapture(event.pointerId);
      this.drag = {last: this.position(event), travelled: 0};
    }
  }

  /** @param {PointerEvent} event */
  move(event) {
    const [x, y] = this.position(event);
    if (this.drag) {
      const [lastX, lastY] = this.drag.last;
      this.drag = {last: [x, y], travelled: this.drag.travelled + Math.hypot(x - lastX, y - lastY)};
      this.panBy(lastX - x, lastY - y);
    } else {
      this.pointAt(this.columnAt(event));
    }
  }

  /** @param {PointerEvent} event */
  release(event) {
    const clicked = this.drag !== null && this.drag.travelled < CLICK_PIXELS;
    this.drag = null;
    if (clicked) {
      this.scene.onmark?.(this.viewport.toMap(this.position(event)), this.columnAt(event));
    }
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    if (event.key in ARROWS && this.zoom > 1) {
      event.preventDefault();
      const [right, down] = ARROWS[event.key];
      this.panBy(right * KEY_PIXELS, down * KEY_PIXELS);
    }
  }

  /** @param {Column | null} place */
  pointAt(place) {
    if (place?.i !== this.pointedAt?.i || place?.j !== this.pointedAt?.j) {
      this.pointedAt = place;
      this.draw();
    }
  }

  /** @param {PointerEvent} event */
  columnAt(event) {
    return this.lattice.columnAt(...this.viewport.toMap(this.position(event)));
  }

  /**
   * @param {PointerEvent} event
   * @returns {XY}
   */
  position(event) {
    const {left, top} = this.element.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }
}
