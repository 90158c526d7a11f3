// Addresses within the workbench: #/VIEW/METHOD?KEY

export const address = (view, method, key = "") =>
  `#/${view}/${encodeURI(method)}${key && `?${encodeURIComponent(key)}`}`;

export function route() {
  const [, view = "", method = "", key = ""] = location.hash.match(/^#\/(\w+)\/([^?]+)\??(.*)$/) ?? [];
  try {
    return { view, method: decodeURI(method), key: decodeURIComponent(key) };
  } catch {
    return { view, method, key: "" };
  }
}

export const redraw = () => dispatchEvent(new Event("kijun:redraw"));
