// What every page of the demo does with its form and its errors.

export const form = document.forms[0];

type Control = HTMLInputElement | HTMLSelectElement;

const isCheckbox = (control: Control): control is HTMLInputElement => control.type === "checkbox";

/**
 * Sets the controls from the URL, and keeps it up to date, so that a reload or a link shows the same.
 * Calls `update` now, and after each change.
 */
export function keepInUrl(update: () => void): void {
  const controls = [...form.querySelectorAll<Control>("input, select")];
  const read = (control: Control): string =>
    isCheckbox(control) ? `${control.checked}` : control.value;
  const defaults = controls.map(read);
  const saved = new URLSearchParams(location.search);
  controls.forEach((control, i) => {
    const value = saved.get(control.name) ?? defaults[i];
    if (isCheckbox(control)) control.checked = value === "true";
    else control.value = value;
    if (control instanceof HTMLSelectElement && control.selectedIndex < 0)
      control.value = defaults[i];
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", () => {
    guarded(update);
    const changed = controls.filter((control, i) => read(control) !== defaults[i]);
    const query = new URLSearchParams(changed.map((control) => [control.name, read(control)]));
    history.replaceState(null, "", `?${query}`);
  });
  guarded(update);
}

/** The message covers the picture. An empty one shows the picture again. */
export function showProblem(message: string): void {
  form.problem.value = message;
}

export function guarded(work: () => void): void {
  try {
    work();
  } catch (error) {
    showProblem((error as Error).message);
  }
}

/** Shows a page's timings in the outputs of their names, with bars to one scale. */
export class Timings<Name extends string> {
  /** A figure is a mean over this many frames, since a page's clock is coarse. */
  static readonly ROUND = 40;
  #spent = new Map<Name, number>();
  #frames = 0;

  /** The first two are this package's and its rival's, whose ratio goes in the output `ratio`. */
  constructor(private readonly names: readonly Name[]) {}

  restart(): void {
    for (const name of this.names) this.#show(name, "measuring…", 0);
    form.ratio.value = "";
    this.#spent.clear();
    // The first round includes compiling, so it is not shown.
    this.#frames = -Timings.ROUND;
  }

  time(name: Name, work: () => unknown): void {
    const start = performance.now();
    work();
    this.#spent.set(name, (this.#spent.get(name) ?? 0) + performance.now() - start);
  }

  /** Returns whether this frame ended a round, whose figures are now shown. */
  endFrame(): boolean {
    if (++this.#frames % Timings.ROUND !== 0) return false;
    const means = this.names.map((name) => (this.#spent.get(name) ?? 0) / Timings.ROUND);
    this.#spent.clear();
    if (this.#frames === 0) return false;
    this.names.forEach((name, i) =>
      this.#show(name, `${means[i].toFixed(2)} ms`, means[i] / Math.max(...means)),
    );
    form.ratio.value = means[0] > 0 ? `${(means[1] / means[0]).toFixed(1)}×` : "too quick to time";
    return true;
  }

  #show(name: Name, text: string, share: number): void {
    form[name].value = text;
    form[name].nextElementSibling.style.setProperty("--share", `${100 * share}%`);
  }
}
