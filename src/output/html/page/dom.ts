/** Small builders of elements. Strings become text nodes, so nothing from the program is ever parsed as markup. */

export type Content = Node | string;
type Attributes = Readonly<Record<string, string | number>>;

export function html(tag: string, attributes: Attributes, content: readonly Content[] = []): HTMLElement {
  return fill(document.createElement(tag), attributes, content);
}

export function svg(tag: string, attributes: Attributes, content: readonly Content[] = []): SVGElement {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, content);
}

function fill<E extends Element>(element: E, attributes: Attributes, content: readonly Content[]): E {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  for (const child of content) element.append(child);
  return element;
}

/** An element that the page is known to have. */
export function part<E extends Element>(id: string, type: new () => E): E {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`the page has no #${id}`);
  return element;
}

export function paragraph(...content: Content[]): HTMLElement {
  return html("p", {}, content);
}

export function code(text: string): HTMLElement {
  return html("code", {}, [text]);
}

export function aside(text: string): HTMLElement {
  return html("small", {}, [` ${text}`]);
}

/** A list under a heading, or nothing if it has no items. */
export function listed(heading: string, items: readonly Content[][], tag: "ul" | "ol" = "ul"): Content[] {
  if (items.length === 0) return [];
  const entries = items.map((item) => html("li", {}, item));
  return [html("h3", {}, [heading]), html(tag, {}, entries)];
}
