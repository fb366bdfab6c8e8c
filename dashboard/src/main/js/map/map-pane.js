/** @fileoverview A map on the page: it zooms, pans and says what is pointed at. */
import {h, render} from '../core/dom.js';
import {column, number} from '../core/format.js';
import {latticeOf} from './lattice.js';
import {overlay} from './overlay.js';
import {paint} from './underlay.js';
import {Viewport} from './viewport.js';

const MOST_ZOOM = 64;
const CLICK_PIXELS = 4;
const KEY_PIXELS = 60;
const ARROWS = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1]};

export class MapPane {
  constructor(element, map) {
    this.element = element;
    this.lattice = latticeOf(map);
    this.zoom = 1;
    this.centre = null;
    this.pointedAt = null;
    this.drag = null;
    new ResizeObserver(() => element.isConnected && this.draw()).observe(element);
  }

  /** `scene` has the layer, all that the overlay draws, and `onmark` if a click marks a column. */
  show(scene) {
    this.scene = scene;
    this.draw();
  }

  draw() {
    const {element, lattice, scene} = this;
    const {clientWidth, clientHeight} = element;
    const viewport = new Viewport(
      clientWidth,
      clientHeight,
      lattice.bounds,
      this.zoom,
      this.centre,
    );
    this.viewport = viewport;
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
          'onpointerdown': (event) => this.grab(event),
          'onpointermove': (event) => this.move(event),
          'onpointerup': (event) => this.release(event),
          'onpointerleave': () => this.pointAt(null),
          'onkeydown': (event) => this.press(event),
        },
        overlay(lattice, viewport, scene),
      ),
      h('div.zoom', {}, button('+', 'Zoom in', 2), button('−', 'Zoom out', 0.5)),
      this.readout(),
    ];
    render(content, element);
    const painted = JSON.stringify([viewport, window.devicePixelRatio]);
    if (painted !== this.painted || scene.layer !== this.paintedLayer) {
      this.painted = painted;
      this.paintedLayer = scene.layer;
      paint(element.firstChild, lattice, scene.layer, viewport);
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

  zoomBy(factor) {
    this.zoom = Math.min(MOST_ZOOM, Math.max(1, this.zoom * factor));
    this.panBy(0, 0);
  }

  /** In pixels. The middle of the frame stays over the reservoir's bounds. */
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

  grab(event) {
    if (event.button === 0) {
      event.currentTarget.setPointerCapture(event.pointerId);
      this.drag = {last: this.position(event), travelled: 0};
    }
  }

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

  release(event) {
    const clicked = this.drag?.travelled < CLICK_PIXELS && this.columnAt(event);
    this.drag = null;
    if (clicked) {
      this.scene.onmark?.(clicked);
    }
  }

  press(event) {
    if (event.key in ARROWS && this.zoom > 1) {
      event.preventDefault();
      this.panBy(...ARROWS[event.key].map((direction) => direction * KEY_PIXELS));
    }
  }

  pointAt(place) {
    if (place?.i !== this.pointedAt?.i || place?.j !== this.pointedAt?.j) {
      this.pointedAt = place;
      this.draw();
    }
  }

  columnAt(event) {
    return this.lattice.columnAt(...this.viewport.toMap(this.position(event)));
  }

  position(event) {
    const {left, top} = this.element.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }
}
