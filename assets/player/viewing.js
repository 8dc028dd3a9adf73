// How the page is viewed: presenting, the theme, and what a lecturer hides.

import { h, iconButton } from "../widgets/dom.js";
import { recall, remember } from "../widgets/storage.js";

const root = document.documentElement;

export class Viewing {
  /** `restyle` is called when colours or the size of type have changed. */
  constructor(restyle) {
    this.restyle = restyle;
    const hide = (name) => () => this.#flag(name, `no-${name}`);
    const switches = [
      ["side", "Hide the side panel", "S", hide("side")],
      ["answer", "Hide the answer", "A", hide("answer")],
      ["present", "Presentation mode", "P", () => this.present(!root.classList.contains("presenting"))],
      ["theme", "Light or dark", "T", () => this.toggleTheme()],
    ];
    this.keys = switches.map(([, does, key, action]) => ({ keys: [key], does, action }));
    this.buttons = switches.map(([name, does, key, action]) => {
      const id = { side: "hide-side", answer: "hide-answer" }[name] ?? name;
      const control = iconButton(name, `${does} (${key})`, action, {
        id,
        "aria-pressed": name === "theme" ? null : false,
      });
      control.append(h("span", { class: "in-menu" }, does));
      return control;
    });
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || this.present(false));
    const theme = recall("kmst-theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
    root.dataset.theme = theme === "dark" ? "dark" : "light";
  }

  present(on) {
    this.#flag("present", "presenting", on);
    if (on)
      root.requestFullscreen?.().catch(() => {}); // large type is still worth having
    else if (document.fullscreenElement) document.exitFullscreen();
  }

  toggleTheme() {
    root.dataset.theme = root.dataset.theme === "dark" ? "light" : "dark";
    remember("kmst-theme", root.dataset.theme);
    this.restyle();
  }

  #flag(name, flag, on) {
    const control = this.buttons.find(({ id }) => id.endsWith(name));
    control.setAttribute("aria-pressed", root.classList.toggle(flag, on));
    this.restyle();
  }
}
