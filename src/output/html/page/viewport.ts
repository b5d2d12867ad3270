import type { Rectangle } from "./layout.js";

const ZOOM_STEP = 1.25;
const LEAST_SCALE = 0.02;
const GREATEST_SCALE = 4;
const GREATEST_FITTED_SCALE = 1.1;

/** Below this, names cannot be read, so a new picture is cropped rather than shrunk further. */
const READABLE_SCALE = 0.7;

const PAN_STEP = 60;

/** A press that moves fewer pixels than this is a click. */
const DRAG_DISTANCE = 4;

/** Pans and zooms a group inside an SVG element, by pointer, wheel and keyboard. */
export class Viewport {
  private x = 0;
  private y = 0;
  private scale = 1;
  private extent: Rectangle = { x: 0, y: 0, width: 1, height: 1 };

  constructor(
    private readonly frame: SVGSVGElement,
    private readonly content: SVGElement,
  ) {
    frame.addEventListener("pointerdown", (event) => this.drag(event));
    frame.addEventListener("keydown", (event) => this.press(event));
    frame.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
  }

  /** Shows all of a new picture if that can be read, and else the part around `centre`. */
  show(extent: Rectangle, centre: Rectangle): void {
    this.extent = extent;
    this.fit();
    if (this.scale >= READABLE_SCALE) return;
    const { clientWidth, clientHeight } = this.frame;
    const offset = (room: number, start: number, size: number, middle: number): number => {
      if (size * READABLE_SCALE <= room) return room / 2 - (start + size / 2) * READABLE_SCALE;
      const centred = room / 2 - middle * READABLE_SCALE;
      return Math.min(-start * READABLE_SCALE, Math.max(room - (start + size) * READABLE_SCALE, centred));
    };
    this.move(
      offset(clientWidth, extent.x, extent.width, centre.x + centre.width / 2),
      offset(clientHeight, extent.y, extent.height, centre.y + centre.height / 2),
      READABLE_SCALE,
    );
  }

  fit(): void {
    const { clientWidth, clientHeight } = this.frame;
    const { x, y, width, height } = this.extent;
    const scale = Math.max(LEAST_SCALE, Math.min(clientWidth / width, clientHeight / height, GREATEST_FITTED_SCALE));
    this.move(clientWidth / 2 - (x + width / 2) * scale, clientHeight / 2 - (y + height / 2) * scale, scale);
  }

  /** Zooms in by some steps, keeping one point of the frame still. */
  zoom(steps: number, x = this.frame.clientWidth / 2, y = this.frame.clientHeight / 2): void {
    const scale = Math.max(LEAST_SCALE, Math.min(GREATEST_SCALE, this.scale * ZOOM_STEP ** steps));
    const ratio = scale / this.scale;
    this.move(x - (x - this.x) * ratio, y - (y - this.y) * ratio, scale);
  }

  private move(x: number, y: number, scale = this.scale): void {
    [this.x, this.y, this.scale] = [x, y, scale];
    this.content.setAttribute("transform", `translate(${x} ${y}) scale(${scale})`);
  }

  private wheel(event: WheelEvent): void {
    event.preventDefault();
    const { left, top } = this.frame.getBoundingClientRect();
    this.zoom(Math.max(-1, Math.min(1, -event.deltaY / 100)), event.clientX - left, event.clientY - top);
  }

  private drag(down: PointerEvent): void {
    if (down.button !== 0) return;
    const { x, y } = this;
    const gesture = new AbortController();
    const { signal } = gesture;
    const follow = ({ clientX, clientY }: PointerEvent): void => {
      const [dx, dy] = [clientX - down.clientX, clientY - down.clientY];
      // Capturing also takes the coming click away from the node under the pointer.
      if (Math.hypot(dx, dy) >= DRAG_DISTANCE) this.frame.setPointerCapture(down.pointerId);
      if (this.frame.hasPointerCapture(down.pointerId)) this.move(x + dx, y + dy);
    };
    window.addEventListener("pointermove", follow, { signal });
    for (const end of ["pointerup", "pointercancel"]) window.addEventListener(end, () => gesture.abort(), { signal });
  }

  private press(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const { key } = event;
    const dx = Number(key === "ArrowLeft") - Number(key === "ArrowRight");
    const dy = Number(key === "ArrowUp") - Number(key === "ArrowDown");
    if (dx !== 0 || dy !== 0) this.move(this.x + dx * PAN_STEP, this.y + dy * PAN_STEP);
    else if (key === "+" || key === "=") this.zoom(1);
    else if (key === "-") this.zoom(-1);
    else if (key === "0") this.fit();
    else return;
    event.preventDefault();
  }
}
